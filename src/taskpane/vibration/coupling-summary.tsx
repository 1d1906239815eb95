import type { JSX } from "preact";
import { formatNumber } from "../../core/base/format";
import { checkTable } from "../../core/reports/selection-tables";
import { describeCheck } from "../../core/model/check";
import { type Analysis, describeWorst } from "../../core/torsional";
import { Disclosure } from "../controls/disclosure";
import { GridTable } from "../controls/grid-table";
import { percentText, UtilizationBar } from "../controls/utilization-bar";
import { VerdictBadge } from "../controls/verdict-badge";
import type { Study } from "./study";

function standing({ coupling }: Analysis, { survivors = [] }: Study): string {
  const place = survivors.findIndex((other) => other.coupling.designation === coupling.designation);
  if (survivors.length === 0) return "";
  return place < 0
    ? `Not among the ${survivors.length} that hold.`
    : `Number ${place + 1} of ${survivors.length} that hold.`;
}

/** The coupling in the place marked ?, against the limits that the analysis could judge. */
export function CouplingSummary({ analysis, study }: { analysis: Analysis; study: Study }): JSX.Element {
  const { coupling, verdict, checks } = analysis;
  const concerns = checks.filter((check) => verdict !== "pass" && check.verdict === verdict);
  return (
    <section class="card stack summary" aria-labelledby="summary-heading">
      <div>
        <div class="row spread">
          <h2 id="summary-heading">{coupling.designation}</h2>
          <VerdictBadge verdict={verdict} />
        </div>
        <p class="caption">{standing(analysis, study)}</p>
      </div>
      {checks.map(
        ({ name, worst, outcome, utilization }) =>
          (worst ?? outcome) &&
          utilization !== undefined && (
            <div key={name} class="stack tight">
              <p class="row spread">
                <span>{name}</span>
                <strong>{percentText(utilization)}</strong>
              </p>
              <UtilizationBar fraction={utilization} />
              <p class="caption">
                Of its limit, at {worst ? describeWorst(worst) : `${formatNumber(outcome?.peak.time ?? 0)} s`}
              </p>
            </div>
          ),
      )}
      {concerns.map((check) => (
        <p class={`note concern ${verdict}`}>{describeCheck(check, study.units)}</p>
      ))}
      {!checks.some(({ outcome }) => outcome) && <p class="caption">Starts and faults were not checked.</p>}
      <Disclosure title="Every check, with its source">
        <GridTable label="Checks" rows={checkTable(analysis, study.units)} />
      </Disclosure>
    </section>
  );
}
