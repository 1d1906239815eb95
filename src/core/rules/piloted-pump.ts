import type { Application } from "../model/application";
import type { Duty } from "../model/duty";
import { type Check, toVerify } from "../model/check";
import { MOUNTING } from "../model/topics";

export function isHydraulicPump(application: Application): boolean {
  return typeof application !== "number" && /^hydraulic .*pump$/.test(application.phrase);
}

/**
 * LK and LF Hytrel take next to no misalignment, and are stiff so that a light load runs below its critical speed.
 * For a machine that is named and is no hydraulic pump, they rank after the couplings that are meant for it.
 */
export function pilotedPumpCheck({ application }: Duty, subject: string, source: string): Check {
  const note = `${subject} is only for a hydraulic pump, or a like load of low inertia, that is piloted to the engine's flywheel housing.`;
  const isOtherMachine = typeof application !== "number" && !isHydraulicPump(application);
  return toVerify(MOUNTING, note, source, isOtherMachine ? "unsuited" : "advice");
}
