import { CATALOG_VERSION } from "../../core/catalog/version";
import { readStamp } from "../workbook/catalog-stamp";
import type { OurFormula } from "../workbook/find-formulas";
import { resolveCalls } from "../workbook/formula-calls";
import type { Workbook } from "../workbook/workbook";

export interface CatalogStatus {
  readonly status: "current" | "different" | "unknown";
  /** The other versions, of the figures or of the rules, that results in the workbook may come from. */
  readonly others: readonly string[];
}

/** Goes by the workbook's stamp, and by what any COUPLING.VERSION cell showed when it was last calculated. */
export async function catalogStatus(workbook: Workbook, ours: readonly OurFormula[]): Promise<CatalogStatus> {
  const stamp = await readStamp(workbook);
  const shown = ours
    .filter(({ formula }) => /VERSION\(\)$/i.test(formula) && resolveCalls(formula) === "=COUPLING.VERSION()")
    .flatMap(({ values }) => values.flat().filter((value) => typeof value === "string"));
  const others = [...new Set([...(stamp?.catalogs ?? []), ...shown])].filter((catalog) => catalog !== CATALOG_VERSION);
  if (others.length > 0) return { status: "different", others };
  return { status: stamp?.complete ? "current" : "unknown", others };
}
