import { call, cell, duty, records } from "../../support/call";

const application = "centrifugal pump";
const select = (input) => cell("COUPLING.SELECT", ...duty({ application, ...input }));
const verdict = (coupling, input) => cell("COUPLING.VERDICT", coupling, ...duty({ application, ...input }));
const us = (power, speed, driverShaft?, drivenShaft?) => ({
  power,
  speed,
  driverShaft,
  drivenShaft,
  units: "US",
  application: 1,
});

describe("between a safer erratum and the print", () => {
  test.each([
    ["FA 5", (torque) => us(`${torque} in-lb`, 100), [453_000, 500_000, 510_000]],
    ["FA 1", (power) => us(power, 100), [17.9, 19, 19.2]],
    ["Mite", (power) => us(power, 2500), [10.3, 11, 11.3]],
    ["FHD 8+", (shaft) => us(5000, 500, shaft), [11, 12, 12.25]],
    ["FA 1-1/2", (parallel) => ({ ...us(10, 1000), parallel }), [0.02, 0.065, 0.07]],
    ["LF80", (axial) => ({ power: 20, speed: 1500, axial }), [3, 4, 5.5]],
    ["CJ 24/32 92A", (driverShaft) => ({ power: 1, speed: 1500, hub: "steel B", driverShaft }), [22, 19, 17]],
  ])("%s is verify", (coupling, inputFor, figures) => {
    const verdicts = figures.map((figure) => verdict(coupling, inputFor(figure)).split(":")[0]);
    expect(verdicts).toEqual(["pass", "verify", "fail"]);
  });

  test("selection goes on to a size that needs no such allowance", () => {
    expect(select({ ...us("500000 in-lb", 100), type: "FA" })).toBe("FA 5-1/2");
  });
});

test.each([
  ["FLAMMFR 7", { ...us(100, 500, null, 11.25), hub: "624" }, /bores of this type/],
  ["FHD 14", us(5000, 50, 8, 8), /largest bore/],
  ["FHD 10", { ...us(5000, 200, 12, 12), angular: 1 }, /both 1-1\/2° and 3\/4°/],
  ["CJDSPC 38/45 92A", { power: 5, speed: 1450, gap: 140, angular: 1, parallel: 2 }, /whole angle/],
  ["CJ 42/55 92A", { ...us(5, 1450, 2.125, 2.125), key: "square" }, /shallow keyway/],
  ["CJ 19/24 98A", us(2.85, 1200), /rated power/],
  [
    "GS 38/45 92A",
    { power: "20 Nm", speed: 3000, application: "servo", driverShaft: 24, drivenShaft: 24 },
    /clamp.*slip/,
  ],
  ["GS 24/32 92A", { power: "2 Nm", speed: 8000, application: "spindle" }, /clamp.*too fast/],
  ["F 8", us(5, 1750, 10.5), /far too large.*"10.5 mm"/],
  ["L075 NBR", { power: "5 Nm", speed: 3000, driver: "stepper motor" }, /zero backlash/],
])("%s is verify for %j", (coupling, input, note) => {
  expect(verdict(coupling, input)).toMatch(/^verify: /);
  expect(verdict(coupling, input)).toMatch(note);
});

test.each([
  ["FHD 10", { ...us(5000, 200, 12, 12), angular: 0.75 }],
  ["CJDSPC 38/45 92A", { power: 5, speed: 1450, gap: 140, angular: 0.4, parallel: 1 }],
  ["CJ 42/55 92A", { ...us(5, 1450, 1.625, 1.625), key: "square" }],
  ["CJ 19/24 98A", us(2.5, 1200)],
  ["GS 38/45 92A", { power: "10 Nm", speed: 3000, application: "servo", driverShaft: 24, drivenShaft: 24 }],
])("%s passes %j", (coupling, input) => {
  expect(verdict(coupling, input)).toBe("pass");
});

test("a gear coupling carries exactly its printed hp per 100 rpm", () => {
  for (const [coupling, rating] of Object.entries({
    "C 2": 32,
    "F 3": 150,
    "F 5": 690,
    "FLA 1-1/2": 24,
    "FHD 22": 34_000,
  })) {
    expect(verdict(coupling, us(rating, 100))).toBe("pass");
    expect(verdict(coupling, us(rating * 1.01, 100))).toMatch(/^fail: Torque/);
  }
});

