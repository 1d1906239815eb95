import { LOREZ_CATALOG } from "../../rules/catalogs";
import type { Family } from "../../model/family";
import { rankByDriver } from "../../rules/ranks";
import { type LorezCoupling, lorezSeries } from "./couplings";
import { lorezDataSheet } from "./data-sheet";
import { parseLorez } from "./designation";
import { lorezDampedDynamics } from "./dynamics";
import { lorezParts } from "./parts";
import { lorezProcedure } from "./procedure";
import { lorezServiceFactor } from "./service-factor";
import { lorezShape } from "./shape";
import * as tables from "./tables";

export const lorez: Family<LorezCoupling, "lorez"> = {
  id: "lorez",
  names: ["steel spring"],
  title: "Lo-Rez steel spring",
  catalog: LOREZ_CATALOG,
  chapter: 8,
  tables,
  rank: rankByDriver({ motor: 50, engine: 30 }),
  choices: { rows: { 1: [], 2: [] } },
  couplings: () => lorezSeries().flat(),
  parse: parseLorez,
  series: lorezSeries,
  serviceFactor: lorezServiceFactor,
  procedure: lorezProcedure,
  dataSheet: lorezDataSheet,
  shape: lorezShape,
  parts: lorezParts,
  dynamics: lorezDampedDynamics,
};
