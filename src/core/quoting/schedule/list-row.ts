import { attempt, CouplingError, quote } from "../../base/errors";
import type { Unit, UnitSystem } from "../../base/units";
import { joinNotes } from "../../model/check";
import { readUnits, type Scalar, scalar } from "../../reading/quantities/cells";
import {
  cellOf,
  FOREIGN_UNIT,
  type HeadedColumn,
  labelOf,
  type Row,
  type Stake,
  unitOfHeading,
} from "../../reading/tables/headed-range";
import type { Defaults } from "./defaults";
import type { Doubt } from "./line";
import type { ListColumn, ListColumns } from "./list-columns";
import type { ColumnName } from "./list-layout";

const NOTHING = /^([-–—]+|n\/?a|n\.a\.|none|nil)$/i;
export const UNDECIDED = /^(tb[acd]|t\.b\.[acd]\.?|\?+|hold|later|unknown|by (vendor|others))$/i;
const ZERO = /^0+([.,]0*)?$/;
/** Where 0 means something. It must come as text: Excel passes an empty cell as the number 0. */
const TAKES_ZERO: ReadonlySet<ColumnName> = new Set(["temperature", "Quantity", "type"]);
const NO_COLUMNS: readonly ListColumn[] = [];

/** One row of an equipment list, and what has been assumed or doubted so far in reading it. */
export class ListRow {
  notes = "";
  readonly doubts: Doubt[] = [];
  readonly units: UnitSystem;
  /** From the row's cell under Unit. */
  readonly powerUnit: Unit | undefined;

  constructor(
    readonly row: Row,
    readonly columns: ListColumns,
    readonly defaults: Defaults,
  ) {
    this.units = defaults.units;
    for (const column of this.named("Unit")) {
      const text = String(row.cells[column.index] || "");
      const system = text && attempt(() => readUnits(text));
      if (system && !(system instanceof CouplingError)) this.units = system;
      else if (FOREIGN_UNIT.test(text))
        this.doubt("size", "a unit is no power's", `${quote(text)} is not a unit of power.`, column);
      else this.powerUnit ??= unitOfHeading(text, ["power", "torque"]);
    }
  }

  named(name: ColumnName): readonly ListColumn[] {
    return this.columns.named[name] ?? NO_COLUMNS;
  }

  /** A cell as it is written. Null for every way of leaving it open. */
  written({ index, heading, name }: HeadedColumn & Partial<Pick<ListColumn, "name">>): Scalar {
    const cell = scalar(this.row.cells[index], heading);
    if (!cell) return cell === false ? cell : null;
    if (typeof cell !== "string") return cell;
    if (NOTHING.test(cell) || (ZERO.test(cell) && !(name && TAKES_ZERO.has(name)))) return null;
    if (!UNDECIDED.test(cell)) return cell;
    this.note(`${heading} is ${quote(cell)}, and so is not checked.`);
    return null;
  }

  /** As `written`, with the heading's unit. */
  cell(column: ListColumn | undefined): Scalar {
    const cell = column ? this.written(column) : null;
    return cell !== null && column && (column.unit || column.powerOfTen) ? cellOf(this.row, column) : cell;
  }

  /** The first column of that name in which the row has something. */
  filled(name: ColumnName): ListColumn | undefined {
    for (const column of this.named(name)) if (this.written(column) !== null) return column;
    return undefined;
  }

  note(text: string): void {
    if (!this.notes.includes(text)) this.notes = joinNotes(this.notes, text);
  }

  doubt(stake: Stake, cause: string, note: string, column?: HeadedColumn, gearbox?: Doubt["gearbox"]): void {
    this.raise({ stake, cause, note, column: column && (column.heading || labelOf(column)), gearbox });
  }

  raise(doubt: Doubt): void {
    if (!this.doubts.some(({ note }) => note === doubt.note)) this.doubts.push(doubt);
  }
}
