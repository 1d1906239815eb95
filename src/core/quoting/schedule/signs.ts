import { attempt, CouplingError } from "../../base/errors";
import { remember } from "../../base/remember";
import { spend, spendOnText } from "../../base/work";
import { readDriver } from "../../model/driver";
import { statedCount } from "../../reading/descriptions/counts";
import { HARD_LOAD, withoutDenials } from "../../reading/descriptions/describe";
import { readNumeral } from "../../reading/quantities/numerals";
import { unitsNamed } from "../../reading/quantities/unit-names";
import { FOREIGN_UNIT } from "../../reading/tables/headed-range";
import { isValueOf } from "./list-layout";

/** What the text of an unused cell speaks of. */
export interface Signs {
  readonly engine: boolean;
  readonly gearbox: boolean;
  /** A temperature, a shaft, a shock or the like. */
  readonly condition: boolean;
  /** A condition in words that a title or a description could not mean otherwise. */
  readonly demand: boolean;
  readonly spacer: boolean;
  /** The service factor that it asks for; otherwise 0. */
  readonly factor: number;
  readonly withdrawn: boolean;
  /** The drive takes no coupling, or is another's to supply. */
  readonly uncoupled: boolean;
  /** 3 for "3 off" or "2 duty + 1 standby"; otherwise 1. */
  readonly units: number;
  /** The powers and speeds that it mentions. */
  readonly ratings: readonly string[];
  /** The whole cell is a driver other than a plain motor. */
  readonly driver: boolean;
  /** The whole cell could stand in a column that is used: a figure, a frame, an element. */
  readonly value: boolean;
}

const ENGINE =
  /\b(engine(?! room)|(steam|gas) turbine|(diesel|turbine)[ -]driven?|by diesel(?! gen))\b|^(diesel|gasoline|petrol)$/i;
