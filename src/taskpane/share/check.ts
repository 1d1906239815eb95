import { formatAddress } from "../workbook/address";
import { addCurrentCatalog, stampAsCurrent } from "../workbook/catalog-stamp";
import { findFormulas, type Scan } from "../workbook/find-formulas";
import { resolveCalls } from "../workbook/formula-calls";
import type { Workbook } from "../workbook/workbook";
import { catalogStatus, type CatalogStatus } from "./catalog-status";
import { frozenState } from "./frozen-state";
import { isUnresolved, needsReentry, type Problem, problemsIn } from "./problems";
import { type Change, changesBetween, isBusy, settledScan, type ShareOptions } from "./results";
import { riskySteps, takeSteps } from "./steps";

export interface CheckReport {
  /** How many live formulas call our functions. */
  readonly formulas: number;
  readonly problems: readonly Problem[];
  readonly catalog: CatalogStatus;
  /** Frozen values are results too, and no recalculation reaches them. */
  readonly hasFrozen: boolean;
}

export interface RecalculationReport extends CheckReport {
  readonly changes: readonly Change[];
  /** False if some results had not arrived, so that `changes` may lack some. */
  readonly isSettled: boolean;
}

async function hasFrozen(workbook: Workbook): Promise<boolean> {
  const { frozen, refusal } = await frozenState(workbook);
  return frozen > 0 || refusal !== undefined;
}

async function reportOn(workbook: Workbook, scan: Scan): Promise<CheckReport> {
  const { ours } = scan;
  return {
    formulas: ours.length,
    problems: await problemsIn(workbook, scan),
    catalog: await catalogStatus(workbook, ours),
    hasFrozen: await hasFrozen(workbook),
  };
}

/** Changes nothing in the workbook. */
export async function checkWorkbook(workbook: Workbook, { onProgress }: ShareOptions = {}): Promise<CheckReport> {
  return reportOn(workbook, await findFormulas(workbook, onProgress));
}

async function reportChanges(
  workbook: Workbook,
  before: Scan,
  after: Scan & { isSettled: boolean },
): Promise<RecalculationReport> {
  const [old = [], fresh = []] = [before, after].map(({ ours }) => ours.filter((cell) => !isBusy(cell)));
  return { ...(await reportOn(workbook, after)), changes: changesBetween(old, fresh), isSettled: after.isSettled };
}

/** Recalculates everything, waits for our functions, and says which results changed. */
export async function recalculateWorkbook(
  workbook: Workbook,
  options: ShareOptions = {},
): Promise<RecalculationReport> {
  const before = await findFormulas(workbook, options.onProgress);
  await addCurrentCatalog(workbook);
  await workbook.recalculate();
  const after = await settledScan(workbook, options);
  const isAllFresh = after.isSettled && !after.ours.some(isUnresolved) && !(await hasFrozen(workbook));
  if (isAllFresh) await stampAsCurrent(workbook);
  return reportChanges(workbook, before, after);
}

/** Enters unresolved and #NAME? formulas again under their proper names, which makes Excel look for the add-in. */
export async function reenterUnresolved(workbook: Workbook, options: ShareOptions = {}): Promise<RecalculationReport> {
  const before = await findFormulas(workbook, options.onProgress);
  const all = before.ours.filter(needsReentry).map(({ place, formula }) => ({
    address: formatAddress(place),
    first: [{ place, content: { formula: resolveCalls(formula) } }],
    second: [],
    expected: [{ place, cell: { formula, value: "" } }],
  }));
  const risky = await riskySteps(workbook, before.outline, all);
  const steps = all.filter((step) => !risky.has(step));
  await addCurrentCatalog(workbook);
  await takeSteps(workbook, before.outline, steps, (_, done) =>
    options.onProgress?.({ step: "Re-entering formulas", done, total: steps.length }),
  );
  const report = await reportChanges(workbook, before, await settledScan(workbook, options));
  const advice = new Map([...risky].map(([{ address }, risk]) => [address, `${risk} Enter it again yourself.`]));
  const problems = report.problems.map((problem) => ({
    ...problem,
    message: advice.get(problem.address) ?? problem.message,
  }));
  return { ...report, problems };
}
