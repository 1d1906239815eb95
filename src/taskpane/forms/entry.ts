import { attempt, CouplingError } from "../../core/base/errors";
import { readUnits } from "../../core/reading/quantities/cells";
import { toExcelDigits, type UnitSystem } from "../../core/base/units";
import { writeFormula } from "../workbook/formula-writing";
import type { Area, CellValue } from "../workbook/workbook";

export type Value = CellValue | readonly (readonly CellValue[])[];

export interface Link {
  readonly area: Area;
  /** Finds the sheet again after it is renamed. */
  readonly sheetId: string;
}

/** What a field holds: typed text, a constant from a formula, or the value of linked cells. */
export interface Entry {
  readonly value: Value;
  readonly link?: Link;
  /** The linked cells were deleted. */
  readonly isLost?: boolean;
  /** A description that only a list takes, such as "Pump". */
  readonly inList?: boolean;
}

/** A form's entries, by the names of its fields. */
export type Entries<Name extends string> = Readonly<Partial<Record<Name, Entry>>>;

/** Follows the field's name. */
export const LINK_LOST = "was linked to cells that have been deleted. Clear it, and link it again.";

export function isGrid(value: Value): value is readonly (readonly CellValue[])[] {
  return Array.isArray(value);
}

export function isStated(entry: Entry | undefined): entry is Entry {
  return entry !== undefined && (entry.isLost === true || typeof entry.value !== "string" || entry.value.trim() !== "");
}

/** Such an entry cannot be typed in. */
export function isFixed(entry: Entry | undefined): entry is Entry {
  return entry !== undefined && (entry.link !== undefined || entry.isLost === true || isGrid(entry.value));
}

/** As the field's box shows it. */
export function textOf({ value, isLost }: Entry = { value: "" }): string {
  if (isLost) return "#REF!";
  if (isGrid(value)) return `${value.length} × ${value[0]?.length} cells`;
  if (typeof value === "number") return String(toExcelDigits(value));
  return typeof value === "object" ? value.error : String(value);
}

export function unitsOf({ units }: Entries<"units">): UnitSystem {
  const system = attempt(() => readUnits(units?.value));
  return system instanceof CouplingError ? "SI" : system;
}

/** A value as a formula writes it. */
export function constantText(value: Value): string {
  if (isGrid(value)) return `{${value.map((row) => row.map(constantText).join()).join(";")}}`;
  return typeof value === "object" ? value.error : writeFormula("", [value]).slice("=(".length, -1);
}
