import { type CellObject, type Range, read, type WorkSheet } from "@e965/xlsx";
import { remember } from "../../core/base/remember";
import { type Cell, LIMITS, type Sheet, tooManyCells } from "./sheet";
import { unlessDamaged, verifiedArchive } from "./xlsx-archive";
import { type NumberFormat, numberFormat } from "./xlsx-formats";

type Formats = (code: string) => NumberFormat;

function valueOf({ t: type, v: value, f: formula, z: code }: CellObject, formats: Formats): Cell {
  if (type === "e") return { type: "Error" };
  // A program that writes formulas without calculating them stores no result.
  if (type === "z") return formula ? { type: "Error", isUncalculated: true } : null;
  if (typeof value !== "number") return value === "" || value === undefined ? null : (value as string | boolean);
  // Here, unlike in a formula's range, 0 is known to have been typed.
  return value === 0 ? "0" : formats(String(code ?? ""))(value);
}

/** A cell that is merged down over several rows holds for each one that has more than a label of its own. */
function fillMerges(rows: Cell[][], merges: readonly Range[]): void {
  const filled = rows.map((cells) => cells.filter((cell) => cell !== null).length);
  for (const { s: start, e: end } of merges) {
    const cell = rows[start.r]?.[start.c] ?? null;
    for (let row = start.r + 1; cell !== null && row <= end.r && row < rows.length; row++) {
      if ((filled[row] ?? 0) > 1) (rows[row] as Cell[])[start.c] = cell;
    }
  }
}

function rowsOf(sheet: WorkSheet, formats: Formats, file: string): Cell[][] {
  const rows: Cell[][] = [];
  let count = 0;
  (sheet["!data"] as CellObject[][]).forEach((objects, row) => {
    const cells: Cell[] = [];
    objects.forEach((object, column) => {
      const cell = valueOf(object, formats);
      if (cell === null) return;
      while (cells.length < column) cells.push(null);
      cells.push(cell);
    });
    if (cells.length === 0) return;
    if (row >= LIMITS.rows || (count += cells.length) > LIMITS.cells) throw tooManyCells(file);
    while (rows.length < row) rows.push([]);
    rows.push(cells);
  });
  fillMerges(rows, sheet["!merges"] ?? []);
  return rows;
}

/** A workbook's worksheets. A formula gives the result that was saved with it. */
export function xlsxSheets(bytes: Buffer, file: string): Sheet[] {
  return unlessDamaged(file, () => {
    const options = { dense: true, sheetStubs: true, cellNF: true, cellText: false, cellHTML: false };
    const { SheetNames, Sheets, Workbook } = read(verifiedArchive(bytes, file), options);
    const formats: Formats = remember((code) => numberFormat(code, Workbook?.WBProps?.date1904 === true));
    return SheetNames.flatMap((name, index) => {
      const sheet = Sheets[name];
      // SheetJS leaves out a sheet that it cannot parse.
      if (!sheet) throw new Error(`The sheet ${name} is unreadable`);
      if (!sheet["!data"]) return [];
      const rows = rowsOf(sheet, formats, file);
      return { name, isHidden: Boolean(Workbook?.Sheets?.[index]?.Hidden), rows: () => rows };
    });
  });
}
