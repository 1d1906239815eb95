import * as gear from "../../src/core/families/gear/tables";
import { INCH, MILLIMETER, toCore, unitBySymbol } from "../../src/core/base/units";
import { audit, below, differ, eachRow, grows, rounding } from "./audit";

const tables: any[] = Object.values(gear);
const has = (table, ...columns) => columns.every((column) => table.columnKeys.includes(column));
const having = (...columns) => tables.filter((table) => has(table, ...columns));
const named = (pattern) => tables.filter(({ file }) => pattern.test(file.name));
const sized = tables.filter(({ file }) => file.key.join() === "size");
const slack = (row, ...columns) => columns.reduce((sum, column) => sum + rounding(row, column), 0);

/** The catalog's rule: in·lb = hp × 63,025 / rpm. */
const torqueOf = (hp, rpm) => toCore((hp * 63025) / rpm, unitBySymbol("in·lb")!);

function same(a, x, b, y) {
  const [first, second] = [a.number(x), b.number(y)];
  if (x === "torque") return !differ(first, second, 0.002, Math.max(rounding(a, x), rounding(b, y)));
  // A whole number of inches has lost its printed zeros, so lengths get a fixed allowance.
  return !differ(first, second, 0, a.table.file.columns[x].unit === "in" ? 0.0051 * INCH : 0);
}

/** A rule between a cell of each row and a cell of the row that `match` finds for it, by default the same size. */
function across(table, x, other, y = x, holds: any = same, match = (row, rows) => rows.find(row.id)) {
  return (view) =>
    view(table).rows.flatMap((row) => {
      const twin = match(row, view(other));
      if (row.optional(x) === undefined || twin?.optional(y) === undefined || holds(row, x, twin, y)) return [];
      const cells = [
        [row, x],
        [twin, y],
      ];
      return [{ cells, problem: `${row.cell(x)} against ${twin.cell(y)}` }];
    });
}

const repeats = (reference, others, columns) =>
  others.flatMap((table) =>
    columns
      .filter((column) => table !== reference && has(table, column) && has(reference, column))
      .map((column) => across(table, column, reference)),
  );

/** Lengths are printed to 0.01 in, so a sum may be out by 0.02 in. */
const addsUp = (table, total, ...parts) =>
  eachRow(
    table,
    [total, ...parts],
    `${total} is not ${parts.join(" + ")}`,
    ([whole, ...lengths]) => Math.abs(whole - lengths.reduce((sum, length) => sum + length)) < 0.021 * INCH,
  );

const BORES = ["minBore", "maxBoreInch", "maxBoreReduced", "maxBoreMetric"];
const prefixed = (hub, column) => (hub ? hub + column[0].toUpperCase() + column.slice(1) : column);
const ALL_BORES = ["", "rigid", "shear"].flatMap((hub) => BORES.map((column) => prefixed(hub, column)));
const SHAPE = ["outsideDiameter", "hubDiameter", "dimensionD", "dimensionSL", "dimensionDC", "counterboreDiameter"];
const F_TYPES = named(/^gear (f|ffr|fmm|fsl|fslx|fspcr|flef|frr) dimensions$/);
const SERIES = [
  [gear.cRatings, gear.cBores, named(/^gear c\w* dimensions$/)],
  [gear.fRatings, gear.fBores, F_TYPES],
  [gear.fhdRatings, gear.fhdBores, [gear.fhdDimensions, gear.fhdfrDimensions]],
  [gear.flaRatings, gear.flaBores, [gear.flaDimensions]],
  [gear.faRatings, gear.faBores, [gear.faDimensions]],
] as any[];

const powerFits = (a, x, b, y) => !differ(torqueOf(a.number(x), 100), b.number(y), 0.01, rounding(b, y));

const ratingRules = [
  eachRow(gear.serviceFactors, ["factor"], "not a plausible factor", ([factor]) => factor >= 1 && factor <= 3),
  ...SERIES.flatMap(([ratings, , types]) => [
    across(ratings, "powerPer100Rpm", ratings, "torqueNm", powerFits),
    ...[ratings, ...types].map((table) => across(ratings, "powerPer100Rpm", table, "torque", powerFits)),
    ...repeats(ratings, types, ["torque", "maxSpeed"]),
  ]),
  ...repeats(gear.fRatings, [gear.faRatings], ["maxSpeed", "parallel", "parallelMm"]),
  // The offset is the distance between the two meshes times the tangent of the angle in each.
  ...[
    [gear.fRatings, gear.fHubGaps, "dimensionTS"],
    [gear.flaRatings, gear.flaDimensions, "meshDistance"],
  ].map(([ratings, table, distance]: any) =>
    across(ratings, "parallel", table, distance, (a, x, b, y) => {
      const offset = b.number(y) * Math.tan((a.number("angularPerMesh") * Math.PI) / 180);
      return !differ(a.number(x), offset, 0.02);
    }),
  ),
  eachRow(gear.nylonRatings, ["speed", "power", "torque"], "power and torque differ", ([rpm, , torque], row) => {
    const hp = Number(row.cell("power"));
    return !differ(torqueOf(hp, rpm), torque, 0.01, torqueOf(0.05, rpm));
  }),
  grows(gear.nylonRatings, "torque", (row) => row.text("coupling"), -1),
  eachRow(
    gear.raDimensions,
    ["powerPer100Rpm", "maxBoreInch"],
    "the rating is not 1.87 × bore³",
    ([power, bore]) => !differ(power, 1.87 * (bore / INCH) ** 3, 0.02),
  ),
  ...sized.flatMap((table) => [
    ...["torque", "powerPer100Rpm", "thrust", "outsideDiameter", "weight", "inertia", ...ALL_BORES]
      .filter((column) => has(table, column))
      .map((column) => grows(table, column)),
    ...(has(table, "maxSpeed") ? [grows(table, "maxSpeed", undefined, -1)] : []),
  ]),
];

