import { call, cell, records } from "../../support/call";
import { expectNear, onMotor, steps, twoMass } from "./trains";

const checksOf = (...args) => Object.fromEntries(records(call("TVA.CHECK", ...args)).map((row) => [row.Check, row]));
const BARE = ["couplingInertia", "omit"];
const OPEN = twoMass("?");
const STEP = [
  ["Station", "Torque"],
  ["motor", 2000],
];

describe("a transient on LF30 HTR60: 7800 N·m/rad, ψ 0.78, 1400 N·m peak", () => {
  const drive = [OPEN, onMotor(10, 2), "300 Nm", 1200, 1800, null];
  const check = (...options) => checksOf("LF30", ...drive, [...BARE, ...options])["Transient torque"];
  const ratio = 0.78 / (4 * Math.PI);
  const peak = 500 * (1 + Math.exp((-Math.PI * ratio) / Math.sqrt(1 - ratio ** 2)));

  test("the mean torque is added, unless it starts from rest", () => {
    expect(check("transient", STEP)).toMatchObject({
      Required: expect.closeTo(300 + peak, 6),
      Allowed: 1400,
      Verdict: "pass",
    });
    expectNear(check("transient", STEP, "fromRest", true).Required, peak, 1e-9);
    expect(check("transient", [STEP[0], ["pump", 1000]]).Verdict).toBe("fail");
  });

  test("a duration that ends before the loads do is not a pass", () => {
    const jam = [
      ["Station", "Time", "Torque"],
      ["pump", 2, 0],
      ["pump", 2.01, -9000],
    ];
    expect(check("transient", jam)).toMatchObject({ Required: 300, Verdict: "verify" });
    expect(check("transient", jam, "duration", 3).Verdict).toBe("fail");
  });

  test("TVA.SELECT keeps those that hold, and names the transient where it governs", () => {
    const select = (...options) => records(call("TVA.SELECT", ...drive, [...BARE, "element", "HTR60", ...options]));
    const [without, within] = [select(), select("transient", [STEP[0], ["pump", 1000]])];
    expect(without.map(({ Coupling }) => Coupling)).toContain("LF30 HTR60");
    expect(within[0]).toMatchObject({ Coupling: "LF50 HTR60", "Governed by": "Transient torque" });
    expect(without[0].Notes).toMatch(/Starts and faults were not checked/);
    expect(within[0].Notes).not.toMatch(/not checked/);
    expect(checksOf("LF30", ...drive)["Resonance passage"].Note).toMatch(/Starts and faults were not checked/);
  });

  test("a tolerance finds the stiffness that the fault's frequency meets", () => {
    const hertz = Math.sqrt((1.13 * 7800) / 0.45) / (2 * Math.PI);
    const fault = call("TVA.SHORTCIRCUIT", "motor", 3, 530, hertz);
    const swept = steps(0.7, 1.3, 61).map(([scale]) => {
      return call("TVA.TRANSIENT", OPEN, fault, 1, null, [...BARE, "coupling", "LF30", "stiffnessScale", scale])[1][1];
    });
    expectNear(check("transient", fault, "stiffnessTolerance", 0.3).Required, 300 + Math.max(...swept), 1e-3);
  });

  test.each([
    ["duration", 2],
    ["fromRest", true],
  ])("%s without a transient is refused", (...option) => {
    expect(cell("TVA.CHECK", "LF30", ...drive, option)).toMatch(/is about the option transient/);
  });
});

describe("stiffnessTolerance", () => {
  const drive = [twoMass("?", "", [1.2, 1]), onMotor(350), 150, 1500, 1500, null];
  const vibratory = (...options) => checksOf("LM3500 NR60", ...drive, ["flywheel", 14, ...options])["Vibratory torque"];

  test.each([0.2, "20%", "±20 %"])("%s fails a coupling that holds at its printed stiffness", (tolerance) => {
    expect(vibratory()).toMatchObject({ Verdict: "pass", Required: expect.closeTo(447, 0) });
    expect(vibratory("stiffnessTolerance", tolerance)).toMatchObject({
      Verdict: "fail",
      Required: expect.closeTo(715, 0),
    });
  });

  test("it never narrows the catalog's own, and 20 is not 20 %", () => {
    const own = (...options) => call("TVA.CHECK", "F 116/3.87", ...drive, options);
    expect(own("stiffnessTolerance", 0.02)).toEqual(own());
    expect(cell("TVA.CHECK", "LF30", ...drive, ["stiffnessTolerance", 20])).toMatch(/such as 0.2/);
  });
});

