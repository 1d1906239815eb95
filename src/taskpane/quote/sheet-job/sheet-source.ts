import { areaAt, cellCount, formatAddress, MAX_ROWS, offset, sheetOf } from "../../workbook/address";
import { MESSAGES, WorkbookError } from "../../workbook/errors";
import type { Operand } from "../../workbook/formula-writing";
import { CELLS_PER_READ, isEmpty } from "../../workbook/reading";
import { tableAt } from "../../workbook/table-columns";
import type { Area, CellValue, Marks, Outline, Workbook } from "../../workbook/workbook";
import type { Role, Source } from "../job";
import { findSheet, keyOf, type Picked, regionOf } from "./record";

const MAX_CELLS = 2_000_000;
/** A live formula for a whole sheet takes in this many rows under the last, for drives that are added later. */
const SPARE_ROWS = 100;
const NO_MARKS = "Excel did not say which rows are struck through, hidden or merged. All rows count as they stand.";

export interface SheetSource extends Source {
  readonly area: Area;
  /** How a formula refers to it. */
  readonly operand: Operand;
  /** All that was read, to tell whether it has changed. */
  readonly bands: readonly string[];
}

export type SheetSources = { readonly [Name in Role]?: SheetSource | undefined };

/** One selected cell stands for its table, or else for its sheet. */
export async function pickSelection(workbook: Workbook): Promise<Picked> {
  const [selection, outline] = [await workbook.selection(), await workbook.outline()];
  const found = sheetOf(outline, selection);
  if (!found) throw new WorkbookError(MESSAGES.missing);
  const sheet = keyOf(found);
  if (cellCount(selection) > 1) return { sheet, region: regionOf(selection) };
  const table = tableAt(outline, selection);
  return table ? { sheet, table: table.name } : { sheet };
}

function locate(outline: Outline, picked: Picked): Pick<SheetSource, "name" | "area" | "operand"> {
  const sheet = findSheet(outline, picked.sheet);
  const table = outline.sheets.flatMap(({ tables }) => tables).find(({ name }) => name === picked.table);
  if (table) return { name: table.name, area: table.area, operand: { expression: `${table.name}[#All]` } };
  if (!sheet || picked.table)
    throw new WorkbookError(`"${picked.table ?? picked.sheet.name}" is no longer in the workbook. Choose again.`);
  const { name, used } = sheet;
  // From A1, so that a message's row is the sheet's.
  const [rows, columns] = used ? [used.row + used.rows, used.column + used.columns] : [1, 1];
  const whole = areaAt({ sheet: name, row: 0, column: 0 }, rows, columns);
  if (!picked.region) {
    const spacious = { ...whole, rows: Math.min(rows + SPARE_ROWS, MAX_ROWS) };
    return { name, area: whole, operand: { area: spacious, absolute: true } };
  }
  const area = { ...picked.region, sheet: name };
  const within = (wanted: number, left: number, spare = 0): number => Math.max(1, Math.min(wanted, left + spare));
  const [down, across] = [rows - area.row, columns - area.column];
  const filled = areaAt(area, within(area.rows, down), within(area.columns, across));
  const referred = { ...filled, rows: within(area.rows, down, SPARE_ROWS) };
  return { name: formatAddress(filled), area: filled, operand: { area: referred, absolute: true } };
}

function bandsOf(area: Area): Area[] {
  const height = Math.ceil(CELLS_PER_READ / area.columns);
  return Array.from({ length: Math.ceil(area.rows / height) }, (_, index) =>
    areaAt(offset(area, index * height, 0), Math.min(height, area.rows - index * height), area.columns),
  );
}

function errorWarning(area: Area, rows: readonly (readonly CellValue[])[]): string[] {
  const isError = (value: CellValue): boolean => typeof value === "object";
  const row = rows.findIndex((cells) => cells.some(isError));
  if (row < 0) return [];
  const address = formatAddress(offset(area, row, rows[row]?.findIndex(isError) ?? 0));
  return [`${address} holds an error or a data type. Live formulas give an error while any cell of the range does.`];
}

async function cutShortWarning(workbook: Workbook, area: Area): Promise<string[]> {
  const under = areaAt(offset(area, area.rows, 0), 1, area.columns);
  if (under.row >= MAX_ROWS || (await isEmpty(workbook, under))) return [];
  return [`Row ${under.row + 1}, right under ${formatAddress(area)}, is filled and is not read.`];
}

/** Gives `before` itself where nothing has changed. `onBand` may throw, to end a reading that is out of date. */
export async function readSource(
  workbook: Workbook,
  outline: Outline,
  picked: Picked,
  before: SheetSource | undefined,
  onBand: (done: number, total: number) => void,
): Promise<SheetSource> {
  const located = locate(outline, picked);
  const { area } = located;
  if (cellCount(area) > MAX_CELLS)
    throw new WorkbookError(`${formatAddress(area)} has over 2,000,000 cells. Select just the list, and choose that.`);
  const values: CellValue[][] = [];
  const marksOfBands: (Marks | undefined)[] = [];
  const bands: string[] = [];
  const all = bandsOf(area);
  for (const band of all) {
    const rows = ((await workbook.read([band]))[0] ?? []).map((cells) => cells.map(({ value }) => value));
    const marks = await workbook.marks(band).catch(() => undefined);
    values.push(...rows);
    marksOfBands.push(marks);
    onBand(bands.push(JSON.stringify([rows, marks])), all.length);
  }
  const warnings = [
    ...errorWarning(area, values),
    ...(picked.region ? await cutShortWarning(workbook, area) : []),
    ...(marksOfBands.includes(undefined) ? [NO_MARKS] : []),
  ];
  bands.push(JSON.stringify([located, warnings]));
  if (before?.bands.length === bands.length && bands.every((band, index) => band === before.bands[index]))
    return before;
  const marks = {
    hiddenRows: marksOfBands.flatMap((each) => each?.hiddenRows ?? []),
    struckCells: marksOfBands.flatMap((each) => each?.struckCells ?? []),
    merges: marksOfBands.flatMap((each) => each?.merges ?? []),
  };
  const sheetId = sheetOf(outline, area)?.id;
  return { ...located, sheetId, marks, bands, open: () => ({ range: values, warnings }) };
}
