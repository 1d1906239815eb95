export type TokenKind = "text" | "number" | "error" | "function" | "reference" | "table" | "name" | "other";

/** The texts of a formula's tokens add up to the formula. */
export interface Token {
  readonly kind: TokenKind;
  readonly text: string;
  /** A sheet or workbook in front, with its "!"; else "". */
  readonly prefix: string;
  /** Without the prefix and the spill sign. A function's "(" is the next token. */
  readonly body: string;
  /** Followed by "#", as in `A1#`. */
  readonly isSpill: boolean;
}

const NAME = String.raw`[\p{L}_\\][\p{L}\p{M}\p{N}_.\\?]*`;
const CELL = String.raw`\$?[A-Z]{1,3}\$?\d+`;
const COLON = String.raw`\.?:\.?`;
const IN_BRACKETS = String.raw`'.|[^\[\]']`;

const sticky = (source: string): RegExp => new RegExp(source, "iuy");

const PREFIX = sticky(
  String.raw`(?:'(?:[^']|'')+'|\[[^\[\]]+\](?:${NAME})?|(?!${CELL}:)${NAME}:${NAME}|${NAME}|#REF(?=![$A-Z\d]))!`,
);

const BODIES: readonly (readonly [TokenKind, RegExp])[] = [
  ["text", sticky(`"(?:[^"]|"")*"?`)],
  ["function", sticky(String.raw`${NAME}(?=\()`)],
  [
    "reference",
    sticky(
      String.raw`(?:${CELL}(?:${COLON}${CELL})?|\$?[A-Z]{1,3}${COLON}\$?[A-Z]{1,3}|\$?\d+${COLON}\$?\d+)(?![\p{L}\p{N}_(\[!])`,
    ),
  ],
  ["table", sticky(String.raw`(?:${NAME})?\[(?:${IN_BRACKETS}|\[(?:${IN_BRACKETS})*\])*\]`)],
  ["name", sticky(NAME)],
  ["number", sticky(String.raw`(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d+)?`)],
  ["error", sticky(String.raw`#N/A|#[A-Z/0_]+[!?]`)],
  // A field of a data type, as in A1.Price, is not a defined name.
  ["other", sticky(String.raw`\.${NAME}|[^]`)],
];

function matchAt(pattern: RegExp, formula: string, index: number): string {
  pattern.lastIndex = index;
  return pattern.exec(formula)?.[0] ?? "";
}

/** A sheet ends at XFD1048576. What lies past that, such as ZZZ1, is a name. */
function liesOnSheet(reference: string): boolean {
  return (reference.toUpperCase().match(/[A-Z]+|\d+/g) ?? []).every((part) =>
    /\d/.test(part) ? !part.startsWith("0") && Number(part) <= 1_048_576 : part.length < 3 || part <= "XFD",
  );
}

function tokenAt(formula: string, index: number): Token {
  const prefix = matchAt(PREFIX, formula, index);
  for (const [kind, pattern] of BODIES) {
    const body = matchAt(pattern, formula, index + prefix.length);
    if (!body || (kind === "reference" && !liesOnSheet(body))) continue;
    const isSpill = (kind === "reference" || kind === "name") && formula[index + prefix.length + body.length] === "#";
    return { kind, text: prefix + body + (isSpill ? "#" : ""), prefix, body, isSpill };
  }
  return { kind: "other", text: prefix, prefix: "", body: prefix, isSpill: false };
}

export function tokenize(formula: string): Token[] {
  const tokens: Token[] = [];
  for (let index = 0; index < formula.length;) {
    const token = tokenAt(formula, index);
    tokens.push(token);
    index += token.text.length;
  }
  return tokens;
}
