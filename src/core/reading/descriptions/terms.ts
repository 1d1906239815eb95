import { wordsInOrder } from "./phrase-words";
import type { Equipment } from "./vocabulary";

/** The user's own words for a machine, and the phrase or service factor that they mean. */
export interface Term {
  readonly text: string;
  readonly means: Equipment | number;
}

interface Pattern {
  readonly words: readonly string[];
  readonly term: Term;
}

export class Terms {
  private readonly byFirstWord = new Map<string, Pattern[]>();

  constructor(readonly terms: readonly Term[]) {
    for (const term of terms) {
      const words = wordsInOrder(term.text);
      const [first = ""] = words;
      const patterns = this.byFirstWord.get(first);
      if (patterns) patterns.push({ words, term });
      else this.byFirstWord.set(first, [{ words, term }]);
    }
  }

  /** The longest term whose words stand together in `text`. Of two as long, the later one is nearer the head noun. */
  find(text: string): Term | undefined {
    const words = wordsInOrder(text);
    let best: Pattern | undefined;
    words.forEach((first, start) => {
      for (const pattern of this.byFirstWord.get(first) ?? []) {
        const isLongest = pattern.words.length >= (best?.words.length ?? 0);
        if (isLongest && pattern.words.every((word, offset) => words[start + offset] === word)) best = pattern;
      }
    });
    return best?.term;
  }
}
