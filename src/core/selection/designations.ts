import type { Options } from "../model/options";
import { invalid, quote } from "../base/errors";
import { nameKey, readText, required } from "../reading/quantities/cells";
import { listChoices, nearest } from "../reading/quantities/suggest";
import type { Coupling, Family } from "../model/family";
import { BUNDLED } from "../families/registry";
import type { Catalog } from "../model/catalog";

/** Stands between two numbers, so that "LF2 50" is not "LF250". */
const NUMBER_BREAK = "|";

function designationKey(text: string): string {
  const separated = text
    .replace(/,\s|[()]|(?=[¼-¾⅐-⅞])/g, " ")
    .normalize("NFKC")
    .replace(/(\d)[\s_\-\u2010-\u2015\u2212]+(?=\.?\d)/g, `$1${NUMBER_BREAK}`);
  return nameKey(separated)
    .replace(/,(?!\d)/g, "")
    .replace(",", ".");
}

function spellings(family: Family, { designation, names, element }: Coupling): string[] {
  const elements = element === undefined ? [] : [element, ...(family.choices.element?.[element] ?? [])];
  return [designation, ...names, ...names.flatMap((name) => elements.map((spelling) => `${name} ${spelling}`))];
}

const indexes = new WeakMap<Family, ReadonlyMap<string, Coupling>>();

function couplingsByKey(family: Family): ReadonlyMap<string, Coupling> {
  const known = indexes.get(family);
  if (known) return known;
  const index = new Map<string, Coupling>();
  for (const coupling of family.couplings()) {
    for (const key of spellings(family, coupling).map(designationKey)) if (!index.has(key)) index.set(key, coupling);
  }
  // Numbers may be run together, as in "F21/2", where that spells no other coupling.
  for (const [key, coupling] of [...index]) {
    const joined = key.replaceAll(NUMBER_BREAK, "");
    if (!index.has(joined)) index.set(joined, coupling);
  }
  indexes.set(family, index);
  return index;
}

/** The coupling that `text` designates. Without an element of its own it takes `element`, or else the standard one. */
export function findDesignation({ families }: Catalog, text: string, element?: string): Coupling | undefined {
  const keys = (element === undefined ? [text] : [`${text} ${element}`, text]).map(designationKey);
  const listed = families.flatMap((family) => keys.flatMap((key) => couplingsByKey(family).get(key) ?? []));
  return families.reduce((found, family) => found ?? family.parse?.(text, element), listed[0]);
}

/** Where only the last word is wrong, the elements that the size does come in; else the nearest in spelling. */
function likelyDesignations(catalog: Catalog, text: string): string[] {
  const couplings = catalog.families.flatMap((family) => family.couplings());
  const size = findDesignation(catalog, text.replace(/\s+\S+$/, ""));
  const ofSize = size?.element === undefined ? [] : couplings.filter(({ names }) => names[0] === size.names[0]);
  const designations = (ofSize.length > 0 ? ofSize : couplings).map(({ designation }) => designation);
  return nearest(text, designations, ofSize.length > 0 ? 4 : 3);
}

export function readDesignation(catalog: Catalog, cell: unknown, element?: string, name = "coupling"): Coupling {
  const text = required(readText(cell, name), name, '"L190 NBR"');
  const coupling = findDesignation(catalog, text, element);
  if (coupling) return coupling;
  const remedy = `Did you mean ${listChoices(likelyDesignations(catalog, text))}? COUPLING.LIST has them all.`;
  throw invalid(name, `${quote(text)} is not in the catalog.`, remedy);
}

/** @deprecated Use findDesignation. */
export const findCoupling = (text: string, element?: string): Coupling | undefined =>
  findDesignation(BUNDLED, text, element);

/** @deprecated Use readDesignation. */
export const readCoupling = (cell: unknown, { element }: Options = {}, name?: string): Coupling =>
  readDesignation(BUNDLED, cell, element, name);
