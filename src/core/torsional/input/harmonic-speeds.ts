import type { HeadedRange, Row } from "../../reading/tables/headed-range";
import { type HarmonicColumn, SPEED_IN_HEADING } from "./harmonic-columns";
import { readRpm } from "./ranges";
import { labelOn } from "./remarks";

export interface RowAtSpeed {
  readonly row: Row;
  readonly speed: number | undefined;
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
