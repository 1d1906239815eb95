import { countInTag } from "../../../src/core/quoting/schedule/tag-count";
import { call, cell } from "../../support/call";
import { drives, range, schedule, torqueOf, total } from "../../support/lists";

const fan = (power, speed, ...options) =>
  drives(
    [
      ["Application", "kW", "Speed (rpm)"],
      ["centrifugal fan", power, speed],
    ],
    ...options,
  )[0];

describe("ratings and speeds", () => {
  test.each([
    ["30/37", 1455, 37, 1455],
    ["11/15", 1455, 15, 1455],
    [7.5, "1450/960", 7.5, 960],
    ["30/7.5", "1470/735", 30, 1470],
    ["30/22", "1470/735", 22, 735],
    ["22/30", "1470/735", 30, 735],
    [7.5, "1450 (VFD)", 7.5, 1450],
    [7.5, "4P", 7.5, 1440],
    [7.5, "6 pole", 7.5, 960],
  ])("%j kW at %j rpm is sized as %d kW at %d rpm", (power, speed, kilowatts, rpm) => {
    expect(fan(power, speed, "frequency", 50)["Required torque"]).toEqual(torqueOf(kilowatts, rpm));
  });

  test("two ratings are noted", () => {
    expect(fan("30/37", 1455)).toMatchObject({ Coupling: "L225 NBR", Notes: expect.stringMatching(/two ratings/) });
  });

  test("the higher of two speeds is held against the coupling's limit", () => {
    expect(fan(1, "1000/90000").Verdict).not.toBe("pass");
  });

  test.each([
    [4, "verify", /may be a number of poles/],
    ["300-1450", "verify", /is a range/],
    ["4P", "error", /option frequency/],
  ])("a speed of %j is queried", (speed, Verdict, note) => {
    expect(fan(7.5, speed)).toMatchObject({ Verdict, Notes: expect.stringMatching(note) });
  });

  test("poles take the row's frequency before the option's", () => {
    const table = range(
      "Application|kW|Poles|Hz\ncentrifugal pump|7.5|4|60\ncentrifugal pump|7.5|4|\ncentrifugal pump|7.5|5|",
    );
    expect(drives(table, "frequency", 50)).toMatchObject([{ Speed: 1728 }, { Speed: 1440 }, { Verdict: "error" }]);
  });

  test("a row's Unit gives its power's, and one that is no power's is queried", () => {
    const table = range("Application|Rating|Unit|RPM\n1|4|kW|1450\n1|750|W|1450\n1|4|kVA|1450");
    expect(drives(table)).toMatchObject([{ Verdict: "pass" }, { Power: expect.closeTo(0.75) }, { Verdict: "verify" }]);
  });

  test("watts are no date", () => {
    expect(drives(range("Application|Power (W)|RPM\ncentrifugal pump|37285|1770"))[0].Power).toBeCloseTo(37.285);
  });

  test("two shafts in one cell are never a fraction", () => {
    const [row] = drives(range("Application|kW|RPM|Driven shaft (mm)\ncentrifugal pump|1|1455|38/42"));
    expect(row).toMatchObject({ Verdict: "error", Coupling: "" });
  });

  test("a nameplate's frame gives the shaft", () => {
    const table = range("Application|kW|RPM|Frame\n1|15|1460|D160L\n1|4|1440|112M-04\n1|30|1470|XY 200 L4");
    expect(drives(table).map((row) => row["Driver shaft"])).toEqual([42, 28, 55]);
  });

  test("the options speed and application serve only the rows that have none, and are noted", () => {
    const table = range("Tag|Service|kW|RPM\nA|gear pump|4|960\nB||4|");
    expect(drives(table, "speed", 1450, "application", "centrifugal fan")).toMatchObject([
      { Speed: 960, "Read as": "rotary pump", Notes: "" },
      { Speed: 1450, "Read as": "centrifugal fan", Notes: expect.stringMatching(/option application.*option speed/) },
    ]);
  });
});

describe("a gearbox", () => {
  const conveyor = (heading, value) => [
    ["Application", "kW", "Motor RPM", "Frame", heading],
    ["belt conveyor", 7.5, 1455, "132M", value],
  ];

  test.each([
    ["Gearbox ratio", "25:1"],
    ["Reduction", "1:25"],
    ["Output speed", 58.2],
  ])("with %s %s is verify until its side is given", (heading, value) => {
    const table = conveyor(heading, value);
    const input = { "Required torque": torqueOf(7.5, 1455), "Driver shaft": 38 };
    expect(drives(table)).toMatchObject([{ ...input, Verdict: "verify", Notes: expect.stringMatching(/option side/) }]);
    expect(drives(table, "side", "input")).toMatchObject([{ ...input, Verdict: "pass" }]);
    expect(drives(table, "side", "output")).toMatchObject([
      { Speed: expect.closeTo(58.2), "Required torque": expect.closeTo(1230.6, 1), "Driver shaft": "" },
    ]);
  });

  test("takes its ratio from the option and its side from the row, and multiplies a torque", () => {
    const table = range("Application|Torque (Nm)|RPM|Coupling side\n1|50|1500|LS\n1|50|1500|HS");
    expect(drives(table, "ratio", 10).map((row) => row["Required torque"])).toEqual([
      expect.closeTo(500),
      expect.closeTo(50),
    ]);
  });

  test("an output side with no ratio is queried", () => {
    expect(fan(7.5, 1455, "side", "output").Verdict).toBe("verify");
  });
});

