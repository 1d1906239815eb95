import type { JSX } from "preact";
import { Button } from "../../controls/button";
import { CopyButton } from "../../shell/copy-button";
import type { Grid } from "../../../core/reading/quantities/cells";
import { clipboardText } from "../../sheets/clipboard-text";
import { insertAtSelection } from "../../shell/insert-at-selection";
import { type Task, useTasks } from "../../shell/tasks";
import { useWorkbook } from "../../shell/workbook-context";
import { areaAt } from "../../workbook/address";
import { WorkbookError } from "../../workbook/errors";
import type { Workbook } from "../../workbook/workbook";
import { type Result, size } from "../duty/sizing";
import type { DutyState } from "../duty/use-duty";
import { dutyFormula, refuseOverlap } from "./duty-formula";

interface FormulaButtonProps {
  /** Follows "Insert" or "Copy". */
  readonly noun: string;
  readonly id: string;
  /** The arguments before the duty. */
  readonly leading?: readonly string[];
  readonly duty: DutyState;
  readonly result: Result;
  /** What the formula spills, if it gives a table. */
  table?(result: Result): Grid;
}

/** Inserts a live formula for the duty. Outside Excel it copies the formula, or a table's values. */
export function FormulaButton({ noun, id, leading = [], duty, result, table }: FormulaButtonProps): JSX.Element {
  const workbook = useWorkbook();
  const { run, isBusy } = useTasks();
  const appearance = table ? "secondary" : "primary";
  // A formula for one duty would refuse it. The duty's notice says so.
  const isKindOnly = duty.form.application?.inList === true;
  if (!workbook) {
    const text = (): string => (table ? clipboardText(table(result)) : dutyFormula(id, leading, duty.form));
    return (
      <CopyButton appearance={appearance} disabled={isKindOnly && !table} text={text} done={`Copied the ${noun}.`}>
        Copy {noun}
      </CopyButton>
    );
  }

  async function insert(book: Workbook, task: Task): Promise<string | undefined> {
    // Excel tells nobody when a sheet is renamed.
    const form = await duty.refresh(book);
    const fresh = size(form).result;
    if (!fresh) throw new WorkbookError("A linked cell has changed. Correct the duty, then try again.");
    const cells = table?.(fresh);
    const spill = cells && { rows: cells.length, columns: cells[0]?.length ?? 1 };
    return insertAtSelection(book, task, (place) => {
      refuseOverlap(form, areaAt(place, spill?.rows, spill?.columns));
      return { contents: [[{ formula: dutyFormula(id, leading, form, place) }]], spill };
    });
  }
  return (
    <Button
      appearance={appearance}
      icon={table ? "table" : "formula"}
      title={`${id}, at the selected cell`}
      disabled={isBusy || isKindOnly}
      onClick={() => run("Inserting", (task) => insert(workbook, task))}
    >
      Insert {noun}
    </Button>
  );
}
