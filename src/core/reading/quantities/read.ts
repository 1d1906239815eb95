import { invalid, quote } from "../../base/errors";
import { required, scalar } from "./cells";
import { formatNumber } from "../../base/format";
import { isTwoNumbers, type Numeral, readNumeral } from "./numerals";
import { findUnit, unitsNamed } from "./unit-names";
import { defaultUnit, type Kind, toCore, type Unit, UNITS, type UnitSystem } from "../../base/units";

/** A value in core units, with the unit that it was written in. */
export interface Measure {
  readonly value: number;
  readonly unit: Unit;
}

/** Far outside any machine, and close enough to 1 that no product of inputs overflows or vanishes. */
const LARGEST = 1e15;
const SMALLEST = 1e-15;
const ABSOLUTE_ZERO = -273.15;
const DATE_SERIALS = { first: 20_000, last: 80_000 };
const MONTH = "(jan|feb|m[aä]r|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*";
export const DATE_TEXT = new RegExp(`^(\\d+[-./ ]+${MONTH}|${MONTH}[-./ ]+\\d|\\d+([-./])\\d\\d?\\4\\d\\d)`, "i");
const BARE_DEGREES = /^([°º˚]|deg(rees?)?\.?)$/i;
/** What follows the first number in 10-15, 2 x 10, 1+1 or 2:1. */
const SECOND_NUMBER = /^[a-z]{2} ?\/ ?\d|^([-+x×:,;/&~]|\.\.+|to|or)?\s*\.?\d/i;
const SLASHED = /^([\d.,]+)\s*\/\s*([\d.,]*\d)/;
const INERTIA_PREFIX = /^(gd|pd|wr|wk)\s*\^?[2²]\s*[=:]?\s*/i;

function checkSize(value: number, name: string, input: unknown): number {
  const size = Math.abs(value);
  if (size <= LARGEST && (size >= SMALLEST || size === 0)) return value;
  throw invalid(name, `${quote(input)} is out of range.`, `Use a size from ${SMALLEST} to ${LARGEST.toExponential()}.`);
}

/** Whether a point before three digits may group them: in a speed, or in a metric rating of a likely, round size. */
function mayGroupByPoint(thousands: number, unit: Unit | undefined): boolean {
  if (unit?.kind === "speed") return thousands < 100_000;
  if (unit?.system !== "SI" || (unit.kind !== "power" && unit.kind !== "torque") || unit.symbol === "MW") return false;
  const isRound = thousands % 10 === 0 || thousands % 25 === 0;
  return isRound && (thousands < 10_000 || unit.factor <= 1);
}

/**
 * 1,500 is thousands beside a unit that only English speakers use, or where 1.5 makes no sense; beside kW it may be
 * either. 1.500 is a decimal, unless the point may group thousands.
 */
function settleGrouping({ value, grouping }: Numeral, unit: Unit | undefined, name: string, text: string): number {
  if (!grouping) return value;
  const kind = unit?.kind;
  if (grouping.mark === ",") {
    const isThousands = kind === "speed" || unit?.symbol === "N·m/rad" || (unit?.system === "US" && kind !== "length");
    if (isThousands) return grouping.value;
  } else if (!mayGroupByPoint(grouping.value, unit)) {
    return value;
  }
  throw invalid(name, `${quote(text)} could be ${grouping.value} or ${value}.`, "Write the one you mean.");
}

function notOneNumber(name: string, text: unknown): Error {
  return invalid(name, `${quote(text)} is not one number.`, "Give a single value, or put each in a cell of its own.");
}

