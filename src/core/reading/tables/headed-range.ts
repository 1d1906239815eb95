import { attempt, CouplingError, invalid, quote } from "../../base/errors";
import { isBlank, type Scalar, scalar } from "../quantities/cells";
import {
  type ColumnRule,
  type Heading,
  HeadingReader,
  type HeadingUnit,
  MAX_HEADING_LENGTH,
  unitOfHeading,
} from "./headings";
import { readNumeral, writeNumeral } from "../quantities/numerals";
import { readNumber } from "../quantities/read";

export type { ColumnRule };

export interface Column<Name extends string> extends Heading<Name> {
  /** The heading as the user wrote it. */
  readonly heading: string;
  readonly index: number;
}

export type UnknownColumn = Pick<Column<string>, "heading" | "index">;

export interface Row {
  /** Counted from 1 at the top of the range, title rows included. */
  readonly number: number;
  readonly cells: readonly unknown[];
}

type Cells = readonly unknown[];

/** How many filled rows may stand above the header. */
export const MAX_TITLE_ROWS = 50;

function isBlankRow(cells: Cells): boolean {
  for (const cell of cells) if (cell !== 0 && cell !== "" && cell !== null && !isBlank(cell)) return false;
  return true;
}

function textOf(cell: unknown): string {
  return typeof cell === "string" ? cell.trim() : "";
}

/** A bare number other than 0, as text with the unit that its column or row gives it. */
export function withUnit(value: Scalar, unit: HeadingUnit | undefined): Scalar {
  if (!unit || !value || value === true) return value;
  if (typeof value === "string") {
    const numeral = readNumeral(value);
    // A fraction is in inches, even under a heading in millimeters.
    if (numeral?.rest !== "" || (numeral.isFraction && unit.symbol === "mm")) return value;
  }
  const { symbol, powerOfTen = 0 } = unit;
  if (typeof value === "number") return `${writeNumeral(value * 10 ** powerOfTen)} ${symbol}`;
  return powerOfTen
    ? withUnit(readNumber(value, `A number in 10^${powerOfTen} ${symbol}`) ?? null, unit)
    : `${value} ${symbol}`;
}

/** A cell, ready for any reader. */
export function cellOf(row: Row, { index, name, unit }: Column<string>): Scalar {
  return withUnit(scalar(row.cells[index], name), unit);
}

export function doubledColumn(argument: string, first: Column<string>, second: Column<string>): CouplingError {
  return invalid(
    `${argument} has two ${first.name} columns: ${quote(first.heading)} and ${quote(second.heading)}. Rename or remove one.`,
  );
}

/** The rows under a header. */
export class HeadedRange<Name extends string> {
  private readonly byName = new Map<Name, Column<Name>>();

  constructor(
    readonly argument: string,
    readonly header: Row,
    readonly columns: readonly Column<Name>[],
    /** Without blank rows, a row of units, or repeats of the header. */
    readonly rows: readonly Row[],
    /** Columns that gave way to one with a clearer heading for the same thing. */
    readonly passedOver: readonly Column<Name>[] = [],
  ) {
    for (const column of columns) if (!this.byName.has(column.name)) this.byName.set(column.name, column);
  }

  column(name: Name): Column<Name> | undefined {
    return this.byName.get(name);
  }

  /** As cellOf; null where the range has no such column. */
  cell(row: Row, name: Name): Scalar {
    const column = this.byName.get(name);
    return column ? cellOf(row, column) : null;
  }

  /** The headings that name no column. */
  get unknownColumns(): UnknownColumn[] {
    const known = new Set([...this.columns, ...this.passedOver].map(({ index }) => index));
    return this.header.cells.flatMap((cell, index) =>
      known.has(index) || !textOf(cell) ? [] : { heading: textOf(cell).slice(0, MAX_HEADING_LENGTH), index },
    );
  }

  /** The result of `action`. A refusal is thrown again with the argument and the row in front. */
  inRow<Result>(row: Row, action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof CouplingError)) throw error;
      throw error.inRow(this.argument, row.number);
    }
  }
}

/** One kind of range with a header row. Columns come in any order, and unknown ones are ignored. */
export class RangeLayout<Name extends string> {
  private readonly headings: HeadingReader<Name>;
  private readonly requiredNames: readonly Name[];

  /** `argument` names the range in messages, as the keys of `rules` name its columns. */
  constructor(
    private readonly argument: string,
    private readonly rules: Readonly<Record<Name, ColumnRule>>,
    private readonly maxRows: number,
  ) {
    this.headings = new HeadingReader(rules);
    this.requiredNames = (Object.keys(rules) as Name[]).filter((name) => rules[name].isRequired);
  }

  read(range: unknown): HeadedRange<Name> {
    const all = this.filledRows(range);
    const [header, named] = this.findHeader(all);
    let rows = all.slice(all.indexOf(header) + 1);
    let columns = this.withoutDoubles(named);
    const unitsRow = rows[0] && this.isUnitsRow(rows[0], columns) ? rows[0] : undefined;
    if (unitsRow) columns = columns.map((column) => this.withUnitFrom(unitsRow, column));
    const repeats = (row: Row, model: Row | undefined): boolean =>
      model !== undefined && columns.every(({ index }) => row.cells[index] === model.cells[index]);
    rows = rows.filter((row) => !repeats(row, header) && !repeats(row, unitsRow));
    if (rows.length > this.maxRows) throw this.tooLong();
    const unclear = columns.find(({ unknownUnit }) => unknownUnit !== undefined);
    if (unclear) {
      throw invalid(
        `${this.argument}: ${quote(unclear.unknownUnit)} in the column ${quote(unclear.heading)} is not a unit for ${unclear.name}. Give a unit, or rename the column.`,
      );
    }
    const passedOver = named.filter(({ index }) => !columns.some((column) => column.index === index));
    return new HeadedRange(this.argument, header, columns, rows, passedOver);
  }

