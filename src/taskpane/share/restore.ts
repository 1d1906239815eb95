import { mapArea, placeKey } from "../workbook/address";
import { addCurrentCatalog } from "../workbook/catalog-stamp";
import { tokenize } from "../../formulas/tokens";
import type { Outline, Workbook } from "../workbook/workbook";
import { type Finding, finding } from "./findings";
import type { Located } from "./locate";
import type { FreezeRecord } from "./record";
import { loadRecords, markRestored } from "./record-sheet";
import { type LeftReason, planRestore, type RestoreStep } from "./restore-plan";
import { type Change, changesBetween, isBusy, settledScan, type ShareOptions } from "./results";
import { takeSteps } from "./steps";
import { LOST } from "./tracking";

export interface RestoreReport {
  /** Formulas of ours that are live again. */
  readonly restored: number;
  /** Formulas that were not put back. They stay in the record for the next Restore. */
  readonly left: readonly Finding<LeftReason>[];
  /** Restored formulas whose inputs were deleted, and that have #REF! as a live formula would. */
  readonly broken: readonly Finding<"lost-reference">[];
  /** Restored formulas whose results differ from the frozen ones, through new inputs or another version. */
  readonly changes: readonly Change[];
  /** False if some results had not arrived, so that `changes` may lack some. */
  readonly isSettled: boolean;
}

/** Takes the steps, and deletes the record once nothing is left in it. */
async function carryOut(
  workbook: Workbook,
  outline: Outline,
  record: FreezeRecord,
  steps: readonly RestoreStep[],
  { onProgress }: ShareOptions,
): Promise<void> {
  await takeSteps(workbook, outline, steps, async (batch, done) => {
    await markRestored(workbook, outline, record, new Set(batch.map(({ located }) => located.entry)));
    onProgress?.({ step: "Restoring", done, total: steps.length });
  });
  const isSpent = record.restored.size + steps.length === record.entries.length;
  if (isSpent && !outline.isStructureProtected) await workbook.deleteSheet(record.sheet);
}

/** Clears up after a Freeze or Restore that stopped halfway, so that each formula is either live or frozen. */
export async function finishInterrupted(workbook: Workbook): Promise<void> {
  const outline = await workbook.outline();
  for (const record of await loadRecords(workbook, outline)) {
    const { steps } = await planRestore(workbook, outline, record, new Set());
    const live = steps.filter(({ isLive }) => isLive);
    await carryOut(workbook, outline, record, live, {});
  }
}

/** Brings frozen formulas back, the latest freeze first. After a failure it can be run again. */
export async function restore(workbook: Workbook, options: ShareOptions = {}): Promise<RestoreReport> {
  const outline = await workbook.outline();
  const records = await loadRecords(workbook, outline);
  if (records.length > 0) await addCurrentCatalog(workbook);
  let left: Finding<LeftReason>[] = [];
  let done: Located[] = [];
  for (const record of records) {
    options.onProgress?.({ step: "Finding frozen cells", done: 0, total: record.entries.length });
    const held = new Set(left.flatMap(({ place }) => (place ? placeKey(place) : [])));
    const plan = await planRestore(workbook, outline, record, held);
    await carryOut(workbook, outline, record, plan.steps, options);
    left = left.concat(plan.left);
    done = done.concat(plan.steps.map(({ located }) => located).reverse());
  }

  const broken = done
    .filter(({ formula }) => formula.includes(LOST) && tokenize(formula).some(({ body }) => body === LOST))
    .map((located) => finding(located, "lost-reference", "A cell that it refers to was deleted."));
  const frozen = done
    .filter(({ entry }) => entry.values)
    .map(({ place, area, values }) => ({ place, values: mapArea(area, (at) => values.get(placeKey(at)) ?? "") }));
  const { ours, isSettled } = frozen.length > 0 ? await settledScan(workbook, options) : { ours: [], isSettled: true };
  const arrived = ours.filter((cell) => !isBusy(cell));
  return { restored: frozen.length, left, broken, changes: changesBetween(frozen, arrived), isSettled };
}
