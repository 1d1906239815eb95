/** A search passes over hundreds of sizes that plainly cannot serve. Four figures tell them, without any check being made. */
import type { Shaft } from "./shaft";

/** The most that a coupling is ever allowed, whatever the duty and by whatever concession. Beyond it, a rule must fail. */
export interface Capacity {
  readonly torque: number;
  readonly speed: number;
  readonly minBore: number;
  readonly maxBore: number;
}

/** What a duty asks of every size of a family. */
export interface Demand {
  readonly torque: number;
  readonly speed: number;
  /** Those that must go into a hub. */
  readonly shafts: readonly (Shaft | undefined)[];
}

/** Wider than the rounding that a check forgives. */
const MARGIN = 1 + 1e-6;

export const timesOver = (required: number, limit: number): number =>
  required > limit * MARGIN ? required / limit : 1;

/** Above 1 where a coupling is sure to fail, and then no more than the product of the utilizations that fail. */
export function excessOf({ torque, speed, shafts }: Demand, capacity: Capacity): number {
  let excess = timesOver(torque, capacity.torque) * timesOver(speed, capacity.speed);
  for (const shaft of shafts) {
    if (shaft) excess *= timesOver(shaft.diameter, capacity.maxBore) * timesOver(capacity.minBore, shaft.diameter);
  }
  return excess;
}
