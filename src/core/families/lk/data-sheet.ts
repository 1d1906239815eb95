import type { Property } from "../../catalog/table";
import { dimensions, performance } from "./tables";
import { pumpHousings } from "../../catalog/tables/reference";
import type { Setting } from "../../model/duty";
import { buildDataSheet, textProperty } from "../../rules/data-sheet";
import { propertiesOf } from "../../rules/figures";
import { refuseFailures } from "../../rules/refusals";
import { flangeProperties, sharedFigure } from "../../rules/flanges";
import { type LkCoupling, material } from "./couplings";
import { flangesOf, flywheelCheck } from "./fit";

const listProperty = (name: string, items: readonly string[], source: string): Property[] =>
  items.length > 0 ? [textProperty(name, items.join(", "), source)] : [];

export function lkDataSheet(coupling: LkCoupling, setting: Setting): Property[] {
  const { designation, rating, hubstar, saeFlanges, universalElements } = coupling;
  const { flywheel } = setting.options;
  refuseFailures(designation, [flywheelCheck(coupling, flywheel)], setting);
  const flanges = flangesOf(coupling, flywheel);
  const standard = {
    ratedTorque: coupling.ratedTorque,
    maxTorque: rating.figure("maxTorque"),
    maxSpeed: coupling.maxSpeed,
    maxBore: hubstar.maxBore.metric,
    minBore: hubstar.minBore?.metric,
    stiffness: coupling.dynamics.stiffness(),
    outsideDiameter: sharedFigure(flanges, (flange) => flange.outsideDiameter),
    overallLength: sharedFigure(flanges, (flange) => flange.overallLength),
  };
  const flywheels = saeFlanges.map((flange) => flange.flywheel);
  const engines = pumpHousings.rows.filter((row) => row.text("coupling") === designation).map(({ id }) => id);
  return buildDataSheet(performance.source, standard, [
    ...rating.properties(),
    material().property("material"),
    ...material().properties(),
    ...listProperty("Flywheels", flywheels, dimensions.source),
    ...flangeProperties(
      saeFlanges.filter((flange) => flanges.includes(flange)),
      (flange) => flange.dimensions.properties(),
    ),
    ...universalElements.flatMap((row) => propertiesOf(row.id, row, ["size"])),
    ...listProperty("Engines with a pump housing", engines, pumpHousings.source),
  ]);
}
