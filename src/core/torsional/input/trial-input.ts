import { invalid } from "../../base/errors";
import { formatNumber } from "../../base/format";
import { catalogFor, shareColumns } from "../../families/registry";
import { dutyWith, readTorque } from "../../model/duty";
import { readUnits } from "../../reading/quantities/cells";
import { openStation, Trial } from "../selection/trial";
import { meanTorqueAt } from "../train/springs";
import type { ExcitationInput, RangeInput } from "./input";
import { SELECT_OPTIONS } from "./options";
import { readSpeedRange } from "./ranges";
import { readTables } from "./tables";

export interface SelectionInput extends ExcitationInput, RangeInput {
  readonly power: unknown;
}

/** In seconds. */
export const USUAL_DURATION = 1;

export function readTrial(input: SelectionInput): Trial {
  const units = readUnits(input.units);
  const range = readSpeedRange(input.minSpeed, input.maxSpeed);
  const stated = shareColumns(SELECT_OPTIONS.read(input.options, units));
  const { ratedSpeed = range.max, startSpeed, stiffnessTolerance, transient, duration, fromRest, ...others } = stated;
  const { application, rank = "simplest", couplingInertia, driverShaft, drivenShaft, columns, ...options } = others;
  if (ratedSpeed < range.min || ratedSpeed > range.max)
    throw invalid("ratedSpeed", "is outside minSpeed to maxSpeed.", "Give the speed at which the power is delivered.");
  if ((startSpeed ?? 0) > range.min)
    throw invalid(
      "startSpeed",
      `is above minSpeed (${formatNumber(range.min)} rpm).`,
      "Give the speed where the run-up begins.",
    );
  if (transient === undefined && (duration ?? fromRest))
    throw invalid(
      duration ? "duration" : "fromRest",
      "is about the option transient, which is not given.",
      "Give its loads, or leave this out.",
    );

  const catalog = catalogFor(options);
  const { model, excitation, loads } = readTables(transient ? { ...input, transient } : input, columns, units, catalog);
  const [station, torque] = [openStation(model), readTorque(input.power, ratedSpeed, units)];
  const { speedRatio } = station;
  const speeds = { minSpeed: range.min * speedRatio || undefined, maxSpeed: range.max * speedRatio };
  const load = { power: 1, speed: ratedSpeed * speedRatio, application: application ?? 1, driverShaft, drivenShaft };
  const duty = {
    ...dutyWith(load, { ...options, ...speeds }, units),
    torque: meanTorqueAt(station, torque) ?? 0,
  };
  const event = loads && { loads, duration: duration ?? USUAL_DURATION, isFromRest: fromRest === true };
  return new Trial({
    model,
    catalog,
    place: { station, duty, torque },
    running: { excitation, range, startSpeed, stiffnessTolerance, event, units },
    rank,
    addsCouplingInertia: couplingInertia !== "omit",
    hasApplication: application !== undefined,
  });
}
