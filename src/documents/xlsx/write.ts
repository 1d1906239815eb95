import type { Document, Sheet } from "../model";
import { additions } from "./additions";
import { cellsOf } from "./cells";
import { type Sheet as LibrarySheet, writeXlsxFile } from "./library";

const FONT = { fontFamily: "Arial", fontSize: 10 };
/** A file gives widths in digits of its font: 7 pixels, at 0.75 points each. */
const POINTS_PER_DIGIT = 5.25;

function librarySheet(sheet: Sheet): LibrarySheet<Blob> {
  const { name, formats = [], setup } = sheet;
  const columns: { width: number }[] = [];
  for (const { column, columns: count, style } of formats) {
    for (let index = column; style.columnWidth && index < column + count; index++) {
      columns[index] = { width: style.columnWidth / POINTS_PER_DIGIT };
    }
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
    data: cellsOf(sheet),
    columns: Array.from(columns, (column) => column ?? {}),
    showGridLines: !setup,
    stickyRowsCount: setup?.hasHeaderRow ? 1 : 0,
    ...(conditionalFormatting.length > 0 && { conditionalFormatting }),
  };
}

/** A document as an .xlsx file. */
export function xlsxFile(document: Document): Promise<Blob> {
  return writeXlsxFile(document.sheets.map(librarySheet), { ...FONT, features: [additions(document)] }).toBlob();
}
