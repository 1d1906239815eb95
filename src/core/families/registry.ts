import { type Catalog, familiesNamed } from "../model/catalog";
import type { Family } from "../model/family";
import type { Options } from "../model/options";
import { cj } from "./cj";
import { gear } from "./gear";
import { gs } from "./gs";
import { jaw } from "./jaw";
import { lf } from "./lf";
import { lk } from "./lk";
import { lm } from "./lm";
import { lorez } from "./lorez";

/** In the order of COUPLING.LIST. Add a family at the end. */
const EVERY_FAMILY = [jaw, lf, lk, lm, cj, gs, lorez, gear];

export type FamilyId = (typeof EVERY_FAMILY)[number]["id"];

export const FAMILIES = EVERY_FAMILY as unknown as readonly Family[];

export const BUNDLED: Catalog = { families: FAMILIES };

/** The one place that decides which catalog a call uses. Everything below is handed the result. */
export function catalogFor({ family }: Pick<Options, "family">): Catalog {
  return family ? { ...BUNDLED, searched: familiesNamed(family, BUNDLED) } : BUNDLED;
}
