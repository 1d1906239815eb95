import { couplingNamed } from "../../support/couplings";
import fc from "fast-check";
import { call, cell, checks, duty, records } from "../../support/call";
import { parts } from "./curved-jaw-parts";

const select = (input) => cell("CJ.SELECT", ...duty(input));
const factor = (application, ...options) => cell("COUPLING.SERVICEFACTOR", "cj", application, null, options);
const info = (coupling, property, ...options) => cell("COUPLING.INFO", coupling, property, "US", options);
const light = { power: "5 Nm", speed: 1450 };
const verdict = (coupling, check, input) => checks(coupling, { ...light, ...input })[check].Verdict;

describe("factors", () => {
  test("15 kW at 1450 rpm with 200 starts at 40 °C", () => {
    const options = ["starts", 200, "temperature", 40];
    expect(call("CJ.DESIGNTORQUE", 15, 1450, 1.3, null, null, options)).toBeCloseTo(184.93, 2);
    const input = { power: 15, speed: 1450, application: 1.3, starts: 200, temperature: 40 };
    expect(select(input)).toBe("CJ 38/45 92A");
    expect(checks("CJ 38/45", input)["Service factor"]).toMatchObject({
      Required: 1.872,
      Note: expect.stringContaining("K1 1.3 × K2 1.2 × K3 1.2"),
    });
  });

  test.each([
    ["starts", 100, 1],
    ["starts", 101, 1.2],
    ["starts", 400, 1.4],
    ["starts", 800, 1.6],
    ["temperature", -30, 1],
    ["temperature", "86 °F", 1],
    ["temperature", 31, 1.2],
    ["temperature", 41, 1.4],
    ["temperature", 60, 1.4],
    ["temperature", "176 °F", 1.6],
  ])("%s of %s gives %s", (option, value, expected) => expect(factor(1, option, value)).toBe(expected));

  test("K1 comes from the phrase", () => {
    expect([factor("centrifugal pump"), factor("hammer mill"), factor("stone crusher")]).toEqual([1, 1.6, 1.8]);
  });

  test("nothing is extrapolated, and temperatureFactor can only raise K3", () => {
    expect(factor(1, "starts", 801)).toMatch(/^#N\/A starts .* 800/);
    for (const temperature of [-31, 81])
      expect(factor(1, "temperature", temperature)).toMatch(/^#N\/A .*temperatureFactor/);
    expect(factor(1, "temperature", 90, "temperatureFactor", 2)).toBe(2);
    expect(factor(1, "temperature", 90, "temperatureFactor", 1.1)).toMatch(/^#N\/A .*1.6 or more/);
    expect(factor(1, "temperature", 60, "temperatureFactor", 1.1)).toBe(1.4);
    expect(factor(1, "temperatureFactor", 0.6)).toMatch(/^#VALUE! temperatureFactor/);
  });

  test("the corrected 60 °C column says so", () => {
    expect(checks("CJ 38", { ...light, temperature: 50 })["Service factor"].Note).toContain("Erratum");
  });
});

describe("selection", () => {
  test("torque, speed and temperature decide at their limits, and then the spider changes", () => {
    expect(select({ power: "1680 in-lb", speed: 7100 })).toBe("CJ 38/45 92A");
    expect(select({ power: "1681 in-lb", speed: 6000 })).toBe("CJ 42/55 92A");
    expect(select({ power: "1681 in-lb", speed: 6001 })).toBe("CJ 38/45 98A");
    expect(select({ power: "309750 in-lb", speed: 100 })).toBe("CJ 180 64D");
    expect(select({ power: "309751 in-lb", speed: 100 })).toMatch(/^#N\/A .*CJ 180 64D, fails on Torque/);
    expect(select({ ...light, temperature: 105, temperatureFactor: 2 })).toBe("CJ 19/24 64D");
    expect(select({ ...light, element: "blue" })).toBe("CJ 24/32 80A");
  });

  test("a peak × K2 × K3 is held against the max torque", () => {
    expect(select({ ...light, application: 1.8, peakTorque: "620 in-lb" })).toBe("CJ 24/32 92A");
    expect(select({ ...light, drivenPeakTorque: "620 in-lb", starts: 200 })).toBe("CJ 28/38 92A");
  });

  test("each shaft takes a hub that fits it, within the style and material asked for", () => {
    const shafts = { ...light, driverShaft: 38, drivenShaft: 14 };
    expect(select(shafts)).toBe("CJ 28/38 92A");
    expect(select({ ...shafts, hub: "A" })).toBe("CJ 38/45 92A");
    expect(select({ ...shafts, hub: "A cast iron hub" })).toBe("CJ 42/55 92A");
    expect(select({ ...shafts, drivenShaft: 13, hub: "B" })).toMatch(/^#N\/A .*bore/);
    expect(select({ ...light, driverShaft: 61, hub: "aluminium" })).toMatch(/^#N\/A/);
    expect(select({ ...light, driverShaft: "45 mm" })).toBe("CJ 38/45 92A");
    expect(select({ ...light, driverShaft: "1.76 in" })).toBe("CJ 42/55 92A");
    expect(select({ ...light, driverShaft: "2-5/16 in", hub: "aluminum" })).toBe("CJ 48/60 92A");
    expect(select({ ...light, driverShaft: "2.313 in", hub: "aluminum" })).toMatch(/^#N\/A/);
    expect(verdict("CJ 100", "Driver bore", { driverShaft: 39 })).toBe("fail");
    expect(verdict("CJ 140", "Type and hub", { hub: "cast iron" })).toBe("fail");
  });

  test("misalignment and space", () => {
    expect(verdict("CJ 55", "Axial misalignment", { axial: "0.087 in" })).toBe("pass");
    expect(verdict("CJ 55", "Axial misalignment", { axial: "0.088 in" })).toBe("fail");
    expect(select({ ...light, parallel: "0.0115 in" })).toBe("CJ 42/55 92A");
    expect(verdict("CJ 38", "Angular misalignment", { angular: 1, speed: 1500 })).toBe("pass");
    expect(verdict("CJ 38", "Angular misalignment", { angular: 1, speed: 1800 })).toBe("verify");
    expect(verdict("CJ 38", "Angular misalignment", { angular: 1.01 })).toBe("fail");
    expect(verdict("CJ 38", "Overall length", { maxLength: "4.49 in" })).toBe("pass");
    expect(verdict("CJ 38", "Overall length", { maxLength: "6 in", hub: "BX" })).toBe("fail");
    expect(verdict("CJ 38", "Outside diameter", { maxDiameter: "4 in", type: "CJSFH" })).toBe("pass");
    expect(verdict("CJ 38", "Outside diameter", { maxDiameter: "4 in", type: "CJLFH" })).toBe("fail");
  });

  test.each([
    [{ gap: 24 }, "pass"],
    [{ gap: 25.5 }, "pass"],
    [{ gap: 25.5, axial: 1 }, "fail"],
    [{ gap: 26 }, "fail"],
    [{ gap: 10, driverShaft: 30 }, "pass"],
    [{ gap: 1, driverShaft: 30, axial: 1.5 }, "fail"],
    [{ gap: 10, driverShaft: 42 }, "verify"],
    [{ gap: 68, type: "CJSPC" }, "pass"],
    [{ gap: 43, type: "CJDB" }, "pass"],
    [{ gap: 24, type: "CJLFH" }, "verify"],
    [{ gap: "5.5 in", type: "CJDSPC" }, "pass"],
    [{ gap: 127, type: "CJDSPC" }, "verify"],
    [{ gap: 90, type: "CJDSPC" }, "fail"],
    [{ gap: 180, type: "CJDSPC" }, "fail"],
  ])("size 38/45 with %j: %s", (input, expected) => expect(verdict("CJ 38", "Shaft gap", input)).toBe(expected));

  test("surroundings, keys and engines", () => {
    expect(verdict("CJ 38", "Chemical", { chemical: "grease" })).toBe("pass");
    expect(verdict("CJ 38", "Chemical", { chemical: "acetone" })).toBe("verify");
    expect(select({ ...light, chemical: "high humidity" })).toBe("CJ 19/24 64D");
    expect(verdict("CJ 38", "Key", { key: "reduced" })).toBe("pass");
    expect(verdict("CJDB 38", "Key", { key: "reduced" })).toBe("verify");
    expect(verdict("CJ 38", "Torsional vibration", { driver: "diesel" })).toBe("verify");
    expect(verdict("CJ 38", "Vibratory torque", { vibratoryTorque: 5 })).toBe("verify");
    // 5 + 375 N·m is above the Tkmax of 3360 in·lb.
    expect(select({ ...light, vibratoryTorque: 375 })).toBe("CJ 42/55 92A");
  });
});

describe("types", () => {
  test("have their own sizes and bores", () => {
    expect(select({ ...light, type: "CJDB" })).toBe("CJDB 24/32 92A");
    const shafts = { ...light, driverShaft: 38, drivenShaft: 28 };
    expect(select({ ...shafts, type: "CJDB" })).toBe("CJDB 38/45 92A");
    expect(select({ ...shafts, type: "CJSB" })).toBe("CJSB 28/38 92A");
    expect(select({ ...light, driverShaft: 30, type: "CJSPC" })).toBe("CJSPC 28/38 92A");
  });

  test("a flange does not excuse a small hub", () => {
    expect(select({ ...light, drivenShaft: 50, type: "CJLFH" })).toBe("CJLFH 42/55 92A");
    expect(verdict("CJDLF 38", "Driver bore", { driverShaft: 30 })).toBe("verify");
  });

  test("a spacer keeps its own torque and offset", () => {
    expect(checks("CJSPC 38/45 98A", { ...light, units: "US" }).Torque.Allowed).toBe(1682);
    expect(verdict("CJSPC 19", "Torque", {})).toBe("verify");
    expect(verdict("CJSPC 38", "Parallel misalignment", { parallel: "0.05 in" })).toBe("pass");
    expect(verdict("CJSPC 38", "Parallel misalignment", { parallel: "0.05 in", angular: 0.5 })).toBe("verify");
    expect(verdict("CJDSPC 38", "Parallel misalignment", { parallel: "0.08 in", gap: 140 })).toBe("pass");
    expect(verdict("CJDSPC 38", "Parallel misalignment", { parallel: "0.08 in" })).toBe("fail");
    expect(select({ ...light, type: "drop-out", gap: 180 })).toBe("CJDSPC 55/70 92A");
    expect(info("CJDSPC 38", "length", "gap", 5.5)[0][0]).toBeCloseTo(9.04, 9);
  });

  test("a taper bushing has no torque rating, so it never passes", () => {
    expect(verdict("CJ 75", "Torque", { type: "taper lock", power: "1200 Nm", driverShaft: "1/2 in" })).toBe("verify");
  });

  test("a taper lock takes the bores of its bushing", () => {
    expect(select({ ...light, type: "taper lock", driverShaft: "1-1/8 in" })).toBe("CJ 42/55 92A Taper lock");
    expect(verdict("CJ 42", "Driver bore", { type: "taper lock", driverShaft: 30 })).toBe("verify");
    expect(verdict("CJ 75", "Driver bore", { type: "taper lock", driverShaft: "2-5/8 in" })).toBe("fail");
  });
});

describe("data sheet and parts", () => {
  test.each(["cj38/45", "CJ 38", "CJ 38-45 yellow", "CJ 38 (92 Shore A)", "CJ 38/45, 92A"])(
    "%s is CJ 38/45 92A",
    (text) => {
      expect(couplingNamed(text).designation).toBe("CJ 38/45 92A");
    },
  );

  test("a type's code reads as a designation", () => {
    expect(couplingNamed("cjspc 38", "red").designation).toBe("CJSPC 38/45 98A");
    expect(info("CJDB 14", "weight")).toMatch(/^#N\/A type CJDB is not listed in size 14/);
  });

  test("the sheet follows the type and hub", () => {
    const sheet = (...options) =>
      Object.fromEntries(records(info("CJ 24/32 98A", null, ...options)).map((row) => [row.Property, row.Value]));
    expect(sheet()).toMatchObject({ "Rated torque": 530, "Max torque": 1000, "Max bore": 1.25, "Min bore": 0.47 });
    expect(sheet("hub", "BX")["Overall length"]).toBe(4.65);
    expect(sheet("type", "CJSB")).toMatchObject({ "Max bore": 1.1, "Overall length": 3.39, "Screw size": "M5 x 16" });
  });

  test("stock hubs carry their full item number", () => {
    expect(parts("CJ 42/55", 38, 48)).toMatchObject([
      { name: "CJ 42/55 cast iron A hub, 38 mm bore, 10 x 3.3 mm keyway", itemNumber: "68514462053" },
      { name: "CJ 42/55 cast iron B hub, 48 mm bore, 14 x 3.8 mm keyway", itemNumber: "68514462056" },
      { name: "CJ 42/55 92A spider", quantity: 1 },
    ]);
    expect(parts("CJ 14", 8, null, "hub", "aluminum")[0]).toMatchObject({
      name: "CJ 14 aluminum B hub, 8 mm bore, 2 x 1 mm keyway",
      itemNumber: "68514471943",
    });
    expect(parts("CJ 28/38", 24)[0].itemNumber).toBe("68514461110");
    expect(parts("CJ 28/38", 24, 30, "hub", "BX")[1].itemNumber).toBe("68514472071");
    expect(parts("CJ 24/32", 20, 19, "hub", "aluminum")).toMatchObject([
      { itemNumber: "68514471966" },
      { itemNumber: undefined, note: expect.stringContaining("91765") },
      {},
    ]);
  });

  test("a hub without a number points to what is stocked", () => {
    expect(parts("CJ 38/45", 30)[0]).toMatchObject({
      itemNumber: undefined,
      note: expect.stringContaining("68514471990"),
    });
    expect(parts("CJ 42/55", "1.5 in")[0].note).toContain("68514462414");
    expect(parts("CJ 42/55", 38, null, "key", "reduced")[0].itemNumber).toBeUndefined();
  });

  test.each([
    ["CJDB", 5],
    ["CJSB", 4],
    ["CJLFH", 3],
    ["CJDSF", 3],
    ["CJSPC", 5],
    ["CJDSPC", 7],
    ["taper lock", 5],
  ])("%s has %s pieces", (type, pieces) => {
    expect(parts("CJ 42", null, null, "type", type).reduce((sum, { quantity }) => sum + quantity, 0)).toBe(pieces);
  });

  test("a shaft or a gap that does not fit is refused with the limit", () => {
    expect(() => parts("CJ 38", 46)).toThrow(/46 mm against a limit of 45 mm/);
    expect(() => parts("CJDSPC 38", 30, 30, "gap", 250)).toThrow(/100, 140 mm/);
  });
});

describe("properties", () => {
  const types = [undefined, "CJDB", "CJSB", "CJLFH", "CJDSF", "CJSPC", "CJDSPC", "taper lock"];
  const maybe = (values) => fc.option(values, { nil: undefined });
  const drives = fc.record({
    torque: fc.integer({ min: 1, max: 5000 }),
    speed: fc.integer({ min: 100, max: 5000 }),
    driverShaft: maybe(fc.integer({ min: 10, max: 110 }).map((mm) => `${mm} mm`)),
    type: fc.constantFrom(...types),
    hub: fc.constantFrom(undefined, undefined, "B", "steel", "aluminum A"),
  });

  test("what is selected passes its checks, has parts and a data sheet, and is the same in US units", () => {
    fc.assert(
      fc.property(drives, ({ torque, ...rest }) => {
        const input = { ...rest, power: `${torque} Nm` };
        const chosen = select(input);
        if (chosen.startsWith("#N/A")) return;
        const options = ["type", rest.type, "hub", rest.hub];
        expect(call("COUPLING.VERDICT", chosen, ...duty(input))).toMatch(/^(pass|verify)/);
        expect(select({ ...input, power: `${torque / 0.1129848290276} in-lb`, units: "US" })).toBe(chosen);
        expect(parts(chosen, rest.driverShaft, null, ...options).at(-1)!.name).toBe(
          `CJ ${chosen.split(" ").slice(1, 3).join(" ")} spider`,
        );
        expect(call("COUPLING.INFO", chosen, "rated torque", "SI", options)[0][0]).toBeGreaterThanOrEqual(torque);
      }),
    );
  });

  test("a higher load never selects a lower rating", () => {
    fc.assert(
      fc.property(drives, fc.integer({ min: 1, max: 500 }), ({ torque, ...rest }, more) => {
        const [low, high] = [torque, torque + more].map((load) => {
          const chosen = select({ ...rest, power: `${load} Nm` });
          return chosen.startsWith("#N/A") ? Infinity : info(chosen, "torque", "type", rest.type)[0][0];
        });
        expect(high).toBeGreaterThanOrEqual(low);
      }),
    );
  });
});

test.each(["200 starts/h", "200 starts per hour", "200 1/h", "200/hr."])("%s has a K2 of 1.2", (starts) => {
  expect(factor(1, "starts", starts)).toBe(1.2);
});
