import { invalid, quote } from "../../base/errors";
import { INCH, MILLIMETER } from "../../base/units";
import { splines } from "../../catalog/tables/reference";
import { nameKey } from "../../reading/quantities/cells";
import { readNumeral, tidy } from "../../reading/quantities/numerals";
import { listChoices } from "../../reading/quantities/suggest";
import type { Shaft } from "./shaft";

const IS_SPLINE = /^sae|\bsae\b|spline|\b\d\d?[ -]?(t|teeth|tooth)\b|\dt\d/;
const PITCH = /\b(?:dp ?)?(8\/16|10\/20|12\/24|16\/32|20\/40|24\/48|32\/64)(?: ?(?:dp|pitch))?/;
const TEETH = /(\d\d?)[ -]?(?:teeth|tooth|t\b)/;
const CODE = /\b(?!mm)([a-z])(?:[ -]?\1)?\b/;
/** The pump's flange and the tooth's form are of no concern. */
const ASIDE =
  /\b[24][ -]?bolt|30 ?(°|deg)( pa)?|sae|j ?744|splined?s?|shaft|involute|pump|\bx\b|["'”″(),]|\bin(ch)?\b/g;
/** The major diameter is printed to 0.1 mm, and named by the nearest eighth of an inch. */
const SAME_DIAMETER = 0.5 * MILLIMETER;

/** What the text says of the spline. `diameter` is all that is left of it. */
function readSplineWords(text: string): Record<"pitch" | "teeth" | "code" | "diameter", string | undefined> {
  let rest = text.replace(/(\dt)(\d)/, "$1 $2").replace(ASIDE, " ");
  const take = (pattern: RegExp): RegExpExecArray | null => {
    const match = pattern.exec(rest);
    rest = rest.replace(pattern, " ");
    return match;
  };
  const [pitch, teeth, code] = [take(PITCH)?.[1], take(TEETH)?.[1], take(CODE)?.[0]];
  return { pitch, teeth, code: code && nameKey(code), diameter: rest.replace(/^[\s.-]+|[\s.-]+$/g, "") || undefined };
}

function isDiameter(text: string, diameter: number): boolean {
  const numeral = readNumeral(text);
  if (!numeral || !/^(mm)?$/.test(numeral.rest)) return false;
  return [INCH, MILLIMETER].some((unit) => Math.abs(numeral.value * unit - diameter) < SAME_DIAMETER);
}

/** The SAE J744 spline that `text` names by its code, teeth, pitch or diameter. All that it gives must agree. */
export function splinedShaft(text: string, name: string): Shaft | undefined {
  const plain = tidy(text).toLowerCase().replaceAll("_", " ");
  if (!IS_SPLINE.test(plain)) return undefined;
  if (/key|straight|taper/.test(plain))
    throw invalid(name, `${quote(text)} is not a spline, and an SAE code stands for one here.`, "Give the diameter.");
  const { pitch, teeth, code, diameter } = readSplineWords(plain);
  const rows = splines.rows.filter(
    (row) =>
      (!code || nameKey(row.id) === code) &&
      (!teeth || row.text("teeth") === teeth) &&
      (!pitch || row.text("pitch") === pitch) &&
      (!diameter || isDiameter(diameter, row.number("diameter"))),
  );
  const [row] = rows;
  if (!row) {
    const known = splines.rows.map((spline) => `${spline.id} (${spline.text("teeth")}T)`);
    throw invalid(name, `${quote(text)} is not an SAE J744 spline.`, `Use SAE ${known.join(", ")}.`);
  }
  // A diameter alone does not make a spline an SAE one.
  if (!(code ?? teeth) || rows.some((other) => other.number("diameter") !== row.number("diameter"))) {
    const choices = listChoices(rows.map(({ id }) => `SAE ${id}`));
    throw invalid(name, `${quote(text)} does not say which spline it is.`, `Write ${choices} if that is meant.`);
  }
  const note = `SAE ${row.id} spline: ${row.text("teeth")} teeth, ${row.text("pitch")} pitch.`;
  return { diameter: row.number("diameter"), system: "metric", spline: row.id, note };
}
