import { BUNDLED } from "../../../src/core/families/registry";
import { familiesNamed } from "../../../src/core/model/catalog";
import { dutyOf } from "../../../src/core/model/duty";
import { boredFor, makePart } from "../../../src/core/model/part";
import { partsOf } from "../../../src/core/quoting/bom";
import { dataSheet } from "../../../src/core/reports/coupling-info";
import { boreLimit, boresRule } from "../../../src/core/rules/bores";
import { buildDataSheet } from "../../../src/core/rules/data-sheet";
import { torqueRule } from "../../../src/core/rules/limits";
import { factorWithoutTable } from "../../../src/core/rules/service-factor";
import { assess } from "../../../src/core/selection/assess";
import { findDesignation } from "../../../src/core/selection/designations";
import { select, shortlist } from "../../../src/core/selection/select";

const figure = (value) => ({ value, source: "Made up", note: "" });
const sizes = [
  ["Grid 10", 100, 0.03],
  ["Grid 20", 200, 0.04],
  ["Grid 30", 300, 0.05],
].map(([designation, torque, bore]) => ({ family: "grid", designation, names: [], torque, bore }));

/** A family that no code of the product knows. */
const grid: any = {
  id: "grid",
  names: ["steel grid"],
  title: "Grid",
  catalog: "Made up",
  tables: {},
  rank: () => 1,
  choices: {},
  couplings: () => sizes,
  series: () => [sizes],
  serviceFactor: (application) => factorWithoutTable(application, "Made up"),
  procedure(duty) {
    const factor = grid.serviceFactor(duty.application);
    const requiredTorque = duty.torque * factor.value;
    const rules = [
      torqueRule<any>(requiredTorque, ({ torque }) => figure(torque)),
      boresRule<any>(duty, ({ bore }) => [[{ maxBore: boreLimit(figure(bore)) }]]),
    ];
    return { factor, requiredTorque, rules, judges: [] };
  },
  dataSheet: ({ torque }) => buildDataSheet("Made up", { ratedTorque: figure(torque) }, []),
  parts: ({ designation }, setting) => [boredFor(makePart("hub", designation, "hub"), setting.driverShaft, setting)],
};
const alone = { families: [grid] };
const beside = { families: [grid, ...BUNDLED.families] };
const unpriced = () => undefined;
const duty = (more = {}) => dutyOf({ torque: 80, speed: 1500, application: 1.5, ...more });
const driverShaft = { diameter: 0.045, system: "metric" };

test("a family that is handed in is searched, for a duty built without cells", () => {
  expect(select(duty(), alone, unpriced)).toMatchObject({ coupling: sizes[1], verdict: "pass", governedBy: "Torque" });
  expect(select(duty({ driverShaft }), alone, unpriced).coupling).toBe(sizes[2]);
  expect(() => select(duty({ torque: 201 }), alone, unpriced)).toThrow(/closest, Grid 30, fails on Torque/);
});

test("it takes its rank among the bundled families, and answers to its names", () => {
  const ids = (catalog) => [...new Set(shortlist(duty(), catalog, unpriced).candidates.map(({ family }) => family.id))];
  expect(ids(beside)).toEqual(["grid", "jaw", "cj", "gear", "lf", "lorez"]);
  expect(ids({ ...beside, searched: familiesNamed(["curved jaw steel grid"], beside) })).toEqual(["grid", "cj"]);
});

test("its couplings are named, listed and ordered, but only in a catalog that has them", () => {
  const coupling = findDesignation(beside, "grid-30")!;
  expect(findDesignation(BUNDLED, "grid-30")).toBeUndefined();
  expect(findDesignation(alone, "L190")).toBeUndefined();
  expect(dataSheet(coupling, duty(), beside)[0]).toMatchObject({ name: "Rated torque", value: 300 });
  // DIN 6885-1: a 45 mm shaft has a key 14 mm wide, and a hub keyway 3.8 mm deep.
  expect(partsOf(coupling, duty({ driverShaft }), beside)).toMatchObject([
    { kind: "hub", size: "Grid 30", bore: driverShaft, keyway: "14 x 3.8 mm" },
  ]);
});

test("a condition that it does not judge is verify, even where the bundled families would fail", () => {
  for (const [id, value] of Object.entries({ gap: 0.2, flywheel: "14" })) {
    const { checks } = assess(sizes[2] as any, duty({ options: { [id]: value } }), beside);
    expect(checks.at(-1)).toMatchObject({ id, verdict: "verify", reason: "unjudged" });
  }
});
