import { attempt, CouplingError, quote } from "../../base/errors";
import type { UnitSystem } from "../../base/units";
import { spend, startCounting } from "../../base/work";
import { catalogFor } from "../../families/registry";
import { DUTY_OPTIONS } from "../../model/options";
import type { PriceList } from "../../reading/prices/price-list";
import type { Block, HeadedRange, Row } from "../../reading/tables/headed-range";
import { omittedRows } from "../../reading/tables/omissions";
import { type Defaults, readDefaults, readOptionsOf } from "./defaults";
import { limitRankedByPrice, limitWork, workBySample } from "./formula-limit";
import type { Line } from "./line";
import { checkColumns, type ListColumns, settleColumns } from "./list-columns";
import { type ColumnName, LIST_LAYOUT } from "./list-layout";
import { listNotes } from "./list-notes";
import { isRemark } from "./remarks";
import { sizeRow, tagOf } from "./size-row";
import { needsFrequency } from "./speeds";

export type { Line };

const STRUCK = "Left out, since it is struck through";
const REMARK = "Not a drive: a heading, a note or a total.";
const OMITTED = "Left out by choice";

/** An equipment list, ready to be sized. */
export class Schedule {
  /** The range's last row, filled or not. */
  readonly lastRow: number;
  readonly table: HeadedRange<ColumnName>;
  readonly defaults: Defaults;
  private readonly columns: ReadonlyMap<Block<ColumnName>, ListColumns>;
  /** The work that sizing is expected to take, where a formula's limit applies. */
  private sizing: number | undefined;

  /** `prices` serves `rank` where the options give no price list. */
  constructor(range: unknown, unitsCell: unknown, optionCells: unknown, prices?: PriceList) {
    startCounting();
    this.defaults = readDefaults(unitsCell, optionCells, prices);
    const { list } = this.defaults;
    this.table = LIST_LAYOUT.read(range, readOptionsOf(list));
    this.lastRow = (range as unknown[]).length;
    this.columns = new Map(
      this.table.blocks.map((block) => [block, settleColumns(block, list.application !== undefined, this.titles)]),
    );
    this.blocks.forEach(checkColumns);
    this.checkFrequency();
  }

  get units(): UnitSystem {
    return this.defaults.units;
  }

  get headerRow(): number {
    return this.table.header.number;
  }

  get filledRows(): number {
    return this.table.rows.length;
  }

  get hasQuantities(): boolean {
    return this.blocks.some(({ named }) => named.Quantity);
  }

  get showsDetail(): boolean {
    return this.defaults.list.detail === true;
  }

  /** The columns under each of the list's headers. */
  get blocks(): ListColumns[] {
    return [...this.columns.values()];
  }

  /** Refuses a list that is too much work for a formula: here where that can be foreseen, and else among its lines. */
  withinFormulaLimit(): this {
    const isByPrice = (row: Row): boolean => {
      const column = this.columnsOf(row).named.rank?.[0];
      const own = column && attempt(() => DUTY_OPTIONS.readers.rank(row.cells[column.index], column.heading, "SI"));
      return (own ?? this.defaults.duty.rank) === "price";
    };
    const { rows } = this.table;
    limitRankedByPrice(rows.filter(isByPrice).length);
    this.countReading();
    this.sizing = workBySample(rows, (row) => sizeRow(row, this.columnsOf(row), this.defaults, [], 0));
    return this;
  }

  /** Sizes a row at a time, so that a caller can show progress and need keep no row's checks. */
  *lines(): Generator<Line> {
    const { rows, skipped } = this.table;
    const struck = new Set<Row>(skipped.filter(({ reason }) => reason === "struck"));
    const omitted = omittedRows(rows, this.defaults.list.omit ?? [], (row) => tagOf(row, this.columnsOf(row)));
    const remarks = new Set(rows.filter((row) => isRemark(row, this.columnsOf(row))));
    const lastDrive = rows.reduce((last, row) => (remarks.has(row) ? last : row.number), 0);
    const notes = listNotes(this.titles, [...remarks], lastDrive);
    const all = struck.size > 0 ? [...rows, ...struck].sort((a, b) => a.number - b.number) : rows;
    for (const [done, row] of all.entries()) {
      const mostWork = this.sizing === undefined ? Infinity : limitWork(done, all.length, this.sizing);
      const columns = this.columnsOf(row);
      const omission = omitted.get(row);
      const counting = struck.has(row) ? STRUCK : omission && `${OMITTED}${omission.reason && ` (${omission.reason})`}`;
      const remark = counting ? `${counting}.` : remarks.has(row) && REMARK;
      yield remark
        ? { kind: "remark", row: row.number, tag: tagOf(row, columns), notes: remark, counting, doubts: [] }
        : sizeRow(row, columns, this.defaults, notes, mostWork);
    }
  }

  private countReading(): void {
    const { duty } = this.defaults;
    const catalog = attempt(() => catalogFor(duty));
    const own = duty.catalog && !(catalog instanceof CouplingError) ? catalog.families[0] : undefined;
    spend("ownSize", own?.couplings().length ?? 0);
    spend("price", duty.prices?.listings.length ?? 0);
  }

  private get titles(): Row[] {
    return this.table.skipped.filter(({ reason }) => reason === "title");
  }

  private columnsOf(row: Row): ListColumns {
    return this.columns.get(this.table.blockOf(row)) as ListColumns;
  }

  /** One refusal, in place of the same one in every row. */
  private checkFrequency(): void {
    const { frequency, speed } = this.defaults.list;
    const hasOther = this.blocks.some(({ named }) => named.Speed ?? named["Driven speed"] ?? named.frequency);
    const poles = this.table.column("Poles");
    if (poles && !hasOther && !frequency && speed === undefined)
      throw needsFrequency("table", `has ${quote(poles.heading)} in place of a speed.`);
  }
}
