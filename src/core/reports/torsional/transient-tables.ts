import { headingWithUnit } from "../../base/format";
import { defaultUnit } from "../../base/units";
import { type Grid, required } from "../../reading/quantities/cells";
import { type LoadsInput, readEvent } from "../../torsional/input/input";
import { readDuration, readTimes } from "../../torsional/input/ranges";
import { limitCells } from "../../torsional/train/limits";
import { allExtremes } from "../../torsional/transient/extremes";
import { historyOf } from "../../torsional/transient/history";
import { Transient } from "../../torsional/transient/transient";

export function transientTable(input: LoadsInput & { readonly duration: unknown }): Grid {
  const { train, loads, units } = readEvent(input);
  const duration = required(readDuration(input.duration, "duration"), "duration", "1, in seconds");
  const { factor } = defaultUnit("torque", units);
  const [peakHeading = "", ...others] = ["Peak torque", "Highest", "Lowest"].map((label) =>
    headingWithUnit(label, "torque", units),
  );
  return [
    ["Shaft", peakHeading, "Time (s)", ...others],
    ...allExtremes(new Transient(train, loads, duration)).map(({ peak, highest, lowest }, index) => [
      train.shafts[index]?.station.name ?? "",
      peak.torque / factor,
      peak.time,
      highest.torque / factor,
      lowest.torque / factor,
    ]),
  ];
}

export function historyTable(input: LoadsInput & { readonly times: unknown }): Grid {
  const { train, loads, units } = readEvent(input);
  const times = readTimes(input.times);
  limitCells(times.length + 1, train.shafts.length + 1, "Give fewer times.");
  const { factor } = defaultUnit("torque", units);
  const rows = historyOf(new Transient(train, loads, times.reduce((a, b) => Math.max(a, b)) || 1), times);
  return [
    ["Time (s)", ...train.shafts.map(({ station }) => station.name)],
    ...rows.map((torques, index) => [times[index] ?? 0, ...torques.map((torque) => torque / factor)]),
  ];
}
