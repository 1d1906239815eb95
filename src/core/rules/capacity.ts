import { errataIn } from "../catalog/notes";
import type { Figure } from "../catalog/table";
import type { Capacity } from "../model/capacity";
import type { Hub } from "./bores";

/** By how much the figure that an erratum set aside may exceed the one in use. A check concedes that much. */
function leeway({ note }: Figure): number {
  const ratios = errataIn(note).map(({ printed, used }) => Number(printed) / Number(used) || 1);
  return Math.max(1, ...ratios.map((ratio) => Math.max(ratio, 1 / ratio)));
}

const highest = (limit: Figure | undefined): number => (limit?.value ? limit.value * leeway(limit) : Infinity);
const lowest = (limit: Figure | undefined): number => (limit?.value ? limit.value / leeway(limit) : 0);

/** From the limits that a family's rules fail on. One that is left out sets no bound. */
export function capacityOf(torque: Figure | undefined, speed?: Figure, hubs?: readonly Hub[]): Capacity {
  const minBores = hubs?.flatMap(({ minBore }) => [minBore?.inch, minBore?.metric]) ?? [undefined];
  const maxBores = hubs?.flatMap(({ maxBore }) => [maxBore.inch, maxBore.metric]) ?? [undefined];
  return {
    torque: highest(torque),
    speed: highest(speed),
    minBore: Math.min(...minBores.map(lowest)),
    maxBore: Math.max(...maxBores.map(highest)),
  };
}
