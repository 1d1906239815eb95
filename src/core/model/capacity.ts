/** A search passes over hundreds of sizes that plainly cannot serve. A few figures tell them, without any check being made. */
import type { Shaft } from "./shaft";

export interface Limit {
  /** The figure that a failed check holds the duty against. */
  readonly rated: number;
  /** The most that is ever allowed, whatever the duty and by whatever concession. Beyond it, a rule must fail. */
  readonly utmost: number;
}

/** The limits of one coupling. Temperatures are in kelvin. A lower limit is held as its reciprocal, so that each is an upper one. */
export type Capacity = Readonly<
  Record<
    | "torque"
    | "speed"
    | "maxBore"
    | "perMinBore"
    | "angular"
    | "parallel"
    | "maxTemperature"
    | "perMinTemperature"
    | "gap",
    Limit
  >
>;

/** What a duty asks of every size of a family. A figure is 0 where it asks nothing. */
export interface Demand extends Readonly<
  Record<"torque" | "speed" | "angular" | "parallel" | "temperature" | "gap", number>
> {
  /** Those that must go into a hub. */
  readonly shafts: readonly (Shaft | undefined)[];
}

export const kelvin = (celsius: number): number => celsius + 273.15;

const timesOver = (required: number, limit: Limit): number => (required > limit.utmost ? required / limit.rated : 1);

const misfit = (shaft: Shaft | undefined, { maxBore, perMinBore }: Capacity): number =>
  shaft ? timesOver(shaft.diameter, maxBore) * timesOver(1 / shaft.diameter, perMinBore) : 1;

/**
 * Above 1 where a coupling is sure to fail, and then no more than the product of the utilizations that fail. The gap is
 * left out: a size that is too short for it must still be tried, to tell how far the search may go.
 */
export function excessOf(demand: Demand, capacity: Capacity): number {
  const { torque, speed, shafts, angular, parallel, temperature } = demand;
  let excess = timesOver(torque, capacity.torque) * timesOver(speed, capacity.speed);
  excess *= misfit(shafts[0], capacity) * misfit(shafts[1], capacity);
  if (angular) excess *= timesOver(angular, capacity.angular);
  if (parallel) excess *= timesOver(parallel, capacity.parallel);
  if (temperature)
    excess *= timesOver(temperature, capacity.maxTemperature) * timesOver(1 / temperature, capacity.perMinTemperature);
  return excess;
}

/** A capacity that neither exceeds. */
export function greaterOf(first: Capacity, second: Capacity): Capacity {
  const greater = { ...first };
  for (const name of Object.keys(first) as (keyof Capacity)[]) {
    const [a, b] = [first[name], second[name]];
    greater[name] = { rated: Math.max(a.rated, b.rated), utmost: Math.max(a.utmost, b.utmost) };
  }
  return greater;
}
