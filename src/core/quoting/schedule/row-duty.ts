import { invalid, quote } from "../../base/errors";
import { INCH } from "../../base/units";
import { type Duty, dutyWith } from "../../model/duty";
import { DUTY_OPTIONS, type Options } from "../../model/options";
import { describeShaft, type Shaft, shearStress } from "../../model/shaft";
import type { Scalar } from "../../reading/quantities/cells";
import { writeNumeral } from "../../reading/quantities/numerals";
import { isBareShaft, shaftWithUnit } from "../../reading/quantities/shaft-words";
import { type Column, labelOf } from "../../reading/tables/headed-range";
import { nameFrame } from "../motor-frame";
import type { Gearing } from "./gearing";
import { driverOf, type ListColumn } from "./list-columns";
import { isValueOf, type OptionName } from "./list-layout";
import type { ListRow } from "./list-row";
import type { Rating } from "./rating";

/** Shear stress in Pa: no steel bears the first, and no shaft of that size is built for as little as the second. */
const SHAFT_STRESS = { most: 2e9, least: 1e5, leastFrom: 8 * INCH };
/** These are given at the driver, and a gearbox changes them. */
const AT_DRIVER = ["peakTorque", "vibratoryTorque", "driverInertia", "flywheel"] as const;
const ANY_TYPE = /^(flexible|direct)( coupl(ing|ed))?$/i;
const MOTOR = /^(e?m|elec(t|tr)?)\.?$/i;

export function shaftCell(row: ListRow, column: ListColumn | undefined): Scalar {
  const cell = column ? row.written(column) : null;
  return typeof cell === "string" && column?.unit ? shaftWithUnit(cell, column.unit.symbol) : row.cell(column);
}

function frameCell(row: ListRow, { measure }: Rating): Scalar {
  const column = row.filled("Frame");
  if (!column) return null;
  const cell = String(row.written(column));
  const frame = nameFrame(cell, column.heading, measure.unit.system === "US");
  if (/^[\d.,]+$/.test(cell)) row.note(`Frame ${cell} is read as ${frame}.`);
  return frame;
}

/** On a gearbox's output, the motor's shaft is not the coupling's. */
function driverShaftCell(row: ListRow, rating: Rating, isOnOutput: boolean): Scalar {
  const column = row.filled("Driver shaft");
  if (!isOnOutput) return column ? shaftCell(row, column) : frameCell(row, rating);
  if (column && (column.namedBy === "choice" || !/motor|engine|input/i.test(column.heading)))
    return shaftCell(row, column);
  const motors = column ?? row.filled("Frame");
  if (motors) row.note(`${labelOf(motors)} is on the gearbox's input. Give its output shaft as Driver shaft.`);
  return null;
}

/** Under "Coupling type" a list more often has a family, such as gear, than a maker's type code. */
function optionOf({ name, heading }: Column<OptionName>, cell: Scalar): OptionName {
  const mayBeFamily = name === "type" && /coupling/i.test(heading) && !isValueOf(name, cell);
  return mayBeFamily && isValueOf("family", cell) ? "family" : name;
}

function rowOptions(row: ListRow, { powerColumn, speedColumn, speed, topSpeed }: Rating): Options {
  const { columns, defaults, units } = row;
  for (const { index, heading, name } of columns.foreign)
    if (row.row.cells[index] && name !== "type")
      row.note(`The column ${quote(heading)} is ignored: it holds no coupling's ${name}.`);
  let merged: Record<string, unknown> | undefined;
  for (const column of columns.options) {
    const cell = row.cell(column);
    if (cell === null || (column.name === "type" && ANY_TYPE.test(String(cell)))) continue;
    const name = optionOf(column, cell);
    const value = DUTY_OPTIONS.readers[name](
      name === "driver" && MOTOR.test(String(cell)) ? "electric motor" : cell,
      column.heading,
      units,
    );
    if (value !== undefined) (merged ??= Object.assign({} as Record<string, unknown>, defaults.duty))[name] = value;
  }
  let options: Options = merged ?? defaults.duty;
  if (topSpeed > speed) options = { ...options, maxSpeed: Math.max(topSpeed, options.maxSpeed ?? 0) };
  const named =
    columns.namesDriver && !options.driver && (driverOf(powerColumn) ?? (speedColumn && driverOf(speedColumn)));
  if (!named) return options;
  row.note(`The driver is read from the headings: ${named}.`);
  return { ...options, driver: { kind: named } };
}

function geared(row: ListRow, options: Options, { speedFactor }: Gearing): Options {
  const stated = AT_DRIVER.find((name) => options[name] !== undefined);
  if (stated && speedFactor < 1)
    row.doubt(
      "size",
      "a figure is not converted through the gearbox",
      `${stated} is taken as given, at the coupling. The ratio is not applied to it.`,
    );
  const { minSpeed, maxSpeed } = options;
  return {
    ...options,
    ...(minSpeed && { minSpeed: minSpeed * speedFactor }),
    ...(maxSpeed && { maxSpeed: maxSpeed * speedFactor }),
  };
}

/** A list seldom says whether its bare diameters are inches or millimeters, and the wrong one passes every bore check. */
function checkShaftUnit(name: string, cell: Scalar, shaft: Shaft | undefined, { torque }: Duty): void {
  if (!shaft) return;
  const stress = shearStress(shaft, torque);
  const isMetric = shaft.system === "metric";
  const isLikely = isMetric
    ? stress < SHAFT_STRESS.most
    : stress > SHAFT_STRESS.least || shaft.diameter < SHAFT_STRESS.leastFrom;
  if (isLikely || !isBareShaft(cell)) return;
  throw invalid(
    name,
    `is read as ${describeShaft(shaft)}, far too ${isMetric ? "thin" : "thick"} for this drive.`,
    `Put its unit in the heading, as in "${name} (${isMetric ? "in" : "mm"})".`,
  );
}

export function readRowDuty(row: ListRow, rating: Rating, gearing: Gearing, application: Scalar): Duty {
  const { speedFactor, side, isGeared } = gearing;
  const isTorque = rating.measure.unit.kind === "torque";
  const input = {
    power: isTorque && speedFactor < 1 ? `${writeNumeral(rating.torque / speedFactor)} N·m` : rating.power,
    speed: rating.speed * speedFactor,
    application,
    driverShaft: driverShaftCell(row, rating, isGeared && side === "output"),
    drivenShaft: shaftCell(row, row.named("Driven shaft")[0]),
    inList: true,
  };
  const options = rowOptions(row, rating);
  const duty = dutyWith(input, speedFactor === 1 ? options : geared(row, options, gearing), row.units);
  checkShaftUnit("Driver shaft", input.driverShaft, duty.driverShaft, duty);
  checkShaftUnit("Driven shaft", input.drivenShaft, duty.drivenShaft, duty);
  return duty;
}
