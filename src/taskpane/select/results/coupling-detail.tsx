import { catalogFor } from "../../../core/families/registry";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Property } from "../../../core/catalog/table";
import type { Duty } from "../../../core/model/duty";
import { attempt, CouplingError } from "../../../core/base/errors";
import { NOT_IN_CATALOG } from "../../../core/rules/data-sheet";
import { bomTable, partsOf } from "../../../core/quoting/bom";
import { dataSheet } from "../../../core/reports/coupling-info";
import type { Assessment } from "../../../core/selection/assess";
import { MessageBar } from "../../controls/message-bar";
import { panelProps, Tabs } from "../../controls/tabs";
import { percentText, UtilizationBar } from "../../controls/utilization-bar";
import { VerdictBadge } from "../../controls/verdict-badge";
import { inPaneWords } from "../duty/fields";
import { figureText, listed } from "../wording";
import { OutlinePicture } from "./outline-picture";

interface DetailProps {
  readonly assessment: Assessment;
  readonly duty: Duty;
}

function Refusal({ error }: { error: CouplingError }): JSX.Element {
  return <MessageBar intent="warning">{inPaneWords(error.message)}</MessageBar>;
}

function Checks({ assessment: { checks }, duty: { units } }: DetailProps): JSX.Element {
  return (
    <ul class="list checks">
      {checks.map((check) => {
        const [required, allowed] = [check.required, check.allowed].map((value) => figureText(value, check, units));
        return (
          <li class="stack tight">
            <div class="row spread">
              <h3>{check.name}</h3>
              <VerdictBadge verdict={check.verdict} />
            </div>
            {(required || allowed) && (
              <p class="row spread">
                <span>
                  {required} {allowed && <span class="caption">{required && "required · "}</span>}
                  {allowed} {allowed && <span class="caption">allowed</span>}
                </span>
                {check.utilization !== undefined && <span class="caption">{percentText(check.utilization)}</span>}
              </p>
            )}
            {check.utilization !== undefined && <UtilizationBar fraction={check.utilization} />}
            {check.note && <p class="note">{String(check.note)}</p>}
            <p class="caption">Source: {check.source}</p>
          </li>
        );
      })}
    </ul>
  );
}

function DataSheet({ assessment: { coupling }, duty }: DetailProps): JSX.Element {
  const sheet = attempt(() => dataSheet(coupling, duty, catalogFor(duty.options)));
  if (sheet instanceof CouplingError) return <Refusal error={sheet} />;
  const absent = sheet.filter(({ value, note }) => value === undefined && note === NOT_IN_CATALOG);
  const shown = sheet.filter((property) => !absent.includes(property));
  const sources = [...new Set(shown.map(({ source }) => source))];
  const row = (property: Property): JSX.Element => (
    <tr>
      <th scope="row">
        {property.name} <sup class="caption">{sources.indexOf(property.source) + 1}</sup>
        {property.note && <div class="caption">{String(property.note)}</div>}
      </th>
      <td class="number">{figureText(property.value, property, duty.units) || "—"}</td>
    </tr>
  );
  return (
    <div class="stack tight">
      <OutlinePicture coupling={coupling} duty={duty} />
      <table class="table data-sheet" aria-label="Data sheet">
        <tbody>{shown.map(row)}</tbody>
      </table>
      {absent.length > 0 && (
        <p class="caption">Not in the catalog: {listed(absent.map(({ name }) => name.toLowerCase()))}.</p>
      )}
      <h3>Sources</h3>
      <ol class="sources caption">
        {sources.map((source) => (
          <li>{source}</li>
        ))}
      </ol>
    </div>
  );
}

function Parts({ assessment: { coupling }, duty }: DetailProps): JSX.Element {
  const parts = attempt(() => bomTable(partsOf(coupling, duty, catalogFor(duty.options))));
  if (parts instanceof CouplingError) return <Refusal error={parts} />;
  return (
    <ul class="list parts">
      {parts.slice(1).map(([quantity, name, itemNumber, notes]) => (
        <li>
          <strong>{quantity} ×</strong>
          <div class="grow">
            {name}
            {itemNumber && <p class="note">Item {itemNumber}</p>}
            {notes && <p class="caption">{notes}</p>}
          </div>
        </li>
      ))}
    </ul>
  );
}

const PANELS = { Checks, "Data sheet": DataSheet, Parts };

export function CouplingDetail(props: DetailProps): JSX.Element {
  const [active, setActive] = useState<keyof typeof PANELS>("Checks");
  const Panel = PANELS[active];
  return (
    <div class="detail">
      <Tabs
        label="Details"
        names={Object.keys(PANELS)}
        active={active}
        onChange={(name) => setActive(name as typeof active)}
      />
      <div {...panelProps("Details", active)} tabIndex={0}>
        <Panel {...props} />
      </div>
    </div>
  );
}
