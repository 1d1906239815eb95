import { quote } from "../core/base/errors";
import { FormulaRefusal } from "./refusal";
import { respell } from "./respell";

/** The parser drops a leading omitted argument, so a call of this name holds its place. */
export const OMITTED = "_OMITTED";

// Excel's own limits.
const MAX_LENGTH = 8192;
const MAX_DEPTH = 64;

const TOKEN =
  /(?<text>"(?:""|[^"])*")|(?<number>(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)|(?<error>#(?:N\/A|DIV\/0!|NAME\?|[A-Z]+!))|@?(?<call>[a-z_][\w.]*)\s*\(|(?<name>(?:'[^']*'!|[\p{L}_$])[\p{L}\w.$!]*\[?)|\S/giu;
const REFERENCE = /^\$?[A-Z]{1,3}\$?\d+$|[![]/i;
const OPERATORS = new Set("+-*/^&%=<>,;(){}");
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "{": "}" };

function noCells(reference: string): FormulaRefusal {
  return new FormulaRefusal(
    `${quote(reference)} refers to cells, and there is no workbook here. Write a value in its place, text in double quotes, or a range as {"starts",200;"temperature",40}.`,
    "#REF!",
  );
}

/** A file stores COUPLING.SELECT as _xldudf_COUPLING_SELECT. */
function functionName(written: string): string {
  return written
    .toUpperCase()
    .replace(/^_XLDUDF_([A-Z]+)_/, "$1.")
    .replace(/^_XLFN\./, "");
}

function constant(name: string): string {
  if (/^(true|false)$/i.test(name)) return name.toUpperCase();
  if (REFERENCE.test(name)) throw noCells(name);
  if (/^[A-Z]+\.[A-Z]+$/i.test(name)) throw new FormulaRefusal(`${quote(name)} needs brackets after it.`, "#NAME?");
  throw new FormulaRefusal(
    `${quote(name)} is not a known name. Put text in quotes. If a shell removes double quotes, use single ones: '20 hp'.`,
    "#NAME?",
  );
}

/** The parser reads neither .5 nor 1E3. */
function number(written: string): string {
  if (!Number.isFinite(Number(written))) throw new FormulaRefusal(`${quote(written)} is too large a number.`, "#NUM!");
  return String(Number(written));
}

function symbol(character: string): string {
  if (OPERATORS.has(character)) return character;
  if (character === ":") throw noCells(character);
  if (/["'‘’“”„]/.test(character)) {
    throw new FormulaRefusal('A text has no closing quote. Inside text, write an inch mark as "" or as in.');
  }
  throw new FormulaRefusal(`${quote(character)} has no meaning in a formula. Remove it, or put it inside text.`);
}

function trackBrackets(open: string[], character: string): void {
  if (character in CLOSERS && open.push(character) > MAX_DEPTH) {
    throw new FormulaRefusal(`The formula is nested over ${MAX_DEPTH} levels deep. Simplify it.`);
  }
  if (/[)}]/.test(character) && CLOSERS[open.pop() ?? ""] !== character) {
    throw new FormulaRefusal(`A "${character}" closes nothing. Check the brackets.`);
  }
}

/** The formula in the narrow spelling that the parser reads correctly. Refuses what it would misread. */
export function normalize(formula: string): string {
  if (formula.length > MAX_LENGTH) {
    throw new FormulaRefusal(`The formula is over ${MAX_LENGTH} characters, which is Excel's limit. Shorten it.`);
  }
  const open: string[] = [];
  let result = "";
  let followsOperand = false;
  for (const { 0: token, groups = {} } of respell(formula).matchAll(TOKEN)) {
    let spelling: string;
    if (groups.text) spelling = token;
    else if (groups.number) spelling = number(token);
    else if (groups.error) spelling = token.toUpperCase();
    else if (groups.call) spelling = `${functionName(groups.call)}(`;
    else if (groups.name) spelling = constant(token);
    else spelling = symbol(token);

    if (followsOperand && (!OPERATORS.has(token) || token in CLOSERS)) {
      throw new FormulaRefusal(`A comma or an operator is missing before ${quote(token.replaceAll('"', ""))}.`);
    }
    if (token === "," && /\w\($/.test(result)) result += `${OMITTED}()`;
    if (!groups.text) trackBrackets(open, spelling.slice(-1));
    followsOperand = /^[)}%]$/.test(token) || !(OPERATORS.has(token) || groups.call);
    result += spelling;
  }
  const unclosed = open.at(-1);
  if (unclosed) throw new FormulaRefusal(`A "${CLOSERS[unclosed]}" is missing. Check the brackets.`);
  if (result === "") throw new FormulaRefusal("The formula is empty. Try =COUPLING.TORQUE(15,1450).");
  return result;
}
