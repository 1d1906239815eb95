import { CouplingError, invalid, quote } from "../../base/errors";
import type { Unit } from "../../base/units";
import { type Scalar, scalar } from "../quantities/cells";
import { isSurelyInches, readNumeral, writeNumeral } from "../quantities/numerals";
import { readNumber } from "../quantities/read";
import type { ColumnChoice } from "./column-choices";
import type { Row } from "./rows";
import type { Concern, Heading, Stake } from "./rules";

export interface HeadedColumn {
  /** As the user wrote it, with stacked rows joined. Empty where the column has none. */
  readonly heading: string;
  /** The heading's text in each header row that has any, from the top. */
  readonly parts: readonly string[];
  readonly index: number;
}

/** A column that is used. */
export interface Column<Name extends string> extends Heading<Name>, HeadedColumn {
  /** What told its meaning. */
  readonly namedBy: "heading" | "values" | "choice";
}

/** A filled column that is not used. */
export interface PassedColumn<Name extends string> extends HeadedColumn {
  /** outranked: a clearer heading names the same thing. unsuited: its cells are not what its heading names. */
  readonly reason: "unknown" | "ignored" | "outranked" | "unsuited" | "unclear unit";
  /** What its heading names, if anything. */
  readonly reading?: Column<Name> | undefined;
  readonly concern?: Concern<Name> | undefined;
  /** Empty where it is harmless. */
  readonly stakes: readonly Stake[];
}

/** The rows under one header. */
export interface Block<Name extends string> {
  /** The header row by which every required column has been named. Units may yet follow. */
  readonly header: Row;
  readonly columns: readonly Column<Name>[];
  readonly passed: readonly PassedColumn<Name>[];
  readonly rows: readonly Row[];
}

/** A filled row that holds no data. */
export interface SkippedRow extends Row {
  readonly reason: "title" | "header" | "struck";
}

/** A bare number other than 0, as text with the unit that its column or row gives it. */
export function withUnit(value: Scalar, unit: Unit | undefined): Scalar {
  if (!unit || !value || value === true) return value;
  if (typeof value === "number") return `${writeNumeral(value)} ${unit.symbol}`;
  const numeral = readNumeral(value);
  // A fraction is in inches, even under a heading in millimeters.
  return numeral?.rest !== "" || (isSurelyInches(numeral) && unit.symbol === "mm") ? value : `${value} ${unit.symbol}`;
}

/** A cell, ready for any reader. */
export function cellOf(row: Row, { index, name, unit, powerOfTen }: Column<string>): Scalar {
  const cell = scalar(row.cells[index], name);
  const isScaled = powerOfTen && (typeof cell === "number" || readNumeral(String(cell))?.rest === "");
  return withUnit(isScaled ? (readNumber(cell, name) ?? 0) * 10 ** powerOfTen : cell, unit);
}

/** For messages: a column's heading, or its place where it has none. */
export function labelOf({ heading, index }: HeadedColumn): string {
  return heading ? quote(heading) : `column ${index + 1}`;
}

export function doubledColumn(argument: string, first: Column<string>, second: Column<string>): CouplingError {
  return invalid(
    argument,
    `has two ${first.name} columns: ${labelOf(first)} and ${labelOf(second)}.`,
    `Rename one, or set it to ignore in the option columns.`,
  );
}

/** A range as it is read: each filled row is in a block or skipped, and each filled column is used or passed. */
export class HeadedRange<Name extends string> {
  /** Of every block. */
  readonly rows: readonly Row[];

  constructor(
    readonly argument: string,
    readonly blocks: readonly [Block<Name>, ...Block<Name>[]],
    readonly skipped: readonly SkippedRow[] = [],
    /** The lines of the `columns` option that are about this range. */
    readonly usedChoices: ReadonlySet<ColumnChoice> = new Set(),
  ) {
    this.rows = blocks.flatMap(({ rows }) => rows);
  }

  get header(): Row {
    return this.blocks[0].header;
  }

  /** Of the first block. */
  get columns(): readonly Column<Name>[] {
    return this.blocks[0].columns;
  }

  /** Of every block. */
  get passed(): PassedColumn<Name>[] {
    return this.blocks.flatMap(({ passed }) => passed);
  }

  blockOf({ number }: Row): Block<Name> {
    let [low, high] = [0, this.blocks.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((this.blocks[middle]?.header.number ?? 0) < number) low = middle;
      else high = middle - 1;
    }
    return this.blocks[low] as Block<Name>;
  }

  /** In the block of `row`, or else in the first. */
  column(name: Name, row?: Row): Column<Name> | undefined {
    return (row ? this.blockOf(row) : this.blocks[0]).columns.find((column) => column.name === name);
  }

  /** As cellOf; null where the row's block has no such column. */
  cell(row: Row, name: Name): Scalar {
    const column = this.column(name, row);
    return column ? cellOf(row, column) : null;
  }

  /** The result of `action`. A refusal is thrown again with the argument and the row in front. */
  inRow<Result>(row: Row, action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      throw error instanceof CouplingError ? error.inRow(this.argument, row.number) : error;
    }
  }

  /** For a range whose result has no place for a doubt: refuses the first passed column that could change it. */
  refuseDoubts(): this {
    const doubtful = this.passed.find(({ stakes }) => stakes.length > 0);
    if (!doubtful) return this;
    const { meaning, holds } = doubtful.concern ?? {};
    const advice = meaning ? `Name it ${meaning}${holds ? ` if it holds ${holds}` : ""}` : "Rename it";
    throw invalid(
      this.argument,
      `: ${doubtful.heading && "the column "}${labelOf(doubtful)} is not known.`,
      `${advice}, or set it to ignore in the option columns.`,
    );
  }
}
