import { areaAt, cellCount, halves, offset } from "./address";
import { callsOurs } from "./formula-calls";
import { tokenize } from "../../formulas/tokens";
import { recordSheets } from "./own-sheets";
import { CELLS_PER_READ, readAreas, readSpills } from "./reading";
import type { Area, CellValue, OnProgress, Outline, Place, Workbook } from "./workbook";

export interface FormulaCell {
  readonly place: Place;
  readonly formula: string;
}

export interface OurFormula extends FormulaCell {
  /** The formula's cell with its spill, and their values. */
  readonly area: Area;
  readonly values: readonly (readonly CellValue[])[];
}

export interface Scan {
  readonly outline: Outline;
  /** The formulas that call one of our functions, sheet by sheet and row by row. */
  readonly ours: readonly OurFormula[];
  /** Other formulas that refer to a spill, as `=SUM(A1#)` does. */
  readonly others: readonly FormulaCell[];
}

/** The formula that gives a cell its value: its own, or the one that spills into it. "" where there is none. */
export async function formulaBehind(workbook: Workbook, place: Place): Promise<FormulaCell> {
  const [cell] = (await workbook.read([areaAt(place)])).flat(2);
  if (cell?.formula !== undefined) return { place, formula: cell.formula };
  const parent = await workbook.spillParent(place);
  const [first] = parent ? (await workbook.read([parent])).flat(2) : [];
  return { place: parent ?? place, formula: first?.formula ?? "" };
}

export async function findFormulas(workbook: Workbook, onProgress?: OnProgress): Promise<Scan> {
  const outline = await workbook.outline();
  const records = recordSheets(outline);
  const usedAreas = outline.sheets.flatMap((sheet) => (records.includes(sheet) ? [] : (sheet.used ?? [])));
  const total = usedAreas.reduce((sum, area) => sum + cellCount(area), 0);
  const found: (FormulaCell & { value: CellValue })[] = [];
  const others: FormulaCell[] = [];
  let done = 0;

  // Trimming each half to its content means that a stray cell in a far corner costs a few requests, not thousands.
  async function scan(area: Area): Promise<void> {
    if (cellCount(area) > CELLS_PER_READ) {
      for (const half of halves(area)) {
        const used = await workbook.usedPart(half);
        done += cellCount(half) - (used ? cellCount(used) : 0);
        if (used) await scan(used);
      }
      return;
    }
    const [cells = []] = await workbook.read([area]);
    cells.forEach((line, row) =>
      line.forEach(({ formula, value }, column) => {
        if (formula === undefined) return;
        const place = offset(area, row, column);
        if (callsOurs(formula)) found.push({ place, formula, value });
        else if (formula.includes("#") && tokenize(formula).some(({ isSpill }) => isSpill))
          others.push({ place, formula });
      }),
    );
    done += cellCount(area);
    onProgress?.({ step: "Finding formulas", done, total });
  }
  for (const area of usedAreas) await scan(area);

  const places = found.map(({ place }) => place);
  const spills = await readSpills(workbook, places);
  const spillAreas = spills.filter((spill) => spill !== null);
  const spilled = await readAreas(workbook, spillAreas);
  const ours = found.map(({ place, formula, value }, index) => {
    const spill = spills[index];
    const values = spill ? spilled.grid(spill).map((line) => line.map((cell) => cell.value)) : [[value]];
    return { place, formula, area: spill ?? areaAt(place), values };
  });
  onProgress?.({ step: "Finding formulas", done: total, total });
  return { outline, ours, others };
}
