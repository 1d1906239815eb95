import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Button } from "../../controls/button";
import { MessageBar } from "../../controls/message-bar";
import { type Task, useTasks } from "../../shell/tasks";
import { LossError } from "../../workbook/errors";
import type { Workbook } from "../../workbook/workbook";
import { freeze } from "../freeze";
import { forgetFrozen, type FrozenState, frozenState } from "../frozen-state";
import { RecordError } from "../record-sheet";
import { restore } from "../restore";
import { counted } from "../../controls/counted";
import { FreezeOutcome, RestoreOutcome } from "./freeze-reports";

const KEEP_VALUES = {
  title: "Keep the values for good?",
  text: "The record of the frozen formulas will be deleted. The cells keep their values and can no longer be restored.",
  action: "Delete the record",
};

interface FreezeSectionProps {
  readonly workbook: Workbook;
  readonly isActive: boolean;
  /** Cells are about to change. */
  onChange(): void;
}

export function FreezeSection({ workbook, isActive, onChange }: FreezeSectionProps): JSX.Element {
  const { run, fail, isBusy } = useTasks();
  const [state, setState] = useState<FrozenState>();
  const [outcome, setOutcome] = useState<JSX.Element>();

  useEffect(() => {
    if (isActive) frozenState(workbook).then(setState, fail);
  }, [workbook, isActive, fail]);

  /** Where the state cannot be read afterwards it is unknown, and Restore stays on offer. */
  const act = (label: string, work: (task: Task) => Promise<unknown>): Promise<void> =>
    run(label, (task) => work(task).finally(async () => setState(await frozenState(workbook).catch(() => undefined))));

  const change = (label: string, name: string, work: (task: Task) => Promise<JSX.Element>): Promise<void> =>
    act(label, async (task) => {
      setOutcome(undefined);
      onChange();
      try {
        setOutcome(await work(task));
      } catch (error) {
        const stopped = (
          <MessageBar intent="warning" title={`${name} did not finish.`}>
            Nothing is lost. Try again once the cause is put right.
          </MessageBar>
        );
        if (!(error instanceof RecordError || error instanceof LossError)) setOutcome(stopped);
        throw error;
      }
    });

  const onFreeze = (): Promise<void> =>
    change("Freezing", "Freeze", async (task) => <FreezeOutcome {...await freeze(workbook, task)} />);
  const onRestore = (): Promise<void> =>
    change("Restoring", "Restore", async (task) => <RestoreOutcome {...await restore(workbook, task)} />);
  const onKeep = (): Promise<void> =>
    act("Deleting the record", async (task) => {
      if (!(await task.confirm(KEEP_VALUES))) return undefined;
      await forgetFrozen(workbook);
      setOutcome(undefined);
      return "The record is deleted. The values stay.";
    });

  const { frozen = 0, refusal } = state ?? {};
  return (
    <section class="stack" aria-labelledby="freeze-title">
      <div class="stack tight">
        <h2 id="freeze-title">Freeze and restore</h2>
        <p>
          A colleague without the add-in sees #NAME? in place of your results. Freeze turns coupling formulas into
          values, and Restore brings them back.
        </p>
        <p class="caption">Both clear Excel's undo history.</p>
      </div>
      <div class="row">
        <Button appearance={frozen > 0 ? "secondary" : "primary"} disabled={isBusy} onClick={onFreeze}>
          Freeze
        </Button>
        <Button
          appearance={frozen > 0 ? "primary" : "secondary"}
          disabled={isBusy || state?.hasRecord === false}
          onClick={onRestore}
        >
          Restore
        </Button>
      </div>
      <div class="stack share-report" aria-live="polite">
        {outcome}
      </div>
      {(frozen > 0 || refusal) && (
        <MessageBar intent={refusal ? "error" : "info"}>
          {refusal?.message ??
            `${counted(frozen, "formula")} on record for Restore. Frozen values do not follow their inputs.`}{" "}
          {refusal?.problem !== "later" && (
            <Button appearance="link" disabled={isBusy} onClick={onKeep}>
              Keep the values for good
            </Button>
          )}
        </MessageBar>
      )}
    </section>
  );
}
