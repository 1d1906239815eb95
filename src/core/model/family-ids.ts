import { readChoice, readText } from "../reading/quantities/cells";

const FAMILY_NAMES = {
  jaw: ["L", "LDI"],
  cj: ["curved jaw"],
  gs: ["zero backlash"],
  gear: ["Sier-Bath"],
  lf: [],
  lk: [],
  lm: [],
  lorez: ["steel spring"],
};

export type FamilyId = keyof typeof FAMILY_NAMES;

export function readFamily(cell: unknown, name: string): FamilyId | undefined {
  return readChoice(cell, name, FAMILY_NAMES);
}

/** One family, a list such as "jaw, cj", or a range of them. */
export function readFamilies(cell: unknown, name: string): FamilyId[] | undefined {
  const families = [cell]
    .flat(2)
    .flatMap((item) => readText(item, name)?.split(/[,;/|+&]|\b(?:and|or)\b|(?<!curved|zero|steel|lo|sier)\s+/i) ?? [])
    .flatMap((text) => readFamily(text, name) ?? []);
  return families.length > 0 ? [...new Set(families)] : undefined;
}
