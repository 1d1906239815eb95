import { clip, messageOf } from "../../core/base/errors";
import { areaAt, formatAddress, offset, placeKey, placesIn } from "./address";
import { bare, contentOf, formulaOf, sameContent } from "./cells";
import { LossError, MESSAGES, WorkbookError } from "./errors";
import { sameFormula } from "./formula-comparison";
import { readAreas, stackAreas } from "./reading";
import { tableColumns } from "./table-columns";
import type { Block, Cell, Edit, Outline, Workbook } from "./workbook";

const MOST_CELLS_NAMED = 10;

function toBlocks(edits: readonly Edit[]): Block[] {
  const contents = new Map(edits.map(({ place, content }) => [placeKey(place), content]));
  return stackAreas(edits.map(({ place }) => areaAt(place))).map((area) => ({
    ...offset(area, 0, 0),
    contents: placesIn(area).map((place) => [contents.get(placeKey(place)) ?? ""]),
  }));
}

function holds(cell: Cell, { place, content }: Edit): boolean {
  const formula = formulaOf(content);
  if (formula !== undefined) return sameFormula(cell.formula, formula, place.sheet);
  return sameContent(cell, { value: content as Cell["value"] });
}

async function notHeld(workbook: Workbook, wanted: readonly Edit[]): Promise<Edit[]> {
  const areas = wanted.map(({ place }) => areaAt(place));
  const cells = await readAreas(workbook, areas);
  return wanted.filter((edit) => !holds(cells.at(edit.place), edit));
}

/** Writes only the cells that differ from what is wanted, and returns those that still do. */
async function mend(workbook: Workbook, wanted: readonly Edit[]): Promise<Edit[]> {
  let wrong = await notHeld(workbook, wanted);
  // Formulas go first, since each may fill the column again.
  for (const isFormula of [true, false]) {
    const edits = wrong.filter(({ content }) => (formulaOf(content) !== undefined) === isFormula);
    if (edits.length === 0) continue;
    await workbook.write(toBlocks(edits));
    wrong = await notHeld(workbook, wanted);
  }
  return wrong;
}

function lossOf(lost: readonly Edit[], cause: unknown): LossError {
  const named = lost
    .slice(0, MOST_CELLS_NAMED)
    .map(({ place, content }) => `${formatAddress(place)} held ${clip(String(bare(content)), 255) || "nothing"}`);
  const rest = lost.length > named.length ? `; and ${lost.length - named.length} more` : "";
  return new LossError(
    `${messageOf(cause)} Cells of the table column may have changed, and could not be put back. Check them, and if need be press Ctrl+Z or enter them again: ${named.join("; ")}${rest}.`,
    { cause },
  );
}

/**
 * Writes each stage after the one before, and no other cell unless Excel has copied a formula over it. Where a table
 * column cannot be made to hold what is wanted, it is put back as it was. Ask `riskyEdits` first.
 */
export async function writeEdits(workbook: Workbook, outline: Outline, ...stages: (readonly Edit[])[]): Promise<void> {
  const edits = stages.flat();
  if (edits.length === 0) return;
  const columns = tableColumns(outline, edits).map(({ area }) => area);
  const cells = await readAreas(workbook, columns);
  const before = columns.flatMap(placesIn).map((place) => ({ place, content: contentOf(cells.at(place)) }));
  const edited = new Map(edits.map((edit) => [placeKey(edit.place), edit]));
  const wanted = before.map((edit) => edited.get(placeKey(edit.place)) ?? edit);
  try {
    await workbook.write(stages.flatMap(toBlocks));
    if ((await mend(workbook, wanted)).length > 0) throw new WorkbookError(MESSAGES.filled);
  } catch (error) {
    const unchecked = before.filter(({ place, content }) => content !== "" && !edited.has(placeKey(place)));
    const lost = await mend(workbook, before).catch(() => unchecked);
    if (lost.length > 0) throw lossOf(lost, error);
    throw messageOf(error) === MESSAGES.filled ? new WorkbookError(`${MESSAGES.filled} ${MESSAGES.putBack}`) : error;
  }
}
