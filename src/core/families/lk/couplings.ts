import type { Figure } from "../../catalog/table";
import { dimensions, materials, performance, universalElements } from "./tables";
import { once } from "../../base/once";
import type { Coupling, Dynamics } from "../../model/family";
import { noFigure, withNote } from "../../rules/figures";
import { boreLimit, type Hub } from "../../rules/bores";
import type { Flange } from "../../rules/flanges";
import type { TemperatureRange } from "../../rules/limits";
import { stiffnessCurve } from "../../rules/stiffness-curve";

export interface SaeFlange extends Flange {
  readonly flywheel: string;
  readonly dimensions: (typeof dimensions.rows)[number];
}

export interface LkCoupling extends Coupling, TemperatureRange {
  readonly rating: (typeof performance.rows)[number];
  readonly ratedTorque: Figure;
  readonly maxSpeed: Figure;
  /** The hub, by the catalog's word for it, since `hub` is a narrowing option. */
  readonly hubstar: Hub;
  /** LK80 has none. */
  readonly saeFlanges: readonly SaeFlange[];
  readonly universalElements: typeof universalElements.rows;
  readonly dynamics: Dynamics;
}

export const material = (): (typeof materials.rows)[number] => materials.row("Polyamide");

function saeFlange(row: SaeFlange["dimensions"]): SaeFlange {
  const flywheel = row.text("flywheel");
  return {
    name: `SAE ${flywheel}`,
    flywheel,
    dimensions: row,
    outsideDiameter: row.figure("outsideDiameter"),
    overallLength: row.figure("overallLength"),
    axial: withNote(row.figure("mountingTolerance"), "The tolerance of the mounting length."),
  };
}

/** A size has the same bores with every flange. */
function hubstar(size: string, row: SaeFlange["dimensions"] | undefined): Hub {
  const missing = noFigure(dimensions.source, `The catalog gives no bores for ${size}: ask the maker.`);
  const [minBore, maxBore] = [row?.figure("minBore") ?? missing, row?.figure("maxBore") ?? missing];
  return { minBore: boreLimit(minBore), maxBore: boreLimit(maxBore), takesSplines: true };
}

function dynamics(rating: LkCoupling["rating"]): Dynamics {
  const noRating = noFigure(performance.source, "The catalog gives LK no vibratory rating: ask the maker.");
  return {
    stiffness: stiffnessCurve(rating, rating.number("nominalTorque")),
    tolerance: 0,
    relativeDamping: rating.number("relativeDamping"),
    vibratoryLimit: () => noRating,
    peakLimit: rating.figure("maxTorque"),
  };
}

export const lkCouplings = once((): LkCoupling[] =>
  performance.rows.map((rating) => {
    const size = rating.id;
    const rows = dimensions.rows.filter((row) => row.text("size") === size);
    return {
      family: "lk",
      designation: size,
      names: [size, size.replace("LK", "LFK")],
      rating,
      ratedTorque: rating.figure("nominalTorque"),
      maxSpeed: rating.figure("maxSpeed"),
      minTemperature: material().figure("minTemperature"),
      maxTemperature: material().figure("maxTemperature"),
      hubstar: hubstar(size, rows[0]),
      saeFlanges: rows.map(saeFlange),
      universalElements: universalElements.rows.filter((row) => row.text("size") === size),
      dynamics: dynamics(rating),
    };
  }),
);
