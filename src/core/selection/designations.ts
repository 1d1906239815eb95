import type { Options } from "../model/options";
import { invalid, quote } from "../base/errors";
import { once } from "../base/once";
import { nameKey, readText, required } from "../reading/quantities/cells";
import { listChoices, nearest } from "../reading/quantities/suggest";
import type { Coupling, Family } from "../model/family";
import { FAMILIES } from "../families/registry";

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

const couplingsByKey = once((): ReadonlyMap<string, Coupling> => {
  const index = new Map<string, Coupling>();
  for (const family of FAMILIES) {
    for (const coupling of family.couplings()) {
      for (const key of spellings(family, coupling).map(designationKey)) if (!index.has(key)) index.set(key, coupling);
    }
  }
  // Numbers may be run together, as in "F21/2", where that spells no other coupling.
  for (const [key, coupling] of [...index]) {
    const joined = key.replaceAll(NUMBER_BREAK, "");
    if (!index.has(joined)) index.set(joined, coupling);
  }
  return index;
});

/** The coupling that `text` designates. Without an element of its own it takes `element`, or else the standard one. */
export function findCoupling(text: string, element?: string): Coupling | undefined {
  const index = couplingsByKey();
  const listed =
    (element !== undefined && index.get(designationKey(`${text} ${element}`))) || index.get(designationKey(text));
  return FAMILIES.reduce((found: Coupling | undefined, family) => found ?? family.parse?.(text, element), listed);
}

/** Where only the last word is wrong, the elements that the size does come in; else the nearest in spelling. */
function likelyDesignations(text: string): string[] {
  const couplings = FAMILIES.flatMap((family) => family.couplings());
  const size = couplingsByKey().get(designationKey(text.replace(/\s+\S+$/, "")));
  const ofSize = size?.element === undefined ? [] : couplings.filter(({ names }) => names[0] === size.names[0]);
  const designations = (ofSize.length > 0 ? ofSize : couplings).map(({ designation }) => designation);
  return nearest(text, designations, ofSize.length > 0 ? 4 : 3);
}

export function readCoupling(cell: unknown, { element }: Options = {}, name = "coupling"): Coupling {
  const text = required(readText(cell, name), name, '"L190 NBR"');
  const coupling = findCoupling(text, element);
  if (coupling) return coupling;
  throw invalid(
    `${name} ${quote(text)} is not in the catalog. Did you mean ${listChoices(likelyDesignations(text))}? COUPLING.LIST has them all.`,
  );
}
