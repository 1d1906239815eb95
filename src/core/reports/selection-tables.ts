import type { Grid } from "../reading/quantities/cells";
import { headingWithUnit } from "../base/format";
import type { UnitSystem } from "../base/units";
import type { Assessment } from "../selection/assess";
import { describeAssessment } from "../selection/explain";
import type { Shortlist } from "../selection/select";
import { cellValue, unitSymbol } from "./values";

export function checkTable({ checks }: Assessment, units: UnitSystem): Grid {
  return [
    ["Check", "Required", "Allowed", "Unit", "Verdict", "Note", "Source"],
    ...checks.map(({ name, required, allowed, kind, verdict, note, source }) => [
      name,
      cellValue(required, kind, units),
      cellValue(allowed, kind, units),
      unitSymbol(kind, units),
      verdict,
      String(note),
      source,
    ]),
  ];
}

export function sizingHeadings(units: UnitSystem): string[] {
  return [
    "Verdict",
    "Service factor",
    headingWithUnit("Required torque", "torque", units),
    headingWithUnit("Rated torque", "torque", units),
  ];
}

/** The cells under sizingHeadings. */
export function sizingCells({ verdict, factor, torque }: Assessment, units: UnitSystem): Grid[number] {
  return [
    verdict,
    factor.value,
    cellValue(torque.required, "torque", units),
    cellValue(torque.allowed, "torque", units),
  ];
}

export function candidateTable({ candidates, misses }: Shortlist, units: UnitSystem): Grid {
  const table = [
    ["Coupling", "Family", ...sizingHeadings(units), "Utilization", "Governed by", "Notes"],
    ...candidates.map((candidate) => [
      candidate.coupling.designation,
      candidate.coupling.family,
      ...sizingCells(candidate, units),
      candidate.torque.utilization ?? "",
      candidate.governedBy,
      describeAssessment(candidate, units),
    ]),
    ...misses.map(({ family, reason, closest }) => ["", family.id, closest ? "fail" : "", "", "", "", "", "", reason]),
  ];
  if (!candidates.some(({ price }) => price !== undefined)) return table;
  const prices = ["Price", ...candidates.map(({ price }) => price ?? "unpriced")];
  return table.map((row, index) => [...row, prices[index] ?? ""]);
}
