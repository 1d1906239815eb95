import * as lf from "../../src/core/families/lf/tables";
import { flywheelHousings, flywheels } from "../../src/core/catalog/tables/reference";
import { MILLIMETER } from "../../src/core/base/units";
import { audit, below, differ, eachRow, grows, rounding } from "./audit";
import { against, fitsFlywheel, flywheelOf, pairs, sameLength, sizeOf } from "./cross-table";

const { performance, dimensions, elementDimensions, weights } = lf;
const { floatingShaftDimensions: shaftDimensions, floatingShaftLimits: limits, floatingShaftSpans: spans } = lf;

const element = (row) => row.text("element");
const sizeAndMaterial = (row) => `${sizeOf(row)} ${row.text("material")}`;
const standardElement = (row) => sizeAndMaterial(row).replace("HTR", "HTR60");
const hub = (row, column) => dimensions.row(sizeOf(row)).number(column);
// An element with four axial screws is much stiffer than one with three, so each kind is a series of its own.
const elementSeries = (row) => `${element(row)} ${hub(row, "holes") === 4}`;
const spanColumns = spans.columnKeys.filter((key) => key.startsWith("span"));
const speedOf = (column) => Number(column.replace("span", ""));
const listed = (sizes) => sizes.split(", ");

const ratingRules = [
  ...["nominalTorque", "maxTorque", "vibratoryTorque"].map((column) => grows(performance, column, element)),
  grows(performance, "maxSpeed", element, -1),
  grows(performance, "stiffness", elementSeries),
  eachRow(
    performance,
    ["nominalTorque", "maxTorque"],
    "max is not 2 to 3 × nominal",
    ([nominal, max]) => max >= 2 * nominal && max <= 3 * nominal,
  ),
  eachRow(
    performance,
    ["nominalTorque", "vibratoryTorque"],
    "vibratory is not 35 to 50% of nominal",
    ([nominal, vibratory]) => vibratory >= 0.35 * nominal && vibratory <= 0.5 * nominal,
  ),
  against(
    [performance, "stiffness"],
    [performance, "stiffness"],
    (row) => (row.id.endsWith("HTR60") ? `${sizeOf(row)} HTR50` : ""),
    (hard, soft) => !differ(hard / soft, 1.6, 0.08),
  ),
  against(
    [performance, "stiffness"],
    [performance, "stiffness"],
    (row) => (row.id.endsWith("Hytrel") ? `${sizeOf(row)} Zytel` : ""),
    (hytrel, zytel) => hytrel < zytel,
  ),
  eachRow(
    performance,
    ["angular", "nominalWindUp"],
    "the stiff kind of element allows over 2°",
    ([angular], row) => hub(row, "holes") < 4 || angular <= 2,
  ),
  eachRow(
    performance,
    ["axialMinus", "sAxialMinus"],
    "the S-style closes less",
    ([standard, sStyle]) => standard <= sStyle,
  ),
  against([performance, "axialMinus"], [dimensions, "be"], sizeOf, (closing, clearance) => closing <= clearance),
  below(performance, "nominalWindUp", "maxWindUp"),
  eachRow(
    lf.damping,
    ["resonanceFactor", "relativeDamping"],
    "Vr is not 2π / Ψ",
    ([factor, damping]) => Math.abs(factor - (2 * Math.PI) / damping) < 0.5,
  ),
  eachRow(
    lf.serviceFactors,
    ["lowFactor", "factor"],
    "the range is not within 1 to 3",
    ([low, high]) => 1 <= low && low <= high && high <= 3,
  ),
  below(lf.materials, "minTemperature", "maxTemperature"),
];

const dimensionRules = [
  ...["minBore", "maxBore", "flangedMinBore", "flangedMaxBore", "overallLength", "boltCircle"].map((column) =>
    grows(dimensions, column),
  ),
  ...[
    ...pairs(["minBore", "maxBore", "hubDiameter", "boltCircle", "flangeDiameter"]),
    ...pairs(["flangedMinBore", "flangedMaxBore", "fd"]),
  ].map(([low, high]) => below(dimensions, low, high)),
  eachRow(dimensions, ["overallLength", "hubLength", "be"], "OAL is not 2 LTB + BE", ([overall, length, gap]) =>
    sameLength(overall, 2 * length + gap),
  ),
  eachRow(
    dimensions,
    ["holes", "holeSpacing"],
    "the holes do not fill a circle",
    ([holes, angle]) => holes * angle === 360,
  ),
  against(
    [elementDimensions, "outsideDiameter"],
    [dimensions, "boltCircle"],
    sizeOf,
    (outside, circle) => outside > circle,
  ),
  against(
    [dimensions, "overallLength"],
    [elementDimensions, "l1"],
    (row) => `${row.id} HTR`,
    (overall, l1, row) => sameLength(overall, l1 + row.number("hubLength")),
  ),
  eachRow(elementDimensions, ["elementThickness", "er"], "ET is not ER + BE", ([thickness, er], row) =>
    sameLength(thickness, er + hub(row, "be")),
  ),
  against([dimensions, "thread"], [lf.flywheelDimensions, "thread"], sizeOf),
  against([lf.alignment, "s"], [dimensions, "be"], sizeOf),
  against(
    [lf.alignment, "z"],
    [elementDimensions, "outsideDiameter"],
    (row) => `${row.id} HTR`,
    (z, outside, row) => sameLength(z, (outside - hub(row, "hubDiameter")) / 2),
  ),
  grows(lf.screws, "tighteningTorque"),
  ...fitsFlywheel(lf.flywheels),
];

