import { attempt, CouplingError, quote } from "../../base/errors";
import type { Scalar } from "../../reading/quantities/cells";
import { readCount } from "../../reading/quantities/read";
import { labelOf } from "../../reading/tables/headed-range";
import type { ListColumn } from "./list-columns";
import { type ListRow, UNDECIDED } from "./list-row";
import { countDescribed } from "./machine";
import { severalPowers } from "./rating";
import { countInTag } from "./tag-count";

/** How many couplings a row stands for. */
export interface Count {
  /** Undefined where the row does not say. */
  readonly quantity: number | undefined;
  /** Where that is not the Quantity column, what says so: "Counted from the tag". */
  readonly counting?: string | undefined;
}

const MAX_QUANTITY = 1_000_000;
const PIECES = /\s*(x|ea|each|pcs?|off|nos?|sets?|units?)\.?$/i;
const ROLE = String.raw`(?:w|d|s|a|r|sb|duty|working|operating|running|assist|stand-?\s?by|spare)?\.?`;
const DUTY_AND_STANDBY = new RegExp(String.raw`^\(?\d\d?\s*${ROLE}(?:\s*(?:[+/,&]|and)\s*\d\d?\s*${ROLE})+\)?$`, "i");
const TOTAL_FIRST = /^(\d\d?)\s*(?:\(.*\)|[x×]\s*\d+\s*%)$/i;

/** 3, "3 off", "2+1", "2W + 1S", "3 (2+1)" or "2 x 100%". */
function countIn(cell: Scalar, name: string): number {
  if (typeof cell !== "string") return readCount(cell, name, MAX_QUANTITY) ?? 0;
  // A bare 1/2 under Quantity is as likely a fraction.
  const isSum = DUTY_AND_STANDBY.test(cell) && (name !== "Quantity" || !/^[\d\s/,]+$/.test(cell));
  if (isSum) return (cell.match(/\d+/g) ?? []).reduce((sum, count) => sum + Number(count), 0);
  return readCount(TOTAL_FIRST.exec(cell)?.[1] ?? cell.replace(PIECES, ""), name, MAX_QUANTITY) ?? 0;
}

/** A count that is merged over several rows is theirs together. */
function shareOf(row: ListRow, column: ListColumn, count: number): number {
  const rows = row.row.sharedBy?.get(column.index) ?? 1;
  if (rows === 1) return count;
  const [share, merged] = [Math.ceil(count / rows), `${labelOf(column)} of ${count} is merged over ${rows} rows`];
  if (count % rows === 0) row.note(`${merged}: ${share} for each.`);
  else row.doubt("total", "a merged quantity does not divide among its rows", `${merged}. Give each its own.`, column);
  return share;
}

function dutyAndStandby(row: ListRow): number | undefined {
  const both = row.filled("Duty and standby");
  const written = both && String(row.written(both));
  const isCounts = written && (DUTY_AND_STANDBY.test(written) || TOTAL_FIRST.test(written));
  let sum: number | undefined;
  for (const column of both && isCounts ? [both] : row.columns.counts) {
    const cell = row.written(column);
    const count = cell === null ? 0 : attempt(() => countIn(cell, column.heading));
    if (count instanceof CouplingError)
      row.doubt("total", "a duty or standby count is not read", count.message, column);
    else if (count > 0) sum = (sum ?? 0) + shareOf(row, column, count);
  }
  return sum;
}

/** How many drives the power's cell speaks of, as 2 x 15 kW does. */
function drivesInPower(row: ListRow): number {
  for (const column of row.columns.power) {
    const several = typeof row.row.cells[column.index] === "string" && severalPowers(row, column);
    if (several && several.form === "sum") {
      const note = `${labelOf(column)} holds several drives, of which one is counted. Give each a row.`;
      row.doubt("total", "a row has drives of several ratings", note, column);
    }
    if (several) return several.count;
  }
  return 1;
}

/** The Quantity column; or else the most that the duty and standby columns, the tag or the description speak of. */
export function readQuantity(row: ListRow, tag: string | number): Count {
  const column = row.filled("Quantity");
  const [onDuty, drives] = [dutyAndStandby(row), drivesInPower(row)];
  const inTag = row.columns.tag && row.row.sharedBy?.has(row.columns.tag.index) ? 1 : countInTag(tag);
  if (column) {
    const quantity = shareOf(row, column, countIn(row.written(column), "Quantity"));
    const counted = `Quantity is ${quantity}, which is counted`;
    if (quantity > 0 && (onDuty ?? 0) > quantity)
      row.doubt(
        "total",
        "duty and standby exceed the quantity",
        `${counted}, but duty and standby make ${onDuty}.`,
        column,
      );
    if (quantity > 0 && drives > 1 && drives !== quantity)
      row.doubt(
        "total",
        "a machine may have several drives",
        `${counted}, but the power speaks of ${drives} drives.`,
        column,
      );
    if (quantity > 0 && inTag > quantity)
      row.doubt(
        "total",
        "a tag names more drives than the quantity",
        `${counted}, though the tag names ${inTag}.`,
        column,
      );
    return { quantity };
  }
  const open = row.named("Quantity").find(({ index }) => UNDECIDED.test(String(row.row.cells[index]).trim()));
  if (open) row.doubt("total", "a quantity is still open", "Give the Quantity.", open);
  const described = countDescribed(row);
  const machines = Math.max(onDuty ?? 1, inTag, described);
  if (machines === 1 && drives === 1) return { quantity: onDuty };
  if (machines > 1 && drives > 1) {
    const note = `The row speaks of ${machines} machines and of ${drives} drives. Give the Quantity of couplings.`;
    row.doubt("total", "a machine may have several drives", note);
  }
  const quantity = Math.max(machines, drives);
  const sources = [
    [onDuty, "duty and standby"],
    [inTag, "the tag"],
    [described, "the description"],
    [drives, "the power"],
  ] as const;
  const source = sources.find(([count]) => count === quantity)?.[1];
  row.note(`Counted as ${quantity}, from ${source === "the tag" ? `the tag ${quote(tag)}` : source}.`);
  return { quantity, counting: `Counted from ${source}` };
}
