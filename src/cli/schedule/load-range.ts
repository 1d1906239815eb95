import { attempt, CouplingError, quote } from "../../core/base/errors";
import { isBlank } from "../../core/reading/quantities/cells";
import { type HeadedRange, MAX_TITLE_ROWS, type RangeLayout } from "../../core/reading/tables/headed-range";
import { listChoices } from "../../core/reading/quantities/suggest";
import { CommandError } from "../command-error";
import { csvSheets } from "./csv";
import { type DecimalMark, settleDecimalMarks } from "./decimal-mark";
import { decodeText } from "./decode";
import { readInput } from "./files";
import type { Cell, ErrorCell, Sheet } from "./sheet";
import { xlsxSheets } from "./xlsx-read";

/** A kind of table that a file may hold. */
export interface TableKind {
  readonly layout: Pick<RangeLayout<string>, "hasHeader">;
  readonly read: (range: Cell[][]) => HeadedRange<string>;
  /** Whether a column's cells are names, whose points and commas are no decimal marks. */
  readonly holdsNames: (column: string) => boolean;
  readonly sheetFlag: string;
}

export interface LoadOptions {
  readonly sheet?: string | undefined;
  readonly encoding?: string | undefined;
  readonly decimal?: DecimalMark | undefined;
}

export interface LoadedRange {
  readonly range: Cell[][];
  readonly hasSemicolons: boolean;
}

const SIGNATURES = { zip: "504b0304", compoundFile: "d0cf11e0" };

const top = (sheet: Sheet): Cell[][] => sheet.rows(MAX_TITLE_ROWS + 1);

/** Where no header is found, the message should be about the likeliest reading. */
function fullest(sheets: readonly Sheet[]): Sheet | undefined {
  const size = (sheet: Sheet): number => {
    const widths = top(sheet).map(({ length }) => length);
    // A wrong delimiter splits some rows, but the right one splits the header too.
    return widths.reduce((sum, width) => sum + (width > 1 ? 1000 + width : 0), 0);
  };
  return sheets.map((sheet) => ({ sheet, size: size(sheet) })).sort((a, b) => b.size - a.size)[0]?.sheet;
}

function chooseSheet(sheets: readonly Sheet[], file: string, kind: TableKind, wanted: string | undefined): Sheet {
  const names = (some: readonly Sheet[]): string => listChoices(some.map(({ name }) => name));
  if (wanted !== undefined) {
    const sheet = sheets.find(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase());
    if (!sheet) throw new CommandError(`${file} has no sheet ${quote(wanted)}. Use ${names(sheets)}.`);
    return sheet;
  }
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  const fitting = visible.filter((sheet) => kind.layout.hasHeader(top(sheet)));
  if (fitting.length > 1)
    throw new CommandError(`${file} has several sheets that could be meant. Give ${kind.sheetFlag} ${names(fitting)}.`);
  const sheet = fitting[0] ?? fullest(visible);
  if (!sheet) throw new CommandError(`${file} has no visible worksheet. Name a hidden one with ${kind.sheetFlag}.`);
  if (visible.length > 1) console.error(`${file}: reading the sheet ${quote(sheet.name)}.`);
  return sheet;
}

/** An unquoted delimiter inside a cell would move every later cell under the wrong heading. */
function checkWidths({ header, rows }: HeadedRange<string>, file: string, delimiter: string): void {
  const width = header.cells.length;
  const long = rows.find(({ cells }) => cells.length > width && !cells.slice(width).every(isBlank));
  if (long) {
    throw new CommandError(
      `${file} row ${long.number} has more cells than the header. Put a cell that contains ${JSON.stringify(delimiter)} in quotation marks, or add the missing heading.`,
    );
  }
}

function checkCalculated({ rows, columns }: HeadedRange<string>, file: string): void {
  for (const { cells, number } of rows) {
    const column = columns.find(({ index }) => (cells[index] as ErrorCell | null | undefined)?.isUncalculated);
    if (column) {
      throw new CommandError(
        `${file} row ${number}: ${column.heading} is a formula that was never calculated. Open the workbook in Excel and save it.`,
      );
    }
  }
}

/** A .csv or .xlsx, told apart by content, as the range that a formula would be given. */
export function loadRange(file: string, kind: TableKind, options: LoadOptions): LoadedRange {
  const bytes = readInput(file);
  const signature = bytes.toString("hex", 0, 4);
  if (signature === SIGNATURES.compoundFile)
    throw new CommandError(`${file} is an old .xls workbook, or has a password. Save it as .xlsx without one.`);
  const isWorkbook = signature === SIGNATURES.zip;
  const sheets = isWorkbook ? xlsxSheets(bytes, file) : csvSheets(decodeText(bytes, file, options.encoding), file);
  const sheet = isWorkbook
    ? chooseSheet(sheets, file, kind, options.sheet)
    : (sheets.find((split) => kind.layout.hasHeader(top(split))) ?? (fullest(sheets) as Sheet));
  // Formulas that were filled down past the end of a list leave rows of zeros.
  const range = sheet.rows().map((cells) => (cells.every((cell) => cell === "0" || isBlank(cell)) ? [] : cells));
  while (range.at(-1)?.length === 0) range.pop();
  const table = attempt(() => kind.read(range));
  if (table instanceof CouplingError) throw new CommandError(`${file}: ${table.message}`);
  if (isWorkbook) checkCalculated(table, file);
  else checkWidths(table, file, sheet.name);
  const hasSemicolons = !isWorkbook && sheet.name === ";";
  const columns = table.columns.filter(({ name }) => !kind.holdsNames(name));
  settleDecimalMarks({ file, rows: table.rows, columns, hasSemicolons }, options.decimal);
  return { range, hasSemicolons };
}
