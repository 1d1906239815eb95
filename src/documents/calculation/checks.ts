import type { Verdict } from "../../core/model/check";
import type { Layout } from "../layout";
import type { Content, Region } from "../model";
import { reference, region } from "../references";
import { STYLES } from "../styles";
import { describeConditions, type Formulas, NO_FIGURE } from "./formulas";
import { applies, type Case, caseAt, figureAt, type Line, verdictAt } from "./lines";

/** The checks and their cases share these columns. Where a check has its unit, a case says whether it applies. */
const COLUMN = { name: 0, required: 1, allowed: 2, unit: 3, verdict: 4, note: 5, source: 6 };
const HEADER = ["Check", "Required", "Allowed", "Unit", "Verdict", "Note", "Source"];
const NOTE = { ...STYLES.note, align: "Left", indent: 1 } as const;
const ALL_MET = "Every check is met.";
export const PRINTED_COLUMNS = HEADER.length;

const cell = (row: number, column: number, rows = 1): string => reference(region(row, column, rows));
const resultOf = (content: Content | undefined): Exclude<Content, object> | undefined =>
  typeof content === "object" ? content.result : content;

/** Four significant digits or so, at the size of the figure. */
export function numberFormat(value: number | string): string {
  const size = Math.abs(Number(value));
  if (size >= 1000) return "#,##0";
  return size >= 100 ? "#,##0.0" : "#,##0.0##";
}

/** The table of checks and, below the printed page, the cases of those that have several. */
export class Checks {
  /** The row of the first check. */
  private readonly top: number;

  constructor(
    private readonly layout: Layout,
    private readonly lines: readonly Line[],
    private readonly formulas: Formulas,
    private readonly sources: readonly string[],
  ) {
    this.addHeader("Checks", HEADER);
    this.top = layout.row;
    for (const line of lines) {
      const shown = caseAt(line, formulas.given);
      const notes = line.cases.map(({ note }) => note).sort((a, b) => b.length - a.length);
      this.addRow(shown, this.cellsOf(line, shown, layout.row), notes[0]);
    }
    layout.style(STYLES.verdict, this.top, COLUMN.verdict, lines.length);
  }

  /** Fills in the verdict and, beside it, the checks that cause it. Inputs that cannot be judged fail. */
  conclude({ row, column }: Region, verdict: Verdict): void {
    const { layout, lines, top } = this;
    const { fault, given } = this.formulas;
    const count = (word: string): string => `COUNTIF(${cell(top, COLUMN.verdict, lines.length)},"${word}")`;
    // Only checks that are seen to be met give a pass: one that shows an error does not.
    const unlessFailed = `IF(${count("pass")}+${count(NO_FIGURE)}=${lines.length},"pass","verify")`;
    layout.set(row, column, {
      formula: `=IF(OR(${fault}<>"",${count("fail")}>0),"fail",${unlessFailed})`,
      result: verdict,
    });

    const own = cell(row, column);
    const causes = lines.map(
      (_, at) => `IF(${cell(top + at, COLUMN.verdict)}=${own},", "&${cell(top + at, COLUMN.name)},"")`,
    );
    const concerned = lines.filter((line) => verdictAt(caseAt(line, given), given) === verdict);
    layout.set(row, column + 1, {
      formula: `=IF(${fault}<>"",${fault},IF(${own}="pass","${ALL_MET}",MID(${causes.join("&")},3,999)))`,
      result: verdict === "pass" ? ALL_MET : concerned.map(({ name }) => name).join(", "),
    });
  }

  /** Adds the cases, and makes each check show the first of its own that applies. */
  addCases(): void {
    const { layout, formulas } = this;
    if (this.lines.every(({ cases }) => cases.length === 1)) return;
    const header = HEADER.map((heading) => (heading === "Unit" ? "Applies" : heading));
    this.addHeader("Cases: a check shows the first of its rows that applies", header);
    this.lines.forEach((line, index) => {
      if (line.cases.length === 1) return;
      const top = layout.row;
      const rows = line.cases.map((each) => {
        const cells = this.cellsOf(line, each, layout.row);
        const test = formulas.test(each.conditions);
        cells[COLUMN.name] = `${line.name}: ${describeConditions(each.conditions)}`;
        cells[COLUMN.unit] = test
          ? { formula: `=IF(${test},"yes","no")`, result: applies(each, formulas.given) ? "yes" : "no" }
          : "yes";
        this.addRow(each, cells);
        return cells;
      });
      layout.style({ align: "Center" }, top, COLUMN.verdict, rows.length);
      this.link(this.top + index, top, rows);
    });
  }

  private link(row: number, top: number, cases: readonly Content[][]): void {
    const chosen = cases.findIndex((cells) => resultOf(cells[COLUMN.unit]) === "yes");
    const match = `MATCH("yes",${cell(top, COLUMN.unit, cases.length)},0)`;
    for (const column of [COLUMN.required, COLUMN.allowed, COLUMN.verdict, COLUMN.note, COLUMN.source]) {
      const isFixed = new Set(cases.map((cells) => JSON.stringify(cells[column]))).size === 1;
      if (isFixed && column !== COLUMN.verdict) continue;
      const result = resultOf(cases[chosen]?.[column]);
      // An empty cell would show as 0.
      const formula = `=INDEX(${cell(top, column, cases.length)},${match})${column >= COLUMN.note ? '&""' : ""}`;
      this.layout.set(row, column, { formula, result });
    }
  }

  private cellsOf({ name, unit }: Line, each: Case, row: number): Content[] {
    const { formulas } = this;
    return [
      name,
      formulas.figure(each.required),
      formulas.figure(each.allowed),
      unit,
      formulas.verdict(each, cell(row, COLUMN.required), cell(row, COLUMN.allowed)),
      each.note,
      each.source && `[${this.sources.indexOf(each.source) + 1}]`,
    ];
  }

  private addHeader(title: string, header: readonly string[]): void {
    const { row } = this.layout.section(title);
    this.layout.add([header], STYLES.header).style({ align: "Right" }, row, COLUMN.required, 1, 2);
    this.layout.style({ align: "Left", indent: 1 }, row, COLUMN.unit).style({ align: "Center" }, row, COLUMN.verdict);
    this.layout.style({ align: "Left", indent: 1 }, row, COLUMN.note, 1, 2);
  }

  private addRow(each: Case, cells: readonly Content[], longestNote = ""): void {
    const { layout } = this;
    const { row } = layout;
    const heights = cells.map((content, column) => layout.heightOf(content, column));
    const rowHeight = Math.max(
      ...heights,
      layout.heightOf(longestNote || (cells[COLUMN.note] ?? ""), COLUMN.note, 1, NOTE),
    );
    layout.add([cells], { ...STYLES.row, rowHeight }).style({ align: "Left", indent: 1 }, row, COLUMN.unit);
    layout.style(NOTE, row, COLUMN.note, 1, 2);
    for (const side of ["required", "allowed"] as const) {
      layout.style(
        { align: "Right", numberFormat: numberFormat(figureAt(each[side], this.formulas.given)) },
        row,
        COLUMN[side],
      );
    }
  }
}
