import type { JSX } from "preact";
import type { Document } from "../../../documents/model";
import { quoteDocument } from "../../../documents/quote/quote-document";
import { Button } from "../../controls/button";
import { MessageBar } from "../../controls/message-bar";
import { listed } from "../../select/wording";
import { DownloadButton } from "../../sheets/download-button";
import { type Task, useTasks } from "../../shell/tasks";
import { useWorkbook } from "../../shell/workbook-context";
import { sameValue } from "../../workbook/cells";
import { addSheets } from "../../workbook/new-sheet";
import { shown } from "../choices";
import type { Sized } from "../estimate/estimate";
import type { Job } from "../job";
import type { LiveTotal } from "../sheet-job/live-sheets";
import { SheetJob } from "../sheet-job/sheet-job";
import type { QuoteState } from "./use-quote";
import { money, totalLabel } from "./wording";

const UNSEEN = {
  title: "Insert them as they stand?",
  text: "Struck or merged cells still need attention. A formula cannot see them, so the live total will count them with no warning.",
  action: "Insert",
};

const added = (names: readonly string[]): string => `Added the sheets ${listed(names.map((name) => `"${name}"`))}.`;

/** Holds what the inserted formula shows against the view, whatever may have set them apart. */
function LiveCheck({ live: { sheet, label, amount }, sized: { quotation } }: { live: LiveTotal; sized: Sized }): JSX.Element {
  if (label === totalLabel(quotation) && sameValue(quotation.total ?? "", amount))
    return <MessageBar intent="success">The sheet "{sheet}" shows the same total.</MessageBar>;
  const total = [shown(label), typeof amount === "number" ? money(amount) : shown(amount)].join(" ").trim();
  return (
    <MessageBar intent="warning" title={`The sheet "${sheet}" shows ${total}.`}>
      It may refer to other cells than this tab does, or may not have been calculated. Press F9, or insert it again.
    </MessageBar>
  );
}

export function Output({ job, quote }: { job: Job; quote: QuoteState }): JSX.Element {
  const workbook = useWorkbook();
  const { run, isBusy } = useTasks();
  const { estimate, progress, latest } = quote;

  async function makeDocument(): Promise<Document> {
    const { sized, listName } = await latest();
    return quoteDocument({ listName, schedule: sized.schedule, quote: sized.fullQuotation });
  }

  async function insertLive(sheetJob: SheetJob, task: Task): Promise<string | undefined> {
    const { sized } = await latest();
    if (sized.fullQuotation.gaps.length > sized.quotation.gaps.length && !(await task.confirm(UNSEEN))) return undefined;
    return added(await sheetJob.insertLive(sized));
  }

  const download = <DownloadButton noun="quote document" appearance={workbook ? "secondary" : "primary"} document={makeDocument} />;
  if (!workbook || !(job instanceof SheetJob)) return <div class="stack">{download}</div>;
  const { live, inputs } = job.state;
  const insertDocument = async (): Promise<string> => added(await addSheets(workbook, (await makeDocument()).sheets));
  return (
    <div class="stack">
      {live && estimate?.sized && estimate.inputs === inputs && !progress && <LiveCheck live={live} sized={estimate.sized} />}
      <div class="stack tight">
        <Button appearance="primary" icon="formula" disabled={isBusy} onClick={() => run("Adding the live sheets", (task) => insertLive(job, task))}>
          Insert live schedule and quote
        </Button>
        <p class="caption">Formulas that follow the list, the prices and your choices.</p>
      </div>
      <div class="stack tight">
        <Button icon="sheet" disabled={isBusy} onClick={() => run("Adding the quote document", insertDocument)}>
          Insert quote document
        </Button>
        {download}
        <p class="caption">The quote as it is today, to print or send. It needs no add-in.</p>
      </div>
    </div>
  );
}
