import { attempt, CouplingError } from "../../base/errors";
import type { Kind } from "../../base/units";
import { catalogFor } from "../../families/registry";
import type { Topic } from "../../model/check";
import { LIST_OPTIONS } from "../../model/list-options";
import { DUTY_OPTIONS, isCondition, OPTIONS, type Options } from "../../model/options";
import { topicOf } from "../../model/topics";
import { namesEquipment } from "../../reading/descriptions/describe";
import { lookUp, MAX_TEXT_LENGTH, readUnits } from "../../reading/quantities/cells";
import { readNumeral } from "../../reading/quantities/numerals";
import type { OptionReader } from "../../reading/quantities/options";
import { type ColumnRule, RangeLayout, UNIT, unitOfHeading } from "../../reading/tables/headed-range";
import { CONCERNS } from "./list-concerns";

export const MAX_DRIVES = 25_000;

const isText = (cell: unknown): cell is string =>
  typeof cell === "string" && cell.length <= MAX_TEXT_LENGTH && /\p{L}/u.test(cell);
const hasNumber = (cell: unknown): boolean => typeof cell !== "string" || /\p{N}/u.test(cell);
const isReadBy = (read: OptionReader<unknown>) => (cell: unknown) =>
  !(attempt(() => read(cell, "", "SI")) instanceof CouplingError);
const hasUnitOf = (kind: Kind) => (cell: unknown) =>
  isText(cell) &&
  /^\p{L}.{1,}/u.test(readNumeral(cell)?.rest ?? "") &&
  !!unitOfHeading(readNumeral(cell)?.rest ?? "", [kind]);

/** A belt or a chain alone is more likely the way in which a machine is driven. */
export const namesMachine = (cell: unknown): boolean =>
  isText(cell) && namesEquipment(cell) && !/^\W*(v.?)?(belt|chain)s?( drive)?\W*$/i.test(cell);

const DRIVER = "motor driver drive driving engine diesel turbine prime mover";
const MACHINE = "driven pump fan blower compressor equipment machine agitator mixer conveyor generator alternator mill";
const RATED = "rated rating nameplate nominal name plate full load FL selected electric electrical mechanical";
const SHAFT = "diameter size end stub OD d hub side nominal";
/** A fuller heading gives way to a plain one, where two plain ones are refused. */
const FULLER = 0.2;
/** From this vagueness on, a power is not the driver's rating. */
export const ABSORBED = 3;
const NOT_A_MOTOR = `heater heating cooling lighting thermal heat duty loss factor supply source cable sound noise phase
  energy annual cost rpm speed voltage current amp reactive apparent min idle ton density specific`;
const NOT_RATED =
  "absorbed brake demand consumed consumption operating running required calculated hydraulic measured actual input";
const ALL_UNITS = "total connected sum combined aggregate";
const COUNTED = "quantity number count unit pump motor drive set machine equipment installed";

