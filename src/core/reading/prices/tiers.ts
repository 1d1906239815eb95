import { invalid } from "../../base/errors";
import { chosenIndexes } from "../tables/column-choices";
import { type Block, type ColumnChoice, doubledColumn, type HeadedColumn, labelOf } from "../tables/headed-range";
import { type Currency, takeCurrencies } from "./currencies";
import type { PriceColumn } from "./price-columns";
import { qualifiersIn } from "./row-names";
import { FOR_ONE, isScaled, piecesIn, speaksOfMany, takeBreak } from "./terms";

/** A column of prices, with what its heading or the option `columns` says of them. */
export interface Tier extends HeadedColumn {
  /** The least quantity, in a heading such as Price 10-49. */
  readonly from: number | undefined;
  /** How many pieces a price is for. */
  readonly pieces: number;
  readonly isForSet: boolean;
  /** The part, in a heading such as Hub price. */
  readonly subject: string;
  readonly currencies: readonly Currency[];
}

const MULTIPLE = /\((c|m|100+)\)|x ?100|price [cm]$/i;

function checkIsForOne(column: HeadedColumn, words: string): void {
  const cause = `: the column ${labelOf(column)} is`;
  const inWholeUnits = 'Give prices in whole units of the currency, and name it "price each" in the option columns.';
  if (isScaled(words)) throw invalid("prices", `${cause} scaled.`, inWholeUnits);
  if (!speaksOfMany(words) && !MULTIPLE.test(words)) return;
  const remedy = 'Give prices for one, or name it "price (per 100)" or "price each" in the option columns.';
  throw invalid("prices", `${cause} not for one piece.`, remedy);
}

function tierOf(column: HeadedColumn, meaning = ""): Tier {
  const { from, rest } = takeBreak(column.heading);
  const pieces = speaksOfMany(meaning) ? piecesIn(meaning) : undefined;
  const isSettled = pieces !== undefined || FOR_ONE.test(meaning.replace(")", ""));
  if (!isSettled) checkIsForOne(column, rest);
  const chosen = takeCurrencies(meaning).currencies;
  return {
    ...column,
    from: meaning ? undefined : from,
    pieces: pieces ?? 1,
    isForSet: !isSettled && /\b(set|kit)\b/i.test(rest),
    subject: qualifiersIn(rest),
    currencies: chosen.length > 0 ? chosen : takeCurrencies(rest).currencies,
  };
}

function lettersOf({ heading }: HeadedColumn): string {
  return takeBreak(heading)
    .rest.toLowerCase()
    .replace(/qty|quantity|\P{L}/gu, "");
}

/** The columns that a block's prices are from. Several must differ in their part or in their least quantity. */
export function tiersOf(
  { columns, passed }: Block<PriceColumn>,
  choices: ReadonlySet<ColumnChoice>,
): [Tier, ...Tier[]] {
  const used = columns.filter(({ name }) => name === "Price");
  const isBreak = (column: HeadedColumn): boolean =>
    takeBreak(column.heading).from !== undefined &&
    ["", ...used.slice(0, 1).map(lettersOf)].includes(lettersOf(column));
  const [first, second] = used.filter((column) => !isBreak(column));
  const subjects = new Set(used.map(({ heading }) => qualifiersIn(heading)));
  if (first && second && subjects.size < used.length) throw doubledColumn("prices", first, second);

  const headings: (readonly string[])[] = [];
  for (const { index, parts } of [...columns, ...passed]) headings[index] = parts;
  const meaningOf = ({ index }: HeadedColumn): string | undefined =>
    [...choices].find((choice) => chosenIndexes(choice, headings).includes(index))?.meaning;
  const breaks = passed.filter((column) => column.reason !== "ignored" && isBreak(column));
  return [...used, ...breaks].map((column) => tierOf(column, meaningOf(column))) as [Tier, ...Tier[]];
}
