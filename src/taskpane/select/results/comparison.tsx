import { catalogFor } from "../../../core/families/registry";
import type { ComponentChildren, JSX } from "preact";
import type { Duty } from "../../../core/model/duty";
import { attempt, CouplingError } from "../../../core/base/errors";
import { STANDARD_PROPERTIES } from "../../../core/rules/data-sheet";
import { dataSheet } from "../../../core/reports/coupling-info";
import type { Assessment } from "../../../core/selection/assess";
import { type Check, findCheck, type Topic } from "../../../core/model/check";
import { Button } from "../../controls/button";
import { UtilizationBar } from "../../controls/utilization-bar";
import { VerdictBadge } from "../../controls/verdict-badge";
import { figureText } from "../wording";
import { comparedOutlines } from "./outline-picture";

interface ComparisonProps {
  readonly assessments: readonly Assessment[];
  readonly duty: Duty;
  onOpen(designation: string): void;
}

function CheckCell({ check, duty: { units } }: { check: Check; duty: Duty }): JSX.Element {
  const [required, allowed] = [check.required, check.allowed].map((value) => figureText(value, check, units));
  return (
    <div class="stack tight">
      {(required || allowed) && (
        <span>
          {required}
          {allowed && <span class="caption block">limit {allowed}</span>}
        </span>
      )}
      {check.utilization !== undefined && <UtilizationBar fraction={check.utilization} />}
      {(check.verdict !== "pass" || !(required || allowed)) && <VerdictBadge verdict={check.verdict} />}
    </div>
  );
}

/** Each figure's name has a row of its own, which leaves room for three columns at 320 px. */
export function Comparison({ assessments, duty, onOpen }: ComparisonProps): JSX.Element {
  const group = (name: string, cells: readonly ComponentChildren[]): JSX.Element => (
    <tbody>
      <tr>
        <th scope="rowgroup" colSpan={cells.length}>
          {name}
        </th>
      </tr>
      <tr>
        {cells.map((cell) => (
          <td>{cell || "—"}</td>
        ))}
      </tr>
    </tbody>
  );
  const checkGroup = (topic: Topic): JSX.Element =>
    group(
      topic.name,
      assessments.map(({ checks }) => {
        const check = findCheck(checks, topic);
        return check && <CheckCell check={check} duty={duty} />;
      }),
    );
  const topics = new Map(assessments.flatMap(({ checks }) => checks.map((check) => [check.id, check])));
  const sheets = assessments.map(({ coupling }) => attempt(() => dataSheet(coupling, duty, catalogFor(duty.options))));
  const propertyGroup = ({ name }: { name: string }): JSX.Element | false => {
    const texts = sheets.map((sheet) => {
      const property = sheet instanceof CouplingError ? undefined : sheet.find((each) => each.name === name);
      return property && figureText(property.value, property, duty.units);
    });
    return texts.some(Boolean) && group(name, texts);
  };

  return (
    <table class="table comparison" aria-label="Comparison">
      <thead>
        <tr>
          {assessments.map(({ coupling: { designation }, family }) => (
            <th scope="col">
              <Button appearance="link" data-opens={designation} onClick={() => onOpen(designation)}>
                {designation}
              </Button>
              <div class="caption">{family.title}</div>
            </th>
          ))}
        </tr>
      </thead>
      {group(
        "Verdict",
        assessments.map(({ verdict }) => <VerdictBadge verdict={verdict} />),
      )}
      {group(
        "Outline, to one scale",
        comparedOutlines(
          assessments.map(({ coupling }) => coupling),
          duty,
        ),
      )}
      {[...topics.values()].map(checkGroup)}
      {Object.values(STANDARD_PROPERTIES).map(propertyGroup)}
    </table>
  );
}
