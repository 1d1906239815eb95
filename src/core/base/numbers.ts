/** Absorbs the rounding of unit conversions, so that a figure exactly at its limit passes. */
const ROUNDING = 1e-9;

export function isWithin(value: number, limit: number): boolean {
  return value <= limit + Math.abs(limit) * ROUNDING;
}
