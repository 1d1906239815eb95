import fc from "fast-check";
import { call, cell } from "../../support/call";
import { expectNear, onMotor, twoMass } from "./trains";

const HEADER = ["Name", "Inertia", "Stiffness", "Damping", "Ratio", "From"];
const FIRST = ["motor", 1.8, "", "", "", ""];
const frequency = (model, ...options) => call("TVA.FREQUENCIES", model, null, options)[0][0];
const twoMassHertz = (k, a, b) => Math.sqrt((k * (a + b)) / (a * b)) / (2 * Math.PI);

describe("bad input names the row and the cause", () => {
  test.each([
    [[["pump", 1, 9, "", "", "moter"]], /row 3: From "moter" is not a station.*"motor"/],
    [[["Motor ", 1, 9]], /row 3: "Motor" is also the name in row 2/],
    [
      [
        ["a", 1, 9, "", "", "b"],
        ["b", 1, 9],
      ],
      /row 3: "a" is in a loop/,
    ],
    [[["a", 1, 9, "", "", "a"]], /row 3: "a" is in a loop/],
    [[["a", -1, 9]], /row 3: Inertia is negative/],
    [[["a", 1, -9]], /row 3: Stiffness is negative/],
    [
      [
        ["a", 1, 9],
        ["b", 1, 0, 0, 0, 0],
      ],
      /row 4: "b" has neither a Stiffness nor a Ratio/,
    ],
    [[["a", 1, 9, "", 2]], /row 3: "a" has both a Stiffness and a Ratio/],
    [
      [
        ["a", 1, 9],
        ["b", 1, "", 5, 2],
      ],
      /row 4: "b" is on a rigid mesh/,
    ],
    [[["", 1, 9]], /row 3: Name is empty/],
    [[["a", 1, "LF31"]], /row 3: Stiffness "LF31" is not in the catalog/],
    [[["a", 1, 9, "high"]], /row 3: Damping "high" is not known/],
    [[["a", 1, 9, "psi 60"]], /row 3: Damping .* is too much damping/],
    [[["a", "3 kW", 9]], /row 3: Inertia "3 kW" is in a unit of power/],
    [[["a", 1, "?"]], /row 3: "a" has \? for its Stiffness/],
    [[["a", 0, 9]], /cannot vibrate/],
    [[], /has no shaft/],
  ])("%j", (rows, message) => {
    const result = cell("TVA.FREQUENCIES", [HEADER, FIRST, ...rows]);
    expect(result).toMatch(/^#VALUE! model /);
    expect(result).toMatch(message);
  });

  test("a table with a shaft in both its first row and its last is refused, not shifted", () => {
    const model = [HEADER, ["motor", 1.8, 12_000], ["pump", 0.6, 9000]];
    expect(cell("TVA.FREQUENCIES", model)).toMatch(/row 2: nothing leads to the first station/);
  });

  test("a coupling without a stiffness is #N/A", () => {
    expect(cell("TVA.FREQUENCIES", twoMass("L190"))).toMatch(/^#N\/A model row 3: L190 NBR has no stiffness/);
  });

  test.each([
    [["fan", 1, 5], /row 2: Station "fan" is not a station/],
    [["pump", 0, 5], /row 2: Order is missing/],
    [["pump", 1, 5, 2], /row 2: Exponent needs At speed/],
    [["pump", 1, 0], /excitation has no torque/],
  ])("excitation %j", (row, message) => {
    expect(cell("TVA.RESPONSE", twoMass(9), [["Station", "Order", "Torque", "Exponent"], row], 100)).toMatch(message);
  });

  test("no cells make any function fault", () => {
    const any = fc.constantFrom(
      0,
      null,
      "",
      1,
      2.5,
      -1,
      1e15,
      1e-15,
      "?",
      "a",
      "b",
      "LF30",
      "DM 8",
      "F 116/3.87",
      true,
    );
    const usual = (value) => fc.oneof({ arbitrary: fc.constant(value), weight: 8 }, any);
    const rows = (header, ...lines) =>
      fc.tuple(...lines.map((line) => fc.tuple(...line.map(usual)))).map((body) => [header, ...body]);
    const models = rows(
      HEADER,
      ["a", 1, 0, 0, 0, 0],
      ["b", 2, 9e4, 4, 0, 0],
      ["c", 1, 0, 0, 2, 0],
      ["d", 1, "?", 0, 0, "b"],
    );
    const excitations = rows(["Station", "Order", "Torque", "Exponent", "At speed"], ["a", 2, 50, 2, 900]);
    fc.assert(
      fc.property(models, excitations, usual(1500), (model, excitation, speed) => {
        const options = ["coupling", "E 27.2/.440"];
        const results = [
          cell("TVA.MODESHAPES", model, null, options),
          cell("TVA.HOLZER", model, speed, null, options),
          cell("TVA.CRITICALS", model, 2, 1, speed, null, options),
          cell("TVA.RESPONSE", model, excitation, speed, null, [...options, "combine", "synthesis"]),
          cell("TVA.ENERGYBALANCE", model, excitation, speed, null, options),
          cell(
            "TVA.TRANSIENT",
            model,
            [
              ["Station", "Torque", "Frequency"],
              ["a", 50, speed],
            ],
            0.1,
            null,
            options,
          ),
          cell("TVA.CHECK", "E 27.2/.440", model, excitation, 10, speed, speed),
        ];
        for (const result of results) expect(Array.isArray(result) || /^#.*[^…]$/.test(result)).toBe(true);
      }),
      { numRuns: 300 },
    );
  });
});

test("a model reads the same however it is laid out", () => {
  const model = [
    ["Pump set 7", 0, 0, 0],
    ["Notes", "stiffness (kNm/rad)", "J", "STATION"],
    ["rotor", "–", "1,8 kg m2", "Motor"],
    [0, 0, 0, 0],
    [null, 12, "GD2 2.4 kgf m2", "Pump"],
  ];
  expectNear(frequency(model), twoMassHertz(12_000, 1.8, 0.6), 1e-12);
});

test("SI and US forms of one train agree", () => {
  const [torque, inertia] = [0.0254 * 0.45359237 * 9.80665, 0.45359237 * 0.0254 ** 2];
  const us = twoMass(12_000 / torque, 6 / torque, [1.8 / inertia, 0.6 / inertia]);
  const inPounds = call("TVA.RESPONSE", us, onMotor(40 / torque), 1500, "US")[1][1];
  expectNear(inPounds * torque, call("TVA.RESPONSE", twoMass(12_000, 6), onMotor(40), 1500)[1][1], 1e-12);
});

describe("a designation as a spring", () => {
  test.each([
    "LF30",
    "LF140 HTR50",
    "LF30 Zytel",
    "LM800 NR60",
    "LM800 Silicone",
    "LK100",
    "E 27.2/.440",
    "GS 24/32 64D",
    7800,
  ])("%s between two masses agrees with LF.RESONANCE", (spring) => {
    const model = twoMass(spring, "", [1.2, 0.3]);
    const [, [, , , critical]] = call("TVA.CRITICALS", model, 2, 100, 200, null, ["couplingInertia", "omit"]);
    expectNear(critical, call("LF.RESONANCE", spring, 1.2, 0.3, 2), 1e-12);
  });

  test("Lo-Rez puts its flange half on the driver, and its hub half and hub on the driven side", () => {
    expectNear(frequency(twoMass("E 27.2/.440")), twoMassHertz(49_700, 1.8 + 2.26, 0.6 + 1.36 + 0.12), 1e-12);
  });

  test("Reversed turns it around", () => {
    const model = twoMass("E 27.2/.440", true);
    model[0][3] = "Reversed";
    expectNear(frequency(model), twoMassHertz(49_700, 1.8 + 1.36 + 0.12, 0.6 + 2.26), 1e-12);
  });

  test("the option coupling fills the ?, and stiffnessScale moves its stiffness", () => {
    const options = ["coupling", "LF30", "stiffnessScale", 0.9, "couplingInertia", "omit"];
    expectNear(frequency(twoMass("?"), ...options), twoMassHertz(0.9 * 7800, 1.8, 0.6), 1e-12);
  });

  test("LM puts J1 of its flywheel's flange on the driver, and J2 on the driven side", () => {
    expectNear(frequency(twoMass("LM800 NR60"), "flywheel", 14), twoMassHertz(4200, 1.8 + 0.1378, 0.6 + 0.0295), 1e-12);
  });

  test("a progressive stiffness is taken at the running load, and never off its curve", () => {
    const bare = ["couplingInertia", "omit"];
    expectNear(frequency(twoMass("LK100"), ...bare, "power", "200 Nm"), twoMassHertz(62_000, 1.8, 0.6), 1e-12);
    const halfLoad = ["power", (350 * Math.PI) / 30, "ratedSpeed", 1000];
    expectNear(frequency(twoMass("LM800 Silicone"), ...bare, ...halfLoad), twoMassHertz(2800, 1.8, 0.6), 1e-9);
    expect(cell("TVA.FREQUENCIES", twoMass("LK100"), null, ["power", "20 Nm"])).toMatch(
      /^#N\/A model row 3: LK100 has no stiffness at 20 N·m/,
    );
  });

  test("LF brings its ψ of 0.78", () => {
    const critical = 60 * twoMassHertz(7800, 1.8, 0.6);
    const table = call("TVA.RESPONSE", twoMass("LF30"), onMotor(40), critical, null, ["couplingInertia", "omit"]);
    expectNear(table[1][1], (10 * 2 * Math.PI) / 0.78, 1e-9);
  });
});
