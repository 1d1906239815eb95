import type { Setting } from "../model/duty";
import { CouplingError, unavailable } from "../base/errors";
import type { Check } from "../model/check";
import { describeCheck } from "../selection/explain";

/** A family has no factor for the application, and could be tried with one that is given as a number. */
export class NoServiceFactor extends CouplingError {
  constructor(message: string) {
    super("unavailable", message);
  }
}

/** The temperatureFactor is out of this family's range, though it may suit another's. */
export class UnsuitableTemperatureFactor extends CouplingError {
  constructor(message: string) {
    super("invalid", message);
  }
}

/** Figures and parts cannot be listed for a coupling that fails one of these checks. */
export function refuseFailures(designation: string, checks: readonly (Check | undefined)[], { units }: Setting): void {
  const failure = checks.find((check) => check?.verdict === "fail");
  if (failure) throw unavailable(`${designation} fails on ${describeCheck(failure, units)} Choose another coupling.`);
}

/** Refuses a coupling that fails the check, and gives the note of a `verify`. */
export function doubtOrRefuse(designation: string, check: Check | undefined, setting: Setting): string {
  refuseFailures(designation, [check], setting);
  return check?.verdict === "verify" ? check.note : "";
}
