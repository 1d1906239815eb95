import { offset } from "../address";
import type { Area, Marks } from "../workbook";
import { supports } from "./about";
import { areaOf, BOUNDS, rangesOf, run } from "./run";

/** Most ranges have no marks, so Excel is asked cell by cell only where the range as a whole has some. */
export function marks(area: Area): Promise<Marks> {
  return run(async (context) => {
    const range = rangesOf(context)(area).load("rowHidden");
    const font = range.format.font.load("strikethrough");
    const merged = supports("merges") ? range.getMergedAreasOrNullObject().load("areaCount") : undefined;
    await context.sync();
    // Each is null where the cells differ.
    const rows = range.rowHidden === false ? undefined : range.getRowProperties({ rowHidden: true });
    const cells =
      font.strikethrough === false ? undefined : range.getCellProperties({ format: { font: { strikethrough: true } } });
    const merges =
      merged?.isNullObject === false ? merged.areas.load(BOUNDS.map((name) => `items/${name}`)) : undefined;
    await context.sync();
    return {
      hiddenRows: (rows?.value ?? []).flatMap(({ rowHidden }, row) => (rowHidden ? area.row + row : [])),
      struckCells: (cells?.value ?? []).flatMap((line, row) =>
        line.flatMap(({ format }, column) => (format?.font?.strikethrough ? offset(area, row, column) : [])),
      ),
      merges: (merges?.items ?? []).map((item) => areaOf(area.sheet, item)),
    };
  });
}
