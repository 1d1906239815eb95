import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { groupBy } from "../../core/base/lists";
import { Icon } from "./icon";
import { useId } from "./use-id";

export interface Item {
  readonly value: string;
  /** The value, if left out. */
  readonly text?: string;
  readonly group?: string;
}

interface DropdownProps {
  readonly label: string;
  readonly value: string;
  readonly items: readonly Item[];
  /** Where it gives a promise, what was picked shows until that is settled. */
  onChange(value: string): unknown;
  /** Opposite the label. */
  readonly tag?: ComponentChildren;
  readonly hint?: ComponentChildren;
}

const optionOf = ({ value, text = value }: Item): JSX.Element => (
  <option key={value} value={value}>
    {text}
  </option>
);

/** A field that takes one of a few values. */
export function Dropdown({ label, value, items, onChange, tag, hint }: DropdownProps): JSX.Element {
  const id = useId();
  const [pending, setPending] = useState<{ readonly value: string }>();

  async function pick(picked: { readonly value: string }): Promise<void> {
    setPending(picked);
    await onChange(picked.value);
    setPending((latest) => (latest === picked ? undefined : latest));
  }

  return (
    <div class="field">
      <div class="field-label">
        <label for={id}>{label}</label>
        {tag && <span class="caption">{tag}</span>}
      </div>
      <div class="input">
        <select
          id={id}
          value={pending?.value ?? value}
          aria-describedby={`${id}-hint`}
          onChange={(event) => pick({ value: event.currentTarget.value })}
        >
          {[...groupBy(items, ({ group }) => group)].map(([group, members]) =>
            group ? <optgroup label={group}>{members.map(optionOf)}</optgroup> : members.map(optionOf),
          )}
        </select>
        <Icon name="down" />
      </div>
      <div id={`${id}-hint`} class="field-message">
        {hint}
      </div>
    </div>
  );
}
