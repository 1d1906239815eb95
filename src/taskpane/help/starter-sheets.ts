import { SAMPLE_DRIVES, SAMPLE_PRICES, SAMPLE_PRICES_TITLE } from "../../core/quoting/sample";
import { Layout } from "../../documents/layout";
import type { Content } from "../../documents/model";
import { reference, region } from "../../documents/references";
import { STYLES } from "../../documents/styles";
import { generatorSetSheet } from "../vibration/example-sheet";
import type { NewSheet } from "../workbook/new-sheet";

/** More than any family makes for the conditions on the sizing sheet. */
const ROWS_FOR_CHECKS = 17;
const SPARE_DRIVES = 3;
/** How far down the number formats of an open-ended spill reach. */
const FORMATTED_ROWS = 100;

const formula = (text: string): Content => ({ formula: `=${text}` });

function range(row: number, column: number, rows = 1, columns = 1): string {
  return reference(region(row, column, rows, columns));
}

function titled(widths: readonly number[], title: string, advice: string): Layout {
  return new Layout(widths).add([[title]], STYLES.title).add([[advice]], STYLES.note);
}

const DUTY = [
  ["Power", 15, "kW, or hp under US; or write the unit"],
  ["Speed", 1450, "rpm"],
  ["Application", "centrifugal pump", "The driven machine, or a service factor"],
  ["Driver shaft", 42, "mm, or in under US; or a frame such as IEC 160"],
  ["Driven shaft", 38, "mm, or in under US"],
  ["Units", "SI", "SI or US"],
];

/** Each label is an option's name. */
const OPTIONS = [
  ["Driver", "electric motor", "Or turbine, or an engine such as 6-cylinder diesel"],
  ["Temperature", "20 °C", "Keep a value here: Excel may pass an empty cell as 0°"],
  ["Starts", "", "Per hour"],
  ["Family", "", "Any if empty; or jaw, cj, gs, gear, lf, lk, lm, lorez"],
];

/** The coupling for a duty, its verdict and its checks. */
function withSelection(sheet: Layout, duty: string): Layout {
  const coupling = range(sheet.section("Selection").row, 1);
  sheet.add([["Coupling", formula(`COUPLING.SELECT(${duty})`)]], { bold: true });
  sheet.add([["Verdict", formula(`COUPLING.VERDICT(${coupling},${duty})`)]]).section("Checks");
  sheet.style({ numberFormat: "#,##0.00", align: "Right" }, sheet.row, 1, ROWS_FOR_CHECKS, 2);
  return sheet.add([[formula(`COUPLING.CHECK(${coupling},${duty})`)]], STYLES.header);
}

function sizingSheet(): NewSheet {
  const widths = [130, 115, 70, 85, 130, 300, 70, 110, 200];
  const sheet = titled(widths, "Coupling sizing", "Change the yellow cells, and the rest follows.").section("Duty");
  const inputs = [...DUTY, ...OPTIONS];
  const cells = DUTY.map((_, index) => range(sheet.row + index, 1));
  const duty = [...cells, range(sheet.row + DUTY.length, 0, OPTIONS.length, 2)].join();
  sheet.style({ ...STYLES.input, align: "Left" }, sheet.row, 1, inputs.length);
  sheet.style(STYLES.note, sheet.row, 2, inputs.length).add(inputs);

  withSelection(sheet, duty).skip(ROWS_FOR_CHECKS - 2);

  sheet.section("Candidates").style({ align: "Left" }, sheet.row, 3, FORMATTED_ROWS, 4);
  sheet.style({ numberFormat: "#,##0.0" }, sheet.row, 4, FORMATTED_ROWS, 2);
  sheet.style({ numberFormat: "0%" }, sheet.row, 6, FORMATTED_ROWS);
  return sheet.add([[formula(`COUPLING.CANDIDATES(${duty})`)]], STYLES.header).sheet("Coupling sizing");
}

