import { rearranged } from "./layout";
import { MOST_SYMBOLS, Questions } from "./questions";
import { Writer } from "./range-coder";
import { codeSymbols, FIRST_CHARACTERS } from "./symbols";
import type { Packed } from "./unpack";

/** The commonest characters come first, since those take the fewest questions. */
function alphabetOf(text: string): string {
  const counts = new Map<string, number>();
  for (const character of text.split("")) counts.set(character, (counts.get(character) ?? 0) + 1);
  const byCount = [...counts].sort(([, a], [, b]) => b - a).map(([character]) => character);
  const alphabet = [...new Set([...FIRST_CHARACTERS, ...byCount])].join("");
  if (alphabet.length > MOST_SYMBOLS) {
    throw new Error(
      `The catalog has ${alphabet.length} different characters, and at most ${MOST_SYMBOLS} can be packed.`,
    );
  }
  return alphabet;
}

/** Packs lists of JSON values. Each part gains from what those before it have taught. */
export function pack(parts: readonly (readonly unknown[])[]): Packed {
  const texts = parts.map((values) => JSON.stringify(values.map(rearranged)));
  const alphabet = alphabetOf(texts.join(""));
  const writer = new Writer();
  const questions = new Questions(writer);
  for (const text of texts) {
    const symbols = Uint8Array.from(text.split(""), (character) => alphabet.indexOf(character));
    codeSymbols(symbols, alphabet, questions);
  }
  return { alphabet, lengths: texts.map(({ length }) => length), digits: writer.toString() };
}
