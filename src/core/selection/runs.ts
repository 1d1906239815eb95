/** Most runs of sizes are the same for every duty, so what follows from a run alone is worked out once. */
import { remember, rememberFor } from "../base/remember";
import { type Capacity, greaterOf } from "../model/capacity";
import type { Choice, Coupling, Family } from "../model/family";
import { capacityOf } from "../rules/capacity";
import { conflictingOption, isNarrowed } from "./choice";

/** Sizes in catalog order. */
export type Run = readonly Coupling[];

const UNBOUNDED = capacityOf({});

/** Neighbors in a run, with a capacity that none of them exceeds, so that one test passes over them all. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly capacity: Capacity;
  /** Undefined for a single size. */
  readonly halves: readonly [Span, Span] | undefined;
}

function spanOf(each: readonly Capacity[], start: number, end: number): Span {
  if (end - start < 2) return { start, end, capacity: each[start] ?? UNBOUNDED, halves: undefined };
  const middle = (start + end) >> 1;
  const halves = [spanOf(each, start, middle), spanOf(each, middle, end)] as const;
  return { start, end, capacity: greaterOf(halves[0].capacity, halves[1].capacity), halves };
}

export const spansIn = rememberFor((family: Family): ((sizes: Run) => Span) => {
  const capacity = rememberFor((size: Coupling) => family.capacity?.(size) ?? UNBOUNDED);
  return rememberFor((sizes: Run) => spanOf(sizes.map(capacity), 0, sizes.length));
});

const narrowerTo = remember((key: string) => {
  const choice = JSON.parse(key) as Choice;
  return rememberFor((sizes: Run): Run => sizes.filter((size) => conflictingOption(size, choice) === undefined));
});

/** Without the sizes whose designation contradicts the choice. */
export function narrowed(runs: readonly Run[], choice: Choice): readonly Run[] {
  return isNarrowed(choice) ? runs.map(narrowerTo(JSON.stringify(choice))) : runs;
}