// JSON drops the trailing zeros of a weight such as 7.00.
const printedRounding = (row, column) =>
  Math.min(rounding(row, column), row.text("material") === "Zytel" ? 0.05 : 0.005);
const asSStyle = (row) => (row.text("material") === "HTR" ? `${row.id}/S` : "");
const sStyleAdds = (row, column) =>
  weights.row(`${sizeOf(row)} HTR 1/S`).number(column) - weights.row(`${sizeOf(row)} HTR 1`).number(column);
const radius = (row) =>
  (flywheelOf(row)
    ? flywheels.row(flywheelOf(row)).number("pilot")
    : elementDimensions.row(sizeAndMaterial(row)).number("outsideDiameter")) / 2;

const massRules = [
  ...["weight", "inertia"].flatMap((column) => [
    grows(weights, column, (row) => `${row.text("material")} ${row.text("model")}`),
    against([weights, column], [weights, column], asSStyle, (plain, sStyle) => plain < sStyle),
    against(
      [weights, column],
      [weights, column],
      (row) => (row.text("model") === "2" ? asSStyle(row) : ""),
      (plain, sStyle, row) => !differ(sStyle, plain + sStyleAdds(row, column), 0.005, 4 * printedRounding(row, column)),
    ),
  ]),
  eachRow(
    weights,
    ["inertia", "weight"],
    "the inertia exceeds m r²",
    ([inertia, weight], row) => inertia <= (weight + printedRounding(row, "weight")) * radius(row) ** 2,
  ),
  eachRow(
    lf.adapterPlates,
    ["inertia", "weight"],
    "the inertia is not about that of a disk",
    ([inertia, weight], row) => !differ(inertia, (weight * radius(row) ** 2) / 2, 0.15),
  ),
];

const model6 = (row) => (row.text("model") === "6" ? sizeAndMaterial(row) : "");

const floatingShaftRules = [
  against([shaftDimensions, "nominalTorque"], [performance, "nominalTorque"], standardElement),
  ...["flangedMinBore", "flangedMaxBore", "flangeDiameter", "hubLength", "ft"].map((column) =>
    against([shaftDimensions, column], [dimensions, column], sizeOf),
  ),
  ...["outsideDiameter", "elementThickness"].map((column) =>
    against([shaftDimensions, column], [elementDimensions, column], sizeAndMaterial),
  ),
  against([limits, "maxSpeed"], [performance, "maxSpeed"], standardElement, (shaft, coupling) => shaft <= coupling),
  against([limits, "maxSpeed"], [spans, "span1800"], model6, (speed) => speed >= 1800),
  against([limits, "maxSpan"], [spans, "span1800"], model6, (a, b) => Math.abs(a - b) < 5.1 * MILLIMETER),
  below(limits, "minSpan", "maxSpan"),
  ...pairs(spanColumns).flatMap(([slow, fast]) => [
    below(spans, fast, slow),
    // A tube's critical speed falls with the square of its length.
    eachRow(
      spans,
      [slow, fast],
      "span² × speed is not constant",
      ([long, short], row) =>
        row.text("material") === "HTR" ||
        !differ(long * Math.sqrt(speedOf(slow)), short * Math.sqrt(speedOf(fast)), 0.025),
    ),
  ]),
  ...spanColumns.map((column) =>
    against(
      [spans, column],
      [spans, column],
      (row) =>
        ({ "LF12 HTR": "LF8 HTR", "LF22 HTR": "LF16 HTR", "LF28 HTR": "LF25 HTR", "LF80 HTR": "LF50 HTR" })[row.id] ??
        "",
    ),
  ),
];

audit(
  "lf",
  [...ratingRules, ...dimensionRules, ...massRules, ...floatingShaftRules],
  [
    ...["HTR50", "HTR60"].flatMap((name) => [
      `lf performance | LF400 ${name} | nominalTorque`,
      `lf performance | LF80 ${name} | axialPlus`,
    ]),
    ...["1", "1/S", "2", "2/S"].map((model) => `lf weights and inertias | LF4 Zytel ${model} | weight`),
  ],
);

test("each rubber size suggested for a flywheel is also among the housing combinations", () => {
  for (const row of flywheelHousings.rows) {
    const suggested = listed(lf.flywheelSizes.row(`${flywheelOf(row)} HTR 3`).text("sizes"));
    expect(listed(row.text("couplingSizes"))).toEqual(expect.arrayContaining(suggested));
  }
});

test("every rated element has dimensions, a temperature range, damping and its screws", () => {
  const incomplete = performance.rows.filter(
    (row) =>
      !elementDimensions.find(sizeAndMaterial(row)) ||
      !lf.materials.find(row.text("material")) ||
      !lf.damping.find(element(row)) ||
      !lf.screws.find(`${sizeOf(row)} ${dimensions.row(sizeOf(row)).text("thread")}`),
  );
  expect(incomplete.map((row) => row.id)).toEqual([]);
});
