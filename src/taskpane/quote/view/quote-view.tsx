import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Disclosure } from "../../controls/disclosure";
import { EmptyState } from "../../controls/empty-state";
import { MessageBar } from "../../controls/message-bar";
import { ProgressBar } from "../../controls/progress-bar";
import { UnitSwitch } from "../../controls/unit-switch";
import { useFollowing } from "../../forms/use-following";
import type { ViewProps } from "../../shell/view-props";
import { useWorkbook, useWorkbookEvents } from "../../shell/workbook-context";
import type { Workbook } from "../../workbook/workbook";
import { unitsOf } from "../choices";
import { FileJob } from "../file-job";
import type { Job } from "../job";
import { SheetJob } from "../sheet-job/sheet-job";
import { Attention } from "./attention";
import { ChoiceList } from "./choice-list";
import { Columns } from "./columns";
import { Drives } from "./drives";
import { FilePicker } from "./file-picker";
import { agrees, LiveDiffers } from "./live-check";
import { Notes } from "./notes";
import { Output } from "./output";
import { Parts } from "./parts";
import { Refusal } from "./refusal";
import { SheetPicker } from "./sheet-picker";
import { Total } from "./total";
import { useJob, useQuote } from "./use-quote";

interface StepsProps {
  readonly job: Job;
  /** Says how to give a list. */
  readonly start: string;
  /** The fields for the list and the prices. */
  readonly children: ComponentChildren;
}

function Steps({ job, start, children }: StepsProps): JSX.Element {
  const { estimate, progress, choose, latest } = useQuote(job);
  const { inputs, failure } = job.state;
  const shown = inputs.list && !failure && estimate?.inputs.list ? estimate : undefined;
  const { sized, refusal, warnings = [] } = shown ?? {};
  const live = shown?.inputs === inputs && sized ? job.state.live : undefined;
  const isLiveSame = live && sized && agrees(live, sized.quotation);
  return (
    <div class="quote stack">
      {children}
      {failure && (
        <div role="alert">
          <MessageBar intent="error">{failure}</MessageBar>
        </div>
      )}
      {!inputs.list && !failure && !progress && (
        <EmptyState title="Quote an equipment list" icon="table">
          <p>{start} It needs a header row, and each drive's power and machine. No cell of it is changed.</p>
        </EmptyState>
      )}
      {shown && (
        <div class="row spread">
          <span class="caption">Units of bare numbers and results</span>
          <UnitSwitch
            units={unitsOf(inputs.choices)}
            onChange={(value) => choose([{ kind: "units", name: "units", value }])}
          />
        </div>
      )}
      {sized ? <Total sized={sized} progress={progress} /> : progress && <ProgressBar {...progress} />}
      {live && !isLiveSame && <LiveDiffers live={live} />}
      {warnings.map((warning) => (
        <MessageBar key={warning} intent="warning">
          {warning}
        </MessageBar>
      ))}
      {shown && refusal && <Refusal estimate={shown} refusal={refusal} choose={choose} />}
      {shown && (
        <div class="quote-sections">
          <Columns estimate={shown} choices={inputs.choices} choose={choose} />
          {sized && <Attention sized={sized} choose={choose} />}
          {sized && <Drives drives={sized.drives} />}
          {sized && <Parts quotation={sized.quotation} choices={inputs.choices} choose={choose} />}
          {sized && <Notes quotation={sized.fullQuotation} />}
          <ChoiceList job={job} choose={choose} />
        </div>
      )}
      {isLiveSame && <MessageBar intent="success">The sheet "{live.sheet}" shows the same total.</MessageBar>}
      {sized && <Output job={job} latest={latest} />}
    </div>
  );
}

/** Folded until it is used, since most quotes are from the bundled catalogs. */
function OwnCatalog({ isUsed, children }: { isUsed: boolean; children: ComponentChildren }): JSX.Element {
  return (
    <Disclosure title={<span class="caption">Select from your own catalog</span>} isCalledFor={isUsed}>
      {children}
    </Disclosure>
  );
}

function InWorkbook({ workbook, isActive }: ViewProps & { workbook: Workbook }): JSX.Element {
  const job = useJob((onChange) => new SheetJob(workbook, onChange));
  // A long list is not read again for a mere move of the selection.
  const heard = useMemo(() => new Set(["cells"]), []);
  useWorkbookEvents(({ kind }) => heard.add(kind));
  useFollowing(isActive, {
    onShift: (shift) => job.shift(shift),
    async onChange() {
      const isMereMove = heard.size === 1 && heard.has("selection");
      heard.clear();
      if (!isMereMove) await job.refresh();
    },
  });
  return (
    <Steps job={job} start="Choose the sheet, table or cells that hold your list.">
      <SheetPicker job={job} role="list" />
      {job.state.setup.list && (
        <>
          <SheetPicker job={job} role="prices" />
          <OwnCatalog isUsed={job.state.setup.catalog !== undefined}>
            <SheetPicker job={job} role="catalog" />
          </OwnCatalog>
        </>
      )}
    </Steps>
  );
}

function InBrowser(): JSX.Element {
  const job = useJob((onChange) => new FileJob(onChange));
  return (
    <Steps job={job} start="Paste your list, or open a .csv or .xlsx. It stays on this computer.">
      <FilePicker job={job} role="list" />
      {Object.values(job.state.files).some(Boolean) && (
        <>
          <FilePicker job={job} role="prices" />
          <OwnCatalog isUsed={job.state.files.catalog !== undefined}>
            <FilePicker job={job} role="catalog" />
          </OwnCatalog>
        </>
      )}
    </Steps>
  );
}

export function QuoteView({ isActive }: ViewProps): JSX.Element {
  const workbook = useWorkbook();
  return workbook ? <InWorkbook workbook={workbook} isActive={isActive} /> : <InBrowser />;
}
