import type { CouplingError } from "../core/base/errors";
import type { LIST_OPTIONS } from "../core/model/list-options";
import type { Quotation as CoreQuotation, QuoteLine } from "../core/quoting/quotation";
import { Quote } from "../core/quoting/quote";
import { choicesForPrices, sharedReadOptions } from "../core/quoting/schedule/defaults";
import type { OptionName } from "../core/quoting/schedule/list-layout";
import { type Line, Schedule } from "../core/quoting/schedule/schedule";
import { PriceList, readPriceList } from "../core/reading/prices/price-list";
import type { Rows } from "./input";
import { type AnyFamily, type Assessment, toAssessment } from "./selection";
import { asArguments, asRange, type Described, type InUnits, type TypedDuty, type TypedOptions } from "./typed";

export type { QuoteLine };

/** A row of an equipment list. Without a speed or an application it takes the schedule's. */
export interface Drive extends Partial<
  Pick<TypedDuty, OptionName | "speed" | "application" | "driverShaft" | "drivenShaft">
> {
  power: TypedDuty["power"];
  tag?: string | undefined;
  quantity?: number | undefined;
}

/** A row of a price list, which names its part in one or more of three ways. */
export interface Price {
  part?: string | undefined;
  itemNumber?: string | undefined;
  designation?: string | undefined;
  price: number;
}

/** They hold for each drive that has no value of its own. */
export interface ScheduleOptions extends TypedOptions, Omit<Described<typeof LIST_OPTIONS>, "detail">, InUnits {}

interface LineBase {
  /** Counted from 1 at the header, so that the first drive is row 2. */
  readonly row: number;
  readonly tag: string | number;
  readonly quantity: number | undefined;
  readonly notes: string;
  /** What was not understood, in sentences. */
  readonly doubts: readonly string[];
}

export type ScheduleLine =
  | (LineBase & { readonly kind: "sized"; readonly selection: Assessment<AnyFamily> })
  | (LineBase & { readonly kind: "unsized"; readonly error: CouplingError })
  | (LineBase & { readonly kind: "remark" });

export interface Quotation extends CoreQuotation {
  readonly schedule: readonly ScheduleLine[];
}

function toLine(line: Line): ScheduleLine {
  const { row, tag, quantity, notes } = line;
  const base = { row, tag, quantity, notes, doubts: line.doubts.map(({ note }) => note) };
  if (line.kind === "sized")
    return { ...base, kind: "sized", selection: toAssessment(line.selection, line.duty.units) };
  return line.kind === "unsized" ? { ...base, kind: "unsized", error: line.error } : { ...base, kind: "remark" };
}

/** A line for each drive, as in COUPLING.SCHEDULE. A drive that cannot be sized gets its error, and stops no other. */
export function sizeSchedule(drives: readonly Drive[] | Rows, given: ScheduleOptions = {}): ScheduleLine[] {
  const { units, options } = asArguments(given);
  return drives.length === 0 ? [] : Array.from(new Schedule(asRange(drives), units, options).lines(), toLine);
}

/** As COUPLING.QUOTE. The total is complete only where `gaps` is empty. */
export function quoteSchedule(
  drives: readonly Drive[] | Rows,
  prices: readonly Price[] | Rows,
  given: ScheduleOptions = {},
): Quotation {
  const [range, { units, options }] = [asRange(drives), asArguments(given)];
  const choices = choicesForPrices(range, sharedReadOptions(units, options));
  const priceList = readPriceList(asRange(prices), choices) ?? new PriceList([]);
  const schedule = new Schedule(range, units, options, priceList);
  const [quote, lines] = [new Quote(schedule, priceList), [...schedule.lines()]];
  for (const line of lines) quote.add(line);
  return { ...quote.result(), schedule: lines.map(toLine) };
}
