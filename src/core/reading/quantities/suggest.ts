import { distance } from "fastest-levenshtein";
import { nameKey } from "./cells";

/** The choices that are spelled most like `text`, nearest first. One that contains it, or is part of it, is near. */
export function nearest(text: string, choices: readonly string[], count = 1): string[] {
  const key = nameKey(text);
  const remoteness = (choice: string): number => {
    const other = nameKey(choice);
    const edits = distance(key, other) / Math.max(key.length, other.length);
    return other.includes(key) || key.includes(other) ? edits / 2 : edits;
  };
  return choices
    .map((choice) => ({ choice, score: remoteness(choice) }))
    .sort((a, b) => a.score - b.score)
    .slice(0, count)
    .map(({ choice }) => choice);
}

/** `"a", "b" or "c"`, with as many choices as fit in `room` characters. */
export function listChoices(choices: readonly string[], room = 140): string {
  const quoted: string[] = [];
  for (const choice of choices) {
    room -= choice.length + 4;
    if (room < 0 && quoted.length > 0) break;
    quoted.push(`"${choice}"`);
  }
  const last = quoted.pop() ?? "";
  return quoted.length > 0 ? `${quoted.join(", ")} or ${last}` : last;
}
