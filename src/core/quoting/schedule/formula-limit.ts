/** Excel restarts an add-in that is busy for five seconds. The pane and the command do not block it, and have no such limit. */
import { invalid } from "../../base/errors";
import { PLAIN_ROW, workDone } from "../../base/work";
import type { Row } from "../../reading/tables/headed-range";
import { MAX_DRIVES } from "./list-layout";

/** Short of three times the longest plain list, since the costs of the steps are estimates. */
const MOST_WORK = 2.6 * MAX_DRIVES * PLAIN_ROW;
const MAX_RANKED_BY_PRICE = 1000;
/** A prime, so that a list that repeats itself is sampled fairly. */
const SAMPLE_EVERY = 199;
const SMALLEST_SAMPLE = 10;
/** A sample refuses only a list that is well over the limit. */
const SAMPLE_MARGIN = 1.5;
/** These leave room for rows that take more work than their sample, and for the last cell that is read. */
const RESERVE = 1.05;
const READ_UP_TO = 0.99;

const ELSEWHERE = 'or use the Quote view of the pane or the command "coupling schedule".';

export function limitRankedByPrice(rows: number): void {
  if (rows > MAX_RANKED_BY_PRICE)
    throw invalid("table", `has over ${MAX_RANKED_BY_PRICE} rows to rank by price.`, `Split the list, ${ELSEWHERE}`);
}

/** `share` is how much of the list one formula could size. */
function tooMuchWork(rows: number, share: number): Error {
  const part = Number(Math.max(1, 0.65 * share * rows).toPrecision(1));
  const cause = "is more work than Excel allows one formula.";
  return invalid("table", cause, `Split it into lists of about ${Math.round(part)} rows, ${ELSEWHERE}`);
}

/**
 * Stops a call that has reached the limit after `done` of its rows. Otherwise gives the work up to which unused cells may
 * be read, so that enough is left to size the rest of the list.
 */
export function limitWork(done: number, rows: number, sizing: number): number {
  if (workDone() > MOST_WORK) throw tooMuchWork(rows, done / rows);
  return READ_UP_TO * MOST_WORK - RESERVE * sizing * (1 - done / rows);
}

/**
 * The work of sizing these rows, without their unused cells. Refuses at once a list that a sample shows to be far too much.
 * A list that is too short to sample is given half of the limit.
 */
export function workBySample(rows: readonly Row[], size: (row: Row) => void): number {
  const sample = rows.filter((_, index) => index % SAMPLE_EVERY === 0);
  if (sample.length < SMALLEST_SAMPLE) return MOST_WORK / 2;
  // The first turn also does what is done only once for the whole list.
  sample.forEach(size);
  const before = workDone();
  sample.forEach(size);
  const expected = ((workDone() - before) * rows.length) / sample.length;
  if (expected > SAMPLE_MARGIN * MOST_WORK) throw tooMuchWork(rows.length, MOST_WORK / expected);
  return expected;
}
