import { areaAt, formatAddress, MAX_COLUMNS, MAX_ROWS, placesIn } from "./address";
import { stampForInsertion } from "./catalog-stamp";
import { formulaOf } from "./cells";
import { writeEdits } from "./edits";
import { WorkbookError } from "./errors";
import { callsOurs } from "./formula-calls";
import { isEmpty } from "./reading";
import { riskyEdits, tableAt } from "./table-columns";
import { inOneUndoStep } from "./undo-step";
import type { Area, Block, Place, Workbook } from "./workbook";

export interface Insertion {
  readonly contents: Block["contents"];
  /** The size that the result will take, where a formula spills past its own cell. */
  readonly spill?: { readonly rows: number; readonly columns: number };
  readonly overwrite?: boolean;
}

/** Without `overwrite`, a target that has content is left alone and `written` is false, so that the pane can ask. */
export async function insert(
  workbook: Workbook,
  place: Place,
  { contents, spill, overwrite }: Insertion,
): Promise<{ written: boolean; area: Area }> {
  const widest = contents.reduce((width, row) => Math.max(width, row.length), spill?.columns ?? 1);
  const area = areaAt(place, Math.max(contents.length, spill?.rows ?? 1), widest);
  if (area.row + area.rows > MAX_ROWS || area.column + area.columns > MAX_COLUMNS) {
    throw new WorkbookError(`There is no room from ${formatAddress(place)} on. Pick a cell further up or left.`);
  }
  const outline = await workbook.outline();
  const places = placesIn(area);
  if (spill && places.length > 1 && places.some((target) => tableAt(outline, target))) {
    throw new WorkbookError("A result of several cells cannot spill inside an Excel table. Pick a cell outside it.");
  }
  const edits = places.map((target) => ({
    place: target,
    content: contents[target.row - area.row]?.[target.column - area.column] ?? "",
  }));
  const blanks = overwrite ? edits.filter(({ content }) => content === "") : [];
  const filled = edits.filter(({ content }) => content !== "");
  const [risk] = (await riskyEdits(workbook, outline, filled)).values();
  if (risk) {
    throw new WorkbookError(`${risk} Nothing was changed. Insert it clear of the table, then cut and paste it.`);
  }
  if (!overwrite && !(await isEmpty(workbook, area))) return { written: false, area };
  await inOneUndoStep(workbook, async () => {
    if (filled.some(({ content }) => callsOurs(formulaOf(content) ?? ""))) await stampForInsertion(workbook);
    await writeEdits(workbook, outline, blanks, filled);
  });
  return { written: true, area };
}
