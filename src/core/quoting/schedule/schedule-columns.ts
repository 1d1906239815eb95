import { CONDITION_LABELS, DUTY_OPTIONS, OPTIONS, type Options } from "../../model/options";
import { namesEquipment } from "../../reading/descriptions/describe";
import { attempt, CouplingError, invalid, quote } from "../../base/errors";
import { catalogFor, FAMILIES } from "../../families/registry";
import { isBlank, lookUp, nameKey } from "../../reading/quantities/cells";
import {
  type Column,
  type ColumnRule,
  doubledColumn,
  type HeadedRange,
  RangeLayout,
  UNIT,
  unitOfHeading,
} from "../../reading/tables/headed-range";
import { MAX_HEADING_LENGTH } from "../../reading/tables/headings";

type UnknownColumn = Pick<Column<string>, "heading" | "index">;

const MAX_DRIVES = 25_000;
const SAMPLED_ROWS = 200;

const shaftNames = (...owners: string[]): string[] =>
  owners.flatMap((owner) =>
    ["shaft", "shaft dia", "shaft diam", "shaft diameter", "shaft size", "bore"].map((noun) => `${owner} ${noun}`),
  );

// prettier-ignore
const DRIVE_COLUMNS = {
  Power: {
    also: ["motor power", "driver power", "engine power", "rated power", "installed power", "motor rating", "power rating"],
    fallbacks: ["motor size", "rating", "absorbed power", "shaft power"],
    words: [{ all: [UNIT], may: "motor driver drive engine rated nameplate installed torque" }],
    kinds: ["power", "torque"],
    isRequired: true,
    mayRepeat: true,
  },
  Speed: {
    also: ["motor speed", "driver speed", "engine speed", "shaft speed", "running speed", "coupling speed"],
    fallbacks: ["operating speed", "full load speed", "rated speed", "nominal speed", "synchronous speed", "pump speed", "pump rpm", "fan speed", "fan rpm"],
    words: [{ all: [UNIT], may: "motor driver drive engine shaft rated full load FL n" }],
    kinds: ["speed"],
    isRequired: true,
  },
  Application: {
    fallbacks: ["driven equipment", "driven machine", "equipment type", "machine type", "service", "service description",
      "machine", "equipment", "duty", "equipment description", "description"],
    isRequired: true,
    ifMissing: "A Service factor column is not used, since it is often the motor's.",
  },
  // On an equipment list this is mostly the motor's, often 1.15, and would undersize.
  "Service factor": { also: ["SF", "coupling SF", "coupling service factor", "min SF", "min service factor"], mayRepeat: true },
  Tag: {
    also: ["tag no", "tag number", "tag #", "tag ID", "equipment tag", "equip tag"],
    fallbacks: ["equipment no", "equipment number", "equipment ID", "equip no", "asset", "ID", "item no", "item", "ref", "name", "no", "#"],
  },
  Quantity: { also: ["qty", "quan", "qnty", "no off", "no req'd", "qty req'd", "qty required"], fallbacks: ["count", "pcs"] },
  "Driver shaft": { also: shaftNames("driver", "motor", "engine", "drive", "driving", "input"), kinds: ["length"] },
  "Driven shaft": { also: shaftNames("driven", "pump", "fan", "compressor", "load", "equipment", "machine"), kinds: ["length"] },
  Shaft: { also: shaftNames(""), kinds: ["length"], mayRepeat: true },
  Frame: { also: ["motor frame", "frame size", "motor frame size", "frame no", "NEMA frame", "IEC frame"], mayRepeat: true },
  Unit: { also: ["units", "power unit", "power units", "UOM"], mayRepeat: true },
} satisfies Record<string, ColumnRule>;

export type OptionName = Exclude<keyof Options, "prices" | "terms">;
export type ColumnName = keyof typeof DRIVE_COLUMNS | OptionName;
export type ScheduleColumn = Column<ColumnName>;

