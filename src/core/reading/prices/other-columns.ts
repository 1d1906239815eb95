import { attempt, CouplingError, quote } from "../../base/errors";
import { doubtsPrice, namesPartOnly } from "../descriptions/remark-topics";
import { MAX_TEXT_LENGTH, scalar } from "../quantities/cells";
import { type HeadedColumn, labelOf, type PassedColumn, type Row } from "../tables/headed-range";
import { readAmount } from "./amounts";
import { type Currency, currencyNamed, takeCurrencies } from "./currencies";
import type { PriceColumn } from "./price-columns";
import { speaksOfAdjustment, speaksOfMany } from "./terms";

/** What a column that is not used holds, as far as a total is concerned. */
type Holding = "harmless" | "price" | "adjustment" | "quantity" | "extension" | "unknown";

const anyOf = (words: string): RegExp => new RegExp(`(^|[^a-z])(${words.replaceAll(" ", "|")})s?($|[^a-z])`, "i");

/** The first that fits a heading holds. */
// prettier-ignore
const HOLDINGS: readonly (readonly [Holding, RegExp])[] = [
  ["harmless", anyOf("group class category date valid validity updated effective expiry expires old previous last weight wt mass")],
  ["harmless", /(disc(ount)?|tax|vat|price)\W*code|compare|(stock|inventory)\W*value|^(min|max)\W*(level|stock)?$/i],
  ["harmless", /\binc[l.]*\W+(vat|gst|tax)/i],
  ["adjustment", anyOf(`disc discount rebate multiplier markup margin surcharge charge fee freight shipping carriage tax vat gst duty exchange fx`)],
  ["extension", anyOf("total ext extended amount value")],
  ["price", anyOf("price cost msrp rrp net list sell rate each")],
  ["unknown", anyOf("per pack lot multiple factor")],
  ["harmless", anyOf(`stock stk hand avail available published active taxable gram height depth volume hsn plant record availability inventory reorder lead delivery day week wk month warranty code kg lb torque nm speed rpm hp kw bore keyway od length width diameter dia mm hardness shore page line pos position no nr # number id ref reference year rev revision hs tariff ean gtin barcode bin location shelf warehouse account phone supplier vendor maker manufacturer mfr brand po`)],
  ["quantity", anyOf("qty quantity")],
];
const LIST_PRICE = anyOf("list gross msrp rrp retail");
export const NET_PRICE = anyOf("net nett discounted your");
const COST = anyOf("cost purchase buy buying");
const OWN_COST = /^((our|unit|avg|average|std|standard|purchase|buy|buying|cost|price)\W*)+$/i;
const SAYS_UNIT = anyOf("unit each ea");
const PART = anyOf("hub spider element insert sleeve half");
const FIGURE = /^[-+(]?\d[\d\s.,']*\)?\s*%?$/;
const CODED_PACK = /^(cs|pr|[a-z]{2,3} ?\/ ?\d+)$/i;
const NOTHING = /^(0+([.,]0*)?\s*%?|[-–—]+|n\/a|none)$/i;
const FULL_WIDTH = /[！-～]+/g;
const SETTLE = "Say what it is, or ignore it, in the option columns.";

/** Empty for a blank, a zero, a dash or an error. */
export function textAt({ cells }: Row, { index }: HeadedColumn): string {
  const cell = cells[index];
  if (typeof cell === "number") return cell && Number.isFinite(cell) ? String(cell) : "";
  const value = attempt(() => scalar(typeof cell === "string" ? cell.slice(0, MAX_TEXT_LENGTH) : cell, ""));
  if (!value || value instanceof CouplingError || NOTHING.test(String(value))) return "";
  return String(value).replace(FULL_WIDTH, (letters) => letters.normalize("NFKC"));
}

/** A list price beside the price paid, or a seller's cost beside the price asked, is no rival to it. */
function isRival(other: string, used: string): boolean {
  if (LIST_PRICE.test(used)) return true;
  return (
    !LIST_PRICE.test(other) && !(COST.test(other) && OWN_COST.test(takeCurrencies(other).rest) && !COST.test(used))
  );
}

function holdingOf({ heading, index }: HeadedColumn, price: string, rows: readonly Row[]): Holding {
  const holding = HOLDINGS.find(([, pattern]) => pattern.test(heading))?.[0];
  if (holding === "price" && !isRival(heading, price)) return "harmless";
  if (holding === "quantity" && SAYS_UNIT.test(price)) return "harmless";
  const isLineNumber =
    rows.length > 2 && rows.slice(0, 3).every(({ cells }, place) => Number(cells[index]) === place + 1);
  return holding ?? (isLineNumber ? "harmless" : "unknown");
}

/** The columns of one block that are not used, and what their cells leave in doubt. */
export class OtherColumns {
  private readonly held: readonly (readonly [PassedColumn<PriceColumn>, Holding])[];

  constructor(
    readonly columns: readonly PassedColumn<PriceColumn>[],
    private readonly priceHeading: string,
    rows: readonly Row[],
  ) {
    this.held = columns.map((column) => [column, holdingOf(column, priceHeading, rows)]);
  }

  doubtsAbout(row: Row, price: number): string[] {
    return this.held.flatMap(([column, holding]) => {
      const text = textAt(row, column);
      const cause = text && this.causeOf(text, holding, row, price);
      return cause ? `In prices, ${column.heading && "the column "}${labelOf(column)} ${cause}. ${SETTLE}` : [];
    });
  }

  /** A currency that is the whole of a cell is the row's, unless its heading says that it is something else. */
  currenciesIn(row: Row): Currency[] {
    return this.held.flatMap(([column, holding]) => {
      const text = textAt(row, column);
      return (holding !== "harmless" && /^(\p{L}{3}|\p{Lu}{0,2}\p{Sc})$/u.test(text) && currencyNamed(text)) || [];
    });
  }

  private causeOf(text: string, holding: Holding, row: Row, price: number): string | undefined {
    const hasFigure = FIGURE.test(takeCurrencies(text).rest);
    if (holding === "harmless") return undefined;
    if (holding === "adjustment") return /\d/.test(text) ? "is not applied" : undefined;
    if (!hasFigure) {
      const isPack = speaksOfMany(text) || CODED_PACK.test(text);
      const isTerm =
        isPack || speaksOfAdjustment(text) || (takeCurrencies(text).currencies.length > 0 && !currencyNamed(text));
      const isOfPart = (cell: unknown): boolean => PART.test(String(cell)) && !namesPartOnly(String(cell));
      return isTerm || doubtsPrice(text) || (namesPartOnly(text) && !row.cells.some(isOfPart))
        ? `says ${quote(text)}`
        : undefined;
    }
    if (holding === "price")
      return this.figureOf(text) === price ? undefined : `differs from ${quote(this.priceHeading)}`;
    if (holding === "unknown") return "has figures that are not used";
    return this.extendsPrice(row, price) ? undefined : "may mean that a price is not for one piece";
  }

  /** As on an order: the line's quantity times the price is its amount. */
  private extendsPrice(row: Row, price: number): boolean {
    const figure = (test: (column: HeadedColumn, holding: Holding) => boolean): number | undefined => {
      const found = this.held.find(([column, holding]) => test(column, holding));
      return found && this.figureOf(textAt(row, found[0]));
    };
    const quantity = figure(({ heading }) => /^(order )?(qty|quantity)\W*(ordered)?$/i.test(heading));
    const amount = figure((_, holding) => holding === "extension");
    if (amount === undefined) return figure((_, holding) => holding === "quantity") === 1;
    return Math.abs((quantity ?? 1) * price - amount) < 0.01;
  }

  private figureOf(text: string): number | undefined {
    const figure = attempt(() => readAmount(text, undefined));
    return typeof figure === "number" ? figure : undefined;
  }
}
