import { CURVED_JAW_CATALOG } from "../../rules/catalogs";
import { SPIDERS } from "../curved-jaw/spiders";
import type { Family } from "../../model/family";
import { KEYWAYS } from "../../model/inquiry";
import { needsZeroBacklash } from "../../model/duty";
import { capacityOf } from "../../rules/capacity";
import { type GsCoupling, gsSeries, lockingSeries, withHub } from "./couplings";
import { gsDataSheet } from "./data-sheet";
import { gsDynamics } from "./dynamics";
import { gsServiceFactor } from "./factors";
import { findHub, GS_HUBS } from "./hubs";
import { gsParts } from "./parts";
import { gsProcedure } from "./procedure";
import * as tables from "./tables";

export const gs: Family<GsCoupling, "gs"> = {
  id: "gs",
  names: ["zero backlash"],
  title: "Zero backlash",
  catalog: CURVED_JAW_CATALOG,
  chapter: 3,
  tables,
  traits: { hasZeroBacklash: true },
  rank: (duty) => (needsZeroBacklash(duty) || duty.options.stiffnessFactor !== undefined ? 0 : undefined),
  choices: { element: SPIDERS, hub: GS_HUBS.vocabulary },
  couplings: () => gsSeries().flat(),
  variant: withHub,
  series(_duty, choice) {
    if (choice.hub === undefined) return gsSeries();
    return gsSeries().map((sizes) => sizes.filter((coupling) => findHub(coupling, choice)));
  },
  fallbacks: (_duty, { hub }) => (hub === undefined ? lockingSeries() : []),
  serviceFactor: gsServiceFactor,
  procedure: gsProcedure,
  capacity: ({ ratedTorque, ends, misalignment }) =>
    capacityOf({
      torque: ratedTorque,
      hubs: ends[0],
      angular: misalignment.figure("angular"),
      parallel: misalignment.figure("parallel"),
    }),
  dataSheet: gsDataSheet,
  parts: gsParts,
  asks: () => [KEYWAYS, "temperature", "shock", "peakTorque", "drivenPeakTorque", "driverInertia", "drivenInertia"],
  dynamics: gsDynamics,
};