// prettier-ignore
const DRIVE_COLUMNS = {
  Power: {
    also: ["motor power", "driver power", "engine power", "rated power", "installed power", "motor rating", "power rating"],
    fallbacks: ["motor size", "rating"],
    words: [
      { all: [UNIT], may: "motor driver drive engine rated nameplate" },
      { all: [`power ${UNIT}`], may: `${DRIVER} ${RATED} output size unit each per`, vagueness: FULLER,
        never: `${NOT_A_MOTOR} ${NOT_RATED} ${ALL_UNITS} torque shaft peak starting standby capacity` },
      { all: ["installed", `power ${UNIT}`], may: `${DRIVER} ${RATED} capacity unit each per`, vagueness: 0.5 },
      { all: [`${NOT_RATED} shaft duty`, `power ${UNIT}`], may: `${DRIVER} ${MACHINE} ${RATED} max unit each per`, vagueness: ABSORBED },
      { all: ["capacity", UNIT, "motor rated driver"], vagueness: 4 },
      { all: ["torque", UNIT], may: `${DRIVER} ${RATED} running`, vagueness: 5 },
    ],
    kinds: ["power", "torque"],
    accepts: hasNumber,
    recognizes: hasUnitOf("power"),
    isRequired: true,
    mayRepeat: true,
  },
  "Total power": {
    also: ["connected load"],
    words: [{ all: [ALL_UNITS, `power ${UNIT}`], may: `${DRIVER} ${RATED} ${NOT_RATED} installed`, never: NOT_A_MOTOR }],
    kinds: ["power"],
    replaces: "Power",
    mayRepeat: true,
  },
  Speed: {
    also: ["motor speed", "driver speed", "engine speed", "shaft speed", "running speed", "coupling speed"],
    fallbacks: ["operating speed", "full load speed", "rated speed", "nominal speed"],
    words: [
      { all: [UNIT], may: "motor driver drive engine shaft rated full load FL n" },
      { all: [`speed ${UNIT}`], may: `${DRIVER} ${RATED} shaft coupling running rotational rotation n`, vagueness: FULLER,
        never: `${MACHINE} output gearbox gear reducer max min idle low high tip belt chain specific critical
          control type range ratio over trip synchronous impeller drum screw roll final` },
      { all: ["synchronous", `speed ${UNIT}`], may: DRIVER, vagueness: 5 },
    ],
    kinds: ["speed"],
    accepts: hasNumber,
    recognizes: hasUnitOf("speed"),
    isRequired: true,
    ifMissing: "Or give the option speed.",
    mayRepeat: true,
  },
  "Driven speed": {
    words: [{ all: [`${MACHINE} output final`, `speed ${UNIT}`], may: "gearbox gear box reducer shaft rated operating n" }],
    kinds: ["speed"],
    accepts: hasNumber,
    replaces: "Speed",
    mayRepeat: true,
  },
  Poles: { words: [{ all: ["pole"], may: "motor quantity number count" }], accepts: hasNumber, replaces: "Speed", mayRepeat: true },
  Application: {
    fallbacks: ["driven equipment", "driven machine", "equipment type", "machine type", "service", "service description",
      "machine", "equipment", "equipment description", "description"],
    words: [
      { all: ["application"], may: "type description name driven", vagueness: 1 },
      { all: ["description name service designation title function detail particular", `${MACHINE} load motor drive item asset consumer unit`],
        may: "duty type", vagueness: 10.5 },
      { all: ["description service application designation function detail particular consumer purpose"],
        never: `number id code factor life hour date area location site project system supplier vendor manufacturer cable starter
          fluid material make model coupling status class voltage interval last next`, vagueness: 11 },
      { all: ["description name", "tag"], vagueness: 10.5 },
      { all: ["plant", "item"], vagueness: 10.5 },
      { all: ["type kind class category", `${MACHINE} asset`], vagueness: 12 },
      { all: ["name driven load"], may: "unit", vagueness: 13 },
    ],
    // Under a heading that is only partly understood, numbers are no service factors.
    accepts: (cell, { looseness }) => looseness === 0 || isText(cell),
    recognizes: namesMachine,
    isRequired: true,
    ifMissing: "Or give the option application. A Service factor column is often the motor's.",
    mayRepeat: true,
  },
  // On an equipment list this is mostly the motor's, often 1.15, and would undersize.
  "Service factor": {
    words: [{ all: ["SF"], never: "amp current" }, { all: ["service application safety", "factor"], never: "amp current" }],
    mayRepeat: true,
  },
  Tag: {
    fallbacks: ["equipment no", "equipment number", "equipment ID", "equip no", "asset", "ID", "item no", "item", "ref", "pos"],
    words: [
      { all: ["tag"], may: "number id equipment", never: "cable panel starter instrument old parent description name" },
      { all: [`${MACHINE} load motor drive asset plant item`, "number id code ref reference"], vagueness: 7.5 },
      { all: ["mark symbol KKS assetnum"], may: "number code", vagueness: 9.5 },
    ],
    mayRepeat: true,
  },
  Number: { also: ["#", "no", "nr"], mayRepeat: true },
  Quantity: {
    also: ["qty", "no off", "no req'd", "qty req'd", "qty required"],
    fallbacks: ["count", "pcs", "pieces", "nos", "sets", "off"],
    words: [
      { all: ["quantity"], may: "required order ordered coupling total number pc ea each", vagueness: FULLER },
      { all: ["quantity count"], may: `${COUNTED} total item fan required pc ea each`, vagueness: 0.5 },
      { all: ["installed required total", "number unit"], vagueness: 6 },
    ],
  },
  // Under this heading a list has a count, or else the machine's job.
  Duty: { words: [{ all: ["duty working operating running"], may: COUNTED }, { all: ["quantity", "w d"] }],
    replaces: "Application", mayRepeat: true },
  Standby: { words: [{ all: ["standby spare reserve assist backup"], may: COUNTED }, { all: ["quantity", "s sb"] }],
    accepts: hasNumber, mayRepeat: true },
  "Duty and standby": {
    also: ["D/S", "W/S", "D+S", "W+S", "configuration", "config", "arrangement", "sparing"],
    words: [{ all: ["duty working operating running", "standby spare"], may: `${COUNTED} assist` }],
    accepts: hasNumber,
    mayRepeat: true,
  },
  "Driver shaft": {
    words: [
      { all: ["driver motor engine drive driving input", "shaft bore"], may: "diameter size" },
      { all: [`${DRIVER} input`, "shaft bore"], may: SHAFT, vagueness: FULLER },
      { all: ["driver driving", "diameter"], may: SHAFT, vagueness: 1 },
      { all: ["1 a", "shaft bore"], may: SHAFT, vagueness: 2 },
    ],
    kinds: ["length"],
  },
  "Driven shaft": {
    words: [
      { all: ["driven pump fan compressor load equipment machine", "shaft bore"], may: "diameter size" },
      { all: [`${MACHINE} load`, "shaft bore"], may: `${SHAFT} input`, vagueness: FULLER },
      { all: ["driven", "diameter"], may: SHAFT, vagueness: 1 },
      { all: ["2 b", "shaft bore"], may: SHAFT, vagueness: 2 },
    ],
    kinds: ["length"],
  },
  Shaft: { words: [{ all: ["shaft bore"], may: "diameter size" }], kinds: ["length"], accepts: hasNumber, mayRepeat: true },
  Frame: { words: [{ all: ["frame"], may: "motor driver size number NEMA IEC designation" }], accepts: hasNumber, mayRepeat: true },
  Unit: {
    also: ["units", "power unit", "power units", "rating unit", "UOM"],
    accepts: (cell) => isReadBy(readUnits)(cell) || (isText(cell) && cell.length > 1 && !!unitOfHeading(cell, ["power", "torque"])),
    mayRepeat: true,
  },
  frequency: {
    words: [{ all: [`frequency ${UNIT}`], may: "supply line mains motor rated" }],
    kinds: ["frequency"],
    accepts: isReadBy(LIST_OPTIONS.frequency.read),
    mayRepeat: true,
  },
  ratio: {
    words: [{ all: ["ratio reduction"], may: "gear gearbox box reducer speed drive transmission overall total GB i", vagueness: FULLER }],
    accepts: hasNumber,
  },
  side: {
    words: [{ all: ["side position location", "coupling gearbox"], may: "gear", vagueness: FULLER }],
    accepts: isReadBy(LIST_OPTIONS.side.read),
  },
} satisfies Record<string, ColumnRule>;

