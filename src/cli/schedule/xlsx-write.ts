import { type CellObject, utils, type WorkSheet, write } from "@e965/xlsx";
import type { Grid } from "../../core/reading/quantities/cells";

const COLUMN_WIDTH = { least: 10, most: 60 };
/** Older Excel shows longer text as ### in the Text format. */
const MAX_TEXT_FORMAT = 255;
const NUMBER_FORMATS: readonly (readonly [heading: RegExp, code: string])[] = [
  [/^(Unit price|Amount)$/, "#,##0.00"],
  [/ torque /, "#,##0.0#"],
];

function cellFor(value: string | number, code: string | undefined): CellObject | null {
  if (typeof value === "number") return { t: "n", v: value, ...(code && { z: code }) };
  if (value === "") return null;
  // _x0041_ is how the file spells a character, so text that looks like that must be spelled out in turn.
  const text = value.replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_");
  // The Text format keeps a tag as it is when someone edits the cell.
  return { t: "s", v: text, ...(text.length <= MAX_TEXT_FORMAT && { z: "@" }) };
}

function sheetFor(grid: Grid): WorkSheet {
  const headings = grid[0] ?? [];
  const codes = headings.map((heading) => NUMBER_FORMATS.find(([pattern]) => pattern.test(String(heading)))?.[1]);
  const cells = grid.map((row) => row.map((value, column) => cellFor(value, codes[column])));
  const sheet = utils.aoa_to_sheet(cells, { dense: true });
  sheet["!cols"] = headings.map((_, column) => {
    const longest = grid.reduce(
      (most, { [column]: cell }) => Math.max(most, typeof cell === "string" ? cell.length : 0),
      COLUMN_WIDTH.least,
    );
    return { wch: Math.min(longest + 2, COLUMN_WIDTH.most) };
  });
  return sheet;
}

/** A workbook with a sheet for each table. */
export function xlsxBytes(tables: Readonly<Record<string, Grid>>): Buffer {
  const book = utils.book_new();
  for (const [name, grid] of Object.entries(tables)) utils.book_append_sheet(book, sheetFor(grid), name);
  return write(book, { type: "buffer", bookType: "xlsx", bookSST: true, compression: true });
}
