import { parseAddress, sameSheet } from "./address";
import type { FormulaCell } from "./find-formulas";
import { ourFunctionId } from "./formula-calls";
import { type Token, tokenize } from "../../formulas/tokens";

function essence(token: Token, sheet: string): string {
  if (token.kind === "text") return token.text;
  if (token.text.includes("#REF!")) return "#REF!";
  // Excel leaves a table's name out inside that table, and respells numbers.
  if (token.kind === "table") return token.body.replace(/^[^[]*(?=\[@)/, "").toUpperCase();
  if (token.kind === "number") return String(Number(token.text));
  const area = token.kind === "reference" ? parseAddress(token.prefix + token.body, sheet) : undefined;
  if (!area) return ourFunctionId(token) ?? token.text.trim().toUpperCase();
  return `${sameSheet(area.sheet, sheet) ? "" : `${area.sheet}!`}${token.text.slice(token.prefix.length)}`.toUpperCase();
}

/** Whether two formulas on `sheet` differ in no more than the spelling that Excel changes by itself. */
export function sameFormula(first: string | undefined, second: string, sheet: string): boolean {
  if (first === undefined || first === second) return first === second;
  const [one, other] = [first, second].map((formula) =>
    tokenize(formula)
      .map((token) => essence(token, sheet))
      .join(""),
  );
  return one === other;
}

/** Whether `target` is what Excel makes of `source` when it copies it up or down the column. */
export function isFilledFrom(source: FormulaCell, target: FormulaCell): boolean {
  const rows = target.place.row - source.place.row;
  const moved = (text: string, pin: string, row: string): string => (pin ? text : String(Number(row) + rows));
  const copy = tokenize(source.formula).map(({ kind, prefix, text }) =>
    kind === "reference" ? prefix + text.slice(prefix.length).replace(/(\$?)(\d+)/g, moved) : text,
  );
  return sameFormula(copy.join(""), target.formula, target.place.sheet);
}
