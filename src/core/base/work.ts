/**
 * Counts the work of sizing a list, so that a formula can be refused before it freezes Excel. The count depends on the
 * arguments alone: no clock is read, and what an earlier call left in memory is counted again.
 */

import { MAX_REMEMBERED } from "./remember";

/** What each kind of step costs, where a plain row of a schedule comes to PLAIN_ROW. test/bench/limits.bench.js times them. */
const COSTS = {
  row: 22,
  cell: 0.1,
  unusedCell: 1.7,
  letter: 0.02,
  procedure: 26,
  run: 0.5,
  runWithGap: 3,
  contender: 0.4,
  assessment: 5.5,
  rule: 1.9,
  capacity: 0.1,
  sorted: 1.2,
  part: 25,
  partSought: 80,
  price: 19,
  priceWorded: 5,
  priceTried: 0.25,
  ownSize: 200,
  /** These two are for each character, and for the few more that any text costs. */
  description: 1.8,
  remark: 0.9,
};

export const PLAIN_ROW = 100;

const meter = { spent: 0 };
const textsRead = new Set<string>();

export function startCounting(): void {
  meter.spent = 0;
  textsRead.clear();
}

export function workDone(): number {
  return meter.spent;
}

export function spend(step: keyof typeof COSTS, times = 1): void {
  meter.spent += COSTS[step] * times;
}

/** A text that was read lately is remembered, and costs nothing. */
export function spendOnText(step: "description" | "remark", text: string): void {
  if (textsRead.has(text)) return;
  if (textsRead.size === MAX_REMEMBERED) textsRead.clear();
  textsRead.add(text);
  spend(step, text.length + (step === "remark" ? 30 : 20));
}
