import type { Document, Sheet } from "../model";
import { FONT } from "../text-height";
import { additions } from "./additions";
import { cellsOf } from "./cells";
import { type Sheet as LibrarySheet, writeXlsxFile } from "./library";

/** A file gives widths in digits of its font: 7 pixels, at 0.75 points each. */
const POINTS_PER_DIGIT = 5.25;

function librarySheet(sheet: Sheet): LibrarySheet<Blob> {
  const { name, formats = [], setup } = sheet;
  const widths: (number | undefined)[] = [];
  for (const { column, columns, style } of formats) {
    for (let index = column; style.columnWidth && index < column + columns; index++) widths[index] = style.columnWidth;
  }
  const conditionalFormatting = formats.flatMap(({ row, column, rows, columns, style }) =>
    Object.entries(style.highlights ?? {}).map(([value, { color, fill }]) => ({
      cellRange: { from: { row: row + 1, column: column + 1 }, to: { row: row + rows, column: column + columns } },
      condition: { operator: "=" as const, value },
      style: { textColor: color, backgroundColor: fill },
    })),
  );
  return {
    sheet: name,
    data: cellsOf(sheet, widths),
    columns: Array.from(widths, (width) => ({ width: width && width / POINTS_PER_DIGIT })),
    showGridLines: !setup,
    stickyRowsCount: setup?.hasHeaderRow ? 1 : 0,
    ...(conditionalFormatting.length > 0 && { conditionalFormatting }),
  };
}

/** A document as an .xlsx file. */
export function xlsxFile(document: Document): Promise<Blob> {
  return writeXlsxFile(document.sheets.map(librarySheet), { ...FONT, features: [additions(document)] }).toBlob();
}
