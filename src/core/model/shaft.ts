import { invalid, quote } from "../base/errors";
import { formatInches } from "../base/format";
import { MILLIMETER, type UnitSystem } from "../base/units";
import { scalar } from "../reading/quantities/cells";
import { ISO_FIT } from "../reading/quantities/shaft-words";
import { frameShaft } from "./shafts/motor-frames";
import { roundShaft, shaftOfDiameter } from "./shafts/round-shafts";
import type { Shaft } from "./shafts/shaft";
import { splinedShaft } from "./shafts/splines";

export type { Shaft };

/** Most shafts are under this many inches, and few under this many millimeters. */
export const INCH_LIKE = 8 * MILLIMETER;

const PLAIN_DIAMETER = /^[\d ./-]+(mm|in|")?$/;
/** 100 m6, Ø100 m6 and 42 x 100 lg are diameters, though they end as frames do. */
const DIMENSIONED = /[ø⌀∅φ"″,]\s*\d+\s*(m\d|lg)|dia|shaft\s*\d+\s*m\d|(\d|mm|in|["″])\s*[x×*]\s*\d/i;

/** A diameter, a motor frame or an SAE spline. `speed` tells a 2-pole IEC motor from a slower one. */
export function readShaft(cell: unknown, name: string, units: UnitSystem, speed?: number): Shaft | undefined {
  const input = scalar(cell, name);
  if (typeof input !== "string" || PLAIN_DIAMETER.test(input)) return shaftOfDiameter(input, name, units);
  const mayBeFrame = !ISO_FIT.test(input) && !DIMENSIONED.test(input);
  const standard = (mayBeFrame ? frameShaft(input, name, speed) : undefined) ?? splinedShaft(input, name);
  if (standard) return standard;
  if (!/\p{N}/u.test(input)) {
    throw invalid(
      name,
      `${quote(input)} is not a number, frame or spline.`,
      "Write it like 42, 1-3/4 in, NEMA 256T or SAE B. Options come after units.",
    );
  }
  return roundShaft(input, name, units);
}

/** No shaft steel runs at this shear stress, in Pa. */
export const BREAKING_STRESS = 1e9;

/** τ = 16 T / (π d³), in Pa. */
export function shearStress({ diameter }: Pick<Shaft, "diameter">, torque: number): number {
  return (16 * torque) / (Math.PI * diameter ** 3);
}

/** The shaft in its own unit, as an order names it. */
export function describeShaft({ diameter, system, spline }: Shaft): string {
  if (spline) return `SAE ${spline} spline`;
  return system === "inch" ? `${formatInches(diameter)} in` : `${Number((diameter / MILLIMETER).toFixed(3))} mm`;
}