function unknownUnit(name: string, text: string, { value, rest }: Numeral, kinds: readonly Kind[]): Error {
  const other = unitsNamed(rest)[0];
  if (other?.symbol === "Hz" && kinds.includes("speed")) {
    const rpm = formatNumber(value * 60);
    return invalid(
      name,
      `${quote(text)} could be ${rpm} rpm or a motor's supply frequency.`,
      "Give the shaft speed in rpm.",
    );
  }
  if (SECOND_NUMBER.test(rest)) return notOneNumber(name, text);
  const symbols = kinds.flatMap((kind) => UNITS.filter((unit) => unit.kind === kind)).map((unit) => unit.symbol);
  const cause = other ? `is in a unit of ${other.kind}` : "has no known unit";
  return invalid(name, `${quote(text)} ${cause}.`, `Write one number with one of: ${symbols.join(", ")}.`);
}

export function turnedIntoDate(name: string, shown: string, kind: Kind): Error {
  const example = kind === "length" ? "7/8 in" : `1/2 ${defaultUnit(kind, "US").symbol}`;
  return invalid(
    name,
    `${shown} looks like a fraction that Excel turned into a date.`,
    `Type it with its unit, such as ${example}.`,
  );
}

function numeralOf(text: string, name: string): Numeral {
  const numeral = readNumeral(text);
  if (numeral) return numeral;
  const [, first, second] = SLASHED.exec(text) ?? [];
  if (second === undefined) throw invalid(name, `${quote(text)} is not a number.`, "Write it like 20, 7.5 or 1-3/4.");
  throw invalid(
    name,
    `${quote(text)} is not a number but two, ${first} and ${second}.`,
    "Give the one that applies. A fraction is written like 1-3/4.",
  );
}

/** GD² is weight × diameter², four times the inertia; WR² and WK² are the inertia itself. */
function readNamedInertia(text: string, name: string, units: UnitSystem): Measure | undefined {
  const prefix = INERTIA_PREFIX.exec(text);
  if (!prefix) {
    if (!/k(gf|p)\W*m\^?[2²]$/i.test(text)) return undefined;
    throw invalid(name, `${quote(text)} could be GD² or WR², which differ by 4.`, "Put GD2 or WR2 in front.");
  }
  const quantity = text.slice(prefix[0].length).replace(/k(gf|p)/i, "kg");
  if (numeralOf(quantity, name).rest === "")
    throw invalid(name, `${quote(text)} needs its unit.`, "Add one such as kg m2 or lb ft2.");
  const { value, unit } = readMeasureText(quantity, name, ["inertia"], units);
  return { value: /^[gp]/i.test(text) ? value / 4 : value, unit };
}

function readMeasureText(text: string, name: string, kinds: readonly [Kind, ...Kind[]], units: UnitSystem): Measure {
  const named = kinds[0] === "inertia" ? readNamedInertia(text, name, units) : undefined;
  if (named) return named;
  if (DATE_TEXT.test(text)) throw turnedIntoDate(name, quote(text), kinds[0]);
  const numeral = numeralOf(text, name);
  // Nobody writes millimeters in fractions.
  const system = numeral.isFraction && kinds[0] === "length" ? "US" : units;
  const isBare = numeral.rest === "" || (kinds[0] === "temperature" && BARE_DEGREES.test(numeral.rest));
  const unit = isBare ? defaultUnit(kinds[0], system) : findUnit(numeral.rest, kinds);
  if (!unit) throw unknownUnit(name, text, numeral, kinds);
  if (isTwoNumbers(numeral, unit)) {
    throw invalid(
      name,
      `${quote(text)} could be two values, ${numeral.pair?.join(" and ")} ${unit.symbol}, or a fraction.`,
      "Give one value, as a decimal or with its own unit.",
    );
  }
  if (unit.symbol === "MW" && numeral.rest === "mW")
    throw invalid(name, `${quote(text)} could be milliwatts or megawatts.`, "Write it in W, kW or MW.");
  return { value: toCore(checkSize(settleGrouping(numeral, unit, name, text), name, text), unit), unit };
}

