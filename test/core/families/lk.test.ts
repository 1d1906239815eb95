import fc from "fast-check";
import { FAMILIES } from "../../../src/core/families/registry";
import { call, cell, checks, duty, records } from "../../support/call";

const pump = (torque, rest = {}) => ({ power: `${torque} Nm`, speed: 2000, application: "hydraulic pump", ...rest });
const select = (torque, rest = {}) => cell("LK.SELECT", ...duty(pump(torque, rest)));
const info = (coupling, property, ...options) => cell("COUPLING.INFO", coupling, property, null, options);
const bom = (coupling, shaft, ...options) => cell("COUPLING.BOM", coupling, null, shaft, null, options);

test("every family id has its family", () => {
  expect(FAMILIES.map(({ id }) => id).sort()).toEqual(["cj", "gear", "gs", "jaw", "lf", "lk", "lm", "lorez"]);
});

describe("selection", () => {
  test.each([
    [125, {}, "LK80"],
    [126, {}, "LK100"],
    [400, { application: 1.5 }, "LK125"],
    [400, { application: "crusher" }, "LK100"],
    [400, { application: "hydrostatic drive" }, "LK100"],
    [2400, {}, "LK150D"],
    [100, { peakTorque: 801 }, "LK125"],
    [100, { drivenShaft: "SAE B" }, "LK100"],
    [100, { drivenShaft: "SAE D" }, "LK125"],
    [100, { drivenShaft: "SAE A-A" }, "LK80"],
    [100, { flywheel: 6.5 }, "LK100"],
    [100, { flywheel: "SAE 11-1/2" }, "LK125"],
    [100, { flywheel: 14 }, "LK150"],
    [1201, { flywheel: 14 }, "LK150D"],
  ])("%d N·m with %j takes %s", (torque, conditions, expected) => {
    expect(select(torque, conditions)).toBe(expected);
  });

  test("refuses what no size takes", () => {
    expect(select(2401)).toMatch(/^#N\/A .*LK150D, fails on Torque/);
    expect(select(100, { drivenShaft: 71 })).toMatch(/^#N\/A .*Driven bore/);
    expect(select(200, { speed: 5001 })).toMatch(/^#N\/A/);
    expect(select(700, { flywheel: 6.5 })).toMatch(/^#N\/A/);
    expect(select(100, { maxDiameter: 100 })).toMatch(/^#N\/A/);
  });

  test("across families, LK leads only for a hydraulic pump", () => {
    // No LF is suggested, and no LM made, for 350 N·m on this flywheel.
    const best = (application) => call("COUPLING.SELECT", ...duty(pump(350, { application, flywheel: 6.5 })));
    expect(best("hydraulic pump")).toBe("LK100");
    expect(best("generator")).not.toMatch(/^LK/);
  });

  test.each([
    ["LK100", "Mounting", {}, "verify"],
    ["LK100", "Torsional vibration", { driver: "engine" }, "verify"],
    ["LK100", "Flywheel", {}, "verify"],
    ["LK100", "Flywheel", { flywheel: 10 }, "pass"],
    ["LK100", "Flywheel", { flywheel: 14 }, "verify"],
    ["LK150D", "Flywheel", { flywheel: 16 }, "fail"],
    ["LK100", "Driven bore", { drivenShaft: 14 }, "fail"],
    ["LK80", "Driven bore", { drivenShaft: 20 }, "verify"],
    ["LK80", "Driven bore", { drivenShaft: 41 }, "fail"],
    ["LK100", "Temperature", { temperature: 150 }, "pass"],
    ["LK100", "Temperature", { temperature: -41 }, "fail"],
    ["LK100", "Chemical", { chemical: "hydraulic oil" }, "pass"],
    ["LK100", "Chemical", { chemical: "acetone" }, "verify"],
    ["LK100", "Vibratory torque", { vibratoryTorque: 1, order: 2 }, "verify"],
    ["LK100", "Parallel misalignment", { parallel: 0.01 }, "verify"],
    ["LK100", "Axial misalignment", { axial: 3 }, "pass"],
    ["LK100", "Axial misalignment", { axial: 2, flywheel: 14 }, "verify"],
    ["LK100", "Axial misalignment", { axial: 20, flywheel: 14 }, "fail"],
    ["LK80", "Axial misalignment", { axial: 20 }, "fail"],
    ["LK150", "Axial misalignment", { axial: 1.5 }, "fail"],
    ["LK100", "Outside diameter", { maxDiameter: 315 }, "pass"],
    ["LK100", "Outside diameter", { maxDiameter: 250 }, "verify"],
    ["LK100", "Outside diameter", { maxDiameter: 250, flywheel: 8 }, "fail"],
    ["LK100", "Overall length", { maxLength: 50, flywheel: 10 }, "pass"],
    ["LK100", "Overall length", { maxLength: 500, flywheel: 14 }, "verify"],
  ])("%s, %s with %j: %s", (coupling, name, conditions, expected) => {
    expect(checks(coupling, pump(100, conditions))[name].Verdict).toBe(expected);
  });
});

describe("critical speed", () => {
  // √(55,000 × (1 / 0.5 + 38)) = 1483.2 rad/s, and twice the firing order of 2 meets it at 3541 rpm.
  const engine = { cylinders: 4, driverInertia: 0.5, drivenInertia: 1 / 38 };
  const critical = (torque, rest) => checks("LK100", pump(torque, { ...engine, ...rest }))["Critical speed"];

  test("must be 1.5 times the top speed, at the lightest printed load", () => {
    expect(critical(400, { maxSpeed: 2360 })).toMatchObject({ Required: expect.closeTo(3541, 0), Verdict: "pass" });
    expect(critical(400, { maxSpeed: 2361 }).Verdict).toBe("fail");
    expect(select(400, { ...engine, maxSpeed: 2361 })).toBe("LK125");
  });

  test("below the running range is no use, and off the stiffness curve it is in doubt", () => {
    expect(critical(400, { driverInertia: 50, drivenInertia: 12.5, minSpeed: 1000 }).Verdict).toBe("fail");
    expect(critical(100, {}).Verdict).toBe("pass");
    expect(critical(99, {}).Verdict).toBe("verify");
    expect(critical(400, { drivenInertia: undefined }).Verdict).toBe("verify");
  });

  test("more torque never selects a smaller size", () => {
    const torque = fc.integer({ min: 1, max: 2400 });
    const rating = (load, rest) => info(select(load, rest), "rated torque")[0][0];
    fc.assert(
      fc.property(
        torque,
        torque,
        fc.constantFrom(undefined, 14),
        fc.integer({ min: 1, max: 80 }),
        (a, b, flywheel, j) => {
          const rest = { ...engine, drivenInertia: j / 100, flywheel };
          expect(rating(Math.max(a, b), rest)).toBeGreaterThanOrEqual(rating(Math.min(a, b), rest));
        },
      ),
    );
  });
});

test("stiffness is interpolated by load, and not extrapolated", () => {
  expect([100, 250, 400, null].map((load) => call("LK.STIFFNESS", "lk-100", load))).toEqual([
    55000, 76000, 120000, 120000,
  ]);
  expect(call("LK.STIFFNESS", "LK100", "400 Nm", "US")).toBeCloseTo(120000 * 8.850746, 0);
  expect(cell("LK.STIFFNESS", "LK100", 99)).toMatch(/^#N\/A .*from 25 to 100 %/);
  expect(cell("LK.STIFFNESS", "LK100", 401)).toMatch(/^#N\/A/);
  expect(cell("LK.STIFFNESS", "LF30")).toMatch(/^#VALUE! .*not in the lk family/);
  expect(call("LF.RESONANCE", "LK100", 0.5, 0.125, 2, null, ["load", 100])).toBeCloseTo(3541, 0);
});

test("a spacer ring is 12.7 mm or more, in steps of 3.175", () => {
  const ring = (...args) => cell("LK.SPACERRING", ...args);
  expect([ring(3, 5), ring("SAE #3", 0.5, "US")]).toEqual(["Spacer Ring, SAE 3/12.7", "Spacer Ring, SAE 3/12.7"]);
  expect([ring(1, "5/8 in"), ring(1, 16)]).toEqual(["Spacer Ring, SAE 1/15.875", "Spacer Ring, SAE 1/19.05"]);
  expect(ring(7, 20)).toMatch(/^#VALUE! housing/);
  expect(ring(3, "20 m")).toMatch(/^#VALUE! thickness/);
});

test("the data sheet has the figures of every flange and universal element", () => {
  expect(info("LK100", "max bore")).toEqual([[40]]);
  expect(info("LK100", "outside diameter")).toMatch(/^#N\/A .*give flywheel/);
  expect(info("LK100", "outside diameter", "flywheel", 8)).toEqual([[263.5]]);
  expect(info("LK100", "mounting length", "flywheel", 8)).toEqual([[58]]);
  expect(info("LK100", "SAE 7.5: Mounting length")).toEqual([[23]]);
  expect(info("LK80", "LK80-6-106: Bolt circle B")).toEqual([[130]]);
  expect(info("LK80", "max bore")).toMatch(/^#N\/A/);
  expect(call("COUPLING.LIST", "lk").map(([coupling]) => records(info(coupling, null))[0].Value)).toEqual([
    125, 400, 800, 1200, 2400,
  ]);
});

test("lists what to order", () => {
  expect(records(bom("LK125", "SAE C", "flywheel", 11.5)).map(({ Part }) => Part)).toEqual([
    "LK125 hub, SAE C spline",
    "LK125 flywheel flange, SAE 11.5, 2-piece",
  ]);
  expect(records(bom("LK125", 40, "flywheel", 14)).slice(1)).toMatchObject([
    { "Item number": "LK125-195" },
    { Part: "LK125 steel adapter, SAE 14" },
  ]);
  expect(records(bom("LK80", null))[1].Notes).toContain("LK80-6-106 or LK80-6-135");
  expect(bom("LK100", "SAE D")).toMatch(/^#N\/A .*limit of 40 mm/);
});
