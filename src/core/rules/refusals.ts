import type { Setting } from "../model/duty";
import { CouplingError, type Problem, unavailable } from "../base/errors";
import { type Check, describeCheck } from "../model/check";

/** A family has no factor for the application, and could be tried with one that is given as a number. */
export class NoServiceFactor extends CouplingError {
  constructor(problem: Problem) {
    super("unavailable", problem);
  }
}

/** The temperatureFactor is out of this family's range, though it may suit another's. */
export class UnsuitableTemperatureFactor extends CouplingError {
  constructor(cause: string, remedy: string) {
    super("invalid", { argument: "temperatureFactor", cause, remedy });
  }
}

/** Figures and parts cannot be listed for a coupling that fails one of these checks. */
export function refuseFailures(designation: string, checks: readonly (Check | undefined)[], { units }: Setting): void {
  const failure = checks.find((check) => check?.verdict === "fail");
  if (!failure) return;
  throw unavailable({
    cause: `${designation} fails on ${describeCheck(failure, units)}`,
    remedy: "Choose another coupling.",
  });
}

/** Refuses a coupling that fails the check, and gives the note of a `verify`. */
export function doubtOrRefuse(designation: string, check: Check | undefined, setting: Setting): string {
  refuseFailures(designation, [check], setting);
  return check?.verdict === "verify" ? String(check.note) : "";
}
