import { clip } from "../../core/base/errors";
import { placeKey } from "../workbook/address";
import { MESSAGES, WorkbookError } from "../workbook/errors";
import type { Scan } from "../workbook/find-formulas";
import { callsOurs } from "../workbook/formula-calls";
import type { Outline, Workbook } from "../workbook/workbook";
import type { Finding } from "./findings";
import { type FreezePlan, planFreeze, type SkipReason } from "./freeze-plan";
import { storeRecord } from "./record-sheet";
import { finishInterrupted } from "./restore";
import { changesBetween, settledScan, type ShareOptions } from "./results";
import { riskySteps, takeSteps } from "./steps";

export interface FreezeReport {
  /** Formulas turned into values; a spill counts once. */
  readonly frozen: number;
  /** Other formulas in which a spill reference, such as `A1#`, is a range until Restore. */
  readonly redirected: number;
  /** Our formulas that stay live. */
  readonly skipped: readonly Finding<SkipReason>[];
  /** Defined names that call our functions. They, and the cells that use them, still need the add-in. */
  readonly names: readonly string[];
}

const ATTEMPTS = 3;

function refuseIfProtected({ sheets, isStructureProtected }: Outline, { cells }: FreezePlan): void {
  const touched = new Set(cells.map(({ place }) => place.sheet));
  const locked = sheets.filter(({ name, isProtected }) => isProtected && touched.has(name)).map(({ name }) => name);
  if (locked.length > 0) {
    const names = clip(locked.join(", "), 120);
    throw new WorkbookError(`Nothing was frozen, because of the protection on ${names}. Unprotect, then try again.`);
  }
  if (isStructureProtected) throw new WorkbookError(MESSAGES.structure);
}

function layoutOf({ ours, others }: Scan): string {
  return JSON.stringify([...ours, ...others].map(({ place, formula }) => [place, formula]));
}

/** Plans the freeze and stores its record. The plan holds only if the workbook is the same after that as before. */
async function recordedPlan(workbook: Workbook, options: ShareOptions): Promise<FreezePlan & Pick<Scan, "outline">> {
  const changing = new Set<string>();
  let scan = await settledScan(workbook, options);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const plan = { ...planFreeze(scan, changing), outline: scan.outline };
    if (plan.entries.length === 0) return plan;
    refuseIfProtected(scan.outline, plan);
    const [risky] = await riskySteps(workbook, scan.outline, plan.steps);
    if (risky) {
      const address = plan.entries[plan.steps.indexOf(risky[0])]?.address;
      throw new WorkbookError(
        `Nothing was frozen, because ${address} refers to a spill and would need another formula. ${risky[1]} Give it the spill's range yourself, then try again.`,
      );
    }
    options.onProgress?.({ step: "Recording formulas", done: 0, total: plan.entries.length });
    const record = await storeRecord(workbook, plan.entries, plan.references);

    // What did not settle the first time will not now.
    const again = await settledScan(workbook, scan.isSettled ? options : { ...options, patienceMs: 0 });
    const planned = new Set(plan.cells.map(({ place }) => placeKey(place)));
    const changed = changesBetween(scan.ours, again.ours)
      .map(({ origin }) => placeKey(origin))
      .filter((key) => planned.has(key));
    const isSameLayout = layoutOf(scan) === layoutOf(again);
    if (isSameLayout && changed.length === 0) return plan;
    await workbook.deleteSheet(record.sheet);
    if (isSameLayout && attempt > 0) for (const key of changed) changing.add(key);
    scan = again;
  }
  throw new WorkbookError(MESSAGES.changed);
}

/** Turns our formulas into values. After a failure at any point, Freeze finishes the job and Restore undoes it. */
export async function freeze(workbook: Workbook, options: ShareOptions = {}): Promise<FreezeReport> {
  await finishInterrupted(workbook);
  const { outline, entries, steps, skipped } = await recordedPlan(workbook, options);
  await takeSteps(workbook, outline, steps, (_, done) =>
    options.onProgress?.({ step: "Freezing", done, total: steps.length }),
  );
  const redirected = entries.filter(({ interim }) => interim).length;
  const names = outline.names.filter(({ formula }) => callsOurs(formula)).map(({ name }) => name);
  return { frozen: entries.length - redirected, redirected, skipped, names };
}
