import { invalid, quote } from "../base/errors";
import { flywheelHousings, housings, pumpHousings } from "../catalog/tables/reference";
import { nameKey, readText } from "../reading/quantities/cells";

/** The SAE J617 sizes with a pump mounting plate, and the engines that have a pump housing in its place. */
export const HOUSINGS = [...housings.rows, ...pumpHousings.rows].map(({ id }) => id);

/** The larger SAE J617 sizes, for which the catalog has nothing. */
const UNLISTED = ["00", "0", "1/2"];

export function readHousing(cell: unknown, name: string): string | undefined {
  const text = readText(cell, name);
  if (text === undefined) return undefined;
  const size = text
    .replace(/sae|j617\w?\b|\bno\b\.?|size|(flywheel|bell)? ?housing|[#®\s-]/gi, "")
    .replace(/^(½|0?\.5)$/, "1/2");
  const key = nameKey(size);
  const found = [...HOUSINGS, ...UNLISTED].find((id) => nameKey(id) === key);
  if (found) return found;
  const remedy = 'Use an SAE J617 size such as 3, or an engine of COUPLING.TABLE("pump mounting housings").';
  throw invalid(name, `${quote(text)} is not known.`, remedy);
}

/** The flywheel that the catalog prefers in a housing. */
export function usualFlywheel(housing: string | undefined): string | undefined {
  if (housing === undefined) return undefined;
  return flywheelHousings.rows
    .find((row) => row.text("housing") === housing && row.text("availability") === "Preferred")
    ?.text("flywheel");
}

/** "SAE C", "SAE B 2-bolt" or "DIN". A doubled letter is a spline's name: B-B and C-C pumps have the flanges B and C. */
export function readPumpFlange(cell: unknown, name: string): string | undefined {
  const text = readText(cell, name);
  if (text === undefined) return undefined;
  if (/^din\b/i.test(text)) return text.replace(/^din/i, "DIN");
  const BOLTS = /([24])[ -]?(?:bolt|hole)s?/i;
  const bolts = BOLTS.exec(text)?.[1];
  const code = text.replace(BOLTS, "").replace(/sae|j744|flange|mount(ing)?|pad|\W/gi, "");
  const letter = /^([a-f])\1?$/i.exec(code)?.[1]?.toUpperCase();
  if (!letter) throw invalid(name, `${quote(text)} is not known.`, 'Write it like "SAE C", "SAE B 2-bolt" or "DIN".');
  return `SAE ${/^aa$/i.test(code) ? "A-A" : letter}${bolts ? ` ${bolts}-bolt` : ""}`;
}
