import { couplingNamed } from "../../support/couplings";
import fc from "fast-check";
import { readSetting } from "../../../src/core/model/duty";
import { lf } from "../../../src/core/families/lf";
import { call, cell, checks, duty, records } from "../../support/call";

const select = (input) => cell("LF.SELECT", ...duty(input));
const info = (coupling, property, ...options) => cell("COUPLING.INFO", coupling, property, null, options);
const load = (torque, rest = {}) => ({ power: `${torque} Nm`, speed: 1500, ...rest });
const verdict = (coupling, name, rest) => checks(coupling, load(5, rest))[name].Verdict;

describe("industrial procedure", () => {
  test("follows the catalog's example", () => {
    expect(select({ power: 10, speed: 1500, application: "centrifugal pump" })).toBe("LF8 HTR60");
    expect(call("LF.DESIGNTORQUE", 10, 1500, "centrifugal pump")).toBeCloseTo(63.66, 2);
    expect(call("COUPLING.VERDICT", "LF8", 10, 1500, "centrifugal pump")).toBe("pass");
  });

  test("torque and speed pass at their limits", () => {
    expect(select(load(100))).toBe("LF8 HTR60");
    expect(select(load(100.1))).toBe("LF12 HTR60");
    expect(select(load(5001))).toMatch(/^#N\/A .*LF400 HTR60, fails on Torque/);
    expect(select(load(100, { speed: 6500 }))).toBe("LF8 HTR60");
    expect(select(load(100, { speed: 6501 }))).toBe("LF8 Zytel");
  });

  test("Model 2 is tried both ways round, and a spline goes in the cylindrical hub", () => {
    expect(select(load(90, { driverShaft: 55, drivenShaft: 38 }))).toBe("LF8 HTR60");
    expect(select(load(90, { driverShaft: 38, drivenShaft: 55 }))).toBe("LF8 HTR60");
    expect(select(load(90, { driverShaft: 39, drivenShaft: 39 }))).toBe("LF16 HTR60");
    expect(verdict("LF30", "Driven bore", { drivenShaft: 19 })).toBe("fail");
    expect(verdict("LF8", "Driver bore", { driverShaft: "SAE B", drivenShaft: 30 })).toBe("pass");
  });

  test("the temperature factor multiplies the load, and is in doubt above 30 °C unless given", () => {
    expect(call("LF.DESIGNTORQUE", "100 Nm", 1500, "crusher", null, null, ["temperatureFactor", 1.2])).toBeCloseTo(360);
    expect(select(load(100, { temperatureFactor: 0.7 }))).toMatch(/^#VALUE! temperatureFactor/);
    expect(checks("LF8", load(5, { temperature: "86 F" }))["Temperature factor"]).toBeUndefined();
    expect(verdict("LF8", "Temperature factor", { temperature: 31 })).toBe("verify");
    expect(call("COUPLING.VERDICT", "LF8 Zytel", ...duty(load(5, { temperature: 150 })))).toBe("pass");
    expect(select(load(100, { temperature: 91 }))).toBe("LF8 Zytel");
  });

  test("Hytrel is tried only behind an engine or by name", () => {
    expect(select(load(700, { temperature: 100 }))).toMatch(/^#N\/A/);
    expect(select(load(700, { temperature: 100, driver: "engine" }))).toBe("LF50 Hytrel");
    expect(select(load(700, { element: "Hytrel" }))).toBe("LF50 Hytrel");
    expect(verdict("LF50 Hytrel", "Mounting", {})).toBe("verify");
  });

  test.each([
    ["LF8", "Angular misalignment", { angular: 3 }, "verify"],
    ["LF8", "Angular misalignment", { angular: 3.1 }, "fail"],
    ["LF8 Zytel", "Angular misalignment", { angular: 1 }, "pass"],
    ["LF8 Hytrel", "Parallel misalignment", { parallel: 0.01 }, "fail"],
    ["LF8", "Axial misalignment", { axial: 4 }, "pass"],
    ["LF8 Hytrel", "Axial misalignment", { axial: 2.5 }, "fail"],
    ["LF8", "Axial misalignment", { axial: 8, type: 6 }, "pass"],
    ["LF8", "Axial misalignment", { axial: 8, type: "6/S" }, "fail"],
    ["LF400", "Axial misalignment", { axial: 1, type: "2/S" }, "verify"],
    ["LF8", "Shaft gap", { gap: 8 }, "pass"],
    ["LF8", "Shaft gap", { gap: 8.1 }, "fail"],
    ["LF8", "Outside diameter", { maxDiameter: 120 }, "pass"],
    ["LF8", "Outside diameter", { maxDiameter: 200, flywheel: 6.5 }, "fail"],
    ["LF8", "Overall length", { maxLength: 88 }, "pass"],
    ["LF8 Hytrel", "Overall length", { maxLength: 88 }, "fail"],
    ["LF8", "Overall length", { maxLength: 46, flywheel: 6.5 }, "verify"],
    ["LF8", "Overall length", { maxLength: 45, flywheel: 6.5 }, "fail"],
    ["LF8", "Outside diameter", { maxDiameter: 119, type: 3 }, "fail"],
    ["LF8", "Chemical", { chemical: "oil" }, "verify"],
    ["LF8 Zytel", "Chemical", { chemical: "oil" }, "pass"],
    ["LF8 Zytel", "Chemical", { chemical: "sulfuric acid" }, "fail"],
    ["LF8 Zytel", "Chemical", { chemical: "steam" }, "verify"],
    ["LF8 Hytrel", "Chemical", { chemical: "Sulfuric Acid (20%)" }, "pass"],
    ["LF8 Hytrel", "Chemical", { chemical: "98% sulfuric acid" }, "verify"],
    ["LF8 Hytrel", "Chemical", { chemical: "antifreeze" }, "verify"],
    ["LF8 Hytrel", "Chemical", { chemical: "ammonia" }, "verify"],
    ["LF8 Hytrel", "Model", { type: 6 }, "fail"],
    ["LF8 Zytel", "Model", { type: "6B" }, "fail"],
    ["LF8 Hytrel", "Model", { type: 4 }, "fail"],
    ["LF8", "Bores", { type: "Model O", drivenShaft: 20 }, "verify"],
    ["LF8", "Driver bore", { type: 1, driverShaft: 38 }, "pass"],
    ["LF8", "Driver bore", { flywheel: 6.5, driverShaft: 30, drivenShaft: 30 }, "verify"],
  ])("%s, %s with %j: %s", (coupling, name, conditions, expected) => {
    expect(verdict(coupling, name, conditions)).toBe(expected);
  });

  test("every substance of the chart is known by its printed name", () => {
    for (const [chemical] of call("COUPLING.TABLE", "lf chemical resistance").slice(1, 17))
      expect(checks("LF8 Zytel", load(5, { chemical })).Chemical.Note).toContain(`${chemical}:`);
  });
});

describe("engine procedure", () => {
  const engine = { driver: "4-cylinder diesel", driverInertia: 1.2, drivenInertia: 0.3 };

  test("keeps the application's factor, and takes 1 where the guide has no row", () => {
    expect(call("COUPLING.SERVICEFACTOR", "lf", "crusher", "engine")).toBe(3);
    expect(call("COUPLING.SERVICEFACTOR", "lf", "propeller pump", "engine")).toBe(1);
    expect(cell("COUPLING.SERVICEFACTOR", "lf", "propeller pump")).toMatch(/^#N\/A/);
    expect(cell("COUPLING.SERVICEFACTOR", "lf", "reciprocating compressor", "engine")).toBe(1);
    expect(verdict("LF30", "Torsional vibration", { driver: "engine" })).toBe("verify");
  });

  test("idle must be 1.5 times the critical speed of 860.76 rpm", () => {
    expect(verdict("LF30", "Critical speed", { ...engine, minSpeed: 1292 })).toBe("pass");
    expect(verdict("LF30", "Critical speed", { ...engine, minSpeed: 1291 })).toBe("fail");
    expect(select(load(450, { ...engine, minSpeed: 1100 }))).toBe("LF30 HTR50");
    const light = { ...engine, drivenInertia: 0.03, speed: 900 };
    expect(verdict("LF250", "Critical speed", light)).toBe("verify");
    expect(verdict("LF30 Zytel", "Critical speed", light)).toBe("pass");
    expect(verdict("LF30 Hytrel", "Critical speed", light)).toBe("verify");
  });

  test("peak and vibratory torque take the temperature and frequency factors", () => {
    const found = checks(
      "LF30",
      load(5, { cylinders: 4, speed: 1200, temperatureFactor: 1.25, peakTorque: 1120, vibratoryTorque: 81 }),
    );
    expect(found["Peak torque"]).toMatchObject({ Allowed: 1120, Verdict: "pass" });
    expect(found["Vibratory torque"]).toMatchObject({ Allowed: 80, Verdict: "fail" });
    expect(verdict("LF30", "Vibratory torque", { vibratoryTorque: 200 })).toBe("verify");
    expect(verdict("LF30", "Vibratory torque", { vibratoryTorque: 201 })).toBe("fail");
    expect(verdict("LF30 Zytel", "Vibratory torque", { vibratoryTorque: 1, order: 2 })).toBe("verify");
  });

  test("Hytrel leads only for a hydraulic pump, where rubber is in doubt", () => {
    // On this flywheel the catalog suggests LF50 in Hytrel, but no rubber size above 700 N·m.
    const best = (application, torque) => select(load(torque, { application, flywheel: 10 }));
    expect(best("generator", 750)).toBe("LF80 HTR60");
    expect(best("hydraulic pump", 600)).toBe("LF50 Hytrel");
    expect(verdict("LF30", "Mounting", { application: "hydraulic pump", driver: "engine" })).toBe("verify");
    expect(checks("LF30", load(5, { application: "hydraulic pump" })).Mounting).toBeUndefined();
  });

  test("a flywheel takes a size that the catalog pairs with it first", () => {
    expect(select(load(50, { flywheel: 11.5 }))).toBe("LF30 HTR60");
    expect(select(load(800, { flywheel: 11.5 }))).toBe("LF90 HTR60");
    expect(select(load(50, { flywheel: 10, type: 4 }))).toBe("LF30 Hytrel");
    expect(verdict("LF80", "Flywheel", { flywheel: 11.5 })).toBe("verify");
    expect(verdict("LF250", "Flywheel", { flywheel: 11.5 })).toBe("fail");
    expect(select(load(50, { flywheel: 11.5, drivenShaft: 66 }))).toBe("LF90 HTR60");
  });
});

describe("floating shafts", () => {
  test.each([
    ["LF30", 6, 1200, 2290, "pass"],
    ["LF30", 6, 1201, 2290, "fail"],
    ["LF30", 6, 1200, 189, "fail"],
    ["LF30", 6, 1800, 1500, "pass"],
    ["LF30", 6, 2000, 1500, "verify"],
    ["LF30", 6, 2000, 1501, "fail"],
    ["LF30", "6B", 1750, 2310, "pass"],
    ["LF30", "6B", 1750, 2311, "fail"],
    ["LF30", "6B", 1800, 1500, "pass"],
    ["LF30", "6B", 1800, 2000, "verify"],
    ["LF30", "6B", 500, 4270, "pass"],
    ["LF400", 6, 500, 1000, "verify"],
  ])("%s Model %s at %d rpm over %d mm: %s", (coupling, type, speed, gap, expected) => {
    expect(verdict(coupling, "Shaft gap", { type, speed, gap })).toBe(expected);
  });

  test("have their own speed limits and two flanged hubs", () => {
    expect(select(load(1000, { type: 6, speed: 1501, gap: 500 }))).toMatch(/^#N\/A/);
    expect(select(load(1000, { type: "6B", speed: 1501, gap: 500 }))).toBe("LF90 HTR60");
    expect(select(load(90, { type: 6, driverShaft: 55, drivenShaft: 55 }))).toBe("LF8 HTR60");
  });

  test("span and offset functions", () => {
    expect(call("LF.MAXSPAN", "LF30", 1100)).toBe(2290);
    expect(call("LF.MAXSPAN", "LF8", 1750)).toBe(1625);
    expect(cell("LF.MAXSPAN", "LF90", 1750)).toMatch(/^#N\/A speed is above the 1500 rpm/);
    expect(cell("LF.MAXSPAN", "LF30", 2000)).toMatch(/^#N\/A/);
    expect(cell("LF.MAXSPAN", "L100", 1000)).toMatch(/^#VALUE! .*not in the lf family/);
    expect(call("LF.PARALLELOFFSET", "LF30", 1000)).toBeCloseTo(934 * 0.0524078, 3);
    expect(call("LF.PARALLELOFFSET", "LF30", 1000, 1, null, ["type", "6B"])).toBeCloseTo(924 * 0.0174551, 3);
    expect(cell("LF.PARALLELOFFSET", "LF30", 100)).toMatch(/^#N\/A gap .*190 mm/);
    expect(cell("LF.PARALLELOFFSET", "LF30", 1000, 4)).toMatch(/^#N\/A angle/);
    const offset = checks("LF30", load(5, { type: 6, gap: 1000, parallel: 10, angular: 2 }))["Parallel misalignment"];
    expect(offset.Allowed).toBeCloseTo(934 * 0.0174551, 3);
  });
});

describe("formulas", () => {
  const resonance = (coupling, ...options) => cell("LF.RESONANCE", coupling, 1.2, 0.3, 2, null, options);

  test("critical speed and natural frequency", () => {
    for (const coupling of ["LF30", "lf-30 htr 60", 7800, "7.8 kNm/rad"])
      expect(resonance(coupling)).toBeCloseTo(860.76, 2);
    expect(resonance("LF30", "type", 6)).toBeCloseTo(860.76 / Math.SQRT2, 1);
    expect(call("LF.RESONANCE", "LF30", 4100.6, 1025.15, 2, "US")).toBeCloseTo(860.76, 1);
    expect(call("LF.NATURALFREQUENCY", "LF30", 1.2, 0.3)).toBeCloseTo(28.692, 3);
  });

  test("a stiffness that is not known is refused", () => {
    expect(resonance("LF4 Zytel")).toMatch(/^#N\/A .*withheld/);
    expect(resonance("L100")).toMatch(/^#N\/A/);
    expect(resonance("LF30 Hytrel", "load", 250)).toMatch(/^#N\/A/);
    expect(resonance("LF30 Hytrel", "type", 6)).toMatch(/^#N\/A/);
    expect(resonance(7800, "type", 6)).toMatch(/^#VALUE! type/);
    expect(cell("LF.RESONANCE", "LF30", 0, 0.3, 2)).toMatch(/^#VALUE! driverInertia/);
  });

  test("amplifying and frequency factors", () => {
    expect(call("LF.AMPLIFYINGFACTOR", 1500, 1000)).toBeCloseTo(0.8);
    expect(call("LF.AMPLIFYINGFACTOR", 1001, 1000, "LF30 HTR50")).toBe(10);
    expect(cell("LF.AMPLIFYINGFACTOR", 1000, 1000)).toMatch(/^#N\/A/);
    expect([5, 10, "90 Hz"].map((frequency) => call("LF.FREQUENCYFACTOR", frequency))).toEqual([1, 1, 3]);
  });
});

describe("data sheet and parts", () => {
  const parts = (coupling, driverShaft, drivenShaft, options = []) => {
    const setting = readSetting({ driverShaft, drivenShaft, options });
    return lf.parts(couplingNamed(coupling) as any, setting, { type: setting.options.type });
  };

  test("Model 3 adds the plate to Model 1, and Model 6 halves the stiffness", () => {
    expect(info("LF30", "weight")).toEqual([[15.21]]);
    expect(info("LF30", "weight", "flywheel", 11.5)[0][0]).toBeCloseTo(5.66 + 3.5);
    expect(info("LF30", "inertia", "flywheel", 10, "type", "3/S")[0][0]).toBeCloseTo(0.02204 + 0.0357, 6);
    expect(info("LF250", "weight", "flywheel", 16)).toMatch(/^#N\/A/);
    expect(info("LF30 Zytel", "effect of steam")).toEqual([["B"]]);
    expect(info("LF30", "stiffness", "type", 6)).toEqual([[3900]]);
    expect(info("LF30", "wind-up at nominal torque", "type", 6)).toEqual([[10]]);
  });

  test("the coupling's own inertia is split between its sides", () => {
    const { inertia } = lf.dynamics!(couplingNamed("LF30") as any, readSetting({}), {});
    expect(inertia!.driven).toBeCloseTo(0.02 - 0.0051, 8);
    expect(inertia!.driver + inertia!.driven).toBeCloseTo(0.05455, 8);
  });

  test("lists what to order", () => {
    expect(parts("LF8", 30, 50).map(({ name }) => name)).toEqual([
      "LF8 cylindrical hub, 30 mm bore, 8 x 3.3 mm keyway",
      "LF8 flanged hub, 50 mm bore, 14 x 3.8 mm keyway",
      "LF8 HTR60 element",
      "LF8 screw set for HTR",
    ]);
    expect(parts("LF30", null, "SAE C", ["flywheel", 10]).at(-1)!.name).toBe("LF30 flywheel adapter plate, SAE 10");
    expect(parts("LF30", null, null, ["type", "6", "gap", 900]).map(({ quantity }) => quantity)).toEqual([
      1, 1, 2, 2, 1,
    ]);
    expect(() => parts("LF30", null, null, ["type", "6B", "gap", 189])).toThrow(/minimum span/);
    expect(parts("LF4", null, "SAE A").find(({ name }) => name.includes("spline"))!.note).toMatch(/no L-Loc/);
    expect(() => parts("LF8", 50, 50)).toThrow(/limit of 38 mm/);
  });

  test("every coupling answers in every model, or refuses", () => {
    for (const [coupling] of call("COUPLING.LIST", "lf")) {
      for (const type of Object.keys(lf.choices.type!)) {
        const conditions = { type, flywheel: 10, gap: 500, parallel: 1, axial: 1, maxLength: 900, maxDiameter: 900 };
        const isOffered = verdict(coupling, "Model", conditions) === "pass";
        const sheet = info(coupling, null, "type", type, "flywheel", 10);
        expect(Array.isArray(sheet)).toBe(isOffered);
        if (isOffered) expect(records(sheet)[0].Value).toBeGreaterThan(0);
      }
    }
  });
});

test("more torque never selects a lower rating, and an engine no less than a motor", () => {
  const rating = (input) => info(select({ ...input, element: "HTR60" }), "rated torque")[0][0];
  const torque = fc.integer({ min: 1, max: 1600 });
  fc.assert(
    fc.property(torque, torque, fc.constantFrom(undefined, 14, 16), (a, b, flywheel) => {
      const motor = { application: "crusher", driver: "electric motor", flywheel };
      const lighter = rating(load(Math.min(a, b), motor));
      expect(rating(load(Math.max(a, b), { ...motor, driver: "engine" }))).toBeGreaterThanOrEqual(lighter);
    }),
  );
});
