import type { Unit } from "../../base/units";
import { type Topics, topicsOf } from "../../reading/descriptions/remark-topics";
import { type Stated, statedIn, withShortRuns } from "../../reading/descriptions/stated";
import { MAX_TEXT_LENGTH } from "../../reading/quantities/cells";
import { type Row, unitOfHeading } from "../../reading/tables/headed-range";
import { temperaturesIn } from "./signs";

/** A title, a group's heading or a footnote that says something about the drives. */
export interface ListNote {
  readonly row: number;
  readonly text: string;
  /** The rows between these two are those that it is about. */
  readonly after: number;
  readonly before: number;
  readonly namesEngine: boolean;
  readonly temperatures: readonly string[];
  readonly stated: Stated;
  readonly topics: Topics;
  readonly powerUnit: Unit | undefined;
  /** As in "Quantities are per train". */
  readonly multiplies: boolean;
}

const MOST_NOTES = 100;
const ABOUT_ALL = /\b(all|notes?|unless)\b/i;
/** Such a line goes on from the row above. */
const RUNS_ON = /^[a-z(]/;
const ENGINE = /\b(diesel|engine|turbine)[ -](driven?s?|powered)\b|\b(with|by) (diesel )?engine\b/i;
/** A title may as well give the temperature of a process. */
const SURROUNDINGS = /\b(ambient|site|room|store|area|design|min\w*|outdoors?|winter)\b.*/i;
const SENTENCE = /\b(all|notes?|nb|shall|must|should|to be|is|are|has|have|will|may)\b|^\*|[a-z]\.$/i;
const POWER_UNIT = /\b(?:ratings?|powers?|sizes?|motors?)\b\D{0,30}(?:\bin |\()(kW|hp)\b/i;
const MULTIPLIES = /\b(quantit\w+|qty|list\w*|shown)\b.{0,30}\b(per|each|one) (train|line|stream|skid|module|unit)\b/i;

function noteOf({ number, cells }: Row, next: Row | undefined, isAboutAll: boolean): ListNote | [] {
  const text = cells.filter(Boolean).join(" ").slice(0, MAX_TEXT_LENGTH).trim();
  // A fuller row is a tank's or a panel's, and speaks only of that.
  const prose = cells.filter(Boolean).length > 2 ? "" : withShortRuns(text);
  const stated = statedIn(prose);
  const said = {
    namesEngine: ENGINE.test(text),
    temperatures: temperaturesIn((prose ? SURROUNDINGS : /\b(ambient|site|room)\b.*/i).exec(text)?.[0] ?? ""),
    stated,
    topics: topicsOf(prose, SENTENCE.test(prose) ? "sentence" : "label"),
    powerUnit: unitOfHeading(POWER_UNIT.exec(text)?.[1] ?? "", ["power"]),
    multiplies: MULTIPLIES.test(text),
  };
  const signs = [
    ...Object.values(said.topics),
    ...said.temperatures,
    said.namesEngine,
    said.powerUnit,
    said.multiplies,
  ];
  if (!(signs.some(Boolean) || stated.demand || stated.hardLoad || stated.spacer || stated.ratio || stated.factor))
    return [];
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
