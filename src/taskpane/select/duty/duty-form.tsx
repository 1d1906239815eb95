import type { JSX } from "preact";
import { attempt, clip, CouplingError } from "../../../core/base/errors";
import { capitalize } from "../../../core/base/text";
import { readDrivenMachine } from "../../../core/model/application";
import { describeDriver, settleDriver } from "../../../core/model/driver";
import { Disclosure } from "../../controls/disclosure";
import { isStated, textOf, unitsOf } from "../../forms/entry";
import { FormSection } from "../../forms/form-section";
import { DutyField } from "./duty-field";
import { DutyNotice } from "./duty-notice";
import { ARGUMENTS, type FieldName, FIELDS, type Form, GROUPS, OPTIONS } from "./fields";
import type { Sizing } from "./sizing";
import type { DutyState } from "./use-duty";

const MAIN_FIELDS = ARGUMENTS.filter((name) => name !== "units");

/** What holds while no condition is stated. The application may name the driver, as "genset" does. */
function assumptions(form: Form): string {
  const machine = attempt(() => readDrivenMachine(form.application?.value));
  const driver = settleDriver({}, machine instanceof CouplingError ? undefined : machine.description?.driver);
  const name = capitalize(describeDriver(driver));
  const temperature = unitsOf(form) === "US" ? "68 °F" : "20 °C";
  return `${name}${driver.basis === "implied" ? ", from the application;" : " at"} ${temperature} assumed`;
}

export function DutyForm({ duty, sizing: { readings } }: { duty: DutyState; sizing: Sizing }): JSX.Element {
  const { form } = duty;
  const units = unitsOf(form);
  const statedOf = (names: readonly FieldName[]): FieldName[] => names.filter((name) => isStated(form[name]));
  const fields = (names: readonly FieldName[]): JSX.Element => (
    <div class="fields">
      {names.map((name) => (
        <DutyField key={name} name={name} duty={duty} reading={readings[name]} />
      ))}
    </div>
  );
  // A condition that is folded away still shows, since it changes the answer.
  const title = (heading: string, names: readonly FieldName[], otherwise = ""): JSX.Element => (
    <>
      {heading}
      <span class="caption block">
        {statedOf(names)
          .map((name) => `${FIELDS[name].label}: ${clip(readings[name].text ?? textOf(form[name]), 40)}`)
          .join(" · ") || otherwise}
      </span>
    </>
  );

  return (
    <FormSection
      title="Duty"
      class="duty"
      entries={form}
      onClear={() => duty.setForm({ units: { value: units } })}
      onUnits={duty.setUnits}
    >
      <div class="notice" role="status">
        <DutyNotice duty={duty} />
      </div>
      {fields(MAIN_FIELDS)}
      <Disclosure title={title("More conditions", OPTIONS, assumptions(form))}>
        <div class="groups">
          {Object.entries(GROUPS).map(([heading, names]) => (
            <Disclosure key={heading} title={title(heading, names)} startsOpen={statedOf(names).length > 0}>
              {fields(names)}
            </Disclosure>
          ))}
        </div>
      </Disclosure>
    </FormSection>
  );
}
