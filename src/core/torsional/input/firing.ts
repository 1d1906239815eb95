import { MAX_CYLINDERS } from "../../model/driver";
import { DUTY_OPTIONS } from "../../model/options";
import { invalid, quote } from "../../base/errors";
import { readText, required } from "../../reading/quantities/cells";
import { readQuantity } from "../../reading/quantities/read";
import { MAX_ORDERS } from "../train/limits";
import { filledCells, readOrder } from "./ranges";

const USUAL_HIGHEST_ORDER = 12;

export function readStrokes(cell: unknown): number {
  return required(DUTY_OPTIONS.readers.strokes(cell, "strokes"), "strokes", "4 or 2");
}

/** A cylinder repeats every strokes / 2 revolutions, so it excites the multiples of 2 / strokes. */
export function engineOrders(strokes: number, maxOrder: unknown): number[] {
  const step = 2 / strokes;
  const count = Math.floor((readOrder(maxOrder, "maxOrder") ?? USUAL_HIGHEST_ORDER) / step);
  if (count < 1 || count > MAX_ORDERS)
    throw invalid(
      "maxOrder",
      `is out of range for a ${strokes}-stroke engine.`,
      `Give ${step} to ${MAX_ORDERS * step}.`,
    );
  return Array.from({ length: count }, (_, index) => (index + 1) * step);
}

/** "1-5-3-6-2-4", 153624 or a range of cylinder numbers. */
function readFiringOrder(range: unknown): number[] {
  const cells = filledCells(range, "firingOrder", MAX_CYLINDERS).map((cell) => readText(cell, "firingOrder"));
  const text = required(cells.join("-") || undefined, "firingOrder", '"1-5-3-6-2-4"');
  const cylinders = text.split(/^\d+$/.test(text) ? "" : /[\s,;./>→\u2010-\u2015\u2212-]+/).map(Number);
  const isComplete = cylinders.every((_, index) => cylinders.includes(index + 1));
  if (isComplete && cylinders.length <= MAX_CYLINDERS) return cylinders;
  throw invalid(
    "firingOrder",
    `${quote(text)} must name each cylinder once, from 1 up to at most ${MAX_CYLINDERS}.`,
    `Write it like "1-5-3-6-2-4"; if Excel made a date of it, put ' in front.`,
  );
}

/** The crank angles between one firing and the next. A short list repeats, as the two intervals of a V engine do. */
function readIntervals(range: unknown, cylinders: number, cycle: number): number[] {
  const given = filledCells(range, "intervals", MAX_CYLINDERS).map((cell) =>
    readQuantity(cell, "intervals", "angle", "SI"),
  );
  const intervals = Array.from({ length: cylinders }, (_, index) =>
    given.length === 0 ? cycle / cylinders : (given[index % given.length] ?? 0),
  );
  const sum = intervals.reduce((total, interval) => total + interval, 0);
  if (cylinders % (given.length || 1) === 0 && Math.abs(sum - cycle) < 0.5) return intervals;
  throw invalid(
    "intervals",
    `must add up to ${cycle}° over ${cylinders} firings.`,
    "Give one for each, or a list that repeats.",
  );
}

/** How far the crank turns from the firing of cylinder 1 to that of each cylinder, in degrees. */
export function firingAngles(firingOrder: unknown, strokes: number, intervals: unknown): number[] {
  const [sequence, cycle] = [readFiringOrder(firingOrder), 180 * strokes];
  const angles = sequence.map(() => 0);
  let angle = 0;
  readIntervals(intervals, sequence.length, cycle).forEach((interval, index) => {
    angles[(sequence[index] as number) - 1] = angle;
    angle += interval;
  });
  return angles.map((own) => (own - (angles[0] as number) + cycle) % cycle);
}
