import type { ComponentChildren, JSX } from "preact";
import { Icon } from "../../controls/icon";
import { type Entry, unitsOf } from "../../forms/entry";
import { EntryField } from "../../forms/entry-field";
import { type FieldName, FIELDS, REQUIRED } from "./fields";
import type { Reading } from "./readings";
import { suggesterFor } from "./suggestions";
import { bareNumber } from "./switch-units";
import type { DutyState } from "./use-duty";

interface DutyFieldProps {
  readonly name: FieldName;
  readonly duty: DutyState;
  readonly reading: Reading;
}

function hintOf(name: FieldName, entry: Entry | undefined, { text }: Reading): ComponentChildren {
  if (text !== undefined) {
    return (
      <span class={entry?.inList ? "reading doubtful" : "reading"}>
        <Icon name={entry?.inList ? "warning" : "check"} />
        <span>
          <span class="visually-hidden">Read as </span>
          {text}
        </span>
      </span>
    );
  }
  if (!entry?.link) return FIELDS[name].hint;
  return name === "temperature" ? "Empty; a formula may read that as 0°" : "The cell is empty";
}

export function DutyField({ name, duty: { form, setEntry }, reading }: DutyFieldProps): JSX.Element {
  const entry = form[name];
  return (
    <EntryField
      spec={FIELDS[name]}
      entry={entry}
      onChange={(next) => setEntry(name, next)}
      unit={bareNumber(name, entry, unitsOf(form))?.unit}
      suggest={suggesterFor(name, form)}
      aria-required={REQUIRED.some((required) => required === name)}
      hint={hintOf(name, entry, reading)}
      error={reading.error}
    />
  );
}
