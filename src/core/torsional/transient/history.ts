import { limitSteps } from "../train/limits";
import { growthsOver, torqueAt } from "./piece";
import type { Transient } from "./transient";

/** Every shaft's torque at each of `times`, none of which is past the transient's duration. */
export function historyOf(transient: Transient, times: readonly number[]): number[][] {
  const { rates, shafts, stretches } = transient;
  const steps = transient.steps + times.length * rates.length * (6 + shafts.length / 6);
  limitSteps(steps, `Following ${shafts.length} shafts to ${times.length} times`, "Give fewer times or stations.");
  const latestFirst = times.map((time, index) => ({ time, index })).sort((a, b) => b.time - a.time);
  const rows: number[][] = times.map(() => []);
  let stretch = 0;
  for (const pieces of transient.pieces()) {
    const [start, end] = [stretches[stretch]?.start ?? 0, stretches[++stretch]?.start ?? Infinity];
    for (let next; (next = latestFirst.at(-1)) && next.time < end; latestFirst.pop()) {
      const tau = next.time - start;
      const growths = growthsOver(rates, tau);
      rows[next.index] = pieces.map((piece) => torqueAt(piece, tau, growths));
    }
  }
  return rows;
}
