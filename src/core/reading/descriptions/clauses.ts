import { type Noun, nouns } from "./lexicon";
import { mend } from "./mending";
import type { Span } from "./phrase-table";
import { wordsAndMarks } from "./phrase-words";

/** How a clause is tied to the one before it. next: by a dash or comma. aside: in brackets. */
export type Link = "next" | "aside" | "with" | "toward" | "for";

export interface Clause {
  readonly link: Link;
  readonly start: number;
  end: number;
  readonly nouns: Span<Noun>[];
}

/** A description as words, with the nouns among them and the clauses that they fall into. */
export interface Sentence {
  readonly words: readonly string[];
  readonly nouns: readonly Span<Noun>[];
  readonly clauses: readonly Clause[];
  /** Whether it speaks of a motor or a gearbox, and so of something that turns. */
  readonly hasDrive: boolean;
}

const LINKS = new Map<string, Link>([
  [",", "next"],
  ["(", "aside"],
  ...["with", "without", "including", "incl"].map((word) => [word, "with"] as const),
  ...["to", "from", "into"].map((word) => [word, "toward"] as const),
  ..."for of at in on near under below above over beside behind after before serving"
    .split(" ")
    .map((word) => [word, "for"] as const),
]);

const BRACKETS = /[([{]([^()[\]{}]*)[)\]}]?/g;
const BREAKS = /[;:|\n\r\t–—>]|\s[-/]|[-/]\s/g;
const AND = /[&+]|([a-z]{4})\/(?=[a-z]{4})/gi;
const CAMEL_CASE = /([a-z]{2})([A-Z][a-z]{2})/g;

/** Brackets move to the end, so that "Sludge (RAS) pump" stays one clause. */
function punctuated(text: string): string {
  let asides = "";
  const main = text.replace(BRACKETS, (_all, aside: string) => {
    asides += ` ( ${aside}`;
    return " ";
  });
  return `${main}${asides}`.replace(BREAKS, " , ").replace(AND, "$1 and ").replace(CAMEL_CASE, "$1 $2");
}

export function parse(text: string): Sentence {
  const words = wordsAndMarks(punctuated(text)).flatMap(mend);
  const found = nouns().findAll(words);
  const named = found.filter(({ value: { role } }) => role !== "transmission" && role !== "modifier");
  let clause: Clause = { link: "next", start: 0, end: words.length, nouns: [] };
  const clauses = [clause];
  for (let index = 0; index < words.length; index++) {
    const noun = named.find(({ start }) => start === index);
    const link = LINKS.get(words[index] ?? "");
    if (noun) {
      clause.nouns.push(noun);
      index = noun.end - 1;
    } else if (link) {
      clause.end = index;
      // Whatever follows "for" within the same breath is part of the purpose.
      const isWithinPurpose = clause.link === "for" && link === "toward";
      clauses.push((clause = { link: isWithinPurpose ? "for" : link, start: index + 1, end: words.length, nouns: [] }));
    }
  }
  return { words, nouns: found, clauses, hasDrive: found.some(({ value }) => value.role === "transmission") };
}
