import { CURVED_JAW_CATALOG } from "../../rules/catalogs";
import { SPIDERS } from "../curved-jaw/spiders";
import type { Family } from "../../model/family";
import { KEYWAYS } from "../../model/inquiry";
import { rankByDriver } from "../../rules/ranks";
import { type CjCoupling, cjSeries, cjVariant, parseVariant, TYPES } from "./couplings";
import { cjDataSheet } from "./data-sheet";
import { cjServiceFactor } from "./factors";
import { CJ_HUBS } from "./hubs";
import { cjParts } from "./parts";
import { cjCapacity, cjProcedure } from "./procedure";
import { listedSeries, spacerSeries } from "./series";
import * as tables from "./tables";

export const cj: Family<CjCoupling, "cj"> = {
  id: "cj",
  names: ["curved jaw"],
  title: "Curved jaw",
  catalog: CURVED_JAW_CATALOG,
  chapter: 2,
  tables,
  rank: rankByDriver({ motor: 20, engine: 60 }),
  choices: { element: SPIDERS, type: TYPES, hub: CJ_HUBS.vocabulary },
  couplings: () => cjSeries().flat(),
  parse: parseVariant,
  variant: cjVariant,
  series: (_duty, choice) => listedSeries(choice),
  fallbacks: spacerSeries,
  serviceFactor: cjServiceFactor,
  procedure: cjProcedure,
  capacity: cjCapacity,
  dataSheet: cjDataSheet,
  parts: cjParts,
  asks: () => [KEYWAYS, "starts", "temperature", "maxDiameter", "maxLength"],
};
