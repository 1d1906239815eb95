import fs from "node:fs";
import path from "node:path";
import { TABLES } from "../support/tables";
import { ERRATA } from "../../src/core/catalog/errata";
import { Table } from "../../src/core/catalog/table";
import { unitBySymbol } from "../../src/core/base/units";

const UNCONVERTED_UNITS = ["%", "hp/100 rpm", "1/h"];
const tables = TABLES.map(({ table }) => table);

test("every table file is loaded, under a name of its own", () => {
  const folder = path.join(__dirname, "../../catalog");
  const inFiles = fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.includes(path.sep) && !file.startsWith("descriptions") && file.endsWith(".json"))
    .map((file) => JSON.parse(fs.readFileSync(path.join(folder, file), "utf8")).name);
  expect(tables.map(({ file }) => file.name).sort()).toEqual([...new Set(inFiles)].sort());
  expect(inFiles).toHaveLength(tables.length);
});

test.each(tables.map((table) => [table.file.name, table] as const))("%s is well formed", (_name, table) => {
  const { file, columnKeys, rows } = table;
  expect(file.rows.filter((row) => row.length !== columnKeys.length)).toEqual([]);
  expect(new Set(rows.map((row) => row.id)).size).toBe(rows.length);
  expect(columnKeys).toEqual(expect.arrayContaining([...file.key]));
  // JavaScript would move a key that looks like an integer to the front.
  expect(columnKeys.filter((key) => /^\d+$/.test(key))).toEqual([]);
  for (const { unit, twinOf } of Object.values(file.columns)) {
    if (unit !== undefined && !UNCONVERTED_UNITS.includes(unit)) expect(unitBySymbol(unit)?.symbol).toBe(unit);
    if (twinOf !== undefined) expect(columnKeys).toContain(twinOf);
  }
});

test("every erratum names a table, and quotes the cell as it is printed", () => {
  for (const erratum of ERRATA) {
    const table = tables.find(({ file }) => file.name === erratum.table);
    expect([erratum.table, table !== undefined]).toEqual([erratum.table, true]);
    expect(erratum.reason).toMatch(/\.$/);
    if (erratum.row === undefined) continue;
    const row = new Table(table!.file, []).row(erratum.row);
    if (erratum.column === undefined) continue;
    expect(table!.columnKeys).toContain(erratum.column);
    expect({ ...erratum, printed: row.cell(erratum.column) }).toEqual(erratum);
    if (erratum.treatment === "withheld") expect(erratum.used).toBeNull();
    if (erratum.treatment === "kept") expect(erratum.used).toBe(erratum.printed);
  }
});
