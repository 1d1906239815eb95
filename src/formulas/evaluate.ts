// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- ambient types cannot be imported
/// <reference path="./fast-formula-parser.d.ts" />
import FormulaParser from "fast-formula-parser";
import { attempt, clip, CouplingError } from "../core/base/errors";
import { nearest } from "../core/reading/quantities/suggest";
import type { FunctionMetadata } from "../functions/boundary/metadata";
import { WORKSHEET_FUNCTIONS } from "../functions/boundary/registry";
import { argumentCountProblem, excelArguments, single } from "./arguments";
import { BUILT_INS } from "./built-ins";
import { normalize, OMITTED } from "./normalize";
import { FormulaRefusal } from "./refusal";
import { asMatrix, elementwise, firstError, FormulaError, isError, toExcelPrecision } from "./values";

export type CellValue = string | number | boolean;

/** What the formula's cells would hold (one value is one row of one cell), or its error, such as #N/A. */
export type FormulaResult =
  | { readonly cells: CellValue[][]; readonly error?: undefined }
  | { readonly error: { readonly code: string; readonly message: string }; readonly cells?: undefined };

const EXPLANATIONS: Readonly<Record<string, string>> = {
  "#DIV/0!": "The formula divides by zero.",
  "#N/A": "A value is not available.",
  "#NUM!": "A number is out of range for its function.",
  "#REF!": "A position lies outside its array.",
  "#VALUE!": "A value is of the wrong type, such as text in place of a number.",
};

/** Excel compares text without regard to case, and compares and joins numbers at its own precision. */
function operandFor(operator: string, value: unknown): unknown {
  if (!/[&<=>]/.test(operator)) return value;
  return typeof value === "string" && operator !== "&" ? value.toLowerCase() : toExcelPrecision(value);
}

function finite(value: unknown): unknown {
  return typeof value === "number" && !Number.isFinite(value) ? new FormulaError("#NUM!") : value;
}

class Evaluator extends FormulaParser {
  functionMetadata: readonly FunctionMetadata[] = [];

  constructor() {
    super();
    const { utils } = this;
    const infix = utils.applyInfix.bind(utils);
    const postfix = utils.applyPostfix.bind(utils);
    utils.applyInfix = (left, operator, right) =>
      elementwise([left, right], ([a, b]) => finite(infix(operandFor(operator, a), operator, operandFor(operator, b))));
    utils.applyPostfix = (operand, operator) => elementwise([operand], ([value]) => postfix(value, operator));
    // The parser's own prefix leaves --TRUE a boolean.
    utils.applyPrefix = (signs, operand) =>
      signs.reduce((value, sign) => (sign === "-" ? utils.applyInfix(0, "-", value) : value), operand);
  }

  override callFunction(name: string, args: unknown[]): unknown {
    if (name === OMITTED) return null;
    const metadata = this.functionMetadata.find(({ id }) => id === name);
    return single(metadata ? this.callWorksheetFunction(metadata, args) : this.callBuiltIn(name, args));
  }

  private callWorksheetFunction(metadata: FunctionMetadata, args: unknown[]): unknown {
    const call = WORKSHEET_FUNCTIONS.get(metadata.id);
    if (!call) throw this.unknownFunction(metadata.id);
    const problem = argumentCountProblem(metadata, args.length);
    if (problem) throw new FormulaRefusal(problem);
    const values = args.map((arg) => (Array.isArray(arg) ? asMatrix(arg) : (arg ?? undefined)));
    const result = firstError(args) ?? attempt(() => call(...excelArguments(metadata, values)));
    if (!(result instanceof CouplingError)) return result;
    return new FormulaError(result.kind === "invalid" ? "#VALUE!" : "#N/A", result.message);
  }

  private callBuiltIn(name: string, args: unknown[]): unknown {
    const builtIn = BUILT_INS.get(name);
    if (!builtIn) throw this.unknownFunction(name);
    const { minArguments: min, maxArguments: max } = builtIn;
    if (args.length < min || args.length > max) {
      const range = min === max ? min : `${min} to ${max}`;
      throw new FormulaRefusal(`${name} takes ${range} argument${max === 1 ? "" : "s"}, not ${args.length}.`);
    }
    const result = builtIn.call(args, (values) => super.callFunction(name, values));
    return elementwise([result], ([value]) => finite(value));
  }

  private unknownFunction(name: string): FormulaRefusal {
    const remedy = name.includes(".")
      ? `Did you mean ${nearest(name, [...WORKSHEET_FUNCTIONS.keys()])[0]}?`
      : "Only some of Excel's own functions work outside it, by their English names. The add-in's have a prefix, as in COUPLING.SELECT.";
    return new FormulaRefusal(`${clip(name, 40)} is not a function here. ${remedy}`, "#NAME?");
  }
}

// Building the grammar takes longer than any formula.
let evaluator: Evaluator | undefined;

function syntaxRefusal(): FormulaRefusal {
  return new FormulaRefusal(
    "The formula cannot be read. Look for an operator without a value, or an array with anything but constants in it.",
  );
}

function calculate(text: string, functions: readonly FunctionMetadata[]): unknown {
  evaluator ??= new Evaluator();
  evaluator.functionMetadata = functions;
  let value: unknown;
  try {
    value = evaluator.parse(text, undefined, true);
  } catch (error) {
    throw isError(error) && error.details instanceof FormulaRefusal ? error.details : syntaxRefusal();
  }
  // The parser returns a cell error before it looks for errors of syntax.
  if (evaluator.parser.errors.length > 0) throw syntaxRefusal();
  return value;
}

function cellValue(value: unknown): CellValue {
  return isError(value) ? value.error : (value as CellValue);
}

/** Evaluates a formula that refers to no cells. `functions` is the list in functions.json or reference.json. */
export function evaluateFormula(formula: string, functions: readonly FunctionMetadata[]): FormulaResult {
  try {
    const value = single(calculate(normalize(formula), functions));
    if (!isError(value)) return { cells: asMatrix(value).map((row) => row.map(cellValue)) };
    return { error: { code: value.error, message: value.message || (EXPLANATIONS[value.error] ?? "") } };
  } catch (error) {
    if (!(error instanceof FormulaRefusal)) throw error;
    return { error: { code: error.code, message: error.message } };
  }
}
