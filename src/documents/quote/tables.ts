import type { Grid } from "../../core/reading/quantities/cells";
import { Layout } from "../layout";
import type { Content, Setup, Sheet, Style } from "../model";
import { reference, region } from "../references";
import { STYLES, VERDICT_COLORS } from "../styles";

const INCOMPLETE = "Total (incomplete)";
export const MONEY = "#,##0.00";
export const INCOMPLETE_STYLE: Style = { highlights: { [INCOMPLETE]: VERDICT_COLORS.fail } };

type Column = readonly [width: number, style?: Style];

const TORQUE = "[<10]0.00;#,##0.0";
const TEXT: Style = { align: "Left" };
/** Set off from the numbers to its left. */
const INDENTED: Style = { align: "Left", indent: 1 };
const number = (numberFormat: string): Style => ({ align: "Right", numberFormat });

/** By heading, less its unit. Each table's columns together fit a landscape page with little scaling. */
const COLUMNS: Readonly<Record<string, Column>> = {
  Tag: [48, { ...TEXT, bold: true }],
  Coupling: [78],
  Verdict: [42, STYLES.verdict],
  "Service factor": [42, number("0.00")],
  "Required torque": [52, number(TORQUE)],
  "Rated torque": [52, number(TORQUE)],
  Notes: [215, { ...INDENTED, ...STYLES.note }],
  Description: [88],
  "Read as": [84],
  Quantity: [48, { align: "Center", numberFormat: "General" }],
  Power: [44, number("#,##0.00")],
  Speed: [40, number("#,##0")],
  "Driver shaft": [52, number("0.000")],
  "Driven shaft": [52, number("0.000")],
  Part: [260],
  "Item number": [74, INDENTED],
  // A price by the piece can be a fraction of a cent.
  "Unit price": [62, { ...number(`${MONEY}##`), highlights: { unpriced: VERDICT_COLORS.fail } }],
  Amount: [78, number(MONEY)],
  Drives: [95, INDENTED],
};

/** A header and its rows, with each column styled by its heading. */
export function tableLayout([header = [], ...rows]: readonly (readonly Content[])[]): Layout {
  const columns = header.map((heading) => COLUMNS[String(heading).replace(/ \(.*/, "")] ?? ([70] as Column));
  const layout = new Layout(
    columns.map(([width]) => width),
    { fontSize: 9, ...STYLES.row },
  );
  columns.forEach(([, style = TEXT], column) => {
    layout.style({ align: style.align, indent: style.indent }, 0, column).style(style, 1, column, rows.length);
  });
  return layout.add([header], STYLES.section).add(rows);
}

export function scheduleSheet(grid: Grid, setup: Setup): Sheet {
  let end = grid.length;
  while (end > 1 && grid[end - 1]?.every((cell) => cell === "")) end--;
  return tableLayout(grid.slice(0, end)).sheet("Schedule", setup);
}

export const QUOTE_COLUMN = { quantity: 0, part: 1, price: 3, amount: 4, notes: 6 };

/** The line's values become the saved results of the formulas for its columns. */
function withFormulas(line: Grid[number], formulas: Readonly<Record<number, string>>): Content[] {
  return line.map((result, column) => (formulas[column] ? { formula: formulas[column], result } : result));
}

/** A price that is typed in place of "unpriced" counts at once. */
function partLine(line: Grid[number], row: number): Content[] {
  const [quantity, price] = [QUOTE_COLUMN.quantity, QUOTE_COLUMN.price].map((at) => reference(region(row, at)));
  return withFormulas(line, { [QUOTE_COLUMN.amount]: `=IF(COUNT(${quantity},${price})=2,${quantity}*${price},"")` });
}

function totalLine(line: Grid[number], count: number): Content[] {
  if (count === 0) return line;
  const amounts = reference(region(1, QUOTE_COLUMN.amount, count));
  const label = `=IF(COUNT(${amounts})<ROWS(${amounts}),"${INCOMPLETE}","Total")`;
  return withFormulas(line, {
    [QUOTE_COLUMN.amount]: `=IF(COUNT(${amounts})=0,"",SUM(${amounts}))`,
    [QUOTE_COLUMN.part]: line[QUOTE_COLUMN.part] === INCOMPLETE ? "" : label,
  });
}

/** The last row of the grid is the total. */
export function quoteSheet([header = [], ...lines]: Grid, setup: Setup): Sheet {
  const parts = lines.slice(0, -1).map((line, index) => partLine(line, index + 1));
  return tableLayout([header, ...parts, totalLine(lines.at(-1) ?? [], parts.length)])
    .style({ fill: STYLES.header.fill }, lines.length, 0, 1, header.length)
    .style({ bold: true, fontSize: 10 }, lines.length, 0, 1, QUOTE_COLUMN.notes)
    .style(INCOMPLETE_STYLE, lines.length, QUOTE_COLUMN.part)
    .sheet("Quote", setup);
}
