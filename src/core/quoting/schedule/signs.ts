import { attempt, CouplingError } from "../../base/errors";
import { remember } from "../../base/remember";
import { spendOnText } from "../../base/work";
import { readDriver } from "../../model/driver";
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
  readonly withdrawn: boolean;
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
const GEARBOX = /\b(gear ?(box|motor|unit)|geared|reducer)\b|\b\d+(\.\d+)? ?: ?1\b/i;
const CONDITIONS = [
  /\d ?(°\s?[CF]|deg ?[CF]|k?N[·.-]?m|starts)\b/i,
  /\b(shaft|bore|DBSE|spacer)\b\D{0,12}\d|\d ?(mm|in|") (shaft|bore)/i,
  /\b(high (starting )?torque|(heavy|severe) shock|shock load\w*|reversing|frequent start\w*|jogging|inching)\b|^(heavy|severe)$/i,
];
const WITHDRAWN = /^\W*(deleted?|cancell?ed|void(ed)?|removed|superseded|not (used|required)|omit(ted)?)\b/i;
const UNITS = /\b(\d\d?) ?(?:off|nos|units|sets|duty|working|stand-?by)\b/gi;
const RATINGS = /\d[\d.,/]* ?(kW|hp|rpm)\b/gi;
const FRAME = /^(NEMA|IEC|SAE)\b|^[A-Z]{0,2} ?\d{2,3} ?(T[SC]{0,2}|[SML][A-Z]?)(?![A-Za-z])/;
const ELEMENT = /^(urethane|hytrel|bronze|nbr|zytel|(HTR|NR)\d\d)$/i;
const DATE_OR_BOX = /\d([-./x])\d+\1\d/i;

function isFigure(text: string): boolean {
  if (/^[\d\s.,/+:()-]+$/.test(text)) return /[1-9]/.test(text) && !DATE_OR_BOX.test(text);
  const numeral = readNumeral(text.replace(/^[ø⌀~]\s*/i, ""));
  if (!numeral || DATE_OR_BOX.test(text) || FOREIGN_UNIT.test(numeral.rest)) return false;
  const word = /\p{L}{2,}/u.exec(numeral.rest)?.[0];
  return numeral.value !== 0 && (word === undefined || /^(key|pole)/i.test(word) || unitsNamed(word).length > 0);
}

const readSigns = remember((text: string): Signs => {
  const isWord = text.length < 30;
  const driver = isWord && /cyl|stroke|turbine|diesel/i.test(text) && attempt(() => readDriver(text, "driver"));
  return {
    engine: ENGINE.test(text),
    gearbox: GEARBOX.test(text),
    condition: CONDITIONS.some((pattern) => pattern.test(text)),
    withdrawn: WITHDRAWN.test(text),
    units: [...text.matchAll(UNITS)].reduce((sum, [, count]) => sum + Number(count), 0) || 1,
    ratings: text.match(RATINGS) ?? [],
    driver: Boolean(driver) && !(driver instanceof CouplingError),
    value:
      isFigure(text) ||
      FRAME.test(text) ||
      ELEMENT.test(text) ||
      (/^[a-z-]{2,6}$/i.test(text) && isValueOf("family", text)),
  };
});

/** A wide list is mostly plain numbers, all different, which say no more than any other figure. */
export function signsIn(text: string): Signs {
  if (/^\d+(\.\d+)?$/.test(text)) return readSigns(Number(text) === 0 ? "0" : "1");
  spendOnText("remark", text);
  return readSigns(text);
}
