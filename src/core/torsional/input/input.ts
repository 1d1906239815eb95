import { readTorque, settingOf } from "../../model/duty";
import { invalid } from "../../base/errors";
import { readCoupling } from "../../selection/designations";
import { readUnits } from "../../reading/quantities/cells";
import type { OptionValues } from "../../reading/quantities/options";
import { readPositiveMeasure } from "../../reading/quantities/read";
import type { UnitSystem } from "../../base/units";
import { readModel } from "./model-range";
import { MODE_OPTIONS, type MODEL_OPTIONS } from "./options";
import { couplingSprings, openStations } from "../train/springs";
import { Train } from "../train/train";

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

export interface RangeInput {
  readonly minSpeed: unknown;
  readonly maxSpeed: unknown;
}

type ModelOptions = OptionValues<typeof MODEL_OPTIONS.readers>;

function runningTorque({ power, ratedSpeed }: ModelOptions, units: UnitSystem): number | undefined {
  const load = readPositiveMeasure(power, "power", ["power", "torque"], units);
  if (load === undefined || load.unit.kind === "torque") return load?.value;
  if (ratedSpeed !== undefined) return readTorque(power, ratedSpeed, units);
  throw invalid("power", "needs the option ratedSpeed.", "Give the first station's speed, or a torque with its unit.");
}

/** Whether the model has a place marked ?. */
export function hasOpenPlace({ model, units }: ModelInput): boolean {
  return openStations(readModel(model, readUnits(units))).length > 0;
}

export function readTrain(range: unknown, stated: ModelOptions, units: UnitSystem): Train {
  const model = readModel(range, units);
  const { type, flywheel, temperature, temperatureFactor, stiffnessScale } = stated;
  const options = { type, flywheel, temperature, temperatureFactor };
  const springs = couplingSprings(model, {
    setting: settingOf(options, units),
    torque: runningTorque(stated, units),
    coupling: stated.coupling === undefined ? undefined : readCoupling(stated.coupling),
    stiffnessScale,
  });
  if (stiffnessScale !== undefined && springs.size === 0)
    throw invalid("stiffnessScale", "acts on catalog couplings, and the model names none.", "Leave the option out.");
  return new Train(model, springs, stated.couplingInertia !== "omit");
}

/** The train, and the option `modes`, for a function that takes MODE_OPTIONS. */
export function readModalTrain(input: ModelInput): { train: Train; modes: number | undefined; units: UnitSystem } {
  const units = readUnits(input.units);
  const options = MODE_OPTIONS.read(input.options, units);
  return { train: readTrain(input.model, options, units), modes: options.modes, units };
}
