import { readSetting } from "../core/model/duty";
import { catalogFor } from "../core/families/registry";
import { readDesignation } from "../core/selection/designations";
import { bomTable, partsOf } from "../core/quoting/bom";
import { PriceList, readPriceList } from "../core/reading/prices/price-list";
import { quoteTable } from "../core/quoting/quote";
import { columnsTable } from "../core/quoting/schedule/columns-table";
import { choicesForPrices, sharedReadOptions } from "../core/quoting/schedule/defaults";
import { Schedule } from "../core/quoting/schedule/schedule";
import { scheduleTable } from "../core/reports/schedule-table";

/**
 * Sizes a whole equipment list, with a row out for each row under its header.
 * @customfunction COUPLING.SCHEDULE COUPLING.SCHEDULE
 * @param table The list with its header row: Power, Speed, Application, and optionally Tag, Quantity, shafts, Frame and any option.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges. They hold for each row that gives no value of its own.
 * @example =COUPLING.SCHEDULE({"Tag","Motor HP","RPM","Service";"P-101",20,1800,"rotary pump"}) → a table with L150 NBR
 */
export function couplingSchedule(table: any[][], units?: any, options?: any[][][]): any[][] {
  return scheduleTable(new Schedule(table, units, options).withinFormulaLimit());
}

/**
 * Shows how each column of an equipment list is read, and which are passed over.
 * @customfunction COUPLING.COLUMNS COUPLING.COLUMNS
 * @param table The list with its header row, as for COUPLING.SCHEDULE.
 * @param units "SI" (the default) or "US", for bare numbers.
 * @param options As for COUPLING.SCHEDULE. "columns" takes a two-column range of headings and what they mean.
 * @example =COUPLING.COLUMNS({"Name","Rated kW","RPM";"Sump pump",15,1460}) → a table with Power
 */
export function couplingColumns(table: any[][], units?: any, options?: any[][][]): any[][] {
  return columnsTable(table, units, options);
}

/**
 * Lists the parts to order for one coupling, and what the order must still state.
 * @customfunction COUPLING.BOM COUPLING.BOM
 * @param coupling A designation, such as "L190 NBR".
 * @param driverShaft A diameter, a motor frame such as "NEMA 256T", or an SAE spline.
 * @param drivenShaft A diameter or an SAE spline.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs that pick a variant: type, hub, flywheel, gap, key.
 * @example =COUPLING.BOM("L190 NBR",2,1.75,"US") → a table with 12303
 */
export function couplingBom(
  coupling: any,
  driverShaft?: any,
  drivenShaft?: any,
  units?: any,
  options?: any[][][],
): any[][] {
  const setting = readSetting({ driverShaft, drivenShaft, units, options });
  const catalog = catalogFor(setting.options);
  return bomTable(partsOf(readDesignation(catalog, coupling, setting.options.element), setting, catalog));
}

/**
 * Sizes an equipment list, totals like parts, and prices them from your own price list.
 * @customfunction COUPLING.QUOTE COUPLING.QUOTE
 * @param table The list with its header row, as for COUPLING.SCHEDULE.
 * @param prices Your price list with its header row: Price, and Item number, Part or Designation.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "rank", "price".
 * @example =COUPLING.QUOTE({"HP","RPM","Service","Qty";20,1800,"rotary pump",3},{"Part","Price";"L150 hub",40;"L150 NBR spider",15}) → a table with 285
 */
export function couplingQuote(table: any[][], prices: any[][], units?: any, options?: any[][][]): any[][] {
  const priceList =
    readPriceList(prices, choicesForPrices(table, sharedReadOptions(units, options))) ?? new PriceList([]);
  return quoteTable(new Schedule(table, units, options, priceList).withinFormulaLimit(), priceList);
}
