import { TABLES } from "../catalog/all-tables";
import { ERRATA } from "../catalog/errata";
import { type Column, columnKind, type Row, type Table } from "../catalog/table";
import { invalid, quote } from "../base/errors";
import { once } from "../base/once";
import { type Grid, nameKey } from "../reading/quantities/cells";
import { listChoices, nearest } from "../reading/quantities/suggest";
import { unitBySymbol, type UnitSystem } from "../base/units";
import { cellValue, unitSymbol } from "./values";

export function tableIndex(): Grid {
  return [
    ["Table", "Family", "Rows", "Source", "Notes"],
    ...TABLES.map(({ group, table: { file, source } }) => [
      file.name,
      group,
      file.rows.length,
      source,
      file.notes?.join(" ") ?? "",
    ]),
  ];
}

const tablesByKey = once(() => new Map(TABLES.map(({ table }) => [nameKey(table.file.name), table])));

export function findTable(name: string): Table {
  const found = tablesByKey().get(nameKey(name));
  if (found) return found;
  const choices = listChoices(
    nearest(
      name,
      TABLES.map(({ table }) => table.file.name),
      3,
    ),
  );
  throw invalid(`name ${quote(name)} is not a table. Try ${choices}, or leave it empty for the index.`);
}

/** Of two columns that give one figure in both systems, the one printed in `units`. */
function shownColumns({ file }: Table, units: UnitSystem): [string, Column][] {
  const columns = Object.entries(file.columns);
  const twinIn = (key: string): [string, Column] | undefined =>
    columns.find(([, { twinOf, unit = "" }]) => twinOf === key && unitBySymbol(unit)?.system === units);
  return columns.filter(([, { twinOf }]) => !twinOf).map((entry) => twinIn(entry[0]) ?? entry);
}

function tableCell(row: Row, key: string, { twinOf }: Column, units: UnitSystem): number | string {
  const { value, kind } = row.property(twinOf && row.cell(key) === null ? twinOf : key);
  return cellValue(value, kind, units);
}

/** A table with its errata applied, and a last column that says where. */
export function catalogTable(table: Table, units: UnitSystem): Grid {
  const columns = shownColumns(table, units);
  const headings = columns.map(([, column]) => {
    const unit = unitSymbol(columnKind(column), units) || column.unit;
    return unit ? `${column.label} (${unit})` : column.label;
  });
  return [
    [...headings, "Errata"],
    ...table.rows.map((row) => [...columns.map(([key, column]) => tableCell(row, key, column, units)), row.note()]),
  ];
}

export function errataTable(family: string | undefined): Grid {
  const entries = ERRATA.filter((erratum) => family === undefined || erratum.family === family);
  return [
    ["Family", "Table", "Row", "Column", "Printed", "Used", "Unit", "Treatment", "Reason"],
    ...entries.map(({ family, table, row = "", column = "", printed, used, treatment, reason }) => {
      const { label = "", unit = "", scale } = findTable(table).file.columns[column] ?? {};
      return [
        family,
        table,
        row,
        label,
        printed ?? "",
        used ?? "",
        scale ? `${scale} × ${unit}` : unit,
        treatment,
        reason,
      ];
    }),
  ];
}
