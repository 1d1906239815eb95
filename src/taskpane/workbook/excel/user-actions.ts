import type { UserAction } from "../workbook";
import { rangesOf, run } from "./run";

export function imitate(action: UserAction): Promise<void> {
  return run(async (context) => {
    const range = rangesOf(context)(action.area);
    const table = (): Excel.Table => range.getTables().getFirst();
    if (action.kind === "makeTable") context.workbook.worksheets.getItem(action.area.sheet).tables.add(range, true);
    if (action.kind === "insertRows") range.getEntireRow().insert("Down");
    if (action.kind === "clearFilter") table().clearFilters();
    if (action.kind === "filter")
      table()
        .columns.getItemAt(0)
        .filter.applyValuesFilter([...action.values]);
    await context.sync();
  });
}
