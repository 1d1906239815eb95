import {
  flywheelHousings,
  flywheels,
  housings,
  iecShafts,
  inchKeys,
  metricKeys,
  nemaShafts,
  pumpPlates,
  splines,
} from "../../src/core/catalog/tables/reference";
import { INCH, MILLIMETER } from "../../src/core/base/units";
import { audit, below, eachRow, grows } from "./audit";

const inchKeyFor = (shaft) => inchKeys.rows.find((key) => shaft > key.number("over") && shaft <= key.number("upTo"))!;

audit(
  "reference",
  [
    grows(nemaShafts, "diameter", (row) => String(row.id.endsWith("TS"))),
    eachRow(
      nemaShafts,
      ["diameter", "keyWidth"],
      "the key is not the ANSI one",
      ([shaft, width]) => Math.abs(inchKeyFor(shaft).number("width") - width) < 0.00051 * INCH,
    ),
    ...["twoPole", "fourPole"].map((column) => grows(iecShafts, column)),
    eachRow(iecShafts, ["twoPole", "fourPole"], "the faster shaft is thicker", ([two, four]) => two <= four),
    ...[inchKeys, metricKeys].flatMap((table) => table.columnKeys.map((column) => grows(table, column))),
    below(inchKeys, "reducedHeight", "width"),
    eachRow(
      metricKeys,
      ["height", "shaftDepth", "hubDepth"],
      "the keyways do not just clear the key",
      ([height, shaft, hub]) => shaft + hub > height && shaft + hub - height < 0.5 * MILLIMETER,
    ),
    eachRow(
      splines,
      ["teeth", "diameter"],
      "the diameter is not (teeth + 1) / pitch",
      ([teeth, diameter], row) =>
        Math.abs(((teeth + 1) / parseInt(row.text("pitch"))) * INCH - diameter) < 0.051 * MILLIMETER,
    ),
    ...["pilot", "boltCircle", "p2", "d"].map((column) => grows(flywheels, column)),
    below(flywheels, "boltCircle", "pilot"),
    below(flywheels, "p2", "boltCircle"),
    below(flywheels, "d", "p2"),
    below(housings, "pilot", "boltCircle"),
    below(housings, "boltCircle", "outsideDiameter"),
    grows(housings, "pilot", undefined, -1),
    below(pumpPlates, "s", "l"),
    eachRow(pumpPlates, ["l", "g"], "L exceeds G", ([l, g]) => l <= g),
  ],
  ["din keys | 110 | width"],
);

test.each([
  ["inch", inchKeys],
  ["metric", metricKeys],
])("the %s key ranges leave no gap", (_name, { rows }) => {
  expect(rows.slice(1).map((row) => row.cell("over"))).toEqual(rows.slice(0, -1).map((row) => row.cell("upTo")));
});

test("every flywheel fits inside the housings listed for it", () => {
  for (const row of flywheelHousings.rows) {
    expect(flywheels.row(row.text("flywheel")).number("pilot")).toBeLessThan(
      housings.row(row.text("housing")).number("pilot"),
    );
  }
});
