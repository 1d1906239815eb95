import { attempt, CouplingError } from "../../base/errors";
import { once } from "../../base/once";
import { type Catalog, familyOf } from "../../model/catalog";
import type { Setting } from "../../model/duty";
import type { Coupling, Family } from "../../model/family";
import { mergeNotes, type Part } from "../../model/part";
import { roundAmount } from "../../reading/prices/amounts";
import { listingFor } from "../../reading/prices/listings";
import type { PriceList } from "../../reading/prices/price-list";
import { partsOf } from "../bom";
import { couplingListings } from "./coupling-listings";
import { type Match, NO_MATCH, PartListings } from "./part-listings";

/** Something to order, with the rows of the price list that are about it. */
export interface ListedPart {
  readonly part: Pick<Part, "quantity" | "name" | "itemNumber" | "note" | "isExtra">;
  readonly match: Match;
}

/** What is found in one price list, kept for as long as the list is. */
interface Index {
  readonly families: readonly Family[];
  readonly parts: PartListings;
  readonly couplings: () => ReadonlyMap<string, Match>;
}

const indexes = new WeakMap<PriceList, Index>();

function indexOf(prices: PriceList, catalog: Catalog): Index {
  const known = indexes.get(prices);
  if (known?.families === catalog.families) return known;
  const couplings = once(() => couplingListings(prices, catalog));
  const index = { families: catalog.families, parts: new PartListings(prices), couplings };
  indexes.set(prices, index);
  return index;
}

const priceOfOne = ({ part, match }: ListedPart): number | undefined =>
  listingFor(match.listings, part.quantity)?.price;

function match(
  coupling: Coupling,
  setting: Setting,
  prices: PriceList,
  catalog: Catalog,
): { parts: ListedPart[]; whole: Match } {
  const index = indexOf(prices, catalog);
  const [usualElement] = Object.keys(familyOf(catalog, coupling).choices.element ?? {});
  const parts = partsOf(coupling, setting, catalog).map((part) => ({
    part,
    match: index.parts.find(part, usualElement),
  }));
  const hasGap = parts.some((listed) => !listed.part.isExtra && priceOfOne(listed) === undefined);
  return { parts, whole: (hasGap && index.couplings().get(coupling.designation)) || NO_MATCH };
}

/** A coupling's parts. Where one has no price and the designation has, the coupling as one line. */
export function listedParts(coupling: Coupling, setting: Setting, prices: PriceList, catalog: Catalog): ListedPart[] {
  const { parts, whole } = match(coupling, setting, prices, catalog);
  if (whole === NO_MATCH) return parts;
  const own = parts.flatMap(({ part }) => (part.isExtra ? [] : part));
  const contents = own.map(
    ({ quantity, name, itemNumber }) => `${quantity} × ${name}${itemNumber ? ` (${itemNumber})` : ""}`,
  );
  // Sorted, so that two couplings with their bores the other way round are one line.
  const name = `${coupling.designation} complete: ${contents.sort().join("; ")}`;
  const part = { quantity: 1, name, note: mergeNotes(own.map(({ note }) => note)) };
  return [{ part, match: whole }, ...parts.filter(({ part }) => part.isExtra)];
}

/** The price of one coupling. Undefined where a part has none, so that such a coupling never counts as cheap. */
export function priceOf(coupling: Coupling, setting: Setting, prices: PriceList, catalog: Catalog): number | undefined {
  const matched = attempt(() => match(coupling, setting, prices, catalog));
  if (matched instanceof CouplingError) return undefined;
  const isWhole = matched.whole !== NO_MATCH;
  let sum = isWhole ? (listingFor(matched.whole.listings, 1)?.price ?? NaN) : 0;
  for (const listed of matched.parts) {
    if (!isWhole || listed.part.isExtra) sum += listed.part.quantity * (priceOfOne(listed) ?? NaN);
  }
  return Number.isNaN(sum) ? undefined : roundAmount(sum);
}
