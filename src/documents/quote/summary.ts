import { Layout } from "../layout";
import type { Content, Sheet } from "../model";
import { reference, region, sheetPrefix } from "../references";
import { addSafety } from "../safety";
import { STYLES } from "../styles";
import { INCOMPLETE_STYLE, MONEY, QUOTE_COLUMN } from "./tables";

export interface Summary {
  readonly title: string;
  /** Labels and values, such as the date. */
  readonly facts: readonly (readonly [string, string])[];
  readonly footer: string;
  readonly schedule?: Sheet | undefined;
  readonly quote?: Sheet | undefined;
  /** Why the total is incomplete. */
  readonly gaps?: readonly string[] | undefined;
}

const VERDICT_COLUMN = 2;
const VERDICTS = {
  pass: "The coupling meets every check that its catalog sets for the duty.",
  verify: "It fails no check, but what the schedule's note says must be settled before ordering.",
  fail: "No coupling in the catalogs fits the drive.",
  error: "The drive's row could not be read, and it is not sized.",
};

function addTotal(layout: Layout, { name, contents }: Sheet): void {
  const row = contents.length - 1;
  const link = (column: number): Content => {
    const content = contents[row]?.[column] ?? "";
    const formula = `=${sheetPrefix(name)}${reference(region(row, column))}`;
    return typeof content === "object" ? { ...content, formula } : content;
  };
  layout.section("Price").style(INCOMPLETE_STYLE, layout.row).style({ numberFormat: MONEY }, layout.row, 1);
  layout.add([[link(QUOTE_COLUMN.part), link(QUOTE_COLUMN.amount)]], { bold: true, fontSize: 12, align: "Left" });
}

function addVerdicts(layout: Layout, { name, contents }: Sheet): void {
  const cells = sheetPrefix(name) + reference(region(1, VERDICT_COLUMN, contents.length - 1));
  layout.section("Rows of the schedule, by verdict");
  for (const [verdict, meaning] of Object.entries(VERDICTS)) {
    const result = contents.filter((row) => row[VERDICT_COLUMN] === verdict).length;
    if (result === 0) continue;
    layout.style({ ...STYLES.verdict, align: "Left" }, layout.row).style({ align: "Center" }, layout.row, 1);
    layout.paragraph([verdict, { formula: `=COUNTIF(${cells},"${verdict}")`, result }, meaning]);
  }
}

/** The tables begin with their header in row 1, so what a title block would say stands on a sheet of its own. */
export function summarySheet({ title, facts, footer, schedule, quote, gaps = [] }: Summary): Sheet {
  const layout = new Layout([125, 105, 280], { fontSize: 10 }).add([[title]], { ...STYLES.title, rowHeight: 30 });
  for (const label of ["Customer", "Project", "Prepared by"])
    layout.paragraph([label, ""], { ...STYLES.input, rule: STYLES.row.rule });
  for (const fact of facts) layout.paragraph(fact);
  if (quote) addTotal(layout, quote);
  for (const gap of gaps) layout.paragraph([gap]);
  if (schedule) addVerdicts(layout, schedule);
  addSafety(layout);
  return layout.sheet("Summary", { orientation: "portrait", footer });
}
