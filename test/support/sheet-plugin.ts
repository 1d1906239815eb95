import {
  ArraySize,
  CellError,
  EmptyValue,
  ErrorType,
  FunctionPlugin,
  HyperFormula,
  type SimpleCellAddress,
  SimpleRangeValue,
} from "hyperformula";
import { argumentCountProblem, excelArguments } from "../../src/formulas/arguments";
import { builtMetadata } from "./bundle";

/** What one workbook shares with the functions that it calls. */
export interface SheetContext {
  readonly emptyCell: 0 | null;
  /** HyperFormula must know a spill's size before it calculates, so each call declares its last size. */
  readonly sizes: Map<string, ArraySize>;
  /** Cells whose spill changed size, and whose formula must be entered again. */
  readonly resized: SimpleCellAddress[];
}

// HyperFormula cannot parse "" or a final backslash inside text, so private-use characters stand in for them.
export function hideQuotes(formula: string): string {
  return formula.replace(
    /"((?:""|[^"])*)"/g,
    (_, text) => `"${text.replaceAll('""', "\ue000").replaceAll("\\", "\ue001")}"`,
  );
}

export function showQuotes(text: string, quote = '"'): string {
  return text.replaceAll("\ue000", quote).replaceAll("\ue001", "\\");
}

const METADATA = new Map(builtMetadata().map((metadata) => [metadata.id, metadata]));
const { sharedFunctions, CellError: CustomFunctionError } = (globalThis as any).worker.require("./built-functions");
const FUNCTIONS = sharedFunctions();
const callKey = (ast: unknown, state: any) => JSON.stringify([state.formulaAddress, ast]);

class AddInPlugin extends FunctionPlugin {
  static override implementedFunctions = Object.fromEntries(
    [...METADATA.values()].map(({ id, result }) => [
      id,
      { method: "call", ...(result?.dimensionality === "matrix" && { sizeOfResultArrayMethod: "size" }) },
    ]),
  );

  private get context() {
    return this.config.context as SheetContext;
  }

  size(ast: any, state: any) {
    return this.context.sizes.get(callKey(ast, state)) ?? ArraySize.scalar();
  }

  call(ast: any, state: any) {
    const metadata = METADATA.get(ast.procedureName)!;
    const problem = argumentCountProblem(metadata, ast.args.length);
    if (problem) return new CellError(ErrorType.ERROR, problem);
    const values = ast.args.map((arg: any) =>
      arg.type === "EMPTY" ? undefined : this.toExcel(this.evaluateAst(arg, state)),
    );
    const result = values.flat(2).find((value: unknown) => value instanceof CellError) ?? this.invoke(ast, values);
    if (metadata.result?.dimensionality !== "matrix") return result;

    const size = Array.isArray(result) ? new ArraySize(result[0].length, result.length) : ArraySize.scalar();
    const declared = this.size(ast, state);
    if (size.width !== declared.width || size.height !== declared.height) {
      this.context.sizes.set(callKey(ast, state), size);
      this.context.resized.push(state.formulaAddress);
      return new CellError(ErrorType.SPILL);
    }
    if (!Array.isArray(result)) return result;
    return size.isScalar() ? result[0][0] : SimpleRangeValue.onlyValues(result);
  }

  private invoke({ procedureName: id }: any, values: unknown[]) {
    try {
      return FUNCTIONS[id](...excelArguments(METADATA.get(id)!, values), { functionName: id });
    } catch (error) {
      if (!(error instanceof CustomFunctionError)) throw error;
      return new CellError(error.code === "#N/A" ? ErrorType.NA : ErrorType.VALUE, error.message);
    }
  }

  private toExcel(value: any): unknown {
    if (value instanceof SimpleRangeValue) return value.data.map((row) => row.map((cell) => this.toExcel(cell)));
    if (value === EmptyValue) return this.context.emptyCell;
    if (typeof value === "string") return showQuotes(value);
    // Dates and percentages are numbers in a wrapper.
    return value.val ?? value;
  }
}

HyperFormula.registerFunctionPlugin(AddInPlugin, {
  enGB: Object.fromEntries([...METADATA.keys()].map((id) => [id, id])),
});
