import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { FormulaResult } from "../../formulas/evaluate";
import { Button } from "../controls/button";
import { CopyButton } from "../shell/copy-button";
import { clipboardText } from "../sheets/clipboard-text";
import { calculate } from "../shell/reference";
import { useTasks } from "../shell/tasks";
import { Outcome } from "./outcome";

const FIRST_FORMULA = '=COUPLING.SELECT("20 hp", 1800, "rotary pump", "2 in", "1-3/4 in")';

/** Stands in for a cell, where there is no Excel. */
export function FormulaBox(): JSX.Element {
  const { run } = useTasks();
  const [formula, setFormula] = useState(FIRST_FORMULA);
  const [answer, setAnswer] = useState<{ formula: string; result: FormulaResult }>();
  const submit = (): Promise<void> =>
    run("Calculating", async () => setAnswer({ formula, result: await calculate(formula) }));
  const result = answer?.formula === formula ? answer.result : undefined;
  const cells = result?.cells;

  return (
    <section class="stack formula-box" aria-labelledby="try-heading">
      <h2 id="try-heading">Try a formula</h2>
      <div class="input">
        <textarea
          aria-label="Formula"
          rows={3}
          spellcheck={false}
          autocapitalize="off"
          value={formula}
          onInput={(event) => setFormula(event.currentTarget.value)}
          onKeyDown={(event) => {
            if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
            event.preventDefault();
            void submit();
          }}
        />
      </div>
      <div class="row">
        <Button appearance="primary" icon="play" onClick={submit}>
          Calculate
        </Button>
        {cells && (
          <CopyButton text={() => clipboardText(cells)} done="Copied the result.">
            Copy result
          </CopyButton>
        )}
      </div>
      <div class="notice" aria-live="polite">
        {result && <Outcome result={result} />}
      </div>
    </section>
  );
}
