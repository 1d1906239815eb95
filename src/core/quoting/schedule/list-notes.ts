import type { Unit } from "../../base/units";
import { HARD_LOAD, withoutDenials } from "../../reading/descriptions/describe";
import { MAX_TEXT_LENGTH } from "../../reading/quantities/cells";
import { type Row, unitOfHeading } from "../../reading/tables/headed-range";
import { RATIO, signsIn } from "./signs";

/** A title, a group's heading or a footnote that says something about the drives. */
export interface ListNote {
  readonly row: number;
  readonly text: string;
  /** The rows between these two are those that it is about. */
  readonly after: number;
  readonly before: number;
  readonly namesEngine: boolean;
  /** The ends of an ambient range, or its one figure. */
  readonly temperatures: readonly string[] | undefined;
  /** A shaft, a hard load or the like. */
  readonly demand: boolean;
  readonly spacer: boolean;
  readonly ratio: boolean;
  readonly factor: number;
  readonly powerUnit: Unit | undefined;
  /** As in "Quantities are per train". */
  readonly multiplies: boolean;
}

const MOST_NOTES = 100;
const ABOUT_ALL = /\b(all|notes?|unless)\b/i;
/** Such a line goes on from the row above. */
const RUNS_ON = /^[a-z(]/;
const ENGINE = /\b(diesel|engine|turbine)[ -](driven?s?|powered)\b|\b(with|by) (diesel )?engine\b/i;
const TEMPERATURE = /\b(?:ambient|site|room)\b[^\d-]{0,30}(?:(-?\d+)\D{1,8})?(-?\d+) ?(?:°|deg\w*\.?)? ?([CF])\b/i;
const POWER_UNIT = /\b(?:ratings?|powers?|sizes?|motors?)\b\D{0,20}(?:\bin |\()(kW|hp)\b/i;
const MULTIPLIES = /\b(quantit\w+|qty|list\w*|shown)\b.{0,30}\b(per|each|one) (train|line|stream|skid|module|unit)\b/i;

function noteOf({ number, cells }: Row, next: Row | undefined, isAboutAll: boolean): ListNote | [] {
  const text = cells.filter(Boolean).join(" ").slice(0, MAX_TEXT_LENGTH).trim();
  const [, lowest, degrees, scale = ""] = TEMPERATURE.exec(text) ?? [];
  // A fuller row is a tank's or a panel's, and speaks only of that.
  const prose = cells.filter(Boolean).length > 2 ? "" : text;
  const { demand, spacer, factor } = signsIn(prose);
  const said = {
    namesEngine: ENGINE.test(text),
    temperatures: degrees ? [lowest ?? degrees, degrees].map((end) => `${end} °${scale.toUpperCase()}`) : undefined,
    demand: demand || HARD_LOAD.test(withoutDenials(prose)),
    spacer,
    ratio: RATIO.test(prose),
    factor,
    powerUnit: unitOfHeading(POWER_UNIT.exec(text)?.[1] ?? "", ["power"]),
    multiplies: MULTIPLIES.test(text),
  };
  if (!Object.values(said).some(Boolean)) return [];
  const [after, before] =
    isAboutAll || ABOUT_ALL.test(text)
      ? [0, Infinity]
      : [number - (RUNS_ON.test(text) ? 2 : 0), next?.number ?? Infinity];
  return { row: number, text, after, before, ...said };
}

/** A title, a footnote, or a remark that says "all" is about every drive. Another remark is about those down to the next. */
export function listNotes(titles: readonly Row[], remarks: readonly Row[], lastDrive: number): ListNote[] {
  return [
    ...titles.flatMap((row) => noteOf(row, undefined, true)),
    ...remarks.flatMap((row, place) => noteOf(row, remarks[place + 1], row.number > lastDrive)),
  ].slice(0, MOST_NOTES);
}
