import type { Figure } from "../../catalog/table";
import { INCH } from "../../base/units";
import { type BoreLimit, boreLimit } from "../../rules/bores";

/** A fraction typed to three decimals is still that bore. */
export const SAME_BORE = 0.001 * INCH;

const SIXTEENTH = INCH / 16;
const PRINT_ROUNDING = 0.003 * INCH;

/** The tables print 2-5/16 in as 2.31 or 2.312. That shaft fits, as long as the metric limit also takes it in. */
export function maxBoreLimit(inch: Figure, metric: Figure): BoreLimit {
  const { value = 0 } = inch;
  const fraction = Math.round(value / SIXTEENTH) * SIXTEENTH;
  const shortBy = fraction - value;
  const isRoundedDown = shortBy > 1e-9 && shortBy < PRINT_ROUNDING && fraction < (metric.value ?? 0);
  return boreLimit(isRoundedDown ? { ...inch, value: fraction } : inch, metric);
}
