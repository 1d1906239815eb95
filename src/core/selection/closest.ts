import { spend } from "../base/work";
import { type Assessment, isFailure } from "./assess";
import type { Check } from "../model/check";
import { ANGULAR, DRIVEN_BORE, DRIVER_BORE, PARALLEL, SPEED, TEMPERATURE, TORQUE } from "../model/topics";
import type { Coupling } from "../model/family";
import type { FamilySearch } from "./family-search";
import type { RunSearch } from "./run-search";
import type { Span } from "./runs";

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
const IN_CAPACITY = new Set(
  [TORQUE, SPEED, DRIVER_BORE, DRIVEN_BORE, ANGULAR, PARALLEL, TEMPERATURE].map(({ id }) => id),
);

/** A span of sizes that may hold the closest. */
interface Contender {
  readonly run: RunSearch;
  readonly span: Span;
  /** The place of its first size in the order of the search. */
  readonly place: number;
  /** The part of the shortfall that its capacity tells. */
  readonly known: number;
}

const sizeOf = ({ run, span }: Contender): Coupling => run.sizes[span.start] as Coupling;

/** Infinite as soon as it is known to be over `mark`. */
function shortfallUpTo(contender: Contender, mark: number): number {
  const { run, known } = contender;
  const size = sizeOf(contender);
  const assessor = run.judge.assessorOf(size);
  const isFurtherAlone = (check: Check): boolean =>
    isFailure(check) && missOf(check) + (IN_CAPACITY.has(check.id) ? 0 : known) > mark;
  if (assessor.stopsAgain(size, isFurtherAlone)) return Infinity;
  let sum = 0;
  const isFurther = (check: Check): boolean =>
    isFailure(check) && ((sum += missOf(check)) > mark || isFurtherAlone(check));
  return assessor.firstConcern(size, isFurther) ? Infinity : sum;
}

/** The coupling that comes nearest to passing; of several as near, the first. */
export function closestOf(searches: readonly FamilySearch[]): Assessment | undefined {
  // The likeliest is last. It sets a mark, which rules out most others unseen.
  const queue: Contender[] = [];
  const enter = (run: RunSearch, span: Span, place: number): void => {
    const known = Math.log(run.excess(span));
    let index = queue.length;
    for (; index > 0 && (queue[index - 1] as Contender).known < known; index--)
      queue[index] = queue[index - 1] as Contender;
    queue[index] = { run, span, place, known };
  };
  let count = 0;
  for (const search of searches)
    search.someRun((run) => {
      enter(run, run.whole, count);
      count += run.sizes.length;
    });
  let closest: Contender | undefined;
  let least = Infinity;
  for (let next; (next = queue.pop()) && next.known <= least + ROUNDING;) {
    const { run, span, place, known } = next;
    const mark = least + (closest && place > closest.place ? -ROUNDING : ROUNDING);
    // A run of thousands, from an own catalog, outgrows the processor's caches.
    spend("contender", run.sizes.length > 1000 ? 7 : 1);
    if (known > mark || span.start >= run.reach) continue;
    if (span.halves) {
      const [first, second] = span.halves;
      enter(run, second, place + second.start - span.start);
      enter(run, first, place);
      continue;
    }
    const miss = shortfallUpTo(next, mark);
    if (miss < Infinity || !closest) [closest, least] = [next, miss];
  }
  return closest?.run.assess(sizeOf(closest));
}
