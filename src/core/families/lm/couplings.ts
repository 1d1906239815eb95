import type { Figure, Row } from "../../catalog/table";
import { damping, materials, rubber, silicone } from "./tables";
import { once } from "../../base/once";
import type { Coupling, Dynamics } from "../../model/family";
import type { TemperatureRange } from "../../rules/limits";
import { stiffnessCurve } from "../../rules/stiffness-curve";

const rubberNames = (hardness: number): string[] =>
  ["#", "#A", "# Shore", "# Shore A", "rubber #", "NR # Shore A"].map((form) => form.replace("#", String(hardness)));

export const ELEMENTS = {
  NR60: ["NR", "rubber", "natural rubber", ...rubberNames(60)],
  NR50: rubberNames(50),
  NR70: rubberNames(70),
  Silicone: ["silicone 50", "silicon"],
};
export type ElementName = keyof typeof ELEMENTS;

export interface LmCoupling extends Coupling, TemperatureRange, Pick<Dynamics, "stiffness" | "tolerance"> {
  readonly element: ElementName;
  readonly size: string;
  readonly rating: Row;
  readonly material: (typeof materials.rows)[number];
  /** Before the temperature factor. */
  readonly ratedTorque: Figure;
  readonly relativeDamping: number;
  /** Natural rubber only. */
  readonly damping: (typeof damping.rows)[number] | undefined;
}

function build(element: ElementName): LmCoupling[] {
  const isSilicone = element === "Silicone";
  const rows: readonly Row[] = isSilicone ? silicone.rows : rubber.rows;
  const material = materials.row(isSilicone ? "Silicone" : "NR");
  const dampingRow = damping.rows.find((row) => row.text("element") === element);
  return rows
    .filter((rating) => rating.text("element") === element)
    .map((rating) => ({
      family: "lm",
      designation: rating.id,
      names: [rating.text("size")],
      element,
      size: rating.text("size"),
      rating,
      material,
      ratedTorque: rating.figure("nominalTorque"),
      minTemperature: material.figure("minTemperature"),
      maxTemperature: material.figure("maxTemperature"),
      stiffness: isSilicone ? stiffnessCurve(rating, rating.number("nominalTorque")) : constant(rating),
      tolerance: isSilicone ? rating.number("stiffnessTolerance") / 100 : 0,
      relativeDamping: dampingRow ? dampingRow.number("relativeDamping") : rating.number("relativeDamping"),
      damping: dampingRow,
    }));
}

/** Natural rubber is linear. */
function constant(rating: Row): Dynamics["stiffness"] {
  const figure = rating.figure("stiffness");
  return () => figure;
}

/** A series for each element, the standard one first. */
export const lmSeries = once((): LmCoupling[][] => (Object.keys(ELEMENTS) as ElementName[]).map(build));
