import { SSF } from "@e965/xlsx";
import { unitsNamed } from "../../core/reading/quantities/unit-names";

/** Gives a stored number the meaning that its format shows. */
export type NumberFormat = (value: number) => string | number;

/** Quoted text, an escaped character, padding, and a color or locale. */
const LITERALS = /"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]/g;

/** A date, a tag shown with leading zeros, or a number shown with a unit, as by the format 0 "hp". */
export function numberFormat(code: string, date1904: boolean): NumberFormat {
  // As text, a date cannot be mistaken for a rating or a diameter.
  if (SSF.is_date(code)) return (value) => SSF.format("yyyy-mm-dd", value, { date1904 }) || value;
  const [positive = ""] = code.split(";");
  if (/^0{2,}$/.test(positive))
    return (value) => (Number.isInteger(value) && value > 0 ? String(value).padStart(positive.length, "0") : value);
  const suffix = [...positive.matchAll(LITERALS)]
    .map(([, quoted, escaped]) => quoted ?? escaped ?? "")
    .join("")
    .trim();
  // A comma after the digits shows thousands, as in 0, "kW" for a value in watts.
  const isScaled = positive.replace(LITERALS, "").trim().endsWith(",");
  const isUnit = /["\\].?\s*$/.test(positive) && unitsNamed(suffix).length > 0 && !isScaled;
  return isUnit ? (value) => `${value} ${suffix}` : (value) => value;
}
