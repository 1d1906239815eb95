import { invalid, quote } from "../../base/errors";
import { once } from "../../base/once";
import { remember } from "../../base/remember";
import { sentences } from "../../base/text";
import { isBlank } from "../quantities/cells";
import type { ColumnChoice, Row } from "../tables/headed-range";
import { commonCurrency, type Currency, currencyNamed, takeCurrencies } from "./currencies";
import type { Entry, Listing } from "./listings";
import { PriceBlock } from "./price-block";
import { readPriceTable } from "./price-columns";
import { speaksOfAdjustment, speaksOfMany } from "./terms";

const MOST_NAMED = 20;
/** An item number that a spreadsheet has dressed as an amount: 12,303 or 12303.0. */
const FORMATTED_NUMBER = /^(\d{1,3}([\s.,]\d{3})+|\d+)([.,]0{1,2})?$/;

/** Ignores case, spacing and punctuation, but keeps 1-3/16 apart from 13/16. */
export function priceKey(name: string): string {
  const words = (FORMATTED_NUMBER.test(name) ? name.replace(/[.,]0{1,2}$|\D/g, "") : name)
    .replace(/[¼-¾⅐-⅞]/g, " $&")
    .replace(/["″”]/g, "in")
    .replace(/×/g, "x")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\u2044/g, "/")
    .match(/\p{L}+|[\d./]*\d/gu);
  return (words ?? [])
    .join(" ")
    .replace(/ (?=\D)/g, "")
    .replace(/(\D) |^0+(?=\d+$)/g, "$1");
}

function indexBy(listings: readonly Entry[], keysOf: (name: string) => Iterable<string>): Map<string, Entry[]> {
  const index = new Map<string, Entry[]>();
  for (const listing of listings) {
    for (const key of keysOf(listing.name)) {
      const known = index.get(key);
      if (!known) index.set(key, [listing]);
      else if (known.at(-1) !== listing) known.push(listing);
    }
  }
  return index;
}

/** The runs of digits in a name, without leading zeros. */
export const figuresIn = (name: string): string[] => name.normalize("NFKC").match(/[1-9]\d*/g) ?? [];

const digitsOf = (name: string): string => name.normalize("NFKC").replace(/[^1-9]+/g, "");

/** What holds for a price list as a whole. */
interface Facts {
  /** An ISO 4217 code, or a sign such as $ that several currencies share. */
  readonly currency?: string | undefined;
  /** What was assumed or left out in reading it. */
  readonly note?: string;
  /** Remarks in it that could change any price. */
  readonly doubts?: readonly string[];
  /** The lines of the option `columns` that are about it. */
  readonly choices?: readonly ColumnChoice[] | undefined;
}

/** The user's prices, by item number, part or designation. */
export class PriceList {
  private readonly byFigure = once(() => indexBy(this.listings, figuresIn));
  private readonly byDigits = once(() => indexBy(this.listings, (name) => [digitsOf(name)]));
  /** A key is slow to work out, so only the names with the digits that are asked for get one. */
  private readonly byKey = remember((digits: string) =>
    indexBy(this.byDigits().get(digits) ?? [], (name) => [priceKey(name)]),
  );

  constructor(
    readonly listings: readonly Entry[],
    readonly facts: Facts = {},
  ) {}

  named(name: string): readonly Listing[] {
    return (
      this.byKey(digitsOf(name))
        .get(priceKey(name))
        ?.map(({ read }) => read()) ?? []
    );
  }

  /** The listings with this among the figures in their names. */
  mentioning(figure: string): readonly Entry[] {
    return this.byFigure().get(figure) ?? [];
  }
}

const remarkIn = ({ cells }: Row): string =>
  cells
    .filter((cell) => typeof cell === "string")
    .join(" ")
    .slice(0, 1000)
    .trim();

function oneCurrency(currencies: Iterable<Currency>): Currency | undefined {
  let known: Currency | undefined;
  for (const currency of currencies) {
    const common: Currency | undefined = commonCurrency(known ?? currency, currency);
    if (!common) {
      const cause = `are in both ${quote(known?.written)} and ${quote(currency.written)}.`;
      const remedy =
        "Nothing is converted: keep the rows of one currency, and give the others in it with the option addedPrices. Correct a wrong heading in the option columns.";
      throw invalid("prices", cause, remedy);
    }
    known = common;
  }
  return known;
}

/** A title or a footnote such as "Prices in EUR, per 100" is about every row. */
function readRemarks(rows: readonly Row[]): { currencies: Currency[]; doubts: string[] } {
  const texts = rows.map(remarkIn);
  const isAboutPrices = (text: string): boolean =>
    currencyNamed(text) !== undefined || (/price|currency|\bin\b/i.test(text) && !/\p{Sc} ?\d/u.test(text));
  const doubts = rows.flatMap(({ number }, place) => {
    const text = texts[place] ?? "";
    if (!speaksOfAdjustment(text) && !(speaksOfMany(text) && /price|\bper\b|sold|suppl/i.test(text))) return [];
    return `In prices, row ${number} says ${quote(text)}, which is not applied. Work it into the prices, and leave that row out.`;
  });
  return {
    currencies: texts.filter(isAboutPrices).flatMap((text) => takeCurrencies(text).currencies),
    doubts: doubts.slice(0, MOST_NAMED),
  };
}

/** Undefined for an empty argument. */
export function readPriceList(range: unknown, choices?: readonly ColumnChoice[]): PriceList | undefined {
  const rows: readonly unknown[][] = Array.isArray(range) && Array.isArray(range[0]) ? range : [[range]];
  if (rows.every((cells) => cells.every(isBlank))) return undefined;
  const table = readPriceTable(rows, choices);
  const skipped = (wanted: string): Row[] => table.skipped.filter(({ reason }) => reason === wanted);
  const blocks = table.blocks.map((block) => new PriceBlock(block, table.usedChoices));
  const remarks = readRemarks([...skipped("title"), ...blocks.flatMap((block) => [...block.remarks.keys()])]);
  const currency = oneCurrency([...blocks.flatMap((block) => [...block.currencies()]), ...remarks.currencies]);
  const struck = skipped("struck").map(({ number }) => number);
  const more = struck.length > MOST_NAMED ? ` and ${struck.length - MOST_NAMED} more` : "";
  const note = sentences(
    ...new Set(blocks.map((block) => block.note)),
    struck.length > 0 &&
      `Left out of prices, since it is struck through: row ${struck.slice(0, MOST_NAMED).join(", ")}${more}.`,
  );
  const title = skipped("title").map(remarkIn).at(-1) ?? "";
  const listings = blocks.flatMap((block) => block.listings(currency, title));
  return new PriceList(listings, {
    currency: currency?.name,
    note,
    doubts: remarks.doubts,
    choices,
  });
}

/** The option `prices`. */
export const readPrices = (range: unknown): PriceList | undefined => readPriceList(range);
