import { type Kind, type Unit, UNITS } from "../../base/units";

const WORDS: readonly (readonly [RegExp, string])[] = [
  [/degrees?|[°˚]/g, "deg"],
  [/inch(es)?/g, "in"],
  [/f(ee|oo)t/g, "ft"],
  [/pounds?|lb[sfm]|#/g, "lb"],
  [/radians?/g, "rad"],
  [/sec(ond)?s?/g, "s"],
  [/metre/g, "meter"],
  [/(meter|watt|newton|gram|micron|mil)s/g, "$1"],
  [/per/g, "/"],
];

function unitKey(text: string): string {
  const plain = text
    .replace(/º/g, "°")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/′′|''|[“”]/g, '"')
    .replace(/[′’]/g, "'");
  const spelledOut = WORDS.reduce((key, [pattern, word]) => key.replace(pattern, word), plain);
  return spelledOut.replace(/[\s.·⋅•∙*×^()\-\u2010-\u2015\u2212]/g, "");
}

const UNITS_BY_KEY = new Map<string, Unit[]>();
const UNITS_BY_SPELLING = new Map<string, Unit[]>();
for (const unit of UNITS) {
  for (const spelling of unit.spellings) {
    const units = UNITS_BY_KEY.get(unitKey(spelling)) ?? [];
    units.push(unit);
    UNITS_BY_KEY.set(unitKey(spelling), units);
    UNITS_BY_SPELLING.set(spelling, units);
  }
}

/** Every unit that `text` may name: "lb" is a mass or a force. */
export function unitsNamed(text: string): readonly Unit[] {
  return UNITS_BY_SPELLING.get(text) ?? UNITS_BY_KEY.get(unitKey(text)) ?? [];
}

export function findUnit(text: string, kinds: readonly Kind[]): Unit | undefined {
  return unitsNamed(text).find((unit) => kinds.includes(unit.kind));
}
