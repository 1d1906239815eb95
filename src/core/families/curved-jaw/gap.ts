import type { Figure } from "../../catalog/table";
import { INCH } from "../../base/units";
import { isWithin } from "../../base/numbers";
import { atLeast, atMost, type Check } from "../../model/check";
import { GAP } from "../../model/topics";
import { needingOtherType } from "../../rules/mounting";

/** Gaps are whole millimeters, printed to the nearest 0.01 in. */
const PRINT_ROUNDING = 0.01 * INCH;

/** How far the hubs may stand from their nominal gap, once the stated axial movement is taken off. */
export function axialPlay({ value = 0 }: Figure, axial = 0): number {
  return Math.max(Math.abs(value) - axial, PRINT_ROUNDING);
}

/** With the shaft ends flush with the hubs, `gap` must lie from `closer` below the nominal gap to `wider` above it. */
export function gapCheck(gap: number, nominal: Figure, wider: number, closer = PRINT_ROUNDING): Check {
  const { value } = nominal;
  if (value === undefined) return atMost(GAP, gap, nominal);
  const bounds = { min: value - closer, max: value + wider };
  const check = isWithin(bounds.min, gap)
    ? needingOtherType(
        atMost(GAP, gap, { ...nominal, value: bounds.max }, "The limit is the nominal gap plus the axial play."),
      )
    : atLeast(GAP, gap, { ...nominal, value: bounds.min }, "The shafts are too close.");
  // A gap that fits is not a limit that is used up.
  return { ...check, bounds, utilization: check.verdict === "fail" ? check.utilization : undefined };
}
