/** The number at the start of a text, and what follows it. */
export interface Numeral {
  readonly value: number;
  readonly rest: string;
  readonly isFraction: boolean;
  /** Set where one mark stands before three digits, as in 1,500: the mark, and the value if it groups thousands. */
  readonly grouping?: { readonly mark: string; readonly value: number };
}

const FINEST_FRACTION = 128;
const PLAIN = /^(\d+(?:\.\d{1,2})?) ?([a-df-wyzA-DF-WYZ"].*)?$/;
const FRACTION = /^(?:(\d+)(?:\s*-\s*|\s+))?(\d+)\s*\/\s*(\d+)/;
const DECIMAL = /^(\d{1,3}(?:[ '’]\d{3}(?!\d|\/))+(?:[.,]\d+)?|[\d.,]*\d\.?)(e[+-]?\d+)?/i;
const TIMES_TEN = /(?<=\d)\s*[x×*·]\s*10(\s*\^\s*[-+\u2212]?\d+|[⁻⁺]?[⁰¹²³⁴-⁹]+)/i;
const THOUSANDS: Readonly<Record<string, RegExp>> = {
  ",": /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/,
  ".": /^[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/,
};

function tidy(text: string): string {
  return text
    .replace(TIMES_TEN, (_, power: string) => `e${power.normalize("NFKC").replace(/[\s^]/g, "")}`)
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

/** A number as text with one reading: 1.125 gets a fourth decimal, so that its point cannot group thousands. */
export function writeNumeral(value: number): string {
  return String(value).replace(/\.\d{3}$/, "$&0");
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
    const [matched, whole = "0", numerator, denominator] = fraction;
    const part = Number(numerator) / Number(denominator);
    // 11/2 and 1450/1750 are a lost space and a pair of speeds more often than fractions.
    if (!(part < 1) || Number(denominator) > FINEST_FRACTION) return undefined;
    return { value: sign * (Number(whole) + part), rest: unsigned.slice(matched.length).trim(), isFraction: true };
  }

  const decimal = DECIMAL.exec(unsigned);
  const read = decimal && readDecimal((decimal[1] ?? "").replace(/[ '’]/g, ""), decimal[2] ?? "");
  if (!decimal || !read) return undefined;
  const numeral = { value: sign * read.value, rest: unsigned.slice(decimal[0].length).trim(), isFraction: false };
  return read.grouping ? { ...numeral, grouping: { ...read.grouping, value: sign * read.grouping.value } } : numeral;
}
