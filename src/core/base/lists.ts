/** The first of the items that measure least. */
export function least<Item>(items: readonly Item[], measure: (item: Item) => number): Item | undefined {
  let best: Item | undefined;
  let bestMeasure = Infinity;
  for (const item of items) {
    const value = measure(item);
    if (best === undefined || value < bestMeasure) [best, bestMeasure] = [item, value];
  }
  return best;
}

/** Keeps catalog order, but puts the sizes that the catalog can vouch for first. */
export function preferring<Subject>(sizes: readonly Subject[], isPreferred: (size: Subject) => boolean): Subject[] {
  return [...sizes.filter(isPreferred), ...sizes.filter((size) => !isPreferred(size))];
}
