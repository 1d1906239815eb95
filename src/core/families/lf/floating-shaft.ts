import { later } from "../../catalog/notes";
import type { Figure } from "../../catalog/table";
import { GAP } from "../../model/topics";
import { floatingShaftDimensions, floatingShaftLimits, floatingShaftSpans } from "./tables";
import { isWithin } from "../../base/numbers";
import { atLeast, atMost, type Check, toVerify, withDoubt } from "../../model/check";
import { noFigure, withNote } from "../../rules/figures";
import type { LfCoupling } from "./couplings";
import type { Model } from "./models";

const SPAN_SPEEDS = [500, 600, 720, 750, 900, 1000, 1200, 1500, 1800] as const;
/** The speed at which the table of limits gives its spans. */
const LIMIT_SPEED = 1750;

/** Undefined where the coupling is not made in this model. */
export function floatingLimits(
  { size, material }: LfCoupling,
  { base }: Model,
): (typeof floatingShaftLimits.rows)[number] | undefined {
  return floatingShaftLimits.find(`${size} ${material} ${base}`);
}

export function floatingFigure(coupling: LfCoupling, model: Model, key: "maxSpeed" | "minSpan" | "maxSpan"): Figure {
  return floatingLimits(coupling, model)?.figure(key) ?? noFigure(floatingShaftLimits.source, "");
}

/** Span falls along a hollow curve, so interpolation would overstate it: take the next higher speed. */
function modelSixSpan({ size, material }: LfCoupling, speed: number): Figure {
  const column = SPAN_SPEEDS.find((printed) => isWithin(speed, printed));
  const figure = column && floatingShaftSpans.find(`${size} ${material}`)?.figure(`span${column}`);
  if (figure)
    return withNote(
      figure,
      later(() => `Model 6 at ${column} rpm.`),
    );
  const lacking = column ? `for ${size}` : `above ${SPAN_SPEEDS.at(-1)} rpm`;
  return noFigure(floatingShaftSpans.source, `The catalog gives no span ${lacking}: ask the maker.`);
}

/** The longest distance between shaft ends that the catalog vouches for at a speed. */
export function maxSpan(coupling: LfCoupling, model: Model, speed: number): Figure {
  const [bySpeed, limit] = [modelSixSpan(coupling, speed), floatingFigure(coupling, model, "maxSpan")];
  if (bySpeed.value === undefined || limit.value === undefined) return bySpeed;
  if (model.base === "6") {
    // The two tables round differently near 1750 rpm.
    return speed > 1500 && limit.value < bySpeed.value ? limit : bySpeed;
  }
  // Model 6B spans at least what Model 6 does.
  const best = isWithin(speed, LIMIT_SPEED) && limit.value > bySpeed.value ? limit : bySpeed;
  return speed === LIMIT_SPEED ? best : withNote(best, "The maker may allow more.");
}

export function minSpanCheck(coupling: LfCoupling, model: Model, gap: number): Check {
  return atLeast(GAP, gap, floatingFigure(coupling, model, "minSpan"), "Below the minimum span.");
}

export function spanCheck(coupling: LfCoupling, model: Model, speed: number, gap: number | undefined): Check {
  if (gap === undefined)
    return toVerify(GAP, "Give the distance between shaft ends as gap.", floatingShaftLimits.source);
  const shortest = minSpanCheck(coupling, model, gap);
  if (shortest.verdict === "fail") return shortest;
  const check = atMost(GAP, gap, maxSpan(coupling, model, speed));
  if (check.verdict === "pass" || speed <= LIMIT_SPEED || (model.base === "6" && check.verdict === "fail"))
    return check;
  // Past the tables, a span can only be shorter than at their last speed.
  const ceiling = atMost(GAP, gap, maxSpan(coupling, model, LIMIT_SPEED));
  if (ceiling.verdict === "fail") return ceiling;
  return withDoubt(ceiling, "The catalog gives no span for this speed: ask the maker.", "unjudged");
}

/** r = (L − 2Y) tan α for Model 6, and (L − 2(Y + BT)) tan α for Model 6B. `angle` is in degrees. */
export function parallelOffset({ size, material }: LfCoupling, model: Model, gap: number, angle: number): number {
  const row = floatingShaftDimensions.row(`${size} ${material}`);
  const setback = row.number("y") + (model.base === "6B" ? row.number("bt") : 0);
  return Math.max(0, gap - 2 * setback) * Math.tan((angle * Math.PI) / 180);
}
