import { isWithin } from "./numbers";

/** Points in ascending x. */
export type Curve = readonly (readonly [x: number, y: number])[];

/** Linear interpolation; undefined off either end, since nothing is extrapolated. */
export function interpolate(curve: Curve, x: number): number | undefined {
  const index = curve.findIndex(([pointX]) => isWithin(x, pointX));
  const [before, after] = [curve[index - 1], curve[index]];
  if (!after) return undefined;
  if (isWithin(after[0], x)) return after[1];
  return before && before[1] + ((after[1] - before[1]) * (x - before[0])) / (after[0] - before[0]);
}
