import { quote } from "../../base/errors";
import { once } from "../../base/once";
import { remember } from "../../base/remember";
import { MILLIMETER } from "../../base/units";
import { spend } from "../../base/work";
import { type CouplingPart, UPC_PREFIX } from "../../model/part";
import type { Entry, Listing } from "../../reading/prices/listings";
import { figuresIn, priceKey, type PriceList } from "../../reading/prices/price-list";
import { readWording, type Wording, wordingOfSize } from "./part-wording";

/** The rows of a price list that are about one part or coupling. */
export interface Match {
  readonly listings: readonly Listing[];
  /** Whether they have its item number or its very name. A quote tells of any other match. */
  readonly isExact: boolean;
}

export const NO_MATCH: Match = { listings: [], isExact: false };

/** 1.188 in is 1-3/16 in, but 38 mm is not 1-1/2 in, nor 19 mm 3/4 in. */
const SAME_LENGTH = 0.02 * MILLIMETER;
/** What a list may add to a name that gives no material. */
const USUAL_MATERIAL = new Set(["sintered", "cast", "iron", "solid", "black"]);
const SOME_SIZE = /\b[a-z]{1,2}-?\d{3}/i;
const ITEM_NUMBER = /\d\d[\s.,]?\d{3}/;
const NUMBER_PREFIX = /^(lov|lj|item|no|pn|p|n|upc)$/;

const isSame = (first = NaN, second = NaN): boolean => Math.abs(first - second) < SAME_LENGTH;

function hasWords(listed: Wording, own: readonly string[]): boolean {
  const { words } = listed;
  return (
    own.every((word) => words.includes(word)) && words.every((word) => own.includes(word) || USUAL_MATERIAL.has(word))
  );
}

function hasKeyway({ keyWidth, keyDepth }: Wording, own: Wording): boolean {
  const hasDepth = keyDepth === undefined || isSame(keyDepth, own.keyDepth) || isSame(keyDepth / 2, own.keyDepth);
  return keyWidth === undefined || (isSame(keyWidth, own.keyWidth) && hasDepth);
}

/** A store's own number may be the same as the maker's by chance. */
function withDescriptionChecked(listing: Listing, { name, size }: CouplingPart): Listing {
  const { description, row, doubts } = listing;
  const { words } = readWording(description);
  const isOfSize = figuresIn(description).includes(figuresIn(size)[0] ?? "");
  const isOfKind = readWording(name).words.some((word) => words.includes(word)) && !SOME_SIZE.test(description);
  if (words.length === 0 || isOfSize || isOfKind) return listing;
  const doubt = `In prices, row ${row} has the item number of ${name}, but says ${quote(description)}. Correct one of them.`;
  return { ...listing, doubts: [...doubts, doubt] };
}

/** Lovejoy's item numbers go with and without its UPC prefix. */
function itemNumbersOf({ itemNumber }: CouplingPart): string[] {
  if (!itemNumber) return [];
  const other = itemNumber.startsWith(UPC_PREFIX) ? itemNumber.slice(UPC_PREFIX.length) : UPC_PREFIX + itemNumber;
  return [itemNumber, other];
}

/** Whether what stands beside an item number is a maker's prefix, or words of the part's own name. */
function mayStandByNumber({ name, size }: CouplingPart, text: string): boolean {
  const own = wordingOfSize(name, size)?.words ?? [];
  const { words } = wordingOfSize(text, size) ?? readWording(text);
  return words.every((word) => own.includes(word) || NUMBER_PREFIX.test(word));
}

const read = (entry: Entry): Listing => entry.read();

export const lowestPrice = (listings: readonly Listing[]): number =>
  listings.reduce((lowest, { price = Infinity }) => Math.min(lowest, price), Infinity);

/** Finds parts in one price list. */
export class PartListings {
  private readonly known = new Map<string, Match>();

  private readonly worded = remember((size: string): (readonly [Entry, Wording])[] =>
    this.mentioning(size).flatMap((entry) => {
      spend("priceWorded");
      const wording = entry.role === "designation" ? undefined : wordingOfSize(entry.name, size);
      return wording ? [[entry, wording] as const] : [];
    }),
  );

