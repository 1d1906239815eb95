import { ERRATA } from "../catalog/errata";
import { type Column, columnKind, type Row, type Table } from "../catalog/table";
import { invalid, quote } from "../base/errors";
import * as reference from "../catalog/tables/reference";
import { type Catalog, inChapterOrder } from "../model/catalog";
import { type Grid, nameKey } from "../reading/quantities/cells";
import { listChoices, nearest } from "../reading/quantities/suggest";
import { unitBySymbol, type UnitSystem } from "../base/units";
import { cellValue, unitSymbol } from "./values";

/** Every table, under its family's id or "reference". */
export function tablesOf({ families }: Catalog): { readonly group: string; readonly table: Table }[] {
  const groups = [...inChapterOrder(families), { id: "reference", tables: reference }];
  return groups.flatMap(({ id, tables }) => Object.values<Table>(tables).map((table) => ({ group: id, table })));
}

export function tableIndex(catalog: Catalog): Grid {
  return [
    ["Table", "Family", "Rows", "Source", "Notes"],
    ...tablesOf(catalog).map(({ group, table: { file, source } }) => [
      file.name,
      group,
      file.rows.length,
      source,
      file.notes?.join(" ") ?? "",
    ]),
  ];
}

export function findTable(catalog: Catalog, name: string): Table {
  const tables = tablesOf(catalog).map(({ table }) => table);
  const found = tables.find(({ file }) => nameKey(file.name) === nameKey(name));
  if (found) return found;
  const names = tables.map(({ file }) => file.name);
  const remedy = `Try ${listChoices(nearest(name, names, 3))}, or leave it empty for the index.`;
  throw invalid("name", `${quote(name)} is not a table.`, remedy);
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
    ...table.rows.map((row) => [
      ...columns.map(([key, column]) => tableCell(row, key, column, units)),
      String(row.note()),
    ]),
  ];
}

export function errataTable(catalog: Catalog, family: string | undefined): Grid {
  const files = new Map(tablesOf(catalog).map(({ table: { file } }) => [file.name, file]));
  const entries = ERRATA.filter((erratum) => family === undefined || erratum.family === family);
  return [
    ["Family", "Table", "Row", "Column", "Printed", "Used", "Unit", "Treatment", "Reason"],
    ...entries.map(({ family, table, row = "", column = "", printed, used, treatment, reason }) => {
      const { label = "", unit = "", scale } = files.get(table)?.columns[column] ?? {};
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
