import { invalid, quote } from "../base/errors";
import { flywheels } from "../catalog/tables/reference";
import { readChoice, readText, scalar } from "../reading/quantities/cells";
import { readNumeral } from "../reading/quantities/numerals";
import { readPositive } from "../reading/quantities/read";

export const FLYWHEEL_SIZES = flywheels.rows.map(({ id }) => id);

export function readFlywheel(cell: unknown, name: string): string | undefined {
  const text = readText(cell, name);
  if (text === undefined) return undefined;
  const numeral = readNumeral(text.replace(/^sae\W*(j620\w?\b\W*)?/i, ""));
  const row = numeral && /^("|″|in|inch)?$/i.test(numeral.rest) ? flywheels.find(String(numeral.value)) : undefined;
  if (!row) throw invalid(name, `${quote(text)} is not an SAE J620 size.`, `Use ${FLYWHEEL_SIZES.join(", ")}.`);
  return row.id;
}

const STROKES = { 2: ["two", "2-stroke", "two-stroke"], 4: ["four", "4-stroke", "four-stroke"] };

export function readStrokes(cell: unknown, name: string): number | undefined {
  const strokes = readChoice(cell, name, STROKES);
  return strokes === undefined ? undefined : Number(strokes);
}

/** A substance's name in lower case, or "chemicals" for a plain yes. */
export function readChemical(cell: unknown, name: string): string | undefined {
  const text = readText(cell, name)?.toLowerCase().replace(/\s+/g, " ");
  if (text === undefined || /^(no|none|n|false|n\/a|-)$/.test(text)) return undefined;
  return /^(yes|y|true|1|chemical)$/.test(text) ? "chemicals" : text;
}

const PER_HOUR = /(\s*starts?|\s1)?\s*(\/|per|an)\s*h(ou)?r?\.?$/i;

export function readStarts(cell: unknown, name: string): number | undefined {
  const input = scalar(cell, name);
  return readPositive(typeof input === "string" ? input.replace(PER_HOUR, "") : input, name);
}
/** The items of a text such as "jaw, cj", or of a range of such texts, in lower case. */
export function readList(cell: unknown, name: string): string[] | undefined {
  const texts = [cell].flat(2).flatMap((each) => readText(each, name)?.toLowerCase() ?? []);
  const items = texts.flatMap((text) => text.split(/[,;/|+&]|\b(?:and|or)\b/)).flatMap((item) => item.trim() || []);
  return items.length > 0 ? items : undefined;
}
