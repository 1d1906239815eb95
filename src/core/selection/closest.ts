import { least } from "../base/lists";
import { spend } from "../base/work";
import { type Assessment, isFailure } from "./assess";
import type { Check } from "../model/check";
import { DRIVEN_BORE, DRIVER_BORE, SPEED, TORQUE } from "../model/topics";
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

/** Shortfalls that differ by less are as near as each other, but for rounding. */
const ROUNDING = 1e-9;
const IN_CAPACITY = new Set([TORQUE, SPEED, DRIVER_BORE, DRIVEN_BORE].map(({ id }) => id));

/** Infinite as soon as it is known to be over `mark`. */
function shortfallUpTo({ size, assessor, excess }: Contender, mark: number): number {
  const known = Math.log(excess);
  const isFurtherAlone = (check: Check): boolean =>
    isFailure(check) && missOf(check) + (IN_CAPACITY.has(check.id) ? 0 : known) > mark;
  if (known > mark || assessor.stopsAgain(size, isFurtherAlone)) return Infinity;
  let sum = 0;
  const isFurther = (check: Check): boolean =>
    isFailure(check) && ((sum += missOf(check)) > mark || isFurtherAlone(check));
  return assessor.firstConcern(size, isFurther) ? Infinity : sum;
}

/** The coupling that comes nearest to passing; of several as near, the first. */
export function closestOf(searches: readonly FamilySearch[]): Assessment | undefined {
  spend("closest", searches.length);
  // The size that is least beyond its capacity sets a mark, which rules out most others unseen.
  const leaders = searches.map((search) => search.likeliest());
  const likeliest = least(leaders, (leader) => leader?.excess ?? Infinity);
  if (!likeliest) return undefined;
  let closest = likeliest;
  let mark = shortfallUpTo(likeliest, Infinity) + ROUNDING;
  for (const [index, search] of searches.entries()) {
    if ((leaders[index]?.excess ?? Infinity) > Math.exp(mark)) continue;
    for (const contender of search.contenders(Math.exp(mark))) {
      const miss = shortfallUpTo(contender, mark);
      if (miss <= mark) [closest, mark] = [contender, miss - ROUNDING];
    }
  }
  return closest.assessor.assess(closest.size);
}
