import fc from "fast-check";
import { Model } from "../../../src/core/torsional/train/model";
import { Train } from "../../../src/core/torsional/train/train";
import { allExtremes } from "../../../src/core/torsional/transient/extremes";
import { Transient } from "../../../src/core/torsional/transient/transient";
import { call, cell, records } from "../../support/call";
import { integrate, type TestWave, wavesRange } from "./integration";
import { decades, expectNear, modelRange, onMotor, steps, type TestStation, trees, twoMass } from "./trains";
import cases from "./transient-cases.json";

const OMEGA = Math.sqrt(12_000 / 0.45);
const STEP = [
  ["Station", "Torque"],
  ["motor", 100],
];
const curve = (...points) => [["Station", "Time", "Torque"], ...points.map((point) => ["motor", ...point])];
const peaks = (...args) => records(call("TVA.TRANSIENT", ...args));
const history = (...args): number[][] =>
  call("TVA.HISTORY", ...args)
    .slice(1)
    .map((row) => row.slice(1));
const largest = (values: number[]) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

const wavesOn = (stations: readonly TestStation[]) =>
  fc.array(
    fc.record({
      station: fc.constantFrom(...stations.map(({ name }) => name)),
      torque: decades(1, 3),
      frequency: fc.constantFrom(0, 0, 7, 50, 120),
      phase: fc.constantFrom(0, 30, -135),
      decay: fc.constantFrom(0, 0.01, 0.3),
    }),
    { minLength: 1, maxLength: 3 },
  );
const events = (massless: boolean) =>
  trees(massless).chain((stations) => fc.tuple(fc.constant(stations), wavesOn(stations)));

/** The samples agree, and the extremes are reached and never passed. */
function expectAsIntegrated(
  stations: readonly TestStation[],
  waves: readonly TestWave[],
  duration: number,
  count: number,
) {
  const [model, loads] = [modelRange(stations), wavesRange(waves)];
  const expected = integrate(stations, waves, duration, count);
  const every = count / 50;
  const found = history(model, loads, steps(0, duration, 51));
  const rows = peaks(model, loads, duration);
  const floor = 1e-3 * largest(waves.map(({ torque }) => torque));
  rows.forEach(({ Highest, Lowest, Time, "Peak torque": peak }, shaft) => {
    const [torques, scale] = [expected.map((row) => row[shaft]), Math.max(peak, floor)];
    expectNear(largest(found.map((row, at) => row[shaft] - torques[every * at])), 0, 1e-5, scale);
    expect(largest(torques.map((torque) => Math.max(0, torque - Highest, Lowest - torque)))).toBeLessThan(2e-5 * scale);
    expectNear(Math.abs(history(model, loads, Time)[0][shaft]), peak, 2e-5, scale);
  });
}

describe.each(cases)("$name", ({ model, loads, duration, times, shafts }) => {
  test("has its known peaks and samples", () => {
    const [rows, samples] = [peaks(model, loads, duration), history(model, loads, [times])];
    expect(rows.map(({ Shaft }) => Shaft)).toEqual(Object.keys(shafts));
    Object.values<any>(shafts).forEach((known, shaft) => {
      expectNear(rows[shaft]["Peak torque"], known.peak, 1e-7);
      expectNear(rows[shaft].Time, known.peakTime, 1e-5);
      known.samples.forEach((torque, at) => expectNear(samples[at][shaft], torque, 1e-7, known.peak));
    });
  });
});

describe("against an integration", () => {
  test("random geared and branched trains, with joints that have no inertia", () => {
    fc.assert(
      fc.property(events(true), ([stations, waves]) => expectAsIntegrated(stations, waves, 0.1, 500)),
      { numRuns: 40 },
    );
  });

  const station = (name, inertia, parent, stiffness, damping = 0): TestStation => {
    return { name, inertia, parent, stiffness, ratio: 1, damping, groundDamping: 0 };
  };
  const fault = { station: "b", torque: 900, frequency: 50, phase: 0, decay: 0.2 };

  test("an undamped train with modes at 8 Hz and 5 kHz", () => {
    const stations = [station("a", 4, null, null), station("b", 0.002, "a", 5000), station("c", 4, "b", 2e6)];
    expectAsIntegrated(stations, [fault], 0.2, 50_000);
  });

  test("equal branches, whose modes repeat", () => {
    const branches = ["b", "c", "d", "e"].map((name) => station(name, 0.5, "a", 3e4, 2));
    expectAsIntegrated([station("a", 2, null, null), ...branches], [fault], 0.3, 3000);
  });
});

