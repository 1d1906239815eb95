import type { Capacity } from "../model/capacity";
import type { Coupling, Family } from "../model/family";
import { capacityOf } from "../rules/capacity";

const UNBOUNDED = capacityOf(undefined);

const ofCouplings = new WeakMap<Coupling, Capacity>();
const ofRuns = new WeakMap<readonly Coupling[], readonly Capacity[]>();

function capacity(family: Family, size: Coupling): Capacity {
  let known = ofCouplings.get(size);
  if (!known) ofCouplings.set(size, (known = family.capacity?.(size) ?? UNBOUNDED));
  return known;
}

/** The capacity of each size. Most runs are the same for every duty, and are looked up whole. */
export function capacitiesOf(family: Family, sizes: readonly Coupling[]): readonly Capacity[] {
  let known = ofRuns.get(sizes);
  if (!known) ofRuns.set(sizes, (known = sizes.map((size) => capacity(family, size))));
  return known;
}
