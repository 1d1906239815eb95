import { invalid } from "../base/errors";
import { readUnits, required, scalar } from "../reading/quantities/cells";
import { formatNumber } from "../base/format";
import { readPositiveMeasure, requireQuantity } from "../reading/quantities/read";
import { torqueFromPower, type UnitSystem } from "../base/units";
import { type DrivenMachine, hasTrait, readDrivenMachine, withConditionNote, withDriverNote } from "./application";
import { type Driver, settleDriver } from "./driver";
import { usualFlywheel } from "./housing";
import { DUTY_OPTIONS, type Options } from "./options";
import { readShaft, type Shaft } from "./shaft";

/** Everything about a drive but its load. */
export interface Setting {
  readonly driver: Driver;
  readonly driverShaft: Shaft | undefined;
  readonly drivenShaft: Shaft | undefined;
  readonly options: Options;
  /** `options.flywheel` is not stated, but is the usual one in the stated housing. */
  readonly isFlywheelAssumed?: boolean;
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

/** What a duty is made from, in core units. A program builds one without any cell. */
export interface Drive extends DrivenMachine, Partial<Omit<Setting, "driver">> {
  readonly torque: number;
  readonly speed: number;
}

export const DEFAULT_TEMPERATURE = 20;

function withUsualFlywheel<S extends Setting>(setting: S): S {
  const { options } = setting;
  const flywheel = options.flywheel === undefined ? usualFlywheel(options.housing) : undefined;
  return flywheel ? { ...setting, options: { ...options, flywheel }, isFlywheelAssumed: true } : setting;
}

/** A setting without shafts. */
export function settingOf(options: Options, units: UnitSystem): Setting {
  return withUsualFlywheel({
    driver: settleDriver(options),
    driverShaft: undefined,
    drivenShaft: undefined,
    options,
    units,
  });
}

export function dutyOf(drive: Drive): Duty {
  const { torque, speed, application, driverShaft, drivenShaft, options = {}, units = "SI" } = drive;
  const { minSpeed = speed, maxSpeed: topSpeed = speed } = options;
  const running = (): string => `speed (${formatNumber(speed)} rpm)`;
  if (minSpeed > speed)
    throw invalid("minSpeed", `is above ${running()}.`, "Give the lowest steady speed, such as idle.");
  if (topSpeed < speed)
    throw invalid("maxSpeed", `is below ${running()}.`, "Give the highest speed that the drive reaches.");
  const driver = settleDriver(options, drive.description?.driver);
  const description = drive.description && withDriverNote(drive.description, driver);
  const duty = { torque, speed, topSpeed, application, description, driver, driverShaft, drivenShaft, options, units };
  return withUsualFlywheel(duty);
}

export function needsZeroBacklash({ application, driver }: Duty): boolean {
  return driver.isServo ?? hasTrait(application, "precision");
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

export function readSetting(input: SettingInput): Setting {
  const units = readUnits(input.units);
  return {
    ...settingOf(DUTY_OPTIONS.read(input.options, units), units),
    driverShaft: readShaft(input.driverShaft, "driverShaft", units),
    drivenShaft: readShaft(input.drivenShaft, "drivenShaft", units),
  };
}

/** For a caller that has read the options itself, such as a schedule that shares them among its rows. */
export function dutyWith(input: DutyInput, options: Options, units: UnitSystem): Duty {
  const speed = readSpeed(input.speed);
  const torque = readTorque(input.power, speed, units);
  const context = { inList: input.inList, terms: options.terms };
  const { application, description: read } = readDrivenMachine(input.application, context);
  const description =
    read && !input.inList
      ? withConditionNote(read, String(scalar(input.application, "application")), Boolean(options.gap))
      : read;
  const driverShaft = readShaft(input.driverShaft, "driverShaft", units, speed);
  const drivenShaft = readShaft(input.drivenShaft, "drivenShaft", units, speed);
  return dutyOf({ torque, speed, application, description, driverShaft, drivenShaft, options, units });
}

export function readDuty(input: DutyInput): Duty {
  const units = readUnits(input.units);
  return dutyWith(input, DUTY_OPTIONS.read(input.options, units), units);
}