const boreRules = [
  ...SERIES.flatMap(([, bores, types]) => repeats(bores, types, ALL_BORES)),
  ...repeats(gear.fBores, [gear.faBores], ALL_BORES),
  // FLA has the rigid hub of F.
  ...repeats(gear.fBores, [gear.flaBores], ["rigidMaxBoreInch", "rigidMaxBoreMetric", "rigidMinBore"]),
  ...["", "rigid", "shear"].flatMap((hub) => {
    const [min, inch, reduced, metric] = BORES.map((column) => prefixed(hub, column));
    const near = (a, b, holds) => having(a, b).map((table) => eachRow(table, [a, b], `${a} against ${b}`, holds));
    return [
      ...having(min, inch).map((table) => below(table, min, inch)),
      ...near(inch, reduced, ([square, shallow]) => shallow >= square && shallow < 1.09 * square),
      // Metric keys are shallower than square ones, which allows a bore up to an eighth larger.
      ...near(inch, metric, ([x, y]) => !differ(x, y, 0.125)),
      ...near(min, `${min}Metric`, ([x, y]) => Math.abs(x - y) < 1.05 * MILLIMETER),
    ];
  }),
  ...["keyway", "rigidKeyway"].map((keyway) =>
    addsUp(gear.fhdBores, `${keyway}Width`, `${keyway}Depth`, `${keyway}Depth`),
  ),
];

const sameFrame = (row, table) => table.rows.find((other) => other.text("frame") === row.text("frame"));
const FRAME = ["taperBoreLength", "taperBoreMin", "taperBoreMax", "keywayWidth", "keywayDepth"];

const lengthRules = [
  ...repeats(gear.cDimensions, named(/^gear c\w* dimensions$/), SHAPE),
  ...repeats(gear.fDimensions, [...F_TYPES, gear.faDimensions, gear.fFlanges], SHAPE),
  ...repeats(gear.fDimensions, [gear.faDimensions, gear.fHubGaps, gear.fHubs], ["overallLength", "boreLength", "gap"]),
  ...repeats(gear.fhdDimensions, [gear.fhdfrDimensions], [...SHAPE, "boreLength"]),
  ...repeats(gear.fslDimensions, [gear.fHubGaps], ["overallLengthOneReversed", "overallLengthTwoReversed"]),
  across(gear.frrDimensions, "rigidBoreLength", gear.ffrDimensions),
  across(gear.cHubs, "universalHubLength", gear.cmmDimensions),
  across(gear.fHubs, "universalHubLength", gear.fmmDimensions),
  ...[gear.cDimensions, gear.cfsDimensions, gear.ccsDimensions].map((table) =>
    addsUp(table, "overallLength", "hubLength", "hubLength", "gap"),
  ),
  ...[gear.fDimensions, gear.fhdDimensions, gear.faDimensions, gear.flefDimensions, gear.nylonDimensions].map((table) =>
    addsUp(table, "overallLength", "boreLength", "boreLength", "gap"),
  ),
  ...[gear.ffrDimensions, gear.fhdfrDimensions].map((table) =>
    addsUp(table, "overallLength", "boreLength", "rigidBoreLength", "gap"),
  ),
  addsUp(gear.cshpDimensions, "overallLength", "boreLength", "hubLength", "gap"),
  addsUp(gear.frrDimensions, "overallLength", "rigidBoreLength", "rigidBoreLength", "gap"),
  addsUp(gear.fmmDimensions, "overallLength", "boreLength", "universalHubLength", "gap"),
  addsUp(gear.fslDimensions, "overallLengthOneReversed", "standardHalfLength", "slideHalfLength"),
  addsUp(gear.fslxDimensions, "overallLength", "standardHalfLength", "slideHalfLength"),
  addsUp(gear.fslxDimensions, "twoLongSlide", "longSlide", "longSlide"),
  addsUp(gear.fHubGaps, "overallLengthOneReversed", "boreLength", "boreLength", "gapOneReversed"),
  addsUp(gear.fHubGaps, "overallLengthTwoReversed", "boreLength", "boreLength", "gapTwoReversed"),
  addsUp(gear.flammFrames, "flexRigidOverallLength", "rigidBoreLength", "taperBoreLength", "gap"),
  ...[gear.fmmFrames, gear.flammFrames].flatMap((table) => [
    addsUp(table, "overallLength", "boreLength", "taperBoreLength", "gap"),
    ...FRAME.map((column) => across(table, column, gear.fmmFrames, column, same, sameFrame)),
  ]),
  across(gear.flammFrames, "keywayDepth", gear.flammFrames, "keywayDepth", same, (row, table) =>
    // FMM has no frame 624 to compare with.
    row.id === "6 624" ? table.row("7 624") : undefined,
  ),
];

