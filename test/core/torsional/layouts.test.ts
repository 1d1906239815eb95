import { call, cell } from "../../support/call";
import { expectNear, onMotor, steps, twoMass } from "./trains";

/** Rows with cells between bars. An empty cell arrives as 0, as from desktop Excel. */
const table = (text: string): any[][] =>
  text
    .trim()
    .split("\n")
    .map((line) => line.split("|").map((part) => (Number.isNaN(Number(part)) ? part.trim() : Number(part))));

const PLAIN = table(`
  Name     | Inertia | Stiffness | Damping | Ground damping
  engine   | 2       |           |         | 3
  flywheel | 5       | 800000    | 20      |
  load     | 1.2     | 40000     | 10      | 1`);
const ON_ENGINE = [
  ["Station", "Order", "Torque"],
  ["engine", 3, 100],
];

const frequencies = (model, ...options): number[] => call("TVA.FREQUENCIES", model, null, options).flat();
const expectSame = (found: number[], expected: number[], tolerance = 1e-9) => {
  expect(found).toHaveLength(expected.length);
  found.forEach((value, at) => expectNear(value, expected[at], tolerance));
};

// prettier-ignore
describe("one train, as it is printed", () => {
  test.each([
    ["stiffness on the row before", `
      No. | Description | J [kgm²] | C [MNm/rad] | Rel. damping [Nms/rad] | Abs. damping [Nms/rad]
      1   | engine      | 2        | 0.8         | 20                     | 3
      2   | flywheel    | 5        | 0.04        | 10                     |
      3   | load        | 1.2      | -           |                        | 1`],
    ["shafts on rows of their own", `
      Element    | MOI (kg m2) | CTdyn (kNm/rad) | Damping | Mass damping
      engine     | 2           |                 |         | 3
      crankshaft |             | 800             | 20      |
      flywheel   | 5           |                 |         |
                 |             | 40              | 10      |
      load       | 1.2         |                 |         | 1`],
    ["a stacked header, a total and a note", `
      Mass-elastic data, set 7 | | | |
      Mass     | Moment of | Torsional    | Relative | Absolute
               | inertia   | stiffness    | damping  | damping
               | kg·m²     | Nm/rad x 10^6 | Nms/rad  | Nms/rad
      engine   | 2         | 0.8          | 20       | 3
      flywheel | 5         | 0.04         | 10       |
      load     | 1.2       |              |          | 1
      Total    | 8.2       |              |          |
      Note: the damper is left out | | | |`],
    ["flexibility, and a multiplier in a row above", `
              |     |             |                  | 10^-9 rad/Nm
      Station  | I   | b (Nms/rad) | External damping | Flexibility
      engine   | 2   |             | 3                |
      flywheel | 5   | 20          |                  | 1250
      load     | 1.2 | 10          | 1                | 25000`],
    ["GD², with row numbers and remarks", `
         | Name     | GD² (kgf·m²) | K (N·m/rad) | Damping | Ground damping | Remarks
      1  | engine   | 8            |             |         | 3              | 6 cylinders
      2  | flywheel | 20           | 800000      | 20      |                | 14 in
      3  | load     | 4.8          | 40000       | 10      | 1              |`],
    ["entrained water and a shaft's inertia", `
      Name     | Inertia | Entrained water (%) | Shaft inertia | Stiffness | Damping | Ground damping
      engine   | 1.9     |                     |               |           |         | 3
      flywheel | 4.9     |                     | 0.2           | 800000    | 20      |
      load     | 0.96    | 25                  |               | 40000     | 10      | 1`],
  ])("%s", (_, text) => {
    const response = (model) => call("TVA.RESPONSE", model, ON_ENGINE, 640)[1];
    expectSame(frequencies(table(text)), frequencies(PLAIN));
    expectSame(response(table(text)), response(PLAIN));
  });

  test.each([
    ["no names", "J | K\n2 | 800000\n5 | 40000\n1.2 |"],
    ["numbers from 0, and names that repeat", "Mass no. | Description | Θ | k\n0 | disk | 2 | 8e5\n1 | disk | 5 | 4e4\n2 | disk | 1.2 |"],
    ["a multiplier after the unit", "Name | Inertia (kg m2 x 10^-3) | Stiffness (Nm/rad ×10⁶)\na | 2000 |\nb | 5000 | 0.8\nc | 1200 | 0.04"],
    ["a shaft's row with its own inertia", "Item | J | K\nengine | 1.9 |\nshaft 1 | 0.2 | 8e5\nwheel | 4.9 |\nshaft 2 | | 4e4\nload | 1.2 |"],
    ["water on a row of its own", "Name | J | K\na | 2 |\nb | 5 | 8e5\npropeller | 1 | 4e4\nEntrained water | 0.2 |"],
    ["a textbook's working", "Disc | J | Amplitude | Jω²θ | Σ Jω²θ | K\n1 | 2 | 1 | 9 | 9 | 8e5\n2 | 5 | 0.7 | 4 | 13 | 4e4\n3 | 1.2 | -3 | -13 | |"],
    ["a multiplier that Excel made a number", "Multiplier | | 1e6\nName | J | K\na | 2 |\nb | 5 | 0.8\nc | 1.2 | 0.04"],
    ["units in a row above, beside other columns", " | kgm2 | MNm/rad | |\nName | J | K | Damping | Ratio\na | 2 | | |\nb | 5 | 0.8 | 3 |\nc | 1.2 | 0.04 | |"],
    ["a shaft in two lengths", "Name | J | K\na | 2 |\n | | 16e5\n | | 16e5\nb | 5 |\n | | 4e4\nc | 1.2 |"],
    ["From by number", "Station | Name | J | K | From\n1 | a | 2 | |\n3 | c | 1.2 | 4e4 | 2\n2 | b | 5 | 8e5 | 1"],
    ["a rigid joint", "Name | J | K\na | 2 |\nb | 4 | 8e5\nhub | 1 | rigid\nc | 1.2 | 4e4"],
    ["speeds, with a mesh", "Name | J | K | Speed (rpm)\na | 2 | | 1500\nwheel | 1 | 8e5 | 1500\npinion | 1 | | 3000\nc | 0.3 | 1e4 | 3000"],
    ["a speed that changes on a shaft's row", "Name | J | K | rpm\na | 2 | | 1500\nb | 5 | 8e5 |\nc | 0.3 | 1e4 | 3000"],
    ["the same, with stiffness on the row before", "Name | J | K | rpm\na | 2 | 8e5 | 1500\nb | 5 | 4e4 | 1500\nc | 0.3 | | 3000"],
    ["a ratio in the gap among the stiffnesses", "Name | J | K | Ratio\na | 2 | 8e5 |\nwheel | 1 | | 2\npinion | 1 | 1e4 |\nc | 0.3 | |"],
    ["a ratio on the driven gear", "Name | J | K | Ratio\na | 2 | 8e5 |\nwheel | 1 | |\npinion | 1 | 1e4 | 2\nc | 0.3 | |"],
    ["diameters beside the stiffnesses", "Name | J | K | Dia. (mm) | Length (mm)\na | 2 | | 400 | 90\nb | 5 | 8e5 | 90 | 300\nc | 1.2 | 4e4 | 50 | 70"],
  ])("%s", (_, text) => {
    expectSame(frequencies(table(text)), frequencies(PLAIN));
  });

  test("the option columns names, scales and ignores", () => {
    const model = table("Teil | Trägheit | Steifigkeit | Qty\na | 2 | | 4\nb | 5 | 0.8 | 1\nc | 1.2 | 0.04 | 2");
    const columns = table("Teil | name\nTrägheit | inertia\nSteifigkeit | stiffness (MNm/rad)\nQty | ignore\nOrdnung | order");
    expectSame(frequencies(model, "columns", columns), frequencies(PLAIN));
    expect(cell("TVA.FREQUENCIES", PLAIN, null, ["columns", [["Stifness", "stiffness (MNm/rad)"]]])).toMatch(/columns: no range has the heading "Stifness"/);
  });
});

