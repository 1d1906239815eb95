import { attempt, CouplingError, invalid, quote } from "../../base/errors";
import { asRows, isBlank, scalar } from "../quantities/cells";
import { currenciesOf, readAmount } from "./amounts";
import { priceKey } from "./price-list";

const MAX_PRICES = 5000;

/** The price of one piece, by the `priceKey` of a part's name. */
export type AddedPrices = ReadonlyMap<string, number>;

function readPrice(cell: unknown, name: string, part: string): number {
  const remedy = "Give the price for one as a plain number, in the price list's currency.";
  const price = attempt(() => readAmount(cell, undefined));
  if (price instanceof CouplingError) throw invalid(name, `: the price of ${quote(part)} ${price.cause}`, remedy);
  if (currenciesOf(cell).length > 0) throw invalid(name, `: the price of ${quote(part)} names a currency.`, remedy);
  return price;
}

/** Reads the option `addedPrices`: a two-column range of parts, as a quote names them, and their prices. */
export function readAddedPrices(range: unknown, name: string): AddedPrices | undefined {
  const filled = asRows(range).filter((cells) => !cells.every(isBlank));
  if (filled.length > MAX_PRICES) throw invalid(name, `has over ${MAX_PRICES} rows.`, "Put them in the price list.");
  const prices = new Map<string, number>();
  for (const [part, cell, ...others] of filled) {
    if (isBlank(part) || cell === undefined || !others.every(isBlank))
      throw invalid(name, "needs a range of two columns.", "Put each part in the first, and its price in the second.");
    // The name of a whole coupling with its parts may be longer than other text is allowed to be.
    const text = typeof part === "string" ? part : String(scalar(part, name));
    if (isBlank(cell) || /^(unit )?price$/i.test(String(cell).trim())) continue;
    const [key, price] = [priceKey(text), readPrice(cell, name, text)];
    if ((prices.get(key) ?? price) !== price)
      throw invalid(name, `: ${quote(text)} is given twice, with different prices.`, "Remove one.");
    prices.set(key, price);
  }
  return prices.size > 0 ? prices : undefined;
}
