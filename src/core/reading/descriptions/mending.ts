import { distance } from "fastest-levenshtein";
import spellingsFile from "../../../../catalog/descriptions/spellings.json";
import { once } from "../../base/once";
import { knownWords } from "./lexicon";
import { entriesOf, spelledOut } from "./phrase-words";

const JOINED = entriesOf(spellingsFile.joined);
const ORDINARY = new Set(entriesOf(spellingsFile.ordinary));
const SHORTEST = 5;
/** Shorter words have ordinary words one letter away: "feeler", "screed". */
const TAKES_ONE_EDIT = 8;
const TAKES_TWO_EDITS = 10;
/** An ending that makes another word of the same stem: "compressed", "generate", "separation". */
const OTHER_ENDING = /(ed|ng|on|[^g]e|y|t)$/;

const mendedByInitial = once((): ReadonlyMap<string, readonly string[]> => {
  const byInitial = new Map<string, string[]>();
  for (const word of entriesOf(spellingsFile.mended))
    byInitial.set(word.charAt(0), [...(byInitial.get(word.charAt(0)) ?? []), word]);
  return byInitial;
});

const withoutDoubles = (word: string): string => word.replace(/(.)\1/g, "$1");

function swapsNeighbors(word: string, meant: string): boolean {
  const at = [...word].findIndex((letter, index) => letter !== meant[index]);
  return word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2) === meant;
}

function isSlipOf(word: string, meant: string): boolean {
  if (Math.abs(word.length - meant.length) > 2) return false;
  if (swapsNeighbors(word, meant) || withoutDoubles(word) === withoutDoubles(meant)) return true;
  if (meant.length < TAKES_ONE_EDIT || (OTHER_ENDING.test(word) && word.slice(-2) !== meant.slice(-2))) return false;
  return distance(word, meant) <= (meant.length < TAKES_TWO_EDITS ? 1 : 2);
}

/** A known word, or known words that are run together before a common noun: "sumppump", "motorheater". */
function knownParts(word: string): readonly string[] | undefined {
  const whole = spelledOut(word);
  if (word.length > 1 && whole.every((part) => knownWords().has(part))) return whole;
  const last = JOINED.find((noun) => word.endsWith(noun));
  const before = last && knownParts(word.slice(0, -last.length));
  return before ? [...before, last] : undefined;
}

/** What an unknown word was meant to be. It is held against a few dozen nouns only, which keeps it quick and wary. */
export function mend(word: string): readonly string[] {
  if (word.length < SHORTEST || knownWords().has(word) || ORDINARY.has(word)) return [word];
  const parts = knownParts(word);
  if (parts) return parts;
  const candidates = mendedByInitial().get(word.charAt(0));
  return [candidates?.find((meant) => isSlipOf(word, meant)) ?? word];
}
