import type { OptionSet, OptionValues } from "../core/reading/quantities/options";
import { frequencyColumn, modeShapeTable, responseTable } from "../core/reports/torsional";
import { checkByAnalysis, readTrial, selectByAnalysis, type Trial } from "../core/torsional";
import type { MODE_OPTIONS, RESPONSE_OPTIONS, SELECT_OPTIONS } from "../core/torsional/input/options";
import type { Rows } from "./input";
import { type AnyFamily, type Assessment, toAssessment } from "./selection";
import { asArguments, asRange, type InUnits, type Measure, type Shafts, type TypedOptions } from "./typed";

/** A row of a model. */
export interface Station {
  name: string;
  inertia?: Measure | undefined;
  /** Of the shaft that leads to it: a stiffness, a designation, or "?" for the coupling that is to be selected. */
  stiffness?: number | string | undefined;
  damping?: Measure | undefined;
  relativeDamping?: number | undefined;
  groundDamping?: Measure | undefined;
  groundStiffness?: Measure | undefined;
  /** On a rigid mesh, in place of a stiffness: its speed over that of the station that drives it. */
  ratio?: number | undefined;
  /** The station that drives it, if not the one before. */
  from?: string | undefined;
}

/** A row of an excitation. */
export interface Excitation {
  station: string;
  order: number;
  torque: Measure;
  phase?: Measure | undefined;
  exponent?: number | undefined;
  atSpeed?: Measure | undefined;
}

type Model = readonly Station[] | Rows;

/** The options whose readers keep the cell, so that their type does not tell what they take. */
interface Unread extends Shafts {
  power?: Measure | undefined;
  application?: string | number | undefined;
  transient?: Rows | undefined;
}

/** An analysis's own options take what their readers give, and the others what a duty's take. */
type Taken<Name, Value> = Name extends keyof Unread
  ? Unread[Name]
  : Name extends Exclude<keyof TypedOptions, "rank">
    ? TypedOptions[Name]
    : (Value extends number ? Measure : Value extends true ? boolean : Value) | undefined;

type OptionsOf<Set> =
  Set extends OptionSet<infer Readers>
    ? InUnits & { [Name in keyof Readers]?: Taken<Name, OptionValues<Readers>[Name]> }
    : never;

export interface Mode {
  /** In Hz. */
  readonly frequency: number;
  /** By station, as in TVA.MODESHAPES. */
  readonly shape: Readonly<Record<string, number>>;
}

/** Ascending, without the rigid-body mode. */
export function naturalModes(model: Model, options: OptionsOf<typeof MODE_OPTIONS> = {}): Mode[] {
  const input = { model: asRange(model), ...asArguments(options) };
  const stations = modeShapeTable(input).slice(1);
  return frequencyColumn(input).map(([frequency], index) => ({
    frequency: Number(frequency),
    shape: Object.fromEntries(stations.map((row) => [String(row[0]), Number(row[index + 1])])),
  }));
}

export interface ShaftTorques {
  /** In rpm. */
  readonly speed: number;
  /** The amplitude in each elastic shaft, by the station that it leads to. */
  readonly torques: Readonly<Record<string, number>>;
}

/** As TVA.RESPONSE. */
export function vibratoryTorques(
  model: Model,
  excitation: readonly Excitation[] | Rows,
  speeds: readonly number[],
  options: OptionsOf<typeof RESPONSE_OPTIONS> = {},
): ShaftTorques[] {
  const ranges = { model: asRange(model), excitation: asRange(excitation), speeds: [speeds] };
  const [header = [], ...rows] = responseTable({ ...ranges, ...asArguments(options) });
  return rows.map(([speed, ...torques]) => ({
    speed: Number(speed),
    torques: Object.fromEntries(torques.map((torque, index) => [String(header[index + 1]), Number(torque)])),
  }));
}

/** The arguments and options of TVA.SELECT. */
export type RunningTrain = OptionsOf<typeof SELECT_OPTIONS> & {
  model: Model;
  excitation: readonly Excitation[] | Rows;
  power: Measure;
  minSpeed: Measure;
  maxSpeed: Measure;
};

function trialOf({ model, excitation, power, minSpeed, maxSpeed, ...options }: RunningTrain): Trial {
  const ranges = { model: asRange(model), excitation: asRange(excitation) };
  return readTrial({ ...ranges, power, minSpeed, maxSpeed, ...asArguments(options) });
}

/** The couplings that survive in the place marked "?", ranked, as in TVA.SELECT. */
export function selectForTrain(train: RunningTrain): Assessment<AnyFamily>[] {
  const trial = trialOf(train);
  return selectByAnalysis(trial).map((analysis) => toAssessment(analysis, trial.duty.units));
}

/** Every check of one coupling in that place, as in TVA.CHECK. */
export function checkInTrain(designation: string, train: RunningTrain): Assessment<AnyFamily> {
  const trial = trialOf(train);
  return toAssessment(checkByAnalysis(designation, trial), trial.duty.units);
}
