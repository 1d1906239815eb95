import fc from "fast-check";
import { call, cell, records } from "../../support/call";
import { drives, range, schedule, torqueOf, total } from "../../support/lists";

// 7.5 kW at 1455 rpm is 49 N·m: above the L100's 47, and within the L110's 89.
const HEADER = ["Tag", "Application", "kW", "RPM"];
const PUMP = ["P-1", "centrifugal pump", 7.5, 1455];
const withColumn = (heading, value) => [
  [...HEADER, heading],
  [...PUMP, value],
];
const pairs = (text: string) => range(text.replaceAll(";", "\n"), "");

describe("headings", () => {
  test.each([
    "Asset ID|Name|Rated kW|RPM\nM-1|Centrifugal pump|15|1460",
    "Tag|Application|Installed Motor Power|RPM\nF-1|centrifugal fan|15 kW|1460",
    "Item description|Motor Rated Power:|Full load speed\ncentrifugal pump|15|1460",
    "asset_name|rated_kw|speed_rpm\ncentrifugal pump|15|1460",
    "Details|Unit kW|Connected load (kW)|Nos|r/min\ncentrifugal pump|15|45|3|1460",
    "Service|Absorbed kW|Selected motor kW|Nameplate RPM\ncentrifugal pump|12|15|1460",
    "Service|Speed|RPM|Power (W)\ncentrifugal pump|fixed|1460|15000",
    "Service|kW / HP|RPM\ncentrifugal pump|15/20|1460",
    "Pos|Benennung|Leistung|Drehzahl\n1|centrifugal pump|15 kW|1460 rpm",
    "Client|Acme|Motor list|Rev B\nTag|Service|kW|Speed\nP-1|centrifugal pump|15|1460",
    "|kW|rpm\nService|Power|Speed\ncentrifugal pump|15|1460",
    "Service|Power (kW)||Speed\n|Absorbed|Rated|rpm\ncentrifugal pump|12|15|1460",
    "Service|Equipment|Type|kW|RPM\nCooling|Pump|Centrifugal|15|1460",
  ])("%j is 15 kW at 1460 rpm", (text) => {
    expect(drives(range(text))).toMatchObject([
      { Coupling: "L150 NBR", Verdict: "pass", "Required torque": torqueOf(15, 1460) },
    ]);
  });

  // The L190 takes 55 mm or 2-1/8 in, and the L225 2-5/8 in.
  test.each([
    [
      "Tag|Application|Motor data||Shaft diameter (in)||Qty\n||HP|RPM|Motor|Pump|\nP-1|centrifugal pump|10|1750|1.375|2.375|2",
      "L225 NBR",
    ],
    [
      "Tag|Application|Power|Speed|Shaft diameter (mm)||Qty\n||kW|rpm|Driver|Driven|\nP-1|centrifugal pump|7.5|1455|38|55|2",
      "L190 NBR",
    ],
    [
      "Tag|Application|Motor|||Pump||Qty\n||kW|rpm|Shaft (mm)|rpm|Shaft (mm)|\nP-1|centrifugal pump|7.5|1455|38|1455|55|2",
      "L190 NBR",
    ],
  ])("both shafts are read from %j", (text, Coupling) => {
    for (const blank of [0, null, ""]) expect(drives(range(text, blank))).toMatchObject([{ Coupling, Quantity: 2 }]);
  });

  test("a group's heading that only resembles a description takes no column from it", () => {
    const table = range("Details||Motor details||\nTag|Service|kW|RPM|Frame\nP-1|gear pump|4|1450|160M");
    expect(drives(table)).toMatchObject([{ Tag: "P-1", "Driver shaft": 42 }]);
  });

  test("a supplier or a place is never taken for the machine", () => {
    const table = range("Location|Supplier|kW|RPM\nBall mill|Acme Pumps|4|1450");
    expect(cell("COUPLING.SCHEDULE", table)).toMatch(/no Application column/);
  });

  test("service factors come before a Name, unless that names a harsher machine", () => {
    const table = range("Name|Service|kW|RPM\nSump pump|1.5|4|1450\nBall mill|1|4|1450");
    expect(drives(table)).toMatchObject([
      { "Service factor": 1.5, Verdict: "pass" },
      { "Service factor": 1, Verdict: "verify" },
    ]);
  });

  test("a second header has its own units", () => {
    const table = range(
      "Service|Power (kW)|RPM\ncentrifugal pump|11|1460\nImported||\nService|Power (hp)|RPM\ncentrifugal pump|11|1460",
    );
    expect(drives(table).map((row) => row.Power)).toEqual([expect.closeTo(11), expect.closeTo(8.203, 2)]);
  });

  test("an engine's headings size for an engine", () => {
    const engine = cell("COUPLING.SELECT", "20 hp", 1800, "rotary pump", null, null, null, ["driver", "engine"]);
    expect(engine).toMatch(/^LF/);
    expect(drives(range("Engine HP|Engine RPM|Service\n20|1800|rotary pump"))).toMatchObject([{ Coupling: engine }]);
  });

  test("a type sharpens a vague name, and a harsher machine in another column is not lost", () => {
    const table = range("Equipment|Service|Type|kW|RPM\nPump||Gear|4|1450\ngear pump|ball mill||4|1450");
    expect(drives(table)).toMatchObject([
      { "Read as": "rotary pump", Verdict: "pass" },
      { Verdict: "verify", Notes: expect.stringMatching(/needs a larger coupling/) },
    ]);
  });
});