test("diameter and length give G π (D⁴ − d⁴) / 32 L", () => {
  const stiffness = (79.3e9 * Math.PI * (0.05 ** 4 - 0.02 ** 4)) / 32 / 0.8;
  const model = table("Name | Inertia | OD (mm) | ID (mm) | Length (m)\nmotor | 1.8 | | |\npump | 0.6 | 50 | 20 | 0.8");
  expectSame(frequencies(model), frequencies(twoMass(stiffness)));
});

test("an engine in inch-pound-seconds has its printed second mode", () => {
  const rows = [13.7, 13.7, 12.8, 13.7, 13.7, 10.7].map((stiffness, at) => [at + 1, 0.22, stiffness]);
  const model = [["Name", "Inertia (lb-in-s2)", "Stiffness (10^6 lb-in/rad)"], ...rows, ["FLY", 10, ""]];
  expect(frequencies(model)[1]).toBeCloseTo(858.35, 2);
});

describe("the ground", () => {
  // The roots of J₁ J₂ ω⁴ − (J₁ k₂ + J₂ (k₁ + k₂)) ω² + k₁ k₂.
  const roots = [-1, 1].map(
    (sign) => Math.sqrt((31_800 + sign * Math.sqrt(31_800 ** 2 - 4 * 1.08 * 6e7)) / 2.16) / (2 * Math.PI),
  );

  test.each([
    "Name | J | K\nground | |\na | 1.8 | 5000\nb | 0.6 | 12000",
    "Name | J | K | From\na | 1.8 | 5000 | ground\nb | 0.6 | 12000 |",
    "Name | J | K\nWall | | 5000\na | 1.8 | 12000\nb | 0.6 |",
    "Name | J | K\nb | 0.6 |\na | 1.8 | 12000\nframe | ∞ | 5000",
    "Name | J | K | Fixed\nb | 0.6 | |\na | 1.8 | 12000 |\nframe | 7 | 5000 | yes",
    "Name | J | K | Stiffness to ground\na | 1.8 | | 5000\nb | 0.6 | 12000 |",
  ])("%j", (text) => {
    const model = table(text);
    expectSame(frequencies(model), roots);
    for (const root of roots) expect(call("TVA.HOLZER", model, root).at(-1).at(-1)).toBeCloseTo(0, 6);
    expect(call("TVA.MODESHAPES", model)[0]).toHaveLength(3);
  });

  test("one disk between two walls", () => {
    expectSame(frequencies(table("Name | J | K\nwall | |\na | 2 | 500\nwall | | 300")), [20 / (2 * Math.PI)]);
  });

  test("a spring to ground carries a slow torque", () => {
    const model = table("Name | J | K | Ground stiffness\nmotor | 1.8 | |\npump | 0.6 | 12000 | 5000");
    expectNear(call("TVA.RESPONSE", model, onMotor(100), 0.01)[1][1], 100, 1e-6);
  });
});

