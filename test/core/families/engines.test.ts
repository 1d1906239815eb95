import fc from "fast-check";
import { call, cell, checks, duty, records } from "../../support/call";

const select = (input, id = "COUPLING.SELECT") => cell(id, ...duty(input));
const verdict = (coupling, input) => cell("COUPLING.VERDICT", coupling, ...duty(input));
const ranking = (input) => records(call("COUPLING.CANDIDATES", ...duty(input))).map((row) => row.Coupling);
const parts = (coupling, driverShaft, drivenShaft, ...options) =>
  records(call("COUPLING.BOM", coupling, driverShaft, drivenShaft, null, options)).map((row) => row.Part);

const pump = { power: 60, speed: 2200, application: "hydraulic pump", drivenShaft: "SAE C", flywheel: 11.5 };
const genset = { power: 75, speed: 1500, application: "generator", drivenShaft: 60, flywheel: 11.5 };

describe("a hydraulic pump on a flywheel", () => {
  test("gets the stiff couplings first", () => {
    expect(ranking({ ...pump, cylinders: 4 }).slice(0, 2)).toEqual(["LK125", "LF50 Hytrel"]);
    expect(select(pump, "LF.SELECT")).toBe("LF50 Hytrel");
  });

  test.each([
    "hydrostatic drive",
    "axial piston pump",
    "Diesel HPU",
    "gear pump",
    "excavator",
    "skid steer loader",
    1.25,
  ])("may be named as %s", (application) => expect(select({ ...pump, application })).toBe("LK125"));

  test("is told by the spline only where the words leave it open", () => {
    expect(select({ ...pump, application: "gear pump", drivenShaft: 32 })).toBe("LF30 HTR60");
    expect(select({ ...pump, application: "centrifugal pump" })).toBe("LF30 HTR60");
  });

  test("takes rubber on a stub shaft, and a soft coupling where its inertia is not small", () => {
    expect(select({ ...pump, flywheel: undefined, driver: "diesel", driverShaft: 50 })).toBe("LF28 HTR60");
    const heavy = { cylinders: 6, minSpeed: 900, driverInertia: 1.2, drivenInertia: 0.5 };
    expect(select({ ...pump, ...heavy })).toMatch(/HTR|NR/);
  });

  test("never gets rubber within LK's range", () => {
    const pumps = fc.record({
      power: fc.integer({ min: 5, max: 85 }),
      flywheel: fc.constantFrom(7.5, 8, 10, 11.5, 14),
    });
    fc.assert(fc.property(pumps, (input) => /^LK|Hytrel/.test(select({ ...pump, ...input }))));
  });
});

test.each([
  ["diesel hydraulic power pack", "LK100"],
  ["Diesel HPU 2", "LK100"],
  ["diesel locomotive", "LF22 HTR60"],
  ["diesel irrigation pump", "LF22 HTR60"],
  ["diesel wood chipper", "LF30 HTR60"],
])("%s has an engine: %s", (application, expected) => {
  expect(select({ power: 45, speed: 1800, application })).toBe(expected);
});

