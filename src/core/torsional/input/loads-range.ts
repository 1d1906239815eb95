import { invalid, quote } from "../../base/errors";
import { groupBy } from "../../base/lists";
import type { UnitSystem } from "../../base/units";
import { readText, required, type Scalar } from "../../reading/quantities/cells";
import { readMeasure, readQuantity } from "../../reading/quantities/read";
import { type ColumnRule, type HeadedRange, RangeLayout, type Row, UNIT } from "../../reading/tables/headed-range";
import { MAX_FREQUENCY, MAX_LOAD_ROWS } from "../train/limits";
import type { Model } from "../train/model";
import type { Loads, TorqueCurve, Wave } from "../transient/loads";
import { lookalike, OTHER_COLUMNS, REMARKS } from "./concerns";
import { PHASE_LOOKALIKE, STATION_COLUMN } from "./harmonic-columns";
import { readPhase } from "./ranges";
import { dataRows } from "./remarks";

// prettier-ignore
const COLUMNS = {
  Station: STATION_COLUMN,
  Torque: {
    kinds: ["torque"], isRequired: true, fallbacks: ["Load"],
    words: [{ all: ["torque amplitude"], may: "air gap airgap applied load" }, { all: ["t m", UNIT] }],
  },
  Frequency: { words: [{ all: ["frequency"], may: "f" }, { all: [UNIT], may: "f" }], kinds: ["frequency"] },
  Phase: { also: ["Phase angle"], kinds: ["angle"] },
  Decay: { also: ["Decay time", "Time constant", "Decay time constant", "τ", "Tau"], kinds: ["time"] },
  Time: { words: [{ all: ["time"], may: "t" }, { all: ["t", UNIT] }], kinds: ["time"] },
} as const satisfies Record<string, ColumnRule>;

type LoadColumn = keyof typeof COLUMNS;

function layoutFor(argument: string): RangeLayout<LoadColumn> {
  return new RangeLayout<LoadColumn>(argument, COLUMNS, MAX_LOAD_ROWS, {
    concerns: [
      REMARKS,
      { named: ["Station"], stakes: [] },
      PHASE_LOOKALIKE,
      lookalike(/order|speed|rpm|freq/i, "Frequency", "a frequency in Hz"),
      lookalike(/decay|damp/i, "Decay", "the time in which a torque falls to 1/e"),
      lookalike(/time|start|delay|duration/i, "Time", "the times of a curve's points"),
      // The rows of several events would be added up.
      { pattern: /^(load )?(case|scenario)/i, values: (cells) => new Set(cells).size > 1, stakes: ["size"] },
      ...OTHER_COLUMNS,
    ],
  });
}

/** By the name of the argument or the option that holds the range. */
export const LOADS_LAYOUTS = { loads: layoutFor("loads"), transient: layoutFor("transient") };

interface Entry extends Wave {
  readonly row: Row;
  /** Undefined where the cell is known to be empty. */
  readonly time: number | undefined;
}

function readEntry(table: HeadedRange<LoadColumn>, row: Row, model: Model, units: UnitSystem): Entry {
  const cell = (name: LoadColumn): Scalar => {
    const value = table.cell(row, name);
    return typeof value === "string" && /^[-–—]$/.test(value) ? null : value;
  };
  const name = required(readText(cell("Station"), "Station"), "Station", "a Name of the model");
  const station = model.station(name, "Station");
  if (station.isFixed)
    throw invalid("Station", `${quote(name)} is fixed, so no torque moves it.`, "Load another station.");
  const torque = readMeasure(cell("Torque"), "Torque", ["torque"], units)?.value;
  if (torque === undefined) throw invalid("Torque", "is empty.", "Give the torque, or 0.");
  const time = readMeasure(cell("Time"), "Time", ["time"], units)?.value;
  if ((time ?? 0) < 0) throw invalid("Time", "is negative.", "Count from 0, when the train is at rest.");
  const frequency = readQuantity(cell("Frequency"), "Frequency", "frequency", units);
  if ((frequency ?? 0) > MAX_FREQUENCY)
    throw invalid("Frequency", `is over ${MAX_FREQUENCY} Hz.`, "Check its size and unit.");
  const [phase, decay] = [readPhase(cell("Phase"), "Phase"), readQuantity(cell("Decay"), "Decay", "time", units)];
  const isWave = Boolean(frequency ?? decay ?? phase);
  if (time && isWave)
    throw invalid(
      "Time",
      "makes the row a point of a curve, which has no Frequency, Phase or Decay.",
      "Clear it or them.",
    );
  return { row, station: station.name, torque, frequency, phase, decay, time: isWave ? undefined : time };
}

function curveOf(table: HeadedRange<LoadColumn>, points: readonly [Entry, ...Entry[]]): TorqueCurve {
  points.forEach(({ row, time = 0 }, index) => {
    const before = points[index - 1];
    const refuse = (cause: string, remedy: string): Error =>
      invalid("Time", cause, remedy).inRow(table.argument, row.number);
    if (time < (before?.time ?? 0))
      throw refuse(
        `is before that in row ${before?.row.number}.`,
        "Give a station's points in the order of time. Add a step to the points.",
      );
    // Excel sends an empty cell as 0, so the row before may be a step or a point.
    if (time === 0 && before?.torque)
      throw refuse(
        `is 0 or empty, as in row ${before.row.number}.`,
        "Begin the curve with one row, and add any step to its points.",
      );
  });
  return { station: points[0].station, points: points.map(({ time = 0, torque }) => [time, torque]) };
}

export function loadsOf(table: HeadedRange<LoadColumn>, model: Model, units: UnitSystem): Loads {
  const entries = dataRows(table, COLUMNS, units).map((row) =>
    table.inRow(row, () => readEntry(table, row, model, units)),
  );
  if (entries.every(({ torque }) => torque === 0))
    throw invalid(table.argument, "has no torque.", "Give at least one row with a Station and a Torque other than 0.");
  const timed = new Set(entries.filter(({ time }) => time).map(({ station }) => station));
  const isPoint = ({ station, time }: Entry): boolean => time !== undefined && timed.has(station);
  return {
    waves: entries.filter((entry) => !isPoint(entry)),
    curves: [...groupBy(entries.filter(isPoint), ({ station }) => station).values()].map((points) =>
      curveOf(table, points),
    ),
  };
}
