import { sentences } from "../../base/text";
import { torqueFromPower, type UnitSystem } from "../../base/units";
import { pumpHousings } from "../../catalog/tables/reference";
import type { Catalog } from "../../model/catalog";
import { describeDriver } from "../../model/driver";
import type { Duty } from "../../model/duty";
import { type Coupling, NARROWING } from "../../model/family";
import type { Asked, InquiryItem } from "../../model/inquiry";
import { type ConditionName, isCondition, OPTIONS } from "../../model/options";
import { describeShaft, type Shaft } from "../../model/shaft";
import type { Grid } from "../../reading/quantities/cells";
import type { Option } from "../../reading/quantities/options";
import { assess } from "../../selection/assess";
import { identify } from "../../selection/choice";
import { cellValue, unitSymbol } from "../values";
import { engineWorksheet, WORKSHEET_LABELS } from "./engine-worksheet";
import { questionsOf } from "./questions";

export interface InquirySection {
  readonly title: string;
  /** Item, Value, Unit and Note. */
  readonly rows: Grid;
  /** Its empty values are for the maker to answer, and not for the user to fill in. */
  readonly isForMaker?: boolean;
}

export const INQUIRY_HEADINGS = ["Item", "Value", "Unit", "Note"];

const SENDER = ["Date", "Name", "Company", "Phone or fax", "E-mail", "Order quantity or annual usage"];
const ASSUMED = "Assumed: confirm it.";

const CONDITION_NOTES: Partial<Record<ConditionName, string>> = {
  flywheel: "SAE J620 size. Attach a drawing if it is not standard.",
  housing: "SAE J617 size.",
  temperature: "Around the coupling; the checks assume room temperature.",
};

function conditionItem(name: ConditionName, { options, driver, isFlywheelAssumed }: Duty): InquiryItem {
  const { label: usualLabel, kind }: Option = OPTIONS[name];
  const label = (driver.kind === "engine" && WORKSHEET_LABELS[name]) || usualLabel;
  const stated = options[name];
  const isSae =
    stated !== undefined && (name === "flywheel" || (name === "housing" && !pumpHousings.find(`${stated}`)));
  if (name === "flywheel" && isFlywheelAssumed) return { name: label, value: `SAE ${stated}`, note: ASSUMED };
  return { name: label, value: isSae ? `SAE ${stated}` : stated, kind, note: CONDITION_NOTES[name] };
}

function shaftItem(name: string, shaft: Shaft | undefined): InquiryItem {
  return { name, value: shaft && describeShaft(shaft), note: "Diameter or spline." };
}

function driveItems(duty: Duty): InquiryItem[] {
  const { application, description, driver, torque, speed, driverShaft, drivenShaft, options } = duty;
  const hasDriverShaft = driverShaft ?? (options.flywheel ?? options.housing) === undefined;
  return [
    {
      name: "Driven machine",
      value: typeof application === "number" ? undefined : (description?.readAs ?? application.phrase),
    },
    { name: "Driver", value: describeDriver(driver), note: driver.basis === "assumed" ? ASSUMED : undefined },
    { name: "Power", value: torque / torqueFromPower(1, speed), kind: "power" },
    { name: "Speed", value: speed, kind: "speed" },
    { name: "Nominal torque", value: torque, kind: "torque" },
    ...(hasDriverShaft ? [shaftItem("Driver shaft", driverShaft)] : []),
    shaftItem("Driven shaft", drivenShaft),
  ];
}

/** The request to a coupling's maker: what is known of the drive, what is still open, and each check that did not pass. */
export function inquiryOf(coupling: Coupling, duty: Duty, catalog: Catalog): InquirySection[] {
  const { options, units } = duty;
  const { family, choice } = identify(coupling, options, catalog);
  const { checks, factor, torque } = assess(coupling, duty, catalog);
  const variant = NARROWING.filter((name) => choice[name] && !coupling[name]);
  const proposal: InquiryItem[] = [
    { name: "Coupling", value: coupling.designation },
    ...variant.map((name) => ({ name: OPTIONS[name].label, value: choice[name] })),
    { name: "Catalog", value: family.catalog },
    { name: "Service factor", value: factor.value },
    { name: "Required torque", value: torque.required, kind: "torque" },
  ];
  const engine = duty.driver.kind === "engine" ? engineWorksheet(duty) : [];
  const stated = Object.keys(options).filter(isCondition);
  const further = new Set([...stated, ...(family.asks?.(coupling, duty, choice) ?? [])]);
  const section = (title: string, asked: readonly Asked[]): InquirySection => ({
    title,
    rows: asked.map((each) => dataRow(typeof each === "string" ? conditionItem(each, duty) : each, units)),
  });
  return [
    section("Proposed coupling", proposal),
    section("Drive", driveItems(duty)),
    section("Engine and mounting", engine),
    section("Conditions", [...[...further].filter((each) => !engine.includes(each)), { name: "Remarks or sketch" }]),
    { title: "Questions", rows: questionsOf(checks, units).map((item) => row(item, units)), isForMaker: true },
    section(
      "From",
      SENDER.map((name) => ({ name })),
    ),
  ].filter(({ rows }) => rows.length > 0);
}

function row({ name, value, kind, note = "" }: InquiryItem, units: UnitSystem): Grid[number] {
  return [name, cellValue(value, kind, units), unitSymbol(kind, units), note];
}

/** A note on how to fill an item in goes once it has a value. */
function dataRow(item: InquiryItem, units: UnitSystem): Grid[number] {
  if (item.value === undefined) return row({ ...item, note: sentences("Open.", item.note) }, units);
  return row(item.note === ASSUMED ? item : { ...item, note: "" }, units);
}

export function inquiryTable(sections: readonly InquirySection[]): Grid {
  return [INQUIRY_HEADINGS, ...sections.flatMap(({ rows }) => rows)];
}
