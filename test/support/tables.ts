import { BUNDLED } from "../../src/core/families/registry";
import { tablesOf } from "../../src/core/reports/catalog-tables";

export const TABLES = tablesOf(BUNDLED);
