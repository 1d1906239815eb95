import { Option } from "commander";
import type { CatalogFlags } from "./load-range";

export type { CatalogFlags };

export const CATALOG = new Option("--catalog <file>", "select from your own rating table, as .csv or .xlsx");
export const CATALOG_SHEET = new Option("--catalog-sheet <name>", "that table's sheet");

/** The flags as the options of a formula. */
export async function catalogOptions(flags: CatalogFlags): Promise<unknown[]> {
  // Loaded here, so that a call without a file starts without the file libraries.
  return flags.catalog === undefined ? [] : (await import("./load-range.js")).catalogCells(flags);
}