test("a link with damping alone adds no mode, and damps as its impedance says", () => {
  const model = table("Name | J | K | Damping\nring | 0.1 | |\nmotor | 1.8 | | 90\npump | 0.6 | 12000 |");
  expectSame(frequencies(model), frequencies(twoMass(12_000)));
  const omega = 50 * Math.PI;
  // The ring adds c J / (c + i J ω) to the motor's inertia.
  const size = 90 ** 2 + (0.1 * omega) ** 2;
  const [re, im] = [1.8 + (90 ** 2 * 0.1) / size, (-90 * 0.01 * omega) / size];
  const free = 1 - (0.6 * omega ** 2) / 12_000;
  const [header, [, torque]] = call("TVA.RESPONSE", model, onMotor(100), 1500);
  expect(header).toEqual(["Speed (rpm)", "pump"]);
  expectNear(torque, (100 * 0.6) / Math.hypot(re * free + 0.6, im * free), 1e-9);
  expect(call("TVA.HOLZER", model, frequencies(model)[0]).at(-1).at(-1)).toBeCloseTo(0, 6);
});

test("the energy balance allows for a damper's ring that is dragged along", () => {
  const model = table("Name | J | K | Damping\nring | 0.02 | |\nmotor | 1.8 | | 9\npump | 0.6 | 12000 |");
  const swept = call("TVA.RESPONSE", model, onMotor(100), steps(1550, 1565, 1500)).slice(1);
  expectNear(call("TVA.ENERGYBALANCE", model, onMotor(100), 1800)[1][4], Math.max(...swept.map((row) => row[1])), 0.02);
});

test.each([
  ["Name | J | K | Quantity\na | 2 | | 6\nb | 5 | 9 | 1", /"Quantity" is not known/],
  ["Name | J | K |\na | 2 | | 6\nb | 5 | 9 | 1", /column 4 is not known/],
  [
    "Name | Reduced inertia | K | Speed\na | 2 | | 900\nb | 5 | 9 | 300",
    /"Reduced inertia" already allows for the gears/,
  ],
  ["Name | J | K | Teeth\na | 2 | | 20\nb | 5 | 9 | 57", /"Teeth" is not known/],
  ["Name | J | K | Inertia in water\na | 2 | | 3\nb | 5 | 9 | 7", /"Inertia in water"/],
  ["Name | J | K | Backlash (deg)\na | 2 | |\nb | 5 | 9 | 0.3", /"Backlash \(deg\)" is not known/],
  [
    "Name | J | Stiffness x 10^-6\na | 2 |\nb | 5 | 9",
    /multiplier in the column "Stiffness x 10\^-6" could be meant either way/,
  ],
  [
    "All stiffnesses in MNm/rad | |\n | |\nName | J | K\na | 2 |\nb | 5 | 9",
    /model row 1: .* gives a unit or a multiplier/,
  ],
  [
    "Name | J | K | Speed | Ratio\na | 2 | | 900 |\nb | 5 | 9 | 900 |\nc | 1 | | 300 | 3",
    /row 4: the Speed of "c" does not agree/,
  ],
  ["Name | J | D | L | Material\na | 2 | | |\nb | 5 | 50 | 900 | bronze", /row 3: Material "bronze" may not be steel/],
  ["Name | J | K | Flexibility\na | 2 | |\nb | 5 | 9 | 9", /row 3: Flexibility is not 1 \/ Stiffness/],
])("%j is refused", (text, message) => {
  expect(cell("TVA.FREQUENCIES", table(text))).toMatch(message);
});

