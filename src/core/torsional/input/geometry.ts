import { invalid } from "../../base/errors";
import { readUnits } from "../../reading/quantities/cells";
import { formatQuantity } from "../../base/format";
import { readQuantity, requireQuantity } from "../../reading/quantities/read";
import { fromCore, type UnitSystem } from "../../base/units";

/** Steel, and bounds that hold every solid but catch a figure in the wrong unit. */
const MATERIAL = {
  shearModulus: { kind: "modulus", steel: 79.3e9, least: 1e5, most: 600e9, example: '"79.3 GPa" or "11.5e6 psi"' },
  density: { kind: "density", steel: 7850, least: 100, most: 25_000, example: '"7850 kg/m3" or "0.284 lb/in3"' },
} as const;

export interface CylinderInput {
  readonly diameter: unknown;
  readonly length: unknown;
  readonly bore?: unknown;
  readonly material?: unknown;
  readonly units?: unknown;
}

function readMaterial(cell: unknown, name: keyof typeof MATERIAL, units: UnitSystem): number {
  const { kind, steel, least, most, example } = MATERIAL[name];
  const value = readQuantity(cell, name, kind, units) ?? steel;
  if (value >= least && value <= most) return value;
  throw invalid(name, `${formatQuantity(value, kind, units)} fits no material.`, `Give it with its unit: ${example}.`);
}

function readLength(cell: unknown, name: string, units: UnitSystem): number {
  return requireQuantity(cell, name, "length", units, '80 or "3-1/4 in"');
}

/** π (D⁴ − d⁴) / 32. */
function polarMoment(input: CylinderInput, units: UnitSystem): number {
  const diameter = readLength(input.diameter, "diameter", units);
  const bore = readQuantity(input.bore, "bore", "length", units) ?? 0;
  if (bore >= diameter)
    throw invalid("bore", "is not below diameter.", "Give the outside diameter first, and the bore third.");
  return (Math.PI * (diameter ** 4 - bore ** 4)) / 32;
}

/** K = G I / L. */
export function readShaftStiffness(input: CylinderInput, units: UnitSystem): number {
  const rigidity = polarMoment(input, units) * readMaterial(input.material, "shearModulus", units);
  return rigidity / readLength(input.length, "length", units);
}

/** In the units asked for. */
export function shaftStiffness(input: CylinderInput): number {
  const units = readUnits(input.units);
  return fromCore(readShaftStiffness(input, units), "stiffness", units);
}

/** J = ρ I t, in the units asked for. */
export function diskInertia(input: CylinderInput): number {
  const units = readUnits(input.units);
  const perThickness = polarMoment(input, units) * readMaterial(input.material, "density", units);
  return fromCore(perThickness * readLength(input.length, "thickness", units), "inertia", units);
}
