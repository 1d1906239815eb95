import type { Catalog } from "../model/catalog";
import type { Duty } from "../model/duty";
import type { Family } from "../model/family";
import { isNarrowed, offersChoice } from "./choice";

/** The families to try, the preferred one first. */
export function familiesFor(duty: Duty, { families, searched }: Catalog): readonly Family[] {
  if (searched?.length === 1) return searched;
  const usual = families
    .filter((family) => family.rank(duty) !== undefined)
    .sort((a, b) => (a.rank(duty) ?? 0) - (b.rank(duty) ?? 0));
  if (!searched && !isNarrowed(duty.options)) return usual;

  const all = [...new Set([...usual, ...families])];
  if (searched) return all.filter((family) => searched.includes(family));
  // An element, type or hub that only another family offers names that family.
  const offering = [usual, all].map((group) => group.filter((family) => offersChoice(family, duty.options)));
  return offering.find((group) => group.length > 0) ?? usual;
}
