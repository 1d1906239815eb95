import type { Figure, Property, Row, Table } from "../../catalog/table";
import * as tables from "./tables";
import type { Setting } from "../../model/duty";
import { GEAR_CATALOG } from "../../rules/catalogs";
import { buildDataSheet, property, textProperty } from "../../rules/data-sheet";
import type { Choice } from "../../model/family";
import { withLeadingNote } from "../../rules/figures";
import { assemble, axialLimit, usualGap } from "./assembly";
import { isBridged } from "./center-member";
import type { GearCoupling } from "./couplings";
import { borePrefix } from "./hubs";
import { lubricant, needsLubricant } from "./lubricant";
import { frameName, frameRow, listedFrames } from "./mill-motor";
import { angularLimit, parallelLimit } from "./misalignment";
import { inertia, weight } from "./mass";
import { FORMS } from "./types";

/** Further tables of a series, with the words that tell a figure of theirs from an earlier one of the same name. */
const DETAILS: Readonly<Record<string, readonly (readonly [Table, string])[]>> = {
  C: [[tables.cHubs, "hub"]],
  F: [
    [tables.fFlanges, "flange"],
    [tables.fHubs, "hub"],
    [tables.fPullerHoles, "puller holes"],
  ],
};

/** Whether a column of a table that several types share speaks of this one. */
function concerns(coupling: GearCoupling, column: string): boolean {
  const { type, form, series, borrowsDimensions } = coupling;
  const { hubs, meshes } = FORMS[form];
  // The sheet has these for the type itself.
  if (/weight|inertia|grease|oil|^parallel$/i.test(column)) return false;
  if (/^(overallLength|gap|dimensionCAC)$/.test(column)) return !borrowsDimensions && type !== "FLAFR";
  if (column.startsWith("flexRigid")) return type === "FLAFR";
  if (column === "angularPerMesh" || column.startsWith("advised")) return meshes > 0;
  const prefix = /^(rigid|shear)/.exec(column)?.[0] ?? (/^(min|max)Bore/.test(column) ? "" : undefined);
  return (
    prefix === undefined || (prefix === "" && meshes > 0) || hubs.some((hub) => borePrefix(series, hub) === prefix)
  );
}

function relevantProperties(coupling: GearCoupling, row: Row | undefined): Property[] {
  return row?.properties(row.table.columnKeys.filter((column) => !concerns(coupling, column))) ?? [];
}

function qualified(properties: readonly Property[], qualifier: string): Property[] {
  return properties.map((figure) => ({ ...figure, name: `${figure.name} (${qualifier})` }));
}

function frameProperties(coupling: GearCoupling, frame: string | undefined): Property[] {
  const otherLength = coupling.type === "FLAMMFR" ? ["overallLength"] : ["flexRigidOverallLength", "rigidBoreLength"];
  const chosen = frameRow(coupling, frame);
  if (chosen) return chosen.properties(otherLength);
  return listedFrames(coupling).flatMap((row) => qualified(row.properties(otherLength), frameName(row)));
}

function nylonProperties({ type }: GearCoupling): Property[] {
  const ratings = tables.nylonRatings.rows.filter((row) => row.text("coupling") === type);
  const bores = tables.nylonStockBores.rows.filter((row) => row.text("coupling") === type);
  return [
    ...ratings.flatMap((row) => [
      row.property("torque", `Rated torque at ${row.text("speed")} rpm`),
      row.property("power", `Rated power at ${row.text("speed")} rpm`),
    ]),
    ...bores.flatMap((row) => qualified(row.properties(), `${row.text("bore")} in stock bore`)),
  ];
}

function lubricantProperties(coupling: GearCoupling): Property[] {
  const volume = property("Grease volume", lubricant(coupling, "greaseVolume"), "volume");
  return coupling.series.name === "FLA" && needsLubricant(coupling)
    ? [volume, property("Oil volume", lubricant(coupling, "oilVolume"), "volume")]
    : [property("Grease weight", lubricant(coupling, "greaseWeight"), "mass"), volume];
}

function withDetails(coupling: GearCoupling, sheet: Property[]): Property[] {
  const { type, series, size } = coupling;
  const details = [...(DETAILS[series.name] ?? []), ...(type === "F" ? [[tables.fHubGaps, "hub gap"] as const] : [])];
  for (const [table, qualifier] of details) {
    for (const detail of relevantProperties(coupling, (table as Table).find(size))) {
      const namesake = sheet.find(({ name }) => name === detail.name);
      if (!namesake) sheet.push(detail);
      else if (namesake.value !== detail.value) sheet.push(...qualified([detail], qualifier));
    }
  }
  return sheet;
}

export function gearDataSheet(coupling: GearCoupling, { units, options }: Setting, { hub: frame }: Choice): Property[] {
  const { form, series, dimensions, ratings, bores, ratedTorque, maxSpeed } = coupling;
  const [hub] = coupling.ends[options.key ?? "square"][0];
  const system = units === "US" ? "inch" : "metric";
  const ofHub = (figure: Figure | undefined): Figure | undefined => figure && withLeadingNote(figure, `${hub.label}.`);
  const rating =
    form === "nylon sleeve" ? withLeadingNote(ratedTorque, "At 100 rpm; it falls with speed.") : ratedTorque;
  const standard = {
    ratedTorque: rating,
    maxTorque: withLeadingNote(rating, "The catalog's max torque capacity is the rated torque; it has no peak rating."),
    maxSpeed: isBridged(coupling)
      ? withLeadingNote(maxSpeed, `The critical speed of the ${form} may be lower.`)
      : maxSpeed,
    maxBore: ofHub(series.name === "FHD" ? withLeadingNote(hub.maxBore.inch, "For inch shafts.") : hub.maxBore[system]),
    minBore: series.name === "FHD" ? undefined : ofHub(hub.minBore?.[system]),
    outsideDiameter: dimensions.figure("outsideDiameter"),
    overallLength: assemble(coupling, options, frame).overallLength,
    weight: weight(coupling),
    inertia: inertia(coupling),
  };
  const sheet = buildDataSheet(GEAR_CATALOG, standard, [
    textProperty("Type", form, GEAR_CATALOG),
    property("Angular misalignment", angularLimit(coupling), "angle"),
    property("Parallel misalignment", parallelLimit(coupling, options.gap), "length"),
    property("Axial misalignment", axialLimit(coupling), "length"),
    property("Shaft gap", usualGap(coupling, frame), "length"),
    ...lubricantProperties(coupling),
    ...frameProperties(coupling, frame),
    ...[dimensions, ratings, bores].flatMap((row) => relevantProperties(coupling, row)),
    ...relevantProperties(coupling, (tables.generalLimits as Table).find(series.name)),
    ...nylonProperties(coupling),
  ]);
  return withDetails(coupling, sheet);
}