describe("quantities", () => {
  const pump = (headings: string, cells: string, tag = "P-1") =>
    range(`Tag|Application|kW|RPM|${headings}\n${tag}|centrifugal pump|7.5|1455|${cells}`);

  test.each([
    ["Total qty", "3"],
    ["Order qty", "3 off"],
    ["No. of units", "3"],
    ["num_pumps", "3"],
    ["Nos", "3"],
    ["Description", "Sump pumps (2W+1S)"],
    ["Duty|Standby", "2|1"],
    ["No. working|No. standby", "2|1"],
    ["Duty/Standby", "2W + 1S"],
    ["Arrangement", "3 x 50%"],
  ])("%s of %s count three", (headings, cells) => {
    expect(total(pump(headings, cells))).toEqual(["Total", 216]);
  });

  test("a tag counts where there is no quantity, and the note says so", () => {
    expect(drives(pump("Area", "1", "P-710 A/B/C"))).toMatchObject([
      { Quantity: 3, Notes: expect.stringMatching(/from the tag/) },
    ]);
    expect(total(pump("Qty", "3", "P-710 A/B/C"))).toEqual(["Total", 216]);
  });

  test("a description or a power counts too", () => {
    const table = range("Description|kW|RPM\nSump pumps (2W+1S)|7.5|1455\nBelt conveyor|2 x 7.5|1455");
    expect(drives(table)).toMatchObject([{ Quantity: 3 }, { Quantity: 2, Power: expect.closeTo(7.5) }]);
  });

  test("counts that disagree leave the total incomplete", () => {
    expect(total(pump("Qty|Duty|Standby", "2|2|1"))).toEqual(["Total (incomplete)", 144]);
    expect(total(pump("Qty", "2", "P-710 A/B/C"))).toEqual(["Total (incomplete)", 144]);
    expect(total(pump("Qty|Total qty", "1|3"))).toEqual(["Total (incomplete)", 72]);
  });

  test.each(
    Object.entries({
      1: ["P-101A", "P-101/1", "20/P/101", "P-101-104", "P-1/M-1", "12/2019", "P-101 N/A", "10LAC10AP001"],
      2: ["P-101A/B", "P-101 A & B", "P-101, P-102", "P-101A/P-101B", "PU-01/02", "M-1 (x2)", "2101-JA/JB"],
      3: ["P-101 A-C", "P-101ABC", "P-101/102/103", "P-101 to 103", "CHWP-1,2,3", "P-101/1/2/3"],
    }),
  )("%s drives are in each of %j", (count, tags) => {
    expect(tags.map(countInTag)).toEqual(tags.map(() => Number(count)));
  });
});

describe("rows that are no drives", () => {
  test("headings and subtotals are remarks", () => {
    const table = range(`Tag|Application|kW|RPM|Qty
      1|2|3|4|5
      AREA 100 - INLET WORKS||||
      |Pumps|||
      P-1|centrifugal pump|7.5|1455|2
      Subtotal||7.5||2
      Area 100 subtotal||7.5||2
      |Grand total|7.5||2`);
    expect(drives(table)).toHaveLength(1);
    expect(total(table)).toEqual(["Total", 144]);
  });

  test("a machine with no rating is an unsized drive", () => {
    const table = range("Description|kW|RPM\nCentrifugal pump|7.5|1450\nBelt conveyor||");
    expect(drives(table)).toMatchObject([
      { Verdict: "pass" },
      { Verdict: "error", Notes: expect.stringMatching(/power is missing/) },
    ]);
    expect(total(table)).toEqual(["Total (incomplete)", 72]);
  });

  test("a heater is told by its name, not by its lack of a speed", () => {
    expect(schedule(range("Description|kW|RPM\nPanel heater|2|"))[0].Notes).toMatch(/no rotating machine/);
  });
});

test("a long tag is kept", () => {
  const tag = "P-101 ".repeat(60).trim();
  expect(
    schedule([
      ["Tag", "Application", "kW", "RPM"],
      [tag, 1, 4, 1450],
    ]),
  ).toMatchObject([{ Tag: tag, Verdict: "pass" }]);
});

test("detail adds the inputs on the right, in the units asked for", () => {
  const table = range(
    "Tag|Service|HP|RPM|Frame|Pump shaft\nP-1|gear pump|20|1800|256T|SAE C\nP-2|gear pump|lots|1800||",
  );
  const [header, sized, unsized] = call("COUPLING.SCHEDULE", table, "US", ["detail", true]).map((row) => row.slice(7));
  expect(header).toEqual([
    "Description",
    "Read as",
    "Quantity",
    "Power (hp)",
    "Speed (rpm)",
    "Driver shaft (in)",
    "Driven shaft (in)",
  ]);
  expect(sized).toEqual(["gear pump", "rotary pump", 1, expect.closeTo(20), 1800, 1.625, "SAE C spline"]);
  expect(unsized).toEqual(["gear pump", "", 1, "lots", "1800 rpm", "", ""]);
});

test.each([
  ["frequency", 55, /Give 50 or 60/],
  ["ratio", "low", /not a gear ratio/],
  ["side", "left", /input, output/],
  ["speed", "fast", /speed "fast" is not a number/],
])("the option %s of %j is refused", (name, value, message) => {
  expect(cell("COUPLING.SCHEDULE", range("Application|kW|RPM\n1|1|1450"), null, [name, value])).toMatch(message);
});