const OPTION_SPELLINGS: Partial<Record<OptionName, readonly string[]>> = {
  family: ["coupling family"],
  type: ["coupling type"],
  element: ["spider"],
  driver: ["driver type", "prime mover", "driven by"],
  cylinders: ["cyl", "no of cylinders", "number of cylinders"],
  starts: ["starts/h", "starts/hr", "starts/hour", "starts per hr"],
  temperature: [
    "temp",
    "ambient",
    "ambient temp",
    "ambient temperature",
    "amb temp",
    "max ambient",
    "max ambient temp",
    "max ambient temperature",
  ],
  parallel: ["parallel offset", "radial misalignment"],
  gap: ["DBSE", "BSE", "distance between shaft ends"],
  minSpeed: ["minimum speed", "idle speed"],
  maxSpeed: ["maximum speed"],
};
const BEFORE_RPM: Partial<Record<OptionName, readonly string[]>> = { minSpeed: ["min", "idle"], maxSpeed: ["max"] };

const OPTION_NAMES = DUTY_OPTIONS.names.filter((name): name is OptionName => OPTIONS[name].takes !== "range");

function optionRule(name: OptionName): ColumnRule {
  const [label, kind] = name in CONDITION_LABELS ? CONDITION_LABELS[name as keyof typeof CONDITION_LABELS] : [];
  // On a list, "Overall length" and "Outside diameter" describe the machine.
  const labels = label && name !== "maxLength" && name !== "maxDiameter" ? [label] : [];
  const rule = {
    also: [...labels, ...(OPTION_SPELLINGS[name] ?? [])],
    words: (BEFORE_RPM[name] ?? []).map((word) => ({ all: [word, UNIT] })),
  };
  return { ...rule, ...(kind && { kinds: [kind] }), mayRepeat: name === "type" };
}

const OPTION_COLUMNS = Object.fromEntries(OPTION_NAMES.map((name) => [name, optionRule(name)]));

export const SCHEDULE_LAYOUT = new RangeLayout<ColumnName>(
  "table",
  { ...DRIVE_COLUMNS, ...(OPTION_COLUMNS as Record<OptionName, ColumnRule>) },
  MAX_DRIVES,
);

const SHAFT_HEADING = /^(?!.*(length|height|material|seal|power|speed|rpm|key)).*(\bshaft|\bbore|drive[rn] dia)/is;
const SPEED_HEADING = /\b(speed|rpm)\b/i;
const CONDITION_HEADING = /\btemp|ambient|misalign|overspeed|\bstarts\b|torque|thrust|spacer|\bmax\w*\W+(od|dia)/i;
const DRIVER_HEADING = /\bdriver?\b|\bmotor\b|\bengine\b|mover|powered/i;
const HIGHEST_ORDER = 100;

/** The columns that a row's drive is read from, where the header alone does not settle them. */
export interface ScheduleColumns {
  /** One for each unit, as where a list has both kW and HP. */
  readonly power: readonly ScheduleColumn[];
  readonly application: ScheduleColumn | undefined;
  readonly factors: readonly ScheduleColumn[];
  readonly frames: readonly ScheduleColumn[];
  readonly units: readonly ScheduleColumn[];
  readonly options: readonly Column<OptionName>[];
  /** Headed like an option but holding none of its values, as a machine's Type or a purchase Order. */
  readonly foreign: readonly ScheduleColumn[];
  /** Not used, though their headings speak of a shaft, a speed, a condition or the driver. */
  readonly otherShafts: readonly UnknownColumn[];
  readonly otherSpeeds: readonly UnknownColumn[];
  readonly otherConditions: readonly UnknownColumn[];
  readonly otherDrivers: readonly UnknownColumn[];
}

function powerColumns(columns: readonly ScheduleColumn[]): readonly ScheduleColumn[] {
  // Beside a plainer heading, W is a width, MW a molecular weight, and BHP or a torque what the machine absorbs.
  const isDoubtful = ({ heading }: ScheduleColumn): boolean =>
    /torque/i.test(heading) ||
    (unitOfHeading(heading, ["power", "torque"]) !== undefined && !/^(kw|hp)$/i.test(heading.replace(/\W/g, "")));
  const plain = columns.filter((column) => !isDoubtful(column));
  const power = plain.length > 0 ? plain : columns;
  power.forEach((column, index) => {
    const twin = power.slice(0, index).find(({ unit }) => !unit || !column.unit || unit === column.unit);
    if (twin) throw doubledColumn("table", twin, column);
  });
  return power;
}

