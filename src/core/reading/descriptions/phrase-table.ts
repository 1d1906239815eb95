/** The words from `start` up to, but not including, `end`. */
export interface Span<Value = unknown> {
  readonly start: number;
  readonly end: number;
  readonly value: Value;
}

interface Branch<Value> {
  value?: Value;
  earlier?: Map<string, Branch<Value>>;
}

/** Phrases to look for in a run of words. They are matched from the last word back, since English puts the noun last. */
export class PhraseTable<Value> {
  private readonly root: Branch<Value> = {};

  /** A phrase that is added again takes the later value. */
  add(words: readonly string[], value: Value): void {
    let branch = this.root;
    for (const word of [...words].reverse()) {
      const earlier = (branch.earlier ??= new Map<string, Branch<Value>>());
      earlier.set(word, (branch = earlier.get(word) ?? {}));
    }
    branch.value = value;
  }

  /** The longest phrase that ends just before `end`. */
  endingAt(words: readonly string[], end: number): Span<Value> | undefined {
    let longest: Span<Value> | undefined;
    let branch: Branch<Value> | undefined = this.root;
    for (let start = end - 1; start >= 0 && branch; start--) {
      branch = branch.earlier?.get(words[start] ?? "");
      if (branch?.value !== undefined) longest = { start, end, value: branch.value };
    }
    return longest;
  }

  /** The phrases in `words`, in their order and without overlaps. */
  findAll(words: readonly string[]): Span<Value>[] {
    const found: Span<Value>[] = [];
    for (let end = words.length; end > 0;) {
      const span = this.endingAt(words, end);
      if (span) found.unshift(span);
      end = span ? span.start : end - 1;
    }
    return found;
  }
}

export const covers = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;
