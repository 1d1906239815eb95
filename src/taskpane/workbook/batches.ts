/** Splits items, in order, into batches whose weights stay within the limit. An item over the limit goes alone. */
export function batches<Item>(
  items: readonly Item[],
  limit: number,
  weigh: (item: Item) => number = () => 1,
): Item[][] {
  const result: Item[][] = [];
  let room = 0;
  for (const item of items) {
    const weight = weigh(item);
    if (result.length === 0 || weight > room) {
      result.push([]);
      room = limit;
    }
    result.at(-1)?.push(item);
    room -= weight;
  }
  return result;
}