describe("tuning", () => {
  const masses = { cylinders: 4, minSpeed: 700, driverInertia: 1.2, drivenInertia: 0.8 };

  test("a stiff coupling must clear twice the firing order", () => {
    // With its own 0.068 and 0.012 kg·m², 134,100 N·m/rad resonates at 521 rad/s: order 4 at 1244 rpm.
    expect(checks("LF30 Zytel", { ...genset, ...masses })["Critical speed"]).toMatchObject({
      Required: expect.closeTo(1244, 0),
      Allowed: 2250,
      Verdict: "fail",
    });
    expect(select({ ...genset, ...masses })).toBe("LM800 NR60");
  });

  test("one that clears it still ranks after a soft one, where the driven inertia is not small", () => {
    const slow = { ...genset, ...masses, power: 30, speed: 800, minSpeed: 700 };
    expect(checks("LF30 Zytel", slow)["Critical speed"].Verdict).toBe("verify");
    expect(select(slow)).toBe("LM800 NR60");
  });

  test("a coupling's own inertias count", () => {
    const engine = {
      driver: "6-cylinder diesel",
      flywheel: 14,
      minSpeed: 800,
      driverInertia: 3.5,
      drivenInertia: 0.66,
    };
    const input = { power: 330, speed: 1800, application: "centrifugal pump", drivenShaft: 80, ...engine };
    expect(select(input)).toBe("LM3500 NR50");
    // √(16,000 × (1 / 3.7836 + 1 / 0.8895)) = 149.05 rad/s. Without J1 and J2, order 3 would lie at 540 rpm.
    expect(checks("LM3500 NR50", input)["Critical speed"].Required).toBeCloseTo(474.4, 1);
  });
});

describe("rubber whose temperature factor is unknown", () => {
  const hot = (temperature, rest = {}) => ({ ...genset, power: 78, temperature, ...rest });

  test.each([
    [30, {}, "LF30 HTR60"],
    [60, {}, "LM800 NR60"],
    [89, {}, "LM1200 Silicone"],
    [100, { power: 9, flywheel: undefined, driver: "diesel", drivenShaft: 24 }, "LF4 Zytel"],
    [89, { family: "lf" }, "LF30 Zytel"],
    [89, { temperatureFactor: 1.4 }, "LF50 HTR60"],
    [50, { flywheel: undefined, driver: "diesel", driverShaft: 60 }, "LF50 HTR60"],
  ])("at %s °C with %j: %s", (temperature, rest, expected) => expect(select(hot(temperature, rest))).toBe(expected));

  test("a warm engine room does not put a jaw before steel springs", () => {
    const engine = { power: 900, speed: 1500, driver: "gas engine", driverShaft: 120, temperature: 45 };
    expect(select({ ...engine, application: "reciprocating compressor" })).toBe("F 59.3/1.23");
  });

  test("keeps its place behind a motor while it has a reserve", () => {
    const fan = (temperature) => select({ power: 10, speed: 1500, temperature }, "LF.SELECT");
    expect([40, 80].map(fan)).toEqual(["LF8 HTR60", "LF8 Zytel"]);
  });
});

