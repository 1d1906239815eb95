import { attempt } from "../../../core/base/errors";
import { defaultUnit, fromCore, type Kind, type UnitSystem } from "../../../core/base/units";
import type { Driver } from "../../../core/model/driver";
import { type Duty, readTorque } from "../../../core/model/duty";
import { OPTIONS } from "../../../core/model/options";
import { describeShaft } from "../../../core/model/shaft";
import type { Scalar } from "../../../core/reading/quantities/cells";
import type { Option } from "../../../core/reading/quantities/options";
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
function optionValues({ options, units }: Duty): Values {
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
    ...optionValues(duty),
    power: isAsWritten ? inputs.power : measured((torque * speed * Math.PI) / 30, "power", units),
    speed: rounded(speed),
    application: description?.basis === "term" ? meant : inputs.description,
    driverShaft: driverShaft && describeShaft(driverShaft),
    drivenShaft: drivenShaft && describeShaft(drivenShaft),
    driver: driverText(duty.driver),
    units,
  };
}

/** A drive as the fields of the Select view. */
export function formOf(drive: Drive): Form {
  const { description: application, ...written } = drive.inputs;
  const values: Values = drive.duty ? dutyValues(drive, drive.duty) : { ...written, application, units: drive.units };
  return Object.fromEntries(Object.entries(values).flatMap(([name, value]) => (value ? [[name, { value }]] : [])));
}
