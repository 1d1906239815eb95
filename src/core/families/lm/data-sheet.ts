import type { Figure, Property } from "../../catalog/table";
import * as tables from "./tables";
import type { Setting } from "../../model/duty";
import { joinNotes } from "../../model/check";
import { buildDataSheet, textProperty } from "../../rules/data-sheet";
import type { Choice } from "../../model/family";
import { propertiesOf, withNote } from "../../rules/figures";
import { flangeProperties, sharedFigure } from "../../rules/flanges";
import type { LmCoupling } from "./couplings";
import { designsOf, flangesOf, type LmFlange, NO_DIMENSIONS, NO_TECHNICAL_DATA } from "./designs";
import { requireFit, SILICONE_FLANGES } from "./fit";

/** Without a flywheel, the limit that holds on every flange that has one. */
function lowestSpeed(flanges: readonly LmFlange[]): Figure {
  const slowest = flanges.filter(({ technical }) => technical).at(-1);
  if (!slowest) return NO_TECHNICAL_DATA;
  const note = flanges.length > 1 ? `With the ${slowest.name} flange; a smaller one allows more.` : "";
  return withNote(slowest.maxSpeed, note);
}

function totalInertia({ technical }: LmFlange): Figure {
  if (!technical) return NO_TECHNICAL_DATA;
  const [primary, secondary] = [technical.figure("primaryInertia"), technical.figure("secondaryInertia")];
  const value = technical.number("primaryInertia") + technical.number("secondaryInertia");
  return { ...primary, value, note: ["J1 plus J2.", primary.note, secondary.note].reduce(joinNotes) };
}

function ownProperties({ technical, dimensions, flywheel }: LmFlange): Property[] {
  return [
    ...(technical?.properties() ?? []),
    ...(dimensions?.properties(["minBore", "maxBore"]) ?? []),
    ...tables.flywheels.row(flywheel).properties(),
    ...tables.flangeScrews.row(flywheel).properties(),
  ];
}

export function lmDataSheet(coupling: LmCoupling, setting: Setting, choice: Choice): Property[] {
  const { rating, material, damping } = coupling;
  const design = requireFit(coupling, setting, choice);
  const flanges = flangesOf(design, setting.options.flywheel);
  const asRubber = (figure: Figure | undefined): Figure | undefined =>
    figure?.value !== undefined && coupling.element === "Silicone" ? withNote(figure, SILICONE_FLANGES) : figure;
  const standard = {
    ratedTorque: withNote(coupling.ratedTorque, "Before the temperature factor."),
    maxTorque: rating.figure("maxTorque"),
    maxSpeed: asRubber(lowestSpeed(flanges)),
    maxBore: design.hub.maxBore.metric,
    minBore: design.hub.minBore?.metric,
    stiffness: coupling.stiffness(),
    outsideDiameter: sharedFigure(flanges, (flange) => flange.outsideDiameter),
    overallLength: sharedFigure(flanges, (flange) => flange.overallLength),
    weight: asRubber(sharedFigure(flanges, (flange) => flange.dimensions?.figure("weight") ?? NO_DIMENSIONS)),
    inertia: asRubber(sharedFigure(flanges, totalInertia)),
  };
  const { source } = tables.dimensions;
  const types = designsOf(coupling).map(({ type }) => type);
  return buildDataSheet(rating.table.source, standard, [
    textProperty("Type", design.type, source),
    textProperty("Types", types.join(", "), source),
    textProperty("Flywheels", design.flanges.map(({ flywheel }) => flywheel).join(", "), source),
    rating.property("vibratoryTorque", "Vibratory torque"),
    rating.property("powerLoss", "Power loss"),
    ...rating.properties(),
    ...(damping?.properties(["element"]) ?? []),
    ...material.properties(),
    ...tables.misalignment.row("Maximum").properties(),
    ...propertiesOf("Recommended", tables.misalignment.row("Recommended")),
    ...tables.characteristics.row("LM").properties(),
    ...propertiesOf("Hub screws", design.hubScrews),
    ...flangeProperties(flanges, ownProperties),
  ]);
}
