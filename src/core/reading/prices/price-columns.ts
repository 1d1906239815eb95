import { isBlank } from "../quantities/cells";
import {
  type ColumnChoice,
  type ColumnRule,
  type HeadedRange,
  isIgnored,
  RangeLayout,
  type ReadOptions,
} from "../tables/headed-range";

const MAX_PRICES = 50_000;

/** Vaguer than any heading with the word price. */
const LAST_RESORT = 1500;

const inAnyCurrency = (...names: string[]): string[] =>
  names.flatMap((name) =>
    ["", "$", "€", "£", "USD", "CAD", "AUD", "EUR", "GBP", "CHF"].map((sign) => `${name} ${sign}`),
  );

// prettier-ignore
const COLUMNS = {
  Price: {
    also: inAnyCurrency("price", "unit price", "price each", "price ea", "price per unit", "price/unit", "price per piece"),
    fallbacks: inAnyCurrency("net price", "your price", "sell price", "selling price", "sales price", "list price", "prices", "unit cost", "cost",
      "each", "net", "list"),
    words: [{ all: ["cost"], never: "total extended line code center centre shipping freight delivery", vagueness: LAST_RESORT },
      { all: ["rate"], may: "unit net", vagueness: LAST_RESORT + 1 }],
    pattern: /^(?!.*\b(total|ext|extended|line|price ?list|date|code|group|breaks?|basis|unit$|old|previous|compare|inc[l.]*\W+(vat|gst|tax)))(?=.*(\b|_)price(\b|_))/is,
    isRequired: true,
    mayRepeat: true,
  },
  Part: {
    also: ["part", "name", "product", "material", "article", "details", "particulars", "title"],
    words: [{ all: ["description"], may: "part item product material article short long stock" },
      { all: ["part item product article", "name"] }, { all: ["short", "text"] }],
    mayRepeat: true,
  },
  "Item number": {
    also: ["item", "P/N", "PN", "MPN", "SKU", "UPC", "code", "key"],
    words: [{ all: ["item part article catalog catalogue cat stock order material product", "number code id"], never: "line" }],
    mayRepeat: true,
  },
  Designation: { also: ["coupling", "model", "size", "coupling size", "model number"], mayRepeat: true },
  Bore: { also: ["bore size", "bore dia", "bore diameter", "finished bore"], kinds: ["length"] },
  Currency: { also: ["cur"], words: [{ all: ["currency curr ccy crcy"], may: "code id key unit iso supplier vendor price order" }], mayRepeat: true },
  Per: {
    also: ["price per", "price unit", "price basis", "U/M", "UM", "sold as",
      "sold by", "sold per"],
    words: [{ all: ["pack package packing packaging pkg box carton case bag"], may: "quantity size unit piece pcs per std standard count number" },
      { all: ["uom unit"], may: "code measure stock sales selling purchase order base issue" }],
    mayRepeat: true,
  },
  "Minimum quantity": {
    also: ["MOQ", "minimum", "break", "price break", "from"],
    words: [{ all: ["minimum break from", "quantity order"], may: "price" }],
  },
  Discount: { words: [{ all: ["discount disc"], may: "% percent rate trade our" }] },
  Multiplier: { also: ["mult", "price factor"] },
} as const satisfies Record<string, ColumnRule>;

export type PriceColumn = keyof typeof COLUMNS;

const LAYOUT = new RangeLayout<PriceColumn>("prices", COLUMNS, MAX_PRICES, { isLenient: true });

/** In the option `columns`, it sets a price list's heading apart from the same one in the equipment list. */
const PREFIX = /^prices\s*:\s*/i;

export const isMarkedForPrices = ({ heading }: ColumnChoice): boolean => PREFIX.test(heading);

/** Whether a line of the option `columns` could be about a price list. */
export const suitsPrices = (choice: ColumnChoice): boolean =>
  isMarkedForPrices(choice) || isIgnored(choice) || LAYOUT.hasColumnFor(choice);

const readOptions = (choices: readonly ColumnChoice[] = []): ReadOptions<PriceColumn> => ({
  choices: choices.map(({ heading, meaning }) => ({ heading: heading.replace(PREFIX, ""), meaning })),
});

export function hasPriceHeader(range: unknown, choices?: readonly ColumnChoice[]): boolean {
  return LAYOUT.hasHeader(range, readOptions(choices));
}

/** A range with a header, or two bare columns of names and prices. */
export function readPriceTable(
  range: readonly unknown[][],
  choices?: readonly ColumnChoice[],
): HeadedRange<PriceColumn> {
  const first = range.find((cells) => !cells.every(isBlank));
  const isAmount = typeof first?.[1] === "object" || /^\P{L}*\d\P{L}*$/u.test(String(first?.[1]));
  return first?.length === 2 && first[1] && isAmount && !hasPriceHeader(range, choices)
    ? LAYOUT.readUnheaded(range, ["Part", "Price"])
    : LAYOUT.read(range, readOptions(choices));
}
