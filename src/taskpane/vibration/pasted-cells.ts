import { invalid, quote } from "../../core/base/errors";

const SEPARATORS = ["\t", ";", ","];

/**
 * The cells of text that was copied from a sheet, or typed with semicolons or commas. Numbers stay text, so that the
 * core reads their decimal and thousands marks, and refuses one that has two readings.
 */
export function pastedCells(text: string): string[][] {
  const separator = SEPARATORS.find((mark) => text.includes(mark)) ?? "\t";
  const field = new RegExp(`(?:"((?:[^"]|"")*)"|([^${separator}\n]*))(${separator}|\n)`, "g");
  const rows: string[][] = [];
  let row: string[] = [];
  for (const [, quoted, plain = "", end] of `${text}\n`.replace(/\r\n?/g, "\n").matchAll(field)) {
    row.push(quoted?.replaceAll('""', '"') ?? plain);
    if (end === separator) continue;
    rows.push(row);
    row = [];
  }
  return rows;
}

/** A comma between digits is a decimal mark, as in "0,5; 1", unless points or a run such as "1,2,3" make it a separator. */
export function typedOrders(text: string): string[] {
  if (/^\s*[1-9]\d*,\d+\s*$/.test(text))
    throw invalid(
      "orders",
      `${quote(text)} could be one order or two.`,
      "Use a decimal point, or a space between them.",
    );
  return text.split(/\.|,\d+,\d/.test(text) ? /[\s;,]+/ : /,?\s+|;/).filter((order) => order !== "");
}
