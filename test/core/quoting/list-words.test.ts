import fc from "fast-check";
import { call, records } from "../../support/call";
import { drives, L110_PRICES, range, total } from "../../support/lists";

// 7.5 kW at 1455 rpm is 49 N·m: an L110, at a price of 72. What is passed over and could change the size must be verify,
// and what could change the total must leave it incomplete.
const HEADER = "Tag|Service|kW|RPM";
const PUMP = "M-1|centrifugal pump|7.5|1455";
const beside = (headings: string, cells: string) => range(`${HEADER}|${headings}\n${PUMP}|${cells}`);
const withNote = (note: string) => range(`${HEADER}\n${PUMP}\n${note}|||`);
const described = (words: string) => range(`${HEADER}\nM-1|${words}|7.5|1455`);
const verdicts = (list: unknown[][], ...options: unknown[]) => drives(list, ...options).map((row) => row.Verdict);

describe("an unused cell", () => {
  test.each([
    ["Remarks", "Use SF 2.0"],
    ["Remarks", "Spacer type required"],
    ["Remarks", "Outdoors, -45C"],
    ["Remarks", "VFD up to 90 Hz"],
    ["Remarks", "Hytrel spider"],
    ["Remarks", "Gear coupling required"],
    ["Remarks", "Exposed to acid"],
    ["Remarks", "Brake motor"],
    ["Remarks", "BSE 180 mm"],
    ["Remarks", "misalignment up to 2 deg"],
    ["Remarks", "axial float 6 mm"],
    ["Remarks", "starts 30 times an hour"],
    ["Remarks", "Very hot area"],
    ["Remarks", "high ambient temperature"],
    ["Remarks", "runs backwards on flush"],
    ["Remarks", "inverter to 2900"],
    ["Remarks", "Rags up and stalls the motor"],
    ["Remarks", "Hubs to be taper lock"],
    ["Remarks", "Impeller GD2 38"],
    ["Remarks", "kW TBC by vendor"],
    ["Remarks", "Painted green. Shaft is 55."],
    ["Remarks", "Acid drips on the coupling from the gland"],
    ["Remarks", "2 pole motor fitted"],
    ["Remarks", "Now a plunger pump"],
    ["Remarks", "Heavy duty"],
    ["Remarks", "Winter down to minus 45 C"],
    ["Remarks", "shaft 2 inch"],
    ["Remarks", "ambient up to 70 deg"],
    ["Remarks", "amb.80°C"],
    ["Remarks", "Tmax>110°C"],
    ["Remarks", "<-45°C"],
    ["Remarks", "between -50 and 40 °C"],
    ["Remarks", "Pipe misalignment"],
    ["Xyz", "Bore: 1.875"],
    ["Xyz", "High misalignment"],
    ["Type of load", "Heavy shock"],
    ["Spacer", "Yes"],
    ["Brake (Y/N)", "Y"],
    ["Mounting", "Vertical"],
    ["Mounting", "IM V1"],
    ["Max Hz", "120"],
    ["Frequency (Hz)", "5-100"],
    ["Driver shaft|Driven shaft|Shaft", "28|30|60"],
  ])("%s with %s could change the size", (headings, cells) => {
    expect(verdicts(beside(headings, cells))).toEqual(["verify"]);
  });

  test.each([
    ["Remarks", "Qty 3"],
    ["Remarks", "Three off"],
    ["Remarks", "seven off"],
    ["Remarks", "4 identical skids"],
    ["Remarks", "two required"],
    ["Remarks", "x3"],
    ["Remarks", "2W+1S"],
    ["Remarks", "3 x 50%"],
    ["Remarks", "Typical of 4"],
    ["Remarks", "Rev B: deleted"],
    ["Remarks", "No coupling required"],
    ["Remarks", "a pair"],
    ["Remarks", "Coupling by pump vendor"],
    ["Remarks", "Line 2 is identical"],
    ["Remarks", "One for each tank"],
    ["Remarks", "Re-use existing coupling"],
    ["Remarks", "Sump pump by others"],
    ["Remarks", "Do not supply coupling"],
    ["Remarks", "Free issued by client"],
    ["Remarks", "Add commissioning spare"],
    ["Qty|Remarks", "1|Include 2 spare cplgs"],
    ["Status", "By others"],
    ["Xyz", "By others"],
    ["Remarks", "V/belt"],
    ["Drive", "V-belt"],
    ["Drive type", "Belt"],
    ["Drive", "Close coupled"],
    ["Include", "No"],
    ["Coupling required?", "N"],
    ["Deleted", "x"],
    ["Qty", "TBD"],
    ["Qty|Standby", "1|1"],
    ["Qty|Spare qty", "1|1"],
    ["Qty|No. of trains", "1|3"],
  ])("%s with %s could change the total", (headings, cells) => {
    expect(verdicts(beside(headings, cells))).toEqual(["pass"]);
    expect(total(beside(headings, cells))).toEqual(["Total (incomplete)", 72]);
  });

  test.each([
    ["Remarks", "See notes 1 & 2"],
    ["Remarks", "Non-reversing, no spacer"],
    ["Remarks", "SF 1.15, 400 V 50 Hz"],
    ["Remarks", "Heater: not required"],
    ["Remarks", "Cabling by others"],
    ["Remarks", "Cable size TBC"],
    ["Remarks", "Cable 4C x 4"],
    ["Remarks", "Pipe offset by 200"],
    ["Remarks", "Two coats epoxy"],
    ["Remarks", "No. 2 pump"],
    ["Remarks", "4 pole"],
    ["Remarks", "Ambient 25 °C"],
    ["Remarks", "Replace coupling"],
    ["Remarks", "Spare in store"],
    ["Remarks", "Confirmed by vendor"],
    ["Remarks", "Reverse osmosis feed"],
    ["Qty|Remarks", "1|One of a pair"],
    ["Remarks", "Ambient 5-45C"],
    ["Remarks", "IP55, 400V, 40°C"],
    ["Remarks", "Standby for P-101C"],
    ["Load type", "Variable torque"],
    ["Xyz", "Furnace"],
    ["Spacer|Brake|Mounting|Drive", "No|No|B3|Direct"],
    ["Include|Deleted", "Yes|No"],
    ["Frequency", "50/60"],
    ["V/Hz", "380/50"],
    ["Driver shaft|Driven shaft|Shaft", "28|30|28"],
  ])("%s with %s changes nothing", (headings, cells) => {
    expect(total(beside(headings, cells))).toEqual(["Total", 72]);
  });

  test.each([
    ["Spacer", "Yes"],
    ["Include", "No"],
  ])("columns settles %s", (heading, cell) => {
    expect(total(beside(heading, cell), L110_PRICES, "columns", [[heading, "ignore"]])).toEqual(["Total", 72]);
  });

  test("a long remark is read to its end, and one too long to read is doubted", () => {
    const remarks = [
      `${"Painted green. ".repeat(30)}Diesel driven`,
      `${"1,".repeat(900)} shaft 60 mm`,
      "Green. ".repeat(300),
    ];
    expect(remarks.flatMap((remark) => verdicts(beside("Remarks", remark)))).toEqual(Array(3).fill("verify"));
  });

  test("a spacer is no news beside a gap", () => {
    expect(drives(beside("DBSE|Remarks", "140|Spacer type"))[0]?.Notes).not.toMatch(/Remarks/);
  });
});

