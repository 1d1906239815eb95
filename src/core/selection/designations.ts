import { distance } from "fastest-levenshtein";
import { invalid, quote } from "../base/errors";
import { lookUp, nameKey, readText, required } from "../reading/quantities/cells";
import { listChoices, nearest } from "../reading/quantities/suggest";
import type { Coupling, Family } from "../model/family";
import type { Catalog } from "../model/catalog";
import { bareDesignations, eachSize, findItem, otherMakerIn } from "./designation-words";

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

function findPlain(families: readonly Family[], text: string, element?: string): Coupling | undefined {
  const keys = (element === undefined ? [text] : [`${text} ${element}`, text]).map(designationKey);
  const listed = families.flatMap((family) => keys.flatMap((key) => couplingsByKey(family).get(key) ?? []));
  return families.reduce((found, family) => found ?? family.parse?.(text, element), listed[0]);
}

/** The most words in the name of a type or a hub. */
const VARIANT_WORDS = 3;

/** A designation with a type or a hub after it, such as "LF16 HTR60 Model 6". */
function findVariant(family: Family, text: string, element?: string): Coupling | undefined {
  if (!family.variant) return undefined;
  const words = text.split(/[\s,()]+/).filter(Boolean);
  for (let cut = Math.max(words.length - VARIANT_WORDS, 1); cut < words.length; cut++) {
    const [head, tail] = [words.slice(0, cut).join(" "), words.slice(cut).join(" ")];
    const [type, hub] = [family.choices.type, family.choices.hub].map((names) => names && lookUp(names, tail));
    const variant = type ? { type } : hub && { hub };
    const plain = variant && findPlain([family], head, element);
    if (!variant || !plain || plain.variant) continue;
    // A bare number may be a slip in the size, as in "LF1 6".
    if (/\p{L}/u.test(tail) || designationKey(head) === designationKey(plain.designation))
      return family.variant(plain, variant);
  }
  return undefined;
}

/** The coupling that `text` designates. Without an element of its own it takes `element`, or else the standard one. */
export function findDesignation({ families }: Catalog, text: string, element?: string): Coupling | undefined {
  const plain = findPlain(families, text, element);
  return families.reduce((found, family) => found ?? findVariant(family, text, element), plain);
}

/** As findDesignation, with a maker's name and words such as "coupling" around it. */
export function findLooseDesignation(catalog: Catalog, text: string, element?: string): Coupling | undefined {
  const [inOrder, turned] = bareDesignations(text);
  return findDesignation(catalog, inOrder, element) ?? findDesignation(catalog, turned, element);
}

/** A spider's name, or its item number, tells the coupling. A hub's number does so only where a size has one kind of hub. */
function couplingOfPart(
  catalog: Catalog,
  text: string,
  element: string | undefined,
  name: string,
): Coupling | undefined {
  const item = findItem(catalog, text);
  const words = (item?.part ?? text).replace(/\b(spider|insert|element)\b/i, " ");
  if (!item) return findLooseDesignation(catalog, words, element);
  const size = words.replace(/ hub$/, "");
  const coupling =
    findLooseDesignation(catalog, size, element) ?? findDesignation(catalog, `${item.family.id} ${size}`, element);
  if (!coupling || !item.family.choices.hub) return coupling;
  throw invalid(
    name,
    `${quote(text)} is the item number of a ${coupling.names[0]} hub.`,
    `Give the coupling, such as "${coupling.designation}".`,
  );
}

/** Where only the last word is wrong, the elements that the size does come in; else those that are spelled much like it. */
function likelyDesignations(catalog: Catalog, text: string): string[] {
  const couplings = catalog.families.flatMap((family) => family.couplings());
  const size = findDesignation(catalog, text.replace(/\s+\S+$/, ""));
  const ofSize = size?.element === undefined ? [] : couplings.filter(({ names }) => names[0] === size.names[0]);
  if (ofSize.length > 0)
    return nearest(
      text,
      ofSize.map(({ designation }) => designation),
      4,
    );
  // Only sizes of the same series: ROTEX 38 is no slip for a gear coupling.
  const series = seriesOf(text);
  const near = couplings.filter(
    ({ designation }) => distance(seriesOf(designation), series) <= (series.length > 2 ? 1 : 0),
  );
  return nearest(
    text,
    near.map(({ designation }) => designation),
    3,
  );
}

const seriesOf = (text: string): string => /^\p{L}*/u.exec(nameKey(text.replace(/(\p{L})\s.*/su, "$1")))?.[0] ?? "";

function notInCatalog(catalog: Catalog, text: string, name: string): Error {
  const sizes = eachSize(text).flatMap((each) => couplingOfPart(catalog, each, undefined, name)?.designation ?? []);
  if (sizes.length > 1)
    return invalid(name, `${quote(text)} is the spider that two sizes share.`, `Give ${listChoices(sizes)}.`);
  const ownTable = "To use another maker's table, give it as the option catalog.";
  if (otherMakerIn(text))
    return invalid(name, `${quote(text)} is another maker's coupling, and is not in the catalog.`, ownTable);
  const likely = likelyDesignations(catalog, bareDesignations(text)[0]);
  const remedy =
    likely.length > 0
      ? `Did you mean ${listChoices(likely)}? COUPLING.LIST has them all.`
      : `COUPLING.LIST has them all. ${ownTable}`;
  return invalid(name, `${quote(text)} is not in the catalog.`, remedy);
}

/** A designation as a purchase order or a store may write it. */
export function readDesignation(catalog: Catalog, cell: unknown, element?: string, name = "coupling"): Coupling {
  const text = required(readText(cell, name), name, '"L190 NBR"');
  const { searched, isClosed } = catalog;
  const among = isClosed && searched ? { families: searched } : catalog;
  const coupling = findDesignation(among, text, element) ?? couplingOfPart(among, text, element, name);
  if (coupling) return coupling;
  if (among === catalog) throw notInCatalog(catalog, text, name);
  const designations = among.families.flatMap((family) => family.couplings().map(({ designation }) => designation));
  const remedy = `Did you mean ${listChoices(nearest(text, designations, 3))}? For a bundled coupling, list its family in family.`;
  throw invalid(name, `${quote(text)} is not in your catalog.`, remedy);
}

/** Whether a cell that may also hold a stiffness names a coupling. A user's own sizes may begin with a digit, or be numbers. */
export function isDesignation(catalog: Catalog, cell: unknown, name: string): boolean {
  if (typeof cell === "string" && /^\p{L}/u.test(cell)) return true;
  const found = catalog.searched && cell ? findDesignation(catalog, String(cell)) : undefined;
  if (!found || !/^\d/.test(found.designation)) return false;
  if (typeof cell === "string") return true;
  const remedy = `Write "${found.family} ${found.designation}", or add the stiffness's unit.`;
  throw invalid(name, `${quote(cell)} could be a stiffness or a size of the catalog.`, remedy);
}
