import { type Duty, dutyWith, readSpeed, readTorque } from "../../model/duty";
import { DUTY_OPTIONS, type Options } from "../../model/options";
import { describeShaft, type Shaft, shearStress } from "../../model/shaft";
import { attempt, CouplingError, invalid, quote } from "../../base/errors";
import { MAX_TEXT_LENGTH, readUnits, type Scalar, scalar } from "../../reading/quantities/cells";
import { formatNumber } from "../../base/format";
import { cellOf, type HeadedRange, type Row, unitOfHeading, withUnit } from "../../reading/tables/headed-range";
import { readNumeral } from "../../reading/quantities/numerals";
import { readCount, readNumber, readPositiveMeasure, turnedIntoDate } from "../../reading/quantities/read";
import { INCH, type Unit, type UnitSystem } from "../../base/units";
import { type Check, joinNotes, toVerify } from "../../model/check";
import { nameFrame } from "../motor-frame";
import { type ColumnName, optionOf, type ScheduleColumn, type ScheduleColumns } from "./schedule-columns";

/** What the rows of one list share. */
export interface List {
  readonly table: HeadedRange<ColumnName>;
  readonly columns: ScheduleColumns;
  /** They hold for each row whose own cell is empty. */
  readonly options: Options;
  readonly units: UnitSystem;
}

const MAX_QUANTITY = 1_000_000;
/** The motor sizes 4 kW and 5 hp, which lists give as one, differ by 7 %. */
const POWER_AGREEMENT = 1.15;
/** Shear stress in Pa: no steel bears the first, and no shaft of that size is built for as little as the second. */
const SHAFT_STRESS = { most: 2e9, least: 1e5, leastFrom: 8 * INCH };
const MOTOR_SERVICE_FACTOR = 1.15;
/** A motor's slip stays within this share of its speed. */
const SAME_SPEED = 0.9;
const RECENT_DATES = { first: 36_526, last: 60_000 };

const NOTHING = /^([-–—]+|n\/?a|n\.a\.|none|nil)$/i;
const UNDECIDED = /^(tb[acd]|t\.b\.[acd]\.?|\?+|hold|later|unknown|by (vendor|others))$/i;
const ENGINE = /\b(engine|diesel|gasoline|petrol)\b/i;
const ZERO = /^0+([.,]0*)?$/;
/** Where 0 means something. It must come as text: Excel passes an empty cell as the number 0. */
const TAKES_ZERO: ReadonlySet<ColumnName> = new Set(["temperature", "Quantity", "type"]);

const isBare = (cell: Scalar): boolean => typeof cell === "number" || /^[\d.,]+$/.test(String(cell));

/** Excel takes 1/2 for a date. A true rating of that size is a round number. */
function isDateSerial(value: number): boolean {
  return Number.isInteger(value) && value >= RECENT_DATES.first && value <= RECENT_DATES.last && value % 100 !== 0;
}

/** One row of an equipment list, read as a drive. */
export class DriveRow {
  /** What was assumed or left out in reading it. */
  notes = "";
  private readonly units: UnitSystem;
  private readonly powerUnit: Unit | undefined;

  constructor(
    private readonly list: List,
    private readonly row: Row,
  ) {
    this.units = list.units;
    // A Unit column may as well name a part of the plant, and is then of no concern.
    for (const { index } of list.columns.units) {
      const text = String(row.cells[index] || "");
      const system = text && attempt(() => readUnits(text));
      if (system && !(system instanceof CouplingError)) this.units = system;
      else if (text.length > 1) this.powerUnit ??= unitOfHeading(text, ["power", "torque"]);
    }
  }

  /** Undefined where the list gives none. */
  quantity(): number | undefined {
    const cell = this.cell(this.list.table.column("Quantity"));
    const count = typeof cell === "string" ? cell.replace(/\s*(x|ea|each|pcs?|off|nos?)\.?$/i, "") : cell;
    return count === null ? undefined : (readCount(count, "Quantity", MAX_QUANTITY) ?? 0);
  }

  duty(): Duty {
    const { table, columns } = this.list;
    if (columns.application && columns.application !== table.column("Application"))
      this.note(`The application is read from ${quote(columns.application.heading)}.`);
    const speed = this.cell(table.column("Speed"));
    const power = this.power(speed);
    const input = {
      power,
      speed,
      application: this.cell(columns.application),
      driverShaft: this.cell(table.column("Driver shaft")) ?? this.frame(power),
      drivenShaft: this.cell(table.column("Driven shaft")),
    };
    const duty = dutyWith(input, this.options(), this.units);
    if (isBare(input.driverShaft)) this.checkShaftUnit("Driver shaft", duty.driverShaft, duty);
    if (isBare(input.drivenShaft)) this.checkShaftUnit("Driven shaft", duty.drivenShaft, duty);
    this.noteUnused(duty);
    return duty;
  }

  /** A factor on the list that is no motor's, and is above the one used, must not pass unseen. */
  factorDoubt(used: number): Check | undefined {
    for (const { index, heading } of this.list.columns.factors) {
      const listed = attempt(() => readNumber(this.row.cells[index], heading));
      if (typeof listed !== "number" || listed <= Math.max(used, MOTOR_SERVICE_FACTOR)) continue;
      const note = `The list's ${listed} is not used. If it is the coupling's factor, give it as the application.`;
      return toVerify({ id: "listedFactor", name: heading }, note, "Input");
    }
    return undefined;
  }

