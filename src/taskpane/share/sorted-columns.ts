import { groupBy } from "../../core/base/lists";
import { cellCount, placeKey } from "../workbook/address";
import { sameValue } from "../workbook/cells";
import type { Snapshot } from "../workbook/reading";
import type { Located } from "./locate";

/**
 * The entries of each column in which frozen values have traded places. References do not follow a sort, so there even
 * a cell that shows its old value may belong to another row's formula.
 */
export function inSortedColumns(all: readonly Located[], cells: Snapshot): Set<Located> {
  const singles = all.filter(({ entry, area }) => entry.values && cellCount(area) === 1);
  const isSorted = (column: readonly Located[]): boolean => {
    const changes = column
      .map(({ place, values }) => ({ was: values.get(placeKey(place)) ?? "", now: cells.at(place) }))
      .filter(({ was, now }) => now.formula === undefined && !sameValue(was, now.value));
    const displaced = new Set(changes.map(({ was }) => JSON.stringify(was)));
    return changes.filter(({ now }) => displaced.has(JSON.stringify(now.value))).length > 1;
  };
  const columns = groupBy(singles, ({ place }) => `${place.column},${place.sheet}`).values();
  return new Set([...columns].filter(isSorted).flat());
}
