import Papa from "papaparse";
import type { Grid } from "../core/reading/quantities/cells";
import { toExcelDigits } from "../core/base/units";
import { type Cell, FileError, LIMITS, type Sheet, tooManyCells } from "./sheet";

const DELIMITERS = [",", ";", "\t", "|"];
const DECLARED_DELIMITER = /^"?sep=(.)"?(?=\n)/i;

const MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";
/** Text that a spreadsheet would run as a formula, or turn into a number, a date, a time, a truth value or an error. */
const CONVERTIBLE = new RegExp(
  `^\\s*([=+\\-@#＝＋－＠]|(?=.*\\d)(\\de(?=[-+]?\\d)|[\\d\\s.,:/%()$€£+-]|${MONTH})+([ap]m?)?$|(true|false)$)|^[\\t\\r]`,
  "i",
);
/** These come back from a number unchanged. */
const WHOLE_NUMBER = /^[1-9]\d{0,10}$/;

/** Takes off the apostrophe or the ="…" that keeps a cell as text. */
function unguard(field: string): string {
  if (field.startsWith("'") && CONVERTIBLE.test(field.slice(1))) return field.slice(1);
  return field.startsWith('="') ? (/^="([^"]*)"$/.exec(field)?.[1] ?? field) : field;
}

function parse(text: string, delimiter: string, file: string, most: number): Cell[][] {
  const rows: Cell[][] = [];
  let [filled, cells] = [0, 0];
  // Papa takes a quote for an opening one only straight after the delimiter.
  const padding = new RegExp(`(^|[${delimiter}]) +(?="[^"\\n]*" *($|[${delimiter}]))`, "gm");
  Papa.parse<string[]>(text.replace(padding, "$1"), {
    delimiter,
    newline: "\n",
    fastMode: false,
    step({ data, errors }, parser) {
      if (errors.length > 0 && most === Infinity)
        throw new FileError(
          `${file} row ${rows.length + 1}: a quotation mark is not closed. Mend it, or save the file again.`,
        );
      const isFilled = data.some((field) => field.trim() !== "");
      cells += isFilled ? data.length : 0;
      if (rows.push(isFilled ? data.map(unguard) : []) > LIMITS.rows + 1 || cells > LIMITS.cells)
        throw tooManyCells(file);
      if (isFilled && ++filled >= most) parser.abort();
    },
  });
  return rows;
}

/** The text split at each delimiter that it may have. */
export function csvSheets(source: string, file: string): Sheet[] {
  const lines = source.replace(/\r\n?/g, "\n").replace(/\cZ\s*$/, "");
  const declared = DECLARED_DELIMITER.exec(lines)?.[1];
  const text = lines.replace(DECLARED_DELIMITER, "");
  return (declared && DELIMITERS.includes(declared) ? [declared] : DELIMITERS).map((delimiter) => ({
    name: file,
    delimiter,
    isHidden: false,
    rows: (most = Infinity) => parse(text, delimiter, file, most),
  }));
}

/** An apostrophe goes before text that a spreadsheet would change. With semicolons, numbers take a decimal comma. */
export function csvText(grid: Grid, delimiter: "," | ";", newline: string): string {
  const field = (cell: string | number): string => {
    if (typeof cell === "string") return CONVERTIBLE.test(cell) && !WHOLE_NUMBER.test(cell) ? `'${cell}` : cell;
    const digits = String(toExcelDigits(cell));
    return delimiter === ";" ? digits.replace(".", ",") : digits;
  };
  const rows = grid.map((row) => row.map(field));
  // Quoted at either delimiter, so that no text starts a new cell in a spreadsheet that expects the other.
  return (
    Papa.unparse(rows, {
      delimiter,
      newline,
      quotes: (text: string) => /[;\t]/.test(text) || (/,/.test(text) && !/^[\d,]+$/.test(text)),
    }) + newline
  );
}
