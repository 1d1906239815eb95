import { attempt } from "../../../core/base/errors";
import { defaultUnit, fromCore, type Kind, type UnitSystem } from "../../../core/base/units";
import type { Driver } from "../../../core/model/driver";
import { type Duty, readTorque } from "../../../core/model/duty";
import { OPTIONS, type Options } from "../../../core/model/options";
import { describeShaft } from "../../../core/model/shaft";
import { describe } from "../../../core/reading/descriptions/describe";
import type { Scalar } from "../../../core/reading/quantities/cells";
import type { Option } from "../../../core/reading/quantities/options";
import type { Value } from "../../forms/entry";
import type { Form } from "../../select/duty/fields";
import type { Drive } from "./drive";

type Values = Record<string, Scalar | undefined>;

const rounded = (value: number): number => Number(value.toPrecision(7));

const measured = (value: number, kind: Kind, units: UnitSystem): string =>
  `${rounded(fromCore(value, kind, units))} ${defaultUnit(kind, units).symbol}`;

function driverText({ kind, cylinders, strokes, isServo, basis }: Driver): string | undefined {
  const words = [cylinders && `${cylinders}-cylinder`, strokes && `${strokes}-stroke`, isServo ? "servo motor" : kind];
  return basis === "assumed" ? undefined : words.filter(Boolean).join(" ");
}

/** The options that can be typed. Without the prices there is no ranking by them. */
function optionValues(options: Options, units: UnitSystem): Values {
  const entries = Object.entries(options).flatMap(([name, value]) => {
    const { kind, takes } = (OPTIONS as Record<string, Option>)[name] ?? {};
    if (takes === "range" || value === undefined || (name === "rank" && value === "price")) return [];
    return [[name, kind ? measured(Number(value), kind, units) : String(value)]];
  });
  return Object.fromEntries(entries);
}

/** As at the coupling, which a gearbox or a dual rating sets apart from what the row says. */
function dutyValues({ inputs }: Drive, duty: Duty): Values {
  const { torque, speed, units, application, description, driverShaft, drivenShaft } = duty;
  const isAsWritten = attempt(() => readTorque(inputs.power, speed, units)) === torque;
  const meant = typeof application === "number" ? application : application.phrase;
  return {
    ...optionValues(duty.options, units),
    power: isAsWritten ? inputs.power : measured((torque * speed * Math.PI) / 30, "power", units),
    speed: rounded(speed),
    application: description?.basis === "term" ? meant : inputs.description,
    driverShaft: driverShaft && describeShaft(driverShaft),
    drivenShaft: drivenShaft && describeShaft(drivenShaft),
    driver: driverText(duty.driver),
    units,
  };
}

/** The user's rating table, linked to its cells where it has any, with what its columns were said to mean. */
function catalogEntries({ defaults, catalog: source }: Drive): Form {
  if (!defaults.duty.catalog) return {};
  const { cells, choices = [] } = defaults.duty.catalog;
  const { area, sheetId } = source ?? {};
  const columns = choices.map(({ heading, meaning }) => [heading, meaning]);
  return {
    catalog: { value: cells as Value, ...(area && sheetId && { link: { area, sheetId } }) },
    ...(columns.length > 0 && { columns: { value: columns } }),
  };
}

/** Whether a formula for one duty would read it otherwise than a list does. */
function isKindOnly(value: unknown): value is string {
  if (typeof value !== "string") return false;
  const [alone, listed] = [describe(value), describe(value, { inList: true })];
  return listed.found === "machine" && (alone.found !== "machine" || alone.basis !== listed.basis);
}

/** A drive as the fields of the Select view. */
export function formOf(drive: Drive): Form {
  const { description: application, ...written } = drive.inputs;
  const { duty: options, list, units } = drive.defaults;
  const values: Values = drive.duty
    ? dutyValues(drive, drive.duty)
    : {
        ...optionValues(options, units),
        ...written,
        speed: written.speed ?? (list.speed as Scalar),
        application,
        driver: options.driver && driverText(options.driver),
        units,
      };
  const entries = Object.entries(values).flatMap(([name, value]) => (value ? [[name, { value }]] : []));
  const form: Form = { ...Object.fromEntries(entries), ...catalogEntries(drive) };
  const value = form.application?.value;
  return drive.duty && isKindOnly(value) ? { ...form, application: { value, inList: true } } : form;
}
