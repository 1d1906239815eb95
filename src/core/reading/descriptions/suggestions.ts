import { distance } from "fastest-levenshtein";
import { once } from "../../base/once";
import { phraseWords } from "./phrase-words";
import { type Equipment, rowLists, VOCABULARY } from "./vocabulary";

/** The most letters that a slip of the hand changes. */
const MISSPELLING = 2;

const wordsOfEntries = once(() => VOCABULARY.map(({ phrase, also }) => [phrase, ...also].map(phraseWords)));

/** Of the entries that `among` accepts, the one that shares the most words with `text`. */
export function likestPhrase(text: string, among: (entry: Equipment) => boolean): string | undefined {
  const words = phraseWords(text);
  const overlap = (other: readonly string[]): number => other.filter((word) => words.includes(word)).length;
  const scored = VOCABULARY.flatMap((entry, position) =>
    among(entry) ? [{ phrase: entry.phrase, score: Math.max(...(wordsOfEntries()[position] ?? []).map(overlap)) }] : [],
  );
  return scored.sort((a, b) => b.score - a.score)[0]?.phrase;
}

/** The phrase that `text` is a misspelling of. It reads the whole vocabulary, and so is too slow for each row of a list. */
export function misspelledPhrase(text: string): string | undefined {
  const written = text.toLowerCase();
  const allowed = Math.min(MISSPELLING, written.length / 4);
  return VOCABULARY.flatMap(({ phrase, also }) => [phrase, ...also]).find((name) => distance(written, name) <= allowed);
}

/** Whether `type` is one of the machines that `kind` stands for. */
export function isTypeOf(type: Equipment, kind: Equipment): boolean {
  const [[family = "", labels = []] = []] = rowLists(kind.rows);
  const isWithin = type.rows[family]?.every((label) => labels.includes(label)) ?? false;
  return isWithin && kind.isKind === true && !type.isKind;
}
