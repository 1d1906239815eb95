import { attempt, CouplingError, invalid } from "../../core/base/errors";
import { nameKey, readUnits } from "../../core/reading/quantities/cells";
import { optionEntries, type OptionEntry } from "../../core/reading/quantities/options";
import type { UnitSystem } from "../../core/base/units";
import {
  type Analysis,
  type CampbellChart,
  campbellChart,
  checkByAnalysis,
  hasOpenPlace,
  MODE_OPTIONS,
  type ModeShapeChart,
  modeShapeChart,
  readTrial,
  SELECT_OPTIONS,
  selectByAnalysis,
  type TorqueChart,
  torqueChart,
  type TransientChart,
  transientChart,
  type Trial,
} from "../../core/torsional";
import { isStated, LINK_LOST } from "../forms/entry";
import { EVENT, type InputName, INPUTS, type Inputs } from "./inputs";
import { pastedCells, typedOrders } from "./pasted-cells";

/** All that the inputs so far allow. A part whose inputs are missing is left out. */
export interface Study {
  units: UnitSystem;
  /** Whether the model has a place marked ?. */
  isOpen?: boolean;
  /** For a field that is left empty, the value that the Options give. */
  listed?: Partial<Record<InputName, unknown>>;
  survivors?: readonly Analysis[] | undefined;
  /** Of the coupling in that place. */
  analysis?: Analysis | undefined;
  modes?: ModeShapeChart | undefined;
  campbell?: CampbellChart | undefined;
  torque?: TorqueChart | undefined;
  transient?: TransientChart | undefined;
  /** What stopped it short. */
  refusal?: CouplingError | undefined;
}

function valueOf(inputs: Inputs, name: InputName): unknown {
  const entry = inputs[name];
  if (!isStated(entry)) return undefined;
  if (entry.isLost) throw invalid({ argument: name, cause: LINK_LOST });
  if (typeof entry.value !== "string") return entry.value;
  if (name === "orders") return typedOrders(entry.value);
  return INPUTS[name].takesRange ? pastedCells(entry.value) : entry.value;
}

/** The options range, with the fields that are options too. A filled field wins. */
function optionsOf(inputs: Inputs): OptionEntry[] {
  const fields = (["coupling", "power", "ratedSpeed", "catalog", "columns", ...EVENT] as const).filter((name) =>
    isStated(inputs[name]),
  );
  const listed = optionEntries([valueOf(inputs, "options")]);
  return [
    ...listed.filter(([name]) => !fields.some((field) => nameKey(field) === nameKey(name))),
    ...fields.map((name): OptionEntry => [name, valueOf(inputs, name)]),
  ];
}

let lastSelection: { key: string; result: Analysis[] | CouplingError } | undefined;

/** Trying every coupling is the slow part, and need not be repeated when another of them is picked. */
function survivorsOf(key: string, trial: Trial): Analysis[] | CouplingError {
  if (lastSelection?.key !== key) lastSelection = { key, result: attempt(() => selectByAnalysis(trial)) };
  return lastSelection.result;
}

function fill(study: Study, inputs: Inputs): void {
  const [model, excitation, minSpeed, maxSpeed, orders] = (
    ["model", "excitation", "minSpeed", "maxSpeed", "orders"] as const
  ).map((name) => valueOf(inputs, name));
  const units = (study.units = readUnits(valueOf(inputs, "units")));
  if (model === undefined) return;
  const drive = { model, excitation, minSpeed, maxSpeed, units };
  const hasRange = minSpeed !== undefined && maxSpeed !== undefined;

  const entries = optionsOf(inputs);
  const forCharts = new Map(
    entries.flatMap(([name, value]) => (MODE_OPTIONS.resolve(name) ? [[MODE_OPTIONS.resolve(name), value]] : [])),
  );
  study.isOpen = hasOpenPlace({
    ...drive,
    options: (["catalog", "columns"] as const).flatMap((name) => [name, forCharts.get(name)]),
  });
  const forTrial = entries.filter(([name]) => SELECT_OPTIONS.resolve(name) ?? !MODE_OPTIONS.resolve(name));
  const { transient, duration, fromRest } = SELECT_OPTIONS.readEntries(forTrial, units);
  study.listed = Object.fromEntries(forCharts);
  const [power, named] = [forCharts.get("power"), forCharts.get("coupling")];
  if (!forCharts.get("ratedSpeed")) forCharts.set("ratedSpeed", maxSpeed);
  if (!forCharts.get("ratedSpeed")) forCharts.delete("power");
  if (!study.isOpen) forCharts.delete("coupling");

  if (study.isOpen && hasRange && excitation !== undefined && power !== undefined) {
    const input = { ...drive, power, options: forTrial.flat() };
    const trial = readTrial(input);
    const survivors = survivorsOf(JSON.stringify(input), trial);
    // Where a coupling is named, its own checks say more than that nothing fits.
    if (!(survivors instanceof CouplingError)) study.survivors = survivors;
    else if (!named) throw survivors;
    study.analysis = named ? checkByAnalysis(named, trial) : study.survivors?.[0];
    forCharts.set("coupling", study.analysis?.coupling.designation);
  }
  if (study.isOpen && !forCharts.get("coupling")) return;

  const charted = { ...drive, orders, options: [...forCharts].flat() };
  study.modes = modeShapeChart(charted);
  if (hasRange && (excitation ?? orders) !== undefined) study.campbell = campbellChart(charted);
  if (hasRange && excitation !== undefined) study.torque = torqueChart(charted);
  if (transient) study.transient = transientChart({ ...charted, transient, duration, fromRest });
}

export function studyOf(inputs: Inputs): Study {
  const study: Study = { units: "SI" };
  study.refusal = attempt(() => fill(study, inputs)) ?? undefined;
  return study;
}
