import type { Cell, CellValue, Content } from "./workbook";

export const EMPTY: Cell = { value: "" };

/** Stands for a picture, a stock or the like, which can be neither read nor written back. */
export const DATA_TYPE = "a data type";

export function errorOf(value: Content): string | undefined {
  return typeof value === "object" && "error" in value ? value.error : undefined;
}

export function formulaOf(content: Content): string | undefined {
  return typeof content === "object" && "formula" in content ? content.formula : undefined;
}

export function contentOf({ value, formula }: Cell): Content {
  return formula === undefined ? value : { formula };
}

/** What one would type to enter it, but for the apostrophe before text. */
export function bare(content: Content): string | number | boolean {
  if (typeof content !== "object") return content;
  return "formula" in content ? content.formula : content.error;
}

export function isFilled({ value, formula }: Cell): boolean {
  return value !== "" || formula !== undefined;
}

/** Excel may round a number to 15 digits on its way in or out. */
export function sameValue(first: CellValue, second: CellValue): boolean {
  if (typeof first === "number" && typeof second === "number") {
    return Math.abs(first - second) <= 1e-14 * Math.abs(first);
  }
  return typeof first === "object" ? first.error === errorOf(second) : first === second;
}

/** The same formula, whatever it gives, or the same constant. */
export function sameContent(first: Cell, second: Cell): boolean {
  return first.formula === second.formula && (first.formula !== undefined || sameValue(first.value, second.value));
}
