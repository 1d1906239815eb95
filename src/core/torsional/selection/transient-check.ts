import { formatNumber, formatQuantity } from "../../base/format";
import { least } from "../../base/lists";
import { sentences } from "../../base/text";
import { atMost, type Check, type Topic, withDoubt } from "../../model/check";
import { FrictionDampers } from "../response/friction";
import { isMesh } from "../train/model";
import { setStiffness, type Train } from "../train/train";
import { type Extremes, extremesOf } from "../transient/extremes";
import { Transient } from "../transient/transient";
import { seekMaximum } from "./maximum";
import {
  acrossTolerances,
  type Effort,
  type CouplingShaft,
  type Running,
  toleranceOf,
  type TransientEvent,
  varyingBeside,
} from "./running";
import { tunedStiffness } from "./worst-case";

const TRANSIENT_TORQUE: Topic = { id: "transientTorque", name: "Transient torque", kind: "torque" };
export const NO_TRANSIENT = "Starts and faults were not checked: give the option transient.";

/** In screening, the tolerance is tried in fine steps from this share of the limit, and its peaks climbed from the next. */
const [CLOSE, VERY_CLOSE] = [0.6, 0.9];
/** As shares of the nominal stiffness. */
export const COARSE_STEP = 0.2;
export const FINE_STEP = 0.04;
/** A swing back under this share of the peak is taken for none. */
const LEAST_REVERSAL = 0.01;

/** The event with the coupling at one stiffness. */
export interface Outcome extends Extremes {
  readonly stiffness: number;
}

export const stepsAcross = (tolerance: number, widest: number): number => Math.ceil((2 * tolerance) / widest) || 1;

/** The running torque that the event adds to. */
const torqueUnder = ({ spring }: CouplingShaft, { isFromRest }: TransientEvent): number =>
  isFromRest ? 0 : (spring.meanTorque ?? 0);

/** The event in one coupling. Friction is taken at the lowest speed at which it may happen, where it damps least. */
export function transientIn(train: Train, shaft: CouplingShaft, event: TransientEvent, { range }: Running): Transient {
  new FrictionDampers(train).setSpeed(event.isFromRest ? 0 : range.min);
  return new Transient(train, event.loads, event.duration, [shaft]);
}

/** The outcome with the highest peak, over the coupling's tolerance. */
function worstOutcome(
  train: Train,
  shaft: CouplingShaft,
  event: TransientEvent,
  running: Running,
  { work, isScreening }: Effort,
): Outcome {
  const { spring } = shaft;
  const [nominal, tolerance] = [spring.stiffness, toleranceOf(spring, running)];
  const all: Outcome[] = [];
  const worst = (): Outcome => least(all, ({ peak }) => -peak.torque) as Outcome;
  const share = (): number =>
    (torqueUnder(shaft, event) + worst().peak.torque) / (spring.dynamics.peakLimit.value ?? Infinity);
  const needsMore = (from: number): boolean => tolerance > 0 && (!isScreening || (share() > from && share() <= 1));

  acrossTolerances(varyingBeside(shaft, train.shafts, running), running, () => {
    const peaks = new Map<number, number>();
    const peakAt = (stiffness: number): number => {
      if (!peaks.has(stiffness)) {
        setStiffness(shaft, stiffness);
        const [extremes] = extremesOf(transientIn(train, shaft, event, running), work) as [Extremes];
        all.push({ ...extremes, stiffness });
        peaks.set(stiffness, extremes.peak.torque);
      }
      return peaks.get(stiffness) as number;
    };
    const tryInSteps = (widest: number): void => {
      const count = stepsAcross(tolerance, widest);
      for (let step = 0; step <= count; step++) peakAt(nominal * (1 + tolerance * ((2 * step) / count - 1)));
    };
    tryInSteps(COARSE_STEP);
    // A resonance with the line frequency can be far narrower than the tolerance.
    for (const frequency of new Set(event.loads.waves.flatMap((wave) => wave.frequency || []))) {
      const tuned = tunedStiffness(train, shaft, 2 * Math.PI * frequency);
      if (Math.abs(tuned / nominal - 1) < tolerance) peakAt(tuned);
    }
    if (needsMore(CLOSE)) tryInSteps(FINE_STEP);
    if (needsMore(VERY_CLOSE)) {
      const stiffnesses = Float64Array.from(peaks.keys()).sort();
      seekMaximum(peakAt, stiffnesses, stiffnesses.map(peakAt), 0);
    }
  });
  setStiffness(shaft, nominal);
  return worst();
}

function reverses({ highest, lowest, peak }: Extremes, mean: number): boolean {
  return mean > 0 ? peak.torque > mean : Math.min(highest.torque, -lowest.torque) > LEAST_REVERSAL * peak.torque;
}

/** Holds the event's peak against the coupling's maximum torque. The mean torque is added whichever way the peak acts. */
export function transientCheck(
  train: Train,
  shaft: CouplingShaft,
  event: TransientEvent,
  running: Running,
  effort: Effort,
): Check & { readonly outcome: Outcome } {
  const [outcome, mean, { units }] = [
    worstOutcome(train, shaft, event, running, effort),
    torqueUnder(shaft, event),
    running,
  ];
  const { peak, stiffness } = outcome;
  const tuning =
    toleranceOf(shaft.spring, running) > 0 ? `, with ${formatQuantity(stiffness, "stiffness", units)}` : "";
  const note = sentences(
    `A peak of ${formatQuantity(peak.torque, "torque", units)} at ${formatNumber(peak.time)} s${tuning}.`,
    event.isFromRest ? "From rest." : "The mean torque is added.",
  );
  let check = atMost(TRANSIENT_TORQUE, mean + peak.torque, shaft.spring.dynamics.peakLimit, note);
  if (train.stations.some(isMesh) && reverses(outcome, mean))
    check = withDoubt(check, "The torque reverses, so gear teeth may part and strike, which is not simulated.");
  if (event.loads.curves.some(({ points }) => (points.at(-1)?.[0] ?? 0) > event.duration))
    check = withDoubt(
      check,
      `The loads go on past the ${formatNumber(event.duration)} s that were followed: give a longer duration.`,
    );
  return { ...check, outcome };
}
