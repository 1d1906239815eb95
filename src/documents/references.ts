import { columnLetters } from "../core/base/text";
import type { Region } from "./model";

export function region(row: number, column: number, rows = 1, columns = 1): Region {
  return { row, column, rows, columns };
}

/** `B2` or `B2:C9`; with a `pin` of "$", `$B$2`. */
export function reference({ row, column, rows, columns }: Region, pin: "" | "$" = ""): string {
  const corner = (down: number, across: number): string => `${pin}${columnLetters(across)}${pin}${down + 1}`;
  return corner(row, column) + (rows * columns > 1 ? `:${corner(row + rows - 1, column + columns - 1)}` : "");
}

/** `Sheet1!` or `'Pump list'!`. Quotes are needed too where the name could be read as a cell or a truth value. */
export function sheetPrefix(sheet: string): string {
  const isPlain =
    /^[A-Z_]\w*$/i.test(sheet) && !/^(?:[A-Z]{1,3}\d+|(?:R\d*)?(?:C\d*)?|[RC]\d.*|TRUE|FALSE)$/i.test(sheet);
  return isPlain ? `${sheet}!` : `'${sheet.replaceAll("'", "''")}'!`;
}

const MAX_SHEET_NAME = 31;

/** The nearest name to `wanted` that Excel allows and no sheet has. */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  const allowed = wanted.replace(/[\\/?*[\]:\s]+/g, " ");
  // Excel keeps History for itself.
  const reserved = [...taken, "History"].map((name) => name.toLowerCase());
  for (let number = 1; ; number++) {
    const suffix = number === 1 ? "" : ` (${number})`;
    const stem = allowed.slice(0, MAX_SHEET_NAME - suffix.length).replace(/^[' ]+|[' ]+$|[\ud800-\udbff]$/g, "");
    const name = (stem || "Sheet") + suffix;
    if (!reserved.includes(name.toLowerCase())) return name;
  }
}
