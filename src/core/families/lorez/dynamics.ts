import { limits } from "./tables";
import { remember } from "../../base/remember";
import { isWithin } from "../../base/numbers";
import { type Check, withDoubt } from "../../model/check";
import type { Dynamics, Friction } from "../../model/family";
import { type LorezCoupling, SERIES } from "./couplings";
import { frictionCurve, limitStopTorque, magnifierAdjustment, relativeDamping } from "./damping";

/** ψ is in proportion to the friction torque, so it too is interpolated between the speeds of Table I. */
function lorezFriction(coupling: LorezCoupling): Friction {
  return {
    relativeDamping: frictionCurve(coupling).map(([speed]) => [speed, relativeDamping(coupling, speed).value ?? 0]),
    stopTorque: limitStopTorque(coupling),
    stopFactor: (speed) => magnifierAdjustment(coupling, speed).value,
  };
}

export function doubtVibratory(check: Check, meanTorque: number): Check {
  const percent = limits.row(SERIES).number("vibratoryRating");
  if (isWithin(Number(check.required), (meanTorque * percent) / 100)) return check;
  return withDoubt(
    check,
    `The catalog refers any drive with over ±${percent} % of its mean torque to the maker.`,
    "advice",
  );
}

export const lorezDynamics = remember(
  ({ stiffness, masses, vibratoryTorque, transientTorque }: LorezCoupling): Dynamics => {
    return {
      stiffness: () => stiffness,
      tolerance: limits.row(SERIES).number("stiffnessTolerance") / 100,
      inertia: {
        driver: masses.number("flangeHalfInertia"),
        driven: masses.number("hubHalfInertia") + masses.number("hubInertia"),
        note: "The flange half on the driver; the hub half with its cover, and one hub, on the driven shaft.",
      },
      vibratoryLimit: () => vibratoryTorque,
      doubtVibratory,
      peakLimit: transientTorque,
    };
  },
);

/** Apart from lorezDynamics, so that selecting by rating does not pay for the damping curve. */
export function lorezDampedDynamics(coupling: LorezCoupling): Dynamics {
  return { ...lorezDynamics(coupling), friction: lorezFriction(coupling) };
}
