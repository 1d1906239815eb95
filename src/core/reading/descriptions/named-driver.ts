import type { Sentence } from "./clauses";
import type { Head } from "./head-noun";
import { drivers, engineWords } from "./lexicon";
import type { Span } from "./phrase-table";

export interface NamedDriver {
  /** As the option `driver` would be written. Absent for one that no table lists, such as a hydraulic motor. */
  readonly driver?: string;
  /** Where its words stand. Absent where the driver is unclear. */
  readonly span?: Span;
}

const MAX_CYLINDERS = 24;

/** The cylinders in "6-cylinder diesel", where `start` is the position of "diesel". */
function cylindersBefore(words: readonly string[], start: number): string {
  const count = words[start - 1] === "cylinder" ? Number(words[start - 2]) : 0;
  return count > 0 && count <= MAX_CYLINDERS ? `${count}-cylinder ` : "";
}

/** The driver that the words give to the head noun. In "Genset cooling fan" the engine is another machine's. */
export function namedDriver({ words, nouns, clauses }: Sentence, head: Head | undefined): NamedDriver | undefined {
  // Marks and numbers are passed over, so that "Fire pump 2 (diesel)" reads as "fire pump diesel".
  const positions = words.flatMap((word, index) => (/^[\d,(]/.test(word) ? [] : index));
  for (const match of drivers().findAll(positions.map((index) => words[index] ?? ""))) {
    const [start = 0, last = 0] = [positions[match.start], positions[match.end - 1]];
    const [from, to] = [Math.min(start, head?.noun.end ?? start), Math.max(last, head?.noun.start ?? last)];
    const isAnothers = nouns.some(
      (noun) =>
        noun !== head?.noun &&
        noun.value.role === "machine" &&
        !noun.value.isShort &&
        noun.end > from &&
        noun.start <= to,
    );
    if (isAnothers) continue;
    if (match.value === "") return {};
    const cylinders = match.value === "engine" ? cylindersBefore(words, start) : "";
    return { driver: cylinders + match.value, span: { start, end: last + 1, value: match.value } };
  }
  // "Transfer pump (diesel)" may as well name what is pumped, and "Water pump engine 2" what is served.
  const isEngine = (part: readonly string[]): boolean =>
    part.some((word) => word !== "gas" && engineWords().has(word)) &&
    part.every((word) => engineWords().has(word) || /^\d/.test(word));
  const parts = clauses
    .filter(({ link }) => link === "next" || link === "aside")
    .map((clause) => words.slice(clause === head?.clause ? head.noun.end : clause.start, clause.end));
  return parts.some(isEngine) ? { driver: "engine" } : undefined;
}

/** The sentence without the fuel of its engine, which is not what a "diesel fire pump" pumps. */
export function withoutFuel(sentence: Sentence, named: NamedDriver | undefined): Sentence {
  if (!named?.span) return sentence;
  const { start, end } = named.span;
  const isFuel = (word: string, index: number): boolean => index >= start && index < end && engineWords().has(word);
  return { ...sentence, words: sentence.words.map((word, index) => (isFuel(word, index) ? "engine" : word)) };
}