  /** A row with an item number may be about any part. */
  private readonly lowestByNumber = once(() =>
    lowestPrice(this.prices.listings.filter(({ name }) => ITEM_NUMBER.test(name)).map(read)),
  );

  /** The least that a hub of a size can cost, whatever its kind and its bore. */
  readonly cheapestHub = remember((size: string): number => {
    // A size without figures, such as Nyflex, is found by its very name only.
    if (figuresIn(size).length === 0) {
      const [start, key] = [size.slice(0, 2).toLowerCase(), priceKey(size)];
      const named = this.prices.listings.filter(
        ({ name }) => name.toLowerCase().includes(start) && priceKey(name).startsWith(key),
      );
      return lowestPrice(named.map(read));
    }
    const hubs = this.worded(size).flatMap(([entry, { words }]) => (words.includes("hub") ? entry.read() : []));
    return Math.min(lowestPrice(hubs), this.lowestByNumber());
  });

  constructor(private readonly prices: PriceList) {}

  /** `usualElement` is the one that a name without an element means. */
  find(part: CouplingPart, usualElement: string | undefined): Match {
    const key = part.itemNumber ? `${part.name}\n${part.itemNumber}` : part.name;
    let match = this.known.get(key);
    if (!match) this.known.set(key, (match = this.search(part, usualElement)));
    return match;
  }

  lowestMentioning(size: string): number {
    return lowestPrice(this.mentioning(size).map(read));
  }

  /** Every row whose name has the figures of a size. */
  private mentioning(size: string): Entry[] {
    const [first = "", ...others] = figuresIn(size);
    const listings = this.prices.mentioning(first);
    spend("priceTried", listings.length);
    return listings.filter(({ name }) => others.every((figure) => name.includes(figure)));
  }

  private search(part: CouplingPart, usualElement: string | undefined): Match {
    spend("partSought");
    for (const number of itemNumbersOf(part)) {
      const listings = this.prices.named(number).map((listing) => withDescriptionChecked(listing, part));
      if (listings.length > 0) return { listings, isExact: true };
    }
    const named = this.prices.named(part.name);
    if (named.length > 0) return { listings: named, isExact: true };
    for (const listings of this.looser(part, usualElement)) {
      if (listings.length > 0) return { listings, isExact: false };
    }
    return NO_MATCH;
  }

  /** From the closest wording to the loosest. A word, a bore or a keyway that is not the part's rules a row out. */
  private *looser(part: CouplingPart, usualElement: string | undefined): Generator<readonly Listing[]> {
    for (const number of itemNumbersOf(part)) {
      yield this.prices
        .mentioning(number)
        .filter(({ name }) => mayStandByNumber(part, name.replace(number, " ").replace(UPC_PREFIX, " ")))
        .map((entry) => withDescriptionChecked(entry.read(), part));
    }
    const { kind, size, stem, details } = part;
    const listed = this.worded(size);
    const where = (test: (wording: Wording) => boolean): Listing[] => {
      spend("priceTried", listed.length);
      return listed.filter(([, wording]) => test(wording)).map(([entry]) => entry.read());
    };
    const full = listed.length > 0 ? wordingOfSize(part.name, size) : undefined;
    for (let count = details.length; count >= 0; count--) {
      const name = [stem, ...details.slice(0, count)].join(", ");
      yield this.prices.named(name);
      const own = full && wordingOfSize(name, size);
      if (!own) continue;
      const hasBore = ({ bore }: Wording): boolean =>
        own.bore === undefined ? bore === undefined : isSame(bore, part.bore?.diameter);
      yield where((wording) => hasBore(wording) && hasWords(wording, own.words) && hasKeyway(wording, full));
    }
    if (kind === "element" && full && hasWords(full, readWording(`${usualElement} element`).words))
      yield where((wording) => hasWords(wording, ["element"]));
  }
}