describe("harmonics", () => {
  /** The torque that acts on the motor, read from a shaft so stiff that it carries a quarter of it. */
  const applied = (excitation, speed) => 4 * call("TVA.RESPONSE", twoMass(1e14), excitation, speed)[1][1];
  const engine = (text, ...options) => call("TVA.ENGINE", "motor", 1, 4, table(text), null, options);
  const PER_BAR = (1e5 * Math.PI * 0.1 ** 2 * 0.06) / 4;

  test.each([
    ["Order | Sine | Cosine\n2 | 30 | -40", 50],
    ["Order | A sin (Nm) | B cos (Nm) | Resultant (Nm) | Phase\n2 | 30 | -40 | 50 | 143", 50],
    ["Order | Torque | Inertia torque\n2 | 200 | -1400", 1200],
    ["Order | Gas torque | Mass torque | Total\n2 | 200 | -1400 | 1200", 1200],
    ["Order | Gas sin | Gas cos | Inertia torque\n2 | 100 | 40 | -70", 50],
    ["Order | Gas torque | Gas phase | Inertia torque | Inertia phase\n2 | 30 | 10 | 40 | 100", 50],
    ["Order | Gas | Inertia | At speed\n2 | 100 | -400 | 2400", 0],
    ["Order | Tangential pressure (bar) | Bore (mm) | Stroke (mm)\n2 | 1.5 | 100 | 120", 1.5 * PER_BAR],
    ["Speed | Order | Torque\n1000 | 2 | 100\n1500 | 2 | 120\n2000 | 2 | 900", 108],
    ["Order | Torque at 1000 rpm | Torque at 1500 rpm\n2 | 100 | 120", 108],
    ["Order | 1500 rpm | 1000 rpm\n2 | 120 | 100", 108],
    ["Order | Torque, Nm (1000 rpm) | Torque at 1500 rpm (kNm)\n2 | 100 | 0.12", 108],
    ["Order | 1000 | 1500\n2 | 100 | 120", 108],
    ["Order | Sin 1000 rpm | Cos 1000 rpm | Sin 1500 rpm | Cos 1500 rpm\n2 | 30 | 40 | 60 | 80", 70],
    ["Order | Gas at 1000 rpm | Inertia at 1000 rpm\n2 | 100 | -50", 28],
    ["Order | Phase at 1000 rpm | Torque at 1000 rpm | Frequency at 1000 rpm\n2 | 30 | 40 | 33.3", 40],
    ["rpm | Order | Gas torque | Inertia torque\n1000 | 2 | 100 | -20\n1400 | 2 | 120 | -40", 80],
    ["Speed | Order | Torque\n1000 | 1 | 0\n | 2 | 100\n1500 | 1 | 0\n | 2 | 120", 108],
    ["Speed | Order | Torque\n500 | 2 | 100\n900 | 2 | 120", 120],
  ])("%j gives %d at 1200 rpm", (text, torque) => {
    expectNear(applied(engine(text), 1200), torque, 1e-6, 100);
    expectNear(
      applied(
        table(text).map((row, at) => [at ? "motor" : "Station", ...row]),
        1200,
      ),
      torque,
      1e-6,
      100,
    );
  });

  test.each(["1000 rpm", "Full load, at 1000 rpm"])("parts of a table may be labeled, as %j", (label) => {
    const text = `${label} |\nOrder | Torque\n2 | 100\n${label.replace("1000", "1500")} |\nOrder | Torque\n2 | 120`;
    expectNear(applied(engine(text), 1200), 108, 1e-6);
  });

  test.each([
    "| 1000 rpm | | 1500 rpm | |\nOrder | sin | cos | sin | cos | Remark\n2 | 30 | 40 | 60 | 80 | measured",
    "| Sine | | Cosine |\nOrder | 1000 | 1500 | 1000 | 1500\n2 | 30 | 60 | 40 | 80",
    "Order | Engine speed (rpm) |\n| 1000 | 1500\n2 | 50 | 100",
  ])("speeds may stand in a stacked header: %j", (text) => {
    expectNear(applied(engine(text), 1200), 70, 1e-6);
  });

  test("a sine lags a cosine by 90°", () => {
    expect(engine("Order | sin | cos\n2 | 30 |")[1].slice(2, 4)).toEqual([expect.closeTo(30, 9), 270]);
  });

  test("bore and stroke may be options", () => {
    expectNear(
      engine("Order | Sine (MPa) | Cosine (MPa)\n2 | 0.3 | 0.4", "bore", 100, "stroke", "12 cm")[1][2],
      5 * PER_BAR,
      1e-9,
    );
  });

  test("a cylinder that misfires keeps the torque of its moving masses", () => {
    expect(engine("Order | Gas torque | Inertia torque\n2 | 200 | -1400", "misfire", 1)[1][2]).toBe(-1400);
  });

  test.each([
    ["Order | Sin 1000 rpm | Cos 1500 rpm\n2 | 30 | 40", /"Sin 1000 rpm" does not fit a table with columns for each/],
    ["Order | 1000 rpm | 1500 rpm | Inertia torque\n2 | 30 | 40 | 9", /"Inertia torque" does not fit/],
    ["| Power (kW) |\nOrder | 1000 | 1500\n2 | 30 | 40", /has no Torque column/],
    ["Order | 1000 rpm | 1500 rpm\n| kNm |\n2 | 0.1 | 0.2", /each with its unit/],
    ["Order | 50 | 100\n2 | 30 | 40", /has no Torque column/],
    ["Order | Torque (bar)\n2 | 1.5", /row 2: Torque is a pressure, in bar. Give the cylinder's Bore and Stroke/],
    ["Order | Tangential pressure\n2 | 1.5", /seems to be a pressure, but has no unit/],
    ["Order | Sine | Bore | Stroke\n2 | 1.5 | 100 | 120", /seems to be a pressure, but has no unit/],
    ["Harmonics in bar |\n |\nOrder | Sine\n2 | 1.5", /row 1: "Harmonics in bar" gives a unit/],
    ["Order | Torque | Load (%)\n2 | 100 | 50\n2 | 150 | 100", /"Load \(%\)" is not known/],
    ["Order | Torque | Condition\n2 | 100 | firing\n2 | 150 | misfiring", /"Condition" is not known/],
    ["Order | Torque | Sine\n2 | 100 | 30", /Torque is not the sum of the parts/],
    ["Order | Gas torque | Gas phase | Inertia torque\n2 | 30 | 10 | 40", /Inertia torque has no phase/],
    [
      "Speed | Order | Torque | Exponent\n1000 | 2 | 100 | 2\n1500 | 2 | 120 | 2",
      /both an Exponent and several speeds/,
    ],
  ])("%j is refused", (text, message) => {
    expect(cell("TVA.ENGINE", "motor", 1, 4, table(text))).toMatch(message);
  });
});

test.each([
  "engine | 2 | | 1\nwheel | 0.5 | 800000 | 1\npinion | 0.1 | | 3\nfan | 1.2 | 40000 | 3",
  "engine | 2 | 800000 | 1\nwheel | 0.5 | | 1\npinion | 0.1 | 40000 | 3\nfan | 1.2 | | 3",
  "engine | 2 | | 1\nshaft 1 | | 800000 |\nwheel | 0.5 | | 1\npinion | 0.1 | | 3\nshaft 2 | | 40000 |\nfan | 1.2 | | 3",
  "engine | 2 | | 1\nwheel | 0.5 | 800000 | 1\npinion | 0.1 | | 3\nfan | 1.2 | 40000 | 1",
])("a Speed ratio may be to the first station, or of each mesh: %j", (rows) => {
  const referred = table("Name | J | K\nengine | 2 |\ngears | 1.4 | 800000\nfan | 10.8 | 360000");
  expectSame(frequencies(table(`Name | J | K | Speed ratio\n${rows}`)), frequencies(referred));
});

test.each(["Propeller (incl. entrained water)", "Propeller + added water"])("%j is a mass of its own", (name) => {
  const text = `Name | J | K\nengine | 2 | 800000\nflywheel | 5 | 40000\n${name} | 1.2 |`;
  expectSame(frequencies(table(text)), frequencies(PLAIN));
});
