import type { Property } from "../../catalog/table";
import { inertias, spiders } from "./tables";
import type { Setting } from "../../model/duty";
import { CURVED_JAW_CATALOG } from "../../rules/catalogs";
import { SOLID, wearProperty } from "../cj/shared-properties";
import { buildDataSheet, property } from "../../rules/data-sheet";
import type { Choice } from "../../model/family";
import type { GsCoupling } from "./couplings";
import { requireHub, speedLimit } from "./hubs";

export function gsDataSheet(coupling: GsCoupling, { units }: Setting, choice: Choice): Property[] {
  const { size, element, rating, dimensions, misalignment, clampRatings } = coupling;
  const hub = requireHub(coupling, choice);
  const standard = {
    ratedTorque: coupling.ratedTorque,
    maxTorque: coupling.maxTorque,
    maxSpeed: speedLimit(coupling, hub),
    maxBore: dimensions.figure(units === "US" ? "maxBoreInch" : "maxBoreMetric"),
    minBore: { ...dimensions.figure("minBoreMetric"), note: SOLID },
    stiffness: rating.figure("dynamicStiffness"),
    outsideDiameter: dimensions.figure("outsideDiameter"),
    overallLength: dimensions.figure("overallLength"),
    weight: inertias.row(size).figure("weight"),
    inertia: inertias.row(size).figure("inertia"),
  };
  return buildDataSheet(CURVED_JAW_CATALOG, standard, [
    ...rating.properties(),
    ...misalignment.properties(),
    ...spiders.row(element).properties(),
    hub.property("hub"),
    ...hub.properties(["firstSize", "lastSize"]),
    ...dimensions.properties(),
    ...clampRatings.map(({ label, torque }) => property(`Clamp hub torque, ${label} bore`, torque, "torque")),
    wearProperty(),
  ]);
}
