import { lookUp, readChoice, type Vocabulary } from "../reading/quantities/cells";
import type { Coupling, Family } from "./family";

/** The couplings that one call can name and select from. */
export interface Catalog {
  /** Where two have a designation in common, it means the first one's. */
  readonly families: readonly Family[];
  /** The only families to search. Without it, each family's rank for the duty decides whether it is tried. */
  readonly searched?: readonly Family[] | undefined;
  /** Whether a designation, too, must be of a searched family: another maker's L190 must not pass on our figures. */
  readonly isClosed?: boolean;
}

export function familyOf({ families }: Catalog, coupling: Coupling): Family {
  const family = families.find(({ id }) => id === coupling.family);
  if (!family) throw new Error(`${coupling.designation} is from another catalog`);
  return family;
}

export function inChapterOrder(families: readonly Family[]): Family[] {
  return [...families].sort((a, b) => (a.chapter ?? families.length) - (b.chapter ?? families.length));
}

const vocabularies = new WeakMap<readonly Family[], Vocabulary>();

function namesOf(families: readonly Family[]): Vocabulary {
  const known = vocabularies.get(families);
  if (known) return known;
  const vocabulary = Object.fromEntries(inChapterOrder(families).map(({ id, names }) => [id, names]));
  vocabularies.set(families, vocabulary);
  return vocabulary;
}

/** Undefined for a blank cell. */
export function readFamily(cell: unknown, { families }: Catalog): Family | undefined {
  const named = readChoice(cell, "family", namesOf(families));
  return families.find(({ id }) => id === named);
}

/** The families that the items of the option `family` name. An item may hold several, as in "curved jaw gear". */
export function familiesNamed(items: readonly string[], catalog: Catalog): Family[] {
  const named = new Set<Family>();
  for (const words of items.map((item) => item.split(/\s+/))) {
    while (words.length > 0) {
      const isTwoWords = lookUp(namesOf(catalog.families), words.slice(0, 2).join(" ")) !== undefined;
      const family = readFamily(words.splice(0, isTwoWords ? 2 : 1).join(" "), catalog);
      if (family) named.add(family);
    }
  }
  return [...named];
}
