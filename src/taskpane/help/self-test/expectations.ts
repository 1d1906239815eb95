import { errorOf } from "../../workbook/cells";
import { sameFormula } from "../../workbook/formula-comparison";
import type { Cell } from "../../workbook/workbook";

export interface Expectation {
  /** Follows "expected". */
  readonly text: string;
  isMet(cell: Cell): boolean;
}

/** A number is met within 0.2 %, since the catalogs print three or four digits. */
export function shows(expected: string | number): Expectation {
  return {
    text: JSON.stringify(expected),
    isMet: ({ value }) =>
      typeof expected === "number" && typeof value === "number"
        ? Math.abs(value - expected) <= 0.002 * expected
        : value === expected,
  };
}

export function showsError(...errors: string[]): Expectation {
  return { text: errors.join(" or "), isMet: ({ value }) => errors.includes(errorOf(value) ?? "") };
}

export function constant(expected: string | number): Expectation {
  const { text, isMet } = shows(expected);
  return { text: `${text} with no formula`, isMet: (cell) => cell.formula === undefined && isMet(cell) };
}

export function live(formula: string, expected: string | number): Expectation {
  const { text, isMet } = shows(expected);
  return { text: `${text} for ${formula}`, isMet: (cell) => sameFormula(cell.formula, formula, "") && isMet(cell) };
}
