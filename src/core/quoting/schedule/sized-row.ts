import { attempt, CouplingError } from "../../base/errors";
import type { Duty } from "../../model/duty";
import { MOTOR_SERVICE_FACTOR } from "../../reading/descriptions/stated";
import type { Scalar } from "../../reading/quantities/cells";
import { readTemperature } from "../../reading/quantities/read";
import { labelOf } from "../../reading/tables/headed-range";
import type { Assessment } from "../../selection/assess";
import type { Gearing } from "./gearing";
import type { Doubt } from "./line";
import type { Suspect } from "./list-columns";
import type { ListNote } from "./list-notes";
import type { ListRow } from "./list-row";
import type { Machine } from "./machine";
import type { Rating } from "./rating";

/** A row that has been sized from the cells that are used. */
export interface SizedRow {
  readonly row: ListRow;
  readonly machine: Machine;
  readonly rating: Rating;
  readonly gearing: Gearing;
  readonly quantity: number;
  readonly duty: Duty;
  readonly selection: Assessment;
  readonly select: (duty: Duty) => Assessment;
  readonly listNotes: readonly ListNote[];
}

export const NO_FACTOR = "is not used. If it is the coupling's factor, give it as the application.";

/** Whether the coupling would be the same, and no less sure, for another duty. */
export function holdsFor({ selection, select }: SizedRow, duty: () => Duty): boolean {
  const other = attempt(() => select(duty()));
  if (other instanceof CouplingError || other.coupling.designation !== selection.coupling.designation) return false;
  return other.verdict === "pass" || other.verdict === selection.verdict;
}

export function columnDoubt(column: Suspect, stake: "size" | "total", advice: string): Doubt {
  const label = labelOf(column);
  const subject = column.heading ? label : `Column ${column.index + 1}, which has no heading,`;
  const note = `${subject} is not ${stake === "size" ? "checked" : "counted"}: ${advice}, or set it to ignore in the option columns.`;
  return {
    stake,
    cause: `${column.heading && "the column "}${label} is not read`,
    note,
    column: column.heading || label,
  };
}

export function doubtColumn({ row }: SizedRow, column: Suspect, stake: "size" | "total", advice: string): void {
  row.raise(columnDoubt(column, stake, advice));
}

export function holdsAt(sized: SizedRow, cell: Scalar): boolean {
  const { duty } = sized;
  return holdsFor(sized, () => {
    const temperature = readTemperature(cell, "temperature", duty.units);
    return { ...duty, options: { ...duty.options, ...(temperature !== undefined && { temperature }) } };
  });
}

export const exceedsFactor = ({ selection }: SizedRow, factor: number): boolean =>
  factor > Math.max(selection.factor.value, MOTOR_SERVICE_FACTOR);