// NBR is rated up to 100 °C, which is above 110 °F.
test.each([
  ["Temp of room", false],
  ["Temp oF max", true],
])("110 under %s suits NBR: %s", (heading, suits) => {
  const [row] = drives(beside(heading, "110"), "columns", [[heading, "temperature"]]);
  expect(row?.Coupling === "L110 NBR").toBe(suits);
});

test("a tag may withdraw its row", () => {
  expect(total(range(`${HEADER}\n${PUMP.replace("M-1", "M-1 (deleted)")}`))).toEqual(["Total (incomplete)", 72]);
});

describe("a note", () => {
  test.each([
    "All couplings shall be spacer type",
    "Note: minimum service factor 2.0",
    "Note: 60 starts per hour",
    "Note: heavy shock throughout",
    "Note: all shafts 60 mm",
    "Note: all drives through 20:1 gearboxes",
    "Elastomeric couplings are not acceptable.",
    "Ratings are preliminary",
    "Two-speed motors",
    "Reciprocating pumps",
    // NBR is rated down to -40 °C.
    "Note: ambient -50 °C to 40 °C",
    "Note: ambient between -50 and 40 °C",
    "Note: ambient -50~40°C",
    "Note: ambient-50°C",
  ])("%s could change the size", (note) => {
    expect(verdicts(withNote(note))).toEqual(["verify"]);
    expect(verdicts(range(`${note}|||\n${HEADER}\n${PUMP}`))).toEqual(["verify"]);
  });

  test.each([
    "Note: ambient 5-45 °C",
    "Shaft 2 area",
    "Note: motors have a service factor of 1.15",
    "Scale 1:100",
    "Shaft coupling list",
    "Acid plant",
    "Furnace area",
  ])("%s changes nothing", (note) => expect(verdicts(withNote(note))).toEqual(["pass"]));

  test.each(["Quote one spare coupling per size.", "Phase 2 - do not quote yet", "Deleted items"])(
    "%s could change the total",
    (note) => expect(total(range(`${note}|||\n${HEADER}\n${PUMP}`))).toEqual(["Total (incomplete)", 72]),
  );

  test("a line that runs on bears on the row above", () => {
    expect(verdicts(range(`${HEADER}\n${PUMP}\n${PUMP}\n|with shaft 60 mm||\n${PUMP}`)).slice(0, 2)).toEqual([
      "pass",
      "verify",
    ]);
  });
});