describe("mounting", () => {
  const fan = { power: 20, speed: 1500, application: "cooling tower fan", driverShaft: 48, drivenShaft: 48, gap: 1500 };

  test("a wide gap brings in the floating shaft, and the designation stands alone", () => {
    expect(select(fan, "LF.SELECT")).toBe("LF16 HTR60 Model 6");
    expect(checks("LF16 HTR60 Model 6", fan)["Shaft gap"]).toMatchObject({ Allowed: 1830, Verdict: "pass" });
    expect(parts("LF16 HTR60 Model 6", 48, 48, "gap", 1500)).toEqual(parts("LF16", 48, 48, "gap", 1500, "type", 6));
  });

  test("a named model keeps the plain designation, and 6B comes before a larger size", () => {
    expect(select({ ...fan, type: 6 })).toBe("LF16 HTR60");
    expect(select({ ...fan, gap: 1900 }, "LF.SELECT")).toBe("LF16 HTR60 Model 6B");
    expect(call("LF.MAXSPAN", "LF16 HTR60 Model 6B", 1750)).toBe(1955);
  });

  test.each(["LF30", "LK125", "LM800", "D 4.87/.061"])("%s does not bridge a gap from a flywheel", (coupling) => {
    expect(
      verdict(coupling, { ...genset, drivenShaft: 50, flywheel: coupling[0] === "D" ? 14 : 11.5, gap: 600 }),
    ).toMatch(/^fail: Shaft gap/);
  });

  test("a size with no axial limit does not take a long slide", () => {
    expect(verdict("LK80", { power: 0.75, speed: 300, flywheel: 10, axial: 150 })).toMatch(/^fail: Axial/);
  });

  test("a floating shaft on a flywheel has a plate in place of a hub", () => {
    expect(select({ ...genset, gap: 600 })).toBe("LF30 HTR60 Model 6");
    const listed = parts("LF30 HTR60 Model 6", null, 60, "gap", 600, "flywheel", 11.5);
    expect(listed.filter((part) => /hub|plate/.test(part))).toEqual([
      "LF30 flanged hub, 60 mm bore, 18 x 4.4 mm keyway",
      "LF30 flywheel adapter plate, SAE 11.5",
    ]);
  });

  test("what has no flange, or covers the bolt circle, does not go on a flywheel", () => {
    expect(verdict("LF30", { ...genset, type: 2 })).toMatch(/^fail: Flywheel/);
    expect(cell("COUPLING.BOM", "N 570/4.65", null, 100, null, ["flywheel", 6.5])).toMatch(/^#N\/A .*bolt circle/);
    // The body of frame E is 460 mm, and the bolt circles of SAE 14 and 18 are 438 and 543 mm.
    const marine = { power: "1125 hp", speed: 1225 };
    expect(select({ ...marine, flywheel: 14 }, "LOREZ.SELECT")).toBe("DE2 61.6/1.24");
    expect(select({ ...marine, flywheel: 18 }, "LOREZ.SELECT")).toBe("E 59.5/1.64");
    // Frame F takes the shaft, and its body of 560 mm lies between the bolt circle and the pilot of SAE 18.
    expect(select({ ...marine, flywheel: 18, drivenShaft: 120 }, "LOREZ.SELECT")).toBe("F 59.3/1.23");
    expect(select({ ...marine, flywheel: 16, drivenShaft: 120 }, "LOREZ.SELECT")).toMatch(/^#N\/A/);
  });
});

describe("what may vibrate goes to the maker", () => {
  const slow = { power: "148 hp", speed: 374 };

  test("over 20 % of the mean torque, even within the rating", () => {
    // The mean torque is 2818 N·m.
    const compressor = { ...slow, application: "reciprocating compressor" };
    expect(verdict("G 133/3.60", { ...compressor, vibratoryTorque: 2800 })).toMatch(/^verify: .*20 %/);
    expect(verdict("G 133/3.60", { ...compressor, vibratoryTorque: 563 })).toBe("pass");
  });

  test.each([
    ["compressor", undefined, "verify"],
    ["air compressor", "electric motor", "verify"],
    ["centrifugal compressor", undefined, "pass"],
    ["locomotive", undefined, "verify"],
    ["marine propulsion", undefined, "verify"],
    ["generator", undefined, "pass"],
    ["genset", undefined, "verify"],
    ["marine propulsion", "electric motor", "pass"],
    ["generator", "turbine", "pass"],
  ])("%s with driver %s: %s", (application, driver, expected) => {
    expect(verdict("DE 26.0/.523", { ...slow, application, driver }).split(":")[0]).toBe(expected);
  });

  test("a special Lo-Rez flange does not put it ahead of an LF plate that is made to order", () => {
    expect(select({ ...genset, power: 200, drivenShaft: 80, flywheel: 21 })).toBe("LF140 HTR60");
  });

  test("the engine procedure needs no service factor, but a motor's does", () => {
    const compressor = { power: 100, speed: 1800, application: "reciprocating compressor", drivenShaft: 60 };
    const engine = { ...compressor, flywheel: 11.5, cylinders: 6 };
    expect(select(engine, "LF.SELECT")).toBe("LF50 HTR60");
    expect(select(engine)).toBe("LM1200 NR60");
    expect(select({ ...engine, application: "compressor" })).toMatch(/^#VALUE! .*screw compressor/);
    expect(verdict("LF50", engine)).toMatch(/^verify/);
    expect(select(compressor, "LF.SELECT")).toMatch(/^#N\/A/);
  });
});
