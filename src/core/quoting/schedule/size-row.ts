import { attempt, CouplingError } from "../../base/errors";
import { spend } from "../../base/work";
import { catalogFor } from "../../families/registry";
import { readDrivenMachine } from "../../model/application";
import { toVerify } from "../../model/check";
import type { Duty } from "../../model/duty";
import type { Scalar } from "../../reading/quantities/cells";
import type { Row } from "../../reading/tables/headed-range";
import type { Assessment } from "../../selection/assess";
import { select } from "../../selection/select";
import { priceOf } from "../prices/pricing";
import { type Count, readQuantity } from "./count";
import type { Defaults } from "./defaults";
import { readGearing } from "./gearing";
import type { Doubt, Inputs, Line } from "./line";
import type { ListColumn, ListColumns } from "./list-columns";
import type { ListNote } from "./list-notes";
import { ListRow } from "./list-row";
import { readMachine } from "./machine";
import { readRating } from "./rating";
import { readRowDuty } from "./row-duty";
import { judgeUnusedCells } from "./unused-cells";

/** The most that a cell holds. */
const LONGEST_TAG = 32_767;
/** To name more unknown columns would bury the other notes, in every row of a wide list. */
const MOST_UNKNOWN = 3;

const selectFor = (duty: Duty): Assessment => select(duty, catalogFor(duty.options), priceOf);

export function tagOf({ cells }: Row, { tag }: ListColumns): string | number {
  const cell = cells[tag?.index ?? -1];
  if (typeof cell === "string") return cell.trim().slice(0, LONGEST_TAG);
  return typeof cell === "number" && Number.isFinite(cell) && cell !== 0 ? cell : "";
}

function inputsOf(row: ListRow, description: Scalar): Inputs {
  const first = (...columns: ListColumn[]): Scalar =>
    columns
      .map((column) => attempt(() => row.cell(column)))
      .find((cell): cell is Scalar => cell !== null && !(cell instanceof CouplingError)) ?? null;
  return {
    description,
    power: first(...row.columns.power),
    speed: first(...row.named("Speed"), ...row.named("Driven speed")),
    driverShaft: first(...row.named("Driver shaft"), ...row.named("Frame")),
    drivenShaft: first(...row.named("Driven shaft")),
  };
}

function withDoubts(selection: Assessment, doubts: readonly Doubt[]): Assessment {
  let unknown = 0;
  const notes = doubts
    .filter(({ stake, isOfUnknownColumn }) => stake === "size" && !(isOfUnknownColumn && ++unknown > MOST_UNKNOWN))
    .map(({ note }) => note);
  if (unknown > MOST_UNKNOWN) notes.push(`${unknown} columns are not checked in all: see COUPLING.COLUMNS.`);
  const checks = notes.map((note, index) =>
    toVerify({ id: `listDoubt${index}`, name: "List" }, note, "Input", "assumption"),
  );
  return checks.length > 0 ? { ...selection, checks: [...selection.checks, ...checks], verdict: "verify" } : selection;
}

/** Unused cells are read only while the work done is under `mostWork`. */
export function sizeRow(
  source: Row,
  columns: ListColumns,
  defaults: Defaults,
  listNotes: readonly ListNote[],
  mostWork: number,
): Line {
  spend("row");
  spend("cell", source.cells.length);
  const tag = tagOf(source, columns);
  const row = new ListRow(source, columns, defaults);
  let count: Count = { quantity: undefined };
  let description: Scalar = null;
  const sized = attempt(() => {
    const machine = readMachine(row);
    const { cell, reading } = machine;
    description = cell;
    count = readQuantity(row, tag);
    // That a heater is no drive says more than that it has no speed.
    if (reading?.found === "no rotating machine") readDrivenMachine(cell, { inList: true });
    const rating = readRating(row);
    const gearing = readGearing(row, rating);
    const duty = readRowDuty(row, rating, gearing, cell);
    const selection = selectFor(duty);
    judgeUnusedCells(
      {
        row,
        machine,
        rating,
        gearing,
        quantity: count.quantity ?? 1,
        duty,
        selection,
        select: selectFor,
        listNotes,
      },
      mostWork,
    );
    if (duty.description && !duty.description.doubt) row.note(duty.description.note);
    if (duty.options.rank === "price" && !("price" in selection && selection.price !== undefined))
      row.note("Not chosen by price: no suitable coupling is fully priced.");
    return { duty, selection };
  });
  if (source.isHidden) row.note("The row is hidden, and counts.");

  const { doubts, notes } = row;
  const { quantity } = count;
  const counting = source.isHidden ? "Hidden, and counted" : count.counting;
  const inputs = inputsOf(row, description);
  if (sized instanceof CouplingError)
    return {
      kind: "unsized",
      row: source.number,
      tag,
      notes: sized.message,
      quantity,
      counting,
      doubts,
      inputs,
      error: sized,
    };
  const selection = withDoubts(sized.selection, doubts);
  return {
    kind: "sized",
    row: source.number,
    tag,
    notes,
    quantity,
    counting,
    doubts,
    inputs,
    duty: sized.duty,
    selection,
  };
}
