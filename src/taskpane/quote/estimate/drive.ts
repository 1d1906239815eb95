import type { Verdict } from "../../../core/model/check";
import type { Duty } from "../../../core/model/duty";
import type { Defaults } from "../../../core/quoting/schedule/defaults";
import type { Inputs, Line } from "../../../core/quoting/schedule/line";
import type { Grid } from "../../../core/reading/quantities/cells";
import { areaAt, offset } from "../../workbook/address";
import type { Area } from "../../workbook/workbook";
import type { Role, Source } from "../job";

export type DriveLine = Exclude<Line, { kind: "remark" }>;

/** What the view keeps of a row. Its checks are let go, since a list may have 25,000 rows. */
export interface Drive {
  /** Its number in the range. */
  readonly row: number;
  /** Its cells in the workbook. */
  readonly area: Area | undefined;
  readonly cells: readonly unknown[];
  /** Its tag, or else its row. */
  readonly label: string;
  readonly description: string;
  readonly quantity: number;
  readonly inputs: Inputs;
  /** What holds for the whole list. */
  readonly defaults: Defaults;
  readonly catalog: Source | undefined;
  readonly notes: string;
  /** All three are undefined where it is not sized. */
  readonly duty?: Duty;
  readonly coupling?: string;
  readonly verdict?: Verdict;
  /** What was not understood in its row. */
  readonly doubts: readonly string[];
}

const NOTES_COLUMN = 6;

export function driveOf(
  line: DriveLine,
  cells: readonly unknown[],
  result: Grid[number],
  defaults: Defaults,
  sources: Partial<Record<Role, Source | undefined>>,
): Drive {
  const list = sources.list?.area;
  const { row, tag, inputs, quantity = 1 } = line;
  return {
    row,
    area: list && areaAt(offset(list, row - 1, 0), 1, list.columns),
    cells,
    label: String(tag) || `Row ${row + (list?.row ?? 0)}`,
    description: String(inputs.description ?? ""),
    quantity,
    inputs,
    defaults,
    catalog: sources.catalog,
    notes: String(result[NOTES_COLUMN]),
    doubts: line.doubts.map(({ note }) => note),
    ...(line.kind === "sized" && {
      duty: line.duty,
      coupling: line.selection.coupling.designation,
      verdict: line.selection.verdict,
    }),
  };
}
