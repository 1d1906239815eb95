import { invalid, quote } from "../base/errors";
import { eitherOf } from "../base/text";
import { MILLIMETER } from "../base/units";
import { pumpPlates, spacerRings } from "../catalog/tables/reference";
import { isWithin } from "../base/numbers";

type Plate = (typeof pumpPlates.rows)[number];

/** No housing is this deep, so a thicker ring is a slip of the unit. */
const THICKEST = 0.5;

const millimeters = (length: number): number => Number((length / MILLIMETER).toFixed(3));

/** How to order the thinnest ring that gives at least the standoff that is needed. */
export function spacerRingOrder(housing: string, needed: number, name = "thickness"): string {
  const row = spacerRings.find(housing);
  if (!row) throw invalid("housing", `${quote(housing)} has no spacer ring.`, "Use an SAE J617 size from 1 to 6.");
  if (needed > THICKEST) throw invalid(name, `is over ${millimeters(THICKEST)} mm.`, "Check its unit.");
  const [thinnest, step] = [row.number("minThickness"), row.number("thicknessStep")];
  const steps = Math.max(0, Math.ceil((needed - thinnest) / step - 1e-9));
  return `Spacer Ring, SAE ${row.id}/${millimeters(thinnest + steps * step)}`;
}

/** The drawing is missing. L is the smaller of a plate's two heights, so it gives at least this standoff. */
const heightOf = (plate: Plate): number => plate.number("l");

const describePlate = (plate: Plate): string =>
  `${plate.text("type").toLowerCase()} ${millimeters(heightOf(plate))} mm`;

const platesFor = (housing: string): Plate[] =>
  pumpPlates.rows.filter((row) => row.text("housing") === housing).sort((a, b) => heightOf(a) - heightOf(b));

export const listPlates = (housing: string): string => eitherOf(platesFor(housing).map(describePlate));

/** The lowest plate that gives the standoff, or else the highest with a spacer ring. */
export function plateFor(housing: string, standoff: number): { plate: string; ring?: string } | undefined {
  const plates = platesFor(housing);
  const lowest = plates.find((plate) => isWithin(standoff, heightOf(plate)));
  if (lowest) return { plate: describePlate(lowest) };
  const highest = plates.at(-1);
  if (!highest) return undefined;
  return { plate: describePlate(highest), ring: spacerRingOrder(housing, standoff - heightOf(highest), "standoff") };
}
