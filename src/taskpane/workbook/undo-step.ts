import type { Workbook } from "./workbook";

/** Makes all that `work` changes one step for Undo, where Excel can do that. */
export async function inOneUndoStep<Result>(workbook: Workbook, work: () => Promise<Result>): Promise<Result> {
  await workbook.startUndoStep();
  try {
    return await work();
  } finally {
    // What the work did, or why it failed, matters more than how Undo will group it.
    await workbook.endUndoStep().catch(() => undefined);
  }
}
