import { groupBy } from "../../../core/base/lists";
import { isFilled } from "../../../core/reading/tables/headed-range";
import { isRowStruck } from "../../../files/sheet";
import { counted } from "../../controls/counted";
import type { Area, Marks } from "../../workbook/workbook";
import type { Inputs } from "../job";
import type { Column } from "./columns";
import type { Drive } from "./drive";
import { byUrgency, type Cause, type Issue } from "./issues";
import type { Sized } from "./sized";

const MOST_NAMED = 20;
const COUNTED = "A formula cannot see that, so they count until you leave them out.";

const CAUSES = {
  struck: { intent: "warning", title: "struck through", advice: COUNTED, omission: "it is struck through" },
  partly: {
    intent: "warning",
    title: "partly struck through",
    advice: "A formula cannot see that, and uses the struck cells. Correct them in the list, or leave the rows out.",
    omission: "it is struck through",
    isMixed: true,
  },
  merged: {
    intent: "warning",
    title: "under a merged cell",
    advice:
      "A formula sees a merged cell in its first row only, and these rows as empty there. Unmerge it, and fill each row.",
  },
  hidden: { intent: "info", title: "hidden or filtered out", advice: COUNTED, omission: "it is hidden" },
} as const satisfies Record<string, Cause>;

function listIssues(drives: readonly Drive[], area: Area, marks: Marks, columns: readonly Column[]): Issue[] {
  const used = new Set(columns.flatMap(({ meaning, index }) => (meaning ? index : [])));
  const hidden = new Set(marks.hiddenRows);
  const struck = groupBy(marks.struckCells, ({ row }) => row);
  const merged = new Set(
    marks.merges
      .filter(({ column }) => used.has(column - area.column))
      .flatMap(({ row, rows }) => Array.from({ length: rows - 1 }, (_, down) => row + down + 1)),
  );
  const causesOf = ({ row: number, cells }: Drive): Cause[] => {
    const row = area.row + number - 1;
    const places = (struck.get(row) ?? [])
      .map(({ column }) => column - area.column)
      .filter((at) => isFilled(cells[at]));
    const isStruck = places.length > 0 && isRowStruck(cells, places);
    return [
      isStruck ? CAUSES.struck : [],
      !isStruck && places.some((at) => used.has(at)) ? CAUSES.partly : [],
      merged.has(row) ? CAUSES.merged : [],
      hidden.has(row) ? CAUSES.hidden : [],
    ].flat();
  };
  const found = drives.flatMap((drive) => causesOf(drive).map((cause) => ({ cause, drive })));
  return [...groupBy(found, ({ cause }) => cause)].map(([cause, rows]) => ({
    ...cause,
    drives: rows.map(({ drive }) => drive),
  }));
}

function sentenceFor({ title, drives }: Issue): string {
  const labels = drives.slice(0, MOST_NAMED).map(({ label }) => label);
  return `Counted as they stand, ${counted(drives.length, "row")} ${title}: ${labels.join(", ")}${drives.length > MOST_NAMED ? " and more" : ""}.`;
}

/** Adds what the sheet shows and a formula cannot see. It changes no figure, so that the two still agree. */
export function withUnseen(sized: Sized, { list, prices }: Inputs, columns: readonly Column[]): Sized {
  const { quotation } = sized;
  const issues = list?.area && list.marks ? listIssues(sized.drives, list.area, list.marks, columns) : [];
  const struckPrices = new Set(prices?.marks?.struckCells.map(({ row }) => row + 1));
  const priceDoubts = quotation.lines.flatMap(({ name, priceRow = NaN }) => {
    const row = priceRow + (prices?.area?.row ?? 0);
    return struckPrices.has(row)
      ? `The price of ${name} is from row ${row}, which is struck through. Clear that row.`
      : [];
  });
  const said = (intent: Issue["intent"]): string[] =>
    issues.filter((issue) => issue.intent === intent).map(sentenceFor);
  return {
    ...sized,
    issues: byUrgency([...sized.issues, ...issues]),
    priceDoubts: [...sized.priceDoubts, ...priceDoubts],
    fullQuotation: {
      ...quotation,
      gaps: [...quotation.gaps, ...said("warning"), ...priceDoubts.slice(0, MOST_NAMED)],
      notes: [...quotation.notes, ...said("info")],
    },
  };
}
