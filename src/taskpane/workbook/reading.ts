import { groupBy } from "../../core/base/lists";
import { areaAt, cellCount, formatAddress, halves, mapArea, offset, placeKey } from "./address";
import { batches } from "./batches";
import { EMPTY, isFilled } from "./cells";
import { WorkbookError } from "./errors";
import type { Area, Cell, Place, Workbook } from "./workbook";

/** Keeps a response of ordinary cells well under the 5 MB of Excel on the web. */
export const CELLS_PER_READ = 10_000;
/** A request costs Excel about as much for each range as for this many cells. */
const CELLS_PER_RANGE = 10;
const MAX_RANGE_CELLS = 200_000;

/** Cells as they were when read. A cell that was not read is empty. */
export class Snapshot {
  private readonly cells = new Map<string, Cell>();

  add(corner: Place, cells: readonly (readonly Cell[])[]): void {
    cells.forEach((line, row) =>
      line.forEach((cell, column) => {
        if (isFilled(cell)) this.cells.set(placeKey(offset(corner, row, column)), cell);
      }),
    );
  }

  at(place: Place): Cell {
    return this.cells.get(placeKey(place)) ?? EMPTY;
  }

  grid(area: Area): Cell[][] {
    return mapArea(area, (place) => this.at(place));
  }
}

/** Joins areas that lie one under the other, so that a column of cells is one range. */
export function stackAreas(areas: readonly Area[]): Area[] {
  const stacked: Area[] = [];
  for (const group of groupBy(areas, ({ sheet, column, columns }) => `${column},${columns},${sheet}`).values()) {
    let last: Area | undefined;
    for (const area of group.sort((first, second) => first.row - second.row)) {
      if (last && area.row <= last.row + last.rows) {
        last = areaAt(last, Math.max(last.rows, area.row + area.rows - last.row), last.columns);
        stacked.pop();
      } else last = area;
      stacked.push(last);
    }
  }
  return stacked;
}

function pieces(area: Area, limit: number): Area[] {
  return cellCount(area) <= limit ? [area] : halves(area).flatMap((half) => pieces(half, limit));
}

export async function readAreas(
  workbook: Workbook,
  areas: readonly Area[],
  cellsPerRead: number = CELLS_PER_READ,
): Promise<Snapshot> {
  const snapshot = new Snapshot();
  const all = stackAreas(areas).flatMap((area) => pieces(area, cellsPerRead));
  for (const batch of batches(all, cellsPerRead, (area) => cellCount(area) + CELLS_PER_RANGE)) {
    const grids = await workbook.read(batch);
    batch.forEach((area, index) => snapshot.add(area, grids[index] ?? []));
  }
  return snapshot;
}

export async function readSpills(workbook: Workbook, places: readonly Place[]): Promise<(Area | null)[]> {
  const spills: (Area | null)[] = [];
  for (const batch of batches(places, CELLS_PER_READ / CELLS_PER_RANGE)) spills.push(...(await workbook.spills(batch)));
  return spills;
}

/** The cells of a range that the user picked. A large one, such as whole columns, ends where its content does. */
export async function readRange(workbook: Workbook, area: Area): Promise<Cell[][]> {
  let wanted = area;
  if (cellCount(area) > CELLS_PER_READ) {
    const used = (await workbook.usedPart(area)) ?? areaAt(area);
    wanted = areaAt(area, used.row + used.rows - area.row, used.column + used.columns - area.column);
  }
  if (cellCount(wanted) > MAX_RANGE_CELLS) {
    throw new WorkbookError(`${formatAddress(area)} has over 200,000 cells in use. Pick a smaller range.`);
  }
  return (await readAreas(workbook, [wanted])).grid(wanted);
}

/** A formula that shows "" and a cell that something spills into are not empty. */
export async function isEmpty(workbook: Workbook, area: Area): Promise<boolean> {
  if (cellCount(area) > CELLS_PER_READ) return (await workbook.usedPart(area)) === null;
  return !(await workbook.read([area])).flat(2).some(isFilled);
}
