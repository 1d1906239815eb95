import { type Grid, readUnits } from "../../reading/quantities/cells";
import { headingWithUnit } from "../../base/format";
import { requireQuantity } from "../../reading/quantities/read";
import { cellValue } from "../values";
import { criticalSpeeds } from "../../torsional/modes/criticals";
import { hertz } from "../../torsional/train/speeds";
import { holzerRows } from "../../torsional/modes/holzer";
import { type ModelInput, type RangeInput, readModalTrain, readTrain } from "../../torsional/input/input";
import { limitCells } from "../../torsional/train/limits";
import { naturalFrequencies, naturalModes, stationAmplitudes } from "../../torsional/modes/modes";
import { MODEL_OPTIONS } from "../../torsional/input/options";
import { readOrders, readSpeedRange } from "../../torsional/input/ranges";
import type { Train } from "../../torsional/train/train";

const FEWER_MODES = 'Ask for the lowest modes only, with the option "modes".';

function readModes(input: ModelInput): { train: Train; count: number } {
  const { train, modes } = readModalTrain(input);
  return { train, count: Math.min(modes ?? Infinity, train.modeCount) };
}

export function frequencyColumn(input: ModelInput): Grid {
  const { train, count } = readModes(input);
  return naturalFrequencies(train, count).map((omega) => [hertz(omega)]);
}

/** A column a mode, in the order of TVA.FREQUENCIES. */
export function modeShapeTable(input: ModelInput): Grid {
  const { train, count } = readModes(input);
  limitCells(train.stations.length + 1, count + 1, FEWER_MODES);
  const modes = naturalModes(train, count);
  const columns = modes.map((mode) => stationAmplitudes(train, mode));
  return [
    ["Station", ...modes.map(({ number }) => `Mode ${number}`)],
    ...train.stations.map(({ name }, index) => [name, ...columns.map((amplitudes) => amplitudes[index] ?? 0)]),
  ];
}

export function holzerTable(input: ModelInput & { readonly frequency: unknown }): Grid {
  const units = readUnits(input.units);
  const frequency = requireQuantity(input.frequency, "frequency", "frequency", units, '"25 Hz"');
  const { train } = readTrain(input, MODEL_OPTIONS.read(input.options, units), units);
  return [
    [
      "Station",
      headingWithUnit("Inertia", "inertia", units),
      headingWithUnit("Stiffness", "stiffness", units),
      headingWithUnit("Shaft torque", "torque", units),
      "Twist (rad)",
      "Amplitude (rad)",
      headingWithUnit("Inertia torque", "torque", units),
      headingWithUnit("Total torque", "torque", units),
    ],
    ...holzerRows(train, 2 * Math.PI * frequency).map((row) => [
      row.station.name,
      cellValue(row.inertia, "inertia", units),
      cellValue(row.stiffness, "stiffness", units),
      cellValue(row.shaftTorque, "torque", units),
      row.twist ?? "",
      row.amplitude,
      cellValue(row.inertiaTorque, "torque", units),
      cellValue(row.totalTorque, "torque", units),
    ]),
  ];
}

export function criticalTable(input: ModelInput & RangeInput & { readonly orders: unknown }): Grid {
  const { train, count } = readModes(input);
  const [orders, range] = [readOrders(input.orders), readSpeedRange(input.minSpeed, input.maxSpeed)];
  const header = ["Mode", "Frequency (Hz)", "Order", "Critical speed (rpm)", "Margin", "Position"];
  limitCells(count * orders.length + 1, header.length, FEWER_MODES);
  return [
    header,
    ...criticalSpeeds(naturalFrequencies(train, count), orders, range).map(
      ({ mode, omega, order, speed, margin, position }) => [mode, hertz(omega), order, speed, margin, position],
    ),
  ];
}
