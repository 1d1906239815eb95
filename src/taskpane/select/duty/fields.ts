import { DUTY_GROUPS, DUTY_OPTIONS, OPTIONS as DESCRIPTIONS, type Options } from "../../../core/model/options";
import type { Option } from "../../../core/reading/quantities/options";
import type { Entries } from "../../forms/entry";
import { type FieldSpec, withLabels } from "../../forms/field-spec";

export type OptionName = keyof Options;

/** In the order of a duty's arguments. */
export const ARGUMENTS = ["power", "speed", "application", "driverShaft", "drivenShaft", "units"] as const;
export const REQUIRED = ["power", "speed", "application"] as const;

export type FieldName = (typeof ARGUMENTS)[number] | OptionName;
export type Form = Entries<FieldName>;

/** Those whose values or units need the pane's whole width. */
const WIDE: readonly string[] = ["driver", "stiffness", "maxStiffness", "rank"];

function optionField(name: string, { takes, label, kind, hint, choices }: Option): FieldSpec {
  const takesRange = takes === "range" || takes === "list";
  return { label, kind, hint, choices, takesRange, isWide: takesRange || WIDE.includes(name) };
}

const OPTION_FIELDS = Object.fromEntries(
  Object.entries<Option>(DESCRIPTIONS).map(([name, option]) => [name, optionField(name, option)]),
) as Record<OptionName, FieldSpec>;

export const FIELDS: Readonly<Record<FieldName, FieldSpec>> = {
  power: { label: "Power", kind: "power", hint: "Or a torque with its unit" },
  speed: { label: "Speed", kind: "speed" },
  application: { label: "Application", hint: "The driven machine, or a service factor", isWide: true },
  driverShaft: { label: "Driver shaft", kind: "length", hint: "Diameter or motor frame" },
  drivenShaft: { label: "Driven shaft", kind: "length", hint: "Not checked if empty" },
  units: { label: "Units" },
  ...OPTION_FIELDS,
};

export const GROUPS: Readonly<Record<string, readonly OptionName[]>> = Object.fromEntries(
  Object.entries(DUTY_GROUPS).map(([heading, group]) => [heading, Object.keys(group) as OptionName[]]),
);

export const OPTIONS: readonly OptionName[] = DUTY_OPTIONS.names;
export const FIELD_NAMES: readonly FieldName[] = [...ARGUMENTS, ...OPTIONS];

export function isFieldName(name: string): name is FieldName {
  return (FIELD_NAMES as readonly string[]).includes(name);
}

export function inPaneWords(message: string): string {
  return withLabels(message, FIELDS);
}
