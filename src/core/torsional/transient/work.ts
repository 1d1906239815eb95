import { invalid } from "../../base/errors";
import { limitSteps, MAX_TRANSIENT_MASSES, MAX_WAVES } from "../train/limits";
import type { Train } from "../train/train";

/** The work of a transient before any peak is sought, in the solver's steps. Past a limit it throws. */
export function setupSteps(train: Train, waves: number, stretches: number, passes: number): number {
  const masses = train.solver.bodies.length;
  if (masses > MAX_TRANSIENT_MASSES) {
    const cause = `has ${masses} masses; a transient takes up to ${MAX_TRANSIENT_MASSES}.`;
    throw invalid("model", cause, "Join masses that are stiffly connected.");
  }
  if (waves > MAX_WAVES)
    throw invalid({
      cause: `The loads have over ${MAX_WAVES} different frequencies and decays.`,
      remedy: "Leave out the weakest.",
    });
  const steps = 6 * masses ** 3 + 500 * masses + (2 * masses + waves) * (passes + 20) * (stretches + 2 * waves);
  limitSteps(
    steps,
    `A transient of ${masses} masses with ${stretches} corners`,
    "Give fewer points, waves or stations.",
  );
  return steps;
}

/** The work of halving one span in the search for a peak. */
export const spanSteps = (terms: number): number => 4 + 0.6 * terms;
