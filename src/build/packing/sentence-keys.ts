const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** From one sentence to the next only the last letter changes, which costs gzip a third of what a number does. */
export const keyOf = (index: number): string =>
  (index < LETTERS.length ? "" : keyOf(Math.floor(index / LETTERS.length))) + LETTERS.charAt(index % LETTERS.length);

export const byKey = (sentences: readonly string[]): Record<string, string> =>
  Object.fromEntries(sentences.map((sentence, index) => [keyOf(index), sentence]));
