import { gs } from "../../../src/core/families/gs";
import { couplingNamed } from "../../support/couplings";
import fc from "fast-check";
import { readSetting } from "../../../src/core/model/duty";
import { call, cell, checks, duty, records } from "../../support/call";
import { parts } from "./curved-jaw-parts";

const IN_LB = 0.1129848290276;
const select = (input) => cell("GS.SELECT", ...duty(input));
const factor = (application, ...options) => cell("COUPLING.SERVICEFACTOR", "gs", application, null, options);
const light = { power: "1 Nm", speed: 3000, application: 2 };
const check = (coupling, name, input) => checks(coupling, { ...light, ...input })[name];

describe("factors", () => {
  test("K4 is the upper end of its range, a number, or stiffnessFactor", () => {
    expect(["spindle", "servo", "encoder", 4].map((application) => factor(application))).toEqual([5, 8, 10, 4]);
    expect(factor("servo", "stiffnessFactor", 3)).toBe(3);
    expect(factor("centrifugal pump", "stiffnessFactor", 2)).toBe(2);
    expect(factor("centrifugal pump")).toMatch(/^#N\/A application/);
  });

  test("a K4 below the catalog's range never passes", () => {
    expect(factor("servo", "stiffnessFactor", 2.9)).toMatch(/^#VALUE! stiffnessFactor .* at least 3/);
    expect(factor(4, "stiffnessFactor", 1.9)).toMatch(/^#VALUE!/);
    expect(check("GS 24", "Stiffness factor", { application: 1 }).Verdict).toBe("verify");
  });

  test("stiffnessFactor neither lowers a factor given as a number, nor vouches for another kind of machine", () => {
    expect(factor(10, "stiffnessFactor", 2)).toBe(10);
    const crusher = { application: "stone crusher", stiffnessFactor: 2 };
    expect(check("GS 24", "Stiffness factor", crusher).Verdict).toBe("verify");
  });

  test("K3 reaches 1.8 at 80 °C, and ends there", () => {
    expect(call("GS.DESIGNTORQUE", "10 Nm", 3000, "servo", null, null, ["temperature", 40])).toBeCloseTo(96, 9);
    expect(factor(2, "temperature", 61)).toBe(3.6);
    expect(factor(2, "temperature", 81)).toMatch(/^#N\/A temperature/);
    expect(select({ ...light, temperature: 95, temperatureFactor: 2.5 })).toBe("GS 14 64D");
  });
});

test("selects by rated torque, and leads for a servo", () => {
  expect(select({ ...light, power: "154.9 in-lb" })).toBe("GS 24/32 92A");
  expect(select({ ...light, power: "155 in-lb" })).toBe("GS 28/38 92A");
  expect(call("COUPLING.SELECT", "10 Nm", 3000, "servo")).toBe("GS 28/38 92A");
  expect(select({ ...light, driverShaft: 45 })).toBe("GS 42/55 92A");
  expect(select({ ...light, driverShaft: 71 })).toMatch(/^#N\/A .*Driver bore/);
});

test("a spindle keeps its GS where only a coupling with backlash can judge a condition", () => {
  const input = { power: "10 Nm", speed: 3000, application: "spindle", starts: 50 };
  expect(call("COUPLING.SELECT", ...duty(input))).toBe("GS 28/38 92A");
  expect(checks("L090 NBR", input).Backlash.Verdict).toBe("verify");
});

test("a bore that is printed rounded still takes its fraction", () => {
  expect(select({ ...light, driverShaft: "2-5/16 in" })).toBe("GS 48/60 92A");
  expect(call("GS.CLAMPTORQUE", "GS 24", 1.094, "US")).toBe(407);
});

describe("peak torque", () => {
  test("takes the larger inertia share from either side", () => {
    for (const [driverInertia, drivenInertia] of [
      [0.01, 0.03],
      [0.03, 0.01],
    ]) {
      const input = { peakTorque: 40, drivenPeakTorque: 20, shock: "medium", driverInertia, drivenInertia };
      const rows = checks("GS 28/38", { ...light, ...input, application: 4 });
      expect(rows["Peak torque"]).toMatchObject({ Verdict: "pass", Note: expect.stringContaining("larger") });
      expect(rows["Peak torque"].Required).toBeCloseTo(168, 9);
      expect(rows["Driven peak torque"].Required).toBeCloseTo(84, 9);
      expect(Object.values(rows).filter((row) => row.Verdict !== "pass")).toEqual([]);
    }
  });

  test("assumes the worst of what is not given", () => {
    expect(call("GS.SHOCKLOAD", 10)).toBe(18);
    expect(call("GS.SHOCKLOAD", 10, "light", 0.01)).toBe(10);
    expect(select({ ...light, peakTorque: "309.75 in-lb", shock: "light" })).toBe("GS 24/32 92A");
    expect(select({ ...light, peakTorque: "309.75 in-lb" })).toBe("GS 28/38 92A");
    expect(check("GS 24", "Shock", { shock: "heavy" }).Verdict).toBe("verify");
  });

  test("has functions of its own", () => {
    expect(call("GS.INERTIACOEFFICIENT", 1, 3)).toBe(0.25);
    expect(call("GS.SHOCKLOAD", 40, "medium", 0.01, 0.03)).toBeCloseTo(42, 9);
    expect(call("GS.PEAKTORQUE", 10, "spindle", "US", ["shock", "light", "drivenPeakTorque", 20])).toBeCloseTo(100, 9);
    expect(cell("GS.SHOCKLOAD", 0)).toMatch(/^#VALUE! peakTorque is missing/);
    expect(cell("GS.INERTIACOEFFICIENT", 1, 0)).toMatch(/^#VALUE! otherInertia/);
  });
});

describe("hubs", () => {
  test.each([
    [undefined, 8850],
    ["clamp", 6950],
    ["DSCK", 6950],
    ["locking device", 13800],
  ])("%s runs to %s rpm in size 24/32", (hub, speed) => {
    expect(check("GS 24", "Speed", { hub, speed })).toMatchObject({ Allowed: speed, Verdict: "pass" });
  });

  test("a design or a material narrows the sizes", () => {
    expect(select({ ...light, hub: "DSC" })).toBe("GS 24/32 92A");
    expect(select({ ...light, hub: "steel clamp" })).toBe("GS 42/55 92A");
    expect(check("GS 24", "Hub", { hub: "C" }).Verdict).toBe("fail");
    for (const hub of ["LD", "keyless set screw"]) expect(check("GS 24", "Hub", { hub }).Verdict).toBe("verify");
  });

  test("a clamp that holds less than the spider decides the size", () => {
    const input = { ...light, power: "500 in-lb", driverShaft: "1 in", drivenShaft: "1 in" };
    expect(select(input)).toBe("GS 38/45 92A");
    expect(select({ ...input, hub: "clamp" })).toBe("GS 42/55 92A");
  });

  test.each([
    ["GS 28", { power: "407 in-lb", driverShaft: "1 in" }, "pass"],
    ["GS 28", { power: "407 in-lb", driverShaft: "25 mm" }, "fail"],
    ["GS 28", { power: "354 in-lb" }, "pass"],
    ["GS 28", { power: "407 in-lb" }, "verify"],
    ["GS 28", { power: "483 in-lb" }, "fail"],
    ["GS 28", { driverShaft: "1 in", peakTorque: "500 in-lb" }, "fail"],
    ["GS 28", { driverShaft: "10 mm" }, "verify"],
    ["GS 24", { driverShaft: "32 mm" }, "verify"],
    ["GS 14", { driverShaft: "10 mm" }, "verify"],
  ])("the clamp of %s with %j: %s", (coupling, input, verdict) => {
    expect(check(coupling, "Driver hub torque", { ...input, hub: "clamp" }).Verdict).toBe(verdict);
  });

  test("GS.CLAMPTORQUE reads the table and stops at its ends", () => {
    expect(call("GS.CLAMPTORQUE", "GS 28/38", 1, "US")).toBe(814);
    expect(call("GS.CLAMPTORQUE", "GS 28/38", 25)).toBeCloseTo(805 * IN_LB, 6);
    expect(cell("GS.CLAMPTORQUE", "GS 28/38", 10)).toMatch(/^#N\/A .*from 1\/2 in to 1-1\/2 in/);
    expect(cell("GS.CLAMPTORQUE", "CJ 28/38", 25)).toMatch(/^#VALUE! coupling/);
  });
});

test.each([
  ["Axial misalignment", { axial: "0.019 in" }, "pass"],
  ["Axial misalignment", { axial: "0.055 in" }, "verify"],
  ["Axial misalignment", { axial: "0.056 in" }, "fail"],
  ["Parallel misalignment", { parallel: "0.004 in" }, "pass"],
  ["Parallel misalignment", { parallel: "0.0041 in" }, "fail"],
  ["Angular misalignment", { angular: 0.91 }, "fail"],
  ["Shaft gap", { gap: 18 }, "pass"],
  ["Shaft gap", { gap: 17 }, "fail"],
  ["Shaft gap", { gap: 20 }, "fail"],
  ["Outside diameter", { maxDiameter: 50 }, "fail"],
  ["Max stiffness", { maxStiffness: "54772 in-lb/rad" }, "pass"],
  ["Vibratory torque", { vibratoryTorque: 118 }, "verify"],
  ["Vibratory torque", { vibratoryTorque: 120 }, "fail"],
  ["Starts per hour", { starts: 500 }, "verify"],
  // 6188 N·m/rad between two masses of 0.1 kg·m² resonates at 3360 rpm.
  ["Critical speed", { driverInertia: 0.1, drivenInertia: 0.1, order: 1 }, "fail"],
  ["Critical speed", { driverInertia: 0.1, drivenInertia: 0.1, order: 2 }, "pass"],
])("GS 24/32 98A: %s with %j is %s", (name, input, verdict) => {
  expect(check("GS 24/32 98A", name, input).Verdict).toBe(verdict);
});

test("dynamics gives the dynamic stiffness and the derated max torque, and no vibratory rating", () => {
  const dynamics = (text, ...options) => gs.dynamics!(couplingNamed(text) as any, readSetting({ options }), {});
  const warm = dynamics("GS 24/32 64D", "temperature", 60);
  expect(warm.stiffness().value).toBeCloseTo(79065 * IN_LB, 5);
  expect(warm.peakLimit.value).toBeCloseTo((1327 * IN_LB) / 1.4, 6);
  expect(warm.vibratoryLimit(10).value).toBeUndefined();
  const withheld = dynamics("GS 55 98A").stiffness();
  expect(withheld.value).toBeUndefined();
  expect(String(withheld.note)).toContain("52,675");
  expect(select({ ...light, stiffness: "60000 in-lb/rad" })).toBe("GS 28/38 92A");
});

test("the data sheet and the parts", () => {
  const sheet = records(call("COUPLING.INFO", "gs24 green", null, "US", ["hub", "clamp"]));
  expect(Object.fromEntries(sheet.map((row) => [row.Property, row.Value]))).toMatchObject({
    "Max speed": 6950,
    Stiffness: 79065,
    Weight: 0.621,
    Inertia: "",
    "Hub style": "DSC",
    "Clamp hub torque, 1-3/32 in bore": 407,
  });
  expect(parts("GS 24/32 98A", 19, "1 in", "hub", "clamp").map(({ name }) => name)).toEqual([
    "GS 24/32 aluminum DSC hub, 19 mm bore",
    "GS 24/32 aluminum DSC hub, 1 in bore",
    "GS 24/32 98A spider",
  ]);
  expect(parts("GS 42", 19)[0].name).toBe("GS 42/55 steel KW hub, 19 mm bore, 6 x 2.8 mm keyway");
  expect(() => parts("GS 24", 33)).toThrow(/limit of 32 mm/);
});

test("what is selected never fails its checks, and its max torque covers the true shock", () => {
  const drives = fc.record({
    power: fc.integer({ min: 1, max: 100 }).map((torque) => `${torque} Nm`),
    speed: fc.integer({ min: 100, max: 6000 }),
    peakTorque: fc.integer({ min: 1, max: 300 }),
    driverInertia: fc.integer({ min: 1, max: 50 }),
    drivenInertia: fc.integer({ min: 1, max: 50 }),
    driverShaft: fc.integer({ min: 8, max: 50 }),
    hub: fc.constantFrom(undefined, "clamp", "LD"),
  });
  fc.assert(
    fc.property(drives, (drive) => {
      const input = { ...drive, application: 2, shock: "light" };
      const chosen = select(input);
      if (chosen.startsWith("#N/A")) return;
      expect(call("COUPLING.VERDICT", chosen, ...duty(input))).toMatch(/^(pass|verify)/);
      const shock = (drive.peakTorque * drive.drivenInertia) / (drive.driverInertia + drive.drivenInertia);
      expect(call("COUPLING.INFO", chosen, "max torque")[0][0]).toBeGreaterThanOrEqual(2 * shock);
    }),
  );
});
