const FILLER = new Set([
  "a",
  "an",
  "the",
  "of",
  "for",
  "and",
  "or",
  "type",
  "drive",
  "machine",
  "machinery",
  "equipment",
  "industry",
]);

// prettier-ignore
const SYNONYMS = new Map(Object.entries({
  recip: "reciprocating", piston: "reciprocating", plunger: "reciprocating", cyl: "cylinder", one: "1", two: "2", three: "3",
  non: "not", w: "with", calendar: "calender", draught: "draft", dampener: "damper", drier: "dryer", conveyer: "conveyor",
  manoeuvring: "maneuvering", centrif: "centrifugal", cent: "centrifugal", vibratory: "vibrating",
}));

const INITIALS = /\b([a-z])\.([a-z])\b/g;

/** What tells one machine of a list from its twin: P-101A/B, #2, No. 3, or a last number or letter. */
const TAGS = /\b[a-z]{1,4}-?\d{2,5}[a-z]?(\/[a-z])*\b|(#|\bno\b\.?)\s*\d+[a-z]?\b|\s(\d+[a-z]?|[a-z](\/[a-z])*)\s*$/gi;
/** No service factor table tells machines apart by these. */
const NEUTRAL = /\b(stand.?by|spare|backup|new|existing|horizontal|vertical|(multi|single).?stage)\b/gi;

/** A list's entry without its tag, and without the words that cannot change its factor. */
export function bareEquipment(text: string): string {
  return text.replace(NEUTRAL, "").replace(/[()]/g, " ").replace(TAGS, " ");
}

function singular(word: string): string {
  return word.replace(/(ss|ch|sh)es$|([^su])s$/, "$1$2").replace(/ie$/, "y");
}

/** The words and numbers of a text, in lower case and in the singular. */
export function wordsInOrder(phrase: string): string[] {
  const text = phrase.normalize("NFKC").toLowerCase().replace("w/o", "without").replace(INITIALS, "$1$2");
  return (text.match(/\p{L}+|\d+/gu) ?? []).map(singular);
}

/** The words that carry a phrase's meaning, sorted, so that "Pumps, Gear" equals "gear pump". */
export function phraseWords(phrase: string): string[] {
  const words = wordsInOrder(phrase).map((word) => SYNONYMS.get(word) ?? word);
  return words.filter((word) => !FILLER.has(word)).sort();
}
