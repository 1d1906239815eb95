import { WORKSHEET_FUNCTIONS } from "../../functions/boundary/registry";
import { parseAddress } from "./address";
import { type Token, tokenize } from "../../formulas/tokens";
import type { Area } from "./workbook";

export interface Call {
  /** As in COUPLING.SELECT, however the formula spells it. */
  readonly id: string;
  /** Each argument's text; "" where it is skipped. */
  readonly args: readonly string[];
  /** Excel shows the name as it is saved in the file, or as a link, because it has not found the add-in. */
  readonly isUnresolved: boolean;
}

const SAVED_PREFIX = /^_xldudf_/i;

/** A file holds COUPLING.SELECT as _xldudf_COUPLING_SELECT. */
export function ourFunctionId({ kind, body }: Token): string | undefined {
  if (kind !== "function") return undefined;
  const id = (SAVED_PREFIX.test(body) ? body.replace(SAVED_PREFIX, "").replaceAll("_", ".") : body).toUpperCase();
  return WORKSHEET_FUNCTIONS.has(id) ? id : undefined;
}

/** Splits at the separators that lie in no bracket, up to the first bracket that closes without having opened. */
function split(tokens: readonly Token[], separator: string): Token[][] {
  let current: Token[] = [];
  const pieces = [current];
  let depth = 0;
  for (const token of tokens) {
    if (token.text === "(" || token.text === "{") depth++;
    if ((token.text === ")" || token.text === "}") && --depth < 0) break;
    if (depth === 0 && token.text === separator) pieces.push((current = []));
    else current.push(token);
  }
  return pieces;
}

function textOf(tokens: readonly Token[]): string {
  return tokens
    .map(({ text }) => text)
    .join("")
    .trim();
}

/** The calls of our functions in a formula, outer before inner. */
export function findCalls(formula: string): Call[] {
  const tokens = tokenize(formula);
  return tokens.flatMap((token, index) => {
    const id = ourFunctionId(token);
    if (!id) return [];
    const args = split(tokens.slice(index + 2), ",").map(textOf);
    return { id, args: args.length === 1 && !args[0] ? [] : args, isUnresolved: token.text.toUpperCase() !== id };
  });
}

export function callsOurs(formula: string): boolean {
  return /[._]\w+\(/.test(formula) && tokenize(formula).some(ourFunctionId);
}

/** The formula with our functions under their own names, which is how it must be entered for Excel to find them. */
export function resolveCalls(formula: string): string {
  return tokenize(formula)
    .map((token) => ourFunctionId(token) ?? token.text)
    .join("");
}

export type Literal = string | number | boolean;

export type Argument =
  | { readonly kind: "skipped" }
  | { readonly kind: "literal"; readonly value: Literal }
  | { readonly kind: "array"; readonly values: readonly (readonly Literal[])[] }
  /** With `isSpill`, the area is the first cell of a spill. */
  | { readonly kind: "reference"; readonly area: Area; readonly isSpill: boolean }
  | { readonly kind: "expression"; readonly text: string };

function literalOf(tokens: readonly Token[]): Literal | undefined {
  const text = textOf(tokens);
  if (/^(?:TRUE|FALSE)$/i.test(text)) return text.toUpperCase() === "TRUE";
  if (/^[+-]?[\d.]/.test(text) && Number.isFinite(Number(text))) return Number(text);
  const pieces = split(tokens, "&").map(textOf);
  if (!pieces.every((piece) => /^"(?:[^"]|"")*"$/.test(piece))) return undefined;
  return pieces.map((piece) => piece.slice(1, -1).replaceAll('""', '"')).join("");
}

/** What one of a call's `args` is, in a formula on `sheet`. */
export function readArgument(text: string, sheet: string): Argument {
  const tokens = tokenize(text.trim());
  const [first] = tokens;
  if (!first) return { kind: "skipped" };
  const value = literalOf(tokens);
  if (value !== undefined) return { kind: "literal", value };
  if (tokens.length === 1 && first.kind === "reference") {
    const area = parseAddress(first.prefix + first.body, sheet);
    if (area) return { kind: "reference", area, isSpill: first.isSpill };
  }
  if (first.text === "{" && tokens.findIndex((token) => token.text === "}") === tokens.length - 1) {
    const values = split(tokens.slice(1), ";").map((row) => split(row, ",").map(literalOf));
    if (values.every((row): row is Literal[] => !row.includes(undefined))) return { kind: "array", values };
  }
  return { kind: "expression", text: text.trim() };
}
