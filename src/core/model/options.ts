import { flywheels } from "../catalog/tables/reference";
import { invalid, quote } from "../base/errors";
import { readChoice, readText, scalar } from "../reading/quantities/cells";
import { readNumeral } from "../reading/quantities/numerals";
import { type OptionReader, OptionSet, type OptionValues } from "../reading/quantities/options";
import { readCount, readPositive, readQuantity, readTemperature } from "../reading/quantities/read";
import type { Kind } from "../base/units";
import { readPrices } from "../quoting/prices/price-list";
import { MAX_CYLINDERS, readDriver } from "./driver";
import { readFamilies } from "./family-ids";

export function quantityOption(kind: Kind): OptionReader<number> {
  return (cell, name, units) => readQuantity(cell, name, kind, units);
}

function readFlywheel(cell: unknown, name: string): string | undefined {
  const text = readText(cell, name);
  if (text === undefined) return undefined;
  const numeral = readNumeral(text.replace(/^sae\W*(j620\w?\b\W*)?/i, ""));
  const row = numeral && /^("|″|in|inch)?$/i.test(numeral.rest) ? flywheels.find(String(numeral.value)) : undefined;
  if (!row)
    throw invalid(
      `${name} ${quote(text)} is not an SAE J620 size. Use ${flywheels.rows.map(({ id }) => id).join(", ")}.`,
    );
  return row.id;
}

const STROKES = { 2: ["two", "2-stroke", "two-stroke"], 4: ["four", "4-stroke", "four-stroke"] };

function readStrokes(cell: unknown, name: string): number | undefined {
  const strokes = readChoice(cell, name, STROKES);
  return strokes === undefined ? undefined : Number(strokes);
}

/** A substance's name in lower case, or "chemicals" for a plain yes. */
function readChemical(cell: unknown, name: string): string | undefined {
  const text = readText(cell, name)?.toLowerCase().replace(/\s+/g, " ");
  if (text === undefined || /^(no|none|n|false|n\/a|-)$/.test(text)) return undefined;
  return /^(yes|y|true|1|chemical)$/.test(text) ? "chemicals" : text;
}

const PER_HOUR = /(\s*starts?|\s1)?\s*(\/|per|an)\s*h(ou)?r?\.?$/i;

function readStarts(cell: unknown, name: string): number | undefined {
  const input = scalar(cell, name);
  return readPositive(typeof input === "string" ? input.replace(PER_HOUR, "") : input, name);
}

export const RANKS = {
  simplest: ["simplest first", "default"],
  oversize: ["least oversize", "utilization"],
  price: ["cheapest", "lowest price", "cost"],
};
const ROWS = { 1: ["single"], 2: ["double"] };
const SHOCKS = { light: ["low"], medium: ["moderate"], heavy: ["high", "severe"] };
const KEYS = { square: ["standard"], reduced: ["shallow", "rectangular", "flat"] };

/** Options that choose among couplings, or describe the driver. */
const SETTINGS = {
  family: readFamilies,
  element: readText,
  type: readText,
  hub: readText,
  rows: (cell: unknown, name: string) => readChoice(cell, name, ROWS),
  rank: (cell: unknown, name: string) => readChoice(cell, name, RANKS),
  prices: readPrices,
  driver: readDriver,
  cylinders: (cell: unknown, name: string) => readCount(cell, name, MAX_CYLINDERS),
  strokes: readStrokes,
};

/** Options that a coupling must be judged on. */
const CONDITIONS = {
  flywheel: readFlywheel,
  minSpeed: quantityOption("speed"),
  maxSpeed: quantityOption("speed"),
  starts: readStarts,
  temperature: readTemperature,
  temperatureFactor: readPositive,
  peakTorque: quantityOption("torque"),
  drivenPeakTorque: quantityOption("torque"),
  vibratoryTorque: quantityOption("torque"),
  shock: (cell: unknown, name: string) => readChoice(cell, name, SHOCKS),
  stiffnessFactor: readPositive,
  thrust: quantityOption("force"),
  chemical: readChemical,
  driverInertia: quantityOption("inertia"),
  drivenInertia: quantityOption("inertia"),
  order: readPositive,
  stiffness: quantityOption("stiffness"),
  maxStiffness: quantityOption("stiffness"),
  angular: quantityOption("angle"),
  parallel: quantityOption("length"),
  axial: quantityOption("length"),
  gap: quantityOption("length"),
  maxDiameter: quantityOption("length"),
  maxLength: quantityOption("length"),
  key: (cell: unknown, name: string) => readChoice(cell, name, KEYS),
};

export const DUTY_OPTIONS = new OptionSet({ ...SETTINGS, ...CONDITIONS });

export type Options = OptionValues<typeof DUTY_OPTIONS.readers>;
export type ConditionName = keyof typeof CONDITIONS;

/** How each condition is named and measured in a list of checks. */
export const CONDITION_LABELS: Readonly<Record<ConditionName, readonly [label: string, kind?: Kind]>> = {
  flywheel: ["Flywheel"],
  minSpeed: ["Lowest speed", "speed"],
  maxSpeed: ["Highest speed", "speed"],
  starts: ["Starts per hour"],
  temperature: ["Temperature", "temperature"],
  temperatureFactor: ["Temperature factor"],
  peakTorque: ["Peak torque", "torque"],
  drivenPeakTorque: ["Driven peak torque", "torque"],
  vibratoryTorque: ["Vibratory torque", "torque"],
  shock: ["Shock"],
  stiffnessFactor: ["Stiffness factor"],
  thrust: ["Thrust", "force"],
  chemical: ["Chemical"],
  driverInertia: ["Driver inertia", "inertia"],
  drivenInertia: ["Driven inertia", "inertia"],
  order: ["Order"],
  stiffness: ["Stiffness", "stiffness"],
  maxStiffness: ["Max stiffness", "stiffness"],
  angular: ["Angular misalignment", "angle"],
  parallel: ["Parallel misalignment", "length"],
  axial: ["Axial misalignment", "length"],
  gap: ["Shaft gap", "length"],
  maxDiameter: ["Outside diameter", "length"],
  maxLength: ["Overall length", "length"],
  key: ["Key"],
};

export function statedConditions(options: Options): ConditionName[] {
  const stated: ConditionName[] = [];
  for (const name in options) {
    if (name in CONDITIONS && !(name === "key" && options.key === "square")) stated.push(name as ConditionName);
  }
  return stated;
}
