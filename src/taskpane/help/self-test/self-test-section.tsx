import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../controls/button";
import { CopyButton } from "../../shell/copy-button";
import { Icon } from "../../controls/icon";
import { MessageBar } from "../../controls/message-bar";
import { useTasks } from "../../shell/tasks";
import type { Workbook } from "../../workbook/workbook";
import { excelVersion, reportText, summary } from "./report";
import { selfTest, type SelfTestReport, type StepResult } from "./self-test";

const INTENTS = { passed: "success", failed: "error", "not run": "info" } as const;

function StepItem({ name, status, details, remedy }: StepResult): JSX.Element {
  return (
    <li class={status}>
      <Icon name={INTENTS[status]} />
      <div class="stack tight">
        <p>
          {name}
          <span class={status === "passed" ? "visually-hidden" : undefined}>: {status}</span>
        </p>
        {details.map((detail) => (
          <p class="caption">{detail}</p>
        ))}
        {remedy && (
          <p>
            <strong>Remedy:</strong> {remedy}
          </p>
        )}
      </div>
    </li>
  );
}

export function SelfTestSection({ workbook }: { workbook: Workbook }): JSX.Element {
  const { run, isBusy } = useTasks();
  const [report, setReport] = useState<SelfTestReport>();
  const start = (): Promise<void> =>
    run("Testing", async ({ onProgress }) => {
      setReport(undefined);
      setReport(await selfTest(workbook, { onProgress }));
    });
  const hasPassed = report?.results.every(({ status }) => status === "passed");
  return (
    <section class="stack self-test" aria-labelledby="self-test-heading">
      <div class="stack tight">
        <h2 id="self-test-heading">Test this Excel</h2>
        <p class="caption">
          Tries the add-in on a scratch sheet, then removes it. That clears Excel's undo history. Nothing is sent
          anywhere.
        </p>
      </div>
      <div class="row">
        <Button icon="play" disabled={isBusy} onClick={start}>
          Run self-test
        </Button>
        {report && (
          <CopyButton text={() => reportText(report)} done="Copied the report.">
            Copy report
          </CopyButton>
        )}
      </div>
      <div class="notice" aria-live="polite">
        {report && (
          <MessageBar intent={hasPassed ? "success" : "error"} title={summary(report)}>
            {excelVersion(report.about)}.
          </MessageBar>
        )}
      </div>
      {report && (
        <ul class="self-test-steps" aria-label="Steps">
          {report.results.map((result) => (
            <StepItem {...result} />
          ))}
        </ul>
      )}
    </section>
  );
}
