import { attempt, clip, CouplingError } from "../core/base/errors";
import { nearest } from "../core/reading/quantities/suggest";
import type { FunctionMetadata } from "../functions/boundary/metadata";
import { WORKSHEET_FUNCTIONS } from "../functions/boundary/registry";
import { argumentCountProblem, excelArguments, single } from "./arguments";
import { BUILT_INS } from "./built-ins";
import { Calculation } from "./calculation";
import { FormulaRefusal } from "./refusal";
import { readTerms } from "./terms";
import { asMatrix, CellError, firstError, isError, type Scalar, type Value } from "./values";

export type CellValue = string | number | boolean;

/** What the formula's cells would hold (one value is one row of one cell), or its error, such as #N/A. */
export type FormulaResult =
  | { readonly cells: CellValue[][]; readonly error?: undefined }
  | { readonly error: { readonly code: string; readonly message: string }; readonly cells?: undefined };

function unknownFunction(name: string): FormulaRefusal {
  const remedy = name.includes(".")
    ? `Did you mean ${nearest(name, [...WORKSHEET_FUNCTIONS.keys()])[0]}?`
    : "Only some of Excel's own functions work outside it, by their English names. The add-in's have a prefix, as in COUPLING.SELECT.";
  return new FormulaRefusal(`${clip(name, 40)} is not a function here. ${remedy}`, "#NAME?");
}

function callWorksheetFunction(metadata: FunctionMetadata, args: Value[]): Value {
  const call = WORKSHEET_FUNCTIONS.get(metadata.id);
  if (!call) throw unknownFunction(metadata.id);
  const problem = argumentCountProblem(metadata, args.length);
  if (problem) throw new FormulaRefusal(problem);
  const values = args.map((arg) => arg ?? undefined);
  const result = firstError(args) ?? attempt(() => call(...excelArguments(metadata, values)));
  if (!(result instanceof CouplingError)) return result as Value;
  return new CellError(result.kind === "invalid" ? "#VALUE!" : "#N/A", result.message);
}

function callBuiltIn(name: string, args: Value[]): Value {
  const builtIn = BUILT_INS.get(name);
  if (!builtIn) throw unknownFunction(name);
  const [min, max, call] = builtIn;
  if (args.length < min || args.length > max) {
    const range = min === max ? min : `${min} to ${max}`;
    throw new FormulaRefusal(`${name} takes ${range} argument${max === 1 ? "" : "s"}, not ${args.length}.`);
  }
  return call(...args);
}

function cellValue(value: Scalar): CellValue {
  return isError(value) ? value.code : (value ?? 0);
}

/** A call of one of the add-in's functions, with its arguments by name and as Excel would pass them. */
export interface WorksheetCall {
  readonly id: string;
  readonly arguments: Readonly<Record<string, unknown>>;
}

function worksheetCall(metadata: FunctionMetadata, args: readonly Value[]): WorksheetCall {
  const values = excelArguments(metadata, args);
  return {
    id: metadata.id,
    arguments: Object.fromEntries(metadata.parameters.map(({ name }, at) => [name, values[at]])),
  };
}

export interface Evaluation {
  /** Names and values for each call that takes a duty, a designation, a list or a model. */
  readonly options?: readonly unknown[];
  /** Is told of the call whose result is the formula's, if that is one of the add-in's. */
  readonly onOutermost?: (call: WorksheetCall) => void;
}

function withOptions(metadata: FunctionMetadata, args: Value[], options: readonly unknown[]): Value[] {
  const { parameters } = metadata;
  const takesThem =
    parameters.at(-1)?.repeating && parameters.some(({ name }) => /^(application|coupling|table|model)$/.test(name));
  if (options.length === 0 || !takesThem || argumentCountProblem(metadata, args.length)) return args;
  const omitted = Array.from({ length: parameters.length - 1 - args.length }, () => null);
  return [...args, ...omitted, ...(options as Value[])];
}

/** Evaluates a formula that refers to no cells. `functions` is the list in functions.json or reference.json. */
export function evaluateFormula(
  formula: string,
  functions: readonly FunctionMetadata[],
  { options = [], onOutermost }: Evaluation = {},
): FormulaResult {
  let last: { metadata: FunctionMetadata | undefined; args: Value[]; value: Value } | undefined;
  const call = (name: string, given: Value[]): Value => {
    const metadata = functions.find(({ id }) => id === name);
    const args = metadata ? withOptions(metadata, given, options) : given;
    last = {
      metadata,
      args,
      value: single(metadata ? callWorksheetFunction(metadata, args) : callBuiltIn(name, args)),
    };
    return last.value;
  };
  try {
    const value = single(new Calculation(readTerms(formula), call).result());
    if (last?.metadata && last.value === value) onOutermost?.(worksheetCall(last.metadata, last.args));
    return isError(value) ? { error: value } : { cells: asMatrix(value).map((row) => row.map(cellValue)) };
  } catch (error) {
    if (!(error instanceof FormulaRefusal)) throw error;
    return { error: { code: error.code, message: error.message } };
  }
}
