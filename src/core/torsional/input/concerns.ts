// A torsional result has no place for a doubt, so a column that is not used is refused unless it is known to be harmless.
import { readNumeral } from "../../reading/quantities/numerals";
import type { Concern } from "../../reading/tables/headed-range";

/** A column whose heading suggests `meaning` without naming it. */
export function lookalike<const Name extends string>(pattern: RegExp, meaning: Name, holds: string): Concern<Name> {
  return { pattern, meaning, holds, stakes: ["size"] };
}

export const harmless = (pattern: RegExp): Concern<never> => ({ pattern, stakes: [] });

const isFigure = (cell: unknown): boolean =>
  typeof cell !== "string" || /^\s*(\?\s*$|(psi|ψ|dm)\s*[=:]?\s*\d)/i.test(cell) || readNumeral(cell) !== undefined;

/** The first cell may be a 0, which counts as empty. */
const isRowNumbers = (cells: readonly unknown[]): boolean =>
  cells.length > 1 && cells.every((cell, index) => parseFloat(String(cell)) === index + 1);

/** To stand before a range's own concerns. */
export const REMARKS = harmless(
  /^\W*(remarks?|notes?|comments?|description|source|references?|drawing|dwg|rev(ision)?|date|checked|status)\b(?!.*(speed|rpm))/i,
);

/** To stand after them. */
export const OTHER_COLUMNS: readonly Concern<never>[] = [
  harmless(/^((row|line|item|part|serial|s[lr]?)\W*)?(#|no|nr|number|row|line|item|tag|id|index|ref|pos)\W*$/i),
  { values: isRowNumbers, stakes: [] },
  { values: (cells) => cells.some(isFigure), stakes: ["size"] },
];
