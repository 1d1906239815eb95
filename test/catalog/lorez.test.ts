import fc from "fast-check";
import {
  dampingConstants,
  dimensions,
  frictionTorques,
  inertias,
  limits,
  magnifierAdjustments,
  operatingGaps,
  ratings,
  serviceFactors,
} from "../../src/core/families/lorez/tables";
import { audit, type AuditRule, below, differ, eachRow, grows, rounding } from "./audit";

const FRAMES = ["D", "DE", "E", "F", "G", "H", "I", "J", "K", "L", "M", "N"];
const INCH_POUND = 0.112984829;
const ANGULAR_STEP = 0.05;
const PART_COLUMNS = inertias.columnKeys.filter((key) => /Inertia|Weight/.test(key));

const frame = (row) => row.text("frame");
const inFrame = (table, name) => table.rows.filter((row) => frame(row) === name);
const halfOfThirdDigit = (value) => 0.5 * 10 ** (Math.floor(Math.log10(value)) - 2);

/** One half of a designation, in `inchPounds`, names a figure that the chart gives to three digits. */
function designates(half: 0 | 1, column: "ratedTorque" | "stiffness", inchPounds: number): AuditRule {
  return (view) =>
    view(ratings)
      .rows.filter((row) => {
        const named = row.text("rating").split("/")[half];
        const unit = inchPounds * INCH_POUND;
        const slack = 0.5 * 10 ** -(named.split(".")[1]?.length ?? 0) * unit + halfOfThirdDigit(row.number(column));
        return differ(Number(named) * unit, row.number(column), 0, slack);
      })
      .map((row) => ({
        cells: [
          [row, "rating"],
          [row, column],
        ],
        problem: `the designation and ${column} differ`,
      }));
}

/** Two stiffnesses keep the ratio that they have in the frame's highest rating, which is printed to the most digits. */
const proportional = (column, base, tolerance) =>
  eachRow(ratings, [column, base], `${column} is out of proportion to ${base}`, ([value, baseValue], row) => {
    const highest = inFrame(ratings, frame(row)).at(-1);
    return !differ(
      value,
      (baseValue * highest.number(column)) / highest.number(base),
      tolerance,
      rounding(row, column),
    );
  });

audit(
  "lorez",
  [
    designates(0, "ratedTorque", 1e3),
    designates(1, "stiffness", 1e6),
    grows(ratings, "ratedTorque", (row) => `${frame(row)} ${row.text("springs")}`),
    eachRow(
      ratings,
      ["maxSpeed"],
      "differs within the frame",
      ([speed], row) => speed === inFrame(ratings, frame(row))[0].number("maxSpeed"),
    ),
    grows(ratings, "maxSpeed", undefined, -1),
    ...["axial", "angular"].map((column) =>
      grows(ratings, column, (row) => `${frame(row)} ${row.text("springs")}`, -1),
    ),
    eachRow(ratings, ["axial", "parallel"], "axial and radial limits differ", ([axial, radial]) => axial === radial),
    eachRow(
      ratings,
      ["axial"],
      "exceeds half the operating gap",
      ([axial], row) => axial <= operatingGaps.row(frame(row)).number("operatingGap") / 2,
    ),
    eachRow(ratings, ["axial", "angular"], "exceeds asin(AM / R) by more than a step", ([axial, angular], row) => {
      const radius = dimensions.row(frame(row)).number("bodyDiameter") / 2;
      return angular <= (Math.asin((axial + 0.00005) / radius) * 180) / Math.PI + ANGULAR_STEP;
    }),
    eachRow(
      ratings,
      ["axialStiffness", "radialStiffness"],
      "radial stiffness is far from axial",
      ([axial, radial]) => radial > 0.95 * axial && radial < 1.25 * axial,
    ),
    proportional("radialStiffness", "stiffness", 0.16),
    proportional("angularStiffness", "axialStiffness", 0.1),
    ...dimensions.columnKeys.slice(1).map((column) => grows(dimensions, column)),
    ...[
      ["maxBore", "j"],
      ["j", "k"],
      ["k", "l"],
      ["l", "bodyDiameter"],
      ["bodyDiameter", "b"],
      ["b", "outsideDiameter"],
      ["bodyWidth", "doubleRowBodyWidth"],
    ].map(([low, high]) => below(dimensions, low, high)),
    ...PART_COLUMNS.flatMap((column) => [
      grows(inertias, column, (row) => row.text("rows")),
      grows(inertias, column, frame),
    ]),
    ...["flangeHalf", "hubHalf", "nonCoverHubHalf"].map((part) =>
      eachRow(
        inertias,
        [`${part}Inertia`, `${part}Weight`],
        "radius of gyration does not fit the body",
        ([inertia, mass], row) => {
          const share = Math.sqrt(inertia / mass) / (dimensions.row(frame(row)).number("bodyDiameter") / 2);
          return share > 0.68 && share < 0.88;
        },
      ),
    ),
    grows(operatingGaps, "operatingGap"),
    grows(frictionTorques, "frictionTorque", frame),
    // Spring force plus centrifugal load (Theory H): a + b × speed², through the frame's first and last figures.
    eachRow(frictionTorques, ["speed", "frictionTorque"], "leaves the frame's curve", ([speed, torque], row) => {
      const curve = inFrame(frictionTorques, frame(row)).map((point) => [
        point.number("speed") ** 2,
        point.number("frictionTorque"),
      ]);
      const [[x0, y0], [x1, y1]] = [curve[0], curve.at(-1)];
      return !differ(torque, y0 + ((y1 - y0) * (speed ** 2 - x0)) / (x1 - x0), 0.015, 1);
    }),
    grows(magnifierAdjustments, "factor", (row) => row.text("speedPercent")),
    grows(magnifierAdjustments, "factor", (row) => row.text("torquePercent"), -1),
  ],
  ["lorez ratings | I 149/1.83 | angularStiffness"],
);

