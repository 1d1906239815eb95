import { least } from "../base/lists";
import { type Assessment, isFailure } from "./assess";
import type { Check } from "../model/check";
import type { Contender, FamilySearch } from "./family-search";

/** A failure that has no ratio counts as a tenfold excess, and a little more for each degree that it is off. */
function missOf({ utilization, kind, required, allowed }: Check): number {
  const excess = utilization ?? 10 + (kind === "temperature" ? Math.abs(Number(required) - Number(allowed)) / 100 : 0);
  return Math.abs(Math.log(excess));
}

/** How far a coupling is from passing. */
export function shortfall({ checks }: Assessment): number {
  const failures = checks.filter(isFailure);
  return failures.reduce((sum, failure) => sum + missOf(failure), 0);
}

/** Keeps the rounding of a product from ruling out a size that is just as near. */
const SLACK = 1 + 1e-9;

/** Infinite as soon as it is known to be over `mark`. */
function shortfallUpTo({ size, assessor }: Contender, mark: number): number {
  if (assessor.stopsAgain(size, (check) => isFailure(check) && missOf(check) > mark)) return Infinity;
  let sum = 0;
  const isFurther = (check: Check): boolean => isFailure(check) && (sum += missOf(check)) > mark;
  return assessor.firstConcern(size, isFurther) ? Infinity : sum;
}

/** The coupling that comes nearest to passing; of several as near, the first. */
export function closestOf(searches: readonly FamilySearch[]): Assessment | undefined {
  // The size that is least beyond its capacity sets a mark, which rules out most others unseen.
  let closest = least(
    searches.flatMap((search) => search.likeliest() ?? []),
    ({ excess }) => excess,
  );
  if (!closest) return undefined;
  let mark = shortfallUpTo(closest, Infinity);
  const mostExcess = (): number => Math.exp(mark) * SLACK;
  // A duty that nothing fits is mostly too large, so the last sizes soonest lower the mark.
  for (const search of [...searches].reverse()) {
    for (const contender of search.contenders(mostExcess()).reverse()) {
      const miss = contender.excess > mostExcess() ? Infinity : shortfallUpTo(contender, mark);
      if (miss <= mark) [closest, mark] = [contender, miss];
    }
  }
  return closest.assessor.assess(closest.size);
}
