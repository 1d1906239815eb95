import { attempt, invalid, quote } from "../../base/errors";
import type { UnitSystem } from "../../base/units";
import { catalogFor } from "../../families/registry";
import { readDrivenMachine } from "../../model/application";
import { readSpeed } from "../../model/duty";
import { LIST_OPTIONS } from "../../model/list-options";
import { DUTY_OPTIONS, OPTIONS } from "../../model/options";
import { isMarkedForPrices, suitsPrices } from "../../reading/prices/price-columns";
import type { PriceList } from "../../reading/prices/price-list";
import { readUnits } from "../../reading/quantities/cells";
import { OptionSet, readersOf } from "../../reading/quantities/options";
import type { Block, ColumnChoice, HeadedRange, ReadOptions, Row } from "../../reading/tables/headed-range";
import { pricesToRankBy } from "../../selection/rank";
import type { Line } from "./line";
import { type ListColumns, settleColumns } from "./list-columns";
import { type ColumnName, LIST_LAYOUT } from "./list-layout";
import type { Defaults, ListOptions } from "./list-row";
import { sizeRow, tagOf } from "./size-row";
import { needsFrequency } from "./speeds";

export type { Line };

const MAX_RANKED_BY_PRICE = 1000;
const STRUCK = "Left out, since it is struck through";

export const SCHEDULE_OPTIONS = new OptionSet(readersOf({ ...OPTIONS, ...LIST_OPTIONS }));

function readDefaults(unitsCell: unknown, optionCells: unknown, prices?: PriceList): Defaults {
  const units = readUnits(unitsCell);
  const all = Object.entries({ ...(prices && { prices }), ...SCHEDULE_OPTIONS.read(optionCells, units) });
  const duty: Defaults["duty"] = Object.fromEntries(all.filter(([name]) => !(name in LIST_OPTIONS)));
  const list: ListOptions = Object.fromEntries(all.filter(([name]) => name in LIST_OPTIONS));
  pricesToRankBy(duty);
  catalogFor(duty);
  if (list.speed !== undefined) readSpeed(list.speed);
  if (list.application !== undefined) readDrivenMachine(list.application, { inList: true, terms: duty.terms });
  const isForPrices = (choice: ColumnChoice): boolean =>
    isMarkedForPrices(choice) || prices?.facts.choices?.some(({ heading }) => heading === choice.heading) === true;
  return { duty, list: { ...list, columns: list.columns?.filter((choice) => !isForPrices(choice)) }, units };
}

/** How the reader is to take a list where some lines of the option `columns` may be about the price list. */
export function sharedReadOptions(unitsCell: unknown, optionCells: unknown): ReadOptions<ColumnName> {
  return { ...readOptionsOf(SCHEDULE_OPTIONS.read(optionCells, readUnits(unitsCell))), sharesChoices: true };
}

/** The lines of the option `columns` that the equipment list has no use for, and a price list may. */
export function choicesForPrices(range: unknown, options: ReadOptions<ColumnName>): ColumnChoice[] {
  const suited = options.choices?.filter(suitsPrices) ?? [];
  if (suited.length === 0) return [];
  const { usedChoices } = LIST_LAYOUT.read(range, options);
  return suited.filter((choice) => !usedChoices.has(choice));
}

/** How the reader is to take a list with these options. */
function readOptionsOf({ columns, speed, application }: ListOptions): ReadOptions<ColumnName> {
  const supplied: ColumnName[] = [];
  if (speed !== undefined) supplied.push("Speed");
  if (application !== undefined) supplied.push("Application");
  return { choices: columns, supplied };
}

/** An equipment list, ready to be sized. */
export class Schedule {
  /** The range's last row, filled or not. */
  readonly lastRow: number;
  readonly table: HeadedRange<ColumnName>;
  readonly defaults: Defaults;
  private readonly columns: ReadonlyMap<Block<ColumnName>, ListColumns>;

  /** `prices` serves `rank` where the options give no price list. */
  constructor(range: unknown, unitsCell: unknown, optionCells: unknown, prices?: PriceList) {
    this.defaults = readDefaults(unitsCell, optionCells, prices);
    const { list } = this.defaults;
    this.table = LIST_LAYOUT.read(range, readOptionsOf(list));
    this.lastRow = (range as unknown[]).length;
    this.columns = new Map(
      this.table.blocks.map((block) => [block, settleColumns(block, list.application !== undefined)]),
    );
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

  /** Ranking by price works out the parts of every coupling that passes, and Excel allows a formula five seconds. */
  withinFormulaLimit(): this {
    const isByPrice = (row: Row): boolean => {
      const column = this.columnsOf(row).named.rank?.[0];
      const own = column && attempt(() => DUTY_OPTIONS.readers.rank(row.cells[column.index], column.heading, "SI"));
      return (own ?? this.defaults.duty.rank) === "price";
    };
    if (this.table.rows.filter(isByPrice).length <= MAX_RANKED_BY_PRICE) return this;
    throw invalid(
      "table",
      `has over ${MAX_RANKED_BY_PRICE} rows to rank by price.`,
      'Split the list, or use the command "coupling schedule".',
    );
  }

  /** Sizes a row at a time, so that a caller can show progress and need keep no row's checks. */
  *lines(): Generator<Line> {
    this.checkFrequency();
    const { rows, skipped } = this.table;
    const struck = new Set<Row>(skipped.filter(({ reason }) => reason === "struck"));
    for (const row of struck.size > 0 ? [...rows, ...struck].sort((a, b) => a.number - b.number) : rows) {
      const columns = this.columnsOf(row);
      yield struck.has(row)
        ? {
            kind: "remark",
            row: row.number,
            tag: tagOf(row, columns),
            notes: `${STRUCK}.`,
            counting: STRUCK,
            doubts: [],
          }
        : sizeRow(row, columns, this.defaults);
    }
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
