export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Joins the notes that apply. */
export const sentences = (...notes: (string | false | undefined)[]): string => notes.filter(Boolean).join(" ");
