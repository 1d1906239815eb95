import { attempt, CouplingError, invalid, quote } from "../../base/errors";
import { formatNumber } from "../../base/format";
import { defaultUnit, torqueFromPower } from "../../base/units";
import { required, type Scalar } from "../../reading/quantities/cells";
import { type Measure, readPositiveMeasure, turnedIntoDate } from "../../reading/quantities/read";
import { readSeveral } from "../../reading/quantities/several";
import { labelOf, takeUnit, TWO_FIGURES, withUnit } from "../../reading/tables/headed-range";
import type { ListColumn } from "./list-columns";
import { ABSORBED } from "./list-layout";
import type { ListRow } from "./list-row";
import { readSpeeds, withoutAside } from "./speeds";

/** The power and speed at which a row's driver gives its largest torque. */
export interface Rating {
  /** One value, with its unit where the list gives one. */
  readonly power: Scalar;
  readonly measure: Measure;
  readonly torque: number;
  readonly speed: number;
  /** The highest of the row's speeds. */
  readonly topSpeed: number;
  readonly powerColumn: ListColumn;
  readonly speedColumn: ListColumn | undefined;
}

/** The motor sizes 4 kW and 5 hp, which lists give as one, differ by 7 %. */
export const POWER_AGREEMENT = 1.15;
const RECENT_DATES = { first: 36_526, last: 60_000 };
const SEVERAL_POWERS = {
  choice: "is two ratings: sized for the larger torque",
  range: "is not one number: sized for the larger",
  sum: "is not one number: sized for the larger",
  multiple: "is not one number: read as several drives",
};

/** Excel takes 1/2 for a date. A true rating of that size is a round number. */
function isDateSerial(value: number): boolean {
  return Number.isInteger(value) && value >= RECENT_DATES.first && value <= RECENT_DATES.last && value % 100 !== 0;
}

export const torqueAt = ({ value, unit }: Measure, speed: number): number =>
  unit.kind === "torque" ? value : torqueFromPower(value, speed);

export function severalPowers(row: ListRow, column: ListColumn): ReturnType<typeof readSeveral> {
  const bare = column.unit ?? row.powerUnit ?? defaultUnit("power", row.units);
  return readSeveral(withoutAside(row.written(column)), bare);
}

function powersIn(row: ListRow, column: ListColumn): readonly Scalar[] {
  const cell = withoutAside(row.written(column));
  const unit = column.unit ?? row.powerUnit;
  if (unit?.kind !== "torque" && unit?.symbol !== "W" && isDateSerial(Number(cell)))
    throw turnedIntoDate(column.heading, String(cell), "power");
  const figures = column.unknownUnit && column.unitText && TWO_FIGURES.exec(String(cell));
  if (figures) {
    // Under kW/HP, 15/20 is one rating in both units.
    const written = [column.unitText, column.unknownUnit].sort(
      (a = "", b = "") => column.heading.indexOf(a) - column.heading.indexOf(b),
    );
    return written.map((text = "", index) => withUnit(figures[index + 1] ?? null, takeUnit(text, ["power"]).unit));
  }
  const several = typeof cell === "string" && severalPowers(row, column);
  if (!several) return [column.powerOfTen ? row.cell(column) : withUnit(cell, unit)];
  row.note(`Power ${quote(cell)} ${SEVERAL_POWERS[several.form]}.`);
  return several.values;
}

function ratingIn(row: ListRow, powerColumn: ListColumn, speeds: readonly number[], speedColumn?: ListColumn): Rating {
  const topSpeed = Math.max(...speeds);
  const rate = (power: Scalar, speed: number): Rating => {
    const measure = required(readPositiveMeasure(power, "power", ["power", "torque"], row.units), "power", '"15 kW"');
    return { power, measure, torque: torqueAt(measure, speed), speed, topSpeed, powerColumn, speedColumn };
  };
  const powers = powersIn(row, powerColumn);
  if (powers.length === 1 && speeds.length === 1) return rate(powers[0] ?? null, topSpeed);
  // Two ratings belong to two speeds in the order written, where the larger stands with the higher.
  const lowest = powers.map((power) => rate(power, Math.min(...speeds)));
  const paired =
    powers.length === speeds.length ? powers.map((power, index) => rate(power, speeds[index] ?? topSpeed)) : [];
  const strongest = (ratings: Rating[], by: (rating: Rating) => number): Rating | undefined =>
    [...ratings].sort((a, b) => by(b) - by(a) || b.speed - a.speed)[0];
  const isOneUnit = new Set(lowest.map(({ measure }) => measure.unit)).size === 1;
  const isPaired =
    isOneUnit &&
    severalPowers(row, powerColumn)?.form === "choice" &&
    strongest(paired, ({ measure }) => measure.value)?.speed === topSpeed;
  return strongest(isPaired ? paired : lowest, ({ torque }) => torque) as Rating;
}

/** Of a rating in two units, the larger. */
function larger(first: Rating, second: Rating): Rating {
  const ratio = second.torque / first.torque;
  const isPlain = second.powerColumn.vagueness <= 0;
  if (isPlain && Math.max(ratio, 1 / ratio) > POWER_AGREEMENT)
    throw invalid(
      "Power",
      `is given as both ${quote(first.power)} and ${quote(second.power)}, which disagree.`,
      "Clear one.",
    );
  return ratio > 1 ? second : first;
}

export function readRating(row: ListRow): Rating {
  const { power, lesserPower } = row.columns;
  const isFilled = (column: ListColumn): boolean => row.written(column) !== null;
  const filled = power.filter(isFilled);
  const main = filled[0] ?? lesserPower.find(isFilled);
  if (!main) throw invalid("power", "is missing or zero.", 'Give it, for example "15 kW" or "825 in-lb".');
  const { values, column: speedColumn } = readSpeeds(row);
  let rating = ratingIn(row, main, values, speedColumn);
  for (const column of filled.slice(1)) rating = larger(rating, ratingIn(row, column, values, speedColumn));
  if (filled.length === 0 && (main.name !== "Power" || main.vagueness >= ABSORBED)) {
    const note = `The row has no rated power, so ${labelOf(main)} is used. Give the rating of one driver.`;
    row.doubt("size", "a row has no rated power", note, main);
  } else if (filled.length !== 1 && rating.powerColumn.vagueness > 0) {
    row.note(`The power is read from ${labelOf(rating.powerColumn)}.`);
  }
  if (values.length > 1) row.note(`Of its speeds, the torque is largest at ${formatNumber(rating.speed)} rpm.`);
  return rating;
}

/** How many times the rating goes into another column's cell. Undefined where that holds no power. */
export function timesRating(row: ListRow, cell: unknown, { torque, speed }: Rating): number | undefined {
  const measure = attempt(() => readPositiveMeasure(cell, "power", ["power", "torque"], row.units));
  return measure && !(measure instanceof CouplingError) ? torqueAt(measure, speed) / torque : undefined;
}
