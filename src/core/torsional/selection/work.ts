import { loadSteps } from "../excitation/excitation";
import { omegaOf } from "../train/speeds";
import { limitSteps, Work } from "../train/limits";
import { frequencyGrid } from "../response/frequency-grid";
import { isMesh } from "../train/model";
import type { CouplingSpring } from "../train/springs";
import type { Train } from "../train/train";
import { type Running, toleranceOf } from "./running";
import { transientIn } from "./transient-check";
import { couplingShaftAt, type Trial } from "./trial";

/** The work of one sweep over every case. Another spring shifts the count of modes by one at most. */
function sweepSteps({ solver }: Train, { excitation: { orders, cases, corners }, range }: Running): number {
  const bodies = solver.bodies.length;
  const top = omegaOf(range.max, orders.at(-1) ?? 1);
  const [modes, points] = [solver.countModes(top), 25 + frequencyGrid(solver, top / 1000, top).length];
  const perCase = cases.map(({ harmonics }) => {
    const loads = loadSteps(harmonics.flatMap(({ phasors }) => phasors));
    return (
      points * (loads + orders.length) +
      modes * orders.length ** 2 +
      (20 * bodies + 2 * corners.length * bodies) * orders.length +
      2 * corners.length * loads
    );
  });
  return perCase.reduce((sum, steps) => sum + steps, 2 * points * bodies);
}

/** Refuses at once to try so many couplings that it would take too long. The result guards what cannot be foreseen. */
export function workFor(trial: Trial, springs: readonly CouplingSpring[], remedy: string): Work {
  const { model, place, running } = trial.data;
  const { excitation, event, stiffnessTolerance } = running;
  const cases = excitation.cases.length > 1 ? ` in ${excitation.cases.length} cases` : "";
  const size = `Trying ${springs.length} couplings with ${model.stations.length} stations and ${excitation.orders.length} orders${cases}`;
  const work = new Work(size, remedy);
  if (!springs[0]) return work;
  const train = trial.trainWith(springs[0]);
  const sweep = sweepSteps(train, running);
  const transient = event ? transientIn(train, couplingShaftAt(train, place.station), event, running).searchSteps : 0;
  const stiffnesses = (spring: CouplingSpring): number => (toleranceOf(spring, running) > 0 ? 2.5 : 1);
  const others = trial.named.reduce((sum, { spring }) => sum + stiffnesses(spring), 0);
  const together = stiffnessTolerance && others > 0 ? 3 : 1;
  const tries = springs.reduce((sum, spring) => sum + together * (stiffnesses(spring) + others), 0);
  const meshSweeps = springs.length * model.stations.filter(isMesh).length;
  limitSteps(tries * (sweep + transient) + meshSweeps * sweep, size, remedy);
  work.spend((tries * sweep) / 2);
  return work;
}
