import type { FormulaResult } from "../../formulas/evaluate";
import type { FunctionReference } from "../../functions/boundary/metadata";
import { loaded } from "./loading";

let reference: readonly FunctionReference[] | undefined;

export async function loadReference(): Promise<readonly FunctionReference[]> {
  reference ??= await loaded<FunctionReference[]>(
    fetch("reference.json", { cache: "no-cache" }).then((response) => response.json()),
  );
  return reference;
}

/** Calculates a formula that refers to no cells. The evaluator is fetched on first use. */
export async function calculate(formula: string): Promise<FormulaResult> {
  const [{ evaluateFormula }, functions] = await Promise.all([
    loaded(import(/* webpackChunkName: "formulas" */ "../../formulas/evaluate.js")),
    loadReference(),
  ]);
  return evaluateFormula(formula, functions);
}
