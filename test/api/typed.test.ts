import path from "node:path";
import ts from "typescript";
import {
  checkInTrain,
  naturalModes,
  quoteSchedule,
  selectCoupling,
  selectForTrain,
  sizeSchedule,
  vibratoryTorques,
} from "../../src";
import { MADE_UP } from "../core/families/own/tables";

const PUMP = { tag: "P-101", power: "20 hp", speed: 1800, application: "rotary pump", quantity: 3 } as const;
const model = (stiffness: number | string) => [
  { name: "Engine", inertia: 1.2 },
  { name: "Pump", inertia: 0.3, stiffness },
];

test("a duty takes a catalog", () => {
  expect(selectCoupling({ power: "150 Nm", speed: 1500, application: 1, catalog: MADE_UP })).toMatchObject({
    designation: "MU 10 Firm",
    family: "own",
  });
});

test("each drive gets a line, with its own options before the schedule's", () => {
  const drives = [
    PUMP,
    { ...PUMP, driverShaft: "2 in" },
    { ...PUMP, family: ["gear" as const] },
    { ...PUMP, speed: -1 },
  ];
  expect(sizeSchedule(drives, { family: "jaw" })).toMatchObject([
    { kind: "sized", tag: "P-101", quantity: 3, doubts: [], selection: { designation: "L150 NBR" } },
    { selection: { designation: "L190 NBR" }, doubts: [] },
    { selection: { family: "gear" }, doubts: [] },
    { kind: "unsized", error: { kind: "invalid" } },
  ]);
});

test("a quote says whether it is complete", () => {
  expect(quoteSchedule([PUMP], [{ designation: "L150 NBR", price: 95 }])).toMatchObject({ total: 285, gaps: [] });
  expect(quoteSchedule([PUMP], [{ part: "L150 hub", price: 40 }])).toMatchObject({
    total: 240,
    gaps: [expect.any(String)],
  });
});

test("two masses vibrate as the textbook says", () => {
  const [mode, ...others] = naturalModes(model(24000));
  expect([mode.frequency, mode.shape.Pump / mode.shape.Engine, others]).toEqual([
    expect.closeTo(50.329, 3),
    expect.closeTo(-4),
    [],
  ]);
  // T × J2 / (J1 + J2) / (1 − (f / fn)²), at 20 Hz
  expect(vibratoryTorques(model(24000), [{ station: "Engine", order: 2, torque: 100 }], [600])).toEqual([
    { speed: 600, torques: { Pump: expect.closeTo(20 / (1 - (20 / 50.329) ** 2), 2) } },
  ]);
});

test("a train's couplings are selected and checked", () => {
  const excitation = [{ station: "Engine", order: 2, torque: 200 }];
  const train = {
    model: model("?"),
    excitation,
    power: "250 Nm",
    minSpeed: 1400,
    maxSpeed: 1600,
    catalog: MADE_UP,
  } as const;
  expect(selectForTrain(train).map(({ designation }) => designation)).toEqual(["MU 20 Soft"]);
  expect(checkInTrain("MU 30 Soft", train).verdict).toBe("fail");
});

test("a wrong option value does not compile, and the released types are as they were", () => {
  const right = [
    'typed({ shock: "heavy", rows: 2, strokes: 4, family: ["jaw", "own"], temperature: "-10 °C", gap: "1-3/4 in" })',
    'const loose: api.Duty = { ...duty, shock: "Heavy " }; const id: api.FamilyId = api.selectCoupling(loose).family',
    'api.selectCoupling({ ...duty, catalog: [["Size"]] }).family === "own"',
    'api.sizeSchedule([{ power: 15, key: "reduced" }], { speed: 1450, side: "output", frequency: 50, rank: "price" })',
    'api.selectForTrain({ ...train, rank: "margin", fromRest: false, shock: "light", application: "generator" })',
    'api.naturalModes([], { modes: 2, couplingInertia: "omit", power: "15 kW" })',
  ];
  const wrong = [
    'typed({ shock: "hevy" })',
    'typed({ family: "grid" })',
    "typed({ strokes: 3 })",
    'typed({ temperature: "hot" })',
    'typed({ starts: "often" })',
    "typed({ catalog: 5 })",
    "typed({ temperatur: 40 })",
    'api.sizeSchedule([{ power: 15, key: "round" }])',
    'api.sizeSchedule([], { side: "left" })',
    'api.quoteSchedule([], [{ part: "hub", price: "40" }])',
    'api.selectForTrain({ ...train, rank: "price" })',
    'api.vibratoryTorques([], [], [], { combine: "mean" })',
  ];
  const head = `import * as api from "../../src"; declare const train: api.RunningTrain; declare const duty: api.TypedDuty;
    declare function typed(options: Partial<api.TypedDuty>): void;`;
  const file = path.join(__dirname, "program.ts");
  const source = ts.createSourceFile(
    file,
    [head.replace("\n", ""), ...right, ...wrong].join(";\n"),
    ts.ScriptTarget.ES2022,
  );
  const options = {
    strict: true,
    module: ts.ModuleKind.Node16,
    lib: ["lib.es2022.d.ts"],
    types: [],
    skipLibCheck: true,
    resolveJsonModule: true,
  };
  const host = ts.createCompilerHost(options);
  const getSourceFile: typeof host.getSourceFile = (name, ...rest) =>
    path.resolve(name) === file ? source : host.getSourceFile(name, ...rest);
  const program = ts.createProgram([file], options, { ...host, getSourceFile });
  const lines = program
    .getSemanticDiagnostics(source)
    .map(({ start = 0 }) => source.getLineAndCharacterOfPosition(start).line);
  expect([...new Set(lines)].map((line) => ["head", ...right, ...wrong][line])).toEqual(wrong);
}, 60_000);
