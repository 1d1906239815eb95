import type { Figure, Property } from "../../catalog/table";
import { installation, misalignment, spiderDimensions, spiders } from "./tables";
import type { Setting } from "../../model/duty";
import type { Shaft } from "../../model/shaft";
import { CURVED_JAW_CATALOG } from "../../rules/catalogs";
import { SOLID, wearProperty } from "./shared-properties";
import { buildDataSheet, property, textProperty } from "../../rules/data-sheet";
import type { Choice } from "../../model/family";
import { higher, lower, noFigure, propertiesOf } from "../../rules/figures";
import { type Assembly, overallLength, parallelLimit, requireAssembly } from "./assembly";
import { type CjCoupling, type CjType, TYPES } from "./couplings";
import { chosenHubs, type CjHub, hubsOfSize } from "./hubs";
import { LAYOUTS } from "./layouts";

function largestBore(hubs: readonly CjHub[], system: Shaft["system"]): Figure {
  return hubs.map(({ maxBore }) => maxBore[system]).reduce(higher);
}

function smallestBore(hubs: readonly CjHub[], system: Shaft["system"]): Figure | undefined {
  const bored = hubs.filter(({ isFlange }) => !isFlange);
  const solid = bored.find(({ minBore }) => minBore?.[system].value === undefined);
  if (solid) return noFigure(solid.maxBore[system].source, SOLID);
  return bored.length > 0 ? bored.flatMap(({ minBore }) => minBore?.[system] ?? []).reduce(lower) : undefined;
}

/** The figures that tell one standard hub of a size from another. */
function hubProperties(size: string): Property[] {
  return hubsOfSize(size).flatMap(({ label, standard: { row } }) =>
    propertiesOf(label, row, ["hubGap", "spiderInsideDiameter", "clearance", "spiderThickness", "outsideDiameter"]),
  );
}

function dropOutProperties({ dropOuts }: Assembly): Property[] {
  return dropOuts.map((row) => row.property("parallel", `Parallel misalignment, ${row.text("gap")} mm spacer`));
}

export function cjDataSheet(coupling: CjCoupling, { units, options }: Setting, choice: Choice): Property[] {
  const assembly = requireAssembly(coupling, choice);
  const { size, element, rating } = coupling;
  const hubs = assembly.ends.flatMap((end) => end ?? []);
  const system = units === "US" ? "inch" : "metric";
  const types = Object.keys(TYPES).filter((type) => LAYOUTS[type as CjType](size, chosenHubs(size, undefined)));
  const standard = {
    ratedTorque: assembly.ratedTorque,
    maxTorque: assembly.maxTorque,
    maxSpeed: assembly.maxSpeed,
    maxBore: largestBore(hubs, system),
    minBore: smallestBore(hubs, system),
    outsideDiameter: assembly.outsideDiameter,
    overallLength: overallLength(assembly, options),
  };
  const bushing = hubs[0]?.bushing;
  return buildDataSheet(CURVED_JAW_CATALOG, standard, [
    textProperty("Type", assembly.type, CURVED_JAW_CATALOG),
    textProperty("Types in this size", types.join(", "), CURVED_JAW_CATALOG),
    ...(bushing ? [textProperty("Taper bushing", bushing, CURVED_JAW_CATALOG)] : []),
    property("Max bore, inch shafts", largestBore(hubs, "inch"), "length"),
    property("Max bore, metric shafts", largestBore(hubs, "metric"), "length"),
    property("Angular misalignment", assembly.angular, "angle"),
    property("Parallel misalignment", parallelLimit(assembly, options), "length"),
    property("Axial misalignment", assembly.axial, "length"),
    ...dropOutProperties(assembly),
    ...rating.properties(),
    ...spiders.row(element).properties(),
    ...((assembly.row ?? hubs[0]?.standard?.row)?.properties(["minBoreInch", "minBoreMetric"]) ?? []),
    ...spiderDimensions.row(size).properties(),
    ...installation.row(size).properties(),
    ...misalignment.row(size).properties(),
    wearProperty(),
    ...(hubs.some((hub) => hub.standard) ? hubProperties(size) : []),
  ]);
}
