import type { JSX } from "preact";
import { counted } from "../../controls/counted";
import { Icon } from "../../controls/icon";
import { ProgressBar } from "../../controls/progress-bar";
import type { Progress } from "../../workbook/workbook";
import type { Sized } from "../estimate/sized";
import { money, totalLabel } from "./wording";

const NO_BREAK = "\u00a0";

function summaryOf({ drives, leftOut, fullQuotation: { lines, gaps } }: Sized): string {
  const unsized = lines.filter(({ kind }) => kind === "unsized").length;
  const unpriced = lines.filter(({ kind, price }) => kind === "part" && price === undefined).length;
  const toVerify = drives.filter(({ verdict }) => verdict === "verify").length;
  const facts = [
    unsized > 0
      ? `${unsized.toLocaleString("en-US")} of ${counted(drives.length, "drive")} unsized`
      : `${counted(drives.length, "drive")} sized`,
    leftOut > 0 && `${leftOut.toLocaleString("en-US")} left out`,
    toVerify > 0 && `${toVerify.toLocaleString("en-US")} to verify`,
    unpriced > 0 && `${counted(unpriced, "part")} unpriced`,
    unsized + unpriced === 0 && gaps.length > 0 && "see Needs attention",
  ];
  return facts.flatMap((fact) => (fact ? fact.replaceAll(" ", NO_BREAK) : [])).join(" · ");
}

/** It stays in view, so that each choice shows its effect. Progress lies over it, and moves nothing under the pointer. */
export function Total({ sized, progress }: { sized: Sized; progress: Progress | undefined }): JSX.Element {
  const { total, currency, gaps } = sized.fullQuotation;
  const intent = gaps.length > 0 ? "warning" : "success";
  return (
    <div class="quote-total">
      <div class={`message-bar ${intent}`} role="status" aria-label="Total" aria-busy={progress !== undefined}>
        <Icon name={intent} />
        <div class="message-text">
          <div class="row">
            <strong class="grow">{totalLabel(sized.fullQuotation)}</strong>
            <strong>{total === undefined ? "No prices" : [currency ?? [], money(total)].flat().join(" ")}</strong>
          </div>
          <div class="note">{summaryOf(sized)}</div>
        </div>
      </div>
      {progress && <ProgressBar {...progress} />}
    </div>
  );
}
