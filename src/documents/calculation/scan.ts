import { fromCore, INCH, MILLIMETER } from "../../core/base/units";
import type { Input, Trials } from "./trials";

/** Coarser than the rounding that a check forgives, so that a boundary comes out as the catalog's own figure. */
const DIGITS = 8;
export const rounded = (value: number): number => Number(value.toPrecision(DIGITS));

export const ascending = (values: Iterable<number>): number[] => [...new Set(values)].sort((a, b) => a - b);

/** `middle` times each power of `ratio`, `steps` up and down. */
export function around(middle: number, ratio: number, steps: number): number[] {
  return Array.from({ length: 2 * steps + 1 }, (_, step) => Number((middle * ratio ** (step - steps)).toPrecision(3)));
}

const STOCK_SIZES = 200;

/** Values of an input to try, close enough together that no range of a catalog falls between two of them. */
export function samples({ given, duty: { units } }: Trials, input: Input): number[] {
  const value = given[input];
  if (input === "torque" || input === "speed")
    return ascending([value, ...around(value, 1.05, 90), ...around(value, 10, 6)]);
  // Some hubs take listed bores only, so each stock size is tried, and a size that lies between it and the next.
  const step = fromCore(units === "US" ? INCH / 16 : MILLIMETER, "length", units);
  const stock = Array.from({ length: STOCK_SIZES }, (_, size) => [(size + 1) * step, rounded((size + 1.37) * step)]);
  const large = around(STOCK_SIZES * step, 1.05, 60).filter((size) => size > STOCK_SIZES * step);
  return ascending([value || step, step / 1000, ...stock.flat(), ...large]);
}

/** The last value that is like `low`, and the first that is not, where `high` is not. */
export function boundary(low: number, high: number, isLikeLow: (value: number) => boolean): [number, number] {
  const middle = rounded((low + high) / 2);
  if (middle <= low || middle >= high) return [low, high];
  return isLikeLow(middle) ? boundary(middle, high, isLikeLow) : boundary(low, middle, isLikeLow);
}

/** The first and the last of a run of values that are alike. */
export type Run = readonly [first: number, last: number];

/** Splits the span of `values` into runs, with each boundary found exactly. */
export function* runs(values: readonly number[], isAlike: (low: number, high: number) => boolean): Generator<Run> {
  let first = values[0] as number;
  let last = first;
  for (const next of values) {
    while (last < next && !isAlike(last, next)) {
      const known = last;
      const [end, start] = boundary(known, next, (value) => isAlike(known, value));
      yield [first, end];
      first = last = start;
    }
    last = next;
  }
  yield [first, last];
}