  /** An engine needs a larger factor than the motor that is assumed. */
  driverDoubt({ options }: Duty): Check | undefined {
    if (options.driver || options.cylinders || options.strokes || options.flywheel) return undefined;
    const isEngine = (cell: unknown): boolean => typeof cell === "string" && ENGINE.test(cell);
    const column = this.list.columns.otherDrivers.find(({ index }) => isEngine(this.row.cells[index]));
    return (
      column &&
      toVerify(
        { id: "listedDriver", name: column.heading },
        "Sized for an electric motor. For an engine, name the column Driver.",
        "Input",
      )
    );
  }

  /** A shaft or a condition that goes unchecked, or a slower shaft behind a gearbox, could call for a larger coupling. */
  private noteUnused({ driverShaft, drivenShaft, speed }: Duty): void {
    const { otherShafts, otherSpeeds, otherConditions } = this.list.columns;
    const numberAt = (index: number): number => {
      const numeral = readNumeral(String(this.row.cells[index]).slice(0, MAX_TEXT_LENGTH));
      return numeral?.grouping?.value ?? numeral?.value ?? 0;
    };
    for (const { index, heading } of driverShaft && drivenShaft ? [] : otherShafts) {
      if (numberAt(index) > 0) this.note(`${quote(heading)} is not checked: name it Driver shaft or Driven shaft.`);
    }
    for (const { index, heading } of otherConditions) {
      if (numberAt(index) !== 0) this.note(`${quote(heading)} is not checked: give it an option's name if it applies.`);
    }
    for (const { index, heading } of otherSpeeds) {
      const other = numberAt(index);
      if (other > 0 && other < SAME_SPEED * speed)
        this.note(`Sized at ${formatNumber(speed)} rpm, not at the lower ${quote(heading)}.`);
    }
  }

  private note(text: string): void {
    this.notes = joinNotes(this.notes, text);
  }

  /** Null for every way of leaving a cell open. */
  private cell(column: ScheduleColumn | undefined): Scalar {
    if (!column) return null;
    const cell = scalar(this.row.cells[column.index], column.heading);
    if (!cell) return cell === false ? cell : null;
    if (typeof cell === "string") {
      if (NOTHING.test(cell) || (ZERO.test(cell) && !TAKES_ZERO.has(column.name))) return null;
      if (UNDECIDED.test(cell)) {
        this.note(`${column.heading} is ${quote(cell)}, and so is not checked.`);
        return null;
      }
    }
    if (column.name === "Power" && column.unit?.kind !== "torque" && isDateSerial(Number(cell)))
      throw turnedIntoDate(column.heading, String(cell), "power");
    return column.unit ? cellOf(this.row, column) : cell;
  }

  /** Of a rating in two units, the larger. */
  private power(speed: Scalar): Scalar {
    let power: Scalar = null;
    for (const column of this.list.columns.power) {
      const cell = this.cell(column);
      if (cell === null) continue;
      if (power === null) {
        power = withUnit(cell, this.powerUnit);
        continue;
      }
      const rpm = readSpeed(speed);
      const ratio = readTorque(cell, rpm, this.units) / readTorque(power, rpm, this.units);
      if (Math.max(ratio, 1 / ratio) > POWER_AGREEMENT)
        throw invalid(`Power is given as both ${quote(power)} and ${quote(cell)}, which disagree. Clear one.`);
      if (ratio > 1) power = cell;
    }
    return power;
  }

  private frame(power: Scalar): Scalar {
    for (const column of this.list.columns.frames) {
      const cell = this.cell(column);
      if (cell === null) continue;
      const isHorsepower = readPositiveMeasure(power, "power", ["power", "torque"], this.units)?.unit.system === "US";
      const frame = nameFrame(String(cell), column.heading, isHorsepower);
      if (isBare(cell)) this.note(`Frame ${cell} is read as ${frame}.`);
      return frame;
    }
    return null;
  }

  private options(): Options {
    const { columns, options } = this.list;
    for (const { index, heading, name } of columns.foreign) {
      if (this.row.cells[index]) this.note(`The column ${quote(heading)} is ignored: it holds no coupling's ${name}.`);
    }
    let merged: Record<string, unknown> | undefined;
    for (const column of columns.options) {
      const cell = this.cell(column);
      if (cell === null) continue;
      const name = optionOf(column, cell);
      const value = DUTY_OPTIONS.readers[name](cell, column.heading, this.units);
      if (value !== undefined) (merged ??= { ...options })[name] = value;
    }
    return merged ?? options;
  }

  /** A list seldom says whether its bare diameters are inches or millimeters, and the wrong one passes every bore check. */
  private checkShaftUnit(name: string, shaft: Shaft | undefined, { torque }: Duty): void {
    if (!shaft) return;
    const stress = shearStress(shaft, torque);
    const isMetric = shaft.system === "metric";
    if (isMetric ? stress < SHAFT_STRESS.most : stress > SHAFT_STRESS.least || shaft.diameter < SHAFT_STRESS.leastFrom)
      return;
    throw invalid(
      `${name} is read as ${describeShaft(shaft)}, far too ${isMetric ? "thin" : "thick"} for this drive. Put its unit in the heading, as in "${name} (${isMetric ? "in" : "mm"})".`,
    );
  }
}
