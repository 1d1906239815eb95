import FormulaParser from "fast-formula-parser";
import { toExcelDigits } from "../core/base/units";
import { FormulaRefusal } from "./refusal";

export const { FormulaError } = FormulaParser;

export function isError(value: unknown): value is FormulaParser.FormulaError {
  return value instanceof FormulaError;
}

export function asMatrix(value: unknown): unknown[][] {
  if (!Array.isArray(value)) return [[value]];
  if (value.some((row) => row.length !== value[0].length)) {
    throw new FormulaRefusal('The rows of an array differ in length. Fill the short ones with "".');
  }
  return value;
}

export function widthOf(matrix: readonly unknown[][]): number {
  return matrix[0]?.length ?? 0;
}

export function firstError(values: readonly unknown[]): FormulaParser.FormulaError | undefined {
  return values.flat(2).find(isError);
}

export function toExcelPrecision<T>(value: T): T | number {
  return typeof value === "number" ? toExcelDigits(value) : value;
}

function elementAt(matrix: readonly unknown[][], row: number, column: number): unknown {
  const element = matrix[matrix.length === 1 ? 0 : row]?.[widthOf(matrix) === 1 ? 0 : column];
  return element === undefined ? new FormulaError("#N/A") : element;
}

/** Applies `operation` to each element of array operands, as Excel does. The parser would keep only the first. */
export function elementwise(operands: readonly unknown[], operation: (scalars: unknown[]) => unknown): unknown {
  if (!operands.some(Array.isArray)) return operation([...operands]);
  const matrices = operands.map(asMatrix);
  const width = Math.max(...matrices.map(widthOf));
  return Array.from({ length: Math.max(...matrices.map(({ length }) => length)) }, (_, row) =>
    Array.from({ length: width }, (_, column) => operation(matrices.map((matrix) => elementAt(matrix, row, column)))),
  );
}
