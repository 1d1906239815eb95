/** How a price list words what a price is for, and what changes it. */

export const FOR_ONE = /\s*(\/|per)?\s*(ea|each|pcs?|piece|unit|no|net)\.?$/i;
const ONE =
  /^((per|\/) ?)?(1([.,]0{1,2})?)? ?(e|ea|each|p|pc|pce|pcs|pieces?|units?|un|u|items?|nos?|nr|off|st|stk|stück|pz|single|loose|net)?\.?$/i;
const SET = /^((per|\/) ?)?(1 ?)?(set|kit|assy|assembly|complete|coupling)s?\.?$/i;
const PACK =
  "doz(?:en)?|dz|box(?:es)?|bx|packs?|packet|package|pkg?|pkt|pairs?|case|carton|ctn|bag|bundle|lot|sleeve of|set of";
/** In a heading, a description or a remark. C and M are the trade's hundred and thousand. */
const MANY = new RegExp(
  `(\\bper|\\bfor(?= \\d+$)|(^|[^\\d\\s]) ?/) ?([1-9]0+\\b(?![./]\\d)|1,000|hundred|thousand|(?:[cm]|two|five|six|ten|twenty|fifty|gross|kg|lb|ft|foot|met(?:er|re)|roll)\\b)|\\bper ?([2-9]|\\d\\d)|\\bin (tens|dozens|hundreds|thousands|cents|pence|\\d+s)\\b|\\b([2-9]|\\d\\d+) ?(pcs?|pieces|units|off)\\b|(\\b|\\d)(${PACK})(\\b|\\d)`,
  "i",
);
const ADJUSTMENT =
  /\b(disc(ount(s|ed)?)?|rebate|surcharge|multiplier|moq|min(imum|\.)? (order|qty|quantity|charge)|deposit)\b|(\bless|\bplus|\badd|\+) ?\p{Sc}?\d|% ?off\b|\bextra\b/iu;
const DENIED =
  /\b(no|without|after|net of|incl(\.|udes?|uding)?) (\w+ )?(discounts?|surcharges?|minimum \w+)|discounts? (is |are )?(included|applied)/gi;
const SCALED = /\b(cents?|pence|lakhs?|thousands|000s?|k(usd|eur))\b|k\p{Sc}|\p{Sc}k\b/iu;
const BREAK =
  /(?:(\d+) ?(?:\+|- ?\d+|to \d+|or more|(?:and|&) (?:up|over|above))|(?:from|≥|>=) ?(\d+))(?: ?(?:pcs?|pieces|units|off)\b)?/i;
const LARGEST_BREAK = 1900;

/** What a unit of measure says that a price is for. */
export function readBasis(text: string): "one" | "set" | "other" {
  if (ONE.test(text)) return "one";
  return SET.test(text) ? "set" : "other";
}

/** "Per 100" can only be what a price is for, where "100 pcs" may be a pack or the least order. */
export const saysPer = (text: string): boolean =>
  /(\bper|\/) ?(1[,.]?0+|c|hundred|thousand|dozen)\b(?! ?(k?g|lbs?|m|ft)\b)/i.test(text);

/** The pieces in 100, per 100, PK10, box of 10, C or dozen. */
export function piecesIn(text: string): number | undefined {
  const digits = text.replace(/(\d)[,.](000)\b/, "$1$2").match(/\d+(\.\d+)?/g) ?? [];
  if (digits.length > 0) return digits.length === 1 && Number(digits[0]) >= 1 ? Number(digits[0]) : undefined;
  const word = /\b(c|hundred|m|thousand|dz|doz|dozen|pr|pair)\b/i.exec(text)?.[1]?.toLowerCase() ?? "";
  return { c: 100, hundred: 100, m: 1000, thousand: 1000, dz: 12, doz: 12, dozen: 12, pr: 2, pair: 2 }[word];
}

/** Whether running text speaks of more than one piece. A set of bolts, or a pair of sleeves, is one part. */
export const speaksOfMany = (text: string): boolean =>
  MANY.test(text.replace(/(set|sleeve) of (?!\d)|pair of sleeves/gi, ""));

export const speaksOfAdjustment = (text: string): boolean => ADJUSTMENT.test(text.replace(DENIED, ""));

export const isScaled = (heading: string): boolean => SCALED.test(heading);

/** The least quantity in 10-49, 50+ or from 100, and the rest of the text. A span of years is none. */
export function takeBreak(text: string): { from?: number; rest: string } {
  const match = BREAK.exec(text);
  const from = Number(match?.[1] ?? match?.[2]);
  return match && from < LARGEST_BREAK ? { from, rest: text.replace(BREAK, "") } : { rest: text };
}
