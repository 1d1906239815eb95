import { areaAt, sameSheet } from "./address";
import { MESSAGES, WorkbookError } from "./errors";
import { inOneUndoStep } from "./undo-step";
import type { Area, Block, Style, Workbook } from "./workbook";
import { insert } from "./writing";

const MAX_SHEET_NAME = 31;

/** The nearest name to `wanted` that Excel allows and no sheet has. */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  const allowed = wanted.replace(/[\\/?*[\]:\s]+/g, " ");
  for (let number = 1; ; number++) {
    const suffix = number === 1 ? "" : ` (${number})`;
    const stem = allowed.slice(0, MAX_SHEET_NAME - suffix.length).replace(/^[' ]+|[' ]+$|[\ud800-\udbff]$/g, "");
    const name = (stem || "Sheet") + suffix;
    // Excel keeps History for itself.
    if (![...taken, "History"].some((other) => sameSheet(other, name))) return name;
  }
}

export interface NewSheet {
  readonly name: string;
  /** From A1 on; rows may differ in length. */
  readonly contents: Block["contents"];
  readonly formats?: readonly (Omit<Area, "sheet"> & { readonly style: Style })[];
}

/** Adds a sheet under a free name, fills it and shows it. Returns the name. */
export async function addFilledSheet(workbook: Workbook, { name, contents, formats = [] }: NewSheet): Promise<string> {
  const outline = await workbook.outline();
  if (outline.isStructureProtected) throw new WorkbookError(MESSAGES.structure);
  const taken = outline.sheets.map((other) => other.name);
  const sheet = freeSheetName(name, taken);
  const corner = { sheet, row: 0, column: 0 };
  await inOneUndoStep(workbook, async () => {
    await workbook.addSheet(sheet, false);
    try {
      await insert(workbook, corner, { contents });
      await workbook.format(formats.map(({ style, ...area }) => ({ area: { ...area, sheet }, style })));
    } catch (error) {
      // Half a calculation sheet could be taken for a whole one. The first failure is the one to report.
      await workbook.deleteSheet(sheet).catch(() => undefined);
      throw error;
    }
  });
  await workbook.select(areaAt(corner));
  return sheet;
}
