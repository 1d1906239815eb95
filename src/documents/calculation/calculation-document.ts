import { attempt, CouplingError } from "../../core/base/errors";
import { toExcelDigits } from "../../core/base/units";
import { CATALOG_VERSION } from "../../core/catalog/version";
import type { DutyInput } from "../../core/model/duty";
import { termsOf } from "../../core/model/factor";
import { bomTable, partsOf } from "../../core/quoting/bom";
import type { Assessment } from "../../core/selection/assess";
import { Layout } from "../layout";
import type { Document, Region } from "../model";
import { freeSheetName, reference, region } from "../references";
import { addSafety } from "../safety";
import { STYLES } from "../styles";
import { today } from "../today";
import { Checks, PRINTED_COLUMNS } from "./checks";
import { combinationLines } from "./combinations";
import { followChecks } from "./follow";
import { Formulas } from "./formulas";
import { addInputs, type InputCells, type Origins, VALUE_COLUMN } from "./inputs";
import { addTorque } from "./torque";
import { SHAFTS, Trials } from "./trials";

const TITLE = "Coupling calculation";
/** Together they fit an upright A4 or Letter page. */
const WIDTHS = [104, 54, 54, 54, 42, 186, 44];
const SCOPE =
  "This sheet needs no add-in. It checks this one coupling at the inputs below, and does not select another.";

function addHeading(layout: Layout, { coupling, family }: Assessment): Region {
  layout.add([[TITLE]], STYLES.title);
  for (const label of ["Project", "Drive", "Prepared by", "Reviewed by"])
    layout.paragraph([label, ""], { ...STYLES.input, rule: STYLES.row.rule });
  layout.paragraph(["Date", today()]).paragraph(["Catalog version", CATALOG_VERSION]).section("Result");
  layout.paragraph(["Coupling", coupling.designation], { bold: true, fontSize: 11 });
  layout.paragraph(["Family", [...new Set([family.title, family.catalog])].join(", from ")]);
  const verdict = region(layout.row, VALUE_COLUMN);
  layout.style({ ...STYLES.verdict, fontSize: 11 }, verdict.row, verdict.column);
  layout.paragraph(["Verdict", "", ""], { align: "Left", indent: 1 });
  // Room for the names of several checks.
  layout.style({ rowHeight: 26 }, verdict.row, 0, 1, WIDTHS.length);
  layout.paragraph([SCOPE], { ...STYLES.note, fontSize: 8 });
  return verdict;
}

function addParts(
  layout: Layout,
  { assessment: { coupling }, duty, catalog, given }: Trials,
  inputs: InputCells,
): void {
  const parts = attempt(() => bomTable(partsOf(coupling, duty, catalog)));
  const unchanged = SHAFTS.map((name) => `N(${reference(inputs[name])})=${toExcelDigits(given[name])}`);
  const formula = `=IF(AND(${unchanged.join()}),"Parts","Parts for the original shafts, which have been changed above")`;
  layout.section({ formula, result: "Parts" });
  if (parts instanceof CouplingError) return void layout.paragraph([parts.message]);
  for (const [quantity, name, itemNumber, notes = ""] of parts.slice(1)) {
    const part = `${quantity} × ${name}${itemNumber ? `; item ${itemNumber}` : ""}`;
    layout.paragraph([part, null, null, null, null, notes], STYLES.note);
  }
}

/**
 * One coupling held against one duty, in plain formulas that follow the power, the speed and both shafts without the
 * add-in. They are made from the add-in's own checks, so that the sheet knows no family's procedure.
 */
export function calculationDocument(designation: unknown, input: DutyInput, origins: Origins = {}): Document {
  const trials = new Trials(designation, input);
  const { assessment, given } = trials;
  const { coupling, factor } = assessment;
  const followed = followChecks(trials);
  const lines = [...followed, ...combinationLines(trials, followed)];
  const cited = [...termsOf(factor), ...lines.flatMap(({ cases }) => cases)];
  const sources = [...new Set(cited.map(({ source }) => source))].filter(Boolean);

  const layout = new Layout(WIDTHS, { fontSize: 9 });
  const verdict = addHeading(layout, assessment);
  const inputs = addInputs(layout, trials, origins);
  const formulas = new Formulas(given, inputs, addTorque(layout, trials, inputs, sources), factor.value);
  const checks = new Checks(layout, lines, formulas, sources);
  checks.conclude(verdict, assessment.verdict);
  layout.section("Sources");
  sources.forEach((source, index) => layout.paragraph([`[${index + 1}] ${source}`], { fontSize: 8 }));
  addParts(layout, trials, inputs);
  addSafety(layout);
  const printArea = region(0, 0, layout.row, PRINTED_COLUMNS);
  checks.addCases();

  const { power: Power, speed: Speed, driverShaft: DriverShaft, drivenShaft: DrivenShaft } = inputs;
  const sheet = layout.sheet(freeSheetName(`Calc ${coupling.designation}`, []), {
    orientation: "portrait",
    footer: `${TITLE}: ${coupling.designation}`,
    printArea,
    names: { Power, Speed, DriverShaft, DrivenShaft, Verdict: verdict },
  });
  return { title: `${TITLE} ${coupling.designation}`, sheets: [sheet] };
}
