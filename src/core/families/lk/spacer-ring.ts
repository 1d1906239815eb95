import { spacerRings } from "../../catalog/tables/reference";
import { invalid, quote } from "../../base/errors";
import { MILLIMETER } from "../../base/units";

/** No housing is this deep, so a thicker ring is a slip of the unit. */
const THICKEST = 0.5;

/** How to order the thinnest ring that gives at least the standoff that is needed. */
export function spacerRingOrder(housing: string, needed: number): string {
  const row = spacerRings.find(housing.replace(/^(sae\W*)?(j617\w?\b\W*)?(no\.?|#)?\s*/i, ""));
  if (!row) throw invalid("housing", `${quote(housing)} has no spacer ring.`, "Use an SAE J617 size from 1 to 6.");
  if (needed > THICKEST) throw invalid("thickness", `is over ${THICKEST / MILLIMETER} mm.`, "Check its unit.");
  const [thinnest, step] = [row.number("minThickness"), row.number("thicknessStep")];
  const steps = Math.max(0, Math.ceil((needed - thinnest) / step - 1e-9));
  return `Spacer Ring, SAE ${row.id}/${Number(((thinnest + steps * step) / MILLIMETER).toFixed(3))}`;
}
