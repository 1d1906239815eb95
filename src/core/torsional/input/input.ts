import { invalid } from "../../base/errors";
import type { UnitSystem } from "../../base/units";
import { catalogFor, shareColumns } from "../../families/registry";
import { readTorque, settingOf } from "../../model/duty";
import { readUnits } from "../../reading/quantities/cells";
import type { OptionValues } from "../../reading/quantities/options";
import { readPositiveMeasure } from "../../reading/quantities/read";
import { readDesignation } from "../../selection/designations";
import { FrictionDampers } from "../response/friction";
import { couplingSprings, openStations } from "../train/springs";
import { Train } from "../train/train";
import type { Loads } from "../transient/loads";
import { MODE_OPTIONS, MODEL_OPTIONS } from "./options";
import { type Ranges, readTables, type Tables } from "./tables";

/** Arguments as cells hold them. A range is an array of rows. */
export interface ModelInput {
  readonly model: unknown;
  readonly units?: unknown;
  /** Name, value pairs and two-column ranges, as in `["coupling", "LM800 NR60"]`. */
  readonly options?: unknown;
}

export interface ExcitationInput extends ModelInput {
  readonly excitation: unknown;
}

export interface LoadsInput extends ModelInput {
  readonly loads: unknown;
}

export interface RangeInput {
  readonly minSpeed: unknown;
  readonly maxSpeed: unknown;
}

type ModelOptions = OptionValues<typeof MODEL_OPTIONS.readers>;
type WithTrain<Given extends Ranges> = Tables<Given> & { readonly train: Train; readonly units: UnitSystem };

function runningTorque({ power, ratedSpeed }: ModelOptions, units: UnitSystem): number | undefined {
  const load = readPositiveMeasure(power, "power", ["power", "torque"], units);
  if (load === undefined || load.unit.kind === "torque") return load?.value;
  if (ratedSpeed !== undefined) return readTorque(power, ratedSpeed, units);
  throw invalid("power", "needs the option ratedSpeed.", "Give the first station's speed, or a torque with its unit.");
}

/** Whether the model has a place marked ?. */
export function hasOpenPlace(input: ModelInput): boolean {
  const units = readUnits(input.units);
  const { columns, catalog } = shareColumns(MODE_OPTIONS.read(input.options, units));
  return openStations(readTables({ model: input.model }, columns, units, catalogFor({ catalog })).model).length > 0;
}

/** Reads those of the ranges that `input` has a key for, and builds the train. */
export function readTrain<Given extends Ranges>(
  input: Given,
  stated: ModelOptions,
  units: UnitSystem,
): WithTrain<Given> {
  const { type, flywheel, temperature, temperatureFactor, stiffnessScale } = stated;
  const { columns, catalog: table } = shareColumns(stated);
  const catalog = catalogFor({ catalog: table });
  const tables = readTables(input, columns, units, catalog);
  const springs = couplingSprings(tables.model, {
    catalog,
    setting: settingOf({ type, flywheel, temperature, temperatureFactor }, units),
    torque: runningTorque(stated, units),
    coupling: stated.coupling === undefined ? undefined : readDesignation(catalog, stated.coupling),
    stiffnessScale,
  });
  if (stiffnessScale !== undefined && springs.size === 0)
    throw invalid("stiffnessScale", "acts on catalog couplings, and the model names none.", "Leave the option out.");
  return {
    ...tables,
    train: new Train(tables.model, springs, { addsCouplingInertia: stated.couplingInertia !== "omit" }),
    units,
  };
}

/** As readTrain, with the option `modes`, for a function that takes MODE_OPTIONS. */
export function readModalTrain<Given extends ModelInput>(
  input: Given,
): WithTrain<Given> & { modes: number | undefined } {
  const units = readUnits(input.units);
  const options = MODE_OPTIONS.read(input.options, units);
  return { ...readTrain(input, options, units), modes: options.modes };
}

/** A train and its loads. Friction is taken at ratedSpeed, or else at rest, where it damps least. */
export function readEvent(input: LoadsInput): { train: Train; loads: Loads; units: UnitSystem } {
  const units = readUnits(input.units);
  const options = MODEL_OPTIONS.read(input.options, units);
  const event = readTrain(input, options, units);
  new FrictionDampers(event.train).setSpeed(options.ratedSpeed ?? 0);
  return event;
}