describe("a coupling that the model names", () => {
  const model = (named, ...more) => [
    ["Name", "Inertia", "Stiffness", "From", "Mean torque"],
    ["motor", 2],
    ["gear", 0.5, "?"],
    ["pump", 2, named, ...more],
  ];
  const drive = [onMotor(100, 3), 100, 1400, 1500, null, ["flywheel", 14, "family", "lm"]];

  test("fails every candidate where it is too weak", () => {
    expect(cell("TVA.SELECT", model("LF8"), ...drive)).toMatch(
      /^#N\/A Nothing fits.*Torque \(LF8 HTR60 to pump\): 636.6 N·m against a limit of 100/,
    );
    expect(checksOf("LM1200 NR60", model("LF8"), ...drive)["Torque (LF8 HTR60 to pump)"].Verdict).toBe("fail");
  });

  test("is judged as it would be in the open place", () => {
    const options = ["transient", STEP];
    const named = checksOf("LF140", model("LF90"), ...drive.slice(0, -1), options);
    const swapped = model("?").map((row) => (row[0] === "gear" ? ["gear", 0.5, "LF140"] : row));
    const open = checksOf("LF90", swapped, ...drive.slice(0, -1), options);
    for (const name of ["Torque", "Vibratory torque", "Resonance passage", "Transient torque"])
      expectNear(named[`${name} (LF90 HTR60 to pump)`].Required, open[name].Required, 1e-9);
  });

  test("on a side branch needs its Mean torque", () => {
    expect(checksOf("LM1200 NR60", model("LF8", "motor"), ...drive)["Mean torque (LF8 HTR60 to pump)"].Verdict).toBe(
      "verify",
    );
    expect(checksOf("LM1200 NR60", model("LF8", "motor", 40), ...drive)["Torque (LF8 HTR60 to pump)"]).toMatchObject({
      Required: 40,
      Verdict: "pass",
    });
  });
});

test("misfire any is the worst of normal firing and of each cylinder", () => {
  const model = [
    OPEN[0],
    ["c1", 0.1],
    ["c2", 0.1, 2e5, "DM 40"],
    ["c3", 0.1, 2e5, "DM 40"],
    ["wheel", 1, 3e5, "DM 40"],
    ["pump", 1, "?"],
  ];
  const harmonics = [
    ["Order", "Torque", "Phase", "Misfire torque", "Misfire phase"],
    [0.5, 90, 20, 15, 70],
    [1, 70],
    [1.5, 80],
    [6, 40],
  ];
  const engine = (misfire) =>
    call("TVA.ENGINE", [["c1", "c2", "c3"]], "1-3-2", 4, harmonics, null, ["misfire", misfire]);
  const [any, ...each] = ["any", 0, 1, 2, 3].map((misfire) => checksOf("LF90", model, engine(misfire), 50, 1400, 1800));
  for (const name of ["Resonance passage", "Power loss"])
    expectNear(any[name].Required, Math.max(...each.map((checks) => checks[name].Required)), 1e-3);
  expect(any["Vibratory torque"].Note).toMatch(/cylinder \d misfiring/);
  const [worst, ...responses] = ["any", 0, 1, 2, 3].map(
    (misfire) => call("TVA.RESPONSE", model, engine(misfire), 900, null, ["coupling", "LF90"])[1],
  );
  worst.forEach((torque, shaft) => expectNear(torque, Math.max(...responses.map((row) => row[shaft])), 1e-9));
});

test("a torque that reverses at a gear mesh is noted", () => {
  const model = [
    ["Name", "Inertia", "Stiffness", "Ratio"],
    ["motor", 1.8],
    ["wheel", 0.2, "?"],
    ["pinion", 0.1, "", 2],
  ];
  const mesh = (power) => checksOf("LF30", model, onMotor(400, 2), power, 1200, 1800, null, BARE)["Gear mesh (pinion)"];
  const [stiffness, inertial] = [7800, 0.45 * (80 * Math.PI) ** 2];
  const loss = 0.78 / (2 * Math.PI);
  // The pinion has two thirds of the inertia behind the coupling, at twice the speed.
  const amplitude = (100 * stiffness * Math.hypot(1, loss)) / Math.hypot(stiffness - inertial, loss * stiffness) / 3;
  expect(mesh("20 Nm")).toMatchObject({ Verdict: "verify", Required: expect.closeTo(amplitude, 2), Allowed: 10 });
  expect(mesh("40 Nm")).toBeUndefined();
});

