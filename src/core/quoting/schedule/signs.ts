import { attempt, CouplingError } from "../../base/errors";
import { once } from "../../base/once";
import { remember } from "../../base/remember";
import { spend, spendOnText } from "../../base/work";
import { readDriver } from "../../model/driver";
import { statedCount } from "../../reading/descriptions/counts";
import { type Form, topicsOf, withDigits } from "../../reading/descriptions/remark-topics";
import { type Stated, statedIn, withShortRuns } from "../../reading/descriptions/stated";
import { readNumeral } from "../../reading/quantities/numerals";
import { unitsNamed } from "../../reading/quantities/unit-names";
import { FOREIGN_UNIT } from "../../reading/tables/headed-range";
import { isValueOf } from "./list-layout";

/** What the text of an unused cell speaks of. */
export interface Signs extends Stated {
  readonly engine: boolean;
  readonly gearbox: boolean;
  /** A shaft, a shock or the like. */
  readonly condition: boolean;
  /** A harder type of pump or compressor. */
  readonly machine: boolean;
  readonly temperatures: readonly string[];
  /** Otherwise 0. */
  readonly poles: number;
  readonly withdrawn: boolean;
  /** The drive takes no coupling, is another's to supply, or needs spares. */
  readonly scope: boolean;
  /** 3 for "3 off" or "2 duty + 1 standby"; otherwise 1. */
  readonly units: number;
  /** The whole cell is a driver other than a plain motor. */
  readonly driver: boolean;
  /** The whole cell could stand in a column that is used: a figure, a frame, an element. */
  readonly value: boolean;
}

const ENGINE =
  /\b(engine(?! room)|(steam|gas) turbine|(diesel|turbine)[ -]driven?|by diesel(?! gen))\b|^(diesel|gasoline|petrol)$/i;
