import { quote } from "../core/base/errors";
import { FormulaRefusal } from "./refusal";
import { respell } from "./respell";
import { type Token, tokenize } from "./tokens";
import { CellError, isErrorCode, type Scalar } from "./values";

/** A token with its meaning outside Excel. With neither a constant nor a function, it is an operator or a bracket. */
export interface Term {
  readonly text: string;
  readonly constant?: Scalar;
  /** The function's name, as it is listed. Its "(" is the next term. */
  readonly calls?: string;
}

// Excel's own limits.
const MAX_LENGTH = 8192;
const MAX_DEPTH = 64;

const SYMBOLS = new Set("+-*/^&%=<>,;(){}");
const CLOSERS = new Map(Object.entries({ "(": ")", "{": "}" }));

function noCells(reference: string): FormulaRefusal {
  return new FormulaRefusal(
    `${quote(reference)} refers to cells, and there is no workbook here. Write a value in its place, text in double quotes, or a range as {"starts",200;"temperature",40}.`,
    "#REF!",
  );
}

function unclosedText(): FormulaRefusal {
  return new FormulaRefusal('A text has no closing quote. Inside text, write an inch mark as "" or as in.');
}

/** A file stores COUPLING.SELECT as _xldudf_COUPLING_SELECT. */
function functionName(written: string): string {
  return written
    .toUpperCase()
    .replace(/^_XLDUDF_([A-Z]+)_/, "$1.")
    .replace(/^_XLFN\./, "");
}

function truthValue(name: string): boolean {
  if (/^(true|false)$/i.test(name)) return name.toUpperCase() === "TRUE";
  if (/^[A-Z]+\.[A-Z]+$/i.test(name)) throw new FormulaRefusal(`${quote(name)} needs brackets after it.`, "#NAME?");
  throw new FormulaRefusal(
    `${quote(name)} is not a known name. Put text in quotes. If a shell removes double quotes, use single ones: '20 hp'.`,
    "#NAME?",
  );
}

function constantOf({ kind, text, prefix }: Token): Scalar {
  if (prefix || kind === "reference" || kind === "table" || text === ":") throw noCells(text);
  if (kind === "name") return truthValue(text);
  if (kind === "number") {
    if (!Number.isFinite(Number(text))) throw new FormulaRefusal(`${quote(text)} is too large a number.`, "#NUM!");
    return Number(text);
  }
  if (/^"(?:[^"]|"")*"$/.test(text)) return text.slice(1, -1).replaceAll('""', '"');
  if (/^["'‘’“”„]/.test(text)) throw unclosedText();
  const code = text.toUpperCase();
  if (isErrorCode(code)) return new CellError(code);
  throw new FormulaRefusal(`${quote(text)} has no meaning in a formula. Remove it, or put it inside text.`);
}

/** A space may follow a function's name, which then reads as a name, or as a cell in the case of LOG10. */
function startsCall(tokens: readonly Token[], index: number): boolean {
  return /^[A-Z_][\w.]*$/i.test(tokens[index]?.text ?? "") && tokens[index + 1]?.text === "(";
}

function checkBrackets(terms: readonly Term[]): void {
  const awaited: string[] = [];
  for (const { text } of terms) {
    const closer = CLOSERS.get(text);
    if (closer && awaited.push(closer) > MAX_DEPTH) {
      throw new FormulaRefusal(`The formula is nested over ${MAX_DEPTH} levels deep. Simplify it.`);
    }
    if ((text === ")" || text === "}") && awaited.pop() !== text) {
      throw new FormulaRefusal(`A "${text}" closes nothing. Check the brackets.`);
    }
  }
  if (awaited.length > 0) throw new FormulaRefusal(`A "${awaited.at(-1)}" is missing. Check the brackets.`);
}

/** The terms of a formula as it was typed or pasted. Refuses what has no meaning without a workbook. */
export function readTerms(formula: string): Term[] {
  if (formula.length > MAX_LENGTH) {
    throw new FormulaRefusal(`The formula is over ${MAX_LENGTH} characters, which is Excel's limit. Shorten it.`);
  }
  const tokens = tokenize(respell(formula)).filter(({ text }) => text.trim() !== "");
  if (tokens.length === 0) throw new FormulaRefusal("The formula is empty. Try =COUPLING.TORQUE(15,1450).");
  const terms = tokens.flatMap((token, index): Term[] => {
    const { text } = token;
    if (SYMBOLS.has(text)) return [{ text }];
    if (text === "@" && startsCall(tokens, index + 1)) return [];
    return [startsCall(tokens, index) ? { text, calls: functionName(text) } : { text, constant: constantOf(token) }];
  });
  checkBrackets(terms);
  return terms;
}
