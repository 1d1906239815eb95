import { attempt, CouplingError } from "../../base/errors";
import type { Catalog } from "../../model/catalog";
import type { Entry, Listing } from "../../reading/prices/listings";
import type { PriceList } from "../../reading/prices/price-list";
import { findDesignation, findLooseDesignation } from "../../selection/designations";
import type { Match } from "./part-listings";

const SAYS_WHOLE = /\b(complete|assembly|assy|set)\b|\b(coupling|cplg)( with| w\/| c\/w|$)/i;
/** No designation has a bore, and most rows of a store's list are bored hubs. */
const HAS_BORE = /\d\s*(mm|in|")\s*bore\b/i;

/** SOX is the trade name of a spider, so L190 SOX is that unless the list says otherwise. */
const mayBeWhole = ({ name, role }: Entry): boolean =>
  role === "designation" ||
  (role === "open" && !HAS_BORE.test(name) && (!/\bsox\b/i.test(name) || SAYS_WHOLE.test(name)));

const wordsOf = (name: string): string[] => name.toLowerCase().match(/\p{L}+/gu) ?? [];

/** A quick test that spares most rows of a store's whole list: a designation begins with the letters of its series. */
function seriesTest({ families }: Catalog): (entry: Entry) => boolean {
  const names = families.flatMap((family) => [
    ...family.couplings().flatMap(({ designation, names }) => [designation, ...names]),
    // A type's code may stand in place of the series, as CJDSPC does.
    ...Object.keys(family.choices.type ?? {}).filter((code) => /^\p{L}/u.test(code)),
  ]);
  const series = new Set(names.map((name) => /^\p{L}*/u.exec(name.toLowerCase())?.[0]));
  return ({ name }) => series.has("") || wordsOf(name).some((word) => series.has(word));
}

/** The rows that price a whole coupling, by its designation. Those that name it plainly come before looser ones. */
export function couplingListings({ listings }: PriceList, catalog: Catalog): ReadonlyMap<string, Match> {
  const matches = new Map<string, { listings: Listing[]; isExact: boolean }>();
  for (const { name, read } of listings.filter(mayBeWhole).filter(seriesTest(catalog))) {
    const exact = attempt(() => findDesignation(catalog, name.replace(/(,?\s+(coupling|complete))+$/i, "")));
    const coupling = exact ?? attempt(() => findLooseDesignation(catalog, name));
    if (!coupling || coupling instanceof CouplingError) continue;
    const [known, isExact] = [matches.get(coupling.designation), exact !== undefined];
    if (known?.isExact === isExact) known.listings.push(read());
    else if (!known || isExact) matches.set(coupling.designation, { listings: [read()], isExact });
  }
  return matches;
}
