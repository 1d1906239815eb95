import { Layout } from "../../../documents/layout";
import type { Sheet } from "../../../documents/model";
import { STYLES } from "../../../documents/styles";
import { areaAt, formatAddress, offset } from "../../workbook/address";
import { sameValue } from "../../workbook/cells";
import { writeEdits } from "../../workbook/edits";
import { WorkbookError } from "../../workbook/errors";
import { readRange } from "../../workbook/reading";
import type { Area, Cell, Edit, Outline, SheetOutline, Workbook } from "../../workbook/workbook";
import {
  type Change,
  changedRows,
  CHOICE_KINDS,
  type ChoiceKind,
  type Choices,
  choicesFrom,
  MOST_ROWS,
  type Pair,
} from "../choices";

interface Block {
  readonly headings: readonly [string, string];
  /** Where its headings are at first. They are looked for, since the user may insert rows and columns. */
  readonly at: readonly [row: number, column: number];
}

const BLOCKS: Readonly<Record<ChoiceKind, Block>> = {
  units: { headings: ["Setting", "Value"], at: [3, 0] },
  options: { headings: ["Option", "Value"], at: [6, 0] },
  columns: { headings: ["Heading", "Meaning"], at: [3, 3] },
  terms: { headings: ["Your words", "Meaning"], at: [3, 6] },
  addedPrices: { headings: ["Part", "Price"], at: [3, 9] },
  omit: { headings: ["Tag or row left out", "Reason"], at: [3, 12] },
};
const WIDTHS = [80, 90, 12, 130, 110, 12, 200, 150, 12, 240, 60, 12, 300, 130];

export function choicesSheet(listName: string): Sheet {
  const layout = new Layout(WIDTHS)
    .add([[`Quote choices for ${listName}`]], STYLES.title)
    .add([["The Quote tab and its live formulas read the yellow cells. Change them here or there."]], STYLES.note);
  const top: string[][] = Array.from({ length: 5 }, () => WIDTHS.map(() => ""));
  for (const kind of CHOICE_KINDS) {
    const [{ headings, at }, rows] = [BLOCKS[kind], MOST_ROWS[kind]];
    const [row, column] = at;
    top[row - layout.row]?.splice(column, 2, ...headings);
    layout.style(STYLES.header, row, column, 1, 2).style({ ...STYLES.input, align: "Left" }, row + 1, column, rows, 2);
  }
  top[BLOCKS.units.at[0] + 1 - layout.row]?.splice(0, 2, "units", "SI");
  return layout.add(top).sheet("Quote choices");
}

/** One range of the sheet. The area includes the headings; the cells do not. */
export interface ChoiceRange {
  readonly area: Area;
  readonly cells: readonly (readonly Cell[])[];
}

export type ChoiceRanges = Readonly<Record<ChoiceKind, ChoiceRange>>;

const pairsIn = ({ cells }: ChoiceRange): Pair[] =>
  cells.map(([name, value]) => [name?.value ?? "", value?.value ?? ""]);

/** The choices that the ranges hold, or will hold after `changes`. */
export const choicesIn = (ranges: ChoiceRanges, changes: readonly Change[] = []): Choices =>
  choicesFrom((kind) => changedRows(pairsIn(ranges[kind]), kind, changes));

export async function readChoiceRanges(workbook: Workbook, { name, used }: SheetOutline): Promise<ChoiceRanges> {
  const grid = used ? await readRange(workbook, used) : [];
  const find = (kind: ChoiceKind): ChoiceRange => {
    const [[first, second], rows] = [BLOCKS[kind].headings, MOST_ROWS[kind]];
    for (const [row, line] of grid.entries()) {
      const column = line.findIndex((cell, at) => cell.value === first && line[at + 1]?.value === second);
      if (!used || column < 0) continue;
      const cells = grid.slice(row + 1, row + 1 + rows).map((each) => each.slice(column, column + 2));
      return { area: areaAt(offset(used, row, column), rows + 1, 2), cells };
    }
    throw new WorkbookError(
      `The sheet "${name}" has lost the headings "${first}" and "${second}". Put them back side by side, or delete the sheet to start over.`,
    );
  };
  return Object.fromEntries(CHOICE_KINDS.map((kind) => [kind, find(kind)])) as unknown as ChoiceRanges;
}

function editsIn(range: ChoiceRange, kind: ChoiceKind, changes: readonly Change[]): Edit[] {
  const { area, cells } = range;
  const rows = changedRows(pairsIn(range), kind, changes);
  return rows.flatMap((pair, row) =>
    pair.flatMap((content, column) => {
      const [cell, place] = [cells[row]?.[column], offset(area, row + 1, column)];
      if (sameValue(cell?.value ?? "", content)) return [];
      if (cell?.formula) throw new WorkbookError(`${formatAddress(place)} holds a formula. Change it in the sheet.`);
      return { place, content };
    }),
  );
}

/** Writes only to empty cells, and to those of the very choice that is changed. */
export async function writeChoices(
  workbook: Workbook,
  outline: Outline,
  ranges: ChoiceRanges,
  changes: readonly Change[],
): Promise<void> {
  const edits = CHOICE_KINDS.flatMap((kind) => editsIn(ranges[kind], kind, changes));
  await writeEdits(workbook, outline, edits);
}