test("every table covers the 12 frames, with 18 ratings each", () => {
  for (const table of [ratings, dimensions, inertias, operatingGaps, frictionTorques]) {
    expect([...new Set(table.rows.map(frame))]).toEqual(FRAMES);
  }
  expect(FRAMES.map((name) => inFrame(ratings, name).length)).toEqual(FRAMES.map(() => 18));
});

test("a special rating of frame I or J is radially stiffer, for its axial stiffness, than any standard one", () => {
  const ratios = (springs) =>
    ["I", "J"]
      .flatMap((name) => inFrame(ratings, name))
      .filter((row) => row.cell("springs") === springs)
      .map((row) => row.number("radialStiffness") / row.number("axialStiffness"));
  expect(Math.min(...ratios("special"))).toBeGreaterThan(Math.max(...ratios("standard")));
});

test("every rating has every figure that a selection needs", () => {
  const columns = ratings.columnKeys.filter((key) => ratings.file.columns[key].unit);
  fc.assert(fc.property(fc.constantFrom(...columns), (column) => ratings.rows.every((row) => row.number(column) > 0)));
});

test.each([
  ["DE 26.0/.523", 59100],
  ["E 27.2/.440", 49700],
  ["F 29.6/.384", 43400],
  ["E 59.5/1.64", 185000],
  ["F 59.3/1.23", 139000],
])("%s has the stiffness of the selection examples", (id, stiffness) => {
  expect(ratings.row(id).number("stiffness")).toBe(stiffness);
});

test.each([
  ["F 4.73/.033", "F 300", 5.77],
  ["F 116/3.87", "F 300", 141],
  ["H 97.5/1.57", "H 400", 35.7],
])("%s gives the dynamic magnifier of the damping examples", (rating, point, printed) => {
  const constant = dampingConstants.rows[0].number("magnifierConstant");
  const magnifier =
    (constant * ratings.row(rating).number("ratedTorque")) / frictionTorques.row(point).number("frictionTorque");
  expect(magnifier / printed).toBeCloseTo(1, 2);
});

test("the constants agree with each other", () => {
  const [constants] = dampingConstants.rows;
  const limitStop = constants.number("limitStopFactor");
  expect(limitStop).toBeCloseTo(1 + limits.rows[0].number("vibratoryRating") / 100, 9);
  expect(constants.number("magnifierConstant")).toBeCloseTo((limitStop * Math.PI) / 4, 2);
});

test("only a severe drive takes a service factor", () => {
  expect(serviceFactors.row("Normal drives").number("factor")).toBe(1);
  expect(serviceFactors.row("Extremely severe drives, or very frequent starts").number("factor")).toBe(1.25);
});
