import { pumpHousings } from "../catalog/tables/reference";
import { hasTrait } from "../model/application";
import { isWithin } from "../base/numbers";
import { type Check, toVerify, withDoubt } from "../model/check";
import type { Duty } from "../model/duty";
import { MOUNTING } from "../model/topics";
import { hubShaft } from "./flywheel";

// Behind an engine, a stiff coupling puts the critical speed above the running range, and is for a hydraulic pump whose
// inertia is small beside the engine's. Any other load takes a soft one (Lovejoy Torsional Couplings, introduction).

/** The catalog sets no number on "small". */
const SMALL_INERTIA = 0.15;

export function hasLargeInertia({ driver, options: { driverInertia = Infinity, drivenInertia = 0 } }: Duty): boolean {
  return driver.kind === "engine" && !isWithin(drivenInertia, SMALL_INERTIA * driverInertia);
}

/** Where the words leave it open, a pump's spline, flange or housing tells. */
export function isHydraulicPump(duty: Duty): boolean {
  const { application, description, options } = duty;
  if (hasTrait(application, "hydraulic")) return true;
  const sign = hubShaft(duty)?.spline ?? options.pumpFlange ?? pumpHousings.find(options.housing ?? "");
  const isOpen = typeof application === "number" || description?.basis === "class";
  return sign !== undefined && (isOpen || hasTrait(application, "may be hydraulic"));
}

/** A driver shaft or a gap, with no flywheel, tells of a machine on feet of its own. */
function standsApart({ driverShaft, options: { flywheel, housing, gap } }: Duty): boolean {
  return (flywheel ?? housing) === undefined && (driverShaft ?? gap) !== undefined;
}

export function callsForStiffCoupling(duty: Duty): boolean {
  return duty.driver.kind === "engine" && isHydraulicPump(duty) && !standsApart(duty) && !hasLargeInertia(duty);
}

/** For a stiff coupling that takes next to no misalignment. On any other drive it ranks after those that suit it. */
export function pilotedPumpCheck(duty: Duty, subject: string, source: string): Check {
  const note = `${subject} is only for a hydraulic pump, or a like load of low inertia, that is piloted to the engine's flywheel housing.`;
  const isOtherMachine = typeof duty.application !== "number" && !isHydraulicPump(duty);
  const isUnsuited = isOtherMachine || standsApart(duty) || hasLargeInertia(duty);
  return toVerify(MOUNTING, note, source, isUnsuited ? "unsuited" : "advice");
}

/** A critical speed above an engine's running range ranks last, but for a stiff element with a small driven inertia. */
export function doubtStiffTuning(critical: Check | undefined, duty: Duty, isSoft: boolean): Check | undefined {
  const isAbove = duty.driver.kind === "engine" && critical?.bounds?.min !== undefined;
  if (!isAbove || !(isSoft || hasLargeInertia(duty))) return critical;
  const note = `${isSoft ? "A soft coupling" : "A load of this inertia"} is meant to run above its critical speed: here higher orders may fall in the running range.`;
  return withDoubt(critical, note, "unsuited");
}
