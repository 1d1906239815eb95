import type { Figure, Row } from "../../catalog/table";
import { once } from "../../base/once";
import type { Coupling } from "../../model/family";
import { derived, noFigure, printed, withLeadingNote } from "../../rules/figures";
import type { End } from "../../rules/bores";
import { buildHub, type GearHub, type Key } from "./hubs";
import { torqueFromHpPer100Rpm } from "./power";
import { FORMS, type GearType, OTHER_CODES, TYPE_CODES, type TypeCode, TYPES } from "./types";

type Ends = readonly [End<GearHub>, End<GearHub>];

export interface GearCoupling extends Coupling, Omit<GearType, "dimensions"> {
  readonly type: TypeCode;
  readonly size: string;
  readonly dimensions: Row;
  readonly ratings: Row | undefined;
  readonly bores: Row;
  /** For a nylon sleeve, at its lowest listed speed. */
  readonly ratedTorque: Figure;
  readonly maxSpeed: Figure;
  readonly ends: Readonly<Record<Key, Ends>>;
}

/** Designations are matched without spaces and dashes, so "2-1/2" also reads "2 1/2" and "2½". */
function sizeSpellings(size: string): string[] {
  if (size === "7/8") return [size, "0.875", ".875"];
  if (size.endsWith("-1/2")) return [size, size.replace("-1/2", ".5"), size.replace("-1/2", ".50")];
  return size.endsWith("+") ? [size, size.slice(0, -1)] : [size, `${size}.0`];
}

/** The dimension tables give the torque in full, where the charts round it. */
function ratedTorque(dimensions: Row, bores: Row): Figure {
  return (
    printed(dimensions, "torque") ??
    printed(bores, "torque") ??
    derived(dimensions.figure("powerPer100Rpm"), torqueFromHpPer100Rpm, "From the rating in hp per 100 rpm.")
  );
}

function maxSpeed({ series }: GearType, dimensions: Row, chart: Row): Figure {
  const speed = printed(dimensions, "maxSpeed") ?? printed(chart, "maxSpeed");
  if (!speed) return noFigure(dimensions.table.source, "The catalog gives no speed limit: ask the maker.");
  if (series.name === "Nylon") return speed;
  return withLeadingNote(
    speed,
    series.name === "C"
      ? "Unbalanced; balancing allows about 3 times as much."
      : "Unbalanced; for a higher speed, ask the maker.",
  );
}

function build(type: TypeCode, dimensions: Row): GearCoupling {
  const facts = TYPES[type];
  const { series, form } = facts;
  const size = dimensions.id;
  const [ratings, bores] = [series.ratings?.row(size), series.bores.row(size)];
  const ends = (key: Key): Ends => {
    const [driver, driven] = FORMS[form].hubs;
    const first: End<GearHub> = [buildHub(series, bores, driver, key)];
    return [first, driven === driver ? first : [buildHub(series, bores, driven, key)]];
  };
  const codes = [type, ...(OTHER_CODES[type] ?? [])];
  const isSized = series.name !== "Nylon";
  return {
    family: "gear",
    ...facts,
    designation: isSized ? `${type} ${size}` : type,
    names: isSized ? codes.flatMap((code) => sizeSpellings(size).map((spelling) => `${code} ${spelling}`)) : [type],
    type,
    size,
    dimensions,
    ratings,
    bores,
    ratedTorque: ratedTorque(dimensions, bores),
    maxSpeed: maxSpeed(facts, dimensions, ratings ?? bores),
    ends: { square: ends("square"), reduced: ends("reduced") },
  };
}

function buildSizes(type: TypeCode): GearCoupling[] {
  const { series, dimensions } = TYPES[type];
  const rows = series.name === "Nylon" ? [dimensions.row(type)] : dimensions.rows;
  return rows.map((row) => build(type, row));
}

const SIZES = Object.fromEntries(TYPE_CODES.map((type) => [type, once(() => buildSizes(type))]));

/** The sizes of one type, in catalog order. */
export function sizesOf(type: string): readonly GearCoupling[] {
  return SIZES[type]?.() ?? [];
}
