import { invalid, quote } from "../../base/errors";
import type { UnitSystem } from "../../base/units";
import type { Catalog } from "../../model/catalog";
import { type ColumnChoice, type HeadedRange, isIgnored, type RangeLayout } from "../../reading/tables/headed-range";
import type { Excitation } from "../excitation/excitation";
import type { Model } from "../train/model";
import type { Loads } from "../transient/loads";
import { EXCITATION_LAYOUT, excitationOf } from "./excitation-range";
import { withSpeedsNamed } from "./harmonic-speeds";
import { LOADS_LAYOUTS, loadsOf } from "./loads-range";
import { MODEL_LAYOUT } from "./model-columns";
import { modelOf } from "./model-range";
import { withMultipliersAsText } from "./remarks";

/** The ranges that a function takes, as cells hold them. */
export interface Ranges {
  readonly model: unknown;
  readonly excitation?: unknown;
  readonly loads?: unknown;
  /** Loads that are given as an option. */
  readonly transient?: unknown;
}

/** What the ranges of `Given` hold. */
export interface Tables<Given extends Ranges> {
  readonly model: Model;
  readonly excitation: Given extends { excitation: unknown } ? Excitation : undefined;
  readonly loads: Given extends { loads: unknown } ? Loads : Loads | undefined;
}

/** One `columns` option may serve every formula of a sheet, so a line may be about a range that this call does not take. */
function checkUnused(choice: ColumnChoice, read: readonly Pick<RangeLayout<string>, "hasColumnFor">[]): void {
  if (isIgnored(choice)) return;
  if (read.some((layout) => layout.hasColumnFor(choice)))
    throw invalid(
      "columns",
      `: no range has the heading ${quote(choice.heading)}.`,
      "Check its spelling, or remove the line.",
    );
  if ([EXCITATION_LAYOUT, LOADS_LAYOUTS.loads].some((layout) => layout.hasColumnFor(choice))) return;
  const cause = `: ${quote(choice.meaning)} is not a column of a model, an excitation or loads.`;
  throw invalid("columns", cause, 'Give one such as "inertia (kg m2)", or "ignore".');
}

/** Reads the ranges of one call. A column that cannot be placed and might matter is refused. */
export function readTables<Given extends Ranges>(
  ranges: Given,
  choices: readonly ColumnChoice[] = [],
  units: UnitSystem,
  catalog: Catalog,
): Tables<Given> {
  const [unused, layouts] = [new Set(choices), [] as Pick<RangeLayout<string>, "hasColumnFor">[]];
  const read = <Name extends string>(layout: RangeLayout<Name>, range: unknown): HeadedRange<Name> => {
    const table = layout.read(range, { choices, sharesChoices: true });
    for (const choice of table.usedChoices) unused.delete(choice);
    layouts.push(layout);
    return table;
  };
  const loadsName = (["loads", "transient"] as const).find((name) => name in ranges);
  const modelTable = read(MODEL_LAYOUT, withMultipliersAsText(ranges.model));
  const excitationTable =
    "excitation" in ranges ? read(EXCITATION_LAYOUT, withSpeedsNamed(ranges.excitation)) : undefined;
  const loadsTable = loadsName && read(LOADS_LAYOUTS[loadsName], ranges[loadsName]);
  for (const choice of unused) checkUnused(choice, layouts);
  const model = modelOf(modelTable.refuseDoubts(), units, catalog);
  const excitation = excitationTable && excitationOf(excitationTable.refuseDoubts(), model, units);
  return { model, excitation, loads: loadsTable && loadsOf(loadsTable.refuseDoubts(), model, units) } as Tables<Given>;
}