const GEARBOX = /\b(gear ?(box|motor|unit)|geared|reducer)\b/i;
export const RATIO = /\b\d+(\.\d+)? ?: ?1\b/;
const DEMANDS = [
  /\d ?(k?N[·.-]?m|starts)\b|\bshafts?\b\D{0,12}[\d./-]+ ?(mm|in\b|")|\d ?(mm|in|") shaft|\bhigh (starting )?torque\b|\b(6[1-9]|[7-9]\d|[1-3]\d\d) ?Hz/i,
  /\b(end|axial) ?(float|mov)|misalign\D{0,20}\d|\d\D{0,20}misalign|times (an|per) hour|vertical shaft|brake motor|with brake/i,
];
const CONDITIONS = [
  HARD_LOAD,
  /\d ?(°\s?|deg ?)[CF]\b|(^|\s)[-+]?\d{2,3} ?[CF]\b|\b(shaft|bore|DBSE|spacer|ambient)\b\D{0,12}\d|\d ?(mm|in|") bore/i,
  /^(heavy|severe|vertical|(IM ?)?V[1356])$|vertical(ly)? (shaft|mount)|exposed to/i,
  /\b(hytrel|urethane|(gear|grid|dis[ck]|t[iy]re|fluid|rigid) coupling)/i,
  /misalign|\b(very|extreme\w*) (hot|cold)|\b(high|low) ambient|piston type/i,
];
const FACTOR = /\b(?:S\.?F|service factor)\b\D{0,20}(\d(?:[.,]\d+)?)\b/i;
export const WITHDRAWN =
  /^\W*(deleted?|void(ed)?|removed|superseded|not (used|required|in scope)|omit(ted)?)\b|(^|[(:;,-])\W*(deleted|cancell?ed)\b/i;
const NO_COUPLING =
  /^(coupling )?by others|\b(no|without) coupling|close.coupled|\bv.?belt|(belt|chain).driven|^(belt|chain).drive$/i;
const IN_WORDS = ["two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];
const UNITS =
  /\b(\d\d?|two|three|four|five|six|seven|eight|nine|ten) ?(?:off|nos|units|sets|identical|required|duty|working|stand-?by)\b|\btyp\w*\W+(?:of|for) (\d\d?)\b/gi;
const RATINGS = /\d[\d.,/]* ?(kW|hp|rpm)\b/gi;
const FRAME = /^(NEMA|IEC|SAE)\b|^[A-Z]{0,2} ?\d{2,3} ?(T[SC]{0,2}|[SML][A-Z]?)(?![A-Za-z])/;
const ELEMENT = /^(urethane|hytrel|bronze|nbr|zytel|(HTR|NR)\d\d)$/i;
const SPACER = /\b(spacer|D?BSE)\b/i;
const DRIVER = /cyl|stroke|turbine|diesel/i;
const FAMILY = /^[a-z-]{2,6}$/i;
const NO_WORD_FIRST = /^[^a-z]/i;
const DATE_OR_BOX = /\d([-./x])\d+\1\d/i;

function isFigure(text: string): boolean {
  if (/^[\d\s.,/+:()-]+$/.test(text)) return /[1-9]/.test(text) && !DATE_OR_BOX.test(text);
  const numeral = readNumeral(text.replace(/^[ø⌀~]\s*/i, ""));
  if (!numeral || DATE_OR_BOX.test(text) || FOREIGN_UNIT.test(numeral.rest)) return false;
  const word = /\p{L}{2,}/u.exec(numeral.rest)?.[0];
  return numeral.value !== 0 && (word === undefined || /^(key|pole)/i.test(word) || unitsNamed(word).length > 0);
}

/** After a word, as in a description, a bare "x3" is a count. */
const countIn = (text: string): number => (/\d/.test(text) && statedCount(`it ${text.toLowerCase()}`)) || 1;

const numberOf = (count: string): number =>
  /\d/.test(count) ? Number(count) : IN_WORDS.indexOf(count.toLowerCase()) + 2;

const readSigns = remember((text: string): Signs => {
  const isWord = text.length < 30;
  const driver = isWord && DRIVER.test(text) && attempt(() => readDriver(text, "driver"));
  const stated = withoutDenials(text);
  const demand = DEMANDS.some((pattern) => pattern.test(stated));
  return {
    engine: ENGINE.test(text),
    gearbox: GEARBOX.test(text) || RATIO.test(text),
    condition: demand || CONDITIONS.some((pattern) => pattern.test(stated)),
    demand,
    spacer: SPACER.test(stated),
    factor: Number(FACTOR.exec(text)?.[1]?.replace(",", ".") ?? 0),
    withdrawn: WITHDRAWN.test(text),
    uncoupled: NO_COUPLING.test(text),
    units:
      [...text.matchAll(UNITS)].reduce((sum, [, count, typical = ""]) => sum + numberOf(count ?? typical), 0) ||
      countIn(text),
    ratings: text.match(RATINGS) ?? [],
    driver: Boolean(driver) && !(driver instanceof CouplingError),
    value: isFigure(text) || FRAME.test(text) || ELEMENT.test(text) || (FAMILY.test(text) && isValueOf("family", text)),
  };
});

/** One test for all the signs but a count. */
const ANY_SIGN = new RegExp(
  [
    ENGINE,
    GEARBOX,
    RATIO,
    ...DEMANDS,
    ...CONDITIONS,
    FACTOR,
    WITHDRAWN,
    NO_COUPLING,
    UNITS,
    RATINGS,
    FRAME,
    ELEMENT,
    SPACER,
    DRIVER,
    FAMILY,
    NO_WORD_FIRST,
  ]
    .map(({ source }) => source)
    .join("|"),
  "i",
);
const NO_SIGNS = readSigns("");
const FIGURE: Signs = { ...NO_SIGNS, value: true };

/** A wide list is mostly figures and names, all different, which are told at a glance. */
export function signsIn(cell: string | number | boolean): Signs {
  if (typeof cell === "number") return FIGURE;
  const text = String(cell);
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text) ? FIGURE : NO_SIGNS;
  spend("letter", text.length);
  if (/\d/.test(text)) spend("code");
  if (!ANY_SIGN.test(text) && countIn(text) === 1) return NO_SIGNS;
  spendOnText("remark", text);
  return readSigns(text);
}
