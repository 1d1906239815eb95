import { areaAt, placeKey } from "../workbook/address";
import { batches } from "../workbook/batches";
import { sameContent } from "../workbook/cells";
import { writeEdits } from "../workbook/edits";
import { MESSAGES, WorkbookError } from "../workbook/errors";
import { readAreas } from "../workbook/reading";
import { riskyEdits } from "../workbook/table-columns";
import type { Cell, Edit, Outline, Place, Workbook } from "../workbook/workbook";

const CELLS_PER_WRITE = 2000;

/** The change to one formula and its spill. At any moment the first cell holds the formula, or all of the values stand. */
export interface Step {
  readonly first: readonly Edit[];
  readonly second: readonly Edit[];
  /** Cells that must still hold what they held when the step was planned. */
  readonly expected: readonly { readonly place: Place; readonly cell: Cell }[];
}

/** The steps that would put other cells of a table column at risk, each with the reason as a sentence. */
export async function riskySteps<Item extends Step>(
  workbook: Workbook,
  outline: Outline,
  steps: readonly Item[],
): Promise<Map<Item, string>> {
  const edits = steps.flatMap(({ first }) => first);
  const risks = await riskyEdits(workbook, outline, edits);
  return new Map(
    steps.flatMap((step) => {
      const risk = step.first[0] && risks.get(placeKey(step.first[0].place));
      return risk ? [[step, risk] as const] : [];
    }),
  );
}

/** Takes the steps in order, some at a time, and stops before it would overwrite what someone has just typed. */
export async function takeSteps<Item extends Step>(
  workbook: Workbook,
  outline: Outline,
  steps: readonly Item[],
  afterBatch: (batch: readonly Item[], done: number) => Promise<void> | void,
): Promise<void> {
  let done = 0;
  for (const batch of batches(steps, CELLS_PER_WRITE, ({ first, second }) => first.length + second.length)) {
    const expected = batch.flatMap((step) => step.expected);
    const areas = expected.map(({ place }) => areaAt(place));
    const now = await readAreas(workbook, areas);
    if (!expected.every(({ place, cell }) => sameContent(now.at(place), cell)))
      throw new WorkbookError(MESSAGES.changed);
    const [first, second] = [batch.flatMap((step) => step.first), batch.flatMap((step) => step.second)];
    await writeEdits(workbook, outline, first, second);
    done += batch.length;
    await afterBatch(batch, done);
  }
}
