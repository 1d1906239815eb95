import * as lm from "../../src/core/families/lm/tables";
import { flywheels } from "../../src/core/catalog/tables/reference";
import { audit, below, differ, eachRow, grows } from "./audit";
import { against, fitsFlywheel, flywheelOf, pairs, sizeOf } from "./cross-table";

const { rubber, silicone, flanges, dimensions } = lm;
const stiffnesses = silicone.columnKeys.filter((key) => /^stiffness\d/.test(key));
const element = (row) => row.text("element");
const softest = (row) => `${sizeOf(row)} NR50`;
const sizeAndType = (row) => `${sizeOf(row)} ${row.text("type")}`;
const sizeAndFlywheel = (row) => `${sizeOf(row)} ${flywheelOf(row)}`;
const lastOf = (table, series) => (row) => table.rows.filter((other) => series(other) === series(row)).pop().id;

audit(
  "lm",
  [
    ...["nominalTorque", "maxTorque", "vibratoryTorque", "powerLoss", "stiffness"].flatMap((column) => [
      grows(rubber, column, element),
      grows(rubber, column, sizeOf),
    ]),
    eachRow(
      rubber,
      ["nominalTorque", "vibratoryTorque"],
      "vibratory is not 40% of nominal",
      ([nominal, vibratory]) => !differ(0.4 * nominal, vibratory, 1e-9),
    ),
    eachRow(
      rubber,
      ["nominalTorque", "maxTorque"],
      "max is not 2 to 2.5 × nominal",
      ([nominal, max]) => max >= 2 * nominal && max <= 2.5 * nominal,
    ),
    against(
      [rubber, "stiffness"],
      [rubber, "stiffness"],
      softest,
      (stiffness, soft, row) => !differ(stiffness / soft, { NR50: 1, NR60: 1.5, NR70: 2.5 }[element(row)], 0.05),
    ),
    ...["nominalTorque", "vibratoryTorque", "powerLoss"].map((column) =>
      against([silicone, column], [rubber, column], softest),
    ),
    against([silicone, "stiffness50"], [rubber, "stiffness"], softest),
    ...pairs(stiffnesses).map(([low, high]) => below(silicone, low, high)),
    eachRow(
      silicone,
      ["nominalTorque", "maxTorque", "rareMaxTorque"],
      "the maxima are not 1.5 and 2 × nominal",
      ([nominal, max, rare]) => !differ(max, 1.5 * nominal, 0.015) && rare === 2 * nominal,
    ),
    eachRow(
      lm.damping,
      ["resonanceFactor", "relativeDamping"],
      "Vr is not 2π / Ψ",
      ([factor, damping]) => !differ(factor, (2 * Math.PI) / damping, 0.01),
    ),

    grows(flanges, "maxSpeed", sizeOf, -1),
    grows(flanges, "maxSpeed", flywheelOf, -1),
    grows(flanges, "primaryInertia", sizeOf),
    against(
      [flanges, "secondaryInertia"],
      [flanges, "secondaryInertia"],
      lastOf(flanges, sizeOf),
      (a, b) => !differ(a, b, 0.005),
    ),
    eachRow(flanges, ["maxSpeed"], "the flange has no dimensions", (_, row) =>
      dimensions.rows.some((other) => sizeAndFlywheel(other) === row.id),
    ),
    (view) =>
      view(dimensions)
        .rows.filter((row) => !flanges.find(sizeAndFlywheel(row)))
        .map((row) => ({ cells: [[row, "flywheel"]], problem: "the flange has no speed" })),

    ...["minBore", "maxBore", "e", "l", "hubLength", "n1"].map((column) =>
      against([dimensions, column], [dimensions, column], lastOf(dimensions, sizeAndType)),
    ),
    ...pairs(["minBore", "maxBore", "n1", "d3"]).map(([low, high]) => below(dimensions, low, high)),
    grows(dimensions, "maxBore", (row) => row.text("type")),
    grows(dimensions, "weight", (row) => `${row.text("type")} ${flywheelOf(row)}`),
    against([dimensions, "d3"], [flywheels, "pilot"], flywheelOf, (d3, pilot) => d3 < pilot),
    ...fitsFlywheel(lm.flywheels),
    against([lm.flangeScrews, "inchScrew"], [flywheels, "thread"], flywheelOf),
    grows(lm.hubScrews, "tighteningTorque", (row) => row.text("design")),
  ],
  ["lm flanges | LM2800 14 | primaryInertia"],
);

test("an order code spells out its row", () => {
  for (const row of dimensions.rows) {
    const start = `LM-${sizeOf(row).slice(2)}-${row.text("type")}`;
    const flange = `-\\*\\*-${parseInt(flywheelOf(row))}L?`;
    const pattern = row.text("type").endsWith("E")
      ? `${start}${flange}-${row.text("mountingLength")}-\\*{3}`
      : `${start}1${flange}`;
    expect(row.text("orderCode")).toMatch(new RegExp(`^${pattern}$`));
  }
});
