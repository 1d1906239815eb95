import { messageOf } from "../../../core/base/errors";
import { MESSAGES, WorkbookError } from "../../workbook/errors";
import type { About, OnProgress, Workbook } from "../../workbook/workbook";
import { Bench, Mismatch } from "./bench";
import { type Patience, ScratchSheets } from "./scratch-sheets";
import { type Load, type Step, STEPS } from "./steps";

export interface StepResult {
  readonly name: string;
  readonly status: "passed" | "failed" | "not run";
  /** What was measured, or what went wrong. */
  readonly details: readonly string[];
  readonly remedy?: string;
}

export interface SelfTestReport {
  readonly about: About;
  readonly results: readonly StepResult[];
}

export interface SelfTestOptions extends Patience, Load {
  readonly steps: readonly Step[];
  readonly onProgress?: OnProgress;
}

const DEFAULTS: SelfTestOptions = {
  steps: STEPS,
  pauseMs: 100,
  graceMs: 2000,
  limitMs: 30_000,
  calls: 1000,
  slowMs: 15_000,
};

const MOST_FAULTS = 3;
const STILL_BUSY =
  "Excel did not get its answers from the add-in. Check the connection, restart Excel, and run the self-test again.";
const REFUSED = "Leave Excel alone while the self-test runs, and run it again. If it fails again, report it.";

function failureOf({ name, remedy }: Step, error: unknown, limitMs: number): StepResult {
  if (!(error instanceof Mismatch)) {
    const wasDisturbed = [MESSAGES.editMode, MESSAGES.inactive, MESSAGES.missing].some(
      (text) => text === messageOf(error),
    );
    return { name, status: "failed", details: [messageOf(error)], remedy: wasDisturbed ? REFUSED : remedy };
  }
  if (error.isBusy) {
    const details = [`Cells still showed #BUSY! after ${limitMs / 1000} s.`];
    return { name, status: "failed", details, remedy: STILL_BUSY };
  }
  const more = error.faults.length - MOST_FAULTS;
  const details = [...error.faults.slice(0, MOST_FAULTS), ...(more > 0 ? [`And ${more} more.`] : [])];
  return { name, status: "failed", details, remedy };
}

async function runStep(step: Step, scratch: ScratchSheets, options: SelfTestOptions): Promise<StepResult> {
  try {
    const measured = await step.run(new Bench(scratch.workbook, await scratch.add(), options), options);
    return { name: step.name, status: "passed", details: typeof measured === "string" ? [measured] : [] };
  } catch (error) {
    return failureOf(step, error, options.limitMs);
  }
}

/** Runs each step on a fresh scratch sheet, and removes it. It reads and writes no cell of any other sheet. */
export async function selfTest(workbook: Workbook, choices: Partial<SelfTestOptions> = {}): Promise<SelfTestReport> {
  const options = { ...DEFAULTS, ...choices };
  const { steps, onProgress } = options;
  const about = await workbook.about();
  if ((await workbook.outline()).isStructureProtected) throw new WorkbookError(MESSAGES.structure);

  const scratch = new ScratchSheets(workbook);
  const results: StepResult[] = [];
  let staying: string[] = [];
  for (const step of steps) {
    // Where Excel does not answer, every further step would wait out its limit too.
    if (staying.length > 0 || results.some(({ remedy }) => remedy === STILL_BUSY)) {
      results.push({ name: step.name, status: "not run", details: [] });
      continue;
    }
    onProgress?.({ step: `Testing: ${step.name}`, done: results.length, total: steps.length });
    results.push(await runStep(step, scratch, options));
    staying = await scratch.removeAll(options);
  }
  if (staying.length > 0) {
    results.push({
      name: "Removing the scratch sheet",
      status: "failed",
      details: ["Excel would not delete it."],
      remedy: `Delete ${staying.map((name) => `"${name}"`).join(" and ")} yourself.`,
    });
  }
  return { about, results };
}
