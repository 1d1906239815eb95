import { errataIn, errataNote } from "../../catalog/notes";
import type { Figure } from "../../catalog/table";
import { dimensions, inertias, limits, ratings } from "./tables";
import { joinNotes } from "../../model/check";
import { once } from "../../base/once";
import type { Coupling } from "../../model/family";
import { boreLimit, type End } from "../../rules/bores";

/** The one row of the tables that hold for every coupling. */
export const SERIES = "Steel-spring";

export type Rows = "1" | "2";
type Rating = (typeof ratings.rows)[number];

/** A figure that every coupling has. */
export type KnownFigure = Figure & { readonly value: number };

export interface LorezCoupling extends Coupling {
  readonly rows: Rows;
  readonly frame: string;
  /** The mounting letters, as in E/SF, where the designation was written with them. */
  readonly arrangement?: string | undefined;
  /** The single row's line of the rating chart. */
  readonly rating: Rating;
  readonly dimensions: (typeof dimensions.rows)[number];
  readonly masses: (typeof inertias.rows)[number];
  /** The rated torque over the highest of its frame. */
  readonly torqueShare: number;
  readonly ratedTorque: KnownFigure;
  readonly vibratoryTorque: KnownFigure;
  readonly transientTorque: KnownFigure;
  readonly stiffness: KnownFigure;
  readonly maxSpeed: KnownFigure;
  readonly outsideDiameter: Figure;
  readonly ends: readonly [End];
}

/** A torque or a stiffness of the rating chart, which a double row has twice. */
export function springFigure(
  { rating, rows }: Pick<LorezCoupling, "rating" | "rows">,
  key: "ratedTorque" | "stiffness" | "axialStiffness" | "radialStiffness" | "angularStiffness",
): KnownFigure {
  const figure = { ...rating.figure(key), value: rating.number(key) };
  if (rows === "1") return figure;
  const value = figure.value * limits.row(SERIES).number("doubleRowFactor");
  return { ...figure, value, note: joinNotes("Twice the single row's figure.", figure.note) };
}

export function bodyWidth({ dimensions: size, rows }: LorezCoupling): KnownFigure {
  const key = rows === "1" ? "bodyWidth" : "doubleRowBodyWidth";
  return { ...size.figure(key), value: size.number(key) };
}

/** The catalog doubles 30.8/.622 to 61.6/1.24: three digits, or every digit of a whole number. */
export function ratingName(singleRow: string, rows: Rows): string {
  if (rows === "1") return singleRow;
  const double = (half: string): string => {
    const value = 2 * Number(half);
    const decimals = Math.min(half.split(".")[1]?.length ?? 0, 2 - Math.floor(Math.log10(value)));
    return value.toFixed(Math.max(decimals, 0)).replace(/^0/, "");
  };
  return singleRow.split("/").map(double).join("/");
}

/** An erratum on the rating's name concerns its torque too, since the name states it. */
function withNameErratum(torque: KnownFigure, rating: Rating): KnownFigure {
  const cited = errataIn(torque.note);
  const others = errataIn(rating.note("rating")).filter((erratum) => !cited.includes(erratum));
  return { ...torque, note: joinNotes(torque.note, errataNote(others)) };
}

function build(rating: Rating, rows: Rows, frameTorque: number): LorezCoupling {
  const frame = rating.text("frame");
  const size = dimensions.row(frame);
  const torque = springFigure({ rating, rows }, "ratedTorque");
  const vibratoryPercent = limits.row(SERIES).number("vibratoryRating");
  const transientFactor = limits.row(SERIES).number("minTransientFactor");
  const ofRatedTorque = (factor: number, note: string): KnownFigure => ({
    value: torque.value * factor,
    source: limits.source,
    note: joinNotes(note, rating.note("ratedTorque")),
  });
  return {
    family: "lorez",
    designation: `${frame}${rows === "1" ? "" : rows} ${ratingName(rating.text("rating"), rows)}`,
    names: [],
    rows,
    frame,
    rating,
    dimensions: size,
    masses: inertias.row(`${frame} ${rows}`),
    torqueShare: rating.number("ratedTorque") / frameTorque,
    ratedTorque: withNameErratum(torque, rating),
    vibratoryTorque: ofRatedTorque(vibratoryPercent / 100, `±${vibratoryPercent} % of the rated torque.`),
    transientTorque: ofRatedTorque(
      transientFactor,
      `${transientFactor} × the rated torque, the lower end of the catalog's range.`,
    ),
    stiffness: springFigure({ rating, rows }, "stiffness"),
    maxSpeed: { ...rating.figure("maxSpeed"), value: rating.number("maxSpeed") },
    outsideDiameter: size.figure("outsideDiameter"),
    ends: [[{ maxBore: boreLimit({ ...size.figure("maxBore"), note: "A special muff hub takes a larger bore." }) }]],
  };
}

/** By frame, then by rating; of two equal ratings, the softer leads. */
function series(rows: Rows): LorezCoupling[] {
  return dimensions.rows.flatMap(({ id }) => {
    const chart = ratings.rows
      .filter((rating) => rating.text("frame") === id)
      .sort(
        (a, b) => a.number("ratedTorque") - b.number("ratedTorque") || a.number("stiffness") - b.number("stiffness"),
      );
    const frameTorque = Math.max(...chart.map((rating) => rating.number("ratedTorque")));
    return chart.map((rating) => build(rating, rows, frameTorque));
  });
}

/** The single rows, then the double rows. */
export const lorezSeries = once((): readonly (readonly LorezCoupling[])[] => [series("1"), series("2")]);
