import { least } from "../../base/lists";
import { PhraseTable } from "./phrase-table";
import { wordsInOrder } from "./phrase-words";
import type { Equipment } from "./vocabulary";

/** The user's own words for a machine, and the phrase or service factor that they mean. */
export interface Term {
  readonly text: string;
  readonly means: Equipment | number;
}

export class Terms {
  private readonly table = new PhraseTable<Term>();

  constructor(readonly terms: readonly Term[]) {
    for (const term of terms) this.table.add(wordsInOrder(term.text), term);
  }

  /** The longest term whose words stand together in `text`. Of two as long, the later one is nearer the head noun. */
  find(text: string): Term | undefined {
    const words = wordsInOrder(text);
    const matches = words.flatMap((_word, index) => this.table.endingAt(words, words.length - index) ?? []);
    return least(matches, ({ start, end }) => start - end)?.value;
  }
}
