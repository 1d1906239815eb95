import { invalid, quote } from "../../base/errors";
import { scalar } from "../quantities/cells";
import { readNumeral } from "../quantities/numerals";
import { readNumber } from "../quantities/read";
import { type Currency, currencyOfFormat, takeCurrencies } from "./currencies";
import { FOR_ONE, speaksOfMany } from "./terms";

/** Where these are used, a comma groups thousands and a point never does. */
const POINT_CURRENCIES = new Set("USD GBP AUD NZD SGD HKD JPY CNY INR KRW MYR THB PHP".split(" "));

const formatOf = (cell: unknown): string => (cell as { numberFormat?: string } | null)?.numberFormat ?? "";

/** The currencies that a price's text or number format names. */
export function currenciesOf(cell: unknown): Currency[] {
  if (typeof cell === "string") return /\d/.test(cell) ? takeCurrencies(cell.replace(FOR_ONE, "")).currencies : [];
  return [formatOf(cell) ? (currencyOfFormat(formatOf(cell)) ?? []) : []].flat();
}

function readAmountText(text: string, currency: Currency | undefined): number | undefined {
  if (speaksOfMany(text)) throw invalid("Price", `${quote(text)} is not for one piece.`, "Give the price for one.");
  const amount = takeCurrencies(text.replace(FOR_ONE, "")).rest.replace(/[.,/]-$/, "");
  const numeral = readNumeral(amount);
  if (numeral?.isFraction) throw invalid("Price", `${quote(text)} is not one amount.`, "Give the price for one.");
  if (!numeral?.grouping || numeral.rest !== "" || !currency) return readNumber(amount, "Price");
  if (currency.codes.some((code) => POINT_CURRENCIES.has(code)))
    return numeral.grouping.mark === "," ? numeral.grouping.value : numeral.value;
  throw invalid("Price", `${quote(text)} may or may not be thousands.`, "Write it with two decimals.");
}

/** The figure in a price's cell. The list's currency tells what 1,250 is. */
export function readAmount(cell: unknown, currency: Currency | undefined): number {
  const value = scalar(cell, "Price");
  const amount =
    typeof value === "string" && /\d/.test(value) ? readAmountText(value, currency) : readNumber(value, "Price");
  // Excel passes an empty cell as 0, so 0 is never taken as free of charge.
  if (!amount) throw invalid("Price", "is empty or 0.", "Give the price for one.");
  if (amount < 0) throw invalid("Price", "is negative.", "Give the price for one.");
  return amount;
}

/** The share of a price that a discount of 15 %, 15 or 0.15 leaves. */
export function readDiscount(cell: unknown, heading: string): number {
  const value = scalar(cell, "Discount");
  const figure = Math.abs(readNumber(String(value).replace(/\s*%$/, ""), "Discount") ?? 0);
  const isPercent = String(value).endsWith("%") || (figure > 1 && !formatOf(cell));
  const isAmount = currenciesOf(cell).length > 0 || takeCurrencies(heading).currencies.length > 0;
  const share = isPercent ? figure / 100 : figure;
  if (share >= 1 || isAmount)
    throw invalid("Discount", `${quote(value)} is not clearly a percentage.`, "Write it like 15%.");
  return 1 - share;
}

/** Drops the binary noise of a sum or a product of decimals, and nothing of its value. */
export const roundAmount = (amount: number): number => Number(amount.toPrecision(14));
