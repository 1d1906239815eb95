import { Row, Table } from "../../src/core/catalog/table";
import { flywheels } from "../../src/core/catalog/tables/reference";
import { MILLIMETER } from "../../src/core/base/units";
import { AuditRule, Finding } from "./audit";

type Side = [table: Table<any>, column: string];
const same = (a: any, b: any) => a === b;

/** Holds each row's cell against a cell of the row that `partner` names, where both exist. Numbers come in core units. */
export function against(
  [table, column]: Side,
  [otherTable, otherColumn]: Side,
  partner: (row: Row<any>) => string,
  holds: (value: any, other: any, row: Row<any>) => boolean = same,
): AuditRule {
  const read = (row: Row<any>, key: string) => row.optional(key) ?? row.cell(key);
  return (view) =>
    view(table).rows.flatMap((row): Finding[] => {
      const other = view(otherTable).find(partner(row));
      if (!other || row.cell(column) === null || other.cell(otherColumn) === null) return [];
      if (holds(read(row, column), read(other, otherColumn), row)) return [];
      return [
        {
          cells: [
            [row, column],
            [other, otherColumn],
          ],
          problem: `${column} does not fit ${otherColumn}`,
        },
      ];
    });
}

export const sizeOf = (row: Row<any>) => row.text("size");
export const flywheelOf = (row: Row<any>) => row.text("flywheel");

/** Equal but for rounding to a tenth of a millimeter. */
export const sameLength = (a: number, b: number) => Math.abs(a - b) < 0.051 * MILLIMETER;

/** A flange's pilot, bolt circle and holes are those of its SAE J620 flywheel. */
export const fitsFlywheel = (table: Table<any>, pilot = "pilot") => [
  against([table, pilot], [flywheels, "pilot"], flywheelOf, sameLength),
  against([table, "boltCircle"], [flywheels, "boltCircle"], flywheelOf, sameLength),
  against([table, "holes"], [flywheels, "holes"], flywheelOf),
];

/** Each column with the one after it. */
export const pairs = (columns: string[]) => columns.slice(1).map((high, index) => [columns[index], high] as const);
