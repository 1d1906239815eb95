import { attempt, CouplingError, quote } from "../../base/errors";
import { formatNumber } from "../../base/format";
import type { Kind } from "../../base/units";
import { spend } from "../../base/work";
import { readDrivenMachine } from "../../model/application";
import { contradicts } from "../../model/driver";
import type { Duty } from "../../model/duty";
import { readShaft } from "../../model/shaft";
import { describe } from "../../reading/descriptions/describe";
import { MAX_TEXT_LENGTH, type Scalar } from "../../reading/quantities/cells";
import { readNumeral } from "../../reading/quantities/numerals";
import { readNumber, readTemperature } from "../../reading/quantities/read";
import { isBareNumber, isFilled, labelOf, type Stake, takeUnit, withUnit } from "../../reading/tables/headed-range";
import type { Assessment } from "../../selection/assess";
import type { Gearing } from "./gearing";
import type { Suspect } from "./list-columns";
import type { ListNote } from "./list-notes";
import type { ListRow } from "./list-row";
import type { Machine } from "./machine";
import { POWER_AGREEMENT, type Rating, timesRating } from "./rating";
import { RATIO, type Signs, signsIn, WITHDRAWN } from "./signs";
import { SAME_SPEED } from "./speeds";
import { countInTag } from "./tag-count";

/** A row that has been sized from the cells that are used. */
export interface SizedRow {
  readonly row: ListRow;
  readonly machine: Machine;
  readonly rating: Rating;
  readonly gearing: Gearing;
  readonly quantity: number;
  readonly duty: Duty;
  readonly selection: Assessment;
  readonly select: (duty: Duty) => Assessment;
  readonly listNotes: readonly ListNote[];
}

const MOTOR_SERVICE_FACTOR = 1.15;
const NO = /^(no?|none|nil|n\/?a|n\.a\.|false|direct( \w+)?|tb[acd]|\?+)$/i;
/** A motor draws more than its rating, by as much as its losses. */
const LOWEST_EFFICIENCY = 0.65;
const MOST_UNITS = 200;
const NOT_CHECKED = "that is not checked. Give it as an option";
const NO_FACTOR = "is not used. If it is the coupling's factor, give it as the application.";
const COUNTED = "the row is counted. To leave it out, give a Quantity of 0.";
/** Spares most descriptions a second reading. */
const MAY_STATE = /\d ?(kW|hp|rpm|Hz|k?N.?m|:|starts)|shaft|spacer|DBSE|torque|SF|factor/i;
const MAY_NAME_DRIVER = /engine|diesel|turbine|petrol|gasoline|genset/i;

function numberIn(cell: Scalar): number {
  if (typeof cell !== "string") return typeof cell === "number" ? cell : 0;
  const numeral = readNumeral(cell.replace(/^[ø⌀~]\s*/i, ""));
  return numeral?.grouping?.value ?? numeral?.value ?? 0;
}

/** Each of the figures in 30/37 or 300-1450. A fraction of a horsepower is one figure. */
const partsOf = (cell: Scalar): Scalar[] =>
  typeof cell === "string" && !/^(\d[ -])?[13]\/[2348]\b/.test(cell) ? cell.split(/\s*(?:[/~-]|to)\s*(?=\d)/) : [cell];

const measured = (cell: Scalar, { heading }: Suspect, kinds: readonly Kind[]): Scalar =>
  withUnit(cell, takeUnit(heading, kinds).unit);

/** Whether the coupling would be the same, and no less sure, for another duty. */
function holdsFor({ selection, select }: SizedRow, duty: () => Duty): boolean {
  const other = attempt(() => select(duty()));
  if (other instanceof CouplingError || other.coupling.designation !== selection.coupling.designation) return false;
  return other.verdict === "pass" || other.verdict === selection.verdict;
}

