import { catalogFor } from "../../families/registry";
import type { Catalog } from "../../model/catalog";
import type { Setting } from "../../model/duty";
import { attempt, CouplingError, quote } from "../../base/errors";
import { findDesignation } from "../../selection/designations";
import type { Coupling } from "../../model/family";
import { joinNotes } from "../../model/check";
import { partsOf } from "../bom";
import { mergeNotes, type Part, UPC_PREFIX } from "../../model/part";
import { type Listing, type PriceList, reconcile } from "../../reading/prices/price-list";

export interface PricedPart extends Part {
  /** For one; undefined where the list gives none. */
  readonly price: number | undefined;
}

const designationIndexes = new WeakMap<PriceList, ReadonlyMap<string, Listing>>();

function wholeListing({ designation }: Coupling, prices: PriceList, catalog: Catalog): Listing | undefined {
  let index = designationIndexes.get(prices);
  if (!index) {
    const listings = new Map<string, Listing>();
    for (const listing of prices.listings) {
      const coupling = attempt(() =>
        findDesignation(catalog, listing.name.replace(/(,?\s+(coupling|complete))+$/i, "")),
      );
      if (!coupling || coupling instanceof CouplingError) continue;
      listings.set(coupling.designation, reconcile(listings.get(coupling.designation), listing));
    }
    designationIndexes.set(prices, (index = listings));
  }
  return index.get(designation);
}

/** Lovejoy's item numbers go with and without its UPC prefix. */
function itemListing({ itemNumber }: Part, prices: PriceList): Listing | undefined {
  if (!itemNumber) return undefined;
  const short = itemNumber.startsWith(UPC_PREFIX) ? itemNumber.slice(UPC_PREFIX.length) : undefined;
  return prices.find(itemNumber) ?? (short ? prices.find(short) : undefined);
}

/** By less and less of the name: "L190 hub" prices that hub in any bore. */
function looseListing(name: string, prices: PriceList): Listing | undefined {
  const cut = name.lastIndexOf(", ");
  return cut < 0 ? undefined : (prices.find(name.slice(0, cut)) ?? looseListing(name.slice(0, cut), prices));
}

interface Match {
  readonly part: Part;
  readonly listing: Listing | undefined;
  readonly isExact: boolean;
}

interface Matches {
  readonly parts: readonly Match[];
  /** The designation's listing, where one of the coupling's own parts has no price. */
  readonly whole: Listing | undefined;
}

function match(coupling: Coupling, setting: Setting, prices: PriceList, catalog: Catalog): Matches {
  const parts = partsOf(coupling, setting, catalog).map((part) => {
    const exact = itemListing(part, prices) ?? prices.find(part.name);
    return { part, listing: exact ?? looseListing(part.name, prices), isExact: exact !== undefined };
  });
  const hasGap = parts.some(({ part, listing }) => listing?.price === undefined && !part.isExtra);
  return { parts, whole: hasGap ? wholeListing(coupling, prices, catalog) : undefined };
}

function pricedPart({ part: { quantity, name, itemNumber, note = "" }, listing, isExact }: Match): PricedPart {
  if (!listing) return { quantity, name, itemNumber, note: joinNotes("Not in prices.", note), price: undefined };
  const source = listing.problem ?? (isExact ? "" : `Priced as ${quote(listing.name)}.`);
  return { quantity, name, itemNumber, note: joinNotes(source, note), price: listing.price };
}

/** A coupling's parts with their prices. Where one has none and the designation has, the coupling as one line. */
export function priceCoupling(
  coupling: Coupling,
  setting: Setting,
  prices: PriceList,
  catalog: Catalog = catalogFor(setting.options),
): PricedPart[] {
  const { parts, whole } = match(coupling, setting, prices, catalog);
  if (!whole) return parts.map(pricedPart);
  const own = parts.flatMap(({ part }) => (part.isExtra ? [] : part));
  const contents = own.map(
    ({ quantity, name, itemNumber }) => `${quantity} × ${name}${itemNumber ? ` (${itemNumber})` : ""}`,
  );
  // Sorted, so that two couplings with their bores the other way round are one line.
  const name = `${coupling.designation} complete: ${contents.sort().join("; ")}`;
  const note = mergeNotes([whole.problem, ...own.map((part) => part.note)]);
  return [{ quantity: 1, name, note, price: whole.price }, ...parts.filter(({ part }) => part.isExtra).map(pricedPart)];
}

/** Drops the binary noise of a sum of decimals, and nothing of the sum. */
export const roundAmount = (amount: number): number => Number(amount.toPrecision(14));

/** The sum of priceCoupling's lines. Undefined where one has no price, so that such a coupling never counts as cheap. */
export function priceOf(coupling: Coupling, setting: Setting, prices: PriceList, catalog: Catalog): number | undefined {
  const matches = attempt(() => match(coupling, setting, prices, catalog));
  if (matches instanceof CouplingError) return undefined;
  let sum = matches.whole ? (matches.whole.price ?? NaN) : 0;
  for (const { part, listing } of matches.parts) {
    if (!matches.whole || part.isExtra) sum += part.quantity * (listing?.price ?? NaN);
  }
  return Number.isNaN(sum) ? undefined : roundAmount(sum);
}
