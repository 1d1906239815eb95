import { clip, CouplingError, describeBriefly, invalid, messageOf } from "../../core/base/errors";
import type { Grid } from "../../core/reading/quantities/cells";

export type CellResult = string | number | Grid;

/** Takes arguments as Excel passes them. Throws nothing but a CouplingError. */
export type WorksheetFunction = (...args: unknown[]) => CellResult;

export const FAULT = "This is a fault in the add-in; please report it with the formula.";
const MAX_CELL_TEXT = 32_767;

/** Excel documents no limit for an error's message; this is the length that is known to be safe. */
const MAX_MESSAGE_LENGTH = 254;

export function cellMessage(error: CouplingError): string {
  return describeBriefly(error, MAX_MESSAGE_LENGTH);
}

/** Excel appends an invocation object. Under cached, older metadata it lands in an optional argument's place. */
function isInvocation(value: unknown): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !("type" in value || "code" in value);
}

// Excel would show NaN or null inside an array as 0.
function checkValue(value: unknown): void {
  const isShowable = typeof value === "string" ? value.length <= MAX_CELL_TEXT : Number.isFinite(value);
  if (!isShowable) throw new Error(`A result is ${clip(String(value), 40)}`);
}

function checkResult(result: CellResult): CellResult {
  if (!Array.isArray(result)) {
    checkValue(result);
    return result;
  }
  const width = result[0]?.length;
  if (!width) throw new Error("A result is an empty table");
  for (const row of result) {
    if (row.length !== width) throw new Error("A result is not a rectangle");
    for (const value of row) checkValue(value);
  }
  return result;
}

export function guard(implementation: WorksheetFunction): WorksheetFunction {
  return (...args) => {
    if (isInvocation(args.at(-1))) args.pop();
    try {
      return checkResult(implementation(...args));
    } catch (error) {
      if (error instanceof CouplingError) throw error;
      throw invalid({ cause: `${FAULT} ${messageOf(error)}` });
    }
  };
}
