import { unavailable } from "../../base/errors";
import { formatNumber, formatQuantity } from "../../base/format";
import type { UnitSystem } from "../../base/units";
import { isWithin } from "../../base/numbers";
import type { LfCoupling } from "./couplings";
import { floatingFigure, maxSpan, parallelOffset } from "./floating-shaft";
import type { Model } from "./models";

export interface FloatingShaft {
  readonly coupling: LfCoupling;
  readonly model: Model;
}

export function allowedSpan({ coupling, model }: FloatingShaft, speed: number): number {
  const { value: limit = Infinity } = floatingFigure(coupling, model, "maxSpeed");
  if (!isWithin(speed, limit)) {
    throw unavailable(
      "speed",
      `is above the ${formatNumber(limit)} rpm that ${coupling.designation} allows as Model ${model.name}.`,
      "Try another type or size.",
    );
  }
  const { value, note } = maxSpan(coupling, model, speed);
  if (value === undefined)
    throw unavailable({ cause: `${coupling.designation} has no span at this speed.`, remedy: `${note}` });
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
    throw unavailable(
      "angle",
      `is above the ${limit}° that ${coupling.designation} allows.`,
      "Give a smaller one, or none.",
    );
  const { value: shortest = 0 } = floatingFigure(coupling, model, "minSpan");
  const offset = parallelOffset(coupling, model, gap, angle ?? limit);
  if (offset > 0 && isWithin(shortest, gap)) return offset;
  const minimum = shortest > 0 ? ` Its minimum span is ${formatQuantity(shortest, "length", units)}.` : "";
  throw unavailable(
    "gap",
    `is too short for ${coupling.designation} as Model ${model.name}.${minimum}`,
    "Give a longer one.",
  );
}
