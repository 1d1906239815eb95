import { call, cell, checks, duty, records } from "../../support/call";

const pump = { power: 60, speed: 2200, application: "hydraulic pump", drivenShaft: "SAE C" };
const select = (input) => cell("COUPLING.SELECT", ...duty({ ...pump, ...input }));
const kit = (coupling, shaft, ...options) =>
  records(call("COUPLING.BOM", coupling, null, shaft, null, options))
    .map((row) => row.Part)
    .filter((part) => /^(Pump|Spacer)/.test(part));

test.each([
  [{ housing: 3, flywheel: 11.5 }, "pass"],
  [{ housing: "SAE No. 2", flywheel: 10 }, "pass"],
  [{ housing: 3 }, "verify"],
  [{ housing: 1, flywheel: 10 }, "verify"],
  [{ housing: "SAE 0", flywheel: 11.5 }, "verify"],
  [{ housing: 5, flywheel: 11.5 }, "fail"],
  [{ housing: "Perkins 104-22" }, "verify"],
])("LK125 with %j: %s", (input, expected) => {
  expect(checks("LK125", { ...pump, ...input })["Flywheel housing"].Verdict).toBe(expected);
});

test("a housing alone means an engine, with the flywheel that the catalog prefers in it", () => {
  expect([4, 3, 1].map((housing) => select({ housing }))).toEqual(["LK100", "LK125", "LK150"]);
});

test("an engine's own pump housing comes with the size that is shown with it, where that is enough", () => {
  const small = { power: 15, speed: 3000, drivenShaft: "SAE B" };
  expect(select({ ...small, housing: "kubota super 05" })).toBe("LK80");
  expect(select({ ...small, housing: "Kubota Super 05", power: 45 })).toBe("LK100");
  expect(select({ ...small, housing: "Cummins® B3.3" })).toBe("LK100");
  expect(kit("LK100", "SAE B", "housing", "Deutz FL1011")).toEqual([
    "Pump mounting housing, Deutz FL 1011, SAE B pump",
  ]);
});

test.each([
  ["SAE C 4 bolt", "SAE C 4-bolt", "pass"],
  ["2-bolt SAE-B", "SAE B 2-bolt", "pass"],
  ["b-b", "SAE B", "pass"],
  ["din 100", "DIN 100", "pass"],
  ["SAE E", "SAE E", "verify"],
  ["A-A", "SAE A-A", "verify"],
  [undefined, "SAE C", "verify"],
])("the pump flange %s is read as %s: %s", (pumpFlange, Required, Verdict) => {
  expect(checks("LK125", { ...pump, housing: 3, pumpFlange })["Pump flange"]).toMatchObject({ Required, Verdict });
});

test("what is no housing or flange is refused by name", () => {
  expect(select({ housing: "cast iron" })).toMatch(/^#VALUE! housing/);
  expect(select({ housing: 3, pumpFlange: "ANSI 150" })).toMatch(/^#VALUE! pumpFlange/);
  expect(select({ housing: 3, standoff: "2 m" })).toMatch(/^#VALUE! standoff/);
  expect(cell("COUPLING.BOM", "LK150", null, "SAE C", null, ["housing", 3, "flywheel", 14])).toMatch(/^#N\/A .*large/);
});

test("the standoff takes the lowest plate that reaches it, and then a ring", () => {
  const plate = "Pump mounting plate, SAE 3 housing, SAE C pump";
  const at = (standoff) => kit("LF50 Hytrel", "SAE C", "housing", 3, "standoff", standoff);
  expect([11.2, 12, 57.2].flatMap(at)).toEqual(
    ["flat 11.2 mm", "spacer 24.9 mm", "spacer 57.2 mm"].map((type) => `${plate}, ${type}`),
  );
  // 75 − 57.2 = 17.8 mm, and rings go in steps of 3.175 mm from 12.7.
  expect(at(75)).toEqual([`${plate}, spacer 57.2 mm`, "Spacer Ring, SAE 3/19.05"]);
});

test("LK on a housing asks for the pump's flange, though the application is a number", () => {
  const duty = { ...pump, application: 1, drivenShaft: 32, housing: 3 };
  expect(checks("LK125", duty)["Pump flange"].Note).toMatch(/no plate/);
});

test("a machine with no pump flange gets no plate", () => {
  expect(kit("LM800", 60, "housing", 3)).toEqual([]);
  expect(checks("LK125", { ...pump, drivenShaft: 32, housing: 3 })["Pump flange"].Verdict).toBe("verify");
});

describe("in a list", () => {
  const list = (heading, housing) => [
    ["Tag", "Power", "Speed", "Application", "Driven shaft", heading],
    ["HP-1", 60, 2200, "hydraulic pump", "SAE C", housing],
  ];
  const total = (...prices) =>
    records(call("COUPLING.QUOTE", list("Housing", "SAE 3"), [["Part", "Price"], ...prices])).at(-1);

  test("the kit is priced whole, and the coupling's price does not cover the plate", () => {
    expect(total(["LK125", 200])).toMatchObject({ Part: "Total (incomplete)", Amount: 200 });
    expect(total(["LK125", 200], ["Pump mounting plate, SAE 3 housing", 150])).toMatchObject({
      Part: "Total",
      Amount: 350,
    });
  });

  test.each([
    ["hydraulic pump", "Housing", 3, "Total (incomplete)"],
    ["hydraulic pump", "Pump flange", "SAE C", "Total (incomplete)"],
    ["genset", "Housing", 3, "Total"],
  ])("a %s with only its %s stated, as %s, has a %s", (application, heading, value, label) => {
    const drives = [
      ["Power", "Speed", "Application", "Driven shaft", "Flywheel", heading],
      [60, 2200, application, 40, 11.5, value],
    ];
    const prices = [
      ["LK125", 200],
      ["LF30 HTR60", 200],
    ];
    const last = records(call("COUPLING.QUOTE", drives, prices)).at(-1);
    expect(last).toMatchObject({ Part: label, Amount: 200 });
    expect(/mounting plate/.test(last.Notes)).toBe(label !== "Total");
  });

  test("a column is the flywheel's housing only where its cells are", () => {
    const chosen = (heading, housing) => call("COUPLING.SCHEDULE", list(heading, housing))[1][1];
    expect(chosen("Bell housing", 3)).toBe("LK125");
    expect(chosen("Housing", "Cast iron")).toBe(select({}));
  });
});
