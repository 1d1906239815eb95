import type { JSX } from "preact";
import type { Document } from "../../../documents/model";
import { quoteDocument } from "../../../documents/quote/quote-document";
import { Button } from "../../controls/button";
import { listed } from "../../select/wording";
import { DownloadButton } from "../../sheets/download-button";
import { type Task, useTasks } from "../../shell/tasks";
import { useWorkbook } from "../../shell/workbook-context";
import { addSheets } from "../../workbook/new-sheet";
import type { Job } from "../job";
import { SheetJob } from "../sheet-job/sheet-job";
import type { QuoteState } from "./use-quote";

const UNSEEN = {
  title: "Insert them as they stand?",
  text: "Struck or merged cells still need attention. A formula cannot see them, so the live total will count them with no warning.",
  action: "Insert",
};

const added = (names: readonly string[]): string => `Added the sheets ${listed(names.map((name) => `"${name}"`))}.`;

export function Output({ job, latest }: { job: Job; latest: QuoteState["latest"] }): JSX.Element {
  const workbook = useWorkbook();
  const { run, isBusy } = useTasks();

  async function makeDocument(): Promise<Document> {
    const { sized, listName } = await latest();
    return quoteDocument({ listName, schedule: sized.schedule, quote: sized.fullQuotation });
  }

  async function insertLive(sheetJob: SheetJob, task: Task): Promise<string | undefined> {
    const { sized } = await latest();
    if (sized.fullQuotation.gaps.length > sized.quotation.gaps.length && !(await task.confirm(UNSEEN)))
      return undefined;
    return added(await sheetJob.insertLive(sized));
  }

  const download = (
    <DownloadButton noun="quote document" appearance={workbook ? "secondary" : "primary"} document={makeDocument} />
  );
  if (!workbook || !(job instanceof SheetJob)) return <div class="stack">{download}</div>;
  const insertDocument = async (): Promise<string> => added(await addSheets(workbook, (await makeDocument()).sheets));
  return (
    <div class="stack">
      <div class="stack tight">
        <Button
          appearance="primary"
          icon="formula"
          disabled={isBusy}
          onClick={() => run("Adding the live sheets", (task) => insertLive(job, task))}
        >
          Insert live schedule and quote
        </Button>
        <p class="caption">They follow the list, prices and choices.</p>
      </div>
      <div class="stack tight">
        <Button icon="sheet" disabled={isBusy} onClick={() => run("Adding the quote document", insertDocument)}>
          Insert quote document
        </Button>
        {download}
        <p class="caption">To print or send. It needs no add-in.</p>
      </div>
    </div>
  );
}