/** Of several vague headings, the one over the most names of machines: Service may as well hold "continuous". */
function applicationColumn(table: HeadedRange<ColumnName>): ScheduleColumn | undefined {
  const clearest = table.column("Application");
  const others = table.passedOver.filter(({ name }) => name === "Application");
  if (!clearest?.vagueness || others.length === 0) return clearest;
  const sample = table.rows.slice(0, SAMPLED_ROWS);
  const machines = ({ index }: ScheduleColumn): number =>
    sample.filter(({ cells: { [index]: cell } }) => typeof cell === "string" && namesEquipment(cell)).length;
  return [clearest, ...others]
    .map((column) => ({ column, count: machines(column) }))
    .sort((a, b) => b.count - a.count || a.column.vagueness - b.column.vagueness)[0]?.column;
}

/** Under "Coupling type" a list more often has a family, such as gear, than a maker's type code. */
export function optionOf({ name, heading }: Column<OptionName>, cell: unknown): OptionName {
  if (name !== "type" || !/coupling/i.test(heading) || isValueOf(name, cell)) return name;
  return attempt(() => catalogFor({ family: DUTY_OPTIONS.readers.family(cell, heading) })) instanceof CouplingError
    ? name
    : "family";
}

function isValueOf(name: OptionName, cell: unknown): boolean {
  const value = attempt(() => DUTY_OPTIONS.readers[name](cell, name, "SI"));
  if (value instanceof CouplingError) return false;
  if (name === "type") return FAMILIES.some(({ choices }) => choices.type && lookUp(choices.type, String(value)));
  return typeof value !== "number" || value <= HIGHEST_ORDER;
}

function isForeign({ rows }: HeadedRange<ColumnName>, { heading, index, name }: ScheduleColumn): boolean {
  if (!["type", "order", "key", "rank", "family", "drivenby"].includes(nameKey(heading))) return false;
  const cells = [...new Set(rows.map(({ cells }) => cells[index]))].filter((cell) => !isBlank(cell));
  return !cells.some((cell) => isValueOf(name as OptionName, cell));
}

function unusedColumns({ header, columns }: HeadedRange<ColumnName>, pattern: RegExp): UnknownColumn[] {
  return header.cells.flatMap((heading, index) => {
    const isUsed = columns.some((column) => column.index === index && column.name !== "Shaft");
    return !isUsed && typeof heading === "string" && pattern.test(heading.slice(0, MAX_HEADING_LENGTH))
      ? { heading, index }
      : [];
  });
}

export function settleColumns(table: HeadedRange<ColumnName>): ScheduleColumns {
  const named = (wanted: ColumnName): ScheduleColumn[] => table.columns.filter(({ name }) => name === wanted);
  const shaft = table.column("Shaft");
  if (shaft && !(table.column("Driver shaft") && table.column("Driven shaft"))) {
    throw invalid(
      `table: the column ${quote(shaft.heading)} could be either shaft. Name it Driver shaft or Driven shaft.`,
    );
  }
  const foreign = table.columns.filter((column) => isForeign(table, column));
  const [type, secondType] = named("type").filter((column) => !foreign.includes(column));
  if (type && secondType) throw doubledColumn("table", type, secondType);
  return {
    power: powerColumns(named("Power")),
    application: applicationColumn(table),
    factors: named("Service factor"),
    frames: named("Frame"),
    units: named("Unit"),
    options: table.columns.filter(
      (column): column is Column<OptionName> => column.name in OPTION_COLUMNS && !foreign.includes(column),
    ),
    foreign,
    otherShafts: unusedColumns(table, SHAFT_HEADING),
    otherSpeeds: unusedColumns(table, SPEED_HEADING),
    otherConditions: unusedColumns(table, CONDITION_HEADING),
    otherDrivers: unusedColumns(table, DRIVER_HEADING),
  };
}
