import fc from "fast-check";
import { call, cell, checks, duty, records } from "../../support/call";

const genset = (torque, rest = {}) => ({ power: `${torque} Nm`, speed: 1500, application: "generator", ...rest });
const select = (torque, rest = {}) => cell("LM.SELECT", ...duty(genset(torque, rest)));
const info = (coupling, property, ...options) => cell("COUPLING.INFO", coupling, property, null, options);
const code = (coupling, flywheel, shaft = null, ...options) =>
  cell("LM.ORDERCODE", coupling, flywheel, shaft, null, options);

describe("selection", () => {
  test.each([
    [510, {}, "LM800 NR60"],
    [511, {}, "LM1200 NR60"],
    [850, { temperatureFactor: 1 }, "LM800 NR60"],
    [400, { application: 1.5 }, "LM1200 NR60"],
    [510, { application: "crusher" }, "LM800 NR60"],
    [2101, {}, "LM3500 NR70"],
    [510, { element: "50 Shore A" }, "LM1200 NR50"],
    [100, { temperature: 91 }, "LM800 Silicone"],
    [100, { flywheel: 11.5 }, "LM800 NR60"],
    [100, { flywheel: 18 }, "LM1600 NR60"],
    [100, { flywheel: 18, speed: 2000 }, "LM2400 NR60"],
    [100, { drivenShaft: 50 }, "LM240 NR60"],
    [100, { drivenShaft: 50, type: "SBE" }, "LM400 NR60"],
    [100, { type: "SCB1" }, "LM2800 NR60"],
    [400, { stiffness: 2900 }, "LM800 NR60"],
    [400, { maxStiffness: 3000 }, "LM800 NR50"],
  ])("%d N·m with %j takes %s", (torque, conditions, expected) => {
    expect(select(torque, conditions)).toBe(expected);
  });

  test("refuses what no size takes", () => {
    expect(select(2281)).toMatch(/^#N\/A .*LM3500 NR70, fails on Torque/);
    expect(select(100, { flywheel: 6.5 })).toMatch(/^#N\/A .*Flywheel/);
    expect(select(100, { flywheel: 18, speed: 2301 })).toMatch(/^#N\/A .*Speed/);
    expect(select(100, { temperature: 121 })).toMatch(/^#N\/A/);
  });

  test("the temperature factor multiplies the rating", () => {
    expect(checks("LM800", genset(500)).Torque).toMatchObject({ Required: 500, Allowed: 510 });
    expect(call("LM.DESIGNTORQUE", "350 Nm", 1500, 1.2, null, null, ["temperatureFactor", 0.7])).toBeCloseTo(600);
    expect(select(100, { temperatureFactor: 1.2 })).toMatch(/^#VALUE! temperatureFactor/);
  });

  test("across families, a temperature factor goes to those that it is meant for", () => {
    const best = (torque, temperatureFactor) =>
      call("COUPLING.SELECT", ...duty(genset(torque, { driver: "engine", temperatureFactor })));
    expect(best(500, 0.7)).toBe("LM800 NR60");
    expect(best(500, 1.2)).toBe("LF50 HTR60");
    expect(best(6000, 1.2)).not.toMatch(/^L[FM]/);
  });

  test.each([
    ["LM800", "Torsional vibration", {}, "verify"],
    ["LM800", "Temperature factor", { temperature: "158 F" }, "pass"],
    ["LM800", "Temperature factor", { temperature: 71 }, "verify"],
    ["LM800", "Temperature factor", { temperature: 80, temperatureFactor: 0.5 }, "pass"],
    ["LM800", "Speed", { speed: 3000 }, "pass"],
    ["LM800", "Speed", { speed: 3550 }, "verify"],
    ["LM800", "Speed", { speed: 3601 }, "fail"],
    ["LM800 NR70", "Speed", { speed: 3600, flywheel: 10 }, "pass"],
    ["LM800 NR50", "Speed", { speed: 3001, flywheel: 14 }, "fail"],
    ["LM800 Silicone", "Speed", { flywheel: 10 }, "verify"],
    ["LM1600", "Speed", { flywheel: 18 }, "verify"],
    ["LM1600", "Speed", {}, "verify"],
    ["LM1600", "Flywheel", { flywheel: 11.5 }, "verify"],
    ["LM800", "Flywheel", { flywheel: 10 }, "pass"],
    ["LM800", "Flywheel", { flywheel: 10, type: "SBE" }, "fail"],
    ["LM800", "Type", { type: "SCA" }, "fail"],
    ["LM3500", "Driven bore", { drivenShaft: 34, flywheel: 14, type: "SCE" }, "fail"],
    ["LM800", "Driven bore", { drivenShaft: "SAE F" }, "pass"],
    ["LM800", "Peak torque", { peakTorque: 1020 }, "pass"],
    ["LM800 Silicone", "Peak torque", { peakTorque: 1051, temperatureFactor: 1 }, "fail"],
    ["LM800", "Power loss", { vibratoryTorque: 10 }, "verify"],
    ["LM800", "Angular misalignment", { angular: 0.1 }, "pass"],
    ["LM800", "Angular misalignment", { angular: 0.1, maxSpeed: 1800 }, "verify"],
    ["LM800", "Parallel misalignment", { parallel: 0.5 }, "verify"],
    ["LM800", "Parallel misalignment", { parallel: 0.51 }, "fail"],
    ["LM800", "Axial misalignment", { axial: 2 }, "pass"],
    ["LM800", "Axial misalignment", { axial: 5 }, "verify"],
    ["LM1600", "Axial misalignment", { axial: 30, flywheel: 11.5 }, "fail"],
    ["LM800", "Axial misalignment", { axial: 5, flywheel: 11.5 }, "fail"],
    ["LM800", "Outside diameter", { maxDiameter: 400, flywheel: 14 }, "fail"],
    ["LM800", "Overall length", { maxLength: 84 }, "pass"],
    ["LM800", "Overall length", { maxLength: 129, type: "SBE" }, "fail"],
    ["LM800", "Chemical", { chemical: "oil" }, "verify"],
  ])("%s, %s with %j: %s", (coupling, name, conditions, expected) => {
    expect(checks(coupling, genset(100, conditions))[name].Verdict).toBe(expected);
  });

  test("more torque never selects a lower rating", () => {
    const torque = fc.integer({ min: 1, max: 2100 });
    fc.assert(
      fc.property(
        torque,
        torque,
        fc.constantFrom(undefined, 14, 18),
        fc.constantFrom(1500, 2000),
        (a, b, flywheel, speed) => {
          const rating = (load) => info(select(load, { flywheel, speed, element: "NR60" }), "rated torque")[0][0];
          expect(rating(Math.max(a, b))).toBeGreaterThanOrEqual(rating(Math.min(a, b)));
        },
      ),
    );
  });
});

describe("vibration", () => {
  test("vibratory torque and power loss at 40 Hz", () => {
    const conditions = { cylinders: 4, speed: 1200, vibratoryTorque: 140, temperatureFactor: 1 };
    const found = checks("LM800 NR60", genset(350, conditions));
    expect(found["Vibratory torque"]).toMatchObject({ Allowed: 170, Verdict: "pass" });
    // 1.10 × 140² × 40 / (2 × 4200) = 102.67 W
    expect(found["Power loss"]).toMatchObject({
      Required: expect.closeTo(0.10267, 5),
      Allowed: 0.105,
      Verdict: "pass",
    });
    // 1.15 × 140² × 40 / (2 × 0.85 × 2800) = 189.41 W
    expect(checks("LM800 Silicone", genset(350, conditions))["Power loss"]).toMatchObject({
      Required: expect.closeTo(0.18941, 5),
      Verdict: "fail",
    });
  });

  test("idle must be 1.5 times the critical speed", () => {
    // With J1 and J2, √(4200 × (1 / 1.2732 + 1 / 0.3296)) = 126.65 rad/s, and order 3 meets it at 403.15 rpm.
    const engine = { cylinders: 6, driverInertia: 1.2, drivenInertia: 0.3, flywheel: 11.5 };
    expect(select(400, { ...engine, minSpeed: 605 })).toBe("LM800 NR60");
    expect(select(400, { ...engine, minSpeed: 604 })).toBe("LM800 NR50");
  });

  test("the formulas", () => {
    expect(call("LM.POWERLOSS", "LM800", 84, 50)).toBeCloseTo(0.0462, 8);
    expect(call("LM.POWERLOSS", "LM800", "84 Nm", "50 Hz", null, "US")).toBeCloseTo(46.2 / 745.7, 6);
    expect(call("LM.POWERLOSS", "LM800 Silicone", 140, 40, 350)).toBeCloseTo(0.161, 8);
    expect(cell("LM.POWERLOSS", "LM800 Silicone", 140, 40)).toMatch(/^#VALUE! load/);
    expect(call("LM.STIFFNESS", "LM800 NR70", 10)).toBe(6800);
    expect(call("LM.STIFFNESS", "LM800 Silicone", 437.5)).toBe(3150);
    expect(cell("LM.STIFFNESS", "LM800 Silicone", 69)).toMatch(/^#N\/A/);
    expect([10, 90].map((frequency) => call("LM.FREQUENCYFACTOR", frequency))).toEqual([1, 3]);
    expect(call("LM.AMPLIFYINGFACTOR", 1500, 500)).toBe(0.125);
    expect(call("LM.AMPLIFYINGFACTOR", 500, 500, "LM800 NR70")).toBe(5.5);
    expect(cell("LM.AMPLIFYINGFACTOR", 500, 500, "LM800 Silicone")).toMatch(/^#N\/A/);
  });

  test("in a drive train it brings its own two inertias", () => {
    const model = [
      ["Name", "Inertia", "Stiffness"],
      ["Engine", 1.2, ""],
      ["Generator", 0.3, "LM400 NR60"],
    ];
    const hertz = Math.sqrt(2500 * (1 / 1.2373 + 1 / 0.3114)) / (2 * Math.PI);
    expect(call("TVA.FREQUENCIES", model)[0][0]).toBeCloseTo(hertz, 6);
  });
});

describe("ordering", () => {
  test("fills in the catalog's codes", () => {
    expect(code("LM800", 11.5)).toBe("LM-800-SB1-60-11");
    expect(code("lm-1200 70 Shore A", "11-1/2")).toBe("LM-1200-SB1-70-11L");
    expect(code("LM400 NR50", null)).toBe("LM-400-SB1-50-10");
    expect(code("LM3500 NR50", 14)).toBe("LM-3500-SCA1-50-14");
    expect(code("LM240", 8, 40, "type", "SBE")).toBe("LM-240-SBE-60-8-113-40");
    expect(code("LM240", 8, "1-1/2 in", "type", "SBE")).toBe("LM-240-SBE-60-8-113-1.5 in");
  });

  test("makes up no code", () => {
    expect(code("LM800", null)).toMatch(/^#VALUE! flywheel/);
    expect(code("LM240", 8, null, "type", "SBE")).toMatch(/^#VALUE! drivenShaft/);
    for (const refused of [code("LM800", 8), code("LM800", 10, 71), code("LM800 Silicone", 10), code("LM1600", 11.5)])
      expect(refused).toMatch(/^#N\/A/);
  });

  test("is ordered whole", () => {
    expect(records(call("COUPLING.BOM", "LM800", null, 60, null, ["flywheel", 14]))).toMatchObject([
      {
        Part: "LM800 NR60 coupling, type SB, SAE 14, 60 mm bore, 18 x 4.4 mm keyway",
        "Item number": "LM-800-SB1-60-14",
        Notes: expect.stringContaining("8 flywheel screws, M12"),
      },
    ]);
  });
});

describe("data sheet", () => {
  test("has the figures of each flange", () => {
    expect(info("LM800", "rated torque")).toEqual([[850]]);
    expect(info("LM800", "max speed")).toEqual([[3000]]);
    expect(info("LM800", "max speed", "flywheel", 10)).toEqual([[3600]]);
    expect(info("LM800", "weight")).toMatch(/^#N\/A .*give flywheel/);
    expect(info("LM800", "SAE 14: Weight", "type", "SBE")).toEqual([[14]]);
    expect(info("LM1200", "inertia", "flywheel", 14)[0][0]).toBeCloseTo(0.1432 + 0.0456, 8);
    expect(info("LM1200", "J2")).toEqual([[0.0456]]);
    expect(info("LM800", "power loss")).toEqual([[0.105]]);
    expect(info("LM800", "Hub screws: Tightening torque", "type", "SBE")).toEqual([[70]]);
  });

  test("every coupling answers in every type and on every flywheel, or refuses", () => {
    const designations = call("COUPLING.LIST", "lm").flat();
    expect(designations).toHaveLength(30);
    for (const coupling of designations) {
      for (const type of [undefined, "SCB", "SBE", "SCE"]) {
        for (const flywheel of [undefined, 10, 11.5, 18]) {
          const found = checks(coupling, genset(100, { type, flywheel, axial: 1, maxLength: 900, maxDiameter: 900 }));
          const isMade = found.Type.Verdict === "pass" && found.Flywheel.Verdict !== "fail";
          const options = ["type", type ?? "", "flywheel", flywheel ?? ""];
          expect(Array.isArray(info(coupling, null, ...options))).toBe(isMade);
          expect(Array.isArray(cell("COUPLING.BOM", coupling, null, null, null, options))).toBe(isMade);
        }
      }
    }
  });
});

test("the full order code has the mounting length and the bore, as in the catalog's example", () => {
  const code = (coupling, flywheel, shaft) => cell("LM.ORDERCODE", coupling, flywheel, shaft, null, ["full", true]);
  expect(code("LM3500 NR50", 14, 90)).toBe("LM-3500-SCA1-50-14-100-90");
  expect(code("LM1200", 11.5, "SAE D")).toBe("LM-1200-SB1-60-11L-65-SAE D spline");
  expect(code("LM1200", 11.5, null)).toMatch(/^#VALUE! drivenShaft/);
});
