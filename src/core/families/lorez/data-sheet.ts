import type { Figure, Property } from "../../catalog/table";
import { dampingConstants, frictionTorques, inertias, limits, operatingGaps } from "./tables";
import { LOREZ_CATALOG } from "../../rules/catalogs";
import { buildDataSheet, property } from "../../rules/data-sheet";
import { bodyWidth, type LorezCoupling, SERIES, springFigure } from "./couplings";
import { frictionCurve, frictionTorque, limitStopTwist } from "./damping";

const MISALIGNMENT_STIFFNESSES = ["axialStiffness", "radialStiffness", "angularStiffness"] as const;

function total({ masses }: LorezCoupling, measure: "Inertia" | "Weight"): Figure {
  const parts = ["flangeHalf", "hubHalf", "hub"] as const;
  return {
    value: parts.reduce((sum, part) => sum + masses.number(`${part}${measure}`), 0),
    source: inertias.source,
    note: "Flange half, hub half with cover and one hub, averaged over the frame. Other arrangements differ.",
  };
}

function frictionProperties(coupling: LorezCoupling): Property[] {
  return frictionCurve(coupling).map(([speed]) => {
    const note = frictionTorques.row(`${coupling.frame} ${speed}`).note();
    return property(`Friction torque at ${speed} rpm`, { ...frictionTorque(coupling, speed), note }, "torque");
  });
}

export function lorezDataSheet(coupling: LorezCoupling): Property[] {
  const { rating, dimensions, masses, ratedTorque, maxSpeed, stiffness, outsideDiameter } = coupling;
  const standard = {
    ratedTorque,
    maxTorque: coupling.transientTorque,
    maxSpeed,
    maxBore: coupling.ends[0][0].maxBore.metric,
    stiffness,
    outsideDiameter,
    weight: total(coupling, "Weight"),
    inertia: total(coupling, "Inertia"),
  };
  const limitStops = { value: limitStopTwist(coupling), source: dampingConstants.source, note: "" };
  return buildDataSheet(LOREZ_CATALOG, standard, [
    rating.property("frame"),
    masses.property("rows"),
    property("Vibratory torque", coupling.vibratoryTorque, "torque"),
    ...MISALIGNMENT_STIFFNESSES.map((key) => ({ ...rating.property(key), ...springFigure(coupling, key) })),
    ...rating.properties(["stiffness"]),
    rating.property("parallel", "Parallel misalignment"),
    ...operatingGaps.row(coupling.frame).properties(),
    property(coupling.rows === "1" ? "Body width E" : "Body width EE", bodyWidth(coupling), "length"),
    { ...dimensions.property("m"), note: "It is 8 where the coupling is used below 50 % of its maximum rating." },
    ...dimensions.properties(["bodyWidth", "doubleRowBodyWidth"]),
    ...masses.properties(),
    ...limits.row(SERIES).properties(),
    property("Limit stop twist", limitStops, "angle"),
    ...frictionProperties(coupling),
    ...dampingConstants.row(SERIES).properties(),
  ]);
}
