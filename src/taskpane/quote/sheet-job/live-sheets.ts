import { quotationTable } from "../../../core/quoting/quotation";
import type { Grid } from "../../../core/reading/quantities/cells";
import type { Sheet } from "../../../documents/model";
import { INCOMPLETE_STYLE, QUOTE_COLUMN, tableLayout } from "../../../documents/quote/tables";
import { areaAt, offset } from "../../workbook/address";
import { errorOf } from "../../workbook/cells";
import { findCalls } from "../../workbook/formula-calls";
import { type Operand, writeFormula } from "../../workbook/formula-writing";
import type { SheetOutline, Workbook } from "../../workbook/workbook";
import { RANGE_OPTIONS } from "../choices";
import type { Sized } from "../estimate/sized";
import type { LiveTotal } from "../job";
import type { ChoiceRanges } from "./choices-sheet";
import type { SheetSource, SheetSources } from "./sheet-source";

/** How far the formats reach past the present result. */
const SPARE_ROWS = 100;
/** Excel does not fit a row to a result that changes, so long text gets room in place of wrapping. */
const WIDE_COLUMNS: Readonly<Record<string, number>> = {
  Tag: 70,
  Part: 330,
  Notes: 420,
  Description: 190,
  "Read as": 130,
};
/** The user may put a title over the formula. */
const ROWS_SEARCHED = 30;
const PENDING = ["#BUSY!", "#GETTING_DATA"];

function liveSheet(name: string, [header = [], ...rows]: Grid, formula: string, listName: string): Sheet {
  const count = rows.length + SPARE_ROWS;
  const layout = tableLayout([header, ...Array.from({ length: count }, () => [])]);
  layout.style({ wrap: false }, 1, 0, count, header.length).style(INCOMPLETE_STYLE, 1, QUOTE_COLUMN.part, count);
  header.forEach((heading, column) => {
    const columnWidth = WIDE_COLUMNS[heading];
    if (columnWidth) layout.style({ columnWidth }, 0, column);
  });
  const sheet = layout.sheet(name, { orientation: "landscape", hasHeaderRow: true, footer: listName });
  return { ...sheet, contents: [[{ formula }]] };
}

/** The quote and the schedule, each as one formula over the list, the prices, the catalog and the choices. */
export function liveSheets(
  { list, prices, catalog }: SheetSources & { readonly list: SheetSource },
  ranges: ChoiceRanges,
  sized: Sized,
): Sheet[] {
  const units = { area: areaAt(offset(ranges.units.area, 1, 1)), absolute: true };
  const options: Operand[] = [
    units,
    { area: ranges.options.area, absolute: true },
    ...RANGE_OPTIONS.flatMap((name) => [name, { area: ranges[name].area, absolute: true }]),
    ...(catalog ? ["catalog", catalog.operand] : []),
  ];
  const isByPrice = sized.drives.some(({ duty }) => duty?.options.rank === "price");
  const ranking = isByPrice && prices ? ["prices", prices.operand] : [];
  const quote = writeFormula("COUPLING.QUOTE", [list.operand, prices?.operand ?? "", ...options]);
  const schedule = writeFormula("COUPLING.SCHEDULE", [list.operand, ...options, ...ranking, "detail", true]);
  return [
    liveSheet("Live quote", quotationTable(sized.quotation), quote, list.name),
    liveSheet("Live schedule", sized.schedule, schedule, list.name),
  ];
}

/** Undefined where the sheet has no such formula, or Excel is still calculating it. */
export async function readLiveTotal(workbook: Workbook, { name, used }: SheetOutline): Promise<LiveTotal | undefined> {
  if (!used) return undefined;
  const [top = []] = await workbook.read([areaAt(used, ROWS_SEARCHED, Math.min(used.columns, ROWS_SEARCHED))]);
  for (const [row, cells] of top.entries()) {
    const column = cells.findIndex(({ formula = "" }) => findCalls(formula).some(({ id }) => id === "COUPLING.QUOTE"));
    const first = cells[column]?.value;
    if (first === undefined) continue;
    if (PENDING.includes(errorOf(first) ?? "")) return undefined;
    const [spill] = await workbook.spills([offset(used, row, column)]);
    if (!spill) return { sheet: name, label: "", amount: first };
    const last = (await workbook.read([areaAt(offset(spill, spill.rows - 1, 0), 1, spill.columns)])).flat(2);
    return { sheet: name, label: last[QUOTE_COLUMN.part]?.value ?? "", amount: last[QUOTE_COLUMN.amount]?.value ?? "" };
  }
  return undefined;
}
