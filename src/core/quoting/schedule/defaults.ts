import type { UnitSystem } from "../../base/units";
import { catalogFor, shareColumns } from "../../families/registry";
import { readDrivenMachine } from "../../model/application";
import { readSpeed } from "../../model/duty";
import { LIST_OPTIONS } from "../../model/list-options";
import { OPTIONS, type Options } from "../../model/options";
import { isMarkedForPrices, suitsPrices } from "../../reading/prices/price-columns";
import type { PriceList } from "../../reading/prices/price-list";
import { readUnits } from "../../reading/quantities/cells";
import { OptionSet, readersOf } from "../../reading/quantities/options";
import type { ColumnChoice, ReadOptions } from "../../reading/tables/headed-range";
import { pricesToRankBy } from "../../selection/rank";
import { type ColumnName, LIST_LAYOUT } from "./list-layout";

export type ListOptions = {
  readonly [Name in keyof typeof LIST_OPTIONS]?: Exclude<ReturnType<(typeof LIST_OPTIONS)[Name]["read"]>, undefined>;
} & Pick<Options, "columns">;

/** What the formula says for every row. A row's own cell comes first. */
export interface Defaults {
  readonly duty: Options;
  readonly list: ListOptions;
  readonly units: UnitSystem;
}

const SCHEDULE_OPTIONS = new OptionSet(readersOf({ ...OPTIONS, ...LIST_OPTIONS }));

export function readDefaults(unitsCell: unknown, optionCells: unknown, prices?: PriceList): Defaults {
  const units = readUnits(unitsCell);
  const { columns, ...others } = shareColumns(SCHEDULE_OPTIONS.read(optionCells, units));
  const all = Object.entries({ ...(prices && { prices }), ...others });
  const duty: Defaults["duty"] = Object.fromEntries(all.filter(([name]) => !(name in LIST_OPTIONS)));
  const list: ListOptions = Object.fromEntries(all.filter(([name]) => name in LIST_OPTIONS));
  pricesToRankBy(duty);
  catalogFor(duty);
  if (list.speed !== undefined) readSpeed(list.speed);
  if (list.application !== undefined) readDrivenMachine(list.application, { inList: true, terms: duty.terms });
  const isForPrices = (choice: ColumnChoice): boolean =>
    isMarkedForPrices(choice) || prices?.facts.choices?.some(({ heading }) => heading === choice.heading) === true;
  return { duty, list: { ...list, columns: columns?.filter((choice) => !isForPrices(choice)) }, units };
}

/** How the reader is to take a list where some lines of the option `columns` may be about the price list. */
export function sharedReadOptions(unitsCell: unknown, optionCells: unknown): ReadOptions<ColumnName> {
  const options = shareColumns(SCHEDULE_OPTIONS.read(optionCells, readUnits(unitsCell)));
  return { ...readOptionsOf(options), sharesChoices: true };
}

/** The lines of the option `columns` that the equipment list has no use for, and a price list may. */
export function choicesForPrices(range: unknown, options: ReadOptions<ColumnName>): ColumnChoice[] {
  const suited = options.choices?.filter(suitsPrices) ?? [];
  if (suited.length === 0) return [];
  const { usedChoices } = LIST_LAYOUT.read(range, options);
  return suited.filter((choice) => !usedChoices.has(choice));
}

/** How the reader is to take a list with these options. */
export function readOptionsOf({ columns, speed, application }: ListOptions): ReadOptions<ColumnName> {
  const supplied: ColumnName[] = [];
  if (speed !== undefined) supplied.push("Speed");
  if (application !== undefined) supplied.push("Application");
  return { choices: columns, supplied };
}
