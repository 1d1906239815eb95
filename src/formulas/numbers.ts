import { toExcelDigits } from "../core/base/units";
import { FormulaRefusal } from "./refusal";
import {
  CellError,
  type Implementation,
  isError,
  numberResult,
  onAll,
  onEach,
  type Scalar,
  toNumber,
  type Value,
} from "./values";

const MAX_SEQUENCE = 100_000;

type Outcome = number | CellError;

function calculated(numbers: number[], calculate: (numbers: number[]) => Outcome): Scalar {
  const outcome = numbers.some(Number.isNaN) ? new CellError("#VALUE!") : calculate(numbers);
  return isError(outcome) ? outcome : numberResult(outcome);
}

/** A function of single numbers. */
export function numeric(calculate: (...numbers: number[]) => Outcome): Implementation {
  return onEach((...scalars) => calculated(scalars.map(toNumber), (numbers) => calculate(...numbers)));
}

/** Text counts as a number where it is an argument (NaN if it is none), and is skipped inside an array. */
export function numbersIn(args: readonly Value[]): number[] {
  return args.flatMap((arg) =>
    Array.isArray(arg) ? arg.flat().filter((value) => typeof value === "number") : [toNumber(arg)],
  );
}

/** Combines all the numbers of the arguments, or gives 0 if there are none. */
export function aggregate(combine: (a: number, b: number) => number): Implementation {
  return onAll((...args) =>
    calculated(numbersIn(args), (numbers) => (numbers.length > 0 ? numbers.reduce((a, b) => combine(a, b)) : 0)),
  );
}

/** A skipped argument is left out, where the other functions count it as 0. */
export function product(...args: Value[]): Value {
  return aggregate((a, b) => a * b)(...args.filter((arg) => arg !== null));
}

export function divide(dividend: number, divisor: number): Outcome {
  return divisor === 0 ? new CellError("#DIV/0!") : dividend / divisor;
}

/** The remainder has the divisor's sign. */
export function modulo(dividend: number, divisor: number): Outcome {
  const quotient = divide(dividend, divisor);
  return isError(quotient) ? quotient : dividend - divisor * Math.floor(quotient);
}

export function average(...args: Value[]): Scalar {
  return calculated(numbersIn(args), (numbers) => {
    const sum = numbers.reduce((a, b) => a + b, 0);
    return divide(sum, numbers.length);
  });
}

/** Rounds the decimal that Excel shows: in binary, 0.07 × 100 is a little over 7. */
export function rounding(toWhole: (magnitude: number) => number): Implementation {
  return numeric((value, digits) => {
    const scale = 10 ** Math.trunc(digits);
    return toExcelDigits((Math.sign(value) * toWhole(toExcelDigits(Math.abs(value) * scale))) / scale);
  });
}

export function sequence(...args: Value[]): Value {
  const [rows = 1, columns = 1, start = 1, step = 1] = args.map((arg) => toNumber(arg ?? 1));
  if (!(rows >= 1 && columns >= 1) || Number.isNaN(start + step)) return new CellError("#VALUE!");
  if (rows * columns > MAX_SEQUENCE) {
    throw new FormulaRefusal(`Outside Excel, SEQUENCE gives at most ${MAX_SEQUENCE} values. Ask for fewer.`);
  }
  const width = Math.trunc(columns);
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: width }, (_, column) => numberResult(start + (row * width + column) * step)),
  );
}
