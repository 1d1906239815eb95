import fc from "fast-check";
import * as cj from "../../src/core/families/cj/tables";
import * as gs from "../../src/core/families/gs/tables";
import { INCH, torqueFromPower } from "../../src/core/base/units";
import { agree, audit, AuditRule, below, differ, eachRow, Finding, grows } from "./audit";
import {
  across,
  addsUp,
  bySize,
  bySpider,
  LAST_DIGIT,
  listsRatedSizes,
  maxIsTwiceRated,
  sameBore,
  sameLength,
} from "./cj-rules";

const { ratings, misalignment, steelHubs, aluminumHubs, ironHubs, itemNumbers, spiderDimensions } = cj;
const {
  boltedDimensions: bolted,
  flangedDimensions: flanged,
  spacerDimensions: spacers,
  taperLockDimensions: taperLock,
} = cj;
const HUBS = [steelHubs, aluminumHubs, ironHubs];
const HUBS_BY_MATERIAL = { "Powder metal": steelHubs, Steel: steelHubs, Aluminum: aluminumHubs, "Cast iron": ironHubs };
const BORED = [...HUBS, bolted, flanged, spacers];
const TWO_HUBS = ["lengthThroughBore", "lengthThroughBore"];
const equal = (a, b) => a === b;
const byHub = (row) => row.text("hub");
const sizeAndHub = (row) => `${bySize(row)} ${byHub(row)}`;

const factorRules = [
  ...[cj.serviceFactors, cj.startFactors, cj.temperatureFactors].map((table) => grows(table, "factor")),
  grows(cj.temperatureFactors, "temperature"),
  across([cj.temperatureFactors, "factor"], [gs.temperatureFactors, "factor"], equal, (row) => row.text("temperature")),
];

const ratingRules = [
  maxIsTwiceRated(ratings),
  // Tighter than the twin columns' own rule, which would pass a wrong third digit.
  agree(ratings, "ratedTorque", "ratedTorqueNm", 0.001),
  agree(ratings, "maxTorque", "maxTorqueNm", 0.001),
  // The print rounds power to handy figures: up by as much as 5 %, down by as much as 12 %.
  ...[1200, 1800].map((rpm) =>
    eachRow(ratings, [`powerAt${rpm}`, "ratedTorque"], "power does not fit torque", ([power, torque]) => {
      const ratio = torqueFromPower(power, rpm) / torque;
      return ratio > 0.88 && ratio < 1.05;
    }),
  ),
  grows(ratings, "ratedTorque", bySpider),
  grows(ratings, "ratedTorque", bySize),
  grows(ratings, "maxSpeed", bySpider, -1),
  across([ratings, "maxSpeed"], [ratings, "maxSpeed"], equal, (row) => `${bySize(row)} 92A`),
  below(ratings, "ratedWindUp", "maxWindUp"),
  ...["ratedTorque", "maxTorque"].map((column) =>
    across(
      [spacers, column],
      [ratings, column],
      (a, b) => !differ(a, b, 0.002),
      (row) => `${row.id} 92A`,
    ),
  ),
  listsRatedSizes(cj.spiders, ratings),
  below(cj.spiders, "minTemperature", "maxTemperature"),
  below(cj.spiders, "maxTemperature", "maxPeakTemperature"),
];

const misalignmentRules = [
  ...[misalignment, spacers].flatMap((table) => [grows(table, "axial"), grows(table, "parallel")]),
  grows(cj.dropOutSpacers, "parallel", bySize),
  across([spacers, "axial"], [misalignment, "axial"]),
  across([cj.spiders, "highAxial"], [misalignment, "axial"], sameLength, () => "180"),
  across([cj.spiders, "highParallel"], [misalignment, "parallel"], equal, () => "180"),
  eachRow(
    misalignment,
    ["angularDisplacement", "angular"],
    "the opening does not fit the angle",
    ([opening, angle], row) =>
      sameLength(opening, spiderDimensions.row(row.id).number("outsideDiameterMm") * Math.tan((angle * Math.PI) / 180)),
  ),
];

