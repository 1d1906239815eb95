import { least } from "../../base/lists";
import { PhraseTable } from "./phrase-table";
import { wordsInOrder } from "./phrase-words";
import type { Equipment } from "./vocabulary";

/** The user's own words for a machine, and the phrase or service factor that they mean. */
export interface Term {
  readonly text: string;
  readonly means: Equipment | number;
}

/** A term in square brackets is a whole description: [Pump] leaves "Piston pump" alone. */
const isWhole = (text: string): boolean => /^\[.*\]$/s.test(text);

/** The same for two ways to write one term. Empty where it has no words. */
export function termKey(text: string): string {
  const words = wordsInOrder(text).join(" ");
  return words && isWhole(text) ? `[${words}]` : words;
}

export class Terms {
  private readonly wholes = new Map<string, Term>();
  private readonly table = new PhraseTable<Term>();

  constructor(readonly terms: readonly Term[]) {
    for (const term of terms) {
      if (isWhole(term.text)) this.wholes.set(termKey(term.text), term);
      else this.table.add(wordsInOrder(term.text), term);
    }
  }

  /** The longest term whose words stand together in `text`. Of two as long, the later one is nearer the head noun. */
  find(text: string): Term | undefined {
    const words = wordsInOrder(text);
    const matches = words.flatMap((_word, index) => this.table.endingAt(words, words.length - index) ?? []);
    return this.wholes.get(`[${words.join(" ")}]`) ?? least(matches, ({ start, end }) => start - end)?.value;
  }
}
