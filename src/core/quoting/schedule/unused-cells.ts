import { attempt, CouplingError, quote } from "../../base/errors";
import { spend, workDone } from "../../base/work";
import { readDrivenMachine } from "../../model/application";
import type { Duty } from "../../model/duty";
import type { Scalar } from "../../reading/quantities/cells";
import { readNumber } from "../../reading/quantities/read";
import { isFilled, labelOf } from "../../reading/tables/headed-range";
import type { Suspect } from "./list-columns";
import { WITHDRAWN } from "./signs";
import { type SizedRow, NO_FACTOR, doubtColumn, exceedsFactor } from "./sized-row";
import { numberIn, judgeQuantity, judgeShaft, judgeSpeed, judgePower, judgeTemperature } from "./unused-figures";
import { COUNTED, judgeWords, judgeDescription, judgeMachine, judgeListNote } from "./unused-words";

const NO = /^(no?|none|nil|n\/?a|n\.a\.|false|direct( \w+)?|tb[acd]|\?+)$/i;
const LONGEST_READ = 2000;
const UNREAD =
  "The list is too large for a formula to read every column. Set those that do not matter to ignore in the option columns, or use the pane.";
/** Each of the figures in 30/37 or 300-1450. A fraction of a horsepower is one figure. */
const partsOf = (cell: Scalar): Scalar[] =>
  typeof cell === "string" && !/^(\d[ -])?[13]\/[2348]\b/.test(cell) ? cell.split(/\s*(?:[/~-]|to)\s*(?=\d)/) : [cell];

function judgeCell(sized: SizedRow, column: Suspect, cell: NonNullable<Scalar>): void {
  const { meaning, reads } = column.concern;
  if (meaning === "Quantity") judgeQuantity(sized, column, numberIn(cell));
  else if (meaning === "Power") for (const part of partsOf(cell)) judgePower(sized, column, part);
  else if (meaning === "Speed") for (const part of partsOf(cell)) judgeSpeed(sized, column, numberIn(part));
  else if (meaning === "temperature") judgeTemperature(sized, column, cell);
  else if (meaning === "Driven shaft") judgeShaft(sized, column, cell);
  else if (column.reading?.name === "Application" && reads === "words") judgeDescription(sized, column, String(cell));
  else if (reads !== "words" || typeof cell === "string") judgeWords(sized, column, cell);
}

/** Raises a doubt for each unused cell of the row that could change its coupling, or its count. */
export function judgeUnusedCells(sized: SizedRow, mostWork: number): void {
  const { row, duty, selection, machine } = sized;
  const { cells, struckCells } = row.row;
  for (const column of row.columns.suspects) {
    const cell = cells[column.index];
    if (!isFilled(cell) || typeof cell === "object") continue;
    const written = typeof cell === "string" ? cell.trim() : (cell as number | boolean);
    if ((typeof written !== "number" && NO.test(String(written))) !== (column.concern.omits === "no")) continue;
    if (workDone() > mostWork) {
      row.doubt("size", "the list is too large to read every column", UNREAD);
      break;
    }
    spend("unusedCell");
    if (typeof written === "string" && written.length > LONGEST_READ)
      doubtColumn(sized, column, "size", "shorten its text");
    else judgeCell(sized, column, written);
  }
  judgeMachine(sized);
  const tag = cells[row.columns.tag?.index ?? -1];
  if (typeof tag === "string" && WITHDRAWN.test(tag))
    row.doubt("total", "a tag speaks of a withdrawn row", `The tag says ${quote(tag)}, but ${COUNTED}`);
  for (const note of sized.listNotes)
    if (note.after < row.row.number && row.row.number < note.before) judgeListNote(sized, note);
  for (const column of row.named("Service factor")) {
    const listed = attempt(() => readNumber(cells[column.index], column.heading));
    if (typeof listed !== "number" || !exceedsFactor(sized, listed)) continue;
    const note = `${labelOf(column)} of ${listed} ${NO_FACTOR}`;
    row.doubt("size", "a listed service factor is not used", note, column);
  }
  for (const { cell, column } of machine.rivals) {
    const rival = (): Duty => ({ ...duty, ...readDrivenMachine(cell, { inList: true, terms: duty.options.terms }) });
    const other = attempt(() => sized.select(rival()));
    const isLighter =
      !(other instanceof CouplingError) && Number(other.torque.allowed) <= Number(selection.torque.allowed);
    if (isLighter || !column) continue;
    const note = `${labelOf(column)} says ${quote(cell)}, which needs a larger coupling. Name the application in the option columns.`;
    row.doubt("size", "two columns name different machines", note, column);
  }
  for (const column of struckCells ? row.columns.block.columns : []) {
    if (struckCells?.includes(column.index))
      row.doubt("size", "a cell is struck through", `${labelOf(column)} is struck through, but is used.`, column);
  }
}
