import { invalid, quote } from "../../base/errors";
import type { UnitSystem } from "../../base/units";

export type Scalar = string | number | boolean | null;

/** A result table: a rectangle with a header row, padded with "". */
export type Grid = (string | number)[][];

export const MAX_TEXT_LENGTH = 255;

const INVISIBLE = /[\u00ad\u200b-\u200f\u2060\ufeff]/g;

/** The one value in an argument, with text trimmed. An empty cell or empty text gives null; 0 stays 0. */
export function scalar(cell: unknown, name: string): Scalar {
  if (typeof cell === "number") {
    if (!Number.isFinite(cell)) throw invalid(name, "is not a finite number.", "Check the formula that gives it.");
    return cell;
  }
  if (typeof cell === "string") {
    if (cell.length > MAX_TEXT_LENGTH) throw invalid(name, `is over ${MAX_TEXT_LENGTH} characters.`, "Shorten it.");
    return cell.replace(INVISIBLE, "").trim() || null;
  }
  if (cell === null || cell === undefined || typeof cell === "boolean") return cell ?? null;
  if (Array.isArray(cell)) {
    if (cell.length > 1) throw invalid(name, "takes one value, not a range.", "Point it at a single cell.");
    return scalar(cell[0], name);
  }
  // Excel sends formatted numbers and errors as objects where it allows data types.
  const { type, basicValue } = cell as { type?: unknown; basicValue?: unknown };
  if (type !== "Error" && basicValue !== undefined) return scalar(basicValue, name);
  throw invalid(name, "refers to a cell that holds an error or a data type.", "Put a number or text there.");
}

/** A range, a row or one value, as rows. */
export function asRows(argument: unknown): readonly (readonly unknown[])[] {
  if (!Array.isArray(argument)) return [[argument]];
  return Array.isArray(argument[0]) ? argument : [argument];
}

/** Desktop Excel sends an empty cell as 0. */
export function isBlank(cell: unknown): boolean {
  if (typeof cell === "string") return cell.replace(INVISIBLE, "").trim() === "";
  return cell === null || cell === undefined || cell === 0;
}

export function required<T>(value: T | undefined, name: string, example: string): T {
  if (value === undefined) throw invalid(name, "is missing or zero.", `Give it, for example ${example}.`);
  return value;
}

export function readText(cell: unknown, name: string): string | undefined {
  const value = scalar(cell, name);
  return value === null || value === 0 ? undefined : String(value);
}

/** A name with case, spaces, underscores and dashes removed, for lenient matching. */
export function nameKey(text: string): string {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\u2044/g, "/")
    .replace(/[\s_\-\u2010-\u2015\u2212®™]/g, "");
}

/** Each accepted value, with its other spellings. */
export type Vocabulary<Value extends string = string> = Readonly<Record<Value, readonly string[]>>;

const indexes = new WeakMap<Vocabulary, ReadonlyMap<string, string>>();

export function lookUp<Value extends string>(vocabulary: Vocabulary<Value>, text: string): Value | undefined {
  let index = indexes.get(vocabulary);
  if (!index) {
    const entries = Object.entries<readonly string[]>(vocabulary);
    index = new Map(entries.flatMap(([value, others]) => [value, ...others].map((name) => [nameKey(name), value])));
    indexes.set(vocabulary, index);
  }
  return index.get(nameKey(text)) as Value | undefined;
}

export function readChoice<Value extends string>(
  cell: unknown,
  name: string,
  vocabulary: Vocabulary<Value>,
): Value | undefined {
  const text = readText(cell, name);
  if (text === undefined) return undefined;
  const value = lookUp(vocabulary, text);
  if (value === undefined) {
    throw invalid(name, `${quote(text)} is not known.`, `Use one of: ${Object.keys(vocabulary).join(", ")}.`);
  }
  return value;
}

const FLAGS = { TRUE: ["yes", "y", "1"], FALSE: ["no", "n", "0"] };

export function readFlag(cell: unknown, name: string): boolean {
  return readChoice(cell, name, FLAGS) === "TRUE";
}

const SYSTEMS = { SI: ["metric"], US: ["U.S.", "imperial", "inch"] };

export function readUnits(cell: unknown): UnitSystem {
  if (cell === "US") return cell;
  const text = readText(cell, "units");
  const system = text === undefined ? "SI" : lookUp(SYSTEMS, text);
  if (!system)
    throw invalid(
      "units",
      `${quote(text)} is not known.`,
      'Use "SI" or "US", or leave it empty; options come after it.',
    );
  return system;
}
