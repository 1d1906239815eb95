import type { Property } from "../../catalog/table";
import * as tables from "./tables";
import type { Options } from "../../model/options";
import { TORSIONAL_CATALOG } from "../../rules/catalogs";
import { buildDataSheet } from "../../rules/data-sheet";
import { propertiesOf, withNote } from "../../rules/figures";
import type { LfCoupling } from "./couplings";
import { ratedStiffness } from "./dynamics";
import { massFigure, outsideDiameter, overallLength } from "./envelope";
import { floatingFigure, floatingLimits } from "./floating-shaft";
import { pairing } from "./flywheel";
import { type Model, modelOf, requireOffered } from "./models";

/** The figures that two elements in series change, and the factor on each. */
const IN_SERIES = {
  stiffness: "stiffness",
  angularStiffness: "angularStiffness",
  axialStiffness: "axialStiffness",
  nominalWindUp: "windUp",
  maxWindUp: "windUp",
  axialPlus: "axial",
  axialMinus: "axial",
} as const;

function floatingProperties(coupling: LfCoupling, model: Model): Property[] {
  const factors = tables.floatingShaftFactors.row("LF");
  const inSeries = (Object.keys(IN_SERIES) as (keyof typeof IN_SERIES)[]).map((key) => {
    const property = coupling.rating.property(key);
    if (typeof property.value !== "number") return property;
    return withNote({ ...property, value: property.value * factors.number(IN_SERIES[key]) }, "For two elements.");
  });
  const id = `${coupling.size} ${coupling.material}`;
  return [
    ...inSeries,
    ...(floatingLimits(coupling, model)?.properties() ?? []),
    ...tables.floatingShaftDimensions.row(id).properties(),
    ...propertiesOf("Model 6", tables.floatingShaftSpans.find(id)),
  ];
}

function flywheelProperties(coupling: LfCoupling, model: Model, { flywheel = "" }: Options): Property[] {
  const platedModel = model.fitsFlywheel ? model : modelOf({ type: "3" });
  const paired = tables.flywheels.rows.filter(({ id }) => pairing(coupling, platedModel, id)).map(({ id }) => id);
  const note = paired.length > 0 ? "" : "The catalog suggests none.";
  return [
    { name: "Suggested flywheels", value: paired.join(", ") || undefined, source: tables.flywheelSizes.source, note },
    ...(tables.flywheelDimensions.find(coupling.size)?.properties(coupling.material === "Hytrel" ? [] : ["u", "l4"]) ??
      []),
    ...(tables.flywheels.find(flywheel)?.properties() ?? []),
    ...(model.base === "3" ? propertiesOf("Flywheel plate", tables.adapterPlates.find(flywheel)) : []),
  ];
}

function assemblyProperties({ size, material }: LfCoupling): Property[] {
  const screws = tables.screws.rows.filter((row) => row.text("size") === size);
  const weights = tables.weights.rows.filter((row) => row.id.startsWith(`${size} ${material} `));
  return [
    ...screws.flatMap((row) =>
      screws.length > 1
        ? propertiesOf(`${row.text("thread")} screws`, row)
        : [row.property("thread"), ...row.properties()],
    ),
    ...(material === "HTR" ? tables.alignment.row(size).properties() : []),
    ...weights.flatMap((row) => propertiesOf(`Model ${row.text("model")}`, row)),
  ];
}

function chemicalProperties({ material }: LfCoupling): Property[] {
  if (material === "HTR") return [];
  const column = material === "Hytrel" ? "hytrel" : "zytel";
  return tables.chemicalResistance.rows
    .filter((row) => row.cell(column) !== null)
    .map((row) => withNote(row.property(column, `Effect of ${row.id}`), "A is little or none, B moderate, C severe."));
}

export function lfDataSheet(coupling: LfCoupling, model: Model, options: Options): Property[] {
  requireOffered(coupling, model);
  const { rating, ratedTorque } = coupling;
  const hub = model.isFloating ? coupling.flangedHub : coupling.cylindricalHub;
  const hubNote = model.base === "2" ? "Cylindrical hub; the flanged hub takes a larger shaft." : `${hub.label}.`;
  const standard = {
    ratedTorque,
    maxTorque: rating.figure("maxTorque"),
    maxSpeed: model.isFloating ? floatingFigure(coupling, model, "maxSpeed") : coupling.maxSpeed,
    maxBore: withNote(hub.maxBore.metric, hubNote),
    minBore: hub.minBore && withNote(hub.minBore.metric, `${hub.label}.`),
    stiffness: ratedStiffness(coupling, model),
    outsideDiameter: outsideDiameter(coupling, model, options),
    overallLength: overallLength(coupling, model, options),
    weight: massFigure(coupling, model, options, "weight"),
    inertia: massFigure(coupling, model, options, "inertia"),
  };
  const modelRow = tables.models.row(model.name);
  return buildDataSheet(TORSIONAL_CATALOG, standard, [
    modelRow.property("model"),
    ...modelRow.properties(),
    ...(model.isFloating ? floatingProperties(coupling, model) : []),
    rating.property("vibratoryTorque", "Vibratory torque"),
    ...rating.properties(model.isFloating ? ["maxSpeed", "parallel"] : ["maxSpeed"]),
    ...coupling.damping.properties(),
    ...tables.materials.row(coupling.material).properties(),
    ...coupling.dimensions.properties(),
    ...coupling.elementDimensions.properties(),
    ...flywheelProperties(coupling, model, options),
    ...assemblyProperties(coupling),
    ...chemicalProperties(coupling),
  ]);
}
