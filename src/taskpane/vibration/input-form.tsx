import type { ComponentChildren, JSX } from "preact";
import { governingCheck } from "../../core/torsional";
import { Button } from "../controls/button";
import type { Suggestion } from "../controls/combobox";
import { Disclosure } from "../controls/disclosure";
import { matches } from "../controls/search";
import { percentText } from "../controls/utilization-bar";
import { isStated } from "../forms/entry";
import { FormSection } from "../forms/form-section";
import { useTasks } from "../shell/tasks";
import { useWorkbook } from "../shell/workbook-context";
import { InputField } from "./input-field";
import { EVENT, exampleFault, exampleInputs, FOLDED, type InputName, INPUTS, type Inputs, MAIN } from "./inputs";
import { loadSelectedFormula } from "./load-formula";
import type { InputsState } from "./use-inputs";
import { blamedInput } from "./wording";

export function InputForm({ state }: { state: InputsState }): JSX.Element {
  const workbook = useWorkbook();
  const { run, isBusy } = useTasks();
  const { inputs, study, change, replace } = state;
  const field = (name: InputName): JSX.Element => <InputField key={name} name={name} state={state} />;

  function suggest(text: string): Suggestion[] {
    return (study.survivors ?? [])
      .filter(({ coupling }) => matches(text, coupling.designation))
      .map((analysis) => {
        const { name, utilization = 0 } = governingCheck(analysis) ?? {};
        return { value: analysis.coupling.designation, detail: `${name}: ${percentText(utilization)} of its limit` };
      });
  }

  /** Pasted text is the only input that no cell holds, and so the only one worth asking about. */
  function load(label: string, read: () => Promise<Inputs> | Inputs): void {
    void run(label, async ({ confirm }) => {
      const [next, pasted] = [await read(), inputs.model?.value];
      const isOwn = typeof pasted === "string" && pasted.trim() !== "" && pasted !== exampleInputs().model?.value;
      const question = {
        title: "Replace the inputs?",
        text: "The model that you pasted will be lost.",
        action: "Replace",
      };
      if (!isOwn || (await confirm(question))) replace(next);
    });
  }

  const blamed = blamedInput(study.refusal);
  function folded(title: string, names: readonly InputName[], action?: ComponentChildren): JSX.Element {
    const note = names
      .filter((name) => isStated(inputs[name]) || name === blamed)
      .map((name) => `${INPUTS[name].label} ${name === blamed ? "refused" : "given"}`);
    const heading = (
      <>
        {title}
        <span class="caption block">{note.join(" · ")}</span>
      </>
    );
    return (
      <Disclosure title={heading}>
        <div class="fields">{names.map(field)}</div>
        {action && <div class="row">{action}</div>}
      </Disclosure>
    );
  }

  const offersFault = inputs.model?.value === exampleInputs().model?.value && !isStated(inputs.transient);
  return (
    <FormSection
      title="Drive train"
      class="train"
      entries={inputs}
      onClear={() => load("Clearing", () => ({ units: inputs.units }))}
      onUnits={(value) => change({ units: { value } })}
    >
      <div class="row">
        {workbook && (
          <Button
            title="Take the inputs of the TVA formula in the selected cell"
            disabled={isBusy}
            onClick={() => load("Loading the formula", () => loadSelectedFormula(workbook))}
          >
            Load formula
          </Button>
        )}
        <Button disabled={isBusy} onClick={() => load("Loading the example", exampleInputs)}>
          Load example
        </Button>
      </div>
      <div class="fields">
        {MAIN.map(field)}
        {study.isOpen && (
          <InputField
            name="coupling"
            state={state}
            placeholder={study.analysis?.coupling.designation}
            suggest={suggest}
          />
        )}
      </div>
      {folded(
        "Start or fault",
        EVENT,
        offersFault && <Button onClick={() => change(exampleFault())}>Add the example's short circuit</Button>,
      )}
      {folded("Orders and options", FOLDED)}
    </FormSection>
  );
}
