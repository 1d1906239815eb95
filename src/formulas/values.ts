import { toExcelDigits } from "../core/base/units";

/** What each of Excel's errors says where nothing more is known. */
const EXPLANATIONS = {
  "#DIV/0!": "The formula divides by zero.",
  "#N/A": "A value is not available.",
  "#NAME?": "A name is not known.",
  "#NULL!": "Two ranges have no cell in common.",
  "#NUM!": "A number is out of range for its function.",
  "#REF!": "A position lies outside its array.",
  "#VALUE!": "A value is of the wrong type, such as text in place of a number.",
};

type ErrorCode = keyof typeof EXPLANATIONS;

export function isErrorCode(text: string): text is ErrorCode {
  return text in EXPLANATIONS;
}

/** An error such as #N/A. As in Excel it is a value, which passes through a calculation. */
export class CellError {
  constructor(
    readonly code: ErrorCode,
    readonly message: string = EXPLANATIONS[code],
  ) {}
}

/** Null is a skipped argument. */
export type Scalar = string | number | boolean | CellError | null;
export type Matrix = Scalar[][];
export type Value = Scalar | Matrix;
export type Implementation = (...args: Value[]) => Value;

export function isError(value: unknown): value is CellError {
  return value instanceof CellError;
}

export function firstError(values: readonly Value[]): CellError | undefined {
  return values.flat(2).find(isError);
}

/** NaN for what is no number. */
export function toNumber(value: Value): number {
  return typeof value === "string" && value.trim() === "" ? NaN : Number(value);
}

export function toText(value: Scalar): string {
  if (typeof value === "boolean") return String(value).toUpperCase();
  return String(typeof value === "number" ? toExcelDigits(value) : (value ?? ""));
}

/** Excel has no infinity, NaN or negative zero. */
export function numberResult(value: number): Scalar {
  return Number.isFinite(value) ? value + 0 : new CellError("#NUM!");
}

export function asMatrix(value: Value): Matrix {
  return Array.isArray(value) ? value : [[value]];
}

export function widthOf(matrix: Matrix): number {
  return matrix[0]?.length ?? 0;
}

/** A single row or column repeats to fill a larger array. */
function elementAt(matrix: Matrix, row: number, column: number): Scalar {
  const element = matrix[matrix.length === 1 ? 0 : row]?.[widthOf(matrix) === 1 ? 0 : column];
  return element === undefined ? new CellError("#N/A") : element;
}

/** Makes an operation on single values apply to each element of arrays. */
export function elementwise(operation: (...scalars: Scalar[]) => Scalar): Implementation {
  return (...operands) => {
    const matrices = operands.map(asMatrix);
    const resultAt = (row: number, column: number): Scalar =>
      operation(...matrices.map((matrix) => elementAt(matrix, row, column)));
    if (!operands.some(Array.isArray)) return resultAt(0, 0);
    const width = Math.max(...matrices.map(widthOf));
    return Array.from({ length: Math.max(...matrices.map(({ length }) => length)) }, (_, row) =>
      Array.from({ length: width }, (_, column) => resultAt(row, column)),
    );
  };
}

/** Like `elementwise`, but an error among the operands is the result. */
export function onEach(operation: (...scalars: Scalar[]) => Scalar): Implementation {
  return elementwise((...scalars) => firstError(scalars) ?? operation(...scalars));
}

/** For a function that takes arrays whole. An error anywhere in them is the result. */
export function onAll(implementation: Implementation): Implementation {
  return (...args) => firstError(args) ?? implementation(...args);
}
