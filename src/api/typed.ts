/** The types that come from the one description of the options, and their way into the core. */
import type { UnitSystem } from "../core/base/units";
import type { OPTIONS } from "../core/model/options";
import type { Rows } from "./input";
import type { AnyFamily } from "./selection";

/** A number in the system that `units` names, or text that begins with one, such as "20 hp". */
export type Measure = number | `${"" | "-" | "."}${number}${string}`;

type AsNumber<Text> = Text extends `${infer Value extends number}` ? Value : never;

type ValueOf<Description> = Description extends { takes: "choice"; choices: readonly (infer Choice)[] }
  ? Choice | AsNumber<Choice>
  : Description extends { takes: "number"; choices: readonly (infer Choice)[] }
    ? AsNumber<Choice>
    : Description extends { takes: infer Takes extends keyof Taken }
      ? Taken[Takes]
      : never;

interface Taken {
  quantity: Measure;
  number: number;
  flag: boolean;
  text: string | number;
  list: AnyFamily | readonly AnyFamily[];
  range: Rows;
}

/** The values that some options take, by their descriptions. */
export type Described<Options> = { -readonly [Name in keyof Options]?: ValueOf<Options[Name]> | undefined };

export type TypedOptions = Described<typeof OPTIONS>;

export interface InUnits {
  /** For bare numbers and results. The default is "SI". */
  units?: UnitSystem | undefined;
}

export interface Shafts {
  /** A diameter, a motor frame such as "IEC 160", or an SAE spline. */
  driverShaft?: number | string | undefined;
  drivenShaft?: number | string | undefined;
}

/** A Duty in which a wrong option value does not compile. */
export interface TypedDuty extends TypedOptions, Shafts, InUnits {
  /** A power, or a torque written with its unit. */
  power: Measure;
  /** In rpm. */
  speed: Measure;
  /** The driven machine, such as "centrifugal pump", or a service factor. */
  application: string | number;
}

const isRows = (table: readonly object[] | Rows): table is Rows => Array.isArray(table[0]);

/** Records as a range, with a column for each key: driverShaft is "driver shaft". A range stays as it is. */
export function asRange(table: readonly object[] | Rows): unknown {
  if (isRows(table)) return table;
  const keys = [...new Set(table.flatMap(Object.keys))];
  const cellOf = (value: unknown): unknown => (Array.isArray(value) ? value.join() : (value ?? null));
  return [
    keys.map((key) => key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)),
    ...table.map((record) => keys.map((key) => cellOf((record as Record<string, unknown>)[key]))),
  ];
}

/** Every key but `units` goes on as an option, so that a misspelled one is refused and not ignored. */
export function asArguments({ units, ...options }: InUnits): { units: unknown; options: unknown } {
  return { units, options: Object.entries(options) };
}
