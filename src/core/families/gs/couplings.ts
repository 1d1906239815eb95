import type { Figure } from "../../catalog/table";
import { clampTorques, dimensions, misalignment, ratings, spiders } from "./tables";
import { formatInches } from "../../base/format";
import { maxBoreLimit } from "../curved-jaw/bores";
import { bySpider, type CurvedJawCoupling, curvedJawCoupling } from "../curved-jaw/spiders";
import { once } from "../../base/once";
import { variantMaker } from "../../rules/variants";
import type { End } from "../../rules/bores";

export interface ClampRating {
  readonly bore: number;
  /** The bore as the table heads it. */
  readonly label: string;
  readonly torque: Figure & { readonly value: number };
}

export interface GsCoupling extends CurvedJawCoupling {
  readonly rating: (typeof ratings.rows)[number];
  readonly dimensions: (typeof dimensions.rows)[number];
  readonly misalignment: (typeof misalignment.rows)[number];
  readonly ends: readonly [End];
  /** By ascending bore; empty for size 14. */
  readonly clampRatings: readonly ClampRating[];
}

function clampRatingsOf(size: string): ClampRating[] {
  return clampTorques.rows
    .filter((row) => row.text("size") === size)
    .map((row) => ({
      bore: row.number("bore"),
      label: `${formatInches(row.number("bore"))} in`,
      torque: { ...row.figure("torque"), value: row.number("torque") },
    }));
}

function build(rating: GsCoupling["rating"]): GsCoupling {
  const size = dimensions.row(rating.text("size"));
  return {
    rating,
    ...curvedJawCoupling("gs", rating, spiders.row(rating.text("spider"))),
    dimensions: size,
    misalignment: misalignment.row(rating.id),
    ends: [[{ maxBore: maxBoreLimit(size.figure("maxBoreInch"), size.figure("maxBoreMetric")) }]],
    clampRatings: clampRatingsOf(size.id),
  };
}

export const gsSeries = once((): readonly (readonly GsCoupling[])[] => bySpider(ratings.rows.map(build)));

export const withHub = variantMaker<GsCoupling>((name, { hub }) => `${name} ${hub}`);

const LOCKING = { hub: "LD" };

/** With the locking device hub, which runs faster than the others. */
export const lockingSeries = once(() => gsSeries().map((sizes) => sizes.map((size) => withHub(size, LOCKING))));
