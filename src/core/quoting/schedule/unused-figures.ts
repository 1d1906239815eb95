/** Whether a figure in an unused cell could change its row's coupling or count. */
import { attempt, CouplingError } from "../../base/errors";
import { formatNumber } from "../../base/format";
import type { Kind } from "../../base/units";
import { readShaft } from "../../model/shaft";
import type { Scalar } from "../../reading/quantities/cells";
import { readNumeral } from "../../reading/quantities/numerals";
import { labelOf, takeUnit, withUnit } from "../../reading/tables/headed-range";
import type { Suspect } from "./list-columns";
import { POWER_AGREEMENT, timesRating } from "./rating";
import { SAME_SPEED } from "./speeds";
import { type SizedRow, holdsFor, doubtColumn, holdsAt } from "./sized-row";

/** A motor draws more than its rating, by as much as its losses. */
const LOWEST_EFFICIENCY = 0.65;
const MOST_UNITS = 200;

export function numberIn(cell: Scalar): number {
  if (typeof cell !== "string") return typeof cell === "number" ? cell : 0;
  const numeral = readNumeral(cell.replace(/^[ø⌀~]\s*/i, ""));
  return numeral?.grouping?.value ?? numeral?.value ?? 0;
}

const measured = (cell: Scalar, { heading }: Suspect, kinds: readonly Kind[]): Scalar =>
  withUnit(cell, takeUnit(heading, kinds).unit);

export function judgeQuantity(sized: SizedRow, column: Suspect, count: number): void {
  const { row, quantity } = sized;
  const isStated = row.filled("Quantity") !== undefined;
  const adds = column.concern.adds === true || (!isStated && row.columns.counts.length > 0);
  if ((isStated && !adds && column.reading?.name !== "Quantity") || !Number.isInteger(count) || count < 1) return;
  const isCount = count <= MOST_UNITS || column.reading !== undefined;
  if (isCount && (adds || count > quantity)) doubtColumn(sized, column, "total", "name it Quantity if it is one");
}

/** Beside both shafts, a third matters only where it is thicker. */
export function judgeShaft(sized: SizedRow, column: Suspect, cell: Scalar): void {
  const { driverShaft, drivenShaft, units, speed } = sized.duty;
  if (!/\d|sae/i.test(String(cell)) || (sized.gearing.side === "input" && /output/i.test(column.heading))) return;
  const shaft = attempt(() => readShaft(measured(cell, column, ["length"]), column.heading, units, speed));
  const diameter = shaft instanceof CouplingError ? 0 : (shaft?.diameter ?? 0);
  // A bare Size is seldom a shaft, and is harmless where the coupling would take it.
  const mayFit = /^size$/i.test(column.heading) && shaft && !(shaft instanceof CouplingError);
  if (mayFit && holdsFor(sized, () => ({ ...sized.duty, driverShaft: driverShaft ?? shaft, drivenShaft: shaft })))
    return;
  if (!driverShaft || !drivenShaft || diameter > Math.max(driverShaft.diameter, drivenShaft.diameter))
    doubtColumn(sized, column, "size", "name it Driver shaft or Driven shaft");
}

export function isOtherSpeed({ rating, gearing, duty }: SizedRow, speed: number): boolean {
  const isLower = speed < SAME_SPEED * Math.min(rating.speed, duty.speed);
  return isLower ? gearing.side !== "input" : SAME_SPEED * speed > Math.max(rating.topSpeed, duty.topSpeed);
}

export function judgeSpeed(sized: SizedRow, column: Suspect, speed: number): void {
  const { row, rating, duty } = sized;
  if (speed <= 0 || column.index === rating.speedColumn?.index || !isOtherSpeed(sized, speed)) return;
  const other = `${speed < duty.speed ? "lower" : "higher"} ${labelOf(column)}`;
  const note = `Sized at ${formatNumber(duty.speed)} rpm, not at the ${other}. Say what it is in the option columns.`;
  row.doubt("size", `the column ${labelOf(column)} is not read`, note, column);
}

/** Another power matters where it is above the rating, and is not the rating of all the units together. */
export function judgePower(sized: SizedRow, column: Suspect, cell: Scalar): void {
  const { row, rating, quantity } = sized;
  if (column.index === rating.powerColumn.index) return;
  const times = timesRating(row, measured(cell, column, ["power", "torque"]), rating) ?? 0;
  const mayBeTotal = /total|install|connect|demand|load|running|operating|duty/i.test(column.heading);
  const margin = /input|consum|demand/i.test(column.heading) ? 1 / LOWEST_EFFICIENCY : POWER_AGREEMENT;
  if (times <= margin * (mayBeTotal ? quantity : 1)) return;
  const isMultiple = mayBeTotal && Math.abs(times / Math.round(times) - 1) < 0.01;
  if (isMultiple)
    doubtColumn(sized, column, "total", `it is ${Math.round(times)} times the rating, so give the Quantity`);
  else doubtColumn(sized, column, "size", "it is above the rating, so name it Power if it is the driver's");
}

export function judgeTemperature(sized: SizedRow, column: Suspect, cell: Scalar): void {
  const { row } = sized;
  if (!/\d/.test(String(cell))) return;
  if (row.filled("temperature")) row.note(`${labelOf(column)} is not checked, since the temperature is given.`);
  else if (!holdsAt(sized, measured(cell, column, ["temperature"])))
    doubtColumn(sized, column, "size", "name it Temperature if the coupling has it");
}