test("a range may start at rest", () => {
  const criticals = records(call("TVA.CRITICALS", twoMass(200_000, "", [2, 20]), [[3, 6]], 0, 1500));
  expect(criticals.map((row) => [Math.round(row["Critical speed"]), row.Position])).toEqual([
    [1056, "inside"],
    [528, "inside"],
  ]);
  const { Required } = checksOf("LF30", OPEN, onMotor(40, 2), 9, 0, 1800, null, BARE)["Vibratory torque"];
  expectNear(Required, (10 * 2 * Math.PI) / 0.78, 2e-3);
});

test("an excitation's table is swept to its corners, and must cover the running range", () => {
  const excitation = [
    ["Station", "Order", "Speed", "Torque"],
    ...[
      [1000, 5],
      [1490, 5],
      [1500, 400],
      [1510, 5],
      [1700, 5],
    ].map((row) => ["motor", 2, ...row]),
  ];
  const checks = (top) => checksOf("LF30", OPEN, excitation, 9, 1200, top, null, BARE);
  expectNear(
    checks(1700)["Vibratory torque"].Required,
    100 / Math.hypot(1 - (0.45 * (100 * Math.PI) ** 2) / 7800, 0.78 / (2 * Math.PI)),
    1e-3,
  );
  expect([checks(1700).Excitation, checks(1800).Excitation.Verdict]).toEqual([undefined, "verify"]);
});

test("Lo-Rez refers a vibratory torque over 20 % of the mean to the maker, though it is within the rating", () => {
  const [{ Coupling }] = records(
    call("TVA.SELECT", OPEN, onMotor(10, 6), "900 Nm", 1500, 1800, null, ["family", "lorez"]),
  );
  const at = (mean) => checksOf(Coupling, OPEN, onMotor(10, 6), `${mean} Nm`, 1500, 1800)["Vibratory torque"];
  const { Required } = at(900);
  expect(at(5.1 * Required).Verdict).toBe("pass");
  expect(at(4.9 * Required)).toMatchObject({
    Verdict: "verify",
    Note: expect.stringMatching(/over ±20 % of its mean/),
  });
});

test("a check of a transient over a tolerance is refused by its estimate, before the work is done", () => {
  const masses = Array.from({ length: 110 }, (_, at) => [`mass ${at}`, 0.01, 1e7, "DM 50"]);
  const model = [["Name", "Inertia", "Stiffness", "Damping"], ["motor", 2, 0, 0], ...masses, ["pump", 2, "?", 0]];
  const options = ["transient", STEP, "stiffnessTolerance", 0.2];
  expect(() => checksOf("LF30", model, onMotor(10, 2), "300 Nm", 1200, 1800, null, options)).toThrow(
    /times the work that one call may do. Give fewer stations or a shorter event/,
  );
});

test("a train with four named couplings and 48 orders is within the limit of work", () => {
  const cranks = Array.from({ length: 10 }, (_, at) => [`crank ${at}`, 0.1, 1.5e6, "DM 50"]);
  const named = ["E2 24.6/.290", "LF250 HTR60", "E2 24.6/.290", "LF250 HTR60"].map((own, at) => [
    `load ${at}`,
    1,
    own,
    0,
  ]);
  const model = [
    ["Name", "Inertia", "Stiffness", "Damping"],
    ["motor", 2, 0, 0],
    ...cranks,
    ["pump", 2, "?", 0],
    ...named,
  ];
  const torques = cranks
    .slice(0, 6)
    .flatMap(([name]) => Array.from({ length: 48 }, (_, at) => [name, (at + 1) / 2, 1]));
  const found = records(call("TVA.SELECT", model, [["Station", "Order", "Torque"], ...torques], 100, 1200, 1800));
  expect(found.map(({ Coupling }) => Coupling)).toContain("LF250 HTR60");
}, 30_000);
