import type { Coupling } from "../model/family";
import type { Assessment, Assessor } from "./assess";
import type { Check } from "../model/check";

/** A failure that has no ratio counts as a tenfold excess, and a little more for each degree that it is off. */
function missOf({ utilization, kind, required, allowed }: Check): number {
  const excess = utilization ?? 10 + (kind === "temperature" ? Math.abs(Number(required) - Number(allowed)) / 100 : 0);
  return Math.abs(Math.log(excess));
}

/** How far a coupling is from passing. */
export function shortfall({ checks }: Assessment): number {
  const failures = checks.filter(({ verdict }) => verdict === "fail");
  return failures.reduce((sum, failure) => sum + missOf(failure), 0);
}

/** The coupling that comes nearest to passing; of several as near, the first. */
export function closestOf(
  series: readonly (readonly Coupling[])[],
  assessorOf: (size: Coupling) => Assessor,
): Assessment | undefined {
  let closest: Coupling | undefined;
  let smallest = Infinity;
  let sum = 0;
  const isFurther = (check: Check): boolean => check.verdict === "fail" && (sum += missOf(check)) > smallest;
  // A duty that nothing fits is mostly too large, so the last sizes soonest set a mark that cuts the others short.
  for (const sizes of [...series].reverse()) {
    for (const size of [...sizes].reverse()) {
      sum = 0;
      assessorOf(size).firstConcern(size, isFurther);
      if (sum > smallest) continue;
      closest = size;
      smallest = sum;
    }
  }
  return closest && assessorOf(closest).assess(closest);
}
