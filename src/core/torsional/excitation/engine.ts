import { MAX_CYLINDERS } from "../../model/driver";
import { invalid } from "../../base/errors";
import { type Grid, readText, readUnits } from "../../reading/quantities/cells";
import { headingWithUnit } from "../../base/format";
import { RangeLayout } from "../../reading/tables/headed-range";
import { OptionSet } from "../../reading/quantities/options";
import { readCount, readQuotient } from "../../reading/quantities/read";
import { fromCore, type UnitSystem } from "../../base/units";
import {
  HARMONIC_COLUMNS,
  HARMONIC_LOOKALIKES,
  type HarmonicTorque,
  readHarmonicTorque,
  readPhase,
  readSignedTorque,
} from "./excitation";
import { cylinderPhase, engineOrders, firingAngles, readStrokes } from "./firing";
import { MAX_ORDERS } from "../limits";
import { refuseLookalikes } from "../input/lookalikes";
import { filledCells, readOrders } from "../input/ranges";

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

const LAYOUT = new RangeLayout(
  "harmonics",
  { ...HARMONIC_COLUMNS, "Misfire torque": { kinds: ["torque"] }, "Misfire phase": { kinds: ["angle"] } },
  MAX_ORDERS,
);

const ENGINE_OPTIONS = new OptionSet({
  misfire: (cell: unknown, name: string) => readCount(cell, name, MAX_CYLINDERS),
  intervals: (cell: unknown) => cell,
  delay: readPhase,
  ratio: readQuotient,
});

interface CylinderHarmonic {
  readonly firing: HarmonicTorque;
  readonly misfiring: HarmonicTorque;
}

function readHarmonics(range: unknown, strokes: number, units: UnitSystem): CylinderHarmonic[] {
  const table = LAYOUT.read(range);
  refuseLookalikes(table, HARMONIC_LOOKALIKES);
  if (table.rows.length === 0) throw invalid("harmonics", "has no rows.", "Give one cylinder's Torque for each Order.");
  return table.rows.map((row) =>
    table.inRow(row, () => {
      const firing = readHarmonicTorque(table, row, units);
      if (!Number.isInteger((firing.order * strokes) / 2))
        throw invalid({
          cause: `a ${strokes}-stroke engine has no Order ${firing.order}.`,
          remedy: `Use multiples of ${2 / strokes}.`,
        });
      const torque = readSignedTorque(table.cell(row, "Misfire torque"), "Misfire torque", units);
      const hasPhase = table.column("Misfire phase") !== undefined;
      const phase = hasPhase ? readPhase(table.cell(row, "Misfire phase"), "Misfire phase") : firing.phase;
      return { firing, misfiring: { ...firing, torque, phase } };
    }),
  );
}

/** An excitation range for a whole engine, from the harmonic torques of one cylinder. */
export function engineExcitation(input: EngineInput): Grid {
  const [units, strokes] = [readUnits(input.units), readStrokes(input.strokes)];
  const { misfire, intervals, delay = 0, ratio = 1 } = ENGINE_OPTIONS.read(input.options, units);
  const angles = firingAngles(input.firingOrder, strokes, intervals);
  const stations = filledCells(input.stations, "stations", MAX_CYLINDERS).map((cell) => readText(cell, "stations"));
  if (stations.length !== 1 && stations.length !== angles.length) {
    throw invalid(
      "stations",
      `has ${stations.length} names for ${angles.length} cylinders.`,
      "Give each cylinder's station, cylinder 1 first, or one station for all.",
    );
  }
  if (misfire !== undefined && misfire > angles.length)
    throw invalid("misfire", `is ${misfire}, but there are ${angles.length} cylinders.`, "Give a cylinder's number.");
  const rows = readHarmonics(input.harmonics, strokes, units).flatMap(({ firing, misfiring }) =>
    angles.map((angle, index) => {
      const { order, torque, phase, exponent, atSpeed } = index + 1 === misfire ? misfiring : firing;
      return [
        stations[index % stations.length] ?? "",
        order * ratio,
        fromCore(torque, "torque", units),
        cylinderPhase(order, angle + delay, phase),
        exponent,
        atSpeed === undefined ? "" : atSpeed / ratio,
      ];
    }),
  );
  const torque = headingWithUnit("Torque", "torque", units);
  return [["Station", "Order", torque, "Phase (deg)", "Exponent", "At speed (rpm)"], ...rows];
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
