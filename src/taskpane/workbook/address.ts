import { reference, sheetPrefix } from "../../documents/references";
import type { Area, Outline, Place, SheetOutline, Shift } from "./workbook";

export const MAX_ROWS = 1_048_576;
export const MAX_COLUMNS = 16_384;

function columnIndex(letters: string): number {
  return [...letters.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

export function areaAt({ sheet, row, column }: Place, rows: number = 1, columns: number = 1): Area {
  return { sheet, row, column, rows, columns };
}

export function offset({ sheet, row, column }: Place, rows: number, columns: number): Place {
  return { sheet, row: row + rows, column: column + columns };
}

export function cellCount(area: Area): number {
  return area.rows * area.columns;
}

export function sameSheet(first: string, second: string): boolean {
  return first.toLowerCase() === second.toLowerCase();
}

export function sheetOf({ sheets }: Outline, { sheet }: Place): SheetOutline | undefined {
  return sheets.find(({ name }) => sameSheet(name, sheet));
}

export function contains(area: Area, { sheet, row, column }: Place): boolean {
  const inRows = row >= area.row && row < area.row + area.rows;
  return inRows && column >= area.column && column < area.column + area.columns && sameSheet(sheet, area.sheet);
}

export function placeKey({ sheet, row, column }: Place): string {
  return `${row},${column},${sheet.toLowerCase()}`;
}

export function placesIn(area: Area): Place[] {
  return Array.from({ length: cellCount(area) }, (_, index) =>
    offset(area, Math.floor(index / area.columns), index % area.columns),
  );
}

/** A value for each cell of an area, row by row. */
export function mapArea<Value>(area: Area, valueAt: (place: Place) => Value): Value[][] {
  return Array.from({ length: area.rows }, (_, row) =>
    Array.from({ length: area.columns }, (_, column) => valueAt(offset(area, row, column))),
  );
}

/** Splits across the rows, or across the columns of a single row. */
export function halves(area: Area): [Area, Area] {
  if (area.rows > 1) {
    const rows = Math.ceil(area.rows / 2);
    return [areaAt(area, rows, area.columns), areaAt(offset(area, rows, 0), area.rows - rows, area.columns)];
  }
  const columns = Math.ceil(area.columns / 2);
  return [areaAt(area, 1, columns), areaAt(offset(area, 0, columns), 1, area.columns - columns)];
}

export interface AddressStyle {
  /** The sheet that the address is read on, whose name is left out. */
  readonly from?: string;
  readonly absolute?: boolean;
}

export function formatAddress(target: Place | Area, { from, absolute }: AddressStyle = {}): string {
  const prefix = from !== undefined && sameSheet(from, target.sheet) ? "" : sheetPrefix(target.sheet);
  return prefix + reference({ rows: 1, columns: 1, ...target }, absolute ? "$" : "");
}

const ADDRESS = /^(?:'((?:[^'[\]:]|'')+)'!|([^'![\]:#]+)!)?([$A-Z\d]+)(?::([$A-Z\d]+))?$/i;
const CORNER = /^(?:\$?([A-Z]{1,3}))?(?:\$?([1-9]\d*))?$/i;

/** Start and length along one axis; a whole row or column gives neither end. */
function span(first: number | undefined, last: number | undefined, limit: number): [number, number] | undefined {
  if (first === undefined || last === undefined) return first === last ? [0, limit] : undefined;
  return Math.max(first, last) < limit ? [Math.min(first, last), Math.abs(last - first) + 1] : undefined;
}

/** Reads `B2`, `$B$2:C9`, `'Pump list'!B:C` or `3:5`. Without a sheet's name it lies on `sheet`. */
export function parseAddress(text: string, sheet: string): Area | undefined {
  const [, quoted, plain, start, end] = ADDRESS.exec(text.trim()) ?? [];
  const first = CORNER.exec(start ?? "!");
  const last = CORNER.exec(end ?? start ?? "!");
  if (!first || !last || (end === undefined && !(first[1] && first[2]))) return undefined;
  const [top, bottom] = [first[2], last[2]].map((digits) => (digits ? Number(digits) - 1 : undefined));
  const [left, right] = [first[1], last[1]].map((letters) => (letters ? columnIndex(letters) : undefined));
  const down = span(top, bottom, MAX_ROWS);
  const across = span(left, right, MAX_COLUMNS);
  if (!down || !across) return undefined;
  const name = quoted?.replaceAll("''", "'") ?? plain ?? sheet;
  return { sheet: name, row: down[0], column: across[0], rows: down[1], columns: across[1] };
}

/** Where an area is after rows or columns were inserted or deleted; undefined if all of it was deleted. */
export function followShift(area: Area, { sheet, axis, index, count }: Shift): Area | undefined {
  const [size, limit] = axis === "row" ? (["rows", MAX_ROWS] as const) : (["columns", MAX_COLUMNS] as const);
  if (!sameSheet(sheet, area.sheet) || area[size] === limit) return area;
  const [start, end] = [area[axis], area[axis] + area[size]];
  const newStart = start < index ? start : Math.max(index, start + count);
  const newEnd = Math.min(limit, end <= index ? end : Math.max(index, end + count));
  return newEnd > newStart ? { ...area, [axis]: newStart, [size]: newEnd - newStart } : undefined;
}
