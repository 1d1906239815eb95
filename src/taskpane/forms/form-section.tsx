import type { ComponentChildren, JSX } from "preact";
import type { UnitSystem } from "../../core/base/units";
import { Button } from "../controls/button";
import { UnitSwitch } from "../controls/unit-switch";
import { useId } from "../controls/use-id";
import { type Entries, isStated, unitsOf } from "./entry";

interface FormSectionProps {
  readonly title: string;
  readonly class: string;
  readonly entries: Entries<string>;
  onClear(): void;
  onUnits(units: UnitSystem): void;
  readonly children: ComponentChildren;
}

/** A form under its heading, with Clear and the switch of units. */
export function FormSection({
  title,
  class: kind,
  entries,
  onClear,
  onUnits,
  children,
}: FormSectionProps): JSX.Element {
  const id = useId();
  const isEmpty = Object.entries(entries).every(([name, entry]) => name === "units" || !isStated(entry));
  return (
    <section class={`${kind} form stack`} aria-labelledby={id}>
      <div class="row">
        <h2 id={id} class="grow">
          {title}
        </h2>
        <Button appearance="subtle" disabled={isEmpty} onClick={onClear}>
          Clear
        </Button>
        <UnitSwitch units={unitsOf(entries)} onChange={onUnits} />
      </div>
      {children}
    </section>
  );
}