describe("two masses under a step of 100 N·m, of which the shaft carries 25", () => {
  test("the first of equal peaks gives the time", () => {
    const [row] = peaks(twoMass(12_000), STEP, (15 * Math.PI) / OMEGA);
    expect(row).toMatchObject({
      "Peak torque": expect.closeTo(50, 7),
      Time: expect.closeTo(Math.PI / OMEGA, 8),
      Lowest: 0,
    });
  });

  test("critical damping gives 25 (1 − (1 + ωt) e^−ωt)", () => {
    const [[torque]] = history(twoMass(12_000, 2 * 0.45 * OMEGA), STEP, 0.01);
    expectNear(torque, 25 * (1 - (1 + OMEGA / 100) * Math.exp(-OMEGA / 100)), 1e-6);
  });

  test("an undamped resonance grows as 25 ωt sin ωt / 2", () => {
    const loads = [
      ["Station", "Torque", "Frequency"],
      ["motor", 100, OMEGA / (2 * Math.PI)],
    ];
    const time = (40.5 * Math.PI) / OMEGA;
    expectNear(peaks(twoMass(12_000), loads, time)[0]["Peak torque"], 12.5 * OMEGA * time, 1e-5);
  });

  test("ψ is viscous at the mode, as a damping ratio of ψ / 4π", () => {
    const ratio = 0.8 / (4 * Math.PI);
    const expected = 25 * (1 + Math.exp((-Math.PI * ratio) / Math.sqrt(1 - ratio ** 2)));
    expectNear(peaks(twoMass(12_000, "psi 0.8"), STEP, 1)[0]["Peak torque"], expected, 1e-9);
  });

  test("a ramp over one period leaves no swing", () => {
    expectNear(peaks(twoMass(12_000), curve([0, 0], [(2 * Math.PI) / OMEGA, 100]), 1)[0]["Peak torque"], 25, 1e-6);
  });

  test("a curve is 0 before its first point, and jumps where a time repeats", () => {
    for (const loads of [curve([0.3, 100]), curve([0, 0], [0.3, 0], [0.3, 100]), curve([0.3, 0], [0.3 + 1e-9, 100])]) {
      const [row] = peaks(twoMass(12_000), loads, 1);
      expect([row["Peak torque"], row.Time]).toEqual([expect.closeTo(50, 4), expect.closeTo(0.3 + Math.PI / OMEGA, 6)]);
    }
  });

  test("a joint without inertia or damping joins two springs, and passes on its own load at once", () => {
    const model = [twoMass(0)[0], ["motor", 1.8], ["joint", 0, 20_000], ["pump", 0.6, 30_000]];
    expect(peaks(model, STEP, 0.03).map((row) => row["Peak torque"])).toEqual(
      [50, 50].map((peak) => expect.closeTo(peak, 6)),
    );
    const [torques] = history(model, [STEP[0], ["joint", 100]], 1e-7);
    expect(torques).toEqual([expect.closeTo(-40, 5), expect.closeTo(60, 5)]);
  });

  test("a program needs no range", () => {
    const model = new Model([
      { name: "motor", inertia: 1.8 },
      { name: "pump", inertia: 0.6, spring: 12_000 },
    ]);
    const train = new Train(model, new Map(), { addsCouplingInertia: true });
    const loads = { waves: [{ station: "motor", torque: 100 }], curves: [] };
    expectNear(allExtremes(new Transient(train, loads, 0.03))[0].peak.torque, 50, 1e-9);
  });
});

