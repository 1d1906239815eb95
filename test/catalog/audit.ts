import { TABLES } from "../support/tables";
import { ERRATA } from "../../src/core/catalog/errata";
import { Row, Table } from "../../src/core/catalog/table";

/** Cells that disagree with each other. An erratum on any one of them accounts for it. */
export interface Finding {
  cells: [row: Row<any>, column: string][];
  problem: string;
}

/** Gives a table as printed or as corrected; a rule reads every table through it. */
export type View = <Key extends string>(table: Table<Key>) => Table<Key>;
export type AuditRule = (view: View) => Finding[];

const asPrinted: View = (table) => new Table(table.file, []);
const asCorrected: View = (table) => table;

/** Half a unit of the last printed digit, in core units. Trailing zeros of a whole number count as printed. */
export function rounding(row: Row<any>, column: string) {
  const printed = Number(row.cell(column));
  const decimals = String(printed).split(".")[1]?.length ?? 0;
  return printed === 0 ? 0 : Math.abs((0.5 * 10 ** -decimals * row.number(column)) / printed);
}

export const differ = (a: number, b: number, tolerance: number, slack = 0) =>
  Math.abs(a - b) > tolerance * Math.max(Math.abs(a), Math.abs(b)) + slack;

/** A rule on each row whose `columns` all hold numbers. `holds` gets them in core units. */
export function eachRow(
  table: Table<any>,
  columns: string[],
  problem: string,
  holds: (values: number[], row: Row<any>) => boolean,
): AuditRule {
  return (view) =>
    view(table)
      .rows.filter((row) => columns.every((column) => row.optional(column) !== undefined))
      .filter(
        (row) =>
          !holds(
            columns.map((column) => row.number(column)),
            row,
          ),
      )
      .map((row) => ({ cells: columns.map((column) => [row, column]), problem }));
}

export const agree = (table: Table<any>, a: string, b: string, tolerance = 0.01) =>
  eachRow(
    table,
    [a, b],
    `${a} and ${b} differ`,
    ([x, y], row) => !differ(x, y, tolerance, rounding(row, a) + rounding(row, b)),
  );

export const below = (table: Table<any>, low: string, high: string) =>
  eachRow(table, [low, high], `${low} is not below ${high}`, ([x, y]) => x < y);

/** A column never falls (or, with direction -1, never rises) from one row to the next of the same series. */
export function grows(
  table: Table<any>,
  column: string,
  series = (row: Row<any>) => row.table.source,
  direction = 1,
): AuditRule {
  return (view) => {
    const last = new Map<string, Row<any>>();
    return view(table).rows.flatMap((row): Finding[] => {
      if (row.optional(column) === undefined) return [];
      const previous = last.get(series(row));
      last.set(series(row), row);
      if (!previous || direction * (row.number(column) - previous.number(column)) >= 0) return [];
      return [
        {
          cells: [
            [previous, column],
            [row, column],
          ],
          problem: `${column} breaks the trend with size`,
        },
      ];
    });
  };
}

const cellName = (table: string, row?: string, column?: string) => `${table} | ${row} | ${column}`;
const cellsOf = ({ cells }: Finding) => cells.map(([row, column]) => cellName(row.table.file.name, row.id, column));
const show = (finding: Finding) => `${finding.problem}: ${cellsOf(finding).join("; ")}`;

/**
 * Holds one folder of catalog/ against itself. Twin unit columns are compared without being listed.
 * `foundByReading` names the errata ("table | row | column") that no rule can find.
 */
export function audit(family: string, rules: AuditRule[], foundByReading: string[] = []) {
  const tables = TABLES.filter(({ group }) => group === family).map(({ table }) => table);
  const twins = tables.flatMap((table) =>
    Object.entries(table.file.columns).flatMap(([key, { twinOf }]) => (twinOf ? [agree(table, twinOf, key)] : [])),
  );
  const findings = (view: View) => [...twins, ...rules].flatMap((rule) => rule(view));
  const errata = ERRATA.filter((erratum) => erratum.family === family && erratum.column !== undefined);
  const names = (list: typeof errata) => list.map(({ table, row, column }) => cellName(table, row, column));
  const unexplained = (view: View, known: string[]) =>
    findings(view)
      .filter((finding) => !cellsOf(finding).some((cell) => known.includes(cell)))
      .map(show);

  describe(`${family} catalog`, () => {
    test("every disagreement in the print is in the errata", () => {
      expect(unexplained(asPrinted, names(errata))).toEqual([]);
    });

    test("the corrected figures agree, but for those kept or chosen as safer", () => {
      const tolerated = errata.filter(({ treatment }) => treatment === "kept" || treatment === "safer");
      expect(unexplained(asCorrected, names(tolerated))).toEqual([]);
    });

    test("every erratum is still needed", () => {
      const found = new Set(findings(asPrinted).flatMap(cellsOf));
      const holdsNoNumber = errata.filter(({ printed }) => typeof printed !== "number");
      const needed = [...found, ...foundByReading, ...names(holdsNoNumber)];
      expect(names(errata).filter((cell) => !needed.includes(cell))).toEqual([]);
      expect(foundByReading.filter((cell) => !names(errata).includes(cell))).toEqual([]);
    });
  });
}
