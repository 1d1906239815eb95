import { attempt, CouplingError } from "../../core/base/errors";
import { toExcelDigits } from "../../core/base/units";
import { CATALOG_VERSION } from "../../core/catalog/version";
import { catalogFor } from "../../core/families/registry";
import { type DutyInput, readDuty } from "../../core/model/duty";
import { termsOf } from "../../core/model/factor";
import { bomTable, partsOf } from "../../core/quoting/bom";
import { unitSymbol } from "../../core/reports/values";
import { assess, type Assessment } from "../../core/selection/assess";
import { readDesignation } from "../../core/selection/designations";
import { Layout } from "../layout";
import type { Document, Region } from "../model";
import { freeSheetName, reference, region } from "../references";
import { addSafety } from "../safety";
import { STYLES } from "../styles";
import { today } from "../today";
import { Checks, numberFormat, PRINTED_COLUMNS } from "./checks";
import { combinationsLine } from "./combinations";
import { followChecks } from "./follow";
import { Formulas } from "./formulas";
import { addFigure, addInputs, faultFormula, type InputCells, type Origins, VALUE_COLUMN } from "./inputs";
import { caseAt, type Line, verdictAt } from "./lines";
import { SHAFTS, torquePerPower, Trials } from "./trials";

const TITLE = "Coupling calculation";
/** Together they fit an upright A4 or Letter page. */
const WIDTHS = [104, 54, 54, 54, 42, 182, 38];
const REASON_COLUMN = 2;

function addHeading(layout: Layout, { coupling, family }: Assessment): Region {
  layout.add([[TITLE]], STYLES.title);
  for (const label of ["Project", "Drive", "Prepared by", "Reviewed by"])
    layout.paragraph([label, ""], { ...STYLES.input, rule: STYLES.row.rule });
  layout.paragraph(["Date", today()]).paragraph(["Catalog version", CATALOG_VERSION]).section("Result");
  layout.paragraph(["Coupling", coupling.designation], { bold: true, fontSize: 11 });
  layout.paragraph(["Family", `${family.title}, from ${family.catalog}`]);
  const verdict = region(layout.row, VALUE_COLUMN);
  layout.style({ ...STYLES.verdict, fontSize: 11 }, verdict.row, verdict.column);
  layout.paragraph(["Verdict", "", ""], { align: "Left", indent: 1 });
  // Room for the names of several checks.
  layout.style({ rowHeight: 26 }, verdict.row, 0, 1, WIDTHS.length);
  return verdict;
}

/** Nominal torque, the factor's terms and their result. Returns the cells of the two torques. */
function addTorque(
  layout: Layout,
  trials: Trials,
  { factor }: Assessment,
  inputs: InputCells,
  fault: string,
  sources: readonly string[],
): { torque: string; requiredTorque: string } {
  const { units } = trials.duty;
  const add = (label: string, formula: string, result: number, unit: string, note: string): string => {
    const cell = addFigure(layout, label, formula ? { formula: `=${formula}`, result } : result, unit, note);
    layout.style({ align: "Right", numberFormat: numberFormat(result) }, cell.row, cell.column);
    return reference(cell);
  };
  const [nominal, unit, constant] = [
    trials.given.torque,
    unitSymbol("torque", units),
    toExcelDigits(torquePerPower(units)),
  ];
  layout.section("Factors");
  // Rounded, so that a torque exactly at the end of a range lies inside it.
  const quotient = `IF(${fault}="",ROUND(${constant}*${reference(inputs.power)}/${reference(inputs.speed)},12),0)`;
  const torque = add("Nominal torque", quotient, nominal, unit, `${constant.toFixed(1)} × power / speed`);
  const product = termsOf(factor).reduce((soFar, { name, value, note, source, isAdded }) => {
    const term = add(name, "", value, "", `${note} [${sources.indexOf(source) + 1}]`.trim());
    if (!soFar) return term;
    return isAdded ? `(${soFar}+${term})` : `${soFar}*${term}`;
  }, "");
  const total = add("Service factor", product, factor.value, "", "");
  const requiredTorque = add(
    "Required torque",
    `${torque}*${total}`,
    nominal * factor.value,
    unit,
    "Nominal torque × service factor",
  );
  return { torque, requiredTorque };
}

/** Fills in the verdict and, beside it, the checks that cause it. Inputs that cannot be judged fail. */
function setVerdict(
  layout: Layout,
  cell: Region,
  fault: string,
  { names, verdicts }: Checks,
  lines: readonly Line[],
  trials: Trials,
  { verdict }: Assessment,
): void {
  const any = (word: string): string => `COUNTIF(${reference(verdicts)},"${word}")>0`;
  const formula = `=IF(OR(${fault}<>"",${any("fail")}),"fail",IF(${any("verify")},"verify","pass"))`;
  layout.set(cell.row, cell.column, { formula, result: verdict });

  const at = ({ row, column }: Region, index: number): string => reference(region(row + index, column));
  const causes = lines.map((_, index) => `IF(${at(verdicts, index)}=${reference(cell)},", "&${at(names, index)},"")`);
  const allPass = "Every check is met.";
  const concerned = lines.filter((line) => verdictAt(caseAt(line, trials.given), trials.given) === verdict);
  layout.set(cell.row, REASON_COLUMN, {
    formula: `=IF(${fault}<>"",${fault},IF(${reference(cell)}="pass","${allPass}",MID(${causes.join("&")},3,999)))`,
    result: verdict === "pass" ? allPass : concerned.map(({ name }) => name).join(", "),
  });
}

function addParts(layout: Layout, { coupling, duty, catalog, given }: Trials, inputs: InputCells): void {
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
  const duty = readDuty(input);
  const catalog = catalogFor(duty.options);
  const coupling = readDesignation(catalog, designation, duty.options.element);
  const assessment = assess(coupling, duty, catalog);
  const trials = new Trials(coupling, catalog, input, duty);
  const followed = followChecks(trials);
  const lines = [...followed, combinationsLine(trials, followed)].filter(
    ({ id, cases }) => cases.length > 1 || id !== "combinations",
  );
  const cited = [...termsOf(assessment.factor), ...lines.flatMap(({ cases }) => cases)];
  const sources = [...new Set(cited.map(({ source }) => source))].filter(Boolean);

  const layout = new Layout(WIDTHS, { fontSize: 9 });
  const verdict = addHeading(layout, assessment);
  const inputs = addInputs(layout, trials, origins);
  const fault = reference(region(layout.row, 0));
  layout.paragraph([{ formula: faultFormula(inputs), result: "" }], {
    bold: true,
    color: STYLES.verdict.highlights.fail.color,
  });
  const torques = addTorque(layout, trials, assessment, inputs, fault, sources);
  const cells = {
    speed: reference(inputs.speed),
    driverShaft: reference(inputs.driverShaft),
    drivenShaft: reference(inputs.drivenShaft),
    ...torques,
    fault,
  };
  const checks = new Checks(layout, lines, new Formulas(trials.given, cells, assessment.factor.value), sources);
  setVerdict(layout, verdict, fault, checks, lines, trials, assessment);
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
