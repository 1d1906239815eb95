import { isBlank } from "../core/reading/quantities/cells";
import type { SheetMarks } from "../core/reading/tables/headed-range";

/** As Excel passes a cell that holds an error. */
export interface ErrorCell {
  readonly type: "Error";
  /** A formula whose result the file does not hold. */
  readonly isUncalculated?: boolean;
}

/** As Excel passes a number with its format. A file gives one only where that shows a currency or a percentage. */
export interface FormattedNumber {
  readonly type: "FormattedNumber";
  readonly basicValue: number;
  readonly numberFormat: string;
}

export type Cell = string | number | boolean | null | ErrorCell | FormattedNumber;

/** One way to see a file as rows of cells: a sheet of a workbook, or a text file split at one delimiter. */
export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  readonly delimiter?: string;
  /** At least the first `most` filled rows. A row may be short. */
  rows(most?: number): Cell[][];
  readonly marks?: SheetMarks;
  /** What the reader must be told of this sheet. */
  readonly warning?: string | undefined;
}

/** A row is struck where its name and most of its cells are: a line number or the remark "deleted" often is not. */
export function isRowStruck(cells: readonly unknown[], struck: readonly number[]): boolean {
  const filled = cells.flatMap((cell, column) => (isBlank(cell) ? [] : column));
  const name = filled.find((column) => typeof cells[column] === "string" && /\p{L}/u.test(cells[column]));
  const startsStruck = [filled[0], name].some((column) => struck.includes(column ?? -1));
  return startsStruck && 2 * struck.length > filled.length;
}

/** A file that cannot be read. Its message names the file, the cause and the remedy. */
export class FileError extends Error {}

export const MEGABYTE = 2 ** 20;
export const LIMITS = { fileBytes: 20 * MEGABYTE, unpackedBytes: 40 * MEGABYTE, rows: 1_048_576, cells: 5_000_000 };

/** For a caller too, before it takes a file into memory. */
export function checkFileSize(bytes: number, file: string): void {
  if (bytes === 0) throw new FileError(`${file} is empty. Save the list in it first.`);
  if (bytes > LIMITS.fileBytes)
    throw new FileError(
      `${file} is over ${LIMITS.fileBytes / MEGABYTE} MB. Save the list alone in a new file, or split it.`,
    );
}

export function tooManyCells(file: string): FileError {
  return new FileError(
    `${file} has over ${LIMITS.cells} cells or ${LIMITS.rows} rows. Save the list alone in a new file.`,
  );
}
