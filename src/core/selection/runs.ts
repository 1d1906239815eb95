/** Most runs of sizes are the same for every duty, so what follows from a run alone is worked out once. */
import { remember, rememberFor } from "../base/remember";
import type { Capacity } from "../model/capacity";
import { type Choice, type Coupling, type Family, NARROWING } from "../model/family";
import { capacityOf } from "../rules/capacity";
import { conflictingOption } from "./choice";

/** Sizes in catalog order. */
export type Run = readonly Coupling[];

const UNBOUNDED = capacityOf(undefined);

/** Gives the capacity of each size of a run. */
export const capacitiesIn = rememberFor((family: Family): ((sizes: Run) => readonly Capacity[]) => {
  const capacity = rememberFor((size: Coupling) => family.capacity?.(size) ?? UNBOUNDED);
  return rememberFor((sizes: Run) => sizes.map(capacity));
});

const narrowerTo = remember((key: string) => {
  const choice = JSON.parse(key) as Choice;
  return rememberFor((sizes: Run): Run => sizes.filter((size) => conflictingOption(size, choice) === undefined));
});

/** Without the sizes whose designation contradicts the choice. */
export function narrowed(runs: readonly Run[], choice: Choice): readonly Run[] {
  return NARROWING.some((option) => choice[option]) ? runs.map(narrowerTo(JSON.stringify(choice))) : runs;
}
