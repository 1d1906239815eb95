import { attempt, CouplingError } from "../../base/errors";
import type { RatingTable } from "../../model/rating-table";

const MOST_TABLES = 8;
const MOST_CELLS = 1_000_000;

interface Entry<Result> {
  readonly cells: readonly (readonly unknown[])[];
  readonly settings: string;
  readonly result: Result | CouplingError;
}

const sizeOf = (cells: Entry<unknown>["cells"]): number => cells.length * (cells[0]?.length ?? 1);

function isSameRow(kept: readonly unknown[], row: readonly unknown[] = []): boolean {
  if (kept.length !== row.length) return false;
  for (let index = 0; index < kept.length; index++) if (kept[index] !== row[index]) return false;
  return true;
}

/** Excel passes a fresh array on every call, so the last few tables are known by their cells, each of which is compared. */
export function rememberTables<Result>(read: (table: RatingTable) => Result): (table: RatingTable) => Result {
  let recent: Entry<Result>[] = [];
  return (table) => {
    const { cells, units, choices } = table;
    // A file's marks are not in its cells, and it is read once anyway.
    if (cells.marks ?? sizeOf(cells) > MOST_CELLS) return read(table);
    const settings = JSON.stringify([units, choices, cells.length]);
    const isSame = (entry: Entry<Result>): boolean =>
      entry.settings === settings && entry.cells.every((row, index) => isSameRow(row, cells[index]));
    const entry = recent.find(isSame) ?? {
      cells: cells.map((row) => [...row]),
      settings,
      result: attempt(() => read(table)),
    };
    if (entry !== recent[0]) {
      let room = MOST_CELLS;
      const fits = (each: Entry<Result>): boolean => (room -= sizeOf(each.cells)) >= 0;
      recent = [...new Set([entry, ...recent])].slice(0, MOST_TABLES).filter(fits);
    }
    if (entry.result instanceof CouplingError) throw entry.result;
    return entry.result;
  };
}
