import type { JSX } from "preact";
import { MessageBar } from "../../controls/message-bar";
import type { FreezeReport } from "../freeze";
import type { RestoreReport } from "../restore";
import { Changes, Findings } from "./cell-lists";
import { counted } from "../../controls/counted";

export function FreezeOutcome({ frozen, redirected, skipped, names }: FreezeReport): JSX.Element {
  const isComplete = skipped.length + names.length === 0;
  if (frozen === 0 && isComplete)
    return <MessageBar intent="info">There are no live coupling formulas to freeze.</MessageBar>;
  return (
    <>
      <MessageBar intent={isComplete ? "success" : "warning"} title={`Froze ${counted(frozen, "formula")}.`}>
        {isComplete ? "Save the workbook and send it." : "What is listed below still needs the add-in."}
      </MessageBar>
      {redirected > 0 && (
        <p class="caption">
          Until you restore, a range stands in for a spill reference such as A1# in{" "}
          {counted(redirected, "other formula")}.
        </p>
      )}
      <Findings title="Still live" findings={skipped} />
      {names.length > 0 && (
        <div class="stack tight">
          <h3>Defined names ({names.length})</h3>
          <p class="card">These call the add-in, and cells that use them are not frozen: {names.join(", ")}.</p>
        </div>
      )}
    </>
  );
}

export function RestoreOutcome({ restored, left, broken, changes, isSettled }: RestoreReport): JSX.Element {
  const isQuiet = left.length + broken.length + changes.length === 0;
  return (
    <>
      <MessageBar intent={isQuiet ? "success" : "warning"} title={`Restored ${counted(restored, "formula")}.`}>
        {isQuiet ? isSettled && "No result changed." : "Review the cells below."}
      </MessageBar>
      <Findings title="Not restored" findings={left} />
      <Findings title="Lost an input" findings={broken} />
      <Changes changes={changes} isSettled={isSettled} />
    </>
  );
}
