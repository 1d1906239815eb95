import fc from "fast-check";
import { call, cell, duty, records } from "../../support/call";
import { duties } from "../../support/duties";

const schedule = (table, ...rest) => records(call("COUPLING.SCHEDULE", table, ...rest));
const only = (header, row, ...rest) => schedule([header, row], ...rest)[0];

// The jaw catalog's example: 20 hp at 1800 rpm on a rotary pump needs 875.35 in·lb, or 98.90 N·m.
const HEADER = ["Tag", "Motor HP", "RPM", "Service"];
const PUMP = ["P-101", 20, 1800, "rotary pump"];
const SIZED = { Coupling: "L150 NBR", "Required torque": expect.closeTo(98.9, 1) };
const EMPTY = ["", "", "", "", "", "", ""];

test("the columns are fixed, and in the units asked for", () => {
  expect(call("COUPLING.SCHEDULE", [HEADER, PUMP], "US")).toEqual([
    ["Tag", "Coupling", "Verdict", "Service factor", "Required torque (in·lb)", "Rated torque (in·lb)", "Notes"],
    ["P-101", "L150 NBR", "pass", 1.25, expect.closeTo(875.35, 2), 1240, ""],
  ]);
});

describe("the header", () => {
  test.each([
    [
      ["Power (hp)", "Speed", "Application"],
      [20, 1800, "rotary pump"],
    ],
    [
      ["SERVICE", "rpm", "kW"],
      ["Rotary Pump", 1800, 14.914],
    ],
    [
      ["Motor\nkW", "Speed [1/min]", "Driven equipment"],
      ["14,9142", "1,800", "gear pump"],
    ],
    [
      ["Power", "Unit", "Speed", "Service"],
      [20, "HP", 1800, "rotary pump"],
    ],
    [
      ["kW", "HP", "RPM", "Service"],
      [14, 20, 1800, "rotary pump"],
    ],
    [
      ["kW", "HP", "RPM", "Service"],
      [0, 20, 1800, "rotary pump"],
    ],
    [
      ["HP", "BHP", "W", "RPM", "Service"],
      [20, 16.2, 400, 1800, "rotary pump"],
    ],
    [
      ["Power (in-lb)", "RPM", "Application"],
      [700.28, 1800, 1.25],
    ],
    [
      ["HP", "RPM", "Service", "Type", "Volts", "SF"],
      [20, 1800, "rotary pump", "TEFC", 460, 1.15],
    ],
    [
      ["HP", "RPM", "Service", "Equipment"],
      [20, 1800, "continuous", "rotary pump"],
    ],
  ])("%j is understood", (header, row) => {
    expect(only(header, row)).toMatchObject(SIZED);
  });

  test("may take two rows", () => {
    const [upper, lower] = [
      ["Tag", "Motor", 0, "Service"],
      [0, "HP", "RPM", 0],
    ];
    expect(schedule([upper, lower, PUMP])).toMatchObject([{ ...SIZED, Tag: "P-101" }]);
  });

  test("may give a torque, which gives way to a power", () => {
    expect(only(["Torque (Nm)", "RPM", "Service"], [79.12, 1800, "rotary pump"])).toMatchObject(SIZED);
    expect(only([...HEADER, "Torque (Nm)"], [...PUMP, 50])).toMatchObject(SIZED);
  });

  test("is found under titles, and may have a row of units and come again on each page", () => {
    const header = ["Tag", "Power", "Speed", "Service"];
    const table = [["Pump list", 0, 0, 0], [0, 0, 0, 0], header, [0, "hp", "rpm", 0], PUMP, header, PUMP];
    expect(schedule(table).map((row) => row.Coupling)).toEqual(["", "L150 NBR", "", "L150 NBR"]);
  });

  test.each([
    [["Tag", "HP", "Service"], /no Speed column/],
    [["HP", "RPM", "Service factor"], /no Application column.*often the motor's/],
    [["HP", "RPM", "Speed", "Service"], /two Speed columns: "RPM" and "Speed"/],
    [["HP", "Motor HP", "RPM", "Service"], /two Power columns: "HP" and "Motor HP"/],
    [["HP", "RPM", "Service", "Shaft"], /"Shaft" could be either shaft/],
    [["Power (kVA)", "RPM", "Service"], /"kVA" .* is not a unit for Power/],
    [["a", "b", "c"], /no header row/],
  ])("%j is refused", (header, message) => {
    expect(cell("COUPLING.SCHEDULE", [header, header.map(() => 1)])).toMatch(message);
  });
});

describe("rows", () => {
  test.each([0, null, ""])("line up with the list where empty cells arrive as %j", (empty) => {
    const blank = [empty, empty, empty, empty];
    const result = call("COUPLING.SCHEDULE", [HEADER, blank, PUMP, blank, blank]);
    expect(result.slice(1)).toEqual([EMPTY, expect.arrayContaining(["L150 NBR"]), EMPTY, EMPTY]);
  });

  test("of a whole-column range end with the list", () => {
    expect(schedule([HEADER, PUMP, ...Array(200_000).fill([0, 0, 0, 0])])).toHaveLength(1);
  });

  test("past the limits are refused", () => {
    expect(cell("COUPLING.SCHEDULE", [HEADER, ...Array(25_001).fill(PUMP)])).toMatch(/^#VALUE! .*over 25000/);
    const options = ["rank", "price", "prices", [["L150", 1]]];
    expect(cell("COUPLING.SCHEDULE", [HEADER, ...Array(1001).fill(PUMP)], null, options)).toMatch(/over 1000 rows/);
  });

  test.each([
    [["P-1", "twenty", 1800, "rotary pump"], "error", /power "twenty" is not a number/],
    [["P-1", 20, 0, "rotary pump"], "error", /speed is missing/],
    [["P-1", 20, 1800, "gizmo"], "error", /is not known/],
    [["P-1", 20, 1800, "passenger elevator"], "error", /may carry people/],
    [["P-1", { type: "Error" }, 1800, "rotary pump"], "error", /holds an error/],
    [["P-1", 46024, 1800, "rotary pump"], "error", /turned into a date/],
    [["P-1", "2-Jan", 1800, "rotary pump"], "error", /turned into a date/],
    [["P-1", 0, 0, 0], "error", /missing/],
    [["P-1", 900_000, 10, "rotary pump"], "fail", /^Nothing fits/],
    [["Total", 40, 0, 0], "", /^Not a drive/],
    [["Area 100", 0, 0, 0], "", /^Not a drive/],
    [["----", "--", "---", "-------"], "", /^Not a drive/],
  ])("%j carries its own message", (row, verdict, message) => {
    const [before, bad, after] = schedule([HEADER, PUMP, row, PUMP]);
    expect(bad).toMatchObject({ Tag: row[0], Coupling: "", Verdict: verdict, Notes: expect.stringMatching(message) });
    expect([before, after]).toMatchObject([SIZED, SIZED]);
  });

  test.each(["=P-101", "-P101", "007", "1-1/8", 101])("keep the tag %j", (tag) => {
    expect(only(HEADER, [tag, ...PUMP.slice(1)]).Tag).toBe(tag);
  });
});

describe("further columns", () => {
  const withColumn = (heading, value, ...rest) => only([...HEADER, heading], [...PUMP, value], ...rest);

  // L150 takes 1-7/8 in or 48 mm, and L190 2-1/8 in or 55 mm.
  test.each([
    ["Frame", "256T", "L150 NBR"],
    ["Frame", "324TC", "L190 NBR"],
    ["Frame", 180, "L150 NBR"],
    ["Motor frame", "200L B3", "L190 NBR"],
    ["Pump shaft (in)", 2, "L190 NBR"],
    ["Motor shaft dia. mm", 55, "L190 NBR"],
    ["Driven shaft", "n/a", "L150 NBR"],
    ["Element", "urethane", "L110 Urethane"],
    ["Ambient temp (°F)", 230, "L100 Hytrel"],
  ])("%s of %j gives %s", (heading, value, coupling) => {
    expect(withColumn(heading, value).Coupling).toBe(coupling);
  });

  test.each([
    ["Driven shaft", 2, /read as 2 mm, far too thin/],
    ["Driven shaft (in)", 46211, /turned into a date/],
    ["Driven shaft", "TBD", /"TBD", and so is not checked/],
    ["Frame", "256TZ", /not listed/],
    ["Service factor", 2, /2 is not used/],
    ["Gearbox shaft (mm)", 80, /"Gearbox shaft \(mm\)" is not checked/],
    ["Output speed", 60, /Sized at 1800 rpm, not at the lower "Output speed"/],
    ["Order", 4500123, /"Order" is ignored/],
    ["Key", "3/8 x 3/8", /"Key" is ignored/],
    ["Qty", 1.5, /whole number/],
  ])("%s of %j is not passed over", (heading, value, message) => {
    expect(withColumn(heading, value).Notes).toMatch(message);
  });

  test("a listed service factor that may be the coupling's leaves the row to verify", () => {
    expect(withColumn("SF", 1.15).Verdict).toBe("pass");
    expect(withColumn("SF", 2).Verdict).toBe("verify");
  });

  test("a row's own option comes before the formula's", () => {
    const options = ["element", "urethane"];
    expect(withColumn("Element", "NBR", null, options).Coupling).toBe("L150 NBR");
    expect(withColumn("Element", 0, null, options).Coupling).toBe("L110 Urethane");
  });
});

test("each row gives what COUPLING.SELECT gives, in any order of columns", () => {
  const names = { power: "Power", speed: "Speed", application: "Application", driverShaft: "Driver shaft" };
  const keys = Object.keys(fc.sample(duties, 1)[0]);
  const order = fc.shuffledSubarray(keys, { minLength: keys.length });
  fc.assert(
    fc.property(fc.array(duties, { minLength: 1, maxLength: 4 }), order, (drives, columns) => {
      const table = [columns.map((key) => names[key] ?? key), ...drives.map((row) => columns.map((key) => row[key]))];
      const expected = drives.map((drive) =>
        cell("COUPLING.SELECT", ...duty({ ...drive, temperature: drive.temperature || undefined })),
      );
      expect(schedule(table).map((row) => row.Coupling || row.Notes)).toEqual(
        expected.map((result) => result.replace(/^#\S+ /, "")),
      );
    }),
    { numRuns: 60 },
  );
});

test("no cell of any kind harms another row, or the quote", () => {
  const anything = fc.oneof(fc.string(), fc.double(), fc.boolean(), fc.constantFrom(null, 0, "1/2", "56", 1800));
  const header = [...HEADER, "Qty", "Frame", "Driven shaft", "Unit", "Type", "SF", "Driver", "Flywheel"];
  const pump = header.map((_, index) => PUMP[index] ?? 0);
  fc.assert(
    fc.property(fc.array(fc.option(anything, { nil: undefined, freq: 2 }), { minLength: 12, maxLength: 12 }), (row) => {
      const table = [header, pump, pump.map((value, index) => row[index] ?? value), pump];
      expect(schedule(table)).toMatchObject([SIZED, {}, SIZED]);
      expect(call("COUPLING.QUOTE", table, [["L150", 1]]).at(-1)[1]).toMatch(/^Total/);
    }),
  );
});

test("a number with three decimals has one reading, whatever gives it its unit", () => {
  const torque = { "Required torque": expect.closeTo(1125 / (50 * Math.PI), 9) };
  expect(only(["Power (kW)", "Speed", "Application"], [1.125, 1500, 1])).toMatchObject(torque);
  expect(only(["Power", "Unit", "Speed", "Application"], [1.125, "kW", 1500, 1])).toMatchObject(torque);
  expect(only(["Power", "Speed (rpm)", "Application"], ["10 Nm", 2.125, 1])["Required torque"]).toBeCloseTo(10);
});

test.each([
  ["10-15 kW", /is not one number/],
  ["2 x 10", /is not one number/],
  ["15 mW", /milliwatts or megawatts/],
])("a power of %s says what is wrong", (power, message) => {
  expect(only(HEADER, ["P-1", power, 1800, 1]).Notes).toMatch(message);
});
