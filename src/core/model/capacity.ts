/** A search passes over hundreds of sizes that plainly cannot serve. A few figures tell them, without any check being made. */
import type { Shaft } from "./shaft";

/** Temperatures are in kelvin. A lower limit is held as its reciprocal, so that each is an upper one. */
export const PLACES = {
  torque: 0,
  speed: 2,
  maxBore: 4,
  perMinBore: 6,
  gap: 8,
  angular: 10,
  parallel: 12,
  maxTemperature: 14,
  perMinTemperature: 16,
} as const;

/**
 * The limits of one coupling, in one flat list, since a search reads hundreds. At its place each has the most that is
 * ever allowed, by whatever concession, beyond which a rule must fail. Next is the figure that the failed check shows.
 */
export type Capacity = readonly number[];

/** What a duty asks of every size of a family. A figure is 0 where it asks nothing. */
export interface Demand extends Readonly<
  Record<"torque" | "speed" | "angular" | "parallel" | "temperature" | "gap", number>
> {
  /** Those that must go into a hub. */
  readonly shafts: readonly (Shaft | undefined)[];
}

export const kelvin = (celsius: number): number => celsius + 273.15;

export const timesOver = (required: number, capacity: Capacity, place: number): number =>
  required > (capacity[place] as number) ? required / (capacity[place + 1] as number) : 1;

/** For a range, whose lower limit follows its upper one. */
const timesOutside = (required: number | undefined, capacity: Capacity, place: number): number =>
  required ? timesOver(required, capacity, place) * timesOver(1 / required, capacity, place + 2) : 1;

/**
 * Above 1 where a coupling is sure to fail, and then no more than the product of the utilizations that fail. The gap is
 * left out: a size that is too short for it must still be tried, to tell how far the search may go.
 */
export function excessOf(
  { torque, speed, shafts, angular, parallel, temperature }: Demand,
  capacity: Capacity,
): number {
  return (
    timesOver(torque, capacity, PLACES.torque) *
    timesOver(speed, capacity, PLACES.speed) *
    timesOutside(shafts[0]?.diameter, capacity, PLACES.maxBore) *
    timesOutside(shafts[1]?.diameter, capacity, PLACES.maxBore) *
    timesOver(angular, capacity, PLACES.angular) *
    timesOver(parallel, capacity, PLACES.parallel) *
    timesOutside(temperature, capacity, PLACES.maxTemperature)
  );
}

/** A capacity that neither exceeds. */
export function greaterOf(first: Capacity, second: Capacity): Capacity {
  return first.map((limit, place) => Math.max(limit, second[place] as number));
}
