import { isBlank } from "../../reading/quantities/cells";
import type { HeadedRange, Row } from "../../reading/tables/headed-range";
import { type HarmonicColumn, SPEED_IN_HEADING } from "./harmonic-columns";
import { readRpm } from "./ranges";
import { labelOn } from "./remarks";

export interface RowAtSpeed {
  readonly row: Row;
  readonly speed: number | undefined;
}

const ORDER_HEADING = /^(\w+ )?(order|harmonic)\b.{0,8}$/i;
const SPEED_WORDS = /\b(engine|speeds?|rpm|n)\b/gi;
/** Smaller numbers over columns may be cylinders, or loads in percent. */
const LEAST_BARE_SPEED = 120;

/** Adds "rpm" to bare speeds that head columns, unless the row above says that they are something else. */
export function withSpeedsNamed(range: unknown): unknown {
  const rows: unknown[][] = Array.isArray(range) && Array.isArray(range[0]) ? range : [];
  const isOrder = (cell: unknown): boolean => typeof cell === "string" && ORDER_HEADING.test(cell);
  const isFigure = (cell: unknown): boolean => Number(cell) > 0;
  const at = rows.findIndex((cells) => cells.some(isFigure));
  const [above = [], cells = []] = [rows[at - 1], rows[at]];
  const speeds = cells.filter(isFigure);
  const isHeader = cells.some(isOrder) || (above.some(isOrder) && isBlank(cells[above.findIndex(isOrder)]));
  if (!isHeader || speeds.length < 2 || speeds.some((speed) => Number(speed) < LEAST_BARE_SPEED)) return range;
  const [upper, lower] = [[...above], [...cells]];
  // A label may stand over several speeds. It goes into each heading, to be read or refused with it.
  let label = "";
  cells.forEach((cell, index) => {
    if (!isFigure(cell)) return;
    if (!isBlank(above[index])) label = String(above[index]).replace(SPEED_WORDS, "");
    [upper[index], lower[index]] = ["", `${label} at ${String(cell)} rpm`];
  });
  return at === 0 ? [lower, ...rows.slice(1)] : [...rows.slice(0, at - 1), upper, lower, ...rows.slice(at + 1)];
}

/** The labels such as "1500 rpm" that head the parts of a table. A single one is only a title. */
function speedLabels(table: HeadedRange<string>): RowAtSpeed[] {
  const labels = [...table.skipped, ...table.rows].flatMap((row) => {
    const [text] = SPEED_IN_HEADING.exec(labelOn(row) ?? "") ?? [];
    return text ? { row, speed: table.inRow(row, () => readRpm(text, "Speed")) } : [];
  });
  return labels.length > 1 ? labels.sort((a, b) => b.row.number - a.row.number) : [];
}

/** The rows of harmonics, each with its Speed. One that has none takes that of the row or the label above it. */
export function atSpeeds<Other extends string>(
  table: HeadedRange<HarmonicColumn | Other>,
  rows: readonly Row[],
): RowAtSpeed[] {
  const labels = speedLabels(table);
  let carried: number | undefined;
  return rows
    .filter((row) => !labels.some((label) => label.row === row))
    .map((row) => {
      const own = table.inRow(row, () => readRpm(table.cell(row, "Speed"), "Speed"));
      if (table.column("Speed", row)) carried = own ?? carried;
      else carried = labels.find((label) => label.row.number < row.number)?.speed;
      return { row, speed: carried };
    });
}
