import type { Figure, Property } from "../catalog/table";
import type { Kind } from "../base/units";
import { noFigure } from "./figures";

/** The properties that every data sheet begins with, and the other names that they answer to. */
export const STANDARD_PROPERTIES = {
  ratedTorque: { name: "Rated torque", kind: "torque", also: ["torque", "nominal torque", "rating", "Tkn"] },
  maxTorque: { name: "Max torque", kind: "torque", also: ["peak torque", "Tkmax"] },
  maxSpeed: { name: "Max speed", kind: "speed", also: ["speed", "max rpm"] },
  maxBore: { name: "Max bore", kind: "length", also: ["bore"] },
  minBore: { name: "Min bore", kind: "length", also: [] },
  stiffness: { name: "Stiffness", kind: "stiffness", also: ["torsional stiffness", "dynamic stiffness"] },
  outsideDiameter: { name: "Outside diameter", kind: "length", also: ["OD", "diameter", "outer diameter"] },
  overallLength: { name: "Overall length", kind: "length", also: ["OAL", "length"] },
  weight: { name: "Weight", kind: "mass", also: ["mass"] },
  inertia: { name: "Inertia", kind: "inertia", also: ["moment of inertia", "WR2"] },
} as const;

export const NOT_IN_CATALOG = "Not in the catalog.";

export type StandardFigures = Partial<Record<keyof typeof STANDARD_PROPERTIES, Figure | undefined>>;

export function property(name: string, figure: Figure, kind?: Kind): Property {
  return { ...figure, name, kind };
}

export function textProperty(name: string, value: string, source: string): Property {
  return { name, value, source, note: "" };
}

/**
 * The standard properties, then the family's own; of two with one name, the first stands. A standard property that
 * the catalog lacks stays on the sheet without a value. Give `maxBore` for inch shafts under US units, else for metric.
 */
export function buildDataSheet(catalog: string, standard: StandardFigures, others: readonly Property[]): Property[] {
  const missing = noFigure(catalog, NOT_IN_CATALOG);
  const sheet = Object.entries(STANDARD_PROPERTIES).map(([key, { name, kind }]) =>
    property(name, standard[key as keyof StandardFigures] ?? missing, kind),
  );
  for (const other of others) if (!sheet.some(({ name }) => name === other.name)) sheet.push(other);
  return sheet;
}
