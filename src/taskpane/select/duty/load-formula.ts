import { DUTY_OPTIONS } from "../../../core/model/options";
import { OptionSet } from "../../../core/reading/quantities/options";
import { ArgumentValues } from "../../forms/argument-values";
import { type Entry, isGrid, isStated, textOf } from "../../forms/entry";
import { areaAt, offset } from "../../workbook/address";
import { type Call, findCalls } from "../../workbook/formula-calls";
import type { Place, Workbook } from "../../workbook/workbook";
import { ARGUMENTS, type FieldName, type Form } from "./fields";

export interface LoadedDuty {
  readonly form: Form;
  /** The designation that the formula checks. */
  readonly coupling: string | undefined;
}

/** Refuses a malformed list or an unknown name, as the formula does. A bad value is left for its field to show. */
const OPTION_NAMES = new OptionSet(Object.fromEntries(DUTY_OPTIONS.names.map((name) => [name, () => undefined])));

/** The arguments before the options, for a function that takes a duty. */
function parametersOf({ id }: Call): readonly (FieldName | "coupling")[] | undefined {
  if (/^(?!TVA)\w+\.SELECT$|^COUPLING\.CANDIDATES$/.test(id)) return ARGUMENTS;
  if (/^COUPLING\.(CHECK|VERDICT)$/.test(id)) return ["coupling", ...ARGUMENTS];
  return id.endsWith(".DESIGNTORQUE") ? ["power", "speed", "application", "driver", "units"] : undefined;
}

export function findDutyCall(formula: string): Call | undefined {
  return findCalls(formula).find(parametersOf);
}

/** Names and values, from pairs of arguments and from two-column ranges. Each value of a range keeps its own link. */
function optionPairs([first, ...rest]: readonly Entry[]): [name: string, Entry][] {
  if (!first) return [];
  const { value, link } = first;
  if (isGrid(value)) {
    const rows = value.map(([name = "", cell = ""], row): [string, Entry] => [
      textOf({ value: name }),
      { value: cell, link: link && { ...link, area: areaAt(offset(link.area, row, 1)) } },
    ]);
    return [...rows, ...optionPairs(rest)];
  }
  if (!isStated(first)) return optionPairs(rest);
  return [[textOf(first), rest[0] ?? { value: "" }], ...optionPairs(rest.slice(1))];
}

/** Throws where the formula's duty cannot be had in full, since part of a duty would give other candidates. */
export async function loadDuty(workbook: Workbook, place: Place, call: Call): Promise<LoadedDuty> {
  const values = new ArgumentValues(workbook, await workbook.outline(), place);
  const entries = await Promise.all(call.args.map((text) => values.entryOf(text)));
  const parameters = parametersOf(call) ?? [];
  const { coupling, ...form }: Partial<Record<FieldName | "coupling", Entry>> = Object.fromEntries(
    parameters.map((name, index) => [name, entries[index]]),
  );

  const options = entries.slice(parameters.length);
  OPTION_NAMES.read(
    options.map(({ value }) => value),
    "SI",
  );
  for (const [text, entry] of optionPairs(options)) {
    const name = DUTY_OPTIONS.resolve(text);
    if (!name) continue;
    if (!isStated(form[name])) form[name] = entry;
    else if (isStated(entry) && textOf(entry) !== textOf(form[name])) throw new Error(`It gives ${name} twice.`);
  }

  const [prefix = ""] = call.id.toLowerCase().split(".");
  if (prefix !== "coupling") form.family = { value: prefix };
  return { form, coupling: coupling && textOf(coupling) };
}
