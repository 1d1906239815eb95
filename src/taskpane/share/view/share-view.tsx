import type { ViewProps } from "../../shell/view-props";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { EmptyState } from "../../controls/empty-state";
import { useWorkbook } from "../../shell/workbook-context";
import { CheckSection } from "./check-section";
import { FreezeSection } from "./freeze-section";

export function ShareView({ isActive }: ViewProps): JSX.Element {
  const workbook = useWorkbook();
  // A check is out of date once Freeze or Restore has run.
  const [revision, setRevision] = useState(0);
  if (!workbook) {
    return (
      <EmptyState title="Sharing needs a workbook" icon="sheet">
        <p>
          Open this pane in Excel to freeze formulas for a colleague without the add-in, to restore them, and to check a
          workbook for errors and for results of another version.
        </p>
      </EmptyState>
    );
  }
  return (
    <div class="share stack loose">
      <FreezeSection workbook={workbook} isActive={isActive} onChange={() => setRevision(revision + 1)} />
      <CheckSection key={revision} workbook={workbook} />
    </div>
  );
}
