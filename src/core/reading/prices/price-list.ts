import { attempt, CouplingError, invalid, quote } from "../../base/errors";
import { isBlank, scalar } from "../quantities/cells";
import { cellOf, type HeadedRange, RangeLayout, type Row } from "../tables/headed-range";
import { readNumber } from "../quantities/read";
import { remember } from "../../base/remember";
import { sentences } from "../../base/text";

const MAX_PRICES = 50_000;

const inAnyCurrency = (...names: string[]): string[] =>
  names.flatMap((name) =>
    ["", "$", "€", "£", "USD", "CAD", "AUD", "EUR", "GBP", "CHF"].map((sign) => `${name} ${sign}`),
  );

// prettier-ignore
const COLUMNS = {
  Price: {
    also: inAnyCurrency("price", "unit price", "price each", "price ea", "price per unit", "price/unit", "price per piece"),
    fallbacks: inAnyCurrency("net price", "sell price", "selling price", "sales price", "list price", "prices", "unit cost", "cost",
      "each", "net", "list"),
    pattern: /^(?!.*\b(total|ext|extended|line|price ?list|date|code|group|breaks?|basis|unit$|old|previous))(?=.*\bprice\b)/is,
    isRequired: true,
  },
  Part: { also: ["part name", "description", "part description", "item description", "name", "product", "material"], mayRepeat: true },
  "Item number": {
    also: ["item", "item no", "item #", "part number", "part no", "part #", "P/N", "SKU", "UPC", "code", "order code", "item code",
      "catalog number", "catalog no", "article number", "article no", "key"],
    pattern: /\b(part|item|cat|catalog|stock)\W*(no\b|number|#)/i,
    mayRepeat: true,
  },
  Designation: { also: ["coupling", "model"], mayRepeat: true },
  Currency: {},
  Per: { also: ["price per", "price unit", "UOM", "U/M", "unit of measure"], mayRepeat: true },
};
type ColumnName = keyof typeof COLUMNS;

export const PRICE_LAYOUT = new RangeLayout<ColumnName>("prices", COLUMNS, MAX_PRICES);

/** What the list says of one name: a price, or why there is none. */
export interface Listing {
  /** The name as the list has it. */
  readonly name: string;
  readonly price?: number | undefined;
  readonly problem?: string;
  readonly row: number;
}

const CURRENCY =
  /^(?:[A-Z]{0,2}\p{Sc}|[A-Z]{3}\b|Rs?\b\.?)\s*|\s*(?:\p{Sc}|(?<!\p{L})(?:[A-Z]{3}|usd|eur|gbp|kr\.?))$/gu;
const FOR_ONE = /\s*(\/|per)?\s*(ea|each|pcs?|piece|net)\.?$/i;
/** In a heading, a price or a unit of measure. C and M are the trade's hundred and thousand. */
const NOT_FOR_ONE = /(per|\/)\s*(\d{2}|hundred|thousand|[cm]\b)|\b(doz(en)?|dz|box|pack|pkg?|pair|case)\b/i;
const MANY = /^([cm]$|(?!1([.,]0{1,2})?(\s*\p{L}|$))\d)/iu;
const SCALED = /\b(cents?|pence|thousands|000s?|k(usd|eur))\b|k\p{Sc}|\p{Sc}k/iu;
const CURRENCY_SIGNS: Readonly<Record<string, string>> = { USD: "$", US$: "$", EUR: "€", GBP: "£" };
/** $1,250 is thousands wherever that sign is used; 1.250 € is so only in some countries. */
const GROUPED_DOLLARS = /^((?:US)?[$£]\s*[1-9]\d{0,2}),(\d{3})$/;
const GROUPED_EUROS = /^(?=.*(€|EUR))\D*[1-9]\d{0,2}\.\d{3}\D*$/;
/** An item number that a spreadsheet has dressed as an amount: 12,303 or 12303.0. */
const FORMATTED_NUMBER = /^(\d{1,3}([\s.,]\d{3})+|\d+)([.,]0{1,2})?$/;
const WHOLE_COUPLING = /\b(complete|assembly|set)\b|\bcoupling$/i;

/** Ignores case, spacing and punctuation, but keeps 1-3/16 apart from 13/16. */
function priceKey(name: string): string {
  const words = (FORMATTED_NUMBER.test(name) ? name.replace(/[.,]0{1,2}$|\D/g, "") : name)
    .replace(/[¼-¾⅐-⅞]/g, " $&")
    .replace(/["″”]/g, "in")
    .replace(/×/g, "x")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\u2044/g, "/")
    .match(/\p{L}+|[\d./]*\d/gu);
  return (words ?? []).join(" ").replace(/(?<=\D) | (?=\D)|^0+(?=\d+$)/g, "");
}

/** The user's prices, by item number, part or designation. */
export class PriceList {
  readonly find = remember((name: string): Listing | undefined => this.byKey.get(priceKey(name)));
  private readonly byKey = new Map<string, Listing>();

  /** `note` tells what was assumed in reading the list. */
  constructor(
    readonly listings: readonly Listing[],
    readonly note = "",
  ) {
    for (const listing of listings) {
      const key = priceKey(listing.name);
      this.byKey.set(key, reconcile(this.byKey.get(key), listing));
    }
  }
}

/** One listing for a name that stands in the list twice. Two prices make none. */
export function reconcile(first: Listing | undefined, second: Listing): Listing {
  if (!first) return second;
  if (first.price === second.price || first.problem) return first;
  if (second.problem) return second;
  const problem = `Rows ${first.row} and ${second.row} of prices differ on ${quote(first.name)}. Remove one.`;
  return { ...first, price: undefined, problem };
}

function readPrice(table: HeadedRange<ColumnName>, row: Row, currencies: Set<string>): number {
  const addCurrency = (text: string): string => {
    const sign = text.trim().toUpperCase();
    currencies.add(CURRENCY_SIGNS[sign] ?? sign);
    return "";
  };
  const written = table.cell(row, "Price");
  const pers = table.columns.flatMap((column) => (column.name === "Per" && cellOf(row, column)) || []).map(String);
  const many = pers.find((per) => MANY.test(per)) ?? [...pers, String(written)].find((text) => NOT_FOR_ONE.test(text));
  if (many) throw invalid(`The price is not for one piece: ${quote(many)}. Give the price for one.`);
  const cell = typeof written === "string" ? written.replace(FOR_ONE, "") || written : written;
  const isAmount = typeof cell === "string" && /\d/.test(cell);
  if (isAmount && GROUPED_EUROS.test(cell))
    throw invalid(`Price ${quote(cell)} may or may not be thousands. Write it with two decimals.`);
  const amount = isAmount && cell.replace(GROUPED_DOLLARS, "$1$2").replace(CURRENCY, addCurrency);
  const price = readNumber(amount === false ? cell : amount.replace(/[.,]-$/, ""), "Price");
  // Excel passes an empty cell as 0, so 0 is never taken as free of charge.
  if (!price) throw invalid("Price is empty or 0.");
  if (price < 0) throw invalid("Price is negative.");
  const currency = table.cell(row, "Currency");
  if (currency) addCurrency(String(currency));
  return price;
}

function namesIn(table: HeadedRange<ColumnName>, row: Row): string[] {
  const texts = (wanted: ColumnName): string[] =>
    table.columns.flatMap(({ name, index }) => {
      const value = name === wanted && attempt(() => scalar(row.cells[index], name));
      return value && !(value instanceof CouplingError) ? [String(value)] : [];
    });
  const parts = texts("Part");
  // Beside "hub" or "spider", a designation tells whose part it is, and the price is not the whole coupling's.
  const ofPart = parts.filter((part) => !WHOLE_COUPLING.test(part));
  const designations = texts("Designation").flatMap((designation) =>
    ofPart.length > 0 && !ofPart.includes(designation) ? ofPart.map((part) => `${designation} ${part}`) : [designation],
  );
  return [...texts("Item number"), ...parts, ...designations];
}

export function readPriceTable(range: readonly unknown[][]): HeadedRange<ColumnName> {
  const first = range.find((cells) => !cells.every(isBlank));
  const isBare = first?.length === 2 && /^\P{L}*\d\P{L}*$/u.test(String(first[1])) && !PRICE_LAYOUT.hasHeader(range);
  return isBare ? PRICE_LAYOUT.readUnheaded(range, ["Part", "Price"]) : PRICE_LAYOUT.read(range);
}

/** A range with a header row, or two bare columns of names and prices. Undefined for an empty argument. */
export function readPrices(range: unknown): PriceList | undefined {
  const rows: readonly unknown[][] = Array.isArray(range) && Array.isArray(range[0]) ? range : [[range]];
  if (rows.every((cells) => cells.every(isBlank))) return undefined;
  const table = readPriceTable(rows);
  const heading = table.column("Price")?.heading ?? "";
  if (SCALED.test(heading))
    throw invalid(`prices: the column ${quote(heading)} is scaled. Give prices in whole units of the currency.`);
  if (NOT_FOR_ONE.test(heading))
    throw invalid(`prices: the column ${quote(heading)} is not for one piece. Give prices for one.`);
  const currencies = new Set<string>();
  const listings = table.rows.flatMap((row) => {
    const price = attempt(() => table.inRow(row, () => readPrice(table, row, currencies)));
    const outcome = price instanceof CouplingError ? { problem: price.message } : { price };
    return namesIn(table, row).map((name) => ({ name, row: row.number, ...outcome }));
  });
  if (currencies.size > 1) {
    const [first, second] = [...currencies].map(quote);
    throw invalid(`prices are in both ${first} and ${second}. Give them all in one currency.`);
  }
  const hadChoice = table.passedOver.some(({ name }) => name === "Price");
  const discount = table.unknownColumns.find((column) => /disc(\b|ount)|multiplier/i.test(column.heading));
  const source = hadChoice ? `Prices are from the column ${quote(heading)}.` : "";
  return new PriceList(
    listings,
    sentences(source, discount ? `The column ${quote(discount.heading)} is not applied.` : ""),
  );
}
