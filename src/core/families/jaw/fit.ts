import { MILLIMETER } from "../../base/units";
import type { Check } from "../../model/check";
import type { Options } from "../../model/options";
import { AXIAL, GAP } from "../../model/topics";
import { unratedFitCheck } from "../../rules/mounting";
import type { JawCoupling } from "./couplings";

// The catalog has no dimensions. These bounds lie a little above what the curved jaws of a like bore take.

export function gapCheck({ rating }: JawCoupling, { gap }: Options): Check | undefined {
  if (gap === undefined) return undefined;
  const value = rating.number("maxBoreMetric") / 2 + 10 * MILLIMETER;
  const note = "The limit is estimated from the bore. So wide a gap needs a spacer, which the jaw family lacks.";
  return unratedFitCheck(GAP, gap, { value, source: rating.table.source, note });
}

export function axialCheck({ rating }: JawCoupling, { axial }: Options): Check | undefined {
  if (axial === undefined) return undefined;
  const note = "The limit is an estimate. So much movement needs a slide, which the jaw family lacks.";
  return unratedFitCheck(AXIAL, axial, { value: 3.5 * MILLIMETER, source: rating.table.source, note });
}
