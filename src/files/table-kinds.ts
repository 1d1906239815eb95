import { attempt, CouplingError } from "../core/base/errors";
import { hasOwnHeader, layOut } from "../core/families/own/table";
import { type ColumnName, LIST_LAYOUT } from "../core/quoting/schedule/list-layout";
import { hasPriceHeader, readPriceTable } from "../core/reading/prices/price-columns";
import { type ColumnChoice, HeadedRange, type ReadOptions } from "../core/reading/tables/headed-range";
import type { TableKind } from "./open-table";

/** With `mayLack`, a list opens though its header lacks a required column. */
export function equipmentListKind(options: ReadOptions<ColumnName>, mayLack = false): TableKind {
  return {
    hasHeader: (top) => LIST_LAYOUT.hasHeader(top, options),
    read: (range) => LIST_LAYOUT.read(range, { ...options, mayLack }),
    holdsNames: (column) => ["Tag", "Number", "Frame", "Unit", "type"].includes(column),
  };
}

export function priceListKind(choices: readonly ColumnChoice[]): TableKind {
  return {
    hasHeader: (top) => hasPriceHeader(top, choices),
    read: (range) => readPriceTable(range, choices),
    holdsNames: (column) => column !== "Price",
    keepsFormats: true,
  };
}

/** The table is only checked here. It is refused where it is used, since the option `columns` may settle it there. */
export const OWN_CATALOG_KIND: TableKind = {
  hasHeader: hasOwnHeader,
  read(range) {
    const table = attempt(() => layOut(range, []).range);
    const header = { number: 0, cells: [] };
    return table instanceof CouplingError
      ? new HeadedRange("catalog", [{ header, columns: [], passed: [], rows: [] }])
      : table;
  },
  holdsNames: () => true,
};
