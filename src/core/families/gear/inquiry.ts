import { type Asked, KEYWAYS } from "../../model/inquiry";
import type { GearCoupling } from "./couplings";
import type { Form } from "./types";

const TAPER: Asked = {
  name: "Tapered shaft",
  note: "Mill motor frame, or both end diameters, taper per foot and length; the keyway's direction; any counterbore.",
};

const BY_FORM: Partial<Record<Form, Asked>> = {
  "mill motor": TAPER,
  "mill motor flex-rigid": TAPER,
  "shear pin": { name: "Shear pin torque", kind: "torque", note: "Allow for the motor's starting torque." },
  slide: "axial",
  "long slide": "axial",
  "limited end float": "axial",
};

/** The catalog's list under Selection of Size, and the special requirements of its step 6. */
export function gearAsks({ form, series }: GearCoupling): Asked[] {
  const special = BY_FORM[form];
  return [
    KEYWAYS,
    { name: "Bore tolerances", note: "An interference fit and no set screws, unless stated." },
    "peakTorque",
    "drivenPeakTorque",
    { name: "Balance tolerance" },
    "gap",
    ...(series.name.startsWith("F") ? (["bolts"] as const) : []),
    ...(special ? [special] : []),
  ];
}
