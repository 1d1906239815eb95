import { CURVED_JAW_CATALOG } from "../../rules/catalogs";
import { SPIDERS } from "../curved-jaw/spiders";
import type { Family } from "../../model/family";
import { assembler } from "./assembly";
import { type CjCoupling, cjSeries, parseVariant, TYPES } from "./couplings";
import { cjDataSheet } from "./data-sheet";
import { cjServiceFactor } from "./factors";
import { CJ_HUBS } from "./hubs";
import { cjParts } from "./parts";
import { cjProcedure } from "./procedure";

export const cj: Family<CjCoupling> = {
  id: "cj",
  catalog: CURVED_JAW_CATALOG,
  choices: { element: SPIDERS, type: TYPES, hub: CJ_HUBS.vocabulary },
  couplings: () => cjSeries().flat(),
  parse: parseVariant,
  series(_duty, choice) {
    if (choice.type === undefined && choice.hub === undefined) return cjSeries();
    const assemble = assembler(choice);
    return cjSeries().map((sizes) => sizes.filter(assemble));
  },
  serviceFactor: cjServiceFactor,
  procedure: cjProcedure,
  dataSheet: cjDataSheet,
  parts: cjParts,
};