function doubtColumn({ row }: SizedRow, column: Suspect, stake: "size" | "total", advice: string): void {
  const label = column.heading ? labelOf(column) : `Column ${column.index + 1}, which has no heading,`;
  const note = `${label} is not ${stake === "size" ? "checked" : "counted"}: ${advice}, or set it to ignore in the option columns.`;
  row.doubt(stake, `${column.heading && "the column "}${labelOf(column)} is not read`, note, column);
}

function judgeQuantity(sized: SizedRow, column: Suspect, count: number): void {
  const { row, quantity } = sized;
  const isStated = row.filled("Quantity") !== undefined;
  const adds = column.concern.adds === true || (!isStated && row.columns.counts.length > 0);
  if ((isStated && !adds && column.reading?.name !== "Quantity") || !Number.isInteger(count) || count < 1) return;
  const isCount = count <= MOST_UNITS || column.reading !== undefined;
  if (isCount && (adds || count > quantity)) doubtColumn(sized, column, "total", "name it Quantity if it is one");
}

/** Beside both shafts, a third matters only where it is thicker. */
function judgeShaft(sized: SizedRow, column: Suspect, cell: Scalar): void {
  const { driverShaft, drivenShaft, units, speed } = sized.duty;
  if (!/\d|sae/i.test(String(cell)) || (sized.gearing.side === "input" && /output/i.test(column.heading))) return;
  const shaft = attempt(() => readShaft(measured(cell, column, ["length"]), column.heading, units, speed));
  const diameter = shaft instanceof CouplingError ? 0 : (shaft?.diameter ?? 0);
  // A bare Size is seldom a shaft, and is harmless where the coupling would take it.
  const mayFit = /^size$/i.test(column.heading) && shaft && !(shaft instanceof CouplingError);
  if (mayFit && holdsFor(sized, () => ({ ...sized.duty, driverShaft: driverShaft ?? shaft, drivenShaft: shaft })))
    return;
  if (!driverShaft || !drivenShaft || diameter > Math.max(driverShaft.diameter, drivenShaft.diameter))
    doubtColumn(sized, column, "size", "name it Driver shaft or Driven shaft");
}

function isOtherSpeed({ rating, gearing, duty }: SizedRow, speed: number): boolean {
  const isLower = speed < SAME_SPEED * Math.min(rating.speed, duty.speed);
  return isLower ? gearing.side !== "input" : SAME_SPEED * speed > Math.max(rating.topSpeed, duty.topSpeed);
}

function judgeSpeed(sized: SizedRow, column: Suspect, speed: number): void {
  const { row, rating, duty } = sized;
  if (speed <= 0 || column.index === rating.speedColumn?.index || !isOtherSpeed(sized, speed)) return;
  const other = `${speed < duty.speed ? "lower" : "higher"} ${labelOf(column)}`;
  const note = `Sized at ${formatNumber(duty.speed)} rpm, not at the ${other}. Say what it is in the option columns.`;
  row.doubt("size", `the column ${labelOf(column)} is not read`, note, column);
}

/** Another power matters where it is above the rating, and is not the rating of all the units together. */
function judgePower(sized: SizedRow, column: Suspect, cell: Scalar): void {
  const { row, rating, quantity } = sized;
  if (column.index === rating.powerColumn.index) return;
  const times = timesRating(row, measured(cell, column, ["power", "torque"]), rating) ?? 0;
  const mayBeTotal = /total|install|connect|demand|load|running|operating|duty/i.test(column.heading);
  const margin = /input|consum|demand/i.test(column.heading) ? 1 / LOWEST_EFFICIENCY : POWER_AGREEMENT;
  if (times <= margin * (mayBeTotal ? quantity : 1)) return;
  const isMultiple = mayBeTotal && Math.abs(times / Math.round(times) - 1) < 0.01;
  if (isMultiple)
    doubtColumn(sized, column, "total", `it is ${Math.round(times)} times the rating, so give the Quantity`);
  else doubtColumn(sized, column, "size", "it is above the rating, so name it Power if it is the driver's");
}