test("a curved jaw hub takes a bore that the item table lists for it", () => {
  const hubs = records(call("COUPLING.BOM", "CJ 28/38 92A", 19, 20, "SI", ["hub", "powder metal"])).slice(0, 2);
  expect(hubs.map((hub) => hub["Item number"])).toEqual(["68514461109", "68514461164"]);
  expect(hubs[0].Notes).toMatch(/Erratum/);
});

test.each([
  ["gear", "hammer mill", undefined, 2],
  ["gear", "kiln", undefined, 2],
  ["jaw", "printing press", "3-cylinder diesel", 1.5],
  ["jaw", "pug mill", "3-cylinder diesel", 1.75],
  ["jaw", "centrifugal pump", "3-cylinder diesel", 1.3],
  ["gs", "screw conveyor", "servo motor", 8],
])("the %s factor of a %s behind %s is %s", (family, machine, driver, factor) => {
  expect(cell("COUPLING.SERVICEFACTOR", family, machine, driver)).toBe(factor);
});

test("a warm room does not put steel springs before a gear coupling behind a motor", () => {
  expect(select({ power: 2500, speed: 740, application: "ball mill", driverShaft: 200, temperature: 40 })).toBe("C 9");
});

describe("the driver", () => {
  const factorNote = (input) => records(call("COUPLING.CHECK", "F 3", ...duty({ application, ...input })))[0].Note;

  test("is shown where it is assumed", () => {
    expect(factorNote({ power: 15, speed: 1450 })).toMatch(/assumed to be an electric motor/);
    expect(factorNote({ power: 15, speed: 1450, flywheel: 10 })).toMatch(/assumed to be an engine/);
    expect(factorNote({ power: 15, speed: 1450, driver: "electric motor" })).not.toMatch(/assumed/);
  });

  test("of a genset is an engine, which adds 1.0 to a gear coupling's factor", () => {
    const genset = { ...us(500, 1800, 2, 2), application: "genset" };
    expect(select({ ...genset, family: "gear" })).toBe("C 3");
    expect(verdict("C 3", genset)).toMatch(/^verify/);
  });

  test.each(["servo motor", "stepper motor"])("that is a %s puts GS first", (driver) => {
    expect(select({ power: "5 Nm", speed: 3000, application: "screw conveyor", driverShaft: 19, driver })).toMatch(
      /^GS /,
    );
  });
});

describe("the first coupling that passes", () => {
  // The jaw catalog prints no speed limit for L190. CJ 42/55 is the first to take a 2 in shaft.
  const pump = { ...us(20, 1800, 2, 1.75), application };

  test("leads with rank verified, and only then", () => {
    expect([select(pump), select({ ...pump, rank: "verified" })]).toEqual(["L190 NBR", "CJ 42/55 92A"]);
    const [first] = records(call("COUPLING.CANDIDATES", ...duty({ ...pump, rank: "verified" })));
    expect(first).toMatchObject({ Coupling: "CJ 42/55 92A", Verdict: "pass" });
  });

  test("may be a larger size than the first that does not fail", () => {
    expect(select({ ...us(5, 1450, 2.125, 2.125), key: "square", family: "cj", rank: "verified" })).toBe(
      "CJ 48/60 92A",
    );
  });

  test("gives way to the usual order where nothing passes", () => {
    const engine = { ...pump, driver: "4-cylinder diesel" };
    expect(select({ ...engine, rank: "verified" })).toBe(select(engine));
  });

  test("is named in a schedule's note", () => {
    const list = [
      ["Power (hp)", "Speed", "Application", "Driver shaft (in)"],
      [20, 1800, application, 2],
      [5, 1800, application, 1],
    ];
    const notes = records(call("COUPLING.SCHEDULE", list)).map(
      ({ Notes }) => /passes is (.*?)\.( |$)/.exec(Notes)?.[1],
    );
    expect(notes).toEqual(["CJ 42/55 92A", undefined]);
  });
});