describe("a description", () => {
  test.each([
    "centrifugal pump, shaft 60 mm",
    "centrifugal pump 45 kW",
    "belt conveyor 20:1 gearbox",
    "agitator 45 rpm",
    "centrifugal pump, BSE 180",
    "centrifugal pump with 6 mm end float",
    "centrifugal pump (misalignment 2 deg)",
    "centrifugal pump, vertical shaft",
    "agitator with brake motor",
    "belt conveyor, heavy shock",
    "reversing belt conveyor",
    "belt conveyor with backstop",
  ])("%s says more than its row", (words) => {
    expect(verdicts(described(words))).toEqual(["verify"]);
  });

  test.each([
    "centrifugal pump 10 hp, 1450 rpm",
    "centrifugal pump for 500 kW chiller",
    "centrifugal pump, water at 90 °C",
    "Shaft 2 centrifugal pump",
    "non-reversing belt conveyor",
  ])("%s does not", (words) => {
    expect(verdicts(described(words))).toEqual(["pass"]);
  });

  const factorVerdict = (words: string, ...options: unknown[]) =>
    records(call("COUPLING.CHECK", "L190 NBR", 7.5, 1455, words, null, null, null, options)).find(
      ({ Check }) => Check === "Service factor",
    )?.Verdict;

  test.each([
    "centrifugal pump with 6 mm end float",
    "centrifugal pump, BSE 180",
    "belt conveyor 20:1 gearbox",
    "agitator, SF 2.0",
    "screw conveyor, jams often",
  ])("%s is doubted in a formula for one duty too", (words) => expect(factorVerdict(words)).toBe("verify"));

  test("there, a gap answers a spacer, and a rating is only part of the name", () => {
    expect(factorVerdict("centrifugal pump, BSE 140", "gap", 140)).toBe("pass");
    expect(factorVerdict("centrifugal pump 45 kW")).toBe("pass");
  });

  test("a term settles it", () => {
    expect(verdicts(described("reversing agitator 45 rpm"), "terms", [["reversing agitator", 1.5]])).toEqual(["pass"]);
  });
});

test.each([
  [[["Prices in thousands", ""], ...L110_PRICES]],
  [L110_PRICES.map((row, index) => [...row, ["Note", "", "Sold in tens"][index]])],
])("prices that are not for one piece leave the total incomplete", (prices) => {
  expect(total(described("centrifugal pump"), prices)[0]).toBe("Total (incomplete)");
});

describe("a remark beside a price", () => {
  const withRemark = (remark: string) =>
    total(described("centrifugal pump"), [
      ["Designation", "Price", "Notes"],
      ["L110 NBR", 72, remark],
    ]);

  test.each(["Budget price only", "POA", "+ freight", "Now 79.50", "Hubs only", "w/o spider", "Multiples of 4"])(
    "%s leaves the total incomplete",
    (remark) => expect(withRemark(remark)).toEqual(["Total (incomplete)", 72]),
  );

  test.each(["Lead time 2 wks", "Only 3 left", "Firm price", "No minimum order", "Min bore 16", "Incl. spider"])(
    "%s changes nothing",
    (remark) => expect(withRemark(remark)).toEqual(["Total", 72]),
  );

  test("a hub's price may be for a hub only", () => {
    const prices = [
      ["Part", "Price", "Notes"],
      ["L110 hub", 30, "Hub only"],
      ["L110 NBR spider", 12, "Spider only"],
    ];
    expect(total(described("centrifugal pump"), prices)).toEqual(["Total", 72]);
  });
});

test("a row's notes name three unknown columns and count the rest, but keep every other doubt", () => {
  const [{ Verdict, Notes }] = drives(beside("Xa|Xb|Xc|Xd|Xe|Remarks", "11|12|13|14|15|Diesel driven"));
  expect([Verdict, Notes.match(/"X."/g)]).toEqual(["verify", ['"Xa"', '"Xb"', '"Xc"']]);
  expect(Notes).toMatch(/"Diesel driven".* 5 columns are not checked in all/);
});

test("a note about movement bears on the drives, but one about the fitter's work does not", () => {
  expect(verdicts(withNote("Note: all drives see 3 mm axial movement"))[0]).toBe("verify");
  expect(verdicts(withNote("Note: check misalignment after grouting"))[0]).toBe("pass");
});

test("harmless clauses around a remark never hide it, in any case of letters", () => {
  const harmless = fc.array(
    fc.constantFrom("Cabling by others", "IP55", "No brake fitted", "Paint TBC", "see P&ID 12"),
  );
  const remark = fc.constantFrom("rubber mounted", "hub length limited", "heavy lumps", "by others", "a pair");
  const property = fc.property(
    harmless,
    remark,
    harmless,
    fc.constantFrom(". ", "; ", ", "),
    fc.boolean(),
    (before, words, after, joint, isUpper) => {
      const text = [...before, words, ...after].join(joint);
      expect(total(beside("Remarks", isUpper ? text.toUpperCase() : text))[0]).toBe("Total (incomplete)");
    },
  );
  fc.assert(property);
});