test("ψ is matched at the mode in which its shaft holds most of the strain", () => {
  const model = (soft, stiff) => [twoMass(0)[0], ["motor", 2], ["hub", 0.1, 5000, soft], ["pump", 3, 2e6, stiff]];
  const [low, high] = call("TVA.FREQUENCIES", model(0, 0)).map(([hertz]) => 2 * Math.PI * hertz);
  const loads = [STEP[0], ["hub", 100]];
  const viscous = history(model(5000 / 8 / low, 2e6 / 50 / high), loads, [[0.002, 0.1]]).flat();
  expect(history(model("DM 8", "DM 50"), loads, [[0.002, 0.1]]).flat()).toEqual(
    viscous.map((own) => expect.closeTo(own, 7)),
  );
});

test("a mass on a fixed shaft takes twice its step, and a damper's ring calms it", () => {
  const model = [twoMass(0)[0], ["ground"], ["motor", 2, 5000]];
  expect(peaks(model, STEP, 0.1)[0]).toMatchObject({ Shaft: "motor", Lowest: expect.closeTo(-200, 6), Highest: 0 });
  expect(history([...model, ["ring", 1, 0, 40]], STEP, 20)).toEqual([[expect.closeTo(-100, 6)]]);
});

describe("properties", () => {
  const times = [[0.003, 0.021, 0.08]];

  test("the torques are linear in the loads", () => {
    fc.assert(
      fc.property(events(true), decades(-1, 1), ([stations, waves], factor) => {
        const model = modelRange(stations);
        const [header, ...rows] = wavesRange(waves.map((wave) => ({ ...wave, torque: -factor * wave.torque })));
        const pulse = [
          [0.002, 0],
          [0.01, 70],
          [0.03, -20],
        ].map(([time, torque]) => ["s1", torque, "", "", "", time]);
        const [first, second, both] = [
          wavesRange(waves),
          [[...header, "Time"], ...pulse],
          [[...header, "Time"], ...rows, ...pulse],
        ].map((loads) => history(model, loads, times).flat());
        expectNear(
          largest(both.map((torque, at) => torque + factor * first[at] - second[at])),
          0,
          1e-7,
          100 + largest(both),
        );
      }),
      { numRuns: 30 },
    );
  });

  test("without damping, the energy stays what a pulse left", () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(decades(-1, 1), decades(3, 5)), { minLength: 1, maxLength: 6 }), (chain) => {
        // From a fixed end, the angles follow from the torques, and the speeds from those a moment apart.
        const model = [twoMass(0)[0], ["ground"], ...chain.map((row, at) => [at === 0 ? "motor" : `m${at}`, ...row])];
        const energyAt = (time: number) => {
          const [before, now, after] = history(model, curve([0, 0], [0.002, 100], [0.005, 0]), [
            [time - 1e-6, time, time + 1e-6],
          ]);
          let speed = 0;
          return chain.reduce((sum, [inertia, stiffness], at) => {
            speed += (after[at] - before[at]) / 2e-6 / stiffness;
            return sum + now[at] ** 2 / (2 * stiffness) + (inertia * speed ** 2) / 2;
          }, 0);
        };
        for (const time of [0.37, 5]) expectNear(energyAt(time), energyAt(0.01), 1e-5);
      }),
      { numRuns: 30 },
    );
  });

  test("a long harmonic load settles to TVA.RESPONSE", () => {
    fc.assert(
      fc.property(trees(true), decades(0, 2), (stations, frequency) => {
        const model = modelRange(stations.map((own) => ({ ...own, groundDamping: 5 * own.inertia })));
        const loads = wavesRange([{ station: "s0", torque: 100, frequency, phase: 0, decay: 0 }]);
        const [now, later] = history(model, loads, [[20, 20 + 0.25 / frequency]]);
        const [, [, ...steady]] = call("TVA.RESPONSE", model, [onMotor(0)[0], ["s0", 1, 100]], 60 * frequency);
        steady.forEach((torque, shaft) =>
          expectNear(Math.hypot(now[shaft], later[shaft]), torque, 1e-6, 1 + largest(steady)),
        );
      }),
      { numRuns: 30 },
    );
  });
});

