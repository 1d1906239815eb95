/** Whether the words of an unused cell, a description or a note say more than the row was sized for. */
import { quote } from "../../base/errors";
import { rememberFor } from "../../base/remember";
import { contradicts } from "../../model/driver";
import { describe } from "../../reading/descriptions/describe";
import { type Stated, statedBeside } from "../../reading/descriptions/stated";
import type { Scalar } from "../../reading/quantities/cells";
import { isBareNumber, labelOf, type Stake } from "../../reading/tables/headed-range";
import type { Doubt } from "./line";
import type { Suspect } from "./list-columns";
import type { ListNote } from "./list-notes";
import { POWER_AGREEMENT, timesRating } from "./rating";
import { type Signs, signsIn } from "./signs";
import { countInTag } from "./tag-count";
import { columnDoubt, type SizedRow, NO_FACTOR, holdsAt, exceedsFactor } from "./sized-row";
import { numberIn, isOtherSpeed, judgeSpeed, judgePower } from "./unused-figures";

const NOT_CHECKED = "that is not checked. Give it as an option";
export const COUNTED = "the row is counted. To leave it out, give a Quantity of 0.";
const MAY_NAME_DRIVER = /engine|diesel|turbine|petrol|gasoline|genset/i;

/** The same in every row, and a wide list has dozens in each. */
const unknownColumn = rememberFor((column: Suspect): Doubt => ({
  ...columnDoubt(column, "size", "give it an option's name if it applies"),
  isOfUnknownColumn: true,
}));

const isUngeared = ({ gearing }: SizedRow): boolean => !gearing.side && !gearing.isGeared;

/** Whether words ask for something that the row was not sized for. */
const asksMore = (sized: SizedRow, { demand, spacer, factor }: Stated): boolean =>
  demand || (spacer && !sized.duty.options.gap) || exceedsFactor(sized, factor);

/** Only a centrifugal machine is sure to be lighter than the type that the words name. */
const isOtherMachine = ({ duty }: SizedRow, { machine }: Pick<Signs, "machine">): boolean =>
  machine && /centrifugal/.test(duty.description?.readAs ?? "");

/** n = 120 f / poles, at either frequency. */
const isOtherWinding = (sized: SizedRow, { poles }: Signs): boolean =>
  poles > 0 && [50, 60].every((hertz) => isOtherSpeed(sized, (120 * hertz) / poles));

const speaksOfCondition = (sized: SizedRow, signs: Signs): boolean =>
  signs.condition ||
  asksMore(sized, signs) ||
  isOtherMachine(sized, signs) ||
  isOtherWinding(sized, signs) ||
  signs.temperatures.some((temperature) => !holdsAt(sized, temperature));

export function judgeWords(sized: SizedRow, column: Suspect, text: NonNullable<Scalar>): void {
  const { row, duty, quantity } = sized;
  const { meaning, reads } = column.concern;
  const isUnknown = reads === "figures";
  const signs = signsIn(text, !isUnknown && !("name" in column));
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
  else if (isUngeared(sized) && (meaning === "ratio" || signs.gearbox))
    doubt(
      "size",
      "a gearbox",
      "the row is sized at its own speed. Give the option side, and for the output a ratio.",
      "without ratio",
    );
  else if (exceedsFactor(sized, signs.factor)) doubt("size", "a service factor", `that ${NO_FACTOR}`);
  else if (!meaning && speaksOfCondition(sized, signs))
    doubt("size", "a condition", `${NOT_CHECKED}, or set the column to ignore in the option columns.`);
  else if (reads === "all" || (isUnknown && signs.value)) row.doubts.push(unknownColumn(column));
  for (const figure of signs.ratings) {
    if (/rpm/i.test(figure)) judgeSpeed(sized, column, numberIn(figure));
    else judgePower(sized, column, figure);
  }
  if (signs.withdrawn || column.concern.omits) doubt("total", "a withdrawn row", COUNTED);
  if (
    signs.scope ||
    (typeof text === "string" &&
      /(belt|chain)$/i.test(text) &&
      /drive.* (belt|chain)$/i.test(`${column.heading} ${text}`))
  )
    doubt(
      "total",
      "the scope of supply",
      "the row is counted as it stands. Correct its Quantity, or set the column to ignore in the option columns.",
    );
  if (Math.max(signs.units, isUnknown ? countInTag(text) : 1) > quantity && !row.filled("Quantity"))
    doubt("total", "several units", `the row counts as ${quantity}. Give a Quantity.`);
}

/** In a description, an engine or a gearbox may as well be what a pump serves. */
export function judgeDescription({ row, duty }: SizedRow, column: Suspect, text: string): void {
  const reading = duty.driver.basis === "assumed" && MAY_NAME_DRIVER.test(text) && describe(text, { inList: true });
  if (!reading || reading.found !== "machine" || !contradicts(duty.driver, reading.driver)) return;
  const note = `${labelOf(column)} says ${quote(text)}, but the row is sized for an electric motor. Give a Driver column.`;
  row.doubt("size", `the column ${labelOf(column)} speaks of another driver`, note, column);
}

/** The words that name the machine may state more. */
export function judgeMachine(sized: SizedRow): void {
  const { row, duty, machine, rating, quantity } = sized;
  if (typeof duty.application === "number" || duty.description?.basis === "term") return;
  const text = String(machine.cell);
  const signs = statedBeside(text);
  const differs = (figure: string): boolean =>
    /rpm/i.test(figure)
      ? isOtherSpeed(sized, numberIn(figure))
      : (timesRating(row, figure, rating) ?? 0) > POWER_AGREEMENT * quantity;
  if (!(asksMore(sized, signs) || (signs.ratio && isUngeared(sized)) || signs.ratings.some(differs))) return;
  const note = `${quote(text)} says more than the columns, but that is not checked. Move it to a column.`;
  row.doubt("size", "a description says more than the columns", note);
}

export function judgeListNote(sized: SizedRow, note: ListNote): void {
  const { row, duty, rating } = sized;
  const doubt = (stake: Stake, advice: string): void =>
    row.doubt(
      stake,
      `the note in row ${note.row} is not applied`,
      `Row ${note.row} says ${quote(note.text)}, but ${advice}`,
    );
  if (note.namesEngine && duty.driver.basis === "assumed")
    doubt("size", "the row is sized for an electric motor. Give the driver.");
  const { stated, topics } = note;
  if (exceedsFactor(sized, stated.factor)) doubt("size", `that ${NO_FACTOR}`);
  else if (
    asksMore(sized, stated) ||
    stated.hardLoad ||
    topics.condition ||
    isOtherMachine(sized, topics) ||
    (stated.ratio && isUngeared(sized))
  )
    doubt("size", `${NOT_CHECKED}, and leave that row out.`);
  if (duty.options.temperature === undefined && note.temperatures.some((end) => !holdsAt(sized, end)))
    doubt("size", "that is not applied. Give the option temperature.");
  if (note.powerUnit && isBareNumber(rating.power) && note.powerUnit.symbol !== rating.measure.unit.symbol)
    doubt("size", `the power is read in ${rating.measure.unit.symbol}. Put its unit in the heading.`);
  if (note.multiplies || topics.scope || (topics.several && !row.filled("Quantity")))
    doubt("total", "the row is counted as it stands. Give the whole Quantity, and leave that row out.");
}
