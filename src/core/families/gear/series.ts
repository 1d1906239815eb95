import { once } from "../../base/once";
import type { Duty } from "../../model/duty";
import type { Choice } from "../../model/family";
import { isLongSpan } from "./center-member";
import { type GearCoupling, sizesOf } from "./couplings";

type Runs = readonly (readonly GearCoupling[])[];

/** A share of the smallest C's rating. */
const LIGHT = 0.1;

/** A run for each list of types. FHD carries on where F ends, so it is no alternative to an F that fits. */
const runsOf = (...types: string[][]): (() => Runs) => once(() => types.map((codes) => codes.flatMap(sizesOf)));

const standard = runsOf(["C"], ["F", "FHD"]);
const highSpeed = runsOf(["FLA"], ["FA"]);
const slides = runsOf(["FSL"], ["FSLX"]);
const spacers = runsOf(["CSPCR"], ["FSPCR"]);
const floatingShafts = runsOf(["CFS"], ["FFS", "FHDFS"]);
/** The types that list their AISE frames. */
const millMotors = runsOf(["FMM"], ["FLAMM"]);

export function gearSeries(_: Duty, { type, hub }: Choice): Runs {
  if (type !== undefined) return [sizesOf(type)];
  return hub === undefined ? standard() : millMotors();
}

function bridging(gap: number): Runs {
  return isLongSpan(gap) ? [...floatingShafts(), ...spacers()] : [...spacers(), ...floatingShafts()];
}

/** The alloy steel series are for speed or torque, and not for a light drive whose shaft is too thin for C. */
function alloySteel({ torque, topSpeed }: Duty): Runs {
  const { ratedTorque, maxSpeed } = sizesOf("C")[0] as GearCoupling;
  return topSpeed <= Number(maxSpeed.value) && torque < LIGHT * Number(ratedTorque.value) ? [] : highSpeed();
}

export function gearFallbacks(duty: Duty, { type, hub }: Choice): Runs {
  if ((type ?? hub) !== undefined) return [];
  const { gap, axial } = duty.options;
  return [...alloySteel(duty), ...(gap === undefined ? [] : bridging(gap)), ...(axial === undefined ? [] : slides())];
}
