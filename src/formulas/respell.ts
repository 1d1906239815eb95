import { quote } from "../core/base/errors";
import { FormulaRefusal } from "./refusal";

// Mail and word processors curl the quotes. Single ones pass through every Windows shell, which double ones do not.
const TEXT = /("(?:""|[^"])*"|[“”„](?:[“”"]{2}|[^“”"])*[“”"]|['‘’](?:''|[^'‘’])*['‘’](?!!))/;
const ARRAY = /(\{[^}]*\})/;

/** Holds the place of a text while the rest is respelled. */
const PLACE = "\0";

function straightText(text: string): string {
  if (text.startsWith('"')) return text;
  if (/^[“”„]/.test(text)) return text.replace(/[“”„]/g, '"');
  return `"${text.slice(1, -1).replaceAll("''", "'").replaceAll('"', '""')}"`;
}

function twoReadings(written: string): FormulaRefusal {
  return new FormulaRefusal(
    `${quote(written.replaceAll(PLACE, "…"))} has two readings beside semicolons. Put commas between all arguments, and write decimals with a point.`,
  );
}

/** A comma, a point or a backslash parts an array's columns, depending on the region. */
function arrayWithCommas(array: string): string {
  if (/\.|\d,\d/.test(array)) throw twoReadings(array);
  return array.replaceAll("\\", ",");
}

function argumentsWithCommas(code: string, hasDecimalPoint: boolean): string {
  const withPoints = code.replace(/[\d,]*,[\d,]*/g, (written) => {
    const isDecimal = /^\d+,\d+$/.test(written) && !/^[1-9]\d{0,2},\d{3}$/.test(written);
    if (!isDecimal || hasDecimalPoint) throw twoReadings(written);
    return written.replace(",", ".");
  });
  return withPoints.replaceAll(";", ",");
}

/** Where the decimal mark is a comma, Excel shows semicolons between arguments. */
function withCommas(code: string): string {
  const parts = code.split(ARRAY);
  if (!parts.some((part, index) => index % 2 === 0 && part.includes(";"))) return code;
  const hasDecimalPoint = /\.\d/.test(code);
  return parts
    .map((part, index) => (index % 2 ? arrayWithCommas(part) : argumentsWithCommas(part, hasDecimalPoint)))
    .join("");
}

/** A formula as it was typed or pasted, in the spelling of English Excel and without its equals sign. */
export function respell(formula: string): string {
  // cmd.exe leaves single quotes on an argument, and Excel shows braces around an array formula.
  const bare = formula
    .replaceAll(PLACE, "")
    .trim()
    .replace(/^'(=.*)'$|^\{(=.*)\}$/s, "$1$2");
  const parts = bare.replace(/^=/, "").split(TEXT);
  const texts = parts.filter((_, index) => index % 2 === 1).map(straightText);
  const code = parts
    .filter((_, index) => index % 2 === 0)
    .join(PLACE)
    .replace(/[−–]/g, "-")
    .replace(/[\u200b-\u200f\u2060\ufeff]/g, "");
  return withCommas(code).replaceAll(PLACE, () => texts.shift() ?? "");
}
