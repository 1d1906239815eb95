import { drives, range, schedule, torqueOf, total } from "../../support/lists";

// Made-up lists in the shapes of real ones. 7.5 kW at 1455 rpm is 49 N·m: an L110 up to a factor of 1.8, at a price of 72.
const HEADER = "Tag|Service|kW|RPM";
const PUMP = "M-1|centrifugal pump|7.5|1455";
const beside = (headings: string, cells: string, blank?: unknown) =>
  range(`${HEADER}|${headings}\n${PUMP}|${cells}`, blank);

describe("the other columns of a list", () => {
  test.each([
    ["GPM|NPSHR|SONES|V/PH/HZ|Spare", "450|8.2|12.1|460/3/60|"],
    ["DE Brg|ODE Brg|Rotor WK2|Rewinds|Last aligned", "6309|6208|1.1|2|2021"],
    ["PARENT|PURCHASEPRICE|ISRUNNING|Acquisition value|Size/dimens.", "11400|18500|1|12500|80x50"],
    ["lat|lon|failure_count|loadPct|Savings ($)|Overall (mm/s)", "51.2|4.3|3|75|340|2.8"],
    ["Incline (deg)|Pulley dia (mm)", "12|500"],
    ["Q|H|V|A", "50|32|400|14"],
    ["Static (Pa)|Ist/In|Tst/Tn|Meter reading|Operation|Future", "350|7.2|2.3|12450|24/7|1"],
    ["Driver|Coupling type|Frame", "Elec.|Flexible|Cast iron"],
    ["I", "14.2"],
    ["Size", "3x2-8"],
    ["Size", "32"],
    ["Remarks", "Nameplate says 10 hp at 1450 rpm"],
    ["Remarks", "Backed by diesel generator"],
  ])("%s with %s leave a pass and a plain Total", (headings, cells) => {
    for (const blank of [0, null, ""]) {
      expect(drives(beside(headings, cells, blank))).toMatchObject([{ Coupling: "L110 NBR", Verdict: "pass" }]);
      expect(total(beside(headings, cells, blank))).toEqual(["Total", 72]);
    }
  });

  // The L110 takes 42 mm.
  test.each([
    ["d1|d2", "38|60"],
    ["A", "55"],
    ["Size", "55"],
    ["Remarks", "Uprated to 11 kW"],
    ["Remarks", "Also runs at 730 rpm"],
    ["Remarks", "Frequent reversing"],
  ])("%s with %s are queried", (headings, cells) => {
    expect(drives(beside(headings, cells))).toMatchObject([{ Verdict: "verify" }]);
  });

  test("a Q alone may be a quantity", () => {
    expect(total(beside("Q", "3"))).toEqual(["Total (incomplete)", 72]);
  });
});

test("counts under No. are not taken for the names of rows", () => {
  expect(total(range("Service|kW|RPM|No.\ncentrifugal pump|7.5|1455|2 (1W+1S)"))[0]).toBe("Total (incomplete)");
});

describe("service factors", () => {
  test.each(["Duty", "Service"])("under %s come before a description", (heading) => {
    const table = range(`Description|kW|RPM|${heading}\nLine 1|7.5|1455|2\ncentrifugal pump|7.5|1455|2`);
    expect(drives(table)).toMatchObject(Array(2).fill({ Coupling: "L150 NBR", "Service factor": 2, Verdict: "pass" }));
  });

  test("leave the total in doubt where they may be counts", () => {
    const table = range("Description|kW|RPM|Duty\ncentrifugal pump|4|1455|2");
    expect(total(table, [["L110 NBR", 72]])).toEqual(["Total (incomplete)", 72]);
  });

  test("are not read from ones beside named machines", () => {
    const table = range("Description|kW|RPM|Duty\ngear pump|7.5|1455|1");
    expect(drives(table)).toMatchObject([{ "Service factor": 1.25, Quantity: 1 }]);
  });
});

