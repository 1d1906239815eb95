import * as core from "../core/model/duty";
import type { OPTIONS, Options } from "../core/model/options";
import type { UnitSystem } from "../core/base/units";

/** A number in the system that `units` names, or text with its unit, such as "20 hp". */
export type Quantity = number | string;

export type OptionName = keyof Options;

/** A range, such as a price list with its header first. */
export type Rows = readonly (readonly (string | number | boolean | null)[])[];

type RangeOption = { [Name in OptionName]: (typeof OPTIONS)[Name]["takes"] extends "range" ? Name : never }[OptionName];

/** A drive without its load. Every option of the worksheet functions is a key too. */
export interface Setting
  extends
    Partial<Record<Exclude<OptionName, "family" | RangeOption>, Quantity | undefined>>,
    Partial<Record<RangeOption, Rows | undefined>> {
  /** One family or several, as in "jaw, cj" or ["jaw", "cj"]. */
  family?: string | readonly string[] | undefined;
  driverShaft?: Quantity | undefined;
  drivenShaft?: Quantity | undefined;
  /** For bare numbers and results. The default is "SI". */
  units?: UnitSystem | undefined;
}

export interface Duty extends Setting {
  /** A power, or a torque written with its unit. */
  power: Quantity;
  /** In rpm. */
  speed: Quantity;
  /** The driven machine, such as "centrifugal pump", or a service factor. */
  application: string | number;
}

// Every other key goes on as an option, so that a misspelled one is refused and not ignored.
function settingInput({ driverShaft, drivenShaft, units, ...options }: Setting): core.SettingInput {
  return { driverShaft, drivenShaft, units, options: Object.entries(options) };
}

export function readSetting(setting: Setting): core.Setting {
  return core.readSetting(settingInput(setting));
}

export function readDuty({ power, speed, application, ...setting }: Duty): core.Duty {
  return core.readDuty({ power, speed, application, ...settingInput(setting) });
}