/** A quantity of one of `kinds`, of any sign. A bare number is of the first kind. Undefined for an empty cell, but not for 0. */
export function readMeasure(
  cell: unknown,
  name: string,
  kinds: readonly [Kind, ...Kind[]],
  units: UnitSystem,
): Measure | undefined {
  const input = scalar(cell, name);
  if (input === null) return undefined;
  if (typeof input === "boolean") throw invalid(name, `is ${String(input).toUpperCase()}.`, "Give a number.");
  if (typeof input === "string") return readMeasureText(input, name, kinds, units);
  const unit = defaultUnit(kinds[0], units);
  return { value: toCore(checkSize(input, name, input), unit), unit };
}

/** As readMeasure, for a quantity that cannot be negative and whose zero means "not given". */
export function readPositiveMeasure(
  cell: unknown,
  name: string,
  kinds: readonly [Kind, ...Kind[]],
  units: UnitSystem,
): Measure | undefined {
  const measure = readMeasure(cell, name, kinds, units);
  if (!measure || measure.value === 0) return undefined;
  if (measure.value < 0) throw invalid(name, "is negative.", "Give its size, without a sign.");
  const written = measure.value / measure.unit.factor;
  const isWhole = Math.abs(written - Math.round(written)) < 1e-6;
  if (kinds[0] === "length" && isWhole && written >= DATE_SERIALS.first && written <= DATE_SERIALS.last) {
    throw turnedIntoDate(name, String(Math.round(written)), "length");
  }
  return measure;
}

/** A positive quantity in core units, or undefined for a blank or 0. */
export function readQuantity(cell: unknown, name: string, kind: Kind, units: UnitSystem): number | undefined {
  return readPositiveMeasure(cell, name, [kind], units)?.value;
}

/** As readQuantity, for one that must be given. `example` goes into the refusal. */
export function requireQuantity(cell: unknown, name: string, kind: Kind, units: UnitSystem, example: string): number {
  return required(readQuantity(cell, name, kind, units), name, example);
}

/** In °C. 0 is a temperature, not a blank. */
export function readTemperature(cell: unknown, name: string, units: UnitSystem): number | undefined {
  const value = readMeasure(cell, name, ["temperature"], units)?.value;
  if (value !== undefined && value < ABSOLUTE_ZERO)
    throw invalid(name, "is below absolute zero.", "Check its sign and unit.");
  return value;
}

/** A number without a unit, of any sign. Undefined for an empty cell, but not for 0. */
export function readNumber(cell: unknown, name: string): number | undefined {
  const input = scalar(cell, name);
  if (input === null) return undefined;
  if (typeof input === "number") return checkSize(input, name, input);
  const numeral = numeralOf(String(input), name);
  if (SECOND_NUMBER.test(numeral.rest)) throw notOneNumber(name, input);
  if (numeral.rest !== "") throw invalid(name, `${quote(input)} is not a plain number.`, "Leave out the unit.");
  return checkSize(settleGrouping(numeral, undefined, name, String(input)), name, input);
}

/** A positive number without a unit, or undefined for a blank or 0. */
export function readPositive(cell: unknown, name: string): number | undefined {
  const value = readNumber(cell, name);
  if (value !== undefined && value < 0) throw invalid(name, "is negative.", "Give a number above 0.");
  return value || undefined;
}

/** As readPositive, where any quotient is meant as one: the teeth of a mesh, 20/57, or an order, 2/3. */
export function readQuotient(cell: unknown, name: string): number | undefined {
  const [, above, below] = /^(\d+)\s*\/\s*([1-9]\d*)$/.exec(String(scalar(cell, name))) ?? [];
  return readPositive(Number(above) < Number(below) ? Number(above) / Number(below) : cell, name);
}

/** A whole number from 1 to `most`, or undefined for a blank or 0. */
export function readCount(cell: unknown, name: string, most: number): number | undefined {
  const value = readPositive(cell, name);
  if (value !== undefined && (!Number.isInteger(value) || value > most)) {
    throw invalid(name, `is ${value}.`, `Give a whole number from 1 to ${most}.`);
  }
  return value;
}
