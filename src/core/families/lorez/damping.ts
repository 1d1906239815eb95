// Lo-Rez Steel-Spring Flexible Couplings, Theory H. Speeds are the coupling's own, in rpm; twists are in degrees.
// Off Table I or Table II a figure has no value, and its note says why.
import type { Figure, Row } from "../../catalog/table";
import { dampingConstants, frictionTorques, magnifierAdjustments } from "./tables";
import { formatNumber } from "../../base/format";
import { RADIANS_PER_DEGREE } from "../../base/units";
import { isWithin } from "../../base/numbers";
import { joinNotes } from "../../model/check";
import { once } from "../../base/once";
import { derived, noFigure } from "../../rules/figures";
import { type Curve, interpolate } from "../../base/curves";
import { type LorezCoupling, SERIES } from "./couplings";
import { equilibriumAmplitude, phaseVelocity, relativeDampingOf } from "./resonance";

/** One curve of `y` against `x` for each value of the column `by`. */
function curvesBy<Key extends string>(rows: readonly Row<Key>[], by: Key, x: Key, y: Key): Map<string, Curve> {
  const curves = new Map<string, Curve>();
  for (const row of rows) {
    curves.set(row.text(by), [...(curves.get(row.text(by)) ?? []), [row.number(x), row.number(y)]]);
  }
  return curves;
}

const frictionCurves = once(() => curvesBy(frictionTorques.rows, "frame", "speed", "frictionTorque"));
const adjustmentCurves = once(() => [
  ...curvesBy(magnifierAdjustments.rows, "speedPercent", "torquePercent", "factor"),
]);

const span = (curve: Curve = []): string => `${curve[0]?.[0]} to ${curve.at(-1)?.[0]}`;

/** The speeds and friction torques of Table I, for a single row of the coupling's frame. */
export function frictionCurve({ frame }: LorezCoupling): Curve {
  return frictionCurves().get(frame) ?? [];
}

/** Tf, interpolated in Table I; a double row has twice as much. */
export function frictionTorque(coupling: LorezCoupling, speed: number): Figure {
  const curve = frictionCurve(coupling);
  const singleRow = interpolate(curve, speed);
  const { source } = frictionTorques;
  if (singleRow === undefined) {
    const note = `speed ${formatNumber(speed)} rpm is off Table I, which gives frame ${coupling.frame} from ${span(curve)} rpm. Use a speed in that range, or ask the maker.`;
    return noFigure(source, note);
  }
  const factor = coupling.rows === "1" ? 1 : dampingConstants.row(SERIES).number("doubleRowFrictionFactor");
  return { value: singleRow * factor, source, note: "" };
}

/** The vibratory torque at which the limit stops are reached: 1.2 Tr. */
export function limitStopTorque({ ratedTorque }: LorezCoupling): number {
  return dampingConstants.row(SERIES).number("limitStopFactor") * ratedTorque.value;
}

/** Δθo = 1.2 Tr / Kt (equation 14). */
export function limitStopTwist(coupling: LorezCoupling): number {
  return equilibriumAmplitude(limitStopTorque(coupling), coupling.stiffness.value);
}

/** θ = T / Kt, which holds up to the limit stops. */
export function springTwist(coupling: LorezCoupling, torque: number): Figure {
  if (isWithin(torque, limitStopTorque(coupling))) {
    return derived(coupling.stiffness, (stiffness) => equilibriumAmplitude(torque, stiffness));
  }
  const note = `torque is past the limit stops of ${coupling.designation}, whose stiffness the catalog does not give. Use a lower torque or a higher rating.`;
  return noFigure(dampingConstants.source, note);
}

/** Wd = 4 Tf Δθ, per cycle (figure 12). */
export function dampingWork(coupling: LorezCoupling, speed: number, twist: number = limitStopTwist(coupling)): Figure {
  return derived(frictionTorque(coupling, speed), (friction) => 4 * friction * twist * RADIANS_PER_DEGREE);
}

/** Cv = 4 Tf / (π ω Δθ), at a frequency in Hz (equation 13). It is least, and so safest, at the limit stops. */
export function equivalentViscousDamping(
  coupling: LorezCoupling,
  speed: number,
  frequency: number,
  twist: number = limitStopTwist(coupling),
): Figure {
  const divisor = Math.PI * phaseVelocity(frequency) * twist * RADIANS_PER_DEGREE;
  return derived(frictionTorque(coupling, speed), (friction) => (4 * friction) / divisor);
}

/** Table II's factor on the dynamic magnifier once the limit stops are reached, interpolated both ways. */
export function magnifierAdjustment({ torqueShare, maxSpeed, designation }: LorezCoupling, speed: number): Figure {
  const [torquePercent, speedPercent] = [100 * torqueShare, (100 * speed) / maxSpeed.value];
  const { source } = magnifierAdjustments;
  const offTable = (cause: string): Figure =>
    noFigure(source, joinNotes(cause, "Use the unadjusted magnifier, which is higher and so safer."));
  const bySpeed = adjustmentCurves().flatMap(([percent, byTorque]): Curve => {
    const factor = interpolate(byTorque, torquePercent);
    return factor === undefined ? [] : [[Number(percent), factor]];
  });
  if (bySpeed.length === 0) {
    return offTable(
      `coupling ${designation} has ${formatNumber(torquePercent)} % of its frame's highest rating; Table II covers ${span(adjustmentCurves()[0]?.[1])} %.`,
    );
  }
  const value = interpolate(bySpeed, speedPercent);
  if (value !== undefined) return { value, source, note: "" };
  return offTable(`speed is ${formatNumber(speedPercent)} % of the max speed; Table II covers ${span(bySpeed)} %.`);
}

/** DM = 0.94 Tr / Tf (equation 15); `adjusted` multiplies it by Table II's factor. */
export function dynamicMagnifier(coupling: LorezCoupling, speed: number, adjusted = false): Figure {
  const constant = dampingConstants.row(SERIES).number("magnifierConstant");
  const magnifier = derived(
    frictionTorque(coupling, speed),
    (friction) => (constant * coupling.ratedTorque.value) / friction,
  );
  const { value } = magnifier;
  if (!adjusted || value === undefined) return magnifier;
  return derived(magnifierAdjustment(coupling, speed), (factor) => factor * value);
}

/** ψ = 2π / DM (equation 11). */
export function relativeDamping(coupling: LorezCoupling, speed: number, adjusted = false): Figure {
  return derived(dynamicMagnifier(coupling, speed, adjusted), relativeDampingOf);
}

/**
 * Te × DM, for one mass on the coupling (equation 9). Past the limit stops Table II applies where it has a factor;
 * since the stops damp only while they are struck, it cannot take the torque below theirs.
 */
export function resonantTorque(coupling: LorezCoupling, speed: number, excitingTorque: number): Figure {
  return derived(dynamicMagnifier(coupling, speed), (magnifier) => {
    const torque = excitingTorque * magnifier;
    const adjusted = torque * (magnifierAdjustment(coupling, speed).value ?? 1);
    return Math.min(torque, Math.max(adjusted, limitStopTorque(coupling)));
  });
}
