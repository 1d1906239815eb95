/** Most runs of sizes are the same for every duty, so what follows from a run alone is worked out once. */
import { remember, rememberFor } from "../base/remember";
import { type Capacity, timesOver } from "../model/capacity";
import { type Choice, type Coupling, type Family, NARROWING } from "../model/family";
import { capacityOf } from "../rules/capacity";
import { conflictingOption } from "./choice";

/** Sizes in catalog order. */
export type Run = readonly Coupling[];

const UNBOUNDED = capacityOf(undefined);

/** The capacity of each size of a run. */
export class Capacities {
  /** The highest torque of the sizes up to each, which rises even where a run's own ratings do not. */
  private readonly strongest: readonly number[];

  constructor(readonly each: readonly Capacity[]) {
    let highest = 0;
    this.strongest = each.map(({ torque }) => (highest = Math.max(highest, torque)));
  }

  /** The index before which every size is too weak. */
  firstFor(torque: number): number {
    let [low, high] = [0, this.strongest.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (timesOver(torque, this.strongest[middle] as number) > 1) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

export const capacitiesIn = rememberFor((family: Family): ((sizes: Run) => Capacities) => {
  const capacity = rememberFor((size: Coupling) => family.capacity?.(size) ?? UNBOUNDED);
  return rememberFor((sizes: Run) => new Capacities(sizes.map(capacity)));
});

const narrowerTo = remember((key: string) => {
  const choice = JSON.parse(key) as Choice;
  return rememberFor((sizes: Run): Run => sizes.filter((size) => conflictingOption(size, choice) === undefined));
});

/** Without the sizes whose designation contradicts the choice. */
export function narrowed(runs: readonly Run[], choice: Choice): readonly Run[] {
  return NARROWING.some((option) => choice[option]) ? runs.map(narrowerTo(JSON.stringify(choice))) : runs;
}
