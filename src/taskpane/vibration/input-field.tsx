import type { JSX } from "preact";
import { defaultUnit } from "../../core/base/units";
import type { Suggestion } from "../controls/combobox";
import { isFixed, textOf, unitsOf } from "../forms/entry";
import { EntryField } from "../forms/entry-field";
import { useWorkbook } from "../shell/workbook-context";
import { type InputName, INPUTS } from "./inputs";
import type { InputsState } from "./use-inputs";
import { blamedInput, refusalText } from "./wording";

interface InputFieldProps {
  readonly name: InputName;
  readonly state: InputsState;
  readonly placeholder?: string | undefined;
  suggest?(text: string): readonly Suggestion[];
}

/** A value or a range, which is typed, pasted or linked to cells. */
export function InputField({
  name,
  state: { inputs, study, change },
  placeholder,
  suggest,
}: InputFieldProps): JSX.Element {
  const workbook = useWorkbook();
  const [spec, entry] = [INPUTS[name], inputs[name]];
  const { kind, hint, takesRange, isWide = takesRange } = spec;
  const [value, listed] = [textOf(entry), study.listed?.[name]];
  return (
    <EntryField
      spec={spec}
      entry={entry}
      onChange={(next) => change({ [name]: next })}
      unit={kind && !/\p{L}/u.test(value) ? defaultUnit(kind, unitsOf(inputs)).symbol : undefined}
      suggest={suggest}
      isWide={isWide}
      isMultiline={takesRange && !isFixed(entry)}
      placeholder={takesRange ? `${workbook ? "Link or paste" : "Paste"} cells from a sheet` : placeholder}
      hint={value === "" && listed ? `${String(listed)}, from Options` : hint}
      error={study.refusal && blamedInput(study.refusal) === name ? refusalText(study.refusal) : undefined}
    />
  );
}
