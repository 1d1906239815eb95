import { errataNote } from "../../catalog/notes";
import { joinNotes } from "../../model/check";
import type { Factor, Term } from "../../model/factor";
import { shockFactors } from "./tables";
import type { Application } from "../../model/application";
import type { Setting } from "../../model/duty";
import type { Options } from "../../model/options";
import { required } from "../../reading/quantities/cells";
import { formatNumber } from "../../base/format";
import { capitalize } from "../../base/text";
import { gsServiceFactor } from "./factors";

const LARGER_SHARE = errataNote([
  {
    treatment: "method",
    printed: null,
    used: null,
    reason: "the larger inertia share is used, as the catalog's own side's share can undersize.",
  },
]);

/** One side's share of the drive's inertia: J / (J + J of the other side). */
export function inertiaCoefficient(inertia: number, otherInertia: number): number {
  return inertia / (inertia + otherInertia);
}

/**
 * The catalog weights a shock by its own side's share of the inertia, but the torque that reaches the coupling follows
 * the other side's share (DIN 740). The larger of the two satisfies both.
 */
function shareTerm({ driverInertia, drivenInertia }: Options): Term {
  const term = { name: "Inertia share", source: shockFactors.source };
  if (driverInertia === undefined || drivenInertia === undefined)
    return { ...term, value: 1, note: "Without both driverInertia and drivenInertia, the whole peak counts." };
  const driver = inertiaCoefficient(driverInertia, drivenInertia);
  return { ...term, value: Math.max(driver, 1 - driver), note: LARGER_SHARE };
}

/** What turns a peak torque into a shock load: the inertia share × K5. */
export function shockFactor(options: Options): Factor {
  const { source } = shockFactors;
  const share = shareTerm(options);
  const value = shockFactors.row(capitalize(options.shock ?? "heavy")).number("factor");
  const k5 = { name: "K5", value, source, note: options.shock ? "" : "K5 is for heavy shocks, as shock is not given." };
  const product = `The peak × inertia share ${formatNumber(share.value)} × K5 ${value} × K3 × K4.`;
  const note = [product, share.note, k5.note].reduce(joinNotes);
  return { value: share.value * value, terms: [share, k5], source, note };
}

/** The larger of the two sides' shock loads. */
export function shockLoad(options: Options): number {
  const peak = Math.max(options.peakTorque ?? 0, options.drivenPeakTorque ?? 0);
  return required(peak || undefined, "peakTorque", '"40 Nm"') * shockFactor(options).value;
}

/** The torque that Tkmax must reach: shock load × K3 × K4. */
export function designPeakTorque(application: Application, setting: Setting): number {
  return shockLoad(setting.options) * gsServiceFactor(application, setting).value;
}