  /** For a range that begins with its first row of data, and has these columns in this order. */
  readUnheaded(range: unknown, names: readonly Name[]): HeadedRange<Name> {
    const rows = this.filledRows(range);
    if (rows.length > this.maxRows) throw this.tooLong();
    const columns = names.map((name, index) => ({ name, index, heading: name, vagueness: 0 }));
    return new HeadedRange(this.argument, { number: 0, cells: names }, columns, rows);
  }

  /** Whether the range is of this kind at all, though reading it may yet fail. */
  hasHeader(range: unknown): boolean {
    return !(attempt(() => this.findHeader(this.filledRows(range, MAX_TITLE_ROWS + 1))) instanceof CouplingError);
  }

  private tooLong(): CouplingError {
    return invalid(`${this.argument} has over ${this.maxRows} filled rows. Use a shorter range.`);
  }

  private filledRows(range: unknown, most = Infinity): Row[] {
    const rows: Row[] = [];
    for (let index = 0; Array.isArray(range) && index < range.length && rows.length < most; index++) {
      const cells: unknown = range[index];
      if (!Array.isArray(cells) || isBlankRow(cells)) continue;
      if (rows.push({ number: index + 1, cells }) > this.maxRows + MAX_TITLE_ROWS + 2) throw this.tooLong();
    }
    return rows;
  }

  /** The first row that names every required column, and at least two columns. */
  private findHeader(rows: readonly Row[]): [Row, Column<Name>[]] {
    let nearest: { row: Row; missing: Name[] } | undefined;
    for (const [position, row] of rows.slice(0, MAX_TITLE_ROWS + 1).entries()) {
      const columns = this.columnsOf(row, rows[position - 1]);
      const missing = this.requiredNames.filter((name) => !columns.some((column) => column.name === name));
      if (columns.length > 1 && missing.length === 0) return [row, columns];
      if (columns.length > 0 && missing.length < (nearest?.missing.length ?? Infinity)) nearest = { row, missing };
    }
    if (!nearest?.missing.length) {
      const names = [...new Set([...this.requiredNames, ...Object.keys(this.rules)])];
      const wanted = names.slice(0, Math.max(2, this.requiredNames.length)).join(", ");
      throw invalid(`${this.argument} has no header row. Include the row that names the columns: ${wanted}.`);
    }
    const advice = nearest.missing.map((name) => this.rules[name].ifMissing ?? "").join(" ");
    throw invalid(
      `${this.argument} has no ${nearest.missing.join(" or ")} column in its header, row ${nearest.row.number}. Add one, or give that name to the column that holds it. ${advice.trim()}`.trim(),
    );
  }

  /** In a header of two rows, a heading that is merged over both stands in the upper one. */
  private columnsOf({ cells, number }: Row, above: Row | undefined): Column<Name>[] {
    const named = (texts: Cells): Column<Name>[] =>
      texts.flatMap((cell, index) => {
        const heading = textOf(cell);
        const known = heading && this.headings.read(heading);
        return known ? [{ ...known, heading, index }] : [];
      });
    const own = named(cells);
    if (own.length === 0 || above?.number !== number - 1) return own;
    return [...named(above.cells).filter(({ index }) => isBlank(cells[index])), ...own];
  }

  private withoutDoubles(columns: readonly Column<Name>[]): Column<Name>[] {
    const clearest = columns.filter(
      ({ name, vagueness }) => !columns.some((other) => other.name === name && other.vagueness < vagueness),
    );
    for (const column of clearest) {
      const first = clearest.find(({ name }) => name === column.name);
      if (first && first !== column && !this.rules[column.name].mayRepeat)
        throw doubledColumn(this.argument, first, column);
    }
    return clearest;
  }

  private isUnitsRow({ cells }: Row, columns: readonly Column<Name>[]): boolean {
    let hasUnit = false;
    for (const { name, index } of columns) {
      const [{ kinds }, cell] = [this.rules[name], cells[index]];
      if (!kinds || isBlank(cell)) continue;
      if (unitOfHeading(textOf(cell), kinds)) hasUnit = true;
      else if (typeof cell !== "string" || readNumeral(cell)) return false;
    }
    return hasUnit;
  }

  private withUnitFrom({ cells }: Row, column: Column<Name>): Column<Name> {
    const [{ kinds }, text] = [this.rules[column.name], textOf(cells[column.index])];
    if (!kinds || text === column.heading || !/[\p{L}°"″]/u.test(text)) return column;
    const unit = unitOfHeading(text, kinds);
    if (!unit) return { ...column, unknownUnit: text };
    if (column.unit && column.unit !== unit) {
      throw invalid(
        `${this.argument}: the column ${quote(column.heading)} has ${quote(text)} under it. Keep one unit.`,
      );
    }
    return { ...column, unit };
  }
}
