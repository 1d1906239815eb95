import type { Catalog } from "../model/catalog";
import { settingOf } from "../model/duty";
import { type Equipment, VOCABULARY } from "../reading/descriptions/vocabulary";
import { attempt, CouplingError, type ErrorKind } from "../base/errors";
import type { Family } from "../model/family";

export function listDesignations(catalog: Catalog, family?: Family): string[] {
  const families = family ? [family] : catalog.families;
  return families.flatMap((each) => each.couplings().map(({ designation }) => designation));
}

/** The phrases that give a factor in one family or, without a family, those that are ambiguous in none. */
export function listApplications({ families }: Catalog, family?: Family): string[] {
  const setting = settingOf({}, "SI");
  const refusal = (each: Family, equipment: Equipment): ErrorKind | undefined => {
    const factor = attempt(() => each.serviceFactor(equipment, setting));
    return factor instanceof CouplingError ? factor.kind : undefined;
  };
  const isUsable = (equipment: Equipment): boolean =>
    family ? !refusal(family, equipment) : families.every((each) => refusal(each, equipment) !== "invalid");
  return VOCABULARY.filter(isUsable)
    .map(({ phrase }) => phrase)
    .sort();
}
