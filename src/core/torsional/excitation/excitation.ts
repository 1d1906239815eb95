import { invalid } from "../../base/errors";
import { readText, required, scalar } from "../../reading/quantities/cells";
import { type HeadedRange, RangeLayout, type Row } from "../../reading/tables/headed-range";
import { readMeasure, readNumber } from "../../reading/quantities/read";
import { RADIANS_PER_DEGREE, type UnitSystem } from "../../base/units";
import { MAX_EXCITATION_ROWS, MAX_EXPONENT, MAX_ORDERS } from "../limits";
import type { Model, Station } from "../train/model";
import { type Lookalike, refuseLookalikes } from "../input/lookalikes";
import { readOrder, readRpm } from "../input/ranges";

/** torque × (speed / atSpeed)^exponent × cos(order × θ + phase), where θ is the first station's angle. */
export interface HarmonicTorque {
  readonly order: number;
  readonly torque: number;
  /** In degrees. */
  readonly phase: number;
  readonly exponent: number;
  readonly atSpeed: number | undefined;
}

/** A harmonic torque on a station, referred to the first station's speed: (re + i im) × speed^exponent. */
export interface Phasor {
  readonly station: Station;
  readonly re: number;
  readonly im: number;
  readonly exponent: number;
}

/** Everything that acts at one order. */
export interface Harmonic {
  readonly order: number;
  readonly phasors: readonly Phasor[];
}

export const HARMONIC_COLUMNS = {
  Order: { also: ["Harmonic", "Harmonic order"], isRequired: true },
  Torque: {
    also: ["Amplitude", "Torque amplitude", "Harmonic torque", "Exciting torque"],
    kinds: ["torque"],
    isRequired: true,
  },
  Phase: { also: ["Phase angle"], kinds: ["angle"] },
  Exponent: { also: ["Speed exponent"] },
  "At speed": { also: ["Reference speed", "At rpm"], kinds: ["speed"] },
} as const;

type HarmonicColumn = keyof typeof HARMONIC_COLUMNS;

export const HARMONIC_LOOKALIKES: readonly Lookalike<HarmonicColumn>[] = [
  { pattern: /phase|angle|^(phi|[φϕ])|\b(lag|lead)\b/i, names: ["Phase"], meaning: "the lead φ in cos(order × θ + φ)" },
  { pattern: /\bexp(\b|o)/i, names: ["Exponent"], meaning: "the power of speed that the torque follows" },
];

const LAYOUT = new RangeLayout(
  "excitation",
  { Station: { also: ["Name", "Station name"], fallbacks: ["Mass", "Node"], isRequired: true }, ...HARMONIC_COLUMNS },
  MAX_EXCITATION_ROWS,
);

export function readPhase(cell: unknown, name: string): number {
  return readMeasure(cell, name, ["angle"], "SI")?.value ?? 0;
}

/** Tables of harmonics use a minus sign for half a turn of phase. */
export function readSignedTorque(cell: unknown, name: string, units: UnitSystem): number {
  return readMeasure(cell, name, ["torque"], units)?.value ?? 0;
}

export function readHarmonicTorque(
  range: Pick<HeadedRange<HarmonicColumn>, "cell">,
  row: Row,
  units: UnitSystem,
): HarmonicTorque {
  const order = required(readOrder(range.cell(row, "Order"), "Order"), "Order", "3");
  const torque = range.cell(row, "Torque");
  // Where Excel tells an empty cell from 0, a forgotten torque is caught.
  if (scalar(torque, "Torque") === null) throw invalid("Torque", "is empty.", "Give the harmonic's amplitude, or 0.");
  const exponent = readNumber(range.cell(row, "Exponent"), "Exponent") ?? 0;
  const atSpeed = readRpm(range.cell(row, "At speed"), "At speed");
  if (Math.abs(exponent) > MAX_EXPONENT)
    throw invalid(
      "Exponent",
      `is ${exponent}.`,
      `Give one from -${MAX_EXPONENT} to ${MAX_EXPONENT}; a propeller has 2.`,
    );
  if (exponent !== 0 && atSpeed === undefined)
    throw invalid("Exponent", "needs At speed.", "Give the speed at which the harmonic has this Torque.");
  return {
    order,
    torque: readSignedTorque(torque, "Torque", units),
    phase: readPhase(range.cell(row, "Phase"), "Phase"),
    exponent,
    atSpeed,
  };
}

function phasorOf(station: Station, { torque, phase, exponent, atSpeed = 1 }: HarmonicTorque): Phasor {
  const size = (torque * station.speedRatio) / (exponent === 0 ? 1 : atSpeed ** exponent);
  const angle = phase * RADIANS_PER_DEGREE;
  return { station, re: size * Math.cos(angle), im: size * Math.sin(angle), exponent };
}

/** The harmonics in ascending order. */
export function readExcitation(range: unknown, model: Model, units: UnitSystem): Harmonic[] {
  const table = LAYOUT.read(range);
  refuseLookalikes(table, HARMONIC_LOOKALIKES);
  const byOrder = new Map<number, Phasor[]>();
  for (const row of table.rows) {
    table.inRow(row, () => {
      const name = required(readText(table.cell(row, "Station"), "Station"), "Station", "a Name of the model");
      const station = model.station(name, "Station");
      const harmonic = readHarmonicTorque(table, row, units);
      const phasors = byOrder.get(harmonic.order) ?? [];
      if (phasors.length === 0 && byOrder.set(harmonic.order, phasors).size > MAX_ORDERS)
        throw invalid({ cause: `there are over ${MAX_ORDERS} different orders.`, remedy: "Leave out the weakest." });
      phasors.push(phasorOf(station, harmonic));
    });
  }
  if (![...byOrder.values()].some((phasors) => phasors.some(({ re, im }) => re !== 0 || im !== 0)))
    throw invalid(
      "excitation",
      "has no torque.",
      "Give at least one row with a Station, an Order and a Torque above 0.",
    );
  return [...byOrder].sort(([a], [b]) => a - b).map(([order, phasors]) => ({ order, phasors }));
}

/** The work of applying loads at one speed, in the solver's steps. Each change of exponent takes a power. */
export function loadSteps(loads: readonly { readonly exponent: number }[]): number {
  const powers = loads.filter(({ exponent }, index) => exponent !== (loads[index - 1]?.exponent ?? 0));
  return loads.length / 6 + 3 * powers.length;
}
