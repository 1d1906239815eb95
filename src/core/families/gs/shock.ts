import { erratumNote } from "../../catalog/errata";
import { shockFactors } from "./tables";
import type { Application } from "../../model/application";
import type { Setting } from "../../model/duty";
import type { Options } from "../../model/options";
import { required } from "../../reading/quantities/cells";
import { formatNumber } from "../../base/format";
import { capitalize } from "../../base/text";
import type { Term } from "../curved-jaw/temperature-factor";
import { gsServiceFactor } from "./factors";

const LARGER_SHARE = erratumNote({
  treatment: "method",
  printed: null,
  used: null,
  reason: "the larger inertia share is used, as the catalog's own side's share can undersize.",
});

/** One side's share of the drive's inertia: J / (J + J of the other side). */
export function inertiaCoefficient(inertia: number, otherInertia: number): number {
  return inertia / (inertia + otherInertia);
}

/**
 * The catalog weights a shock by its own side's share of the inertia, but the torque that reaches the coupling follows
 * the other side's share (DIN 740). The larger of the two satisfies both.
 */
function shareTerm({ driverInertia, drivenInertia }: Options): Term {
  if (driverInertia === undefined || drivenInertia === undefined) {
    return { value: 1, note: "Without both driverInertia and drivenInertia, the whole peak counts." };
  }
  const driver = inertiaCoefficient(driverInertia, drivenInertia);
  return {
    value: Math.max(driver, 1 - driver),
    note: LARGER_SHARE,
  };
}

/** What turns a peak torque into a shock load: the inertia share × K5. */
export function shockTerm(options: Options): Term {
  const share = shareTerm(options);
  const k5 = shockFactors.row(capitalize(options.shock ?? "heavy")).number("factor");
  const assumed = options.shock ? "" : " K5 is for heavy shocks, as shock is not given.";
  return {
    value: share.value * k5,
    note: `The peak × inertia share ${formatNumber(share.value)} × K5 ${k5} × K3 × K4. ${share.note}${assumed}`,
  };
}

/** The larger of the two sides' shock loads. */
export function shockLoad(options: Options): number {
  const peak = Math.max(options.peakTorque ?? 0, options.drivenPeakTorque ?? 0);
  return required(peak || undefined, "peakTorque", '"40 Nm"') * shockTerm(options).value;
}

/** The torque that Tkmax must reach: shock load × K3 × K4. */
export function designPeakTorque(application: Application, setting: Setting): number {
  return shockLoad(setting.options) * gsServiceFactor(application, setting).value;
}