/** Lubricant in US measure is text, such as "1.3 lb", because its unit changes down the column. */
const lubricantRules = tables.flatMap((table) =>
  table.columnKeys
    .filter((column) => column.endsWith("Us"))
    .map((us) => {
      const metric = table.file.columns[us].twinOf;
      return eachRow(table, [metric], `${metric} and ${us} differ`, ([quantity], row) => {
        const [, figure, decimals = "", symbol] = /^(\d+(?:\.(\d+))?) (.+)$/.exec(row.text(us))!;
        const { factor } = unitBySymbol(symbol)!;
        return !differ(
          Number(figure) * factor,
          quantity,
          0.01,
          0.5 * 10 ** -decimals.length * factor + slack(row, metric),
        );
      });
    }),
);

const weightRules = having("weight", "flexRigidWeight", "rigidRigidWeight").map((table) =>
  eachRow(
    table,
    ["flexRigidWeight", "weight", "rigidRigidWeight"],
    "flex-rigid is not half of each",
    ([mixed, flex, rigid], row) => !differ(mixed, (flex + rigid) / 2, 0.04, slack(row, "weight")),
  ),
);

/** The summary's F series runs on into the heavy duty sizes. */
function summarized(row) {
  const heavy = row.text("code").startsWith("FHD") || row.text("size") === "30";
  return heavy ? ["FHD", row.text("size").replace(/^7$/, "7+")] : [row.text("series"), row.text("size")];
}

const summaryRules = ["C", "F", "FHD", "FLA", "FA"].flatMap((series, index) => {
  const [ratings, bores, types] = SERIES[index];
  const dimensions = types.find(({ file }) => file.name === `gear ${series.toLowerCase()} dimensions`);
  const detail = (table, column, detailColumn = column, applies = (row) => row.text("code") !== "FRR") =>
    across(gear.summary, column, table, detailColumn, same, (row, rows) => {
      const [rowSeries, size] = summarized(row);
      return rowSeries === series && applies(row) ? rows.find(size) : undefined;
    });
  const isRigid = (row) => row.text("code") === "FRR";
  return [
    detail(ratings, "maxSpeed", "maxSpeed", () => true),
    detail(dimensions, "torque", "torque", () => true),
    ...["maxBoreInch", "maxBoreMetric"].flatMap((column) => [
      detail(bores, column),
      detail(bores, column, prefixed("rigid", column), isRigid),
    ]),
  ];
});

audit(
  "gear",
  [...ratingRules, ...boreRules, ...lengthRules, ...lubricantRules, ...weightRules, ...summaryRules],
  [
    ...["6", "7"].map((size) => `gear fa ratings | ${size} | angularPerMesh`),
    ...["8+", "9+", "26"].map((size) => `gear fhd bores | ${size} | maxBoreReduced`),
    ...["FA FA 7", "FA FAFR 7", "FA FAMM 7", "FHD FHD 7+", "FHD FHD 30", "FHD FHDFS 7+", "FHD FHDFS 30"].map(
      (row) => `gear summary | ${row} | angular`,
    ),
    "gear overview ranges | Forged steel flex-flex | largestMaxBore",
    "gear overview ranges | FLAFR | smallestMaxBore",
    "gear overview ranges | FLAFR | largestMaxBore",
    "gear service factors | Compressors: Reciprocating | factor",
    "gear service factors | Metal Rolling Mills: Slabbing Mills | factor",
  ],
);

test("the figures that the worked examples quote are in the tables", () => {
  expect(gear.fRatings.row("2-1/2").cell("powerPer100Rpm")).toBe(90);
  expect(gear.fRatings.row("2-1/2").cell("maxSpeed")).toBe(4400);
  expect(gear.fBores.row("2-1/2").cell("rigidMaxBoreInch")).toBe(4.25);
  expect(gear.fspcrDimensions.row("2-1/2").cell("hubToSpacer")).toBeCloseTo(0.094, 2);
  const diameters = ["2-1/2", "3", "3-1/2"].map((size) => gear.ffrDimensions.row(size).cell("outsideDiameter"));
  expect(diameters).toEqual([8.38, 9.44, 11]);
});
