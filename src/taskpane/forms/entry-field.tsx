import type { JSX } from "preact";
import { Button } from "../controls/button";
import { Combobox, type Suggestion } from "../controls/combobox";
import { Field, type FieldProps } from "../controls/field";
import { RangeLink } from "../shell/range-link";
import { useTasks } from "../shell/tasks";
import { useWorkbook } from "../shell/workbook-context";
import { type Entry, isFixed, textOf } from "./entry";
import type { FieldSpec } from "./field-spec";
import { linkToSelection } from "./links";

interface EntryFieldProps extends Omit<FieldProps, "label" | "value" | "onChange"> {
  readonly spec: FieldSpec;
  readonly entry: Entry | undefined;
  onChange(entry: Entry): void;
  /** Of a bare number. */
  readonly unit?: string | undefined;
  readonly suggest?: ((text: string) => readonly Suggestion[]) | undefined;
}

/** A field that is typed in or linked to cells. One box serves for both, so that the focus is not lost. */
export function EntryField({ spec, entry, onChange, unit, suggest, ...rest }: EntryFieldProps): JSX.Element {
  const workbook = useWorkbook();
  const { run } = useTasks();
  const { label, isWide, takesRange } = spec;
  const readOnly = isFixed(entry);

  function toggleLink(): void {
    if (readOnly) onChange({ value: typeof entry.value === "object" ? "" : entry.value });
    else if (workbook) void run("Linking", async () => onChange(await linkToSelection(workbook, spec)));
  }

  const field: FieldProps = {
    label,
    isWide,
    readOnly,
    value: textOf(entry),
    onChange: (value) => onChange({ value }),
    tag: entry?.link && <RangeLink area={entry.link.area} isShort />,
    after: (
      <>
        {unit && <span class="caption">{unit}</span>}
        {(workbook || readOnly) && (
          <Button
            appearance="subtle"
            icon={readOnly ? "dismiss" : "link"}
            label={readOnly ? `Unlink ${label}` : `Link ${label} to the selected ${takesRange ? "cells" : "cell"}`}
            onClick={toggleLink}
          />
        )}
      </>
    ),
    ...rest,
  };
  return suggest ? <Combobox {...field} suggest={suggest} /> : <Field {...field} />;
}
