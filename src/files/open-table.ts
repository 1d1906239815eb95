import { attempt, CouplingError, quote } from "../core/base/errors";
import { isBlank } from "../core/reading/quantities/cells";
import { type Block, type HeadedRange, type MarkedRange, TOP_ROWS } from "../core/reading/tables/headed-range";
import { listChoices } from "../core/reading/quantities/suggest";
import { csvSheets } from "./csv";
import { type DecimalMark, settleDecimalMarks } from "./decimal-mark";
import { decodeText } from "./decode";
import { type Cell, checkFileSize, type ErrorCell, FileError, type Sheet } from "./sheet";
import { xlsxSheets } from "./xlsx/workbook";

/** A kind of table that a file may hold. */
export interface TableKind {
  readonly hasHeader: (top: Cell[][]) => boolean;
  readonly read: (range: Cell[][]) => HeadedRange<string>;
  /** Whether a column's cells are names, whose points and commas are no decimal marks. */
  readonly holdsNames: (column: string) => boolean;
  /** Whether a number comes with a format that shows a currency or a percentage. */
  readonly keepsFormats?: boolean;
}

export interface OpenOptions {
  readonly sheet?: string | undefined;
  readonly encoding?: string | undefined;
  readonly decimal?: DecimalMark | undefined;
  /** What messages call the places where the user gives those three, such as --sheet. */
  readonly controls: Readonly<Record<"sheet" | "encoding" | "decimal", string>>;
  readonly warn: (message: string) => void;
}

export interface OpenedTable {
  readonly range: MarkedRange<Cell>;
  readonly hasSemicolons: boolean;
}

const SIGNATURES = { zip: [0x50, 0x4b, 0x03, 0x04], compoundFile: [0xd0, 0xcf, 0x11, 0xe0] };

const startsWith = (bytes: Uint8Array, signature: readonly number[]): boolean =>
  signature.every((byte, index) => bytes[index] === byte);

/** The pane opens one file again whenever a column is given another meaning. */
const workbooks = new WeakMap<Uint8Array, Sheet[]>();

const top = (sheet: Sheet): Cell[][] => sheet.rows(TOP_ROWS);

/** Where no header is found, the message should be about the likeliest reading. */
function fullest(sheets: readonly Sheet[]): Sheet | undefined {
  const size = (sheet: Sheet): number => {
    const widths = top(sheet).map(({ length }) => length);
    // A wrong delimiter splits some rows, but the right one splits the header too.
    return widths.reduce((sum, width) => sum + (width > 1 ? 1000 + width : 0), 0);
  };
  return sheets.map((sheet) => ({ sheet, size: size(sheet) })).sort((a, b) => b.size - a.size)[0]?.sheet;
}

function chooseSheet(sheets: readonly Sheet[], file: string, kind: SheetTest, options: OpenOptions): Sheet {
  const { sheet: wanted, controls, warn } = options;
  const names = (some: readonly Sheet[]): string => listChoices(some.map(({ name }) => name));
  if (wanted !== undefined) {
    const sheet = sheets.find(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase());
    if (!sheet) throw new FileError(`${file} has no sheet ${quote(wanted)}. Use ${names(sheets)}.`);
    return sheet;
  }
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  const fitting = visible.filter((sheet) => kind.hasHeader(top(sheet)));
  if (fitting.length > 1)
    throw new FileError(`${file} has several sheets that could be meant. Give ${controls.sheet} ${names(fitting)}.`);
  const sheet = fitting[0] ?? fullest(visible);
  if (!sheet) throw new FileError(`${file} has no visible worksheet. Name a hidden one with ${controls.sheet}.`);
  if (visible.length > 1) warn(`${file}: reading the sheet ${quote(sheet.name)}.`);
  return sheet;
}

/** An unquoted delimiter inside a cell would move every later cell under the wrong heading. */
function checkWidths({ header, rows }: Block<string>, file: string, delimiter: string): void {
  const width = header.cells.length;
  const long = rows.find(({ cells }) => cells.length > width && !cells.slice(width).every(isBlank));
  if (long) {
    throw new FileError(
      `${file} row ${long.number} has more cells than the header. Put a cell that contains ${JSON.stringify(delimiter)} in quotation marks, or add the missing heading.`,
    );
  }
}

