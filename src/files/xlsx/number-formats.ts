import { unitsNamed } from "../../core/reading/quantities/unit-names";
import { currencyOfFormat } from "../../core/reading/prices/currencies";
import type { Cell } from "../sheet";

/** Gives a stored number the meaning that its format shows. */
export type NumberFormat = (value: number) => Cell;

/** Quoted text, an escaped character, padding, and a color or locale. */
const LITERALS = /"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]/g;
/** The built-in formats of dates and times, East Asian and Thai ones included (ECMA-376 part 1, 18.8.30). */
const DATE_FORMATS = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
] as const;
const PERCENT_FORMATS = [9, 10];
/** The serial number of 1970-01-01 in each of Excel's date systems. */
const UNIX_EPOCH = { from1900: 25_569, from1904: 24_107 };
const LAST_SERIAL = 2_957_003;
const DAY = 86_400_000;

/** All that matters of a format that the workbook does not spell out. Its currency is the reader's own, and so unknown. */
export function builtInFormat(id: number): string {
  if (DATE_FORMATS.some(([first, last]) => id >= first && id <= last)) return "yyyy-mm-dd";
  return PERCENT_FORMATS.includes(id) ? "0%" : "General";
}

/** As text, a date cannot be mistaken for a rating or a diameter. */
function dateText(serial: number, date1904: boolean): Cell {
  if (serial < 0 || serial > LAST_SERIAL) return serial;
  const days = serial - (date1904 ? UNIX_EPOCH.from1904 : UNIX_EPOCH.from1900);
  return new Date(days * DAY).toISOString().slice(0, "yyyy-mm-dd".length);
}

/** A date, an amount, a tag shown with leading zeros, or a number shown with a unit, as by the format 0 "hp". */
export function numberFormat(code: string, date1904: boolean): NumberFormat {
  const [positive = ""] = code.split(";");
  const digits = positive.replace(LITERALS, "").trim();
  const suffix = [...positive.matchAll(LITERALS)]
    .map(([, quoted, escaped]) => quoted ?? escaped ?? "")
    .join("")
    .trim();
  // A comma after the digits shows thousands, as in 0, "kW" for a value in watts.
  if (/["\\].?\s*$/.test(positive) && unitsNamed(suffix).length > 0 && !digits.endsWith(","))
    return (value) => `${value} ${suffix}`;
  if (digits.includes("%") || currencyOfFormat(code))
    return (basicValue) => ({ type: "FormattedNumber", basicValue, numberFormat: code });
  if (/[ymdhs]/i.test(digits) && !/#|general|standard/i.test(digits)) return (value) => dateText(value, date1904);
  if (/^0{2,}$/.test(positive))
    return (value) => (Number.isInteger(value) && value > 0 ? String(value).padStart(positive.length, "0") : value);
  return (value) => value;
}
