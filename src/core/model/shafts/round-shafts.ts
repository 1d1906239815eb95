import { attempt, CouplingError, invalid, quote } from "../../base/errors";
import { MILLIMETER, type UnitSystem } from "../../base/units";
import { inchKeys, metricKeys } from "../../catalog/tables/reference";
import type { Scalar } from "../../reading/quantities/cells";
import { readNumeral } from "../../reading/quantities/numerals";
import { readPositiveMeasure } from "../../reading/quantities/read";
import { readShaftWords } from "../../reading/quantities/shaft-words";
import type { Shaft } from "./shaft";

const LARGEST_SHAFT = 2;
/** 0.188 in is a 3/16 key. */
const SAME_WIDTH = 0.05 * MILLIMETER;

/** Undefined for a blank or 0. */
export function shaftOfDiameter(cell: Scalar, name: string, units: UnitSystem): Shaft | undefined {
  const measure = readPositiveMeasure(cell, name, ["length"], units);
  if (!measure) return undefined;
  if (measure.value > LARGEST_SHAFT)
    throw invalid(name, `${quote(cell)} is over ${LARGEST_SHAFT} m across.`, "Check its unit.");
  return { diameter: measure.value, system: measure.unit.system === "US" ? "inch" : "metric" };
}

function lengthBeside({ system }: Shaft, size: string, name: string): number {
  return readPositiveMeasure(size, name, ["length"], system === "inch" ? "US" : "SI")?.value ?? 0;
}

function isStandardKey({ diameter, system }: Shaft, width: number): boolean {
  const row = (system === "inch" ? inchKeys : metricKeys).rows.find((key) => diameter < key.number("upTo") + 1e-9);
  return row !== undefined && Math.abs(row.number("width") - width) < SAME_WIDTH;
}

/** A bare diameter is in the unit of the sizes after it, or else in the one whose standard key is the one given. */
function systemOf(diameter: string, others: readonly string[], name: string, units: UnitSystem): UnitSystem {
  const withUnit = others.find((size) => readNumeral(size)?.rest);
  if (withUnit) return readPositiveMeasure(withUnit, name, ["length"], units)?.unit.system ?? units;
  const takesKey = (system: UnitSystem): boolean => {
    const shaft = attempt(() => shaftOfDiameter(diameter, name, system));
    if (!shaft || shaft instanceof CouplingError) return false;
    return others.some((size) => isStandardKey(shaft, lengthBeside(shaft, size, name)));
  };
  if (others.some((size) => readNumeral(size)?.isFraction)) return "US";
  return ([units, "SI", "US"] as const).find(takesKey) ?? units;
}

/** A diameter, with any words and sizes for the shaft's length and key. */
export function roundShaft(text: string, name: string, units: UnitSystem): Shaft | undefined {
  if (/taper|conical|hollow|hex/i.test(text))
    throw invalid(name, `${quote(text)} is not a parallel round shaft.`, "Give the hub's bore, and ask the maker.");
  const { diameter, others, namesKey, isKeyless } = readShaftWords(text);
  const unclear = (): Error =>
    invalid(name, `${quote(text)} is not one number.`, "Give the diameter first, as in 42, 42 x 110 or 42 x 12 key.");
  if (!others.every((size) => readNumeral(size))) throw unclear();
  const shaft = shaftOfDiameter(diameter, name, systemOf(diameter, others, name, units));
  if (!shaft) return undefined;
  if (isKeyless) return { ...shaft, doubt: "The shaft has no key: ask the maker how the hub is to be fixed." };
  const sizes = others.map((size) => lengthBeside(shaft, size, name));
  // A shaft end is from 1.4 to 4 diameters long, so 38 x 42 is two shafts and 2 x 38 a count.
  const isLength = (size: number): boolean => size > 1.39 * shaft.diameter && size < 4 * shaft.diameter;
  const keyAt = isLength(sizes[0] ?? 0) ? 1 : 0;
  const width = sizes[keyAt];
  if (width === undefined || isStandardKey(shaft, width)) return shaft;
  if (!namesKey || width > shaft.diameter / 2) throw unclear();
  return { ...shaft, doubt: `A key ${others[keyAt]} wide is not the standard one: state the keyway on the order.` };
}