function holdsAt(sized: SizedRow, cell: Scalar): boolean {
  const { duty } = sized;
  return holdsFor(sized, () => {
    const temperature = readTemperature(cell, "temperature", duty.units);
    return { ...duty, options: { ...duty.options, ...(temperature !== undefined && { temperature }) } };
  });
}

function judgeTemperature(sized: SizedRow, column: Suspect, cell: Scalar): void {
  const { row } = sized;
  if (!/\d/.test(String(cell))) return;
  if (row.filled("temperature")) row.note(`${labelOf(column)} is not checked, since the temperature is given.`);
  else if (!holdsAt(sized, measured(cell, column, ["temperature"])))
    doubtColumn(sized, column, "size", "name it Temperature if the coupling has it");
}

const exceedsFactor = ({ selection }: SizedRow, factor: number): boolean =>
  factor > Math.max(selection.factor.value, MOTOR_SERVICE_FACTOR);

/** Whether words ask for something that the row was not sized for. */
const asksMore = (sized: SizedRow, { demand, spacer, factor }: Pick<Signs, "demand" | "spacer" | "factor">): boolean =>
  demand || (spacer && !sized.duty.options.gap) || exceedsFactor(sized, factor);

function judgeWords(sized: SizedRow, column: Suspect, text: string): void {
  const { row, duty, gearing, quantity } = sized;
  const { meaning, reads } = column.concern;
  const signs = signsIn(text);
  const isUnknown = reads === "figures";
  const doubt = (stake: Stake, what: string, advice: string, gearbox?: "without ratio"): void => {
    const label = labelOf(column);
    row.doubt(
      stake,
      `the column ${label} speaks of ${what}`,
      `${label} says ${quote(text)}, but ${advice}`,
      column,
      gearbox,
    );
  };
  if (duty.driver.basis === "assumed" && (meaning === "driver" || signs.engine || (isUnknown && signs.driver)))
    doubt("size", "another driver", "the row is sized for an electric motor. For an engine, give a Driver column.");
  else if (!gearing.side && !gearing.isGeared && (meaning === "ratio" || signs.gearbox))
    doubt(
      "size",
      "a gearbox",
      "the row is sized at its own speed. Give the option side, and for the output a ratio.",
      "without ratio",
    );
  else if (exceedsFactor(sized, signs.factor)) doubt("size", "a service factor", `that ${NO_FACTOR}`);
  else if (!meaning && (signs.condition || asksMore(sized, signs)))
    doubt("size", "a condition", `${NOT_CHECKED}, or set the column to ignore in the option columns.`);
  else if (reads === "all" || (isUnknown && signs.value))
    doubtColumn(sized, column, "size", "give it an option's name if it applies");
  for (const figure of signs.ratings) {
    if (/rpm/i.test(figure)) judgeSpeed(sized, column, numberIn(figure));
    else judgePower(sized, column, figure);
  }
  if (signs.withdrawn || column.concern.omits) doubt("total", "a withdrawn row", COUNTED);
  if (signs.uncoupled || /drive.* (belt|chain)$/i.test(`${column.heading} ${text}`))
    doubt("total", "a drive with no coupling", COUNTED);
  if (!row.filled("Quantity") && Math.max(signs.units, isUnknown ? countInTag(text) : 1) > quantity)
    doubt("total", "several units", `the row counts as ${quantity}. Give a Quantity.`);
}

/** In a description, an engine or a gearbox may as well be what a pump serves. */
function judgeDescription({ row, duty }: SizedRow, column: Suspect, text: string): void {
  const reading = duty.driver.basis === "assumed" && MAY_NAME_DRIVER.test(text) && describe(text, { inList: true });
  if (!reading || reading.found !== "machine" || !contradicts(duty.driver, reading.driver)) return;
  const note = `${labelOf(column)} says ${quote(text)}, but the row is sized for an electric motor. Give a Driver column.`;
  row.doubt("size", `the column ${labelOf(column)} speaks of another driver`, note, column);
}

