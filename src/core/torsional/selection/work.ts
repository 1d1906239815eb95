import { loadSteps } from "../excitation/excitation";
import { omegaOf } from "../train/speeds";
import { limitSteps, Work } from "../train/limits";
import { frequencyGrid } from "../response/frequency-grid";
import { isMesh } from "../train/model";
import type { CouplingSpring } from "../train/springs";
import type { Train } from "../train/train";
import { type Effort, type Running, toleranceOf } from "./running";
import { COARSE_STEP, FINE_STEP, stepsAcross, transientIn } from "./transient-check";
import { couplingShaftAt, type Trial } from "./trial";

/** The work of one sweep over every case. Another spring shifts the count of modes by one at most. */
function sweepSteps({ solver }: Train, { excitation: { orders, cases, corners }, range }: Running): number {
  const bodies = solver.bodies.length;
  const top = omegaOf(range.max, orders.at(-1) ?? 1);
  const [modes, points] = [solver.countModes(top), 25 + frequencyGrid(solver, top / 1000, top).length];
  const perCase = cases.map(({ harmonics }) => {
    const loads = loadSteps(harmonics.flatMap(({ phasors }) => phasors));
    const curves = points * (loads + orders.length) + modes * orders.length ** 2;
    return 0.5 * curves + (16 + 2 * corners.length) * orders.length * bodies + 2 * corners.length * loads;
  });
  return perCase.reduce((sum, steps) => sum + steps, 4000 + 1.7 * points * bodies);
}

/** Refuses at once what would take too long. The result guards what cannot be foreseen. */
export function effortFor(trial: Trial, springs: readonly CouplingSpring[], isScreening: boolean): Effort {
  const { model, place, running } = trial.data;
  const { excitation, event, stiffnessTolerance } = running;
  const cases = excitation.cases.length > 1 ? ` in ${excitation.cases.length} cases` : "";
  const tried = isScreening ? `${springs.length} couplings` : "a coupling";
  const size = `Trying ${tried} with ${model.stations.length} stations and ${excitation.orders.length} orders${cases}`;
  const fewer = event ? "fewer stations or a shorter event" : "fewer stations or orders";
  const remedy = isScreening ? `Narrow it with family, rows or maxDiameter, or give ${fewer}.` : `Give ${fewer}.`;
  const effort = { work: new Work(size, remedy), isScreening };
  if (!springs[0]) return effort;
  const train = trial.trainWith(springs[0]);
  const sweep = sweepSteps(train, running);
  const transient = event ? transientIn(train, couplingShaftAt(train, place.station), event, running).searchSteps : 0;
  const together = stiffnessTolerance && trial.named.length > 0 ? 3 : 1;
  const judged = springs.flatMap((spring) => [spring, ...trial.named.map((named) => named.spring)]);
  const tolerances = judged.map((spring) => toleranceOf(spring, running));
  const total = (count: (tolerance: number) => number): number =>
    together * tolerances.reduce((sum, own) => sum + (own > 0 ? count(own) : 1), 0);
  const steady = sweep * (total(() => 2.5) + springs.length * model.stations.filter(isMesh).length);
  const step = isScreening ? COARSE_STEP : FINE_STEP;
  // Named couplings and meshes are swept only for the couplings that hold so far, so their work counts half.
  const certain = sweep * springs.reduce((sum, spring) => sum + (toleranceOf(spring, running) > 0 ? 2.5 : 1), 0);
  limitSteps((steady + certain) / 2 + transient * total((own) => stepsAcross(own, step) + 1), size, remedy);
  effort.work.spend(0.8 * steady);
  return effort;
}
