import { invalid } from "../../base/errors";
import { groupBy } from "../../base/lists";
import type { UnitSystem } from "../../base/units";
import { readText, required } from "../../reading/quantities/cells";
import { type HeadedRange, RangeLayout } from "../../reading/tables/headed-range";
import { Excitation, type ExcitingTorque } from "../excitation/excitation";
import { MAX_EXCITATION_ROWS, MAX_ORDERS } from "../train/limits";
import type { Model } from "../train/model";
import { harmless } from "./concerns";
import { BY_SPEED, HARMONIC_COLUMNS, HARMONIC_CONCERNS, STATION_COLUMN } from "./harmonic-columns";
import { HarmonicRow, torquesOf } from "./harmonic-row";
import { atSpeeds } from "./harmonic-speeds";
import { dataRows } from "./remarks";

const COLUMNS = { Station: STATION_COLUMN, ...HARMONIC_COLUMNS, Case: { also: ["Load case"] } };

export const EXCITATION_LAYOUT = new RangeLayout("excitation", COLUMNS, MAX_EXCITATION_ROWS, {
  variants: BY_SPEED,
  concerns: [{ named: ["Station"], stakes: [] }, harmless(/^cyl\w*\W*(no|number|#)?\W*$/i), ...HARMONIC_CONCERNS],
});

export function excitationOf(table: HeadedRange<keyof typeof COLUMNS>, model: Model, units: UnitSystem): Excitation {
  const orders = new Set<number>();
  const placed = atSpeeds<"Station" | "Case">(table, dataRows(table, COLUMNS, units));
  const rows = placed.map(({ row, speed }) =>
    table.inRow(row, () => {
      const name = required(readText(table.cell(row, "Station"), "Station"), "Station", "a Name of the model");
      const station = model.station(name, "Station").name;
      const entries = new HarmonicRow<"Station" | "Case">(table, row, units).bySpeed().map((own) => own.entry(speed));
      if (entries.some(({ order }) => orders.add(order).size > MAX_ORDERS))
        throw invalid({ cause: `there are over ${MAX_ORDERS} different orders.`, remedy: "Leave out the weakest." });
      return { station, loadCase: readText(table.cell(row, "Case"), "Case"), entries };
    }),
  );
  const hasSpeeds = placed.some(({ speed }) => speed);
  const torques: ExcitingTorque[] = [];
  for (const [loadCase, ofCase] of groupBy(rows, (row) => row.loadCase)) {
    for (const [station, own] of groupBy(ofCase, (row) => row.station)) {
      for (const { order, torque, phase, exponent, atSpeed } of torquesOf(
        own.flatMap((row) => row.entries),
        hasSpeeds,
        "excitation",
      ))
        torques.push({ station, case: loadCase, order, torque, phase, exponent, atSpeed });
    }
  }
  return new Excitation(model, torques);
}