function quoteSheet(): NewSheet {
  const widths = [55, 260, 80, 65, 65, 110, 100, 15, 55, 90, 50, 85, 135, 120, 200];
  const sheet = titled(widths, "Coupling quote", "Change the yellow cells. Insert rows among them for more.");
  // The application goes in the wide column, which the parts need further down.
  const application = SAMPLE_DRIVES[0]?.indexOf("Service") ?? 0;
  const [header = [], ...drives] = SAMPLE_DRIVES.map((row) => [
    ...row.slice(0, 1),
    row[application] ?? "",
    ...row.filter((_, column) => column > 0 && column !== application),
  ]);
  const rows = drives.length + SPARE_DRIVES;
  const list = range(sheet.section("Drives, and the coupling for each").row, 0, rows + 1, header.length);
  sheet.style({ align: "Left" }, sheet.row, 0, rows + 1, widths.length);
  sheet.add([[...header, "", formula(`COUPLING.SCHEDULE(${list},"US")`)]], STYLES.header);
  sheet.style(STYLES.input, sheet.row, 0, rows, header.length).style({ numberFormat: "#,##0" }, sheet.row, 12, rows, 2);
  sheet.add(drives).skip(SPARE_DRIVES).section(SAMPLE_PRICES_TITLE);

  const prices = range(sheet.row, 1, SAMPLE_PRICES.length, 2);
  sheet.style(STYLES.header, sheet.row, 1, 1, 2).style(STYLES.input, sheet.row + 1, 1, SAMPLE_PRICES.length - 1, 2);
  sheet.style({ numberFormat: "#,##0.00", align: "Right" }, sheet.row, 2, SAMPLE_PRICES.length);
  sheet.add(SAMPLE_PRICES.map((row) => ["", ...row])).section("Quote");
  sheet.style({ numberFormat: "#,##0.00", align: "Right" }, sheet.row, 3, FORMATTED_ROWS, 2);
  sheet
    .style({ align: "Center" }, sheet.row, 0, FORMATTED_ROWS)
    .style({ align: "Center" }, sheet.row, 5, FORMATTED_ROWS);
  return sheet.add([[formula(`COUPLING.QUOTE(${list},${prices},"US")`)]], STYLES.header).sheet("Coupling quote");
}

// prettier-ignore
const MADE_UP_CATALOG = [
  ["Size", "Rated torque (N·m)", "Max torque (N·m)", "Max speed (rpm)", "Min bore (mm)", "Max bore (mm)", "Angular (deg)", "Parallel (mm)", "Factors"],
  ["MU 10", 60, 120, 5000, 10, 28, 0.5, 0.3, "gear"],
  ["MU 20", 160, 320, 4500, 12, 38, 0.5, 0.3, "gear"],
  ["MU 30", 400, 800, 4000, 16, 50, 0.5, 0.4, "gear"],
  ["MU 40", 1000, 2000, 3500, 20, 68, 0.5, 0.4, "gear"],
  ["MU 50", 2500, 5000, 3000, 28, 90, 0.5, 0.5, "gear"],
];
const SPARE_SIZES = 5;

function ownCatalogSheet(): NewSheet {
  const widths = [130, 125, 115, 110, 100, 300, 100, 100, 70];
  const sheet = titled(widths, "Own catalog", "Replace the made-up table with a maker's, and change the yellow cells.");
  const [header = [], ...sizes] = MADE_UP_CATALOG;
  const rows = sizes.length + SPARE_SIZES;
  const catalog = range(sheet.section("Made-up rating table: not a real product").row, 0, rows + 1, header.length);
  sheet.add([header], STYLES.header).style({ ...STYLES.input, align: "Left" }, sheet.row, 0, rows, header.length);
  sheet.add(sizes).skip(SPARE_SIZES).section("Duty");

  const duty = [...DUTY.map((_, index) => range(sheet.row + index, 1)), '"catalog"', catalog].join();
  sheet.style({ ...STYLES.input, align: "Left" }, sheet.row, 1, DUTY.length);
  sheet.style(STYLES.note, sheet.row, 2, DUTY.length).add(DUTY);
  return withSelection(sheet, duty).sheet("Own catalog");
}

export const STARTER_SHEETS = [
  { title: "Sizing sheet", summary: "One drive, checked in full", build: sizingSheet },
  { title: "Quote", summary: "A list of drives, sized and priced", build: quoteSheet },
  { title: "Generator set", summary: "A torsional analysis, from model to coupling", build: generatorSetSheet },
  { title: "Own catalog", summary: "One drive, sized from any maker's table", build: ownCatalogSheet },
];
