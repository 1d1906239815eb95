import { CURVED_JAW_CATALOG } from "../../rules/catalogs";
import { SPIDERS } from "../curved-jaw/spiders";
import type { Family } from "../../model/family";
import { rankByDriver } from "../../rules/ranks";
import { assembler } from "./assembly";
import { type CjCoupling, cjSeries, parseVariant, TYPES } from "./couplings";
import { cjDataSheet } from "./data-sheet";
import { cjServiceFactor } from "./factors";
import { CJ_HUBS } from "./hubs";
import { cjParts } from "./parts";
import { cjProcedure } from "./procedure";
import { cjShape } from "./shape";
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
  series(_duty, choice) {
    if (choice.type === undefined && choice.hub === undefined) return cjSeries();
    const assemble = assembler(choice);
    return cjSeries().map((sizes) => sizes.filter(assemble));
  },
  serviceFactor: cjServiceFactor,
  procedure: cjProcedure,
  dataSheet: cjDataSheet,
  shape: cjShape,
  parts: cjParts,
};
