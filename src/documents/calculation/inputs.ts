import { attempt, CouplingError } from "../../core/base/errors";
import { formatQuantity } from "../../core/base/format";
import { sentences } from "../../core/base/text";
import { fromCore, type Kind, toExcelDigits } from "../../core/base/units";
import { describeDriver } from "../../core/model/driver";
import { DEFAULT_TEMPERATURE, type Duty } from "../../core/model/duty";
import { OPTIONS } from "../../core/model/options";
import { describeShaft, readShaft } from "../../core/model/shaft";
import type { Option } from "../../core/reading/quantities/options";
import { readPositiveMeasure } from "../../core/reading/quantities/read";
import { unitSymbol } from "../../core/reports/values";
import type { Layout } from "../layout";
import type { Content, Region } from "../model";
import { reference, region } from "../references";
import { STYLES, VERDICT_COLORS } from "../styles";
import { runs, samples } from "./scan";
import { type ShaftInput, torquePerPower, type Trials } from "./trials";

/** Where an argument or an option came from, such as "From Sheet1!B2". */
export type Origins = Readonly<Partial<Record<string, string>>>;

/** `fault` says what is wrong with the others, or else is empty. */
export type InputCells = Readonly<Record<"power" | "speed" | ShaftInput | "fault", Region>>;

export const VALUE_COLUMN = 1;
const SHAFT_LABELS = { driverShaft: "Driver shaft", drivenShaft: "Driven shaft" };

/** A row with a figure, its unit and a note. Returns the figure's cell. */
export function addFigure(layout: Layout, label: string, value: Content, unit: string, note: string): Region {
  const cell = region(layout.row, VALUE_COLUMN);
  layout.paragraph([label, value, null, unit, null, note], STYLES.note);
  layout.style({ align: "Left", indent: 1 }, cell.row, 3);
  return cell;
}

/** A motor frame's shaft can depend on the speed, which tells the number of poles. */
function shaftContent(trials: Trials, name: ShaftInput, speedCell: string): Content {
  const { duty, input, given } = trials;
  if (!duty[name]) return "";
  const sizeAt = (speed: number): number => {
    const shaft = attempt(() => readShaft(input[name], name, duty.units, speed));
    return shaft instanceof CouplingError ? given[name] : fromCore(shaft?.diameter ?? 0, "length", duty.units);
  };
  const ends = [...runs(samples(trials, "speed"), (low, high) => sizeAt(low) === sizeAt(high))].map(([, last]) => last);
  const fastest = String(sizeAt(ends.pop() ?? given.speed));
  const choice = ends.reduceRight((rest, end) => `IF(${speedCell}<=${end},${sizeAt(end)},${rest})`, fastest);
  return ends.length === 0 ? given[name] : { formula: `=${choice}`, result: given[name] };
}

function shaftNote({ units, ...duty }: Duty, name: ShaftInput): string {
  const shaft = duty[name];
  if (!shaft) return "Not checked while it is empty.";
  const isForeign = shaft.system !== (units === "US" ? "inch" : "metric");
  return sentences(
    shaft.note ?? (isForeign && `Given as ${describeShaft(shaft)}.`),
    isForeign && "Another size must meet both the inch and the metric bore limits.",
  );
}

function optionText(value: unknown, kind: Kind | undefined, { units }: Duty): string {
  if (typeof value === "number") return kind ? formatQuantity(value, kind, units) : String(value);
  if (Array.isArray(value)) return value.join(", ");
  return typeof value === "object" ? "A range" : String(value);
}

/** The rest of the duty is part of the sheet's figures, and cannot be changed on it. */
function addConditions(layout: Layout, { duty, input }: Trials, origins: Origins): void {
  const { application, driver, options } = duty;
  const add = (label: string, value: string, note = ""): void =>
    void layout.paragraph([label, value, null, null, null, note], STYLES.note);
  const phrase = typeof application === "number" ? `Service factor ${application}` : application.phrase;
  const isReworded =
    typeof application !== "number" && typeof input.application === "string" && input.application !== phrase;
  add("Application", phrase, sentences(isReworded && `Read from "${input.application}".`, origins.application));
  add("Driver", describeDriver(driver), origins.driver);
  const stated: Record<string, unknown> = { ...options, temperature: options.temperature ?? DEFAULT_TEMPERATURE };
  for (const [name, { label, kind }] of Object.entries<Option>(OPTIONS)) {
    if (stated[name] === undefined || name === "driver") continue;
    add(label, optionText(stated[name], kind, duty), name in options ? origins[name] : "Not given.");
  }
}

export function addInputs(layout: Layout, trials: Trials, origins: Origins): InputCells {
  const { duty, input, given } = trials;
  const { units } = duty;
  const add = (label: string, value: Content, kind: Kind, note = ""): Region => {
    const cell = addFigure(layout, label, value, unitSymbol(kind, units), note);
    layout.style(
      { ...STYLES.input, align: "Right", numberFormat: kind === "speed" ? "General" : "0.0###" },
      cell.row,
      cell.column,
      1,
      2,
    );
    return cell;
  };
  layout.section("Inputs: change the yellow cells, and the checks follow");

  // A load that is given as a torque stays the same at another speed, until a power is typed in its place.
  const isTorque = readPositiveMeasure(input.power, "power", ["power", "torque"], units)?.unit.kind === "torque";
  const torque = isTorque && reference(add("Torque given", given.torque, "torque", origins.power));
  const speedCell = reference(region(layout.row + 1, VALUE_COLUMN));
  const constant = torquePerPower(units);
  const result = Number(((given.torque * given.speed) / constant).toPrecision(13));
  const power = torque
    ? add(
        "Power",
        { formula: `=${torque}*${speedCell}/${toExcelDigits(constant)}`, result },
        "power",
        "From the torque, until you type a power.",
      )
    : add("Power", result, "power", origins.power);
  const speed = add("Speed", given.speed, "speed", origins.speed);
  const addShaft = (name: ShaftInput): Region =>
    add(
      SHAFT_LABELS[name],
      shaftContent(trials, name, speedCell),
      "length",
      sentences(shaftNote(duty, name), origins[name]),
    );
  const cells = { power, speed, driverShaft: addShaft("driverShaft"), drivenShaft: addShaft("drivenShaft") };
  addConditions(layout, trials, origins);
  const fault = region(layout.row, 0);
  layout.paragraph([{ formula: faultFormula(cells), result: "" }], { bold: true, color: VERDICT_COLORS.fail.color });
  return { ...cells, fault };
}

function faultFormula({ power, speed, driverShaft, drivenShaft }: Omit<InputCells, "fault">): string {
  const [loads, shafts] = [
    [power, speed],
    [driverShaft, drivenShaft],
  ].map((cells) => cells.map((cell) => reference(cell)).join());
  const [badLoad, badShaft] = [
    "Power and Speed must be numbers above 0.",
    "A shaft must be a number above 0, or empty.",
  ];
  return `=IF(COUNT(${loads})<2,"${badLoad}",IF(MIN(${loads})<=0,"${badLoad}",IF(COUNT(${shafts})<COUNTA(${shafts}),"${badShaft}",IF(MIN(${shafts})<0,"${badShaft}",""))))`;
}
