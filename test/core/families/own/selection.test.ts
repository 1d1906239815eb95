import fc from "fast-check";
import { call, cell, duty, records } from "../../../support/call";
import { checksOf, MADE_UP, ownDuty, select, table } from "./tables";

const own = (torque: number, rest = {}) => ({ power: `${torque} Nm`, speed: 1500, catalog: MADE_UP, ...rest });
const OPTIONS = ["catalog", MADE_UP];

test("the lowest rating with no failed check wins, whatever its element", () => {
  expect([90, 150, 250, 450].map((torque) => select(own(torque)))).toEqual([
    "MU 10 Soft",
    "MU 10 Firm",
    "MU 20 Soft",
    "MU 20 Firm",
  ]);
  expect(select(own(150, { element: "soft" }))).toBe("MU 20 Soft");
  expect(select(own(90, { driverShaft: 42 }))).toBe("MU 20 Soft");
  expect(select(own(90, { peakTorque: 300 }))).toBe("MU 10 Firm");
  expect(select(own(90, { stiffness: 14000 }))).toBe("MU 20 Firm");
  expect(select(own(900, { speed: 3600 }))).toMatch(/^#N\/A Nothing fits. The closest, MU 30 Soft, fails on Speed/);
});

test("only the table is searched, unless family lists others", () => {
  const families = (rest = {}) =>
    records(call("COUPLING.CANDIDATES", ...ownDuty(own(150, rest)))).map((row) => row.Family);
  expect(families()).toEqual(["own", "own"]);
  expect(new Set(families({ family: "own, gear" }))).toEqual(new Set(["own", "gear"]));
  expect(cell("COUPLING.SELECT", ...duty({ power: 1, speed: 1500, family: "own" }))).toMatch(
    /needs the option catalog/,
  );
  expect(select(own(1, { catalog: "grid.csv" }))).toMatch(/^#VALUE! catalog is not a table/);
});

test("a designation is looked up only where the search is", () => {
  expect(cell("COUPLING.VERDICT", "L190", ...ownDuty(own(10)))).toMatch(/"L190" is not in your catalog/);
  expect(cell("COUPLING.VERDICT", "L150", ...ownDuty(own(10, { family: "own, jaw" })))).toBe("pass");
});

test("a mounting that the table has no figure for is left to verify", () => {
  const checks = checksOf("MU 30", own(10, { gap: 200, flywheel: 11.5 }));
  expect([checks["Shaft gap"].Verdict, checks.Flywheel.Verdict]).toEqual(["verify", "verify"]);
  expect(select(own(10, { gap: 200, flywheel: 11.5 }))).toBe("MU 10 Soft");
});

test("a check names the table's row, and a missing figure is left to verify", () => {
  const checks = checksOf("mu20 firm", own(400, { angular: 0.5, temperature: 50, vibratoryTorque: 50, order: 1.6 }));
  expect(checks.Torque).toMatchObject({ Allowed: 500, Verdict: "pass", Source: "Own catalog row 5" });
  // 40 Hz halves the rating.
  expect(checks["Vibratory torque"]).toMatchObject({ Allowed: 90, Verdict: "pass" });
  expect([checks["Angular misalignment"].Verdict, checks.Temperature.Verdict]).toEqual(["verify", "verify"]);
  expect(call("COUPLING.VERDICT", "MU 20 Firm", ...ownDuty(own(400)))).toBe("pass");
});

test("each row takes the factors that it names, or else the largest with verify", () => {
  const catalog = table("Size|Rated torque|Max speed|Factors\nJ|210|3000|jaw\nG|215|3000|gear\nX|300|3000|");
  const factor = (size: string) => checksOf(size, own(100, { catalog, application: "ball mill" }))["Service factor"];
  expect(["J", "G", "X"].map(factor)).toMatchObject([
    { Required: 2, Verdict: "pass" },
    { Required: 2.25, Verdict: "pass" },
    { Required: 2.25, Verdict: "verify" },
  ]);
  expect(select(own(106, { catalog, application: "ball mill" }))).toBe("X");
  expect(checksOf("X", own(100, { catalog, application: 1.5, temperatureFactor: 1.2 })).Torque.Required).toBeCloseTo(
    180,
  );
});

test("a list is sized and quoted, with one columns range for it and the catalog", () => {
  const catalog = MADE_UP.map((row) => row.map((each) => (each === "Rated torque" ? "Capacity" : each)));
  const list = table("Tag|Rating|Speed|Application|Quantity\nP1|15|1450|1|2\nP2|40|1450|1|1");
  const options = ["catalog", catalog, "columns", table("Capacity|rated torque\nRating|power (kW)")];
  expect(records(call("COUPLING.SCHEDULE", list, null, options)).map((row) => row.Coupling)).toEqual([
    "MU 10 Soft",
    "MU 20 Soft",
  ]);
  for (const prices of ["Item number|Price\n77-1|50\n77-3|80", "Designation|Price\nMU 10 Soft|50\nMU 20 Soft|80"])
    expect(records(call("COUPLING.QUOTE", list, table(prices), null, options)).at(-1)).toMatchObject({
      Part: "Total",
      Amount: 180,
    });
  expect(call("COUPLING.BOM", "MU 20", 42, 38, null, OPTIONS)[1].slice(0, 3)).toEqual([
    1,
    "MU 20 Soft coupling, 38 mm and 42 mm bore",
    "77-3",
  ]);
  expect(cell("COUPLING.BOM", "MU 10", 42, 38, null, OPTIONS)).toMatch(/fails on Driver bore/);
});

describe("in a drive train", () => {
  const model = (spring: unknown) => [
    ["Name", "Inertia", "Stiffness"],
    ["Engine", 1.2, null],
    ["Pump", 0.3, spring],
  ];
  // √(24000 × (1/1.2 + 1/0.3)) / 2π
  const HERTZ = 50.329;

  test("a designation gives its stiffness", () => {
    expect(call("LF.RESONANCE", "MU 30", 1.2, 0.3, 2, null, OPTIONS)).toBeCloseTo(30 * HERTZ, 1);
    expect(call("TVA.FREQUENCIES", model("LF30"), null, OPTIONS)).toEqual(call("TVA.FREQUENCIES", model("LF30")));
    expect(call("TVA.FREQUENCIES", model("MU 30 Soft"), null, OPTIONS)[0][0]).toBeCloseTo(HERTZ, 2);
  });

  test("a size that is a number is not taken for a stiffness", () => {
    const options = ["catalog", table("Size|Rated torque|Stiffness\n38|100|24000")];
    for (const spring of ["38", "own 38"])
      expect(call("TVA.FREQUENCIES", model(spring), null, options)[0][0]).toBeCloseTo(HERTZ, 2);
    expect(cell("TVA.FREQUENCIES", model(38), null, options)).toMatch(/could be a stiffness or a size/);
  });

  test("a stiffness follows the load, and is not extrapolated", () => {
    const options = (load: number) => [
      ...["catalog", table("Size|TKN (Nm)|Cdyn (Nm/rad)|\n||1.0 TKN|0.5 TKN\nA|100|30000|18000")],
      ...["load", load],
    ];
    expect(call("LF.RESONANCE", "A", 1.2, 0.3, 2, null, options(75))).toBeCloseTo(30 * HERTZ, 1);
    expect(cell("LF.RESONANCE", "A", 1.2, 0.3, 2, null, options(20))).toMatch(/from 50 to 100 %/);
  });

  test("TVA.SELECT passes over the sizes that resonate or are too weak", () => {
    const excitation = table("Station|Order|Torque\nEngine|2|200");
    const survivors = records(call("TVA.SELECT", model("?"), excitation, "250 Nm", 1400, 1600, null, OPTIONS));
    expect(survivors.map((row) => row.Coupling)).toEqual(["MU 20 Soft"]);
  });
});

describe("a bundled series, handed back as an own catalog, selects the same sizes", () => {
  const byInfo = (designations: string[]) => (units: string) => {
    const names = ["Rated torque", "Max speed", "Min bore", "Max bore"];
    const figure = (designation: string, name: string) => cell("COUPLING.INFO", designation, name, units)[0][0];
    const row = (designation: string) =>
      names.map((name) => figure(designation, name)).map((each) => (each === "#" ? "" : each));
    return [["Coupling", ...names], ...designations.map((designation) => [designation, ...row(designation)])];
  };
  const listed = (family: string, pattern: RegExp) =>
    call("COUPLING.LIST", family)
      .flat()
      .filter((each: string) => pattern.test(each));

  // Past topSpeed, these catalogs send the buyer to the maker, where a table can only fail.
  test.each([
    {
      narrowing: { family: "jaw", type: "L", element: "NBR" },
      exported: byInfo(listed("jaw", /^L\d+ NBR/)),
      topSpeed: 5000,
    },
    { narrowing: { family: "gear", type: "C" }, exported: byInfo(listed("gear", /^C /)), topSpeed: 1800 },
    {
      narrowing: { family: "lf", element: "HTR60" },
      exported: byInfo(listed("lf", /^LF\d+ HTR60$/)),
      topSpeed: 11_000,
      hubsDiffer: true,
    },
    {
      narrowing: { family: "jaw", type: "L", element: "Urethane" },
      exported: (units: string) =>
        call("COUPLING.TABLE", "jaw ratings", units).filter(([size]: string[]) => /^(Size|L)/.test(size)),
      element: "Urethane",
      topSpeed: 1800,
    },
  ])("$narrowing", ({ narrowing, exported, element, topSpeed, hubsDiffer }) => {
    const tables: Record<string, unknown> = { SI: exported("SI"), US: exported("US") };
    const shaft = hubsDiffer ? fc.constant(null) : fc.option(fc.integer({ min: 4, max: 80 }));
    let selected = 0;
    fc.assert(
      fc.property(
        fc.double({ min: 0, max: 4, noNaN: true }),
        fc.integer({ min: 100, max: topSpeed }),
        shaft,
        shaft,
        fc.constantFrom("SI", "US"),
        (exponent, speed, driver, driven, units) => {
          const [driverShaft, drivenShaft] = [driver, driven].map((size) =>
            size && units === "US" ? size / 16 : size,
          );
          const drive = { power: `${(10 ** exponent).toFixed(2)} Nm`, speed, driverShaft, drivenShaft, units };
          const bundled = cell("COUPLING.SELECT", ...duty({ ...drive, ...narrowing }));
          const again = select({ ...drive, element, catalog: tables[units] });
          if (bundled.startsWith("#")) return void expect(again).toMatch(/^#N\/A Nothing fits/);
          selected++;
          expect(again.replace("L/AL", "L")).toBe(bundled);
        },
      ),
    );
    expect(selected).toBeGreaterThan(30);
  });
});