describe("events", () => {
  const airGap = ([, ...rows], time) =>
    rows.reduce((sum, [, torque, hertz, phase, decay]) => {
      return (
        sum +
        torque * Math.exp(-time / (decay || Infinity)) * Math.cos(2 * Math.PI * hertz * time + (phase * Math.PI) / 180)
      );
    }, 0);

  test("a motor start is that of the known case, and begins with no torque", () => {
    const loads = call("TVA.MOTORSTART", "motor", 2000, 50, 0.35, "12 ms");
    for (const time of [0, 0.004, 0.013, 0.3])
      expectNear(airGap(loads, time), airGap(cases.at(-1)!.loads as any, time), 2e-5, 8000);
    expectNear(airGap(loads, 0), 0, 1e-12, 8000);
  });

  test("a short circuit brakes first", () => {
    const angle = 100 * Math.PI * 0.003;
    expectNear(airGap(call("TVA.SHORTCIRCUIT", "g", 3, 900, 50), 0.003), -900 * Math.sin(angle), 1e-12);
    const twoPhase = -900 * (Math.sin(angle) - Math.sin(2 * angle) / 2) * Math.exp(-0.03);
    expectNear(airGap(call("TVA.SHORTCIRCUIT", "g", "two", 900, 50, 0.1), 0.003), twoPhase, 1e-12);
  });
});

test("times keep their order, their heading's unit and a 0, but not the empty cells after them", () => {
  const table = call("TVA.HISTORY", twoMass(12_000), STEP, [["Time (ms)"], [20], [0], [5], [0], [0], [""]]);
  expect(table).toEqual([
    ["Time (s)", "pump"],
    ...[0.02, 0, 0.005].map((time) => [time, expect.closeTo(25 * (1 - Math.cos(OMEGA * time)), 8)]),
  ]);
});

test("SI and US agree", () => {
  const model = twoMass("12000 Nm/rad", "", ["1.8 kg m2", "0.6 kg m2"] as any);
  expectNear(peaks(model, STEP, 1, "US")[0]["Peak torque"], 50, 1e-9);
});

const chain = (masses, stiffness) => [
  ...twoMass(stiffness),
  ...steps(1, masses, masses).map(([at]) => [`m${at}`, 0.1, stiffness]),
];

test.each([
  ["TVA.TRANSIENT", [twoMass(9), STEP, 0], /duration is missing/],
  ["TVA.TRANSIENT", [twoMass(9), STEP, 1e5], /duration is over 600 s/],
  ["TVA.TRANSIENT", [chain(200, 1e6), STEP, 1], /model has 202 masses/],
  ["TVA.TRANSIENT", [chain(30, 1e8), STEP, 300], /times the work.*Shorten the duration/],
  ["TVA.TRANSIENT", [twoMass(9), [STEP[0], ["moter", 1]], 1], /loads row 2: Station "moter".*"motor"/],
  ["TVA.TRANSIENT", [twoMass(9), [STEP[0], ["motor", 0]], 1], /loads has no torque/],
  ["TVA.TRANSIENT", [twoMass(9), curve([0, 0], [0.2, 5], [0.1, 9]), 1], /loads row 4: Time is before that in row 3/],
  ["TVA.TRANSIENT", [twoMass(9), curve([0, 7], [0, 0], [0.1, 9]), 1], /loads row 3: Time is 0 or empty/],
  [
    "TVA.TRANSIENT",
    [
      twoMass(9),
      [
        [...STEP[0], "Time", "Decay"],
        ["motor", 5, 1, 2],
      ],
      1,
    ],
    /row 2: Time makes the row a point/,
  ],
  [
    "TVA.TRANSIENT",
    [
      twoMass(9),
      [
        [...STEP[0], "Start"],
        ["motor", 5, 0.2],
      ],
      1,
    ],
    /"Start" is not known/,
  ],
  ["TVA.TRANSIENT", [twoMass(9), onMotor(5, 3), 1], /"Order" is not known. Name it Frequency/],
  ["TVA.HISTORY", [twoMass(9), STEP, -1], /times is negative/],
  ["TVA.MOTORSTART", ["m", 2000, 50, 0.01, 0.3], /fastDecay is not shorter/],
  ["TVA.MOTORSTART", ["m", 2000, 50, 0.3], /fastDecay is missing.*maker/],
  ["TVA.SHORTCIRCUIT", ["g", 1, 900, 50], /phases "1" is not known/],
])("%s refusal %#", (id, args, message) => {
  expect(cell(id, ...args)).toMatch(message);
});
