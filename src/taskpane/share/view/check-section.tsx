import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { CATALOG_VERSION } from "../../../core/catalog/version";
import { Button } from "../../controls/button";
import { MessageBar } from "../../controls/message-bar";
import { useTasks } from "../../shell/tasks";
import type { Workbook } from "../../workbook/workbook";
import {
  type CheckReport,
  checkWorkbook,
  type RecalculationReport,
  recalculateWorkbook,
  reenterUnresolved,
} from "../check";
import { Changes, Findings } from "./cell-lists";
import { counted } from "../../controls/counted";

type Report = CheckReport | RecalculationReport;

function CatalogNote({ catalog: { status, others }, hasFrozen }: CheckReport): JSX.Element {
  if (status === "current")
    return <p class="caption">Calculated with this catalog and these rules, version {CATALOG_VERSION}.</p>;
  const remedy = `${hasFrozen ? "Restore, then recalculate," : "Recalculate"} to bring every result to ${CATALOG_VERSION}.`;
  return status === "different" ? (
    <MessageBar intent="warning" title="Calculated with another catalog or other rules.">
      Results may come from {others.join(" or ")}. {remedy}
    </MessageBar>
  ) : (
    <MessageBar intent="info" title="The version of its results is not known.">
      {remedy}
    </MessageBar>
  );
}

function CheckOutcome({ report }: { report: Report }): JSX.Element {
  const { formulas, problems, hasFrozen } = report;
  const changes = "changes" in report ? report.changes.length : undefined;
  return (
    <>
      {formulas === 0 ? (
        <MessageBar intent="info">This workbook has no live coupling formulas.</MessageBar>
      ) : (
        <MessageBar
          intent={problems.length > 0 || changes ? "warning" : "success"}
          title={`Checked ${counted(formulas, "formula")}.`}
        >
          {problems.length === 0 ? "None is in error." : `Found ${counted(problems.length, "problem")}.`}
          {changes !== undefined && ` ${changes === 0 ? "No result" : counted(changes, "result")} changed.`}
        </MessageBar>
      )}
      {(formulas > 0 || hasFrozen) && <CatalogNote {...report} />}
      {"changes" in report && <Changes {...report} />}
      <Findings title="Problems" findings={problems} />
    </>
  );
}

export function CheckSection({ workbook }: { workbook: Workbook }): JSX.Element {
  const { run, isBusy } = useTasks();
  const [report, setReport] = useState<Report>();
  const [offersReentry, setOffersReentry] = useState(false);
  const start = (label: string, work: typeof checkWorkbook): Promise<void> =>
    run(label, async (task) => {
      setReport(undefined);
      const next = await work(workbook, task);
      setReport(next);
      setOffersReentry(next.problems.some(({ reason }) => reason === "unresolved" || reason === "name"));
    });
  return (
    <section class="stack" aria-labelledby="check-title">
      <div class="stack tight">
        <h2 id="check-title">Workbook check</h2>
        <p>Check finds errors and results of another version. Recalculate shows which results change.</p>
      </div>
      <div class="row">
        <Button disabled={isBusy} onClick={() => start("Checking", checkWorkbook)}>
          Check
        </Button>
        <Button disabled={isBusy} onClick={() => start("Recalculating", recalculateWorkbook)}>
          Recalculate
        </Button>
        {offersReentry && (
          <Button appearance="primary" disabled={isBusy} onClick={() => start("Re-entering", reenterUnresolved)}>
            Re-enter
          </Button>
        )}
      </div>
      <div class="stack share-report" aria-live="polite">
        {report && <CheckOutcome report={report} />}
      </div>
    </section>
  );
}
