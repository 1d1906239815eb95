import { CouplingError } from "../../../core/base/errors";
import { Quote } from "../../../core/quoting/quote";
import { choicesForPrices, sharedReadOptions } from "../../../core/quoting/schedule/defaults";
import { Schedule } from "../../../core/quoting/schedule/schedule";
import { ScheduleTable } from "../../../core/reports/schedule-table";
import { PriceList, readPriceList } from "../../../core/reading/prices/price-list";
import type { MarkedRange } from "../../../core/reading/tables/headed-range";
import { FileError } from "../../../files/sheet";
import { equipmentListKind, priceListKind } from "../../../files/table-kinds";
import { optionCells, unitsCell } from "../choices";
import type { Inputs, Role, Source } from "../job";
import { type Column, listColumns, priceColumns, withoutRefusal } from "./columns";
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
      const drive = driveOf(line, rows.get(line.row)?.cells ?? [], cells, schedule.units, inputs.list?.area);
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

/** Reads, sizes and prices by the same steps as COUPLING.QUOTE, and keeps what the view has to show. */
export async function estimate(inputs: Inputs, pace: Pace): Promise<Estimate> {
  const { list, prices, choices } = inputs;
  const columns: Record<Role, Column[]> = { list: [], prices: [] };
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
    const reading = sharedReadOptions(units, options);
    const key = JSON.stringify(reading);
    range = open(list, withoutRefusal(equipmentListKind(reading, true)), key);
    let priceList = new PriceList([]);
    if (prices) {
      const priceChoices = choicesForPrices(range, { ...reading, mayLack: true });
      const priceRange = open(prices, withoutRefusal(priceListKind(priceChoices)), key);
      columns.prices = priceColumns(priceRange, priceChoices);
      priceList = readPriceList(priceRange, priceChoices) ?? priceList;
    }
    await pace(0, 0);
    const schedule = new Schedule(range, units, options, priceList);
    columns.list = listColumns(range, units, options, schedule);
    return { ...shown, sized: await size(schedule, priceList, inputs, columns.list, pace) };
  } catch (error) {
    if (!(error instanceof CouplingError || error instanceof FileError)) throw error;
    if (range) columns.list = listColumns(range, units, options);
    return { ...shown, refusal: error };
  }
}
