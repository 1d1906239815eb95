import { invalid } from "../base/errors";
import { type Catalog, familiesNamed } from "../model/catalog";
import type { Family } from "../model/family";
import type { Options } from "../model/options";
import type { RatingTable } from "../model/rating-table";
import { cj } from "./cj";
import { gear } from "./gear";
import { gs } from "./gs";
import { jaw } from "./jaw";
import { lf } from "./lf";
import { lk } from "./lk";
import { lm } from "./lm";
import { lorez } from "./lorez";
import { ownFamily } from "./own";
import { rememberTables } from "./own/recent";
import { layOut, unmarked } from "./own/table";

export { shareColumns } from "./own/table";

/** In the order of COUPLING.LIST. Add a family at the end. */
const EVERY_FAMILY = [jaw, lf, lk, lm, cj, gs, lorez, gear];

export type FamilyId = (typeof EVERY_FAMILY)[number]["id"];

export const FAMILIES = EVERY_FAMILY as unknown as readonly Family[];

export const BUNDLED: Catalog = { families: FAMILIES };

/** The user's family leads, so that its designations come before bundled ones that are spelled the same. */
const withOwnFamily = rememberTables(({ cells, units, choices = [] }) => {
  const own = ownFamily(layOut(cells, choices), units, FAMILIES) as unknown as Family;
  return { families: [own, ...FAMILIES], searched: [own], isClosed: true };
});

/** Spares the rows of a list, which share their options, a comparison of the table each. */
const catalogs = new WeakMap<RatingTable, Catalog>();

function ownCatalog(table: RatingTable, columns: Options["columns"]): Catalog {
  const catalog = catalogs.get(table) ?? withOwnFamily({ choices: columns?.map(unmarked), ...table });
  catalogs.set(table, catalog);
  return catalog;
}

/** The one place that decides which catalog a call uses. Everything below is handed the result. */
export function catalogFor({
  family,
  catalog: table,
  columns,
}: Pick<Options, "family" | "catalog" | "columns">): Catalog {
  if (!table && (columns ?? family?.some((item) => /\bown\b/.test(item))))
    throw invalid(
      columns ? "columns" : "family",
      "needs the option catalog.",
      "Give the range of your rating table as that.",
    );
  const catalog = table ? ownCatalog(table, columns) : BUNDLED;
  return family ? { ...catalog, searched: familiesNamed(family, catalog) } : catalog;
}
