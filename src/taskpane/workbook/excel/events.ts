import { parseAddress } from "../address";
import type { Shift, WorkbookEvent } from "../workbook";
import { run } from "./run";

const SHIFTS: Readonly<Record<string, readonly [Shift["axis"], number]>> = {
  RowInserted: ["row", 1],
  RowDeleted: ["row", -1],
  ColumnInserted: ["column", 1],
  ColumnDeleted: ["column", -1],
};

function sheetName(id: string): Promise<string> {
  // The user may be typing in the new row already.
  return Excel.run({ delayForCellEdit: true }, async (context) => {
    const sheet = context.workbook.worksheets.getItem(id);
    sheet.load("name");
    await context.sync();
    return sheet.name;
  });
}

/** Deleting rows of a filtered list deletes several areas. The last comes first, so that it does not move the others. */
async function shiftsOf({ changeType, address, worksheetId }: Excel.WorksheetChangedEventArgs): Promise<Shift[]> {
  const [axis, sign] = SHIFTS[changeType] ?? [];
  if (!axis || !sign) return [];
  const sheet = await sheetName(worksheetId);
  return address
    .split(",")
    .flatMap((part) => parseAddress(part, sheet) ?? [])
    .sort((first, second) => second[axis] - first[axis])
    .map((area) => {
      const count = sign * (axis === "row" ? area.rows : area.columns);
      return { kind: "shift", sheet, sheetId: worksheetId, axis, index: area[axis], count };
    });
}

type Listener = (event: WorkbookEvent) => void;
type Kind = Exclude<WorkbookEvent, Shift>["kind"];

const pane = {
  isOpen: true,
  listener: undefined as Listener | undefined,
  /** What the listener has yet to hear of: insertions and deletions, and the kinds of other events. */
  changes: [] as Excel.WorksheetChangedEventArgs[],
  kinds: new Set<Kind>(),
  /** Keeps events in their order while Excel is asked about one. */
  telling: Promise.resolve(),
};

async function deliver(changes: readonly Excel.WorksheetChangedEventArgs[], kinds: readonly Kind[]): Promise<void> {
  for (const change of changes) {
    // A sheet that is gone has nothing left to follow.
    for (const shift of await shiftsOf(change).catch(() => [])) pane.listener?.(shift);
  }
  for (const kind of kinds) pane.listener?.({ kind });
}

/** Each event makes the pane query the workbook, so those of a closed pane are kept back. */
async function tell(kind: Kind): Promise<void> {
  pane.kinds.add(kind);
  if (!pane.isOpen) return;
  const [changes, kinds] = [pane.changes.splice(0), [...pane.kinds]];
  pane.kinds.clear();
  pane.telling = pane.telling.then(() => deliver(changes, kinds)).catch(console.error);
  await pane.telling;
}

/** In a shared runtime the page lives on while the pane is closed. */
export async function setPaneOpen(isOpen: boolean): Promise<void> {
  if (isOpen === pane.isOpen) return;
  pane.isOpen = isOpen;
  await tell("cells");
}

export function listen(listener: Listener): Promise<void> {
  pane.listener = listener;
  return run(async (context) => {
    const { workbook } = context;
    workbook.onSelectionChanged.add(() => tell("selection"));
    workbook.worksheets.onCalculated.add(() => tell("cells"));
    workbook.worksheets.onChanged.add((event) => {
      if (event.changeType in SHIFTS) pane.changes.push(event);
      return tell("cells");
    });
    await context.sync();
  });
}