describe("a machine that its description does not name", () => {
  test.each([
    ["Service|Pump Type|kW|RPM\nNaphtha|Centrifugal|7.5|1455", "centrifugal pump", "pass"],
    ["Service|Pump Type|kW|RPM\nDay tank|Screw|7.5|1455", "rotary pump", "pass"],
    ["Fan type|Drive|kW|RPM\nCENTRIFUGAL|BELT|7.5|1455", "centrifugal fan", "pass"],
    ["Tag|Type|kW|RPM\nAC-1|Rotary screw compressor|7.5|1455", "screw compressor", "pass"],
    ["PUMP SCHEDULE|||\nNo.|Service|kW|RPM\n1|Cooling water|7.5|1455", "centrifugal pump", "pass"],
    ["Tag|Service|kW|RPM\nP-101|Cooling water|7.5|1455", "centrifugal pump", "verify"],
  ])("in %j is a %s, with %s", (text, machine, Verdict) => {
    expect(drives(range(text))).toMatchObject([{ "Read as": machine, Verdict }]);
  });
});

describe("a title or a note", () => {
  test.each([
    ["All pumps are diesel driven", "verify", "Total (incomplete)"],
    ["Site ambient 10 to 110 °C", "verify", "Total (incomplete)"],
    ["Quantities are per train", "pass", "Total (incomplete)"],
    ["Site ambient 40 °C", "pass", "Total"],
    ["Diesel engine plant, ratings in hp unless marked", "pass", "Total"],
  ])("%j gives %s and a %s", (note, Verdict, label) => {
    for (const text of [`${note}|||\n${HEADER}\n${PUMP}`, `${HEADER}\n${PUMP}\n${note}|||`]) {
      expect(drives(range(text))).toMatchObject([{ Verdict }]);
      expect(total(range(text))[0]).toBe(label);
    }
  });

  test("that gives another unit of power than the one assumed is not lost", () => {
    const table = range("Ratings in hp|||\nTag|Service|Power|RPM\nM-1|centrifugal pump|7.5|1455");
    expect(drives(table)).toMatchObject([{ Verdict: "verify", Notes: expect.stringMatching(/read in kW/) }]);
  });

  test("over a group is about that group", () => {
    const table = range([HEADER, PUMP, "Engine-driven units|||", PUMP, "Yard|||", PUMP].join("\n"));
    expect(drives(table).map(({ Verdict }) => Verdict)).toEqual(["pass", "verify", "pass"]);
  });
});

test("a tank with no power is no drive, but one with a power may have an agitator", () => {
  expect(total(range(`${HEADER}\n${PUMP}\nTK-1|Process water tank||`))).toEqual(["Total", 72]);
  expect(schedule(range(`${HEADER}|Frame\nTK-1|Process water tank|||132M`))).toMatchObject([{ Verdict: "error" }]);
  expect(schedule(range(`${HEADER}\nTK-1|Process water tank|4|`))).toMatchObject([{ Verdict: "error" }]);
});

test.each([
  ["7.5*", "1455 (4P)"],
  ["7.5 (Note 2)", "1455 @ 50Hz"],
  ["5.5-7.5", "1455/1750"],
])("%s kW at %s rpm is 7.5 kW at 1455 rpm", (power, speed) => {
  const [row] = drives(range(`${HEADER}\nM-1|centrifugal pump|${power}|${speed}`));
  expect(row["Required torque"]).toEqual(torqueOf(7.5, 1455));
});

test.each(["Emergency generator", "Diesel wood chipper"])("%s has an engine", (machine) => {
  expect(drives(range(`${HEADER}\nG-1|${machine}|50|1500`))[0].Coupling).toMatch(/^LF/);
});

test.each([
  "Description|List Price|Your Price|Qty Avail\nL110 hub|45|30|10\nL110 spider|18|12|44",
  "Short Text|Net Price|Per|Plant\nHUB,COUPLING,L110,38MM|30|1|1000\nSPIDER,COUPLING,L110,NBR|12|1|1000",
  "Part|Price|Unit\nL110 hub|30|each\nL110 spider|1200|per 100",
  "Title|Published|Variant Price|Variant Compare At Price\nL110 hub|1|30|35\nL110 spider|1|12|",
  "Description|Min|Max|Unit cost|Stock value\nL110 hub|2|8|30|120\nL110 spider|2|10|12|72",
  "Particulars|Price ex VAT|Price inc VAT\nL110 hub|30|36\nL110 spider|12|14.4",
])("the price list %j gives a plain Total", (prices) => {
  expect(total(beside("Driver shaft|Driven shaft", "38|38"), range(prices))).toEqual(["Total", 72]);
});
