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

function sizingSheet(): NewSheet {
  const widths = [130, 115, 70, 85, 130, 300, 70, 110, 200];
  const sheet = titled(widths, "Coupling sizing", "Change the yellow cells, and the rest follows.").section("Duty");
  const inputs = [...DUTY, ...OPTIONS];
  const cells = DUTY.map((_, index) => range(sheet.row + index, 1));
  const duty = [...cells, range(sheet.row + DUTY.length, 0, OPTIONS.length, 2)].join();
  sheet.style({ ...STYLES.input, align: "Left" }, sheet.row, 1, inputs.length);
  sheet.style(STYLES.note, sheet.row, 2, inputs.length).add(inputs).section("Selection");

  const coupling = range(sheet.row, 1);
  sheet.add([["Coupling", formula(`COUPLING.SELECT(${duty})`)]], { bold: true });
  sheet.add([["Verdict", formula(`COUPLING.VERDICT(${coupling},${duty})`)]]).section("Checks");
  sheet.style({ numberFormat: "#,##0.00", align: "Right" }, sheet.row, 1, ROWS_FOR_CHECKS, 2);
  sheet.add([[formula(`COUPLING.CHECK(${coupling},${duty})`)]], STYLES.header).skip(ROWS_FOR_CHECKS - 2);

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

export const STARTER_SHEETS = [
  { title: "Sizing sheet", summary: "One drive, checked in full", build: sizingSheet },
  { title: "Quote", summary: "A list of drives, sized and priced", build: quoteSheet },
  { title: "Generator set", summary: "A torsional analysis, from model to coupling", build: generatorSetSheet },
];
