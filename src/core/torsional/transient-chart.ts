import { defaultUnit } from "../base/units";
import { readFlag } from "../reading/quantities/cells";
import { type ModelInput, readModalTrain } from "./input/input";
import { readDuration, readRpm } from "./input/ranges";
import { USUAL_DURATION } from "./input/trial-input";
import { FrictionDampers } from "./response/friction";
import { OPEN } from "./train/model";
import { allExtremes, type Extreme, type Extremes } from "./transient/extremes";
import { historyOf } from "./transient/history";
import type { Loads } from "./transient/loads";
import { Transient } from "./transient/transient";

export interface TransientInput extends ModelInput {
  readonly transient: unknown;
  readonly duration?: unknown;
  readonly fromRest?: unknown;
  readonly minSpeed?: unknown;
}

export interface ShaftHistory extends Extremes {
  /** The station that the shaft leads to. */
  readonly name: string;
  /** Whether it is the place marked ?. */
  readonly isOpen: boolean;
  /** The designation, where the shaft is a catalog coupling. */
  readonly coupling: string | undefined;
  /** Signed, by time. */
  readonly torques: number[];
  /** The coupling's maximum torque, where the catalog has one. */
  readonly limit: number | undefined;
  /** The running torque that the event adds to in a coupling: 0 from rest, and undefined without the option `power`. */
  readonly meanTorque: number | undefined;
}

export interface TransientChart {
  /** The symbol of the torques' unit. */
  readonly unit: string;
  /** Ascending: even steps, and the moment of each shaft's extremes. */
  readonly times: number[];
  readonly shafts: readonly ShaftHistory[];
}

const EVEN_STEPS = 2000;

export function transientChart({ model, transient, options, ...input }: TransientInput): TransientChart {
  const { train, loads, units } = readModalTrain({ model, transient, options, units: input.units });
  const [duration = USUAL_DURATION, isFromRest] = [
    readDuration(input.duration, "duration"),
    readFlag(input.fromRest, "fromRest"),
  ];
  new FrictionDampers(train).setSpeed(isFromRest ? 0 : (readRpm(input.minSpeed, "minSpeed") ?? 0));
  const solution = new Transient(train, loads as Loads, duration);
  const extremes = allExtremes(solution);
  const even = Array.from({ length: EVEN_STEPS + 1 }, (_, step) => (duration * step) / EVEN_STEPS);
  const times = [...new Set([...even, ...extremes.flatMap(({ highest, lowest }) => [highest.time, lowest.time])])].sort(
    (a, b) => a - b,
  );
  const rows = historyOf(solution, times);

  const { factor, symbol } = defaultUnit("torque", units);
  const shown = ({ torque, time }: Extreme): Extreme => ({ torque: torque / factor, time });
  const shafts = train.shafts.map(({ station, spring }, index): ShaftHistory => {
    const { peak, highest, lowest } = extremes[index] as Extremes;
    const [limit, mean] = [spring?.dynamics.peakLimit.value, isFromRest ? 0 : spring?.meanTorque];
    return {
      name: station.name,
      isOpen: station.spring === OPEN,
      coupling: spring?.coupling.designation,
      torques: rows.map((row) => (row[index] as number) / factor),
      peak: shown(peak),
      highest: shown(highest),
      lowest: shown(lowest),
      limit: limit && limit / factor,
      meanTorque: mean && mean / factor,
    };
  });
  return { unit: symbol, times, shafts };
}