describe("a column that is not used", () => {
  test.each(
    pairs(`Voltage|415; FLC (A)|14; cos φ|0.85; Efficiency|91; IP|55; Area|100; Flow|120; Q (m³/h)|120; Head|32; Supplier|Acme
      Install date|45500; Serial no|4455; Weight|120; Impeller dia (mm)|250; Belt speed (m/s)|2; No. of stages|3; Fluid|Diesel
      Location|Ball mill; Remarks|see note 3; Starter|DOL; Absorbed kW|6; Heater kW|12; Capacity (kW)|350; Sync speed|1500
      Fluid temp|20; Temp rise|80; Poles|4; Hz|50; Duty|Continuous; Duty/Standby|Standby; Shaft height|132; Description|Diesel transfer pump; Description|Gearbox oil pump; Remarks|in the engine room
      Whatever|blue; |blue`),
  )("%j with %j is harmless", (heading, value) => {
    expect(schedule(withColumn(heading, value))).toMatchObject([{ Coupling: "L110 NBR", Verdict: "pass" }]);
    expect(total(withColumn(heading, value))).toEqual(["Total", 72]);
  });

  test.each(
    pairs(`Ø|55; |55; Column A|55; Output shaft|55; Far end|55 mm; Extra|256T; Drum rpm|58; Gearbox|Yes; Drive|Geared; Fuel|Diesel
      Engine make|Acme; Remarks|diesel driven; Notes|pump shaft 60 mm; Room temp|110; Starting torque (Nm)|400; No. of starts|300
      Future power|7.5/30; Drum speed|1455/60; BHP|40; Description|Diesel fire pump; Absorbed kW|12; Load class|Heavy`),
  )("%j with %j could change the size, until it is ignored", (heading, value) => {
    const table = withColumn(heading, value);
    expect(schedule(table)).toMatchObject([
      { Verdict: "verify", Notes: expect.stringContaining(heading || "Column 5") },
    ]);
    expect(total(table)[0]).toBe("Total (incomplete)");
    expect(total(table, undefined, "columns", [[heading || "column 5", "ignore"]])).toEqual(["Total", 72]);
  });

  test.each(pairs("Units|3; No.|3; Spares|2; Connected load (kW)|22.5; Remarks|2 duty + 1 standby; Status|DELETED"))(
    "%j with %j could change the total alone",
    (heading, value) => {
      expect(schedule(withColumn(heading, value))[0].Verdict).toBe("pass");
      expect(total(withColumn(heading, value))).toEqual(["Total (incomplete)", 72]);
    },
  );

  test("is used once the option columns names it", () => {
    expect(drives(withColumn("Ø", 2), "columns", [["Ø", "driven shaft (in)"]])).toMatchObject([
      { Coupling: "L190 NBR", "Driven shaft": 50.8 },
    ]);
  });
});

test.each([
  ["Application|kW\ncentrifugal pump|15", ["speed", 1460]],
  ["Tag|kW|RPM\nP-1|15|1460", ["application", "centrifugal pump"]],
  ["Application|kW|Poles\ncentrifugal pump|15|4", ["frequency", 50]],
  ["Application|Size|RPM\ncentrifugal pump|15|1460", ["columns", [["Size", "power (kW)"]]]],
  ["a|b|c\ncentrifugal pump|15|1460", ["columns", range("a|application\nb|power\nc|speed")]],
  ["Application|kW|RPM|Speed\ncentrifugal pump|15|1460|1500", ["columns", [["Speed", "ignore"]]]],
  ["Application|kW|RPM|Shaft\ncentrifugal pump|15|1460|42", ["columns", [["Shaft", "driver shaft"]]]],
  ["Application|Power (kVA)|RPM\ncentrifugal pump|15|1460", ["columns", [["Power (kVA)", "power (kW)"]]]],
])("the refusal of %j names the option that gets past it", (text, option) => {
  expect(cell("COUPLING.SCHEDULE", range(text))).toMatch(new RegExp(`^#VALUE! .*option ${option[0]}`));
  expect(drives(range(text), ...option)).toMatchObject([{ Coupling: "L150 NBR", Verdict: "pass" }]);
});

