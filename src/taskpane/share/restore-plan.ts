import { cellCount, contains, formatAddress, parseAddress, placeKey, placesIn, sheetOf } from "../workbook/address";
import { isFilled, sameValue } from "../workbook/cells";
import { sameFormula } from "../workbook/formula-comparison";
import { tokenize } from "../../formulas/tokens";
import { readAreas, readSpills, type Snapshot } from "../workbook/reading";
import type { Area, Cell, CellValue, Outline, Place, Workbook } from "../workbook/workbook";
import { type Finding, finding } from "./findings";
import { locate, type Located } from "./locate";
import type { Entry, FreezeRecord } from "./record";
import { inSortedColumns } from "./sorted-columns";
import { riskySteps, type Step } from "./steps";
import { formulaFrom, spillsReadBy } from "./tracking";

const WHY_LEFT = {
  edited: "It was edited after it was frozen, so it stays as it is.",
  deleted: "The cell, its row or column, or its sheet was deleted.",
  sorted: "Its column was sorted. Put the rows back in their old order and restore again.",
  protected: "Its sheet is protected. Unprotect it and restore again.",
  table: "It refers to its row of a table, and the table or that column is gone.",
  column: "Move the other cells out of the column and restore again, or enter this formula yourself.",
  waiting: "It depends on a cell that is still frozen.",
} as const;

export type LeftReason = keyof typeof WHY_LEFT;

export interface RestoreStep extends Step {
  readonly located: Located;
  /** The formula is there already: an earlier Freeze or Restore stopped halfway. */
  readonly isLive: boolean;
}

export interface RestorePlan {
  readonly steps: readonly RestoreStep[];
  readonly left: readonly Finding<LeftReason>[];
}

function leave(located: Located, reason: LeftReason, detail: string = ""): Finding<LeftReason> {
  return finding(located, reason, WHY_LEFT[reason] + detail);
}

/** A write that stopped halfway may have left text with its apostrophe showing. */
function holdsValue(cell: Cell, value: CellValue): boolean {
  const showsApostrophe = typeof value === "string" && cell.value === `'${value}`;
  return cell.formula === undefined && (sameValue(value, cell.value) || showsApostrophe);
}

function isLive({ place, formula }: Located, cells: Snapshot): boolean {
  return sameFormula(cells.at(place).formula, formula, place.sheet);
}

/** The first cell that is not as Freeze left it. */
function firstEdit(located: Located, cells: Snapshot): Place | undefined {
  const { place, area, interim, values, isTorn } = located;
  if (interim !== undefined) return sameFormula(cells.at(place).formula, interim, place.sheet) ? undefined : place;
  if (isTorn) return place;
  return placesIn(area).find((target) => !holdsValue(cells.at(target), values.get(placeKey(target)) ?? ""));
}

/** The formula goes in first; it spills once the values in its way are cleared. */
function stepFor(located: Located, cells: Snapshot, spill: Area | null | undefined): RestoreStep {
  const { place, area, formula, values } = located;
  const live = isLive(located, cells);
  const isOurs = (target: Place): boolean => {
    const cell = cells.at(target);
    return (
      isFilled(cell) && holdsValue(cell, values.get(placeKey(target)) ?? "") && !(spill && contains(spill, target))
    );
  };
  const first = live ? [] : [{ place, content: { formula } }];
  const second = placesIn(area)
    .slice(1)
    .filter(isOurs)
    .map((target) => ({ place: target, content: "" }));
  const expected = [...first, ...second].map((edit) => ({ place: edit.place, cell: cells.at(edit.place) }));
  return { located, isLive: live, first, second, expected };
}

/** Converting a table to a range turns `[@Power]` into a cell, and on the record's sheet that is in the wrong row. */
function lostItsTable({ formula }: Entry, references: readonly string[]): boolean {
  return formula.some(
    (part) =>
      typeof part !== "string" && part.tableRow && tokenize(references[part.reference] ?? "")[0]?.kind !== "table",
  );
}

/** Takes out the steps whose formulas refer to a spill that stays frozen, and then those that refer to theirs. */
function holdBack(steps: readonly RestoreStep[], frozen: Set<string>): RestorePlan {
  const waits = ({ located, isLive }: RestoreStep): boolean =>
    !isLive && spillsReadBy(located.formula, located.place.sheet).some((spill) => frozen.has(placeKey(spill)));
  const waiting = new Set(steps.filter(waits));
  if (waiting.size === 0) return { steps, left: [] };
  for (const { located } of waiting) if (!located.interim) frozen.add(placeKey(located.place));
  const rest = holdBack(
    steps.filter((step) => !waiting.has(step)),
    frozen,
  );
  return { steps: rest.steps, left: [...[...waiting].map(({ located }) => leave(located, "waiting")), ...rest.left] };
}

/** `held` has the keys of the places that a later freeze still holds. */
export async function planRestore(
  workbook: Workbook,
  outline: Outline,
  { entries, references, restored }: FreezeRecord,
  held: ReadonlySet<string>,
): Promise<RestorePlan> {
  const left: Finding<LeftReason>[] = [];
  const all = entries.flatMap((entry) => {
    const located = locate(entry, references);
    if (located && sheetOf(outline, located.place)) return located;
    const { address } = entry;
    const formula = formulaFrom(entry.formula, references, parseAddress(address, "")?.sheet ?? "");
    if (!restored.has(entry))
      left.push({ reason: "deleted", message: WHY_LEFT.deleted, address, place: null, formula });
    return [];
  });
  const open = all.filter(({ entry }) => !restored.has(entry));
  const areas = open.map(({ area }) => area);
  const cells = await readAreas(workbook, areas);
  const sorted = inSortedColumns(open, cells);

  const live = open.filter((located) => cellCount(located.area) > 1 && isLive(located, cells));
  const livePlaces = live.map(({ place }) => place);
  const spills = await readSpills(workbook, livePlaces);
  const spillOf = new Map(live.map((located, index) => [located, spills[index]]));
  const frozen = new Set(held);
  const steps = open.flatMap((located) => {
    const step = stepFor(located, cells, spillOf.get(located));
    const edit = step.isLive ? undefined : firstEdit(located, cells);
    const isElsewhere = edit && placeKey(edit) !== placeKey(located.place);
    if (sorted.has(located) && !step.isLive) left.push(leave(located, "sorted"));
    else if (edit) left.push(leave(located, "edited", isElsewhere ? ` See ${formatAddress(edit)}.` : ""));
    else if (step.expected.length === 0) return step;
    else if (held.has(placeKey(located.place))) left.push(leave(located, "waiting"));
    else if (sheetOf(outline, located.place)?.isProtected) left.push(leave(located, "protected"));
    else if (lostItsTable(located.entry, references)) left.push(leave(located, "table"));
    else return step;
    if (cells.at(located.place).formula === undefined) frozen.add(placeKey(located.place));
    return [];
  });

  const risky = await riskySteps(workbook, outline, steps);
  for (const [{ located }, risk] of risky) {
    left.push(finding(located, "column", `${risk} ${WHY_LEFT.column}`));
    frozen.add(placeKey(located.place));
  }

  // Freeze changed the formulas that refer to spills first, so they come back last.
  const plan = holdBack(steps.filter((step) => !risky.has(step)).reverse(), frozen);
  return { steps: plan.steps, left: [...left, ...plan.left] };
}
