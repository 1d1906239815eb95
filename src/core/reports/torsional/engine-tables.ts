import { invalid } from "../../base/errors";
import { headingWithUnit } from "../../base/format";
import { fromCore } from "../../base/units";
import { MAX_CYLINDERS } from "../../model/driver";
import { type Grid, readText, readUnits } from "../../reading/quantities/cells";
import { cylinderPhase, engineTorques } from "../../torsional/excitation/engine";
import { engineOrders, firingAngles, readStrokes } from "../../torsional/input/firing";
import { readHarmonics } from "../../torsional/input/harmonics-range";
import { ENGINE_OPTIONS } from "../../torsional/input/options";
import { filledCells, readOrders } from "../../torsional/input/ranges";
import { limitCells } from "../../torsional/train/limits";

export interface FiringInput {
  readonly firingOrder: unknown;
  readonly strokes: unknown;
}

export interface EngineInput extends FiringInput {
  readonly stations: unknown;
  readonly harmonics: unknown;
  readonly units?: unknown;
  readonly options?: unknown;
}

/** An excitation range for a whole engine, from the harmonic torques of one cylinder. */
export function engineExcitation(input: EngineInput): Grid {
  const [units, strokes] = [readUnits(input.units), readStrokes(input.strokes)];
  const options = ENGINE_OPTIONS.read(input.options, units);
  const { misfire, intervals } = options;
  const angles = firingAngles(input.firingOrder, strokes, intervals);
  const stations = filledCells(input.stations, "stations", MAX_CYLINDERS).map((cell) => readText(cell, "stations"));
  if (stations.length !== 1 && stations.length !== angles.length) {
    throw invalid(
      "stations",
      `has ${stations.length} names for ${angles.length} cylinders.`,
      "Give each cylinder's station, cylinder 1 first, or one station for all.",
    );
  }
  if (typeof misfire === "number" && misfire > angles.length)
    throw invalid("misfire", `is ${misfire}, but there are ${angles.length} cylinders.`, "Give a cylinder's number.");
  const cylinders = angles.map((firingAngle, index) => ({
    station: stations[index % stations.length] ?? "",
    firingAngle,
  }));
  const harmonics = readHarmonics(input.harmonics, strokes, options, units);
  const header = [
    "Station",
    "Order",
    headingWithUnit("Torque", "torque", units),
    "Phase (deg)",
    "Exponent",
    "At speed (rpm)",
  ];
  if (misfire === "any") header.push("Case");
  limitCells(
    (misfire === "any" ? 2 : 1) * cylinders.length * harmonics.length,
    header.length,
    "Give fewer orders or speeds.",
  );
  const rows = engineTorques({ ...options, cylinders, harmonics }).map(
    ({ station, order, torque, phase = 0, exponent = 0, atSpeed = "", case: name = "" }) =>
      [station, order, fromCore(torque, "torque", units), phase, exponent, atSpeed, name].slice(0, header.length),
  );
  return [header, ...rows];
}

/** Each cylinder's firing angle, and its phase at each of `orders`. */
export function phaseTable(input: FiringInput & { readonly orders: unknown; readonly intervals?: unknown }): Grid {
  const angles = firingAngles(input.firingOrder, readStrokes(input.strokes), input.intervals);
  const orders = readOrders(input.orders);
  return [
    ["Cylinder", "Firing angle (deg)", ...orders.map((order) => `Order ${order} (deg)`)],
    ...angles.map((angle, index) => [index + 1, angle, ...orders.map((order) => cylinderPhase(order, angle))]),
  ];
}

export function orderColumn(strokes: unknown, maxOrder: unknown): Grid {
  return engineOrders(readStrokes(strokes), maxOrder).map((order) => [order]);
}
