import type { Scalar } from "./cells";
import { isSurelyInches, readNumeral, tidy } from "./numerals";

/** A round shaft as a drawing or a data sheet gives it: Ø42 k6 x 110, or 1-1/8 in with 1/4 key. */
export interface ShaftWords {
  readonly diameter: string;
  /** The sizes after the diameter: the shaft's length, then its key's width, height and length, as far as given. */
  readonly others: readonly string[];
  readonly namesKey: boolean;
  readonly isKeyless: boolean;
}

export const DIAMETER_MARK = /^([ø⌀∅φ]|dia(meter)?\.?)\s*|\s*(ø|dia(meter)?\.?)$/gi;
/** 42k6 or 55 mm m6: a tolerance class marks a metric shaft. */
export const ISO_FIT = /^([\d.,]+)\s*(?:mm)?\s*\(?(?:js|[ghjkmn])[5-9]\b\)?/i;

const KEYLESS = /\b(no key(way)?|keyless|without key(way)?|w\/o key(way)?|plain|smooth)\b/i;
const KEY = /\b(key(ed|ways?|seat)?|kwy|kway)\b\.?/i;
/** KW is a keyway only after its sizes: 15 kW is a rating in the wrong column. */
const KEY_LETTERS = /([x×,] ?[\d./-]+ ?(?:mm|in|")? ?)k\/?w\b\.?/i;
const FILLER =
  /[ø⌀∅φ]|\b(dia(meter)?|o\.?d|shaft|bore|straight|parallel|cyl(indrical)?|round|solid|std|standard|sq(uare)?|long|lg)\b\.?/gi;
const BETWEEN_SIZES = /[x×*();+]|, |\b(?:with|and|c\/w|w\/)|key/i;

export function readShaftWords(text: string): ShaftWords {
  const spaced = tidy(text)
    .replace(/(\d|mm|in)(dia|key)/gi, "$1 $2")
    .replace(/^d ?= ?/i, "")
    .replace(KEY_LETTERS, "$1 key");
  const keyed = spaced.replace(KEYLESS, "");
  const [diameter = "", ...others] = keyed
    .replace(new RegExp(KEY, "gi"), "key")
    .replace(FILLER, " ")
    .trim()
    .replace(ISO_FIT, "$1 mm")
    .split(BETWEEN_SIZES)
    .map((size) => size.replace(/^ +|[\s,-]+$/g, ""))
    .filter(Boolean);
  return { diameter, others, namesKey: KEY.test(keyed), isKeyless: keyed !== spaced };
}

/** Whether a shaft's cell leaves its unit open, as 42, Ø42 and 1.125 keyed do. */
export function isBareShaft(cell: Scalar): boolean {
  if (typeof cell !== "string") return typeof cell === "number";
  const { diameter, others } = readShaftWords(cell);
  const numeral = readNumeral(diameter);
  if (numeral?.rest !== "" || isSurelyInches(numeral)) return false;
  return others.every((size) => readNumeral(size)?.rest === "");
}

/** A shaft's text with the unit that its column gives it, unless it has its own. */
export function shaftWithUnit(text: string, symbol: string): string {
  if (!isBareShaft(text)) return text;
  const { diameter } = readShaftWords(text);
  return tidy(text).replace(diameter, `${diameter} ${symbol} `).trim();
}
