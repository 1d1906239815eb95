import type { Unit } from "../../base/units";
import type { Scalar } from "./cells";
import { isTwoNumbers, readNumeral, tidy } from "./numerals";
import { DATE_TEXT } from "./read";
import { unitsNamed } from "./unit-names";

/** The numbers in a cell that holds more than one. */
export interface Several {
  /** choice: 30/37 kW or 15 kW (20 hp). range: 300-1450 rpm. sum: 30 + 2.2 kW. multiple: 2 x 15 kW. */
  readonly form: "choice" | "range" | "sum" | "multiple";
  /** As written and in that order, each with its unit, ready for any reader. A multiple has one. */
  readonly values: readonly string[];
  /** How many times a multiple has its value; otherwise 1. */
  readonly count: number;
}

/** A slash parts two values only before a digit, since r/min has one too. */
const SEPARATORS = {
  choice: /\s*(?:[/;]|\bor\b)\s*(?=\.?\d)/i,
  range: /\s*(?:-|~|\.\.+|…|\bto\b)\s*(?=\.?\d)/i,
  sum: /\s*\+\s*(?=\.?\d)/,
} as const;
const COUNT_FIRST = /^([1-9]\d?) ?(?:[x×*@]|off|nos?\.?(?: ?[x×@])?) ?(\.?\d.*)$/i;
const COUNT_LAST = /^(.*[^\d ]|[\d.,]+) ?[x×*] ?([1-9]\d?)$/i;

/** Each part with its own unit, or else the next part's, or else `bare`. Undefined if a part is not one quantity. */
function withUnits(parts: readonly string[], bare: Unit): string[] | undefined {
  const values: string[] = [];
  let unit = bare.symbol;
  for (const part of [...parts].reverse()) {
    const rest = readNumeral(part)?.rest;
    if (rest === undefined || (rest !== "" && unitsNamed(rest).length === 0)) return undefined;
    unit = rest || unit;
    values.unshift(rest ? part : `${part} ${unit}`);
  }
  return values;
}

function isOneQuantity(text: string, bare: Unit): boolean {
  const numeral = readNumeral(text);
  const unit = numeral?.rest ? unitsNamed(numeral.rest)[0] : bare;
  return numeral !== undefined && unit !== undefined && !isTwoNumbers(numeral, unit);
}

function readMultiple(text: string, bare: Unit): Several | undefined {
  const [first, last] = [COUNT_FIRST.exec(text), COUNT_LAST.exec(text)];
  // In a bare 15 x 2 the smaller number is the count, which errs toward the larger coupling.
  const isCountFirst = first && !(last && Number(last[2]) < Number(first[1]));
  const [count, value] = isCountFirst ? [first[1], first[2]] : [last?.[2], last?.[1]];
  const values = value === undefined ? undefined : withUnits([value.trim()], bare);
  return values && { form: "multiple", values, count: Number(count) };
}

/** Undefined for a cell with one quantity, or none. `bare` is the unit of a number that names none. */
export function readSeveral(cell: Scalar, bare: Unit): Several | undefined {
  if (typeof cell !== "string" || isOneQuantity(cell, bare) || DATE_TEXT.test(cell)) return undefined;
  const text = tidy(cell);
  for (const form of ["choice", "range", "sum"] as const) {
    // A bracket holds one value, which may be a fraction: 0.37 kW (1/2 hp).
    const bracketed = form === "choice" ? /^(.+?) ?\((.+)\)$/.exec(text)?.slice(1) : undefined;
    // In 15 (20 hp) the first number is in the column's unit.
    const values = bracketed
      ? bracketed.flatMap((part) => withUnits([part], bare) ?? [])
      : withUnits(text.split(SEPARATORS[form]), bare);
    if (values && values.length > 1) return { form, values, count: 1 };
  }
  return readMultiple(text, bare);
}
