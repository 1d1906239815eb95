import { DUTY_OPTIONS } from "../../model/options";
import { invalid, unavailable } from "../../base/errors";
import { formatNumber, formatQuantity } from "../../base/format";
import { OptionSet } from "../../reading/quantities/options";
import type { UnitSystem } from "../../base/units";
import { isWithin } from "../../model/check";
import { readCouplingChoice } from "../../selection/choice";
import { readCouplingOf } from "../../selection/coupling-input";
import { familyById } from "../registry";
import { lf } from ".";
import type { LfCoupling } from "./couplings";
import { floatingFigure, maxSpan, parallelOffset } from "./floating-shaft";
import { type Model, modelOf, requireOffered } from "./models";

export interface FloatingShaft {
  readonly coupling: LfCoupling;
  readonly model: Model;
}

const { element, type } = DUTY_OPTIONS.readers;
const FLOATING_SHAFT_OPTIONS = new OptionSet({ element, type });

/** Model 6, unless `type` names another floating shaft. */
export function readFloatingShaft(designation: unknown, optionCells: unknown, units: UnitSystem): FloatingShaft {
  const options = { type: "6", ...FLOATING_SHAFT_OPTIONS.read(optionCells, units) };
  const coupling = readCouplingOf(lf, designation, options);
  const model = modelOf(readCouplingChoice(familyById("lf"), coupling, options));
  if (!model.isFloating) throw invalid(`type ${model.name} has no floating shaft. Use 6, 6/S or 6B.`);
  requireOffered(coupling, model);
  return { coupling, model };
}

export function allowedSpan({ coupling, model }: FloatingShaft, speed: number): number {
  const { value: limit = Infinity } = floatingFigure(coupling, model, "maxSpeed");
  if (!isWithin(speed, limit)) {
    throw unavailable(
      `speed is above the ${formatNumber(limit)} rpm that ${coupling.designation} allows as Model ${model.name}. Try another type or size.`,
    );
  }
  const { value, note } = maxSpan(coupling, model, speed);
  if (value === undefined) throw unavailable(`${coupling.designation} has no span at this speed. ${note}`);
  return value;
}

/** The offset at `angle`, or at the element's angular limit. */
export function allowedOffset(
  { coupling, model }: FloatingShaft,
  gap: number,
  angle: number | undefined,
  units: UnitSystem,
): number {
  const limit = coupling.rating.number("angular");
  if (angle !== undefined && !isWithin(angle, limit))
    throw unavailable(`angle is above the ${limit}° that ${coupling.designation} allows. Give a smaller one, or none.`);
  const { value: shortest = 0 } = floatingFigure(coupling, model, "minSpan");
  const offset = parallelOffset(coupling, model, gap, angle ?? limit);
  if (offset > 0 && isWithin(shortest, gap)) return offset;
  const minimum = shortest > 0 ? ` Its minimum span is ${formatQuantity(shortest, "length", units)}.` : "";
  throw unavailable(
    `gap is too short for ${coupling.designation} as Model ${model.name}.${minimum} Give a longer one.`,
  );
}
