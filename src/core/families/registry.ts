import type { FamilyId } from "../model/family-ids";
import { cj } from "./cj";
import type { Coupling, Family } from "../model/family";
import { gear } from "./gear";
import { gs } from "./gs";
import { jaw } from "./jaw";
import { lf } from "./lf";
import { lk } from "./lk";
import { lm } from "./lm";
import { lorez } from "./lorez";

/** Safe because a family is only ever handed its own couplings. */
const widen = <Subject extends Coupling>(family: Family<Subject>): Family => family as unknown as Family;

export const FAMILIES: readonly Family[] = [
  widen(jaw),
  widen(lf),
  widen(lk),
  widen(lm),
  widen(cj),
  widen(gs),
  widen(lorez),
  widen(gear),
];

export function familyById(id: FamilyId): Family {
  return FAMILIES.find((family) => family.id === id) as Family;
}
