import spellingsFile from "../../../../catalog/descriptions/spellings.json";
import { once } from "../../base/once";

const FILLER = new Set("a an the of for and or type drive machine machinery equipment industry".split(" "));

const SLASHED = new Map(Object.entries({ "w/o": "without", "c/w": "with", "o/f": "overflow", "u/f": "underflow" }));
/** L.O., L/O, B.F.P. and I D. */
const INITIALS = /\b[a-z](?:(?:[./][a-z])+|\.? [a-z])\b/g;
/** A number that tells a machine from its twin. It becomes 0, which no phrase holds, so that it cannot count cylinders. */
const UNIT_NUMBER = /(#|\b(?:no|nr|area|unit|line|train|stage)\b\.?|\b[a-z]{1,3}-) ?\d+/g;
const WORDS = /\p{L}+|\d+/gu;
const WORDS_AND_MARKS = /\p{L}+|\d+|[,(]/gu;

/** What tells one machine of a list from its twin: P-101A/B, #2, No. 3, or a last number or letter. */
const TAGS = /\b[a-z]{1,4}-?\d{2,5}[a-z]?(\/[a-z])*\b|(#|\bno\b\.?)\s*\d+[a-z]?\b|\s(\d+[a-z]?|[a-z](\/[a-z])*)\s*$/gi;
/** No service factor table tells machines apart by these. */
const NEUTRAL = /\b(stand.?by|spare|backup|new|existing|horizontal|vertical|(multi|single).?stage)\b/gi;

/** The data files hold their entries as lines of comma-separated words. */
export const entriesOf = (lines: readonly string[]): string[] => lines.flatMap((line) => line.split(", "));

/** A list's entry without its tag, and without the words that cannot change its factor. */
export function bareEquipment(text: string): string {
  return text.replace(NEUTRAL, "").replace(/[()]/g, " ").replace(TAGS, " ");
}

/** Short words keep their s, since they are mostly initials: RAS, UPS. */
function singular(word: string): string {
  if (word.length < 4 || !/(s|ie)$/.test(word)) return word;
  return word.replace(/(ss|ch|sh|x)es$|([^su])s$/, "$1$2").replace(/ie$/, "y");
}

function plainText(text: string): string {
  const lower = text.normalize("NFKC").toLowerCase().replaceAll("_", " ");
  return lower.replace(INITIALS, (initials) => SLASHED.get(initials) ?? initials.replace(/\W/g, ""));
}

const standardSpellings = once((): ReadonlyMap<string, readonly string[]> => {
  const pairs = Object.entries(spellingsFile.spellings).flatMap(([standard, others]) =>
    entriesOf(others).map((other) => [singular(other), standard.split(" ")] as const),
  );
  return new Map(pairs);
});

/** A word in the singular and in its standard spelling. An abbreviation may stand for several words. */
export function spelledOut(word: string): readonly string[] {
  const plain = singular(word);
  return standardSpellings().get(plain) ?? [plain];
}

function standardWords(text: string, pattern: RegExp): string[] {
  const words: string[] = [];
  for (const word of plainText(text).replace(UNIT_NUMBER, "$1 0").match(pattern) ?? []) words.push(...spelledOut(word));
  return words;
}

/** The words and numbers of a text as they are written, but in lower case and in the singular. */
export const wordsInOrder = (text: string): string[] => (plainText(text).match(WORDS) ?? []).map(singular);

/** The words of a text in their standard spellings, with its commas and opening brackets. */
export const wordsAndMarks = (text: string): string[] => standardWords(text, WORDS_AND_MARKS);

/** The words that carry a phrase's meaning, sorted, so that "Pumps, Gear" equals "gear pump". */
export function phraseWords(phrase: string): string[] {
  return standardWords(phrase, WORDS)
    .filter((word) => !FILLER.has(word))
    .sort();
}
