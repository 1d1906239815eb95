import { preferring } from "../../base/lists";
import { TORSIONAL_CATALOG } from "../../rules/catalogs";
import type { Family } from "../../model/family";
import { rankByDriver } from "../../rules/ranks";
import { ORDINARY_SPEED } from "../../rules/limits";
import { ELEMENTS, type LmCoupling, lmSeries } from "./couplings";
import { lmDataSheet } from "./data-sheet";
import { designOf, flangeFor, TYPES } from "./designs";
import { lmDynamics } from "./dynamics";
import { lmParts } from "./parts";
import { lmCapacity, lmProcedure, lmServiceFactor } from "./procedure";
import * as tables from "./tables";

export const lm: Family<LmCoupling, "lm"> = {
  id: "lm",
  names: [],
  title: "LM torsional",
  catalog: TORSIONAL_CATALOG,
  chapter: 7,
  tables,
  traits: { deratesByTemperatureFactor: true },
  rank: rankByDriver({ engine: 20 }),
  choices: { element: ELEMENTS, type: TYPES },
  couplings: () => lmSeries().flat(),
  series({ topSpeed, options: { flywheel } }, choice) {
    const isMade = (size: LmCoupling): boolean => designOf(size, choice).type === choice.type;
    const series = choice.type ? lmSeries().map((sizes) => sizes.filter(isMade)) : lmSeries();
    if (flywheel === undefined || topSpeed <= ORDINARY_SPEED) return series;
    // LM1600 has no speed limit on SAE 18.
    const hasSpeedLimit = (size: LmCoupling): boolean => !!flangeFor(designOf(size, choice), flywheel)?.technical;
    return series.map((sizes) => preferring(sizes, hasSpeedLimit));
  },
  serviceFactor: lmServiceFactor,
  procedure: lmProcedure,
  capacity: lmCapacity,
  dataSheet: lmDataSheet,
  parts: lmParts,
  asks: () => ["flywheel", { name: "Ventilation", note: "Whether the flywheel housing has air holes." }],
  dynamics: (coupling, { options }, choice) => lmDynamics(coupling, options, choice),
};
