import { invalid } from "../base/errors";
import type { UnitSystem } from "../base/units";
import { isBlank } from "../reading/quantities/cells";
import type { ColumnChoice, MarkedRange } from "../reading/tables/headed-range";

/** The option `catalog`. Its cells are read when the catalog is made, since the option `columns` has a say in that. */
export interface RatingTable {
  readonly cells: MarkedRange;
  /** For the figures that have no unit. */
  readonly units: UnitSystem;
  /** Its own lines of the option `columns`, where that serves other ranges too. */
  readonly choices?: readonly ColumnChoice[];
}

export function readRatingTable(range: unknown, name: string, units: UnitSystem): RatingTable | undefined {
  const cells = (Array.isArray(range) && Array.isArray(range[0]) ? range : [[range].flat()]) as MarkedRange;
  if (cells.length > 1) return { cells, units };
  if (cells[0]?.every(isBlank)) return undefined;
  throw invalid(name, "is not a table.", "Give the range of a rating table, with its header.");
}
