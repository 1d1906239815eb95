import { invalid } from "../base/errors";
import { readUnits, required } from "../reading/quantities/cells";
import { formatNumber } from "../base/format";
import { readPositiveMeasure, requireQuantity } from "../reading/quantities/read";
import { torqueFromPower, type UnitSystem } from "../base/units";
import { type DrivenMachine, readDrivenMachine, withDriverNote } from "./application";
import { type Driver, settleDriver } from "./driver";
import { DUTY_OPTIONS, type Options } from "./options";
import { readShaft, type Shaft } from "./shaft";

/** Everything about a drive but its load. */
export interface Setting {
  readonly driver: Driver;
  readonly driverShaft: Shaft | undefined;
  readonly drivenShaft: Shaft | undefined;
  readonly options: Options;
  /** The system that notes and results are written in. */
  readonly units: UnitSystem;
}

export interface Duty extends Setting, DrivenMachine {
  /** Nominal torque, before any factor. */
  readonly torque: number;
  readonly speed: number;
  /** maxSpeed where it is given, else the speed. */
  readonly topSpeed: number;
}

/** Arguments as a cell holds them: numbers, text with units, or blanks. */
export interface SettingInput {
  readonly driverShaft?: unknown;
  readonly drivenShaft?: unknown;
  readonly units?: unknown;
  /** Name, value pairs and two-column ranges, as in `["starts", 200]`. */
  readonly options?: unknown;
}

export interface DutyInput extends SettingInput {
  readonly power: unknown;
  readonly speed: unknown;
  readonly application: unknown;
  /** A row of a list, where a kind alone, such as "pump", is sized. */
  readonly inList?: boolean;
}

export const DEFAULT_TEMPERATURE = 20;

export function readSpeed(cell: unknown, name = "speed"): number {
  return requireQuantity(cell, name, "speed", "SI", '1800 or "1450 rpm"');
}

/** The torque of a power at `speed`, or a torque that is written with its unit. */
export function readTorque(power: unknown, speed: number, units: UnitSystem): number {
  const { value, unit } = required(
    readPositiveMeasure(power, "power", ["power", "torque"], units),
    "power",
    '"15 kW" or "825 in-lb"',
  );
  return unit.kind === "torque" ? value : torqueFromPower(value, speed);
}

function checkSpeedRange(speed: number, { minSpeed = speed, maxSpeed = speed }: Options): void {
  const running = `speed (${formatNumber(speed)} rpm)`;
  if (minSpeed > speed) throw invalid(`minSpeed is above ${running}. Give the lowest steady speed, such as idle.`);
  if (maxSpeed < speed) throw invalid(`maxSpeed is below ${running}. Give the highest speed that the drive reaches.`);
}

function settingWith(input: SettingInput, options: Options, units: UnitSystem, speed?: number): Setting {
  return {
    driver: settleDriver(options),
    driverShaft: readShaft(input.driverShaft, "driverShaft", units, speed),
    drivenShaft: readShaft(input.drivenShaft, "drivenShaft", units, speed),
    options,
    units,
  };
}

/** A setting without shafts, from options that are already read. */
export function settingOf(options: Options, units: UnitSystem): Setting {
  return settingWith({}, options, units);
}

export function readSetting(input: SettingInput): Setting {
  const units = readUnits(input.units);
  return settingWith(input, DUTY_OPTIONS.read(input.options, units), units);
}

/** For a caller that has read the options itself, such as a schedule that shares them among its rows. */
export function dutyWith(input: DutyInput, options: Options, units: UnitSystem): Duty {
  const speed = readSpeed(input.speed);
  const torque = readTorque(input.power, speed, units);
  const { application, description } = readDrivenMachine(input.application, {
    inList: input.inList,
    terms: options.terms,
  });
  if (options.minSpeed !== undefined || options.maxSpeed !== undefined) checkSpeedRange(speed, options);
  const { driverShaft, drivenShaft } = settingWith(input, options, units, speed);
  const driver = settleDriver(options, description?.driver);
  return {
    torque,
    speed,
    topSpeed: options.maxSpeed ?? speed,
    application,
    description: description && withDriverNote(description, driver),
    driver,
    driverShaft,
    drivenShaft,
    options,
    units,
  };
}

export function readDuty(input: DutyInput): Duty {
  const units = readUnits(input.units);
  return dutyWith(input, DUTY_OPTIONS.read(input.options, units), units);
}
