import { TORSIONAL_CATALOG } from "../../rules/catalogs";
import type { Family } from "../../model/family";
import { KEYWAYS } from "../../model/inquiry";
import { ELEMENTS, type LfCoupling, lfCouplings } from "./couplings";
import { lfDataSheet } from "./data-sheet";
import { lfDynamics } from "./dynamics";
import { lfServiceFactor } from "./factors";
import { MODEL_NAMES, modelOf } from "./models";
import { lfParts } from "./parts";
import { lfCapacity, lfProcedure } from "./procedure";
import { floatingSeries, lfRank, lfSeries, lfVariant } from "./series";
import * as tables from "./tables";

export const lf: Family<LfCoupling, "lf"> = {
  id: "lf",
  names: [],
  title: "LF torsional",
  catalog: TORSIONAL_CATALOG,
  chapter: 5,
  tables,
  rank: lfRank,
  choices: { element: ELEMENTS, type: MODEL_NAMES },
  couplings: () => Object.values(lfCouplings()).flat(),
  variant: lfVariant,
  series: lfSeries,
  fallbacks: floatingSeries,
  serviceFactor: lfServiceFactor,
  procedure: lfProcedure,
  capacity: lfCapacity,
  dataSheet: (coupling, { options }, choice) => lfDataSheet(coupling, modelOf(choice, options), options),
  parts: (coupling, setting, choice) => lfParts(coupling, modelOf(choice, setting.options), setting),
  asks: (_, { options }, choice) => [
    ...(modelOf(choice, options).isFloating ? (["gap"] as const) : []),
    "temperature",
    KEYWAYS,
  ],
  dynamics: (coupling, { options }, choice) => lfDynamics(coupling, modelOf(choice, options), options),
};
