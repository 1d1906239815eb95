import { findCoupling } from "../../support/couplings";
import fc from "fast-check";
import { readSetting } from "../../../src/core/model/duty";
import { lorez } from "../../../src/core/families/lorez";
import { parseLorez } from "../../../src/core/families/lorez/designation";
import { call, cell, checks, duty, records } from "../../support/call";

const select = (input) => cell("LOREZ.SELECT", ...duty(input));
const info = (coupling, property, units = "SI") => call("COUPLING.INFO", coupling, property, units)[0][0];
const atTorque = (torque, more = {}) => ({ power: `${torque} Nm`, speed: 500, ...more });
const marine = { power: "1125 hp", speed: 1225 };

describe("selection", () => {
  test("follows the catalog's examples", () => {
    const compressor = { power: 148, speed: 374, units: "US" };
    expect(select(compressor)).toBe("DE 26.0/.523");
    expect(select({ ...compressor, stiffness: "50000 Nm/rad" })).toBe("E 27.2/.440");
    expect(select(marine)).toBe("E 59.5/1.64");
    expect(call("LOREZ.DESIGNTORQUE", "1125 hp", 1225, "marine propulsion", "diesel") / 6539).toBeCloseTo(1, 3);
    expect(select({ ...marine, maxStiffness: 150000 })).toBe("F 59.3/1.23");
    expect(select({ ...marine, maxDiameter: 550 })).toBe("DE2 61.6/1.24");
    expect(select({ ...marine, rows: 2 })).toBe("DE2 61.6/1.24");
  });

  test.each([
    [atTorque(6720), "E 59.5/1.64"],
    [atTorque(6721), "F 66.8/1.39"],
    [atTorque(6721, { speed: 1800 }), "F 66.8/1.39"],
    [atTorque(6721, { maxSpeed: 1801 }), "DE2 61.6/1.24"],
    [atTorque(471001), "M2 4220/92.6"],
    [atTorque(100, { driverShaft: 85 }), "D .950/.006"],
    [atTorque(100, { drivenShaft: 86 }), "DE 2.01/.012"],
    [atTorque(25000, { driverShaft: 270 }), "J 222/2.83"],
    [atTorque(16000, { driverShaft: 270 }), "J 147/1.31"],
    [atTorque(6000, { maxDiameter: 572, maxStiffness: 166000 }), "E 53.5/1.47"],
    [atTorque(6000, { vibratoryTorque: 1208 }), "E 53.5/1.47"],
    [atTorque(6000, { vibratoryTorque: 1209 }), "E 59.5/1.64"],
    [atTorque(6000, { peakTorque: 18120 }), "E 53.5/1.47"],
    [atTorque(6000, { peakTorque: 18121 }), "E 59.5/1.64"],
    [atTorque(6000, { drivenPeakTorque: 18121 }), "E 59.5/1.64"],
    [atTorque(6000, { axial: 2.3 }), "E 53.5/1.47"],
    [atTorque(6000, { parallel: 2.4 }), "F 59.3/1.23"],
    [atTorque(6000, { angular: 0.56 }), "F 59.3/1.23"],
    [atTorque(6000, { axial: 2, parallel: 2 }), "F 59.3/1.23"],
  ])("%j takes %s", (input, designation) => expect(select(input)).toBe(designation));

  test("refuses what nothing carries", () => {
    expect(select(atTorque(942001))).toMatch(/^#N\/A Nothing fits.*Torque/);
    expect(select(atTorque(100, { speed: 2001 }))).toMatch(/^#N\/A Nothing fits.*Speed/);
  });

  test.each([
    ["centrifugal pump", [], 1],
    ["centrifugal pump", ["shock", "medium", "starts", 10], 1],
    ["centrifugal pump", ["shock", "heavy"], 1.25],
    ["centrifugal pump", ["starts", 11], 1.25],
    ["centrifugal pump", ["shock", "heavy", "starts", 11], 1.25],
    ["rock crusher", [], 1.25],
    ["ore crusher", ["starts", 11], 1.25],
    ["reciprocating compressor", [], 1],
    ["gyratory crusher", [], 1.25],
    ["shredder", [], 1.25],
    ["rolling mill", [], 1.25],
    ["punch press", ["starts", 1], 1.25],
    ["hoist", [], 1.25],
    ["hoist", ["starts", 10], 1],
    ["ball mill", [], 1],
    [1, ["shock", "heavy"], 1.25],
    [2, ["shock", "heavy"], 2],
  ])("%s with %j has a factor of %s", (application, options, factor) => {
    expect(call("COUPLING.SERVICEFACTOR", "lorez", application, null, options)).toBe(factor);
  });

  test.each(["mill", "press", "dredge"])("%s may be normal or severe, and is not guessed", (application) => {
    expect(select(atTorque(100, { application }))).toMatch(/^#VALUE! application .* 1 or 1\.25/);
  });

  const duties = fc.record({ torque: fc.integer({ min: 50, max: 13000 }), speed: fc.integer({ min: 50, max: 2000 }) });

  test("more torque never selects a lower rating", () => {
    fc.assert(
      fc.property(duties, fc.integer({ min: 0, max: 400 }), ({ torque, speed }, more) => {
        const [low, high] = [torque, torque + more].map((each) => info(select(atTorque(each, { speed })), "torque"));
        return low >= torque && high >= low;
      }),
    );
  });

  test("SI and US forms of one duty agree", () => {
    fc.assert(
      fc.property(duties, fc.integer({ min: 20, max: 110 }), ({ torque, speed }, shaft) => {
        const us = { power: `${(torque / 0.1129848290276167).toFixed(7)} in-lb`, speed, units: "US" };
        expect(select({ ...us, driverShaft: shaft / 25.4 })).toBe(
          select(atTorque(torque, { speed, driverShaft: shaft })),
        );
      }),
    );
  });
});

describe("checks", () => {
  const verdict = (name, more, coupling = "E 59.5/1.64") => checks(coupling, atTorque(100, more))[name]?.Verdict;

  test("a reciprocating drive needs an analysis until its vibratory torque is given", () => {
    expect(call("COUPLING.VERDICT", "E 59.5/1.64", ...duty(marine))).toBe("pass");
    expect(verdict("Torsional vibration", { driver: "V8 diesel" })).toBe("verify");
    expect(verdict("Torsional vibration", { driver: "V8 diesel", vibratoryTorque: 20 })).toBeUndefined();
  });

  test("what the catalog lacks is never a pass", () => {
    expect(verdict("Temperature", { temperature: 40 })).toBe("verify");
    expect(verdict("Flywheel", { flywheel: 18 })).toBe("verify");
    expect(verdict("Overall length", { maxLength: 162 })).toBe("verify");
    expect(verdict("Overall length", { maxLength: 161 })).toBe("fail");
    expect(verdict("Overall length", { maxLength: 247 }, "E2 119/3.28")).toBe("fail");
  });

  test("an angle passes where the chart and the formula agree", () => {
    expect(verdict("Angular misalignment", { angular: 0.7 }, "J 265/3.84")).toBe("pass");
    // The chart has 0.60°; asin(7 / 725) is 0.553°.
    const angles = [0.55, 0.6, 0.61].map((angular) => verdict("Angular misalignment", { angular }, "L 420/4.19"));
    expect(angles).toEqual(["pass", "verify", "fail"]);
  });

  test("misalignments add as vectors", () => {
    expect(verdict("Combined misalignment", { axial: 3.9, parallel: 5.2 }, "J 265/3.84")).toBe("pass");
    expect(verdict("Combined misalignment", { axial: 3.9, parallel: 5.2, angular: 0.01 }, "J 265/3.84")).toBe("fail");
  });

  test("the critical speed counts the coupling's own inertia", () => {
    const masses = (inertia, speed) => ({ driverInertia: inertia, drivenInertia: inertia, order: 3, speed });
    // 185,000 N·m/rad between 20 + 2.26 and 20 + 1.48 kg·m² resonates at 414 rpm, and at 430.3 rpm when 8 % stiffer.
    expect(verdict("Critical speed", masses(20, 646))).toBe("pass");
    expect(verdict("Critical speed", masses(20, 645))).toBe("fail");
    // Two of 0.1 kg·m² resonate at 6123 rpm, but at 1407 rpm with the halves and the hub.
    expect(verdict("Critical speed", masses(0.1, 1400))).toBe("fail");
    expect(verdict("Critical speed", masses(0.1, 800))).toBe("pass");
  });

  test.each(["G 20.3/.167", "L 684/7.79", "I2 430/7.06"])("the torque of %s carries its erratum once", (coupling) => {
    expect(checks(coupling, atTorque(100)).Torque.Note.match(/Erratum/g)).toHaveLength(1);
  });
});

describe("designations", () => {
  test.each([
    ["E/SF 27.2/0.440", "E 27.2/.440"],
    ["E27.2/.44", "E 27.2/.440"],
    ["lo-rez e-27,2 / 0,44", "E 27.2/.440"],
    ["model DE 26/.523", "DE 26.0/.523"],
    ["DE2 61.6/1.244", "DE2 61.6/1.24"],
    ["de261.6/1.244", "DE2 61.6/1.24"],
    ["L2/HF 840/8.38", "L2 840/8.38"],
    ["I2/HFH 105/.834", "I2 105/.834"],
    ["H/HH 97.5/1.57", "H 97.5/1.57"],
    ["F 4.73/0.033", "F 4.73/.033"],
    ["D2 1.9/0.012", "D2 1.90/.012"],
    ["K 1,142/28.8", "K 1142/28.8"],
    ["E 7.21/0.71", "E 7.21/.071"],
    ["L 648/7.79", "L 684/7.79"],
    ["L2 1296/15.6", "L2 1368/15.6"],
  ])("%s is %s", (text, designation) => expect(findCoupling(text)?.designation).toBe(designation));

  test.each(["E 27.2/.441", "DE2 30.8/.622", "E/XX 27.2/.440", "E", "E ./."])("%s is refused", (text) => {
    expect(findCoupling(text)).toBeUndefined();
  });

  test("each of the 432 reads back as itself, with or without its space", () => {
    expect(new Set(lorez.couplings().map(({ designation }) => designation)).size).toBe(432);
    const misread = lorez.couplings().filter((coupling) => {
      const texts = [coupling.designation, coupling.designation.replace(" ", "")];
      return texts.some((text) => findCoupling(text) !== coupling || parseLorez(text) !== coupling);
    });
    expect(misread.map(({ designation }) => designation)).toEqual([]);
  });
});

describe("data", () => {
  test("a double row has twice the torque and stiffness, and its own masses", () => {
    const rows = records(call("COUPLING.INFO", "DE2 61.6/1.24"));
    expect(Object.fromEntries(rows.map((row) => [row.Property, row.Value]))).toMatchObject({
      "Rated torque": 6960,
      "Max torque": 20880,
      "Vibratory torque": 1392,
      Stiffness: 140600,
      "Max speed": 2000,
      "Max bore": 100,
      "Outside diameter": 518,
      "Overall length": "",
      Weight: 27 + 25 + 12,
      "Body width EE": 217,
      "Axial stiffness": 5980,
      "Axial misalignment": 2.8,
      "Operating gap": 7,
      "Friction torque at 1300 rpm": 222,
    });
  });

  test("as a spring it has a constant stiffness within ±8 %", () => {
    const dynamics = lorez.dynamics!(parseLorez("E 59.5/1.64")!, readSetting({}), {});
    expect([dynamics.stiffness(10).value, dynamics.stiffness().value, dynamics.tolerance]).toEqual([
      185000, 185000, 0.08,
    ]);
    expect([dynamics.vibratoryLimit(50).value, dynamics.peakLimit.value]).toEqual([1344, 20160]);
    expect(dynamics.inertia).toMatchObject({ driver: 2.26, driven: expect.closeTo(1.36 + 0.12) });
  });

  const parts = (text, input) => lorez.parts(parseLorez(text)!, readSetting(input), {});

  test("the parts are the coupling and a hub for each shaft", () => {
    expect(parts("E 59.5/1.64", {})).toMatchObject([
      { name: "E 59.5/1.64 steel-spring coupling", note: expect.stringMatching(/arrangement.*bore/) },
    ]);
    expect(parts("E2/HH 119/3.28", { driverShaft: 110, drivenShaft: "3 in" })).toMatchObject([
      { name: "E2/HH 119/3.28 steel-spring coupling", itemNumber: "E2/HH 119/3.28", note: "" },
      { name: "Lo-Rez E hub, 110 mm bore, 28 x 6.4 mm keyway" },
      { name: "Lo-Rez E hub, 3 in bore, 3/4 x 3/8 in keyway" },
    ]);
    expect(parts("E 59.5/1.64", { options: ["flywheel", 18] })[0].name).toContain("SAE 18");
    expect(() => parts("E 59.5/1.64", { drivenShaft: 111 })).toThrow(/drivenShaft 111 mm .* 110 mm/);
  });
});