const dimensionRules = [
  ...[...BORED, taperLock, cj.installation].flatMap((table: any) => [
    ...["outsideDiameter", "spiderInsideDiameter", "spiderThickness"]
      .filter((column) => table.columnKeys.includes(column))
      .map((column) =>
        across([table, column], [spiderDimensions, `${column}Mm`], (a, b) => Math.abs(a - b) < 1.5 * LAST_DIGIT),
      ),
    ...["hubGap", "clearance"]
      .filter((column) => table.columnKeys.includes(column))
      .map((column) => across([table, column], [cj.installation, column])),
  ]),
  ...[...HUBS, bolted, flanged, taperLock].map((table) =>
    addsUp(table, "hubGap", ["spiderThickness", "clearance", "clearance"]),
  ),
  ...[...HUBS, taperLock].map((table) => addsUp(table, "overallLength", [...TWO_HUBS, "hubGap"])),
  addsUp(bolted, "overallLengthCjdb", ["lengthThroughBore2", "lengthThroughBore2", "gapCjdb"]),
  addsUp(bolted, "overallLengthCjsb", [...TWO_HUBS, "gapCjsb"]),
  ...["Cjlfh", "Cjsfh"].map((type) =>
    addsUp(flanged, `overallLength${type}`, ["lengthThroughBore", "hubGap", "dimensionF"]),
  ),
  ...["Cjdlf", "Cjdsf"].map((type) => addsUp(flanged, `overallLength${type}`, ["dimensionF", "hubGap", "dimensionF"])),
  addsUp(spacers, "overallLengthCjspc", [...TWO_HUBS, "gapCjspc"]),
  addsUp(spacers, "lengthLessGapCjdspc", TWO_HUBS),
  addsUp(spacers, "gapCjspc", ["hubGap", "dimensionS", "hubGap"]),
  across([bolted, "boltCircle"], [flanged, "boltCircle"]),
  across([bolted, "screwCount"], [flanged, "screwCount"], equal),
  below(flanged, "largeBoltCircle", "largeFlangeDiameter"),
];

const boreRules = [
  ...BORED.flatMap((table) => [
    sameBore(table, "minBore"),
    sameBore(table, "maxBore"),
    below(table, "minBoreMetric", "maxBoreMetric"),
    below(table, "maxBoreInch", "outsideDiameter"),
    grows(table, "maxBoreMetric", byHub),
  ]),
  sameBore(bolted, "shaftHubMaxBore"),
  below(bolted, "shaftHubMaxBoreMetric", "shaftHubDiameter"),
  ...[aluminumHubs, ironHubs].map((table) =>
    across([table, "maxBoreMetric"], [steelHubs, "maxBoreMetric"], equal, sizeAndHub),
  ),
  ...[flanged, spacers].map((table) => across([table, "maxBoreMetric"], [bolted, "maxBoreMetric"], equal)),
  grows(cj.taperBushingBores, "bore", (row) => row.text("bushing")),
  grows(cj.keyways, "width"),
  grows(cj.keyways, "depth"),
];

/** The bolted and the small flange types share a jaw ring. A screw's length is not compared. */
const sameJawRing: AuditRule = (view) =>
  view(bolted).rows.flatMap((row) =>
    ["screw", "screwPitch"].flatMap((column): Finding[] => {
      const other = view(flanged).row(row.id);
      if (row.cell(column) === null || row.text(column).startsWith(other.text(column))) return [];
      return [
        {
          cells: [
            [row, column],
            [other, column],
          ],
          problem: "the jaw ring differs",
        },
      ];
    }),
  );

const itemsFitTheirHubs: AuditRule = (view) =>
  view(itemNumbers)
    .rows.filter((row) => {
      const hub = view<any>(HUBS_BY_MATERIAL[row.text("material")]).row(sizeAndHub(row));
      const bore = row.optional("bore");
      if (bore === undefined || row.cell("item") === null) return false;
      return bore < (hub.optional("minBoreMetric") ?? 0) || bore > hub.number("maxBoreMetric");
    })
    .map((row) => ({ cells: [[row, "item"]], problem: "the bore is outside the hub's range" }));

audit("cj", [
  ...factorRules,
  ...ratingRules,
  ...misalignmentRules,
  ...dimensionRules,
  ...boreRules,
  sameJawRing,
  itemsFitTheirHubs,
]);

test("every table names its sizes as the ratings do", () => {
  const rated = new Set(ratings.rows.map(bySize));
  const sized = [...Object.values(cj), ...Object.values(gs)].filter((table: any) => table.columnKeys.includes("size"));
  expect(rated.size).toBe(17);
  expect(sized.flatMap((table) => table.rows.map(bySize)).filter((size) => !rated.has(size))).toEqual([]);
});

test("any rated coupling has a hub and misalignment limits", () => {
  fc.assert(
    fc.property(fc.constantFrom(...ratings.rows.map(bySize)), (size) => {
      expect(HUBS.some((table) => table.find(`${size} B`))).toBe(true);
      expect(misalignment.row(size).number("axial")).toBeLessThanOrEqual(0.252 * INCH);
    }),
  );
});

test("item numbers are distinct, and each bore has a keyway", () => {
  const items = itemNumbers.rows.flatMap((row) => row.cell("item") ?? []);
  expect(new Set(items).size).toBe(items.length);
  const bores = itemNumbers.rows.map((row) => row.text("bore"));
  expect(bores.filter((bore) => bore !== "" && !cj.keyways.find(bore))).toEqual([]);
});
