import { invalid } from "../../base/errors";
import { isBlank, required } from "../../reading/quantities/cells";
import { formatNumber } from "../../base/format";
import { readQuotient, readQuantity } from "../../reading/quantities/read";
import { MAX_ORDER, MAX_ORDERS, MAX_SPEED, MAX_SPEEDS } from "../limits";

/** The running range, in rpm of the first station. */
export interface SpeedRange {
  readonly min: number;
  readonly max: number;
}

/** The filled cells of a row, a column or a single value. */
export function filledCells(range: unknown, name: string, most: number): unknown[] {
  const cells: unknown[] = [];
  for (const row of Array.isArray(range) ? range : [range]) {
    for (const cell of Array.isArray(row) ? row : [row]) {
      if (!isBlank(cell) && cells.push(cell) > most) throw invalid(name, `has over ${most} values.`, "Give fewer.");
    }
  }
  return cells;
}

/** Numbers, without a heading that stands before them. */
function readList(range: unknown, name: string, most: number, read: (cell: unknown) => number | undefined): number[] {
  const cells = filledCells(range, name, most + 1);
  if (cells.length > 1 && typeof cells[0] === "string" && /^(speeds?|rpm|orders?)( ?\(rpm\))?$/i.test(cells[0].trim()))
    cells.shift();
  if (cells.length > most) throw invalid(name, `has over ${most} values.`, "Give fewer.");
  const values = cells.map(read).filter((value) => value !== undefined);
  if (values.length === 0) throw invalid(name, "is empty or zero.", "Give one number above 0, or a range of them.");
  return values;
}

export function readRpm(cell: unknown, name: string): number | undefined {
  const speed = readQuantity(cell, name, "speed", "SI");
  if ((speed ?? 0) > MAX_SPEED) throw invalid(name, `is over ${MAX_SPEED} rpm.`, "Check its size and unit.");
  return speed;
}

/** Twelve digits, so that 0.1 + 0.2 and 0.3 are one order. */
export function readOrder(cell: unknown, name: string): number | undefined {
  const order = readQuotient(cell, name);
  if (order === undefined) return undefined;
  if (order > MAX_ORDER)
    throw invalid(name, `is over ${MAX_ORDER}.`, "Give cycles per revolution of the first station.");
  return Number.isInteger(2 * order) ? order : Number(order.toPrecision(12));
}

export function readSpeeds(range: unknown): number[] {
  return readList(range, "speeds", MAX_SPEEDS, (cell) => readRpm(cell, "speeds"));
}

/** Ascending, each once. */
export function readOrders(range: unknown): number[] {
  const orders = new Set(readList(range, "orders", MAX_SPEEDS, (cell) => readOrder(cell, "orders")));
  if (orders.size > MAX_ORDERS) throw invalid("orders", `has over ${MAX_ORDERS} different orders.`, "Give fewer.");
  return [...orders].sort((a, b) => a - b);
}

export function readMaxSpeed(cell: unknown): number {
  return required(readRpm(cell, "maxSpeed"), "maxSpeed", "1800, the highest speed");
}

export function readSpeedRange(minSpeed: unknown, maxSpeed: unknown): SpeedRange {
  const min = required(readRpm(minSpeed, "minSpeed"), "minSpeed", "700, the lowest steady speed");
  const max = readMaxSpeed(maxSpeed);
  if (min > max)
    throw invalid("minSpeed", `is above maxSpeed (${formatNumber(max)} rpm).`, "Give the lower speed first.");
  return { min, max };
}
