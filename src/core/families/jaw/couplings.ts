import type { Figure, Row } from "../../catalog/table";
import { ratings, speeds, spiders } from "./tables";
import { once } from "../../base/once";
import type { Coupling } from "../../model/family";
import { noFigure } from "../../rules/figures";
import { boreLimit, type End } from "../../rules/bores";
import type { TemperatureRange } from "../../rules/limits";

export const SPIDERS = {
  NBR: ["SOX", "SOX NBR", "Buna N", "nitrile"],
  Urethane: ["polyurethane"],
  Hytrel: [],
  Bronze: [],
};
export type SpiderName = keyof typeof SPIDERS;

const RATING_COLUMNS = { NBR: "nbr", Urethane: "urethane", Hytrel: "hytrel", Bronze: "bronze" } as const;

export interface JawCoupling extends Coupling, TemperatureRange {
  readonly element: SpiderName;
  readonly size: string;
  readonly rating: (typeof ratings.rows)[number];
  readonly spider: (typeof spiders.rows)[number];
  readonly ratedTorque: Figure;
  readonly maxSpeed: Figure;
  /** Set where maxSpeed is borrowed from a larger size, and so is only a floor for the true limit. */
  readonly speedIsInferred: boolean;
  readonly ends: readonly [End];
}

function speedLimit(size: string, spider: JawCoupling["spider"]): Pick<JawCoupling, "maxSpeed" | "speedIsInferred"> {
  const printed = speeds.find(`${size} ${spider.id}`)?.figure("maxSpeed") ?? spider.figure("maxSpeed");
  if (printed.value !== undefined) return { maxSpeed: printed, speedIsInferred: false };
  const larger = speeds.rows.find(
    (row) => row.text("spider") === spider.id && /^L/.test(size) && size < row.text("size"),
  );
  if (larger) {
    const note = `Inferred: the larger ${larger.id} is rated for this speed.`;
    return { maxSpeed: { ...larger.figure("maxSpeed"), note }, speedIsInferred: true };
  }
  const note = "The catalog gives no speed limit for this size and spider: ask the maker.";
  return { maxSpeed: noFigure(ratings.source, note), speedIsInferred: false };
}

/** The row "L/AL050" stands for two sizes: iron and aluminum. */
function sizesOf({ id }: Row): string[] {
  return id.startsWith("L/AL") ? [`L${id.slice(4)}`, id.slice(2)] : [id];
}

function build(element: SpiderName): JawCoupling[] {
  const spider = spiders.row(element);
  return ratings.rows
    .filter((rating) => rating.optional(RATING_COLUMNS[element]) !== undefined)
    .flatMap((rating) =>
      sizesOf(rating).map((size) => ({
        family: "jaw",
        designation: `${size} ${element}`,
        names: [size, size.replace("L0", "L"), rating.id],
        element,
        type: size.replace(/\d+/, ""),
        size,
        rating,
        spider,
        ratedTorque: rating.figure(RATING_COLUMNS[element]),
        ...speedLimit(size, spider),
        // The °C columns are the °F ones rounded inward, and would refuse a duty at the printed °F limit.
        minTemperature: spider.figure("minTemperatureF"),
        maxTemperature: spider.figure("maxTemperatureF"),
        ends: [[{ maxBore: boreLimit(rating.figure("maxBoreInch"), rating.figure("maxBoreMetric")) }]],
      })),
    );
}

export const jawCouplings = once((): Readonly<Record<SpiderName, JawCoupling[]>> => ({
  NBR: build("NBR"),
  Urethane: build("Urethane"),
  Hytrel: build("Hytrel"),
  Bronze: build("Bronze"),
}));
