import { isBlank } from "../quantities/cells";

/** Cells merged down one column. Rows count from 1, as a Row's number does, and columns from 0. */
export interface Merge {
  readonly column: number;
  readonly firstRow: number;
  readonly lastRow: number;
}

/** What a file knows of its rows and a formula's range does not. */
export interface SheetMarks {
  readonly struckRows?: ReadonlySet<number>;
  /** By row, the columns of struck cells in a row that is otherwise live. */
  readonly struckCells?: ReadonlyMap<number, readonly number[]>;
  readonly hiddenRows?: ReadonlySet<number>;
  readonly merges?: readonly Merge[];
}

/** A file's cells. A merged cell has its value at the top left and blanks elsewhere, as in a formula's range. */
export type MarkedRange<Cell = unknown> = Cell[][] & { readonly marks?: SheetMarks };

export interface Row {
  /** Counted from 1 at the top of the range, title rows included. */
  readonly number: number;
  readonly cells: readonly unknown[];
  readonly isHidden?: boolean;
  /** The columns whose cells are struck through. Their values are still in `cells`. */
  readonly struckCells?: readonly number[] | undefined;
  /** For each column in which a merged cell holds for this row and others, how many rows share it. */
  readonly sharedBy?: ReadonlyMap<number, number>;
}

const SAMPLE_SIZE = 200;
const NUMBER = /^[\s+±−-]*[.,]?\d[\d\s.,/-]*(e[-+]?\d+)?$/i;

export const textOf = (cell: unknown): string => (typeof cell === "string" ? cell.trim() : "");

/** Dashes and the like rule a line, or stand for "none". */
export const isFilled = (cell: unknown): boolean =>
  !isBlank(cell) && !(typeof cell === "string" && /^[\s\p{Pd}=_.*]+$/u.test(cell));

/** A number other than 0 with no unit, also as text. */
export const isBareNumber = (cell: unknown): boolean =>
  typeof cell === "number" ? cell !== 0 : typeof cell === "string" && cell.length < 40 && NUMBER.test(cell);

function isBlankRow(cells: readonly unknown[]): boolean {
  for (const cell of cells) if (cell !== 0 && cell !== "" && cell !== null && !isBlank(cell)) return false;
  return true;
}

/** The first `most` rows that hold anything. */
export function filledRows(range: unknown, most: number): Row[] {
  const rows: Row[] = [];
  for (let index = 0; Array.isArray(range) && index < range.length && rows.length < most; index++) {
    const cells: unknown = range[index];
    if (Array.isArray(cells) && !isBlankRow(cells)) rows.push({ number: index + 1, cells });
  }
  return rows;
}

/** A column's first filled cells. */
export function sampleOf(rows: readonly Row[], index: number): unknown[] {
  const sample: unknown[] = [];
  for (const { cells } of rows) if (isFilled(cells[index]) && sample.push(cells[index]) === SAMPLE_SIZE) break;
  return sample;
}

/** Marks hidden rows, and gives a merged cell to each of its rows that has more than a label of its own. */
export function withMarks(rows: readonly Row[], marks: SheetMarks, all: readonly Row[]): Row[] {
  const { hiddenRows, struckCells, merges = [] } = marks;
  const marked = new Map(
    rows.map((row) => [row.number, { ...row, cells: [...row.cells], sharedBy: new Map<number, number>() }]),
  );
  const written = new Map(all.map(({ number, cells }) => [number, cells]));
  const last = rows.at(-1)?.number ?? 0;
  for (const { column, firstRow, lastRow } of merges) {
    const cell = written.get(firstRow)?.[column];
    if (isBlank(cell)) continue;
    const span = Array.from({ length: Math.min(lastRow, last) - firstRow + 1 }, (_, offset) => firstRow + offset);
    const sharers = span.filter((number) => number === firstRow || (written.get(number) ?? []).some(isFilled));
    for (const number of sharers) {
      const row = marked.get(number);
      const own = written.get(number)?.filter(isFilled) ?? [];
      if (!row || (own.length === 1 && !/\d/.test(String(own[0])))) continue;
      row.cells[column] = cell;
      if (sharers.length > 1) row.sharedBy.set(column, sharers.length);
    }
  }
  return [...marked.values()].map((row) => ({
    ...row,
    isHidden: hiddenRows?.has(row.number) === true,
    struckCells: struckCells?.get(row.number),
  }));
}
