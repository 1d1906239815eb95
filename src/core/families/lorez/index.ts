import { LOREZ_CATALOG } from "../../rules/catalogs";
import type { Family } from "../../model/family";
import { type LorezCoupling, lorezSeries } from "./couplings";
import { lorezDataSheet } from "./data-sheet";
import { parseLorez } from "./designation";
import { lorezDampedDynamics } from "./dynamics";
import { lorezParts } from "./parts";
import { lorezProcedure } from "./procedure";
import { lorezServiceFactor } from "./service-factor";

export const lorez: Family<LorezCoupling> = {
  id: "lorez",
  catalog: LOREZ_CATALOG,
  choices: { rows: { 1: [], 2: [] } },
  couplings: () => lorezSeries().flat(),
  parse: parseLorez,
  series: lorezSeries,
  serviceFactor: lorezServiceFactor,
  procedure: lorezProcedure,
  dataSheet: lorezDataSheet,
  parts: lorezParts,
  dynamics: lorezDampedDynamics,
};