describe("COUPLING.COLUMNS", () => {
  test("has a row for each filled column", () => {
    const table = range("Name|Motor||Volts|Ø|Empty\n|HP|RPM|||\ngear pump|10|1750|460|2|");
    expect(call("COUPLING.COLUMNS", table)).toEqual([
      ["Column", "Heading", "Read as", "Unit", "Note"],
      [1, "Name", "Application", "", "It is the Tag too."],
      [2, "Motor HP", "Power", "hp", ""],
      [3, "Motor RPM", "Speed", "rpm", ""],
      [4, "Volts", "ignored", "", "Harmless."],
      [5, "Ø", "passed over", "", expect.stringMatching(/a size or a total.*option columns/)],
    ]);
  });

  test("shows a list that a schedule refuses, and says why", () => {
    const rows = records(call("COUPLING.COLUMNS", range("Service|Power\ngear pump|10"), "US"));
    expect(rows).toMatchObject([
      {},
      { Unit: "hp" },
      { "Read as": "refused", Note: expect.stringMatching(/no Speed column/) },
    ]);
  });
});

test("renaming or moving a column never gives a smaller coupling with a pass, or a smaller plain Total", () => {
  const maybe = (...values: unknown[]) => fc.constantFrom(undefined, ...values);
  const drive = fc.record({
    Tag: fc.constantFrom("P-1", "P-2 A/B/C"),
    Application: fc.constantFrom("centrifugal pump", "hammer mill", "Boiler feed pump 2", 2),
    Description: maybe("cooling water pump"),
    "Motor kW": fc.constantFrom(1.5, 7.5, "11/15", 30),
    "Absorbed kW": maybe(1.2),
    RPM: fc.constantFrom(730, 1455),
    Frame: maybe("160M", "D200L", "256T"),
    "Driven shaft (mm)": maybe(24, 55, "1-7/8 in keyed"),
    Driver: maybe("high torque motor", "6-cylinder diesel", "turbine"),
    "Ambient temp (°C)": maybe(45, 110),
    "Starts/h": maybe(300),
    Element: maybe("bronze"),
    Ratio: maybe(5, "12:1"),
    Side: maybe("output"),
    Qty: maybe(1, 4),
    Duty: maybe(1, 2),
    Standby: maybe(1),
  });
  const heading = fc.constantFrom("", "Misc", "Field 7", "X", "Value", "Column B", "Größe", "Other data");
  const outcome = (columns: [string, unknown][]) => {
    const table = [columns.map(([name]) => name), columns.map(([, value]) => value)];
    if (typeof cell("COUPLING.SCHEDULE", table) === "string") return undefined;
    const row = schedule(table).at(-1)!;
    // A coupling is priced by its rating, so that a smaller one costs less.
    const [label, amount] = row.Coupling ? total(table, [[row.Coupling, row["Rated torque"]]]) : [];
    return { row, amount: label === "Total" ? amount : undefined };
  };
  fc.assert(
    fc.property(drive, fc.nat(), fc.nat(), fc.option(heading), (cells, from, to, renamed) => {
      const columns = Object.entries<unknown>(cells).filter(([, value]) => value !== undefined);
      const before = outcome(columns)!;
      const [[name, value]] = columns.splice(from % columns.length, 1);
      columns.splice(to % (columns.length + 1), 0, [renamed ?? name, value]);
      const after = outcome(columns);
      if (renamed === null) expect([after?.row.Coupling, after?.amount]).toEqual([before.row.Coupling, before.amount]);
      if (after?.row.Verdict === "pass" && before.row.Coupling)
        expect(after.row["Rated torque"]).toBeGreaterThanOrEqual(before.row["Rated torque"]);
      if (after?.amount && before.amount) expect(after.amount).toBeGreaterThanOrEqual(before.amount);
    }),
    { numRuns: 100 },
  );
});
