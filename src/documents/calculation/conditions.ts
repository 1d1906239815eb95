import { rounded, type Run } from "./scan";
import type { Input, Point } from "./trials";

/** One side of a range of an input. */
export interface Condition {
  readonly input: Input;
  readonly operator: "<" | "<=" | ">" | ">=";
  readonly value: number;
}

export function isMet({ input, operator, value }: Condition, point: Point): boolean {
  if (point[input] === value) return operator.endsWith("=");
  return point[input] < value === operator.startsWith("<");
}

/** Of two values that touch, the one with fewer digits is the catalog's figure. Values further apart do not compete. */
function standsFor(inside: number, outside: number): boolean {
  return Math.abs(inside - outside) < 2e-7 * inside && String(inside).length <= String(outside).length;
}

/** The range that holds a run, and all else up to the values next to it, where there are any. */
export function between(input: Input, [first, last]: Run, below?: number, above?: number): Condition[] {
  const side = (sign: "<" | ">", inside: number, outside: number): Condition =>
    standsFor(inside, outside)
      ? { input, operator: `${sign}=`, value: inside }
      : { input, operator: sign, value: outside };
  return [
    ...(below === undefined ? [] : [side(">", first, below)]),
    ...(above === undefined ? [] : [side("<", last, above)]),
  ];
}

/** These inputs are unchanged, but for rounding. */
export function unchanged(inputs: readonly Input[], given: Point): Condition[] {
  return inputs.flatMap((input): Condition[] => [
    { input, operator: ">=", value: rounded(given[input] * (1 - 1e-7)) },
    { input, operator: "<=", value: rounded(given[input] * (1 + 1e-7)) },
  ]);
}
