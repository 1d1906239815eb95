import { invalid } from "../../base/errors";

// Sizes that keep any call within three times the longest schedule; Excel restarts an add-in that blocks for five seconds.
export const MAX_STATIONS = 500;
export const MAX_ORDERS = 100;
export const MAX_EXCITATION_ROWS = 10_000;
export const MAX_HARMONIC_ROWS = 2000;
export const MAX_CASES = 100;
export const MAX_SPEEDS = 5000;
/** Finding the damped modes takes time with the cube of the masses. */
export const MAX_TRANSIENT_MASSES = 120;
export const MAX_LOAD_ROWS = 10_000;
export const MAX_WAVES = 200;
export const MAX_TIMES = 50_000;
/** In seconds. */
export const MAX_DURATION = 600;
/** Excel takes at most 5 MB from a function. */
const MAX_RESULT_CELLS = 200_000;
/** One step is the time that the solver spends on one station at one frequency. */
export const MAX_STEPS = 50_000_000;

// Far outside any machine; within them no intermediate value overflows.
export const MAX_SPEED = 1e6;
export const MAX_FREQUENCY = 1e5;
export const MAX_ORDER = 1e4;
export const MAX_EXPONENT = 6;
export const MAX_RATIO = 1e6;

export function limitCells(rows: number, columns: number, remedy: string): void {
  if (rows * columns <= MAX_RESULT_CELLS) return;
  throw invalid({
    cause: `The result would have ${rows} × ${columns} cells; the limit is ${MAX_RESULT_CELLS}.`,
    remedy,
  });
}

export function limitSteps(steps: number, size: string, remedy: string): void {
  if (steps <= MAX_STEPS) return;
  throw invalid({
    cause: `${size} is ${Math.ceil((10 * steps) / MAX_STEPS) / 10} times the work that one call may do.`,
    remedy,
  });
}

/** Counts work as it is done, and stops a call that runs well past its estimate and the limit. */
export class Work {
  private steps = 0;

  constructor(
    readonly size: string,
    readonly remedy: string,
  ) {}

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > 2 * MAX_STEPS)
      throw invalid({ cause: `${this.size} is more work than one call may do.`, remedy: this.remedy });
  }
}
