import { readSetting } from "../model/duty";
import type { FamilyId } from "../model/family-ids";
import { type Equipment, VOCABULARY } from "../reading/descriptions/vocabulary";
import { attempt, CouplingError, type ErrorKind } from "../base/errors";
import type { Family } from "../model/family";
import { FAMILIES, familyById } from "../families/registry";

export function listDesignations(family?: FamilyId): string[] {
  const families = family ? [familyById(family)] : FAMILIES;
  return families.flatMap((each) => each.couplings().map(({ designation }) => designation));
}

/** The phrases that give a factor in one family or, without a family, those that are ambiguous in none. */
export function listApplications(family?: FamilyId): string[] {
  const setting = readSetting({});
  const refusal = (each: Family, equipment: Equipment): ErrorKind | undefined => {
    const factor = attempt(() => each.serviceFactor(equipment, setting));
    return factor instanceof CouplingError ? factor.kind : undefined;
  };
  const isUsable = (equipment: Equipment): boolean =>
    family ? !refusal(familyById(family), equipment) : FAMILIES.every((each) => refusal(each, equipment) !== "invalid");
  return VOCABULARY.filter(isUsable)
    .map(({ phrase }) => phrase)
    .sort();
}
