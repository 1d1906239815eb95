import type { Content, Sheet, Style } from "../model";
import { shownText, textHeight } from "../text-height";
import type { CellObject } from "./library";

const MOST_CHARACTERS = 32_767;
/** Older Excel shows longer text as ### in the Text format. */
const MAX_TEXT_FORMAT = 255;

/** Text that looks like the file's own spelling of a character, _x0041_, and the characters that XML cannot hold. */
const TO_SPELL_OUT = /_(?=x[\da-f]{4}_)|[^\P{Cc}\t\n]|[\ufffd-\uffff]/giu;

const spelledOut = (character: string): string => `_x${character.charCodeAt(0).toString(16).padStart(4, "0")}_`;

export function fileText(text: string): string {
  return text.slice(0, MOST_CHARACTERS).replace(TO_SPELL_OUT, spelledOut);
}

/** The style of each cell, from all that lie over it. */
function stylesOf({ contents, formats = [] }: Sheet): Style[][] {
  const styles = contents.map((row) => row.map((): Style => ({})));
  for (const { row, column, rows, columns, style } of formats) {
    for (let down = row; down < row + rows; down++) {
      const line = (styles[down] ??= []);
      for (let across = column; across < column + columns; across++) Object.assign((line[across] ??= {}), style);
    }
  }
  return styles;
}

function valueOf(content: Content, format: string | undefined): CellObject {
  if (content === "") return format ? { type: Number, format } : {};
  if (typeof content === "object") return { type: "Formula", value: content.formula.slice(1), format };
  if (typeof content === "number") return { type: Number, value: content, format };
  if (typeof content === "boolean") return { type: Boolean, value: content };
  // The library indexes its strings in a plain object, where it would take "constructor" for a known one.
  const value = content in {} ? spelledOut(content) + content.slice(1) : fileText(content);
  // The Text format keeps a tag as it is when someone edits the cell. A cell that awaits a number must not have it.
  return { type: String, value, format: !format && content.length <= MAX_TEXT_FORMAT ? "@" : undefined };
}

/** Not every spreadsheet fits a row to its text as it opens a file. */
function heightOf(content: Content, style: Style, width: number | undefined): number | undefined {
  return style.rowHeight ?? (width && textHeight(style.wrap ? shownText(content) : "", width, style));
}

function cellOf(content: Content, style: Style, width: number | undefined): CellObject {
  const cell = valueOf(content, style.numberFormat);
  if (style.bold) cell.fontWeight = "bold";
  if (style.italic) cell.fontStyle = "italic";
  if (style.rule) Object.assign(cell, { bottomBorderStyle: "thin", bottomBorderColor: style.rule });
  return Object.assign(cell, {
    fontSize: style.fontSize,
    textColor: style.color,
    backgroundColor: style.fill,
    wrap: style.wrap,
    align: style.align?.toLowerCase(),
    alignVertical: "top",
    indent: style.indent,
    height: heightOf(content, style, width),
  });
}

/** A sheet's cells as the library takes them. */
export function cellsOf(sheet: Sheet, widths: readonly (number | undefined)[]): (CellObject | null)[][] {
  const cells = Array.from(stylesOf(sheet), (line = [], row) =>
    Array.from(line, (style = {}, column): CellObject | null =>
      cellOf(sheet.contents[row]?.[column] ?? "", style, widths[column]),
    ),
  );
  for (const { row, column, rows, columns, style } of sheet.formats ?? []) {
    if (!style.merge) continue;
    for (const line of cells.slice(row, row + rows)) {
      line[column] = { ...line[column], columnSpan: columns };
      line.fill(null, column + 1, column + columns);
    }
  }
  return cells;
}
