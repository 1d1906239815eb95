import { once } from "../../core/base/once";
import type { Grid } from "../../core/reading/quantities/cells";
import { engineExcitation, shortCircuitTable } from "../../core/reports/torsional";
import { ANALYSIS_OPTIONS as OPTIONS, GENERATOR_SET } from "../../core/torsional";
import type { Entries, Entry } from "../forms/entry";
import type { FieldSpec } from "../forms/field-spec";

const SPECS = {
  model: { label: "Model", hint: "Name, Inertia and Stiffness, with the header row", takesRange: true },
  excitation: { label: "Excitation", hint: "Station, Order and Torque, with the header row", takesRange: true },
  minSpeed: { label: "Lowest speed", kind: "speed" },
  maxSpeed: { label: "Highest speed", kind: "speed" },
  power: OPTIONS.power,
  ratedSpeed: OPTIONS.ratedSpeed,
  coupling: { ...OPTIONS.coupling, hint: "For the ? in the model; the first that holds if empty", isWide: true },
  orders: { label: "Orders", hint: "Without an excitation: 1 2 3", isWide: true },
  transient: { ...OPTIONS.transient, takesRange: true },
  duration: OPTIONS.duration,
  fromRest: OPTIONS.fromRest,
  catalog: { label: "Catalog", hint: "Your own rating table, with its header", takesRange: true },
  columns: { label: "Columns", hint: "Headings beside what they mean", takesRange: true },
  options: { label: "Options", hint: "Names beside values, as in the TVA functions", takesRange: true },
  units: { label: "Units" },
} as const satisfies Record<string, FieldSpec>;

export type InputName = keyof typeof SPECS;
export type Inputs = Entries<InputName>;
export const INPUTS: Readonly<Record<InputName, FieldSpec>> = SPECS;

export const MAIN: readonly InputName[] = ["model", "excitation", "minSpeed", "maxSpeed", "power", "ratedSpeed"];
export const FOLDED: readonly InputName[] = ["orders", "catalog", "columns", "options"];
export const EVENT: readonly InputName[] = ["transient", "duration", "fromRest"];

export const isInputName = (word: string): word is InputName => Object.hasOwn(INPUTS, word);

const text = (grid: Grid): Entry => ({ value: grid.map((row) => row.join("\t")).join("\n") });

export const exampleFault = (): Inputs => ({ transient: text(shortCircuitTable(GENERATOR_SET.fault)) });

export const exampleInputs = once((): Inputs => {
  const { model, minSpeed, maxSpeed, power, ratedSpeed, flywheel } = GENERATOR_SET;
  return {
    model: text(model),
    excitation: text(engineExcitation(GENERATOR_SET)),
    minSpeed: { value: minSpeed },
    maxSpeed: { value: maxSpeed },
    power: { value: `${power} kW` },
    ratedSpeed: { value: ratedSpeed },
    options: text([["flywheel", flywheel]]),
  };
});
