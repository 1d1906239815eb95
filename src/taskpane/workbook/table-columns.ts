/*
 * Excel may copy a formula that is entered in a table over its whole column, and no API tells whether it will or keeps
 * it from doing so (OfficeDev/office-js#2093). So a formula goes only into a column that could be put back.
 */
import { groupBy } from "../../core/base/lists";
import { areaAt, contains, formatAddress, offset, placeKey, placesIn, sheetOf } from "./address";
import { contentOf, DATA_TYPE, errorOf, formulaOf } from "./cells";
import type { FormulaCell } from "./find-formulas";
import { isFilledFrom } from "./formula-comparison";
import { readAreas, type Snapshot } from "./reading";
import type { Area, Edit, Outline, Place, Table, Workbook } from "./workbook";

/** The cells that a formula could be copied over, and the edits that enter one. */
export interface TableColumn {
  readonly area: Area;
  readonly edits: readonly Edit[];
}

export function tableAt(outline: Outline, place: Place): Table | undefined {
  return sheetOf(outline, place)?.tables.find(({ area }) => contains(area, place));
}

/** A table without a total row grows to take in what is entered right under it. */
function isInReach({ area, body }: Table, place: Place): boolean {
  const canGrow = area.row + area.rows === body.row + body.rows;
  return contains(body, place) || (canGrow && contains(body, offset(place, -1, 0)));
}

/** The table columns in which the edits enter a formula. */
export function tableColumns(outline: Outline, edits: readonly Edit[]): TableColumn[] {
  const reached = edits.flatMap((edit) => {
    const { place, content } = edit;
    if (formulaOf(content) === undefined) return [];
    const body = sheetOf(outline, place)?.tables.find((table) => isInReach(table, place))?.body;
    if (!body) return [];
    return { edit, area: areaAt({ ...place, row: body.row }, Math.max(body.rows, place.row - body.row + 1)) };
  });
  return [...groupBy(reached, ({ area }) => placeKey(area)).values()].map((group) => ({
    area: group.map(({ area }) => area).reduce((first, second) => (second.rows > first.rows ? second : first)),
    edits: group.map(({ edit }) => edit),
  }));
}

/** Whether entering any one of the formulas would give the others, were it copied down the column. */
function isOneFill([first, ...rest]: readonly FormulaCell[]): boolean {
  return !first || rest.every((other) => isFilledFrom(first, other));
}

/** What the column holds that could not be put back. */
function irreplaceable({ area, edits }: TableColumn, cells: Snapshot): string | undefined {
  const edited = new Set(edits.map(({ place }) => placeKey(place)));
  const others = placesIn(area).filter((place) => !edited.has(placeKey(place)));
  const picture = placesIn(area).find((place) => {
    const content = contentOf(cells.at(place));
    // Before ExcelApi 1.16 a picture cannot be told from #VALUE!.
    return errorOf(content) === DATA_TYPE || (errorOf(content) === "#VALUE!" && !edited.has(placeKey(place)));
  });
  if (picture) return `a picture, a data type or #VALUE! in ${formatAddress(picture)}`;

  const formulasAt = (places: readonly Place[]): FormulaCell[] =>
    places.map((place) => ({ place, formula: cells.at(place).formula ?? "" })).filter(({ formula }) => formula);
  const entered = edits.map(({ place, content }) => ({ place, formula: formulaOf(content) ?? "" }));
  const isSafe = isOneFill(formulasAt(placesIn(area))) || isOneFill([...formulasAt(others), ...entered]);
  return isSafe ? undefined : "different formulas";
}

/** The edits that must not be made, by the key of their place, each with the reason as a sentence. */
export async function riskyEdits(
  workbook: Workbook,
  outline: Outline,
  edits: readonly Edit[],
): Promise<Map<string, string>> {
  const columns = tableColumns(outline, edits);
  const areas = columns.map(({ area }) => area);
  const cells = await readAreas(workbook, areas);
  const risks = columns.flatMap((column) => {
    const held = irreplaceable(column, cells);
    const reason = `The table column ${formatAddress(column.area)} holds ${held}, which Excel could replace with this formula.`;
    return held ? column.edits.map(({ place }) => [placeKey(place), reason] as const) : [];
  });
  return new Map(risks);
}