export type OptionName = {
  [Name in keyof Options]-?: (typeof OPTIONS)[Name]["takes"] extends "range" ? never : Name;
}[keyof Options];
export type ColumnName = keyof typeof DRIVE_COLUMNS | OptionName;

const HIGHEST_ORDER = 100;

/** Whether a cell is one of the option's values. A purchase Order or a machine's Type is not. */
export function isValueOf(name: OptionName, cell: unknown): boolean {
  const value = attempt(() => DUTY_OPTIONS.readers[name](cell, name, "SI"));
  if (value instanceof CouplingError) return false;
  if (name === "family")
    return !(attempt(() => catalogFor({ family: value as Options["family"] })) instanceof CouplingError);
  if (name === "type")
    return catalogFor({}).families.some(({ choices }) => choices.type && lookUp(choices.type, String(value)));
  return typeof value !== "number" || value <= HIGHEST_ORDER;
}

// prettier-ignore
const OPTION_RULES: Partial<Record<OptionName, ColumnRule>> = {
  family: { also: ["coupling family"] },
  type: { also: ["coupling type", "type of coupling"], mayRepeat: true, isCommonWord: true },
  element: { also: ["spider"], words: [{ all: ["spider"], may: "coupling material type", vagueness: FULLER }] },
  driver: { also: ["driver type", "type of driver", "prime mover", "driven by"] },
  cylinders: { words: [{ all: ["cylinder"], may: "quantity number count engine" }] },
  flywheel: { words: [{ all: ["flywheel"], may: "SAE size engine" }] },
  housing: { also: ["SAE housing"], words: [{ all: ["flywheel bell", "housing"], may: "SAE size engine" }] },
  starts: { words: [{ all: ["start", "h hr hour"], may: "per quantity number max 1" }] },
  temperature: { also: ["temp"], words: [{ all: ["ambient"], may: "temperature max design site air", vagueness: FULLER }] },
  parallel: { also: ["parallel offset", "radial misalignment"] },
  gap: { also: ["BSE", "distance between shaft ends"], words: [{ all: ["DBSE"] }] },
  minSpeed: { words: [{ all: ["min idle", `speed ${UNIT}`] }] },
  maxSpeed: { words: [{ all: ["max", `speed ${UNIT}`] }] },
};

export const OPTION_NAMES = DUTY_OPTIONS.names.filter((name): name is OptionName => OPTIONS[name].takes !== "range");

function optionRule(name: OptionName): ColumnRule {
  const { name: label, kind }: Partial<Topic> = isCondition(name) ? topicOf(name) : {};
  // On a list, "Overall length" and "Outside diameter" describe the machine.
  const labels = label && name !== "maxLength" && name !== "maxDiameter" ? [label] : [];
  const rule = OPTION_RULES[name];
  return { ...rule, also: [...labels, ...(rule?.also ?? [])], ...(kind && { kinds: [kind] }) };
}

const OPTION_COLUMNS = Object.fromEntries(OPTION_NAMES.map((name) => [name, optionRule(name)]));

export const LIST_LAYOUT = new RangeLayout<ColumnName>(
  "table",
  { ...DRIVE_COLUMNS, ...(OPTION_COLUMNS as Record<OptionName, ColumnRule>) },
  MAX_DRIVES,
  { concerns: CONCERNS, fillers: "data detail particular info information specification spec value", isLenient: true },
);
