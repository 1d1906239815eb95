import type { Unit } from "../../base/units";

/** The number at the start of a text, and what follows it. */
export interface Numeral {
  readonly value: number;
  readonly rest: string;
  readonly isFraction: boolean;
  /** Set where a fraction stands alone, as 3/4 does: beside some units it is two numbers. */
  readonly pair?: readonly [number, number];
  /** Set where one mark stands before three digits, as in 1,500: the mark, and the value if it groups thousands. */
  readonly grouping?: { readonly mark: string; readonly value: number };
}

const HALVINGS = [2, 4, 8, 16, 32, 64];
/** Small motors come in 1/3, 1/6 or 1/20 hp. */
const FINEST_FRACTION = 128;
/** The thinnest motor shaft, in mm. */
const THINNEST_SHAFT = 9;
const PLAIN = /^(\d+(?:\.(?:\d\d?|\d{4,}))?) ?([a-df-wyzA-DF-WYZ"].*)?$/;
const FRACTION = /^(?:(\d+)(?:\s*-\s*|\s+))?(\d+)\s*\/\s*(\d+)(?![.,]?\d)/;
const FRACTION_SIGN = /[¼-¾⅐-⅞\u2044]/;
const DECIMAL = /^(\d{1,3}(?:[ '’]\d{3}(?!\d|\/))+(?:[.,]\d+)?|[\d.,]*\d\.?)(e[+-]?\d+)?/i;
const TIMES_TEN = /(\d)\s*[x×*·]\s*10(\s*\^\s*[-+\u2212]?\d+|[⁻⁺]?[⁰¹²³⁴-⁹]+)/i;
const THOUSANDS: Readonly<Record<string, RegExp>> = {
  ",": /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/,
  ".": /^[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/,
};

/** Text with its digits, dashes, fractions and spaces in their plain forms. */
export function tidy(text: string): string {
  if (!/[^ -~]|\^| {2}/.test(text)) return text.trim();
  return text
    .replace(
      TIMES_TEN,
      (_, digit: string, power: string) => `${digit}e${power.normalize("NFKC").replace(/[\s^]/g, "")}`,
    )
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize("NFKC")}`)
    .replace(/[＋-９]/g, (wide) => wide.normalize("NFKC"))
    .replace(/\u2044/g, "/")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/\s+/g, " ")
    .trim();
}

function readDecimal(digits: string, exponent: string): Pick<Numeral, "value" | "grouping"> | undefined {
  const asDecimal = Number(digits.replace(",", ".") + exponent);
  for (const [mark, pattern] of Object.entries(THOUSANDS)) {
    if (!pattern.test(digits)) continue;
    const value = Number(digits.replaceAll(mark, "").replace(",", ".") + exponent);
    if (Number.isNaN(asDecimal)) return { value };
    return exponent ? { value: asDecimal } : { value: asDecimal, grouping: { mark, value } };
  }
  return Number.isNaN(asDecimal) ? undefined : { value: asDecimal };
}

/** 30/37, 24/32 and 1450/1750 are two numbers, and 11/2 has lost a space. `isCertain` is for 1-2/3 and ⅔. */
function isTradeFraction(numerator: number, denominator: number, isCertain: boolean): boolean {
  if (numerator === 0 || numerator >= denominator || denominator > FINEST_FRACTION) return false;
  if (numerator === 1 || (isCertain && denominator <= 16)) return true;
  return HALVINGS.includes(denominator) && (isCertain || numerator % 2 === 1);
}

/** Whether a lone fraction is two numbers beside this unit: 3/4 kW and 11/16 hp are, 3/4 hp and 11/16 in are not. */
export function isTwoNumbers({ pair }: Numeral, unit: Unit): boolean {
  if (!pair || unit.kind === "angle") return false;
  if (unit.kind === "power") return unit.symbol.endsWith("W") || pair[0] > 3;
  return unit.system === "SI" || unit.kind === "temperature" || unit.kind === "torque";
}

/** Whether a bare fraction is in inches even under a heading in millimeters. 7/8 is, but 19/32 may be two shafts. */
export function isSurelyInches({ isFraction, pair }: Numeral): boolean {
  return isFraction && (!pair || pair[0] < THINNEST_SHAFT);
}

/** A number as text with one reading: 1.125 gets a fourth decimal, so that its point cannot group thousands. */
export function writeNumeral(value: number): string {
  const text = String(value);
  return text.at(-4) === "." && !text.includes("e") ? `${text}0` : text;
}

/** Reads 20, 7,5, 1,234.5, 1.234,5, 1 250, 2e3, 2×10³, 1/3, 1-3/4 and 1¾. */
export function readNumeral(text: string): Numeral | undefined {
  const plain = PLAIN.exec(text);
  if (plain) return { value: Number(plain[1]), rest: plain[2] ?? "", isFraction: false };

  const signed = tidy(text);
  const sign = signed.startsWith("-") ? -1 : 1;
  const unsigned = signed.replace(/^(\+\/-|[-+±]) ?/, "");

  const fraction = FRACTION.exec(unsigned);
  if (fraction) {
    const [whole, numerator, denominator] = [Number(fraction[1] ?? 0), Number(fraction[2]), Number(fraction[3])];
    const isCertain = whole > 0 || FRACTION_SIGN.test(text);
    if (!isTradeFraction(numerator, denominator, isCertain)) return undefined;
    const value = sign * (whole + numerator / denominator);
    const numeral = { value, rest: unsigned.slice(fraction[0].length).trim(), isFraction: true };
    return isCertain ? numeral : { ...numeral, pair: [numerator, denominator] };
  }

  const decimal = DECIMAL.exec(unsigned);
  const read = decimal && readDecimal((decimal[1] ?? "").replace(/[ '’]/g, ""), decimal[2] ?? "");
  if (!decimal || !read) return undefined;
  const numeral = { value: sign * read.value, rest: unsigned.slice(decimal[0].length).trim(), isFraction: false };
  return read.grouping ? { ...numeral, grouping: { ...read.grouping, value: sign * read.grouping.value } } : numeral;
}
