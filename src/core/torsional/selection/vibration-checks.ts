import { formatNumber, formatQuantity } from "../../base/format";
import { sentences } from "../../base/text";
import type { Figure } from "../../catalog/table";
import { atMost, type Check, joinNotes, type Topic, toVerify, withDoubt } from "../../model/check";
import type { Dynamics } from "../../model/family";
import { POWER_LOSS, VIBRATORY_TORQUE } from "../../model/topics";
import { powerLoss } from "../../rules/torsional-loads";
import type { SpeedRange } from "../train/speeds";
import { isDamped } from "../train/damping";
import { hasDamping } from "../train/springs";
import type { Train } from "../train/train";
import { acrossTolerances, type CouplingShaft, type Running, toleranceOf, varyingBeside } from "./running";
import { NO_TRANSIENT, type Outcome } from "./transient-check";
import { describeWorst, Measure, Sweeper, type Worst } from "./worst-case";

export const PASSAGE_TORQUE: Topic = { id: "passageTorque", name: "Resonance passage", kind: "torque" };
/** Two peaks that meet can at most double the higher one. */
const CLOSE = 0.5;

/** A check that the analysis made, with the speed or the moment at which it is worst. */
export interface VibrationCheck extends Check {
  readonly worst?: Worst | undefined;
  readonly outcome?: Outcome | undefined;
}

/** Each order uses its share of the limit at its own frequency. Without a limit, amplitudes simply add. */
export function vibratoryMeasure(dynamics: Dynamics, range: SpeedRange): Measure {
  return new Measure(range, (frequency) => 1 / (dynamics.vibratoryLimit(frequency).value ?? 1));
}

/** The limit on the sum of the orders, for their mix at `worst`. */
export function vibratoryLimitAt(dynamics: Dynamics, { value, torque, order, speed }: Worst): Figure {
  const limit = dynamics.vibratoryLimit((order * speed) / 60);
  return limit.value === undefined || value === 0 ? limit : { ...limit, value: torque / value };
}

/** P = Σ ψ T² f / 2C, since ψ is the share of the strain energy T² / 2C that each cycle loses. */
function lossMeasure(relativeDamping: number, range: SpeedRange): Measure {
  return new Measure(range, (frequency, stiffness) => powerLoss(relativeDamping, 1, frequency, stiffness), 2);
}

/** What the result rests on that the catalog does not vouch for. */
function assumptions({ station, spring }: CouplingShaft): Check[] {
  const { dynamics, stiffness, meanTorque = 0 } = spring;
  const { source, value: atPartLoad } = dynamics.stiffness(meanTorque / 2);
  const doubts: [applies: boolean, topic: Topic, note: string][] = [
    [
      atPartLoad !== stiffness,
      { id: "partLoad", name: "Part load" },
      "Its stiffness changes with load, and so do the critical speeds: repeat the analysis at the lightest load.",
    ],
    [!hasDamping(spring), { id: "damping", name: "Damping" }, "The catalog gives no damping, so none is counted."],
    [
      isDamped(station.damping),
      { id: "addedDamping", name: "Added damping" },
      `The Damping in model row ${station.row} is added to the coupling's own: clear it unless it is a separate damper.`,
    ],
    [
      !dynamics.inertia,
      { id: "inertia", name: "Inertia" },
      "The catalog gives no usable inertia: add the coupling's own to the model.",
    ],
  ];
  return doubts.filter(([applies]) => applies).map(([, topic, note]) => toVerify(topic, note, source));
}

/** A torque that is tabulated keeps its end values off the table, which may understate it. */
export function offTable({ excitation, range }: Running): Check[] {
  const speeds = excitation.tables.find((own) => range.min < (own[0] ?? 0) || range.max > (own.at(-1) ?? 0));
  if (!speeds) return [];
  const [from, to] = [speeds[0], speeds.at(-1)].map((speed = 0) => formatNumber(speed));
  const note = `It is tabulated from ${from} to ${to} rpm, and its end values are used beyond: give it for the whole running range.`;
  return [toVerify({ id: "excitation", name: "Excitation" }, note, "Input", "assumption")];
}

/** Sweeps the train, and holds the coupling in `shaft` against its limits. Throws at an undamped resonance. */
export function vibrationChecks(train: Train, shaft: CouplingShaft, running: Running): VibrationCheck[] {
  const [{ spring }, { startSpeed = 0, event, units }] = [shaft, running];
  const { dynamics, meanTorque = 0 } = spring;
  const { relativeDamping, friction, peakLimit, powerLossLimit } = dynamics;
  const [sweeper, tolerance] = [new Sweeper(train, running.excitation), toleranceOf(spring, running)];
  const range = sweeper.above(running.range);
  const vibratory = vibratoryMeasure(dynamics, range);
  const passage = new Measure(sweeper.above({ min: startSpeed, max: range.max }, range.min));
  const loss = relativeDamping === undefined ? undefined : lossMeasure(relativeDamping, range);

  const locate = (check: Check, worst: Worst): VibrationCheck => {
    const { speed, stiffness } = worst;
    const tuning = tolerance > 0 ? `, with ${formatQuantity(stiffness, "stiffness", units)}` : "";
    const note = joinNotes(`At ${describeWorst(worst)}${tuning}.`, check.note);
    const located = { ...check, note };
    // Friction grows with speed, so the table's last value is safe above it; its first is not safe below it.
    const isBelowTable = speed * shaft.station.speedRatio < (friction?.relativeDamping[0]?.[0] ?? 0);
    const doubt = "That is below the catalog's table of damping, whose first value is used: ask the maker.";
    return { ...(isBelowTable ? withDoubt(located, doubt) : located), worst };
  };
  // Most catalogs leave heat to the vibratory rating, so the lack of a limit on it does not lower the rank.
  const unrated = toVerify(POWER_LOSS, "The catalog gives no limit: ask the maker.", peakLimit.source);
  const lossCheck = (required: number): Check =>
    powerLossLimit ? atMost(POWER_LOSS, required, powerLossLimit) : { ...unrated, required, kind: "power" };
  const judge = (): VibrationCheck[] => {
    const [limit, peak] = [vibratoryLimitAt(dynamics, vibratory.worst), meanTorque + passage.worst.torque];
    const steady = atMost(VIBRATORY_TORQUE, vibratory.worst.torque, limit);
    return [
      locate(dynamics.doubtVibratory?.(steady, meanTorque) ?? steady, vibratory.worst),
      locate(
        atMost(PASSAGE_TORQUE, peak, peakLimit, sentences("Mean plus vibratory torque.", !event && NO_TRANSIENT)),
        passage.worst,
      ),
      loss ? locate(lossCheck(loss.worst.value), loss.worst) : unrated,
    ];
  };
  const isClose = (): boolean => {
    const highest = Math.max(...judge().map(({ utilization = 0 }) => utilization));
    return highest > CLOSE && highest <= 1;
  };
  const measures = loss ? [vibratory, passage, loss] : [vibratory, passage];
  acrossTolerances(varyingBeside(shaft, train.shafts, running), running, () =>
    sweeper.sweepTolerance(shaft, measures, tolerance, isClose),
  );
  return [...judge(), ...assumptions(shaft)];
}
