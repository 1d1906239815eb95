import * as cj from "../../src/core/families/cj/tables";
import * as gs from "../../src/core/families/gs/tables";
import { audit, below, differ, eachRow, grows } from "./audit";
import { across, addsUp, bySize, bySpider, listsRatedSizes, maxIsTwiceRated, sameBore, sameLength } from "./cj-rules";

const { ratings, dimensions, clampTorques, misalignment, inertias, spiders } = gs;

/** Dynamic over static stiffness, as it runs through the table. */
function stiffening(row) {
  if (parseInt(bySize(row)) <= 38) return 3;
  return bySpider(row) === "92A" ? 2.3 : 2.5;
}

audit("gs", [
  ...[gs.temperatureFactors, gs.stiffnessFactors, gs.shockFactors].map((table) => grows(table, "factor")),
  eachRow(gs.stiffnessFactors, ["lowFactor", "factor"], "the range is reversed", ([low, high]) => low <= high),
  listsRatedSizes(spiders, ratings),
  below(spiders, "minPeakTemperature", "minTemperature"),
  below(spiders, "maxTemperature", "maxPeakTemperature"),

  maxIsTwiceRated(ratings),
  across(
    [ratings, "ratedTorque"],
    [cj.ratings, "ratedTorque"],
    (a, b) => !differ(a, b, 0.012),
    (row) => row.id,
  ),
  ...["ratedTorque", "staticStiffness", "dynamicStiffness", "radialStiffness"].flatMap((column) => [
    grows(ratings, column, bySpider),
    grows(ratings, column, bySize),
  ]),
  eachRow(
    ratings,
    ["staticStiffness", "dynamicStiffness"],
    "dynamic does not fit static stiffness",
    ([still, dynamic], row) => !differ(stiffening(row) * still, dynamic, 0.01),
  ),
  below(ratings, "maxSpeedClamping", "maxSpeedSetScrew"),
  below(ratings, "maxSpeedSetScrew", "maxSpeedLocking"),
  ...["maxSpeedClamping", "maxSpeedSetScrew", "maxSpeedLocking"].map((column) => grows(ratings, column, bySpider, -1)),

  grows(inertias, "weight"),
  eachRow(inertias, ["inertia", "weight"], "inertia is far from a solid disk's", ([inertia, mass], row) => {
    const disk = (mass * dimensions.row(row.id).number("outsideDiameter") ** 2) / 8;
    return !differ(inertia, disk, 0.5);
  }),

  addsUp(dimensions, "overallLength", ["lengthThroughBore", "hubGap", "lengthThroughBore"]),
  sameBore(dimensions, "maxBore"),
  ...["maxBoreInch", "setScrewLocation", "screwLocation", "screwTorque"].map((column) => grows(dimensions, column)),
  ...["overallLength", "hubGap", "clearance", "lengthThroughBore"].map((column) =>
    across([dimensions, column], [cj.steelHubs, column], sameLength, (row) => `${row.id} B`),
  ),
  across([dimensions, "outsideDiameter"], [cj.spiderDimensions, "outsideDiameterMm"]),
  across([dimensions, "setScrewLocation"], [cj.misalignment, "setScrewLocation"]),

  grows(clampTorques, "torque", bySize),
  grows(clampTorques, "torque", (row) => row.text("bore")),
  across([clampTorques, "bore"], [dimensions, "maxBoreInch"], (bore, max) => bore <= max),

  grows(misalignment, "axial"),
  grows(misalignment, "axialNegative", bySpider, -1),
  ...["parallel", "angular"].map((column) => grows(misalignment, column, bySize, -1)),
]);

test("every rated coupling has misalignment limits and dimensions", () => {
  expect(misalignment.rows.map((row) => row.id)).toEqual(ratings.rows.map((row) => row.id));
  expect(ratings.rows.map(bySize).filter((size) => !dimensions.find(size))).toEqual([]);
});
