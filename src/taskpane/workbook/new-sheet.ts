import type { Sheet } from "../../documents/model";
import { freeSheetName, sheetPrefix } from "../../documents/references";
import { areaAt } from "./address";
import { formulaOf } from "./cells";
import { MESSAGES, WorkbookError } from "./errors";
import { inOneUndoStep } from "./undo-step";
import type { Content, Workbook } from "./workbook";
import { insert } from "./writing";

export type NewSheet = Sheet<Content>;

/** Without saved results, and with references to the names that the other sheets were given. */
function entered({ name, contents }: NewSheet, names: ReadonlyMap<string, string>): Content[][] {
  const renamed = [...names].filter(([wanted]) => wanted !== name);
  const refer = (formula: string): string =>
    renamed.reduce((text, [wanted, given]) => text.split(sheetPrefix(wanted)).join(sheetPrefix(given)), formula);
  return contents.map((row) =>
    row.map((content) => {
      const formula = formulaOf(content);
      return formula === undefined ? content : { formula: refer(formula) };
    }),
  );
}

/** Adds a document's sheets under free names, and fills them. Returns the names. */
export async function addSheetsUnseen(workbook: Workbook, sheets: readonly NewSheet[]): Promise<string[]> {
  const outline = await workbook.outline();
  if (outline.isStructureProtected) throw new WorkbookError(MESSAGES.structure);
  const taken = outline.sheets.map((other) => other.name);
  const added = new Map<string, string>();
  await inOneUndoStep(workbook, async () => {
    try {
      for (const each of sheets) {
        const sheet = freeSheetName(each.name, [...taken, ...added.values()]);
        await workbook.addSheet(sheet, false);
        added.set(each.name, sheet);
        await insert(workbook, { sheet, row: 0, column: 0 }, { contents: entered(each, added) });
        await workbook.format((each.formats ?? []).map(({ style, ...area }) => ({ area: { ...area, sheet }, style })));
        if (each.setup) await workbook.setUpSheet(sheet, each.setup);
      }
    } catch (error) {
      // Half a document could be taken for a whole one. The first failure is the one to report.
      for (const sheet of added.values()) await workbook.deleteSheet(sheet).catch(() => undefined);
      throw error;
    }
  });
  return [...added.values()];
}

/** Then shows the first. */
export async function addSheets(workbook: Workbook, sheets: readonly NewSheet[]): Promise<string[]> {
  const names = await addSheetsUnseen(workbook, sheets);
  await workbook.select(areaAt({ sheet: names[0] ?? "", row: 0, column: 0 }));
  return names;
}

export async function addFilledSheet(workbook: Workbook, sheet: NewSheet): Promise<string> {
  return (await addSheets(workbook, [sheet]))[0] as string;
}
