import { useEffect, useMemo, useState } from "preact/hooks";
import { useTasks } from "../../shell/tasks";
import type { Progress } from "../../workbook/workbook";
import type { Change } from "../choices";
import type { Estimate } from "../estimate/estimate";
import { Estimator } from "../estimate/estimator";
import type { Sized } from "../estimate/sized";
import type { Job } from "../job";

/** It shows its own failure, and resolves when the choices are as they will stay. */
export type Choose = (changes: readonly Change[]) => Promise<void>;

export interface QuoteState {
  /** While the next is worked out, the one before. */
  readonly estimate: Estimate | undefined;
  readonly progress: Progress | undefined;
  readonly choose: Choose;
  /** The result with every change so far, for what is inserted or saved. Throws where the list is refused. */
  latest(): Promise<{ sized: Sized; listName: string }>;
}

/** Makes a job once, and renders again whenever it changes. */
export function useJob<Kind>(make: (onChange: () => void) => Kind): Kind {
  const [, setChanges] = useState(0);
  return useState(() => make(() => setChanges((count) => count + 1)))[0];
}

export function useQuote(job: Job): QuoteState {
  const { fail } = useTasks();
  const [estimate, setEstimate] = useState<Estimate>();
  const [sizing, setSizing] = useState<Progress>();
  const estimator = useMemo(() => new Estimator(setSizing), []);
  const { inputs, progress } = job.state;

  useEffect(() => {
    estimator
      .of(inputs)
      .then(setEstimate, (error: unknown) => (setEstimate(undefined), fail(error)))
      .finally(() => setSizing(undefined));
  }, [inputs]);

  return {
    estimate,
    progress: sizing ?? progress,
    choose: (changes) => job.choose(changes).catch(fail),
    async latest() {
      const { sized, refusal, inputs: used } = await estimator.of(await job.latest());
      if (!sized || !used.list) throw refusal ?? new Error("There is no list. Choose one first.");
      return { sized, listName: used.list.name };
    },
  };
}
