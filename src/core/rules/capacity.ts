import { errataIn } from "../catalog/notes";
import type { Figure } from "../catalog/table";
import { type Capacity, kelvin } from "../model/capacity";
import type { Hub } from "./bores";
import { derived } from "./figures";
import type { TemperatureRange } from "./limits";

/** Wider than the rounding that a check forgives. */
const MARGIN = 1 + 1e-6;

/** By how much the figure that an erratum set aside may exceed the one in use. A check concedes that much. */
function leeway({ note }: Figure): number {
  const ratios = errataIn(note).map(({ printed, used }) => Number(printed) / Number(used) || 1);
  return Math.max(1, ...ratios.map((ratio) => Math.max(ratio, 1 / ratio)));
}

/** The highest of the figures, or with a `power` of -1, of their reciprocals. A missing one sets no bound. */
function limitOf(figures: readonly (Figure | undefined)[], power = 1, conceded = 1): number[] {
  let [rated, utmost] = [0, 0];
  for (const figure of figures) {
    const value = figure?.value ? figure.value ** power : Infinity;
    rated = Math.max(rated, value);
    utmost = Math.max(utmost, value * MARGIN * (figure ? leeway(figure) : 1));
  }
  return [utmost * conceded, rated];
}

/** The figures that a family's rules fail on. One that is left out sets no bound. */
interface Bounds extends Partial<Record<"speed" | "angular" | "parallel" | "gap" | "torque", Figure | undefined>> {
  readonly hubs?: readonly Hub[] | undefined;
  readonly range?: TemperatureRange;
  /** How many times over a rule concedes these two. */
  readonly conceded?: { readonly torque: number; readonly speed: number };
}

export function capacityOf({ torque, speed, hubs, gap, angular, parallel, range, conceded }: Bounds): Capacity {
  // In the order of PLACES.
  return [
    ...limitOf([torque], 1, conceded?.torque),
    ...limitOf([speed], 1, conceded?.speed),
    ...limitOf(hubs?.flatMap(({ maxBore }) => [maxBore.inch, maxBore.metric]) ?? [undefined]),
    ...limitOf(hubs?.flatMap(({ minBore }) => [minBore?.inch, minBore?.metric]) ?? [undefined], -1),
    ...limitOf([gap]),
    ...limitOf([angular]),
    ...limitOf([parallel]),
    ...limitOf([range && derived(range.maxTemperature, kelvin)]),
    ...limitOf([range && derived(range.minTemperature, kelvin)], -1),
  ];
}
