import { invalid } from "../../base/errors";
import { isBlank, required, scalar } from "../../reading/quantities/cells";
import { formatNumber } from "../../base/format";
import { readMeasure, readQuantity, readQuotient } from "../../reading/quantities/read";
import { unitOfHeading, withUnit } from "../../reading/tables/headed-range";
import { MAX_DURATION, MAX_ORDER, MAX_ORDERS, MAX_SPEED, MAX_SPEEDS, MAX_TIMES } from "../train/limits";
import type { SpeedRange } from "../train/speeds";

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
  if (scalar(minSpeed, "minSpeed") === null)
    throw invalid(
      "minSpeed",
      "is missing.",
      "Give the lowest steady speed, for example 700, or 0 for a range from rest.",
    );
  const min = readRpm(minSpeed, "minSpeed") ?? 0;
  const max = readMaxSpeed(maxSpeed);
  if (min > max)
    throw invalid("minSpeed", `is above maxSpeed (${formatNumber(max)} rpm).`, "Give the lower speed first.");
  return { min, max };
}

export function readPhase(cell: unknown, name: string): number {
  return readMeasure(cell, name, ["angle"], "SI")?.value ?? 0;
}

export function readDuration(cell: unknown, name: string): number | undefined {
  const seconds = readQuantity(cell, name, "time", "SI");
  if ((seconds ?? 0) <= MAX_DURATION) return seconds;
  throw invalid(name, `is over ${MAX_DURATION} s.`, 'Give it in seconds, or with its unit, such as "250 ms".');
}

/** In seconds, without a heading that stands before them. 0 is a time, but a run of zeros at the end is empty cells. */
export function readTimes(range: unknown): number[] {
  const cells = [range].flat(2).filter((cell) => cell === 0 || !isBlank(cell));
  if (cells.at(-2) === 0) while (cells.length > 1 && cells.at(-1) === 0) cells.pop();
  const [heading, unitText = "s"] = /^(?:times?|t)\b\W*(\p{L}+)?\W*$/iu.exec(String(cells[0]).trim()) ?? [];
  const unit = unitOfHeading(unitText, ["time"]);
  if (heading && unit) cells.shift();
  if (cells.length > MAX_TIMES) throw invalid("times", `has over ${MAX_TIMES} values.`, "Give fewer.");
  if (cells.length === 0) throw invalid("times", "is empty.", "Give one time in seconds, or a range of them.");
  return cells.map(
    (cell) => readDuration(withUnit(scalar(cell, "times"), unit?.factor === 1 ? undefined : unit), "times") ?? 0,
  );
}
