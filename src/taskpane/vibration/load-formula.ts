import { optionEntries } from "../../core/reading/quantities/options";
import { MODE_OPTIONS, SELECT_OPTIONS } from "../../core/torsional";
import { ArgumentValues } from "../forms/argument-values";
import { type Entry, isGrid } from "../forms/entry";
import { areaAt, formatAddress } from "../workbook/address";
import { WorkbookError } from "../workbook/errors";
import { formulaBehind } from "../workbook/find-formulas";
import { findCalls } from "../workbook/formula-calls";
import type { CellValue, Workbook } from "../workbook/workbook";
import type { InputName, Inputs } from "./inputs";

/** The arguments before the options. One that the view has no use for is null. */
const PARAMETERS: Readonly<Record<string, readonly (InputName | null)[]>> = {
  "TVA.FREQUENCIES": ["model", "units"],
  "TVA.MODESHAPES": ["model", "units"],
  "TVA.HOLZER": ["model", null, "units"],
  "TVA.CRITICALS": ["model", "orders", "minSpeed", "maxSpeed", "units"],
  "TVA.RESPONSE": ["model", "excitation", null, "units"],
  "TVA.ENERGYBALANCE": ["model", "excitation", "maxSpeed", "units"],
  "TVA.TRANSIENT": ["model", "transient", "duration", "units"],
  "TVA.HISTORY": ["model", "transient", null, "units"],
  "TVA.SELECT": ["model", "excitation", "power", "minSpeed", "maxSpeed", "units"],
  "TVA.CHECK": ["coupling", "model", "excitation", "power", "minSpeed", "maxSpeed", "units"],
};

/** One range stays linked. Pairs are taken as they are now, without those that only shape a formula's table. */
function joinOptions(entries: readonly Entry[]): Entry | undefined {
  const [first, second] = entries;
  if (!first || (!second && isGrid(first.value))) return first;
  const pairs = optionEntries(entries.map(({ value }) => value))
    .filter(([name]) => MODE_OPTIONS.resolve(name) ?? SELECT_OPTIONS.resolve(name))
    .map(([name, value]) => [name, Array.isArray(value) ? value.flat().join() : (value as CellValue)]);
  return pairs.length > 0 ? { value: pairs } : undefined;
}

/** An option whose value is a range has a field of its own, so that the range stays linked. */
function optionInputs(entries: readonly Entry[]): Inputs {
  const [inputs, rest]: [Partial<Record<InputName, Entry | undefined>>, Entry[]] = [{}, [...entries]];
  for (const name of ["transient", "catalog", "columns"] as const) {
    const index = rest.findIndex(
      ({ value }, at) => SELECT_OPTIONS.resolve(String(value)) === name && isGrid(rest[at + 1]?.value ?? ""),
    );
    if (index >= 0) inputs[name] = rest.splice(index, 2)[1];
  }
  return { ...inputs, options: joinOptions(rest) };
}

/** The inputs of the TVA formula in the selected cell, linked to the cells that it refers to. */
export async function loadSelectedFormula(workbook: Workbook): Promise<Inputs> {
  const { place, formula } = await formulaBehind(workbook, areaAt(await workbook.selection()));
  const call = findCalls(formula).find(({ id }) => id in PARAMETERS);
  const parameters = call && PARAMETERS[call.id];
  if (!parameters) {
    throw new WorkbookError(
      `${formatAddress(place)} has no TVA formula that takes a model. Select one, such as TVA.SELECT.`,
    );
  }
  const values = new ArgumentValues(workbook, await workbook.outline(), place);
  const entries = await Promise.all(
    call.args.map((text, index) => values.entryOf(parameters[index] === null ? "" : text)),
  );
  const named = parameters.flatMap((name, index) => (name ? [[name, entries[index]]] : []));
  return { ...Object.fromEntries(named), ...optionInputs(entries.slice(parameters.length)) };
}
