import { DIAMETER_MARK } from "../../../core/reading/quantities/shaft-words";
import { attempt, CouplingError } from "../../../core/base/errors";
import { scalar } from "../../../core/reading/quantities/cells";
import { readNumeral } from "../../../core/reading/quantities/numerals";
import { readMeasure } from "../../../core/reading/quantities/read";
import { defaultUnit, type Kind, type UnitSystem } from "../../../core/base/units";
import { type Entry, isStated, textOf, unitsOf } from "../../forms/entry";
import { FIELD_NAMES, type FieldName, FIELDS, type Form } from "./fields";

/** Whether the text after a number, such as a plain degree sign, leaves its unit to the system. */
function dependsOnSystem(rest: string, kind: Kind): boolean {
  const [si, us] = (["SI", "US"] as const).map((units) =>
    attempt(() => readMeasure(`1 ${rest}`, "", [kind], units)?.unit),
  );
  return !(si instanceof CouplingError) && si !== us;
}

/** A field's number and its unit, where the field itself names none. An empty field has the unit that a number would. */
export function bareNumber(
  name: FieldName,
  entry: Entry | undefined,
  units: UnitSystem,
): { number: string; unit: string } | undefined {
  const { kind } = FIELDS[name];
  const text = isStated(entry) ? String(attempt(() => scalar(textOf(entry), name))).replace(DIAMETER_MARK, "") : "1";
  const numeral = readNumeral(text);
  if (!kind || !numeral || (numeral.rest !== "" && !dependsOnSystem(numeral.rest, kind))) return undefined;
  const unit = defaultUnit(kind, numeral.isFraction && kind === "length" ? "US" : units).symbol;
  return { number: numeral.rest === "" ? text : String(numeral.value), unit };
}

/** What a field means, with its unit written out. */
export function withUnit(form: Form, name: FieldName): string {
  const bare = bareNumber(name, form[name], unitsOf(form));
  return bare ? `${bare.number} ${bare.unit}` : textOf(form[name]);
}

export interface UnitChange {
  readonly form: Form;
  /** Typed numbers that were given their old unit, and so mean what they did. */
  readonly kept: readonly FieldName[];
  /** Linked numbers, which the pane cannot rewrite: they now mean something else. */
  readonly changed: readonly FieldName[];
}

export function switchUnits(form: Form, units: UnitSystem): UnitChange {
  const switched = { ...form, units: { value: units } };
  const affected = FIELD_NAMES.filter(
    (name) => name !== "units" && isStated(form[name]) && withUnit(form, name) !== withUnit(switched, name),
  );
  const kept = affected.filter((name) => !form[name]?.link);
  return {
    form: { ...switched, ...Object.fromEntries(kept.map((name) => [name, { value: withUnit(form, name) }])) },
    kept,
    changed: affected.filter((name) => !kept.includes(name)),
  };
}
