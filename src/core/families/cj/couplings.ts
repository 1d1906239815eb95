import { ratings, spiders } from "./tables";
import { nameKey } from "../../reading/quantities/cells";
import { bySpider, type CurvedJawCoupling, curvedJawCoupling, SPIDERS } from "../curved-jaw/spiders";
import { once } from "../../base/once";
import type { Variant } from "../../model/family";
import { variantMaker } from "../../rules/variants";

export const TAPER_LOCK = "Taper lock";

export const TYPES = {
  CJ: [],
  CJDB: ["double bolt"],
  CJSB: ["single bolt"],
  CJLFH: ["large flange to hub"],
  CJDLF: ["double large flange"],
  CJSFH: ["small flange to hub"],
  CJDSF: ["double small flange"],
  CJSPC: [],
  CJDSPC: ["drop-out", "drop-out spacer"],
  [TAPER_LOCK]: ["taper loc", "taper bushing", "taper bush"],
};
export type CjType = keyof typeof TYPES;

export interface CjCoupling extends CurvedJawCoupling {
  readonly rating: (typeof ratings.rows)[number];
}

export const cjSeries = once((): readonly (readonly CjCoupling[])[] =>
  bySpider(
    ratings.rows.map((rating) => ({ rating, ...curvedJawCoupling("cj", rating, spiders.row(rating.text("spider"))) })),
  ),
);

/** A type's code stands in place of CJ, as in "CJSPC 38/45 98A". Taper lock has none, and follows the spider. */
const withType = variantMaker<CjCoupling>((name, { type = "" }) =>
  type === TAPER_LOCK ? `${name} ${type}` : name.replace("CJ", type),
);

export function cjVariant(coupling: CjCoupling, { type }: Variant): CjCoupling | undefined {
  if (type === undefined) return undefined;
  return type === "CJ" ? coupling : withType(coupling, { type });
}

const variantsByKey = once((): ReadonlyMap<string, CjCoupling> => {
  const index = new Map<string, CjCoupling>();
  for (const type of Object.keys(TYPES).filter((name) => /^CJ./.test(name))) {
    for (const coupling of cjSeries().flat()) {
      const variant = withType(coupling, { type });
      const keys = variant.names.flatMap((name) =>
        ["", coupling.element, ...SPIDERS[coupling.element]].map((spider) => nameKey(name + spider)),
      );
      for (const key of keys) if (!index.has(key)) index.set(key, variant);
    }
  }
  return index;
});

/** Reads a designation with a type's code in place of CJ. */
export function parseVariant(text: string, element = ""): CjCoupling | undefined {
  const key = nameKey(text).replace(/[(),]/g, "");
  if (!/^cj[a-z]/.test(key)) return undefined;
  return variantsByKey().get(key + nameKey(element)) ?? variantsByKey().get(key);
}
