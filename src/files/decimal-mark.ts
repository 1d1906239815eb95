import { quote } from "../core/base/errors";
import type { Block, Column } from "../core/reading/tables/headed-range";
import { type Cell, FileError } from "./sheet";

export type DecimalMark = "point" | "comma";

const MARKS = { point: ".", comma: "," };
/** One mark before three digits, as in 1,500: a decimal mark in some countries, and a thousands mark in others. */
const AMBIGUOUS = /^(\D{0,4}?)([1-9]\d{0,2})([.,])(\d{3})(?![\d.,]|[eE][-+]?\d)/;
/** 7.5, 0.375, 1234.567 and 1,234.567 can be read in one way only. */
const DECIMAL = /^\D{0,4}?(?:\d+([.,])(?:\d\d?|\d{4,})|(?:0|\d{4,}|\d+[.,' ]\d{3})([.,])\d{3})(?![\d.,/])/;

/** No shaft is a thousand of any unit across, so its mark is a decimal one. */
const isShaft = (column: string): boolean => column.endsWith(" shaft");

export interface NumberColumns {
  readonly file: string;
  readonly range: Cell[][];
  /** With only the columns that hold numbers. */
  readonly blocks: readonly Pick<Block<string>, "rows" | "columns">[];
  /** Semicolons part the cells, as where the decimal mark is a comma. */
  readonly hasSemicolons: boolean;
}

function* numbersAsText({
  range,
  blocks,
}: NumberColumns): Generator<[text: string, row: number, column: Column<string>]> {
  for (const { rows, columns } of blocks) {
    for (const { number } of rows) {
      for (const column of columns) {
        const cell = range[number - 1]?.[column.index];
        if (typeof cell === "string") yield [cell.trim(), number, column];
      }
    }
  }
}

function evidentMark(table: NumberColumns): string | undefined {
  const marks = new Set<string>();
  for (const [text, , { name }] of numbersAsText(table)) {
    const [number = "", short, long] = DECIMAL.exec(text) ?? [];
    const mark = short ?? long ?? (isShaft(name) ? AMBIGUOUS.exec(text)?.[3] : undefined);
    // A mark that occurs twice groups thousands.
    if (mark && number.indexOf(mark) === number.lastIndexOf(mark)) marks.add(mark);
  }
  return marks.size === 1 ? [...marks][0] : undefined;
}

/**
 * Rewrites each number that has two readings, by the decimal mark that the file's other numbers show, or else that is
 * `stated`. With neither, a file with semicolons is refused, and any other is left to the rules for a single cell.
 */
export function settleDecimalMarks(table: NumberColumns, stated: DecimalMark | undefined, control: string): void {
  const statedMark = stated && MARKS[stated];
  const decimalMark = evidentMark(table) ?? statedMark;
  for (const [text, row, { index, name, heading }] of numbersAsText(table)) {
    const match = AMBIGUOUS.exec(text);
    if (!match) continue;
    const [, before, whole, mark, digits] = match;
    const [decimal, thousands] = [Number(`${whole}.${digits}`), Number(`${whole}${digits}`)];
    // A speed of 1.450 or a price of R$ 1.200 is more often a slip of the mark, whatever the other numbers show.
    const isOdd = mark === decimalMark && (/speed$/i.test(name) || (/price$/i.test(name) && /[^\d.,$£\s]/.test(text)));
    const meant = isShaft(name) ? mark : ((isOdd ? undefined : decimalMark) ?? statedMark);
    if (!meant && (table.hasSemicolons || isOdd)) {
      throw new FileError(
        `${table.file} row ${row}: ${heading} ${quote(text)} could be ${thousands} or ${decimal}. Give ${control} point or ${control} comma.`,
      );
    }
    if (!meant) continue;
    // A fourth decimal leaves no reader in doubt.
    const number = mark === meant ? decimal.toFixed(4) : thousands;
    (table.range[row - 1] as Cell[])[index] = `${before}${number}${text.slice(match[0].length)}`;
  }
}
