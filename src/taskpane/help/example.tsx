import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { FormulaResult } from "../../formulas/evaluate";
import { Button } from "../controls/button";
import { CopyButton } from "../shell/copy-button";
import { insertAtSelection } from "../shell/insert-at-selection";
import { calculate } from "../shell/reference";
import { type Task, useTasks } from "../shell/tasks";
import { useWorkbook } from "../shell/workbook-context";
import type { Workbook } from "../workbook/workbook";
import { Outcome } from "./outcome";

export function Example({ formula }: { formula: string }): JSX.Element {
  const workbook = useWorkbook();
  const { run, isBusy } = useTasks();
  const [result, setResult] = useState<FormulaResult>();

  async function insert(book: Workbook, task: Task): Promise<string | undefined> {
    const { cells } = await calculate(formula);
    const spill = cells && { rows: cells.length, columns: cells[0]?.length ?? 1 };
    return insertAtSelection(book, task, () => ({ contents: [[{ formula }]], spill }));
  }
  return (
    <div class="example">
      <code>{formula}</code>
      <div class="row">
        <Button
          appearance="subtle"
          icon="play"
          disabled={isBusy}
          onClick={() => run("Calculating", async () => setResult(await calculate(formula)))}
        >
          Run
        </Button>
        {workbook ? (
          <Button
            appearance="subtle"
            icon="formula"
            disabled={isBusy}
            onClick={() => run("Inserting", (task) => insert(workbook, task))}
          >
            Insert
          </Button>
        ) : (
          <CopyButton appearance="subtle" text={() => formula} done="Copied the formula.">
            Copy
          </CopyButton>
        )}
      </div>
      <div aria-live="polite">{result && <Outcome result={result} />}</div>
    </div>
  );
}