function checkCalculated({ rows, columns }: Block<string>, file: string): void {
  for (const { cells, number } of rows) {
    const column = columns.find(({ index }) => (cells[index] as ErrorCell | null | undefined)?.isUncalculated);
    if (column) {
      throw new FileError(
        `${file} row ${number}: ${column.heading} is a formula that was never calculated. Open the workbook in Excel and save it.`,
      );
    }
  }
}

function plainCell(cell: Cell): Cell {
  return typeof cell === "object" && cell?.type === "FormattedNumber" ? cell.basicValue : cell;
}

function rangeOf(sheet: Sheet, keepsFormats = false): MarkedRange<Cell> {
  const rows = sheet.rows().map((cells) => {
    // Formulas that were filled down past the end of a list leave rows of zeros.
    if (cells.every((cell) => cell === "0" || isBlank(cell))) return [];
    return keepsFormats ? [...cells] : cells.map(plainCell);
  });
  while (rows.at(-1)?.length === 0) rows.pop();
  return Object.assign(rows, sheet.marks && { marks: sheet.marks });
}

type SheetTest = Pick<TableKind, "hasHeader">;

function openSheet(bytes: Uint8Array, file: string, kind: SheetTest, options: OpenOptions): Sheet {
  checkFileSize(bytes.length, file);
  if (startsWith(bytes, SIGNATURES.compoundFile))
    throw new FileError(`${file} is an old .xls workbook, or has a password. Save it as .xlsx without one.`);
  if (startsWith(bytes, SIGNATURES.zip))
    return chooseSheet(workbooks.get(bytes) ?? xlsxSheets(bytes, file), file, kind, options);
  const { text, warning } = decodeText(bytes, file, options.encoding, options.controls.encoding);
  if (warning) options.warn(warning);
  const splits = csvSheets(text, file);
  return splits.find((split) => kind.hasHeader(top(split))) ?? (fullest(splits) as Sheet);
}

/** Has `read` parse an .xlsx ahead of its opening, and gives the names of its visible worksheets. Any other file has none. */
export async function loadSheets(bytes: Uint8Array, read: () => Promise<Sheet[]>): Promise<string[]> {
  const sheets = startsWith(bytes, SIGNATURES.zip) ? await read() : [];
  workbooks.set(bytes, sheets);
  return sheets.flatMap(({ name, isHidden }) => (isHidden ? [] : name));
}

/** A .csv or .xlsx, told apart by content, as the range that a formula would be given. `file` names it in messages. */
export function openTable(bytes: Uint8Array, file: string, kind: TableKind, options: OpenOptions): OpenedTable {
  const sheet = openSheet(bytes, file, kind, options);
  if (sheet.warning) options.warn(sheet.warning);
  const range = rangeOf(sheet, kind.keepsFormats);
  const table = attempt(() => kind.read(range));
  if (table instanceof CouplingError) throw new FileError(`${file}: ${table.message}`);
  for (const block of table.blocks) {
    if (sheet.delimiter) checkWidths(block, file, sheet.delimiter);
    else checkCalculated(block, file);
  }
  const hasSemicolons = sheet.delimiter === ";";
  const blocks = table.blocks.map(({ rows, columns }) => ({
    rows,
    columns: columns.filter(({ name }) => !kind.holdsNames(name)),
  }));
  settleDecimalMarks({ file, range, blocks, hasSemicolons }, options.decimal, options.controls.decimal);
  return { range, hasSemicolons };
}

/** A file of names and what they mean, which has two columns and needs no header. */
export function openPairs(bytes: Uint8Array, file: string, options: OpenOptions): Cell[][] {
  const isPair = (cells: Cell[]): boolean => cells.filter((cell) => !isBlank(cell)).length === 2;
  const hasHeader = (rows: Cell[][]): boolean =>
    rows.some(isPair) && rows.every((cells) => isPair(cells) || cells.every(isBlank));
  return rangeOf(openSheet(bytes, file, { hasHeader }, options));
}
