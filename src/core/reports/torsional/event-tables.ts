import { invalid } from "../../base/errors";
import { headingWithUnit } from "../../base/format";
import { fromCore, type UnitSystem } from "../../base/units";
import { type Grid, readChoice, readText, readUnits, required } from "../../reading/quantities/cells";
import { readQuantity, requireQuantity } from "../../reading/quantities/read";
import { motorStart, shortCircuit } from "../../torsional/transient/events";
import type { Wave } from "../../torsional/transient/loads";

interface EventInput {
  readonly station: unknown;
  readonly frequency: unknown;
  readonly units?: unknown;
}

type Cells<Name extends string> = Readonly<Record<Name, unknown>>;

const PHASES = {
  2: ["two", "2-phase", "two-phase", "2ph", "line-to-line"],
  3: ["three", "3-phase", "three-phase", "3ph"],
};

function loadsTable(waves: readonly Wave[], units: UnitSystem): Grid {
  return [
    ["Station", headingWithUnit("Torque", "torque", units), "Frequency (Hz)", "Phase (deg)", "Decay (s)"],
    ...waves.map(({ station, torque, frequency = 0, phase = 0, decay = "" }) => [
      station,
      fromCore(torque, "torque", units),
      frequency,
      phase,
      decay,
    ]),
  ];
}

function readMachine(input: EventInput): { station: string; frequency: number; units: UnitSystem } {
  const units = readUnits(input.units);
  const station = required(readText(input.station, "station"), "station", "the machine's Name in the model");
  return { station, frequency: requireQuantity(input.frequency, "frequency", "frequency", units, "50 or 60"), units };
}

export function motorStartTable(input: EventInput & Cells<"lockedRotorTorque" | "slowDecay" | "fastDecay">): Grid {
  const { units, ...machine } = readMachine(input);
  const lockedRotorTorque = requireQuantity(
    input.lockedRotorTorque,
    "lockedRotorTorque",
    "torque",
    units,
    '"2000 Nm", from the motor\'s maker',
  );
  const slowDecay = requireQuantity(
    input.slowDecay,
    "slowDecay",
    "time",
    units,
    "0.35, in seconds, from the motor's maker",
  );
  const fastDecay = requireQuantity(
    input.fastDecay,
    "fastDecay",
    "time",
    units,
    "0.012, in seconds, from the motor's maker",
  );
  if (fastDecay >= slowDecay)
    throw invalid("fastDecay", "is not shorter than slowDecay.", "Give the longer time constant first.");
  return loadsTable(motorStart({ ...machine, lockedRotorTorque, slowDecay, fastDecay }), units);
}

export function shortCircuitTable(input: EventInput & Cells<"phases" | "torque" | "decay">): Grid {
  const { units, ...machine } = readMachine(input);
  const phases = required(readChoice(input.phases, "phases", PHASES), "phases", "2 or 3");
  const torque = requireQuantity(input.torque, "torque", "torque", units, '"8000 Nm", from the machine\'s maker');
  const decay = readQuantity(input.decay, "decay", "time", units);
  return loadsTable(shortCircuit({ ...machine, phases: Number(phases) === 2 ? 2 : 3, torque, decay }), units);
}
