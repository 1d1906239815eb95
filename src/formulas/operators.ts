import { toExcelDigits } from "../core/base/units";
import { divide, numeric } from "./numbers";
import { join } from "./texts";
import { type Implementation, onEach, type Scalar } from "./values";

/** Any text is greater than any number, and a truth value greater than both. */
const TYPE_ORDER = ["number", "string", "boolean"];

/** Excel compares text without regard to case, and numbers at its own precision. */
function comparable(value: Scalar): string | number {
  return typeof value === "string" ? value.toLowerCase() : toExcelDigits(Number(value));
}

function comparison(holds: (a: string | number, b: string | number) => boolean): Implementation {
  return onEach((a, b) =>
    typeof a === typeof b
      ? holds(comparable(a), comparable(b))
      : holds(TYPE_ORDER.indexOf(typeof a), TYPE_ORDER.indexOf(typeof b)),
  );
}

/** A symbol comes before any that it starts with. */
type Level = readonly (readonly [symbol: string, apply: Implementation])[];

/** The operators between two values, from those that bind least. All work from left to right, even ^. */
export const INFIX_LEVELS: readonly Level[] = [
  {
    "<>": comparison((a, b) => a !== b),
    "<=": comparison((a, b) => a <= b),
    ">=": comparison((a, b) => a >= b),
    "=": comparison((a, b) => a === b),
    "<": comparison((a, b) => a < b),
    ">": comparison((a, b) => a > b),
  },
  { "&": onEach(join) },
  { "+": numeric((a, b) => a + b), "-": numeric((a, b) => a - b) },
  { "*": numeric((a, b) => a * b), "/": numeric(divide) },
  { "^": numeric(Math.pow) },
].map(Object.entries);

export const negate = numeric((value) => -value);
export const percent = numeric((value) => value / 100);