const GEARBOX = /\b(gear ?(box|motor|unit)|geared|reducer)\b/i;
/** In a cell these count whatever their subject, though a title may mean them otherwise: "Shaft 2 area". */
const OF_FIT = /^(vertical|(IM ?)?V[1356])$|\b(shaft|bore|DBSE|spacer)\b\D{0,12}\d|misalign/i;
const AMBIENT = /\bambient\b\D{0,12}\d/i;
/** Without a degree sign, the figure must stand apart: P-101C is a tag. */
const BARE_DEGREES = /(^|[\s(=:,/]|\d ?[-~…])([-+]?\d{2,3}) ?(?=[CF]\b)/gi;
/** The lower end of a range matters only below zero. */
const TEMPERATURE = /(?:\B(-\d+)(?![°º]? ?[CF]\b)\D{1,8}?)?(-?\d+(?:\.\d+)?) ?(?:[°º]|deg\w*\.?) ?([CF])\b/gi;
const ORDINARY = { celsius: [-20, 50], fahrenheit: [-4, 122] } as const;
const POLES = /\b(\d?[02468])[ -]?poles?\b/i;
export const WITHDRAWN =
  /^\W*(deleted?|void(ed)?|removed|superseded|not (used|required|in scope)|omit(ted)?)\b|(^|[(:;,-])\W{0,9}(deleted|cancell?ed)\b/i;
const UNITS =
  /\b(\d\d?) ?(?:off|nos|units|sets|identical|required|duty|working|stand-?by)\b|\btyp\w*\W+(?:of|for) (\d\d?)\b/g;
const CABLE = /\b[\d.]+ ?c(ore)? ?[x×] ?[\d.]+/gi;
const FRAME = /^(NEMA|IEC|SAE)\b|^[A-Z]{0,2} ?\d{2,3} ?(T[SC]{0,2}|[SML][A-Z]?)(?![A-Za-z])/;
const ELEMENT = /^(urethane|hytrel|bronze|nbr|zytel|(HTR|NR)\d\d)$/i;
const DRIVER = /cyl|stroke|turbine|diesel/i;
const FAMILY = /^[a-z-]{2,6}$/i;
const DATE_OR_BOX = /\d([-./x])\d+\1\d/i;

function isFigure(text: string): boolean {
  if (/^[\d\s.,/+:()-]+$/.test(text)) return /[1-9]/.test(text) && !DATE_OR_BOX.test(text);
  const numeral = readNumeral(text.replace(/^[ø⌀~]\s*/i, ""));
  if (!numeral || DATE_OR_BOX.test(text) || FOREIGN_UNIT.test(numeral.rest)) return false;
  const word = /\p{L}{2,}/u.exec(numeral.rest)?.[0];
  return numeral.value !== 0 && (word === undefined || /^(key|pole)/i.test(word) || unitsNamed(word).length > 0);
}

function unitsIn(remark: string): number {
  const text = withDigits(remark.toLowerCase());
  if (!/\d/.test(text)) return 1;
  const counts = [...text.matchAll(UNITS)].reduce((sum, [, count, typical]) => sum + Number(count ?? typical), 0);
  // After a word, as in a description, a bare "x3" is a count.
  return counts || (statedCount(`it ${text.replace(CABLE, "")}`) ?? 1);
}

/** Each temperature, and both ends of a range. */
export function temperaturesIn(text: string): string[] {
  const signed = text
    .replace(/[−–]|minus /gi, "-")
    .replace(BARE_DEGREES, "$1$2°")
    .replace(/(\d)-/g, "$1 ");
  return [...signed.matchAll(TEMPERATURE)].flatMap(([, lowest, degrees, scale = ""]) =>
    [lowest ?? [], degrees].flat().map((end) => `${end} °${scale.toUpperCase()}`),
  );
}

function isExtreme(temperature: string): boolean {
  const [lowest, highest] = temperature.endsWith("C") ? ORDINARY.celsius : ORDINARY.fahrenheit;
  return parseFloat(temperature) < lowest || parseFloat(temperature) > highest;
}

function readSigns(text: string, form: Form): Signs {
  const driver = text.length < 30 && DRIVER.test(text) && attempt(() => readDriver(text, "driver"));
  const { demand, hardLoad, spacer, ratio, factor, ratings } = statedIn(text);
  const { condition, machine, scope, several } = topicsOf(text, form);
  const temperatures = /\d/.test(text) ? temperaturesIn(text) : [];
  return {
    demand,
    hardLoad,
    spacer,
    ratio,
    factor,
    ratings,
    machine,
    scope,
    engine: ENGINE.test(text),
    gearbox: ratio || GEARBOX.test(text),
    condition:
      condition ||
      (temperatures[0] ? temperatures.some(isExtreme) : AMBIENT.test(text)) ||
      OF_FIT.test(text) ||
      hardLoad,
    temperatures,
    poles: Number(POLES.exec(text)?.[1] ?? 0),
    withdrawn: WITHDRAWN.test(text),
    units: Math.max(unitsIn(text), several ? 2 : 1),
    driver: Boolean(driver) && !(driver instanceof CouplingError),
    value: isFigure(text) || FRAME.test(text) || ELEMENT.test(text) || (FAMILY.test(text) && isValueOf("family", text)),
  };
}

const READERS = {
  label: remember((text: string) => readSigns(text, "label")),
  sentence: remember((text: string) => readSigns(text, "sentence")),
};
const NO_SIGNS = once(() => readSigns("", "label"));
const FIGURE = once((): Signs => ({ ...NO_SIGNS(), value: true }));

/** A few words are taken for a name, unless they stand among remarks. */
export function signsIn(cell: string | number | boolean, isRemark: boolean): Signs {
  if (typeof cell === "number") return FIGURE();
  const text = String(cell);
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text) ? FIGURE() : NO_SIGNS();
  spend("letter", text.length);
  spendOnText("remark", text);
  return READERS[isRemark || text.split(" ", 4).length > 3 ? "sentence" : "label"](withShortRuns(text));
}
