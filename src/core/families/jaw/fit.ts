import { MILLIMETER } from "../../base/units";
import type { Figure } from "../../catalog/table";
import type { Check } from "../../model/check";
import type { Options } from "../../model/options";
import { AXIAL, GAP } from "../../model/topics";
import { unratedFitCheck } from "../../rules/mounting";
import type { JawCoupling } from "./couplings";

// The catalog has no dimensions. These bounds lie a little above what the curved jaws of a like bore take.
const MOST_FLOAT = 3.5 * MILLIMETER;

const NO_SPACER = "The limit is estimated from the bore. So wide a gap needs a spacer, which the jaw family lacks.";
const NO_SLIDE = "The limit is an estimate. So much movement needs a slide, which the jaw family lacks.";

export function widestGap(rating: JawCoupling["rating"]): Figure {
  return { value: rating.number("maxBoreMetric") / 2 + 10 * MILLIMETER, source: rating.table.source, note: NO_SPACER };
}

/** Judges `gap` and `axial`. */
export function spacingChecks({ rating }: JawCoupling, { gap, axial }: Options): Check[] {
  const { source } = rating.table;
  const checks: Check[] = [];
  if (gap !== undefined) checks.push(unratedFitCheck(GAP, gap, widestGap(rating)));
  if (axial !== undefined) checks.push(unratedFitCheck(AXIAL, axial, { value: MOST_FLOAT, source, note: NO_SLIDE }));
  return checks;
}
