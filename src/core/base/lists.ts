import { remember, rememberFor } from "./remember";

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

const reordered = rememberFor((items: readonly unknown[]) =>
  remember((marks: string) => [..."10"].flatMap((mark) => items.filter((_, index) => marks[index] === mark))),
);

/** Keeps catalog order, but puts the sizes that the catalog can vouch for first. The same order is the same list. */
export function preferring<Subject>(sizes: readonly Subject[], isPreferred: (size: Subject) => boolean): Subject[] {
  return reordered(sizes)(sizes.reduce((marks, size) => marks + (isPreferred(size) ? "1" : "0"), "")) as Subject[];
}

/** The items by their keys, both in the order of first appearance. */
export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
