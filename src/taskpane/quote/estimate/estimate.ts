import { CouplingError } from "../../../core/base/errors";
import { layOut, unmarked } from "../../../core/families/own/table";
import { Quote } from "../../../core/quoting/quote";
import { choicesForPrices, sharedReadOptions } from "../../../core/quoting/schedule/defaults";
import { Schedule } from "../../../core/quoting/schedule/schedule";
import { ScheduleTable } from "../../../core/reports/schedule-table";
import { readPriceTable } from "../../../core/reading/prices/price-columns";
import { PriceList, readPriceList } from "../../../core/reading/prices/price-list";
import type { ColumnChoice, MarkedRange } from "../../../core/reading/tables/headed-range";
import { FileError } from "../../../files/sheet";
import { equipmentListKind, OWN_CATALOG_KIND, priceListKind } from "../../../files/table-kinds";
import { type Choices, optionCells, shown as textOf, unitsCell } from "../choices";
import type { Inputs, Role, Source } from "../job";
import { type Column, listColumns, tableColumns, withoutRefusal } from "./columns";
import { type Drive, driveOf } from "./drive";
import { Issues } from "./issues";
import type { Sized } from "./sized";
import { withUnseen } from "./unseen";

export interface Estimate {
  readonly inputs: Inputs;
  readonly columns: Readonly<Record<Role, readonly Column[]>>;
  readonly warnings: readonly string[];
  /** One of these two, unless there is no list. */
  readonly sized?: Sized;
  readonly refusal?: CouplingError | FileError;
}

/** Gives a promise when it is time to let the page have a turn. */
export type Pace = (done: number, total: number) => Promise<void> | undefined;

async function size(
  schedule: Schedule,
  prices: PriceList,
  inputs: Inputs,
  columns: readonly Column[],
  pace: Pace,
): Promise<Sized> {
  const [quote, table] = [new Quote(schedule, prices), new ScheduleTable(schedule, true)];
  const issues = new Issues(columns, schedule.defaults.duty.terms);
  const rows = new Map(schedule.table.rows.map((row) => [row.number, row]));
  const drives: Drive[] = [];
  let leftOut = 0;
  for (const line of schedule.lines()) {
    quote.add(line);
    const cells = table.add(line);
    if (line.kind !== "remark" && line.quantity !== 0) {
      const drive = driveOf(line, rows.get(line.row)?.cells ?? [], cells, schedule.defaults, inputs);
      drives.push(drive);
      issues.add(line, drive);
    } else if (line.kind !== "remark" || line.counting) leftOut++;
    const pause = pace(line.row, schedule.lastRow);
    if (pause) await pause;
  }
  const quotation = quote.result();
  const doubts = [...(prices.facts.doubts ?? []), ...quotation.lines.flatMap((line) => line.doubts)];
  const sized = {
    drives,
    leftOut,
    issues: issues.result(),
    schedule: table.result(),
    quotation,
    fullQuotation: quotation,
  };
  return withUnseen({ ...sized, priceDoubts: [...new Set(doubts)] }, inputs, columns);
}

const catalogChoices = ({ columns }: Choices): ColumnChoice[] =>
  columns.flatMap(([name, meaning]) => {
    const choice = unmarked({ heading: textOf(name), meaning: textOf(meaning) });
    return choice.heading === name ? [] : choice;
  });

/** Reads, sizes and prices by the same steps as COUPLING.QUOTE, and keeps what the view has to show. */
export async function estimate(inputs: Inputs, pace: Pace): Promise<Estimate> {
  const { list, prices, catalog, choices } = inputs;
  const columns: Record<Role, Column[]> = { list: [], prices: [], catalog: [] };
  const warnings: string[] = [];
  const shown = { inputs, columns, warnings };
  if (!list) return shown;
  const [units, options] = [unitsCell(choices), optionCells(choices)];
  const open = (source: Source, ...how: Parameters<Source["open"]>): MarkedRange => {
    const opened = source.open(...how);
    warnings.push(...opened.warnings);
    return opened.range;
  };
  let range: MarkedRange | undefined;
  try {
    if (catalog) {
      const cells = open(catalog, OWN_CATALOG_KIND, "");
      options.push("catalog", cells);
      columns.catalog = tableColumns("catalog", cells, () => layOut(cells, catalogChoices(choices)).range);
    }
    const reading = sharedReadOptions(units, options);
    const key = JSON.stringify(reading);
    range = open(list, withoutRefusal(equipmentListKind(reading, true)), key);
    let priceList = new PriceList([]);
    if (prices) {
      const priceChoices = choicesForPrices(range, { ...reading, mayLack: true });
      const priceRange = open(prices, withoutRefusal(priceListKind(priceChoices)), key);
      columns.prices = tableColumns("prices", priceRange, () => readPriceTable(priceRange, priceChoices));
      priceList = readPriceList(priceRange, priceChoices) ?? priceList;
    }
    await pace(0, 0);
    const schedule = new Schedule(range, units, options, priceList);
    columns.list = listColumns(range, units, options, schedule);
    return { ...shown, sized: await size(schedule, priceList, inputs, columns.list, pace) };
  } catch (error) {
    if (!(error instanceof CouplingError || error instanceof FileError)) throw error;
    // A refused catalog stops the reader before it comes to the list's columns.
    const isCatalog = error instanceof CouplingError && error.argument === "catalog";
    if (range && !isCatalog) columns.list = listColumns(range, units, options);
    return { ...shown, refusal: error };
  }
}
