import type { JSX } from "preact";

interface TabsProps {
  /** Unique on the page. */
  readonly label: string;
  readonly names: readonly string[];
  readonly active: string;
  onChange(name: string): void;
}

const idOf = (label: string, name: string): string => `${label}-${name}`.replace(/\W/g, "-");

/** The attributes of the element that a tab shows. */
export function panelProps(label: string, name: string): { role: "tabpanel"; "aria-labelledby": string } {
  return { role: "tabpanel", "aria-labelledby": idOf(label, name) };
}

export function focusTab(label: string, name: string): void {
  document.getElementById(idOf(label, name))?.focus();
}

export function Tabs({ label, names, active, onChange }: TabsProps): JSX.Element {
  function onKeyDown(event: KeyboardEvent): void {
    const index = names.indexOf(active);
    const target = { ArrowLeft: index - 1, ArrowRight: (index + 1) % names.length, Home: 0, End: -1 }[event.key];
    const name = target === undefined ? undefined : names.at(target);
    if (name === undefined) return;
    event.preventDefault();
    onChange(name);
    focusTab(label, name);
  }
  return (
    <div class="tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
      {names.map((name) => (
        <button
          key={name}
          id={idOf(label, name)}
          type="button"
          role="tab"
          aria-selected={name === active}
          tabIndex={name === active ? 0 : -1}
          onClick={() => onChange(name)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
