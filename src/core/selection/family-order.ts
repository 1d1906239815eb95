import { hasTrait } from "../model/application";
import type { Duty } from "../model/duty";
import type { FamilyId } from "../model/family-ids";
import type { Family } from "../model/family";
import { FAMILIES } from "../families/registry";
import { isNarrowed, offersChoice } from "./choice";

const inOrder = (ids: readonly FamilyId[]): Family[] =>
  ids.flatMap((id) => FAMILIES.filter((family) => family.id === id));

const SIMPLEST_FIRST = inOrder(["jaw", "cj", "gear", "lf", "lorez"]);
const BEHIND_ENGINE = inOrder(["lf", "lm", "lorez", "lk", "jaw", "cj", "gear"]);
const ZERO_BACKLASH = inOrder(["gs"]);

/** The families to try, the preferred one first. */
export function familiesFor({ driver, application, options }: Duty): readonly Family[] {
  const general = driver.kind === "engine" ? BEHIND_ENGINE : SIMPLEST_FIRST;
  const needsPrecision = hasTrait(application, "precision") || options.stiffnessFactor !== undefined;
  const usual = needsPrecision ? [...ZERO_BACKLASH, ...general] : general;
  const named = options.family;
  if (!named && !isNarrowed(options)) return usual;

  const all = [...new Set([...usual, ...FAMILIES])];
  if (named) return all.filter(({ id }) => named.includes(id));
  // An element, type or hub that only another family offers names that family.
  const offering = [usual, all].map((families) => families.filter((family) => offersChoice(family, options)));
  return offering.find((families) => families.length > 0) ?? usual;
}
