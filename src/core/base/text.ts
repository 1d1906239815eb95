export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Joins the notes that apply. */
export const sentences = (...notes: (string | false | undefined)[]): string => notes.filter(Boolean).join(" ");

/** "a, b or c". */
export function eitherOf(words: readonly string[]): string {
  return [words.slice(0, -1).join(", "), words.at(-1)].filter(Boolean).join(" or ");
}

/** A sheet's column, counted from 0: A, B, … AA. */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}
