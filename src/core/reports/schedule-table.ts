import { headingWithUnit } from "../base/format";
import { sentences } from "../base/text";
import { fromCore, type UnitSystem } from "../base/units";
import { describeShaft, type Shaft } from "../model/shaft";
import type { Grid, Scalar } from "../reading/quantities/cells";
import { sizingCells, sizingHeadings } from "./selection-tables";
import { describeAssessment } from "../selection/explain";
import { passingNote } from "../quoting/schedule/passing-note";
import type { Line } from "../quoting/schedule/line";
import type { Schedule } from "../quoting/schedule/schedule";

type Cells = Grid[number];

/** More empty rows than this at the end are a whole-column range's, and are not worth a spill. */
const MAX_TRAILING_ROWS = 1000;

function resultCells(line: Line, units: UnitSystem): Cells {
  if (line.kind === "sized") {
    const { selection, doubts } = line;
    const aboutTotal = doubts.flatMap(({ stake, note }) => (stake === "total" ? note : []));
    const notes = sentences(describeAssessment(selection, units), passingNote(line), ...aboutTotal, line.notes);
    return [line.tag, selection.coupling.designation, ...sizingCells(selection, units), notes];
  }
  const verdict = line.kind === "unsized" ? { invalid: "error", unavailable: "fail" }[line.error.kind] : "";
  return [line.tag, "", verdict, "", "", "", sentences(line.notes, ...line.doubts.map(({ note }) => note))];
}

function detailHeadings(units: UnitSystem): Cells {
  return [
    "Description",
    "Read as",
    "Quantity",
    headingWithUnit("Power", "power", units),
    headingWithUnit("Speed", "speed", units),
    headingWithUnit("Driver shaft", "length", units),
    headingWithUnit("Driven shaft", "length", units),
  ];
}

const shown = (cell: Scalar): string | number => (typeof cell === "number" ? cell : String(cell ?? ""));

/** The figures at the coupling; for a row that is not sized, its cells as they are written. */
function detailCells(line: Line, units: UnitSystem): Cells {
  if (line.kind === "remark") return detailHeadings(units).map(() => "");
  const { description, power, speed, driverShaft, drivenShaft } = line.inputs;
  const quantity = line.quantity ?? 1;
  if (line.kind === "unsized") return [description, "", quantity, power, speed, driverShaft, drivenShaft].map(shown);
  const { duty } = line;
  const shaftCell = (shaft: Shaft | undefined): string | number => {
    if (!shaft) return "";
    return shaft.spline ? describeShaft(shaft) : fromCore(shaft.diameter, "length", units);
  };
  return [
    shown(description),
    duty.description?.readAs ?? `service factor ${Number(duty.application)}`,
    quantity,
    fromCore((duty.torque * duty.speed * Math.PI) / 30, "power", units),
    duty.speed,
    shaftCell(duty.driverShaft),
    shaftCell(duty.drivenShaft),
  ];
}

/** Gathers a header, then a row for each row under the list's header, a line at a time. */
export class ScheduleTable {
  private readonly header: Cells;
  private readonly grid: Grid;

  constructor(
    private readonly schedule: Schedule,
    private readonly detail: boolean,
  ) {
    const { units } = schedule;
    this.header = ["Tag", "Coupling", ...sizingHeadings(units), "Notes", ...(detail ? detailHeadings(units) : [])];
    this.grid = [this.header];
  }

  /** Gives the line's row. */
  add(line: Line): Cells {
    const { units } = this.schedule;
    const cells = this.detail ? [...resultCells(line, units), ...detailCells(line, units)] : resultCells(line, units);
    this.padTo(line.row - 1);
    this.grid.push(cells);
    return cells;
  }

  result(): Grid {
    const { headerRow, lastRow } = this.schedule;
    if (lastRow - headerRow - this.grid.length < MAX_TRAILING_ROWS) this.padTo(lastRow);
    return this.grid;
  }

  private padTo(row: number): void {
    while (this.grid.length <= row - this.schedule.headerRow) this.grid.push(this.header.map(() => ""));
  }
}

export function scheduleTable(
  schedule: Schedule,
  lines: Iterable<Line> = schedule.lines(),
  detail = schedule.showsDetail,
): Grid {
  const table = new ScheduleTable(schedule, detail);
  for (const line of lines) table.add(line);
  return table.result();
}
