import { formatAddress } from "../workbook/address";
import type { Place, Workbook } from "../workbook/workbook";
import { insert, type Insertion } from "../workbook/writing";
import type { Task } from "./tasks";

/** Writes at the selected cell, and asks first if any cell in the way has content. Returns what to tell the user. */
export async function insertAtSelection(
  workbook: Workbook,
  task: Task,
  insertionAt: (place: Place) => Omit<Insertion, "overwrite">,
): Promise<string | undefined> {
  const { sheet, row, column } = await workbook.selection();
  const place = { sheet, row, column };
  const insertion = insertionAt(place);
  const { written, area } = await insert(workbook, place, insertion);
  const address = formatAddress(area);
  if (!written) {
    const undo = (await workbook.about()).canUndo ? "Ctrl+Z brings it back" : "this Excel cannot undo that";
    const text = `${address} is not empty. What is there will be replaced, and ${undo}.`;
    if (!(await task.confirm({ title: "Replace the contents?", text, action: "Replace" }))) return undefined;
    await insert(workbook, place, { ...insertion, overwrite: true });
  }
  return `Inserted in ${address}.`;
}
