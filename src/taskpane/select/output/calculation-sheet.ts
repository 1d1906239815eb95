import { CATALOG_VERSION } from "../../../core/catalog/version";
import { DEFAULT_TEMPERATURE, type Duty } from "../../../core/model/duty";
import { attempt, CouplingError } from "../../../core/base/errors";
import { catalogFor } from "../../../core/families/registry";
import { formatNumber, formatQuantity } from "../../../core/base/format";
import { bomTable, partsOf } from "../../../core/quoting/bom";
import { checkTable } from "../../../core/reports/selection-tables";
import type { Assessment } from "../../../core/selection/assess";
import type { Verdict } from "../../../core/model/check";
import { isStated, textOf } from "../../forms/entry";
import { Layout } from "../../../documents/layout";
import type { Content, Style } from "../../../documents/model";
import { STYLES } from "../../../documents/styles";
import { formatAddress } from "../../workbook/address";
import type { NewSheet } from "../../workbook/new-sheet";
import { FIELD_NAMES, type FieldName, FIELDS, type Form } from "../duty/fields";
import { describeDriver, readField } from "../duty/readings";
import { figureText, listed } from "../wording";
import { REVIEW_NOTE, SAFETY_LIMITS } from "../../../documents/safety";

/** Together they fit an upright A4 or Letter page. */
const WIDTHS = [92, 52, 52, 48, 38, 170, 38];
/** The characters of 9-point text that fit that width. */
const LINE_LENGTH = 108;

const VERDICT_STYLES: Readonly<Record<Verdict, Style>> = {
  pass: { bold: true, color: "#0E700E" },
  verify: { bold: true, color: "#8A3707", fill: "#FFF4CE" },
  fail: { bold: true, color: "#B10E1C", fill: "#FDE7E9" },
};

/** A cell wraps only within its own column, so a paragraph runs on over several rows. */
function lines(text: string): Content[][] {
  return (text.match(new RegExp(`\\S.{0,${LINE_LENGTH - 1}}(?=\\s|$)|\\S+`, "g")) ?? []).map((line) => [line]);
}

/** Shows a number as the pane does; the cell keeps all of its digits. */
function numberFormat(value: number): string {
  const decimals = formatNumber(value).split(".")[1]?.length ?? 0;
  return decimals > 0 ? `0.${"0".repeat(decimals)}` : "0";
}

function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

function addResult(sheet: Layout, { coupling, family, verdict, checks }: Assessment): void {
  const concerns = listed(checks.filter((check) => check.verdict === verdict).map(({ name }) => name));
  sheet.section("Result").add([["Coupling", coupling.designation]], { bold: true });
  sheet.add([["Family", `${family.title}, from ${family.catalog}`]]);
  sheet.style(VERDICT_STYLES[verdict], sheet.row, 1).add([["Verdict", verdict, verdict === "pass" ? "" : concerns]]);
}

function addInputs(sheet: Layout, form: Form, { driver, units }: Duty): void {
  const defaults: Partial<Record<FieldName, string>> = {
    driverShaft: "Not checked",
    drivenShaft: "Not checked",
    units,
    driver: describeDriver(driver),
    temperature: formatQuantity(DEFAULT_TEMPERATURE, "temperature", units),
  };
  const rows = FIELD_NAMES.flatMap((name): Content[][] => {
    const [entry, assumed] = [form[name], defaults[name]];
    const row = (value: string, origin: string): Content[][] => [[FIELDS[name].label, value, "", "", "", origin]];
    if (!isStated(entry)) return assumed ? row(assumed, "Not given") : [];
    const origin = entry.link ? `From ${formatAddress(entry.link.area)}` : "Entered";
    return row(readField(form, name).text ?? "", `${origin}: ${textOf(entry)}`);
  });
  sheet.section("Inputs");
  sheet.style(STYLES.note, sheet.row, 5, rows.length).add(rows);
}

function addFactors(sheet: Layout, { factor, torque }: Assessment, duty: Duty): void {
  sheet.section("Factors").add([
    ["Nominal torque", formatQuantity(duty.torque, "torque", duty.units)],
    ["Service factor", formatNumber(factor.value)],
    ["Required torque", figureText(torque.required, torque, duty.units)],
  ]);
  sheet.add(lines(`${factor.note} ${torque.note} Source: ${factor.source}.`), STYLES.note);
}

/** A source is a number into the list under the table, which leaves the page's width to the notes. */
function addChecks(sheet: Layout, assessment: Assessment, { units }: Duty): void {
  const [header = [], ...rows] = checkTable(assessment, units);
  const sources = [...new Set(assessment.checks.map(({ source }) => source))];
  sheet
    .section("Checks")
    .style({ align: "Right" }, sheet.row, 1, rows.length + 1, 2)
    .add([header], STYLES.header);
  assessment.checks.forEach(({ verdict, source }, index) => {
    const cells = [...(rows[index] ?? []).slice(0, -1), `[${sources.indexOf(source) + 1}]`];
    const { row } = sheet;
    sheet.add([cells], { wrap: true }).style(VERDICT_STYLES[verdict], row, 4);
    cells.forEach((cell, column) => {
      if (typeof cell === "number") sheet.style({ numberFormat: numberFormat(cell) }, row, column);
    });
  });
  sheet.section("Sources").add(sources.flatMap((source, index) => lines(`[${index + 1}] ${source}`)));
}

function addParts(sheet: Layout, { coupling }: Assessment, duty: Duty): void {
  const parts = attempt(() => bomTable(partsOf(coupling, duty, catalogFor(duty.options))));
  sheet.section("Parts");
  if (parts instanceof CouplingError) return void sheet.add(lines(parts.message));
  for (const [quantity, name, itemNumber, notes] of parts.slice(1)) {
    sheet.add(lines(`${quantity} × ${name}${itemNumber ? `; item ${itemNumber}` : ""}`));
    sheet.add(lines(String(notes)), STYLES.note);
  }
}

/** Values only: a record for the job's file must not change when the catalog does, nor need the add-in to be read. */
export function calculationSheet(form: Form, duty: Duty, assessment: Assessment): NewSheet {
  const sheet = new Layout(WIDTHS, { fontSize: 9 }).add([["Coupling calculation"]], STYLES.title);
  const blanks = ["Project", "Drive", "Prepared by", "Reviewed by"].map((label) => [label]);
  sheet.style(STYLES.input, sheet.row, 1, blanks.length, 4).add(blanks);
  sheet.add([
    ["Date", today()],
    ["Catalog version", CATALOG_VERSION],
  ]);
  addResult(sheet, assessment);
  addInputs(sheet, form, duty);
  addFactors(sheet, assessment, duty);
  addChecks(sheet, assessment, duty);
  addParts(sheet, assessment, duty);
  sheet.section("Safety limits").add(SAFETY_LIMITS.flatMap((limit) => lines(`• ${limit}`)));
  sheet.skip().add(lines(REVIEW_NOTE), STYLES.note);
  return sheet.sheet(`Calc ${assessment.coupling.designation}`);
}
