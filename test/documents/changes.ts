import type { Content, Sheet } from "../../src/documents/model";

/** A sheet as a user leaves it after typing in some cells: its formulas are yet to be calculated. */
export function typedIn(sheet: Sheet, entries: readonly [{ row: number; column: number }, Content][]): Sheet {
  const contents = sheet.contents.map((row) =>
    row.map((cell): Content => (typeof cell === "object" ? { formula: cell.formula } : cell)),
  );
  for (const [{ row, column }, content] of entries) contents[row][column] = content;
  return { ...sheet, contents };
}

/** What a reader that does not calculate would show. */
export function savedValues({ contents }: Sheet) {
  return contents.map((row) => row.map((cell) => (typeof cell === "object" ? cell.result : cell)));
}

/** The cells whose calculated value is not their saved one. */
export function staleCells(sheet: Sheet, calculated: unknown[][]) {
  const isSame = (saved: unknown, fresh: unknown) =>
    typeof saved === "number" ? Math.abs(saved - Number(fresh)) <= 1e-8 * Math.abs(saved) : saved === fresh;
  return savedValues(sheet).flatMap((line, row) =>
    line.flatMap((saved, column) => {
      const fresh = calculated[row]?.[column] ?? "";
      return isSame(saved, fresh) ? [] : { row, column, saved, fresh };
    }),
  );
}
