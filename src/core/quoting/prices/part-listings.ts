import { quote } from "../../base/errors";
import { remember } from "../../base/remember";
import { MILLIMETER } from "../../base/units";
import { type Part, UPC_PREFIX } from "../../model/part";
import type { Listing } from "../../reading/prices/listings";
import { figuresIn, type PriceList } from "../../reading/prices/price-list";
import { readWording, sizePattern, type Wording, wordingOfSize } from "./part-wording";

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

const isSame = (listed: number, own: number | undefined): boolean => Math.abs(listed - (own ?? NaN)) < SAME_LENGTH;

function hasWords(listed: Wording, own: readonly string[]): boolean {
  const { words } = listed;
  return (
    own.every((word) => words.includes(word)) && words.every((word) => own.includes(word) || USUAL_MATERIAL.has(word))
  );
}

/** A store's own number may be the same as the maker's by chance. */
function withDescriptionChecked(listing: Listing, { name, size }: Sized): Listing {
  const { description, row } = listing;
  const figures = figuresIn(description);
  const { words } = readWording(description);
  const isOfKind = readWording(name).words.some((word) => words.includes(word));
  if (
    words.length === 0 ||
    figures.includes(figuresIn(size)[0] ?? "") ||
    (isOfKind && !/\b[a-z]{1,2}-?\d{3}/i.test(description))
  )
    return listing;
  return {
    ...listing,
    doubts: [
      ...listing.doubts,
      `In prices, row ${row} has the item number of ${name}, but says ${quote(description)}. Correct one of them.`,
    ],
  };
}

type Sized = Part & { readonly size: string };

/** Finds a part in one price list. */
export class PartListings {
  private readonly known = new Map<string, Match>();

  private readonly ofSize = remember((size: string): (readonly [Listing, Wording])[] => {
    const pattern = sizePattern(size);
    const [figure] = figuresIn(size);
    return (figure ? this.prices.mentioning(figure) : []).flatMap((listing) => {
      const wording = listing.role === "designation" ? undefined : wordingOfSize(listing.name, pattern);
      return wording ? [[listing, wording] as const] : [];
    });
  });

  constructor(private readonly prices: PriceList) {}

  /** `usualElement` is the element that a name without one means. */
  find(part: Part, usualElement: string | undefined): Match {
    const key = part.itemNumber ? `${part.name}\n${part.itemNumber}` : part.name;
    let match = this.known.get(key);
    if (!match)
      this.known.set(
        key,
        (match = this.search({ ...part, size: /^[A-Z]+ ?[\d./-]*\dD?/.exec(part.name)?.[0] ?? "" }, usualElement)),
      );
    return match;
  }

  private search(part: Sized, usualElement: string | undefined): Match {
    const exact = [this.numbered(part), this.prices.named(part.name)].find(({ length }) => length > 0);
    if (exact) return { listings: exact, isExact: true };
    for (const listings of this.looser(part, usualElement))
      if (listings.length > 0) return { listings, isExact: false };
    return NO_MATCH;
  }

  /** Lovejoy's item numbers go with and without its UPC prefix. */
  private itemNumbers({ itemNumber }: Part): string[] {
    if (!itemNumber) return [];
    return [
      itemNumber,
      itemNumber.startsWith(UPC_PREFIX) ? itemNumber.slice(UPC_PREFIX.length) : UPC_PREFIX + itemNumber,
    ];
  }

  private numbered(part: Sized): Listing[] {
    const listings = this.itemNumbers(part)
      .map((number) => this.prices.named(number))
      .find(({ length }) => length > 0);
    return listings?.map((listing) => withDescriptionChecked(listing, part)) ?? [];
  }

  /** From the closest wording to the loosest. A word, a bore or a keyway that is not the part's rules a row out. */
  private *looser(part: Sized, usualElement: string | undefined): Generator<readonly Listing[]> {
    const numbers = this.itemNumbers(part);
    const withNumber = numbers.flatMap((number) => this.prices.mentioning(number));
    yield withNumber
      .filter(({ name }) =>
        this.isNumberOf(part, name.replace(new RegExp(`(${UPC_PREFIX})?\\W?(${numbers.join("|")})`), " ")),
      )
      .map((listing) => withDescriptionChecked(listing, part));

    const pattern = sizePattern(part.size);
    const worded = (test: (wording: Wording) => boolean): Listing[] =>
      this.ofSize(part.size).flatMap(([listing, wording]) => (test(wording) ? listing : []));
    const pieces = part.name.split(", ");
    const whole = wordingOfSize(part.name, pattern);
    for (let length = pieces.length; length > 0; length--) {
      const name = pieces.slice(0, length).join(", ");
      yield this.prices.named(name);
      const own = wordingOfSize(name, pattern);
      if (!own) continue;
      yield worded(
        (listed) =>
          hasWords(listed, own.words) &&
          (listed.bore === undefined ? own.bore === undefined : isSame(listed.bore, own.bore)) &&
          (listed.keyWidth === undefined || isSame(listed.keyWidth, whole?.keyWidth)),
      );
    }
    const usual = readWording(usualElement ?? "").words;
    if (whole?.words.includes("element") && usual.length > 0 && usual.every((word) => whole.words.includes(word)))
      yield worded((listed) => hasWords(listed, ["element"]));
  }

  /** Whether what stands beside an item number is a maker's prefix, or words of the part's own name. */
  private isNumberOf({ name, size }: Sized, rest: string): boolean {
    const pattern = sizePattern(size);
    const own = wordingOfSize(name, pattern)?.words ?? [];
    const { words } = wordingOfSize(rest, pattern) ?? readWording(rest);
    return words.every((word) => own.includes(word) || /^(lov|lj|item|no|pn|p|n|upc)$/.test(word));
  }
}