/** The words that name the machine may state more. After "for", that is about what it serves. */
function judgeMachine(sized: SizedRow): void {
  const { row, duty, machine, rating, gearing, quantity } = sized;
  const words = String(machine.cell);
  if (!MAY_STATE.test(words) || duty.description?.basis === "term") return;
  const text = words.replace(/ for .*/i, "");
  const signs = signsIn(text);
  const differs = (figure: string): boolean =>
    /rpm/i.test(figure)
      ? isOtherSpeed(sized, numberIn(figure))
      : (timesRating(row, figure, rating) ?? 0) > POWER_AGREEMENT * quantity;
  const isFactor = typeof duty.application === "number";
  if (
    isFactor ||
    !(asksMore(sized, signs) || (RATIO.test(text) && !gearing.isGeared && !gearing.side) || signs.ratings.some(differs))
  )
    return;
  const note = `${quote(text)} says more than the columns, but that is not checked. Move it to a column.`;
  row.doubt("size", "a description says more than the columns", note);
}

function judgeListNote(sized: SizedRow, note: ListNote): void {
  const { row, duty, rating } = sized;
  const doubt = (stake: Stake, advice: string): void =>
    row.doubt(
      stake,
      `the note in row ${note.row} is not applied`,
      `Row ${note.row} says ${quote(note.text)}, but ${advice}`,
    );
  if (note.namesEngine && duty.driver.basis === "assumed")
    doubt("size", "the row is sized for an electric motor. Give the driver.");
  if (exceedsFactor(sized, note.factor)) doubt("size", `that ${NO_FACTOR}`);
  else if (asksMore(sized, note) || (note.ratio && !sized.gearing.isGeared && !sized.gearing.side))
    doubt("size", `${NOT_CHECKED}, and leave that row out.`);
  if (duty.options.temperature === undefined && note.temperatures?.some((end) => !holdsAt(sized, end)))
    doubt("size", "that is not applied. Give the option temperature.");
  if (note.powerUnit && isBareNumber(rating.power) && note.powerUnit.symbol !== rating.measure.unit.symbol)
    doubt("size", `the power is read in ${rating.measure.unit.symbol}. Put its unit in the heading.`);
  if (note.multiplies)
    doubt("total", "the row is counted as it stands. Give the whole Quantity, and leave that row out.");
}

function judgeCell(sized: SizedRow, column: Suspect, cell: Scalar): void {
  const { meaning, reads } = column.concern;
  if (meaning === "Quantity") judgeQuantity(sized, column, numberIn(cell));
  else if (meaning === "Power") for (const part of partsOf(cell)) judgePower(sized, column, part);
  else if (meaning === "Speed") for (const part of partsOf(cell)) judgeSpeed(sized, column, numberIn(part));
  else if (meaning === "temperature") judgeTemperature(sized, column, cell);
  else if (meaning === "Driven shaft") judgeShaft(sized, column, cell);
  else if (column.reading?.name === "Application" && reads === "words") judgeDescription(sized, column, String(cell));
  else if (reads !== "words" || typeof cell === "string") judgeWords(sized, column, String(cell));
}

/** Raises a doubt for each unused cell of the row that could change its coupling, or its count. */
export function judgeUnusedCells(sized: SizedRow): void {
  const { row, duty, selection, machine } = sized;
  const { cells, struckCells } = row.row;
  for (const column of row.columns.suspects) {
    const cell = cells[column.index];
    if (!isFilled(cell) || typeof cell === "object") continue;
    if (NO.test(String(cell).trim()) !== (column.concern.omits === "no")) continue;
    spend("unusedCell");
    judgeCell(sized, column, typeof cell === "string" ? cell.trim().slice(0, MAX_TEXT_LENGTH) : (cell as Scalar));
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
