import type { Figure } from "../../catalog/table";
import { damping, dimensions, elementDimensions, materials, performance } from "./tables";
import { once } from "../../base/once";
import type { Coupling } from "../../model/family";
import { boreLimit, type Hub } from "../../rules/bores";
import type { TemperatureRange } from "../../rules/limits";

export const ELEMENTS = {
  HTR60: ["HTR", "rubber", "rubber 60", "natural rubber", "60 Shore A", "60 Shore", "HTR 60 Shore A", "60A"],
  HTR50: ["rubber 50", "50 Shore A", "50 Shore", "HTR 50 Shore A", "50A"],
  Zytel: ["ZY", "X"],
  Hytrel: ["HY"],
};
export type ElementName = keyof typeof ELEMENTS;
export type Material = "HTR" | "Hytrel" | "Zytel";

export interface LfHub extends Hub {
  readonly kind: "cylindrical" | "flanged";
}

export interface LfCoupling extends Coupling, TemperatureRange {
  readonly element: ElementName;
  readonly size: string;
  readonly material: Material;
  readonly rating: (typeof performance.rows)[number];
  readonly dimensions: (typeof dimensions.rows)[number];
  readonly elementDimensions: (typeof elementDimensions.rows)[number];
  readonly damping: (typeof damping.rows)[number];
  readonly ratedTorque: Figure;
  readonly maxSpeed: Figure;
  readonly cylindricalHub: LfHub;
  readonly flangedHub: LfHub;
}

function build(element: ElementName): LfCoupling[] {
  return performance.rows
    .filter((rating) => rating.text("element") === element)
    .map((rating) => {
      const [size, material] = [rating.text("size"), rating.text("material") as Material];
      const row = dimensions.row(size);
      return {
        family: "lf",
        designation: rating.id,
        names: [size],
        element,
        size,
        material,
        rating,
        dimensions: row,
        elementDimensions: elementDimensions.row(`${size} ${material}`),
        damping: damping.row(element),
        ratedTorque: rating.figure("nominalTorque"),
        maxSpeed: rating.figure("maxSpeed"),
        minTemperature: materials.row(material).figure("minTemperature"),
        maxTemperature: materials.row(material).figure("maxTemperature"),
        cylindricalHub: {
          kind: "cylindrical",
          label: "Cylindrical hub",
          minBore: boreLimit(row.figure("minBore")),
          maxBore: boreLimit(row.figure("maxBore")),
          takesSplines: true,
        },
        flangedHub: {
          kind: "flanged",
          label: "Flanged hub",
          minBore: boreLimit(row.figure("flangedMinBore")),
          maxBore: boreLimit(row.figure("flangedMaxBore")),
        },
      };
    });
}

export const lfCouplings = once((): Readonly<Record<ElementName, LfCoupling[]>> => ({
  HTR60: build("HTR60"),
  HTR50: build("HTR50"),
  Zytel: build("Zytel"),
  Hytrel: build("Hytrel"),
}));
