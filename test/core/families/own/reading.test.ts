import { sheetOf, table } from "./tables";

const IN_LB = 0.1129848;
const near = (value: number) => expect.closeTo(value, 1);

// Every table is made up, in the layout of some maker.
test.each([
  [
    "US units, footnote marks and grouped thousands",
    "A2*",
    `Size ①|HP per 100 RPM|Torque Rating (lb-in) ②|Allow Speed rpm|Max Bore (in)|Lube Wt lb|Screw Tightening Torque (lb-in)
     A2*|3.17|2,000|4,500 1)|1-3/8|0.1|100`,
    { "Rated torque": near(2000 * IN_LB), "Max speed": 4500, "Max bore": near(34.925) },
  ],
  ["a power alone", "A", "Size|kW at 100 RPM\nA|10", { "Rated torque": near(954.93) }],
  ["power at several speeds", "A", "|HP at RPM||\nSize|100|1200|1800\nA|1|12|18", { "Rated torque": near(71.21) }],
  [
    "a continuous maximum, and the lower of two speeds",
    "D1",
    `Coupling size|Max. RPM||Max. continuous torque (lb-in)|Peak overload torque (lb-in)|WR² (lb-in²)
     |Not balanced|Balanced|||
     D1|5000|15000|1000|2000|3417`,
    { "Rated torque": near(112.98), "Max torque": near(225.97), "Max speed": 5000, Inertia: near(1) },
  ],
  [
    "symbols, kNm and decimal commas",
    "R 7 50",
    `Size|Shore hardness|T KN|TK max|TKW|PKV|n max|Crdyn|CTdyn|ψ|∆Ka
     ||kNm|kNm|kNm|W|1/min|kN/mm|kNm/rad||mm
     R 7|50|1,250|3,5|0,4|80|3 600|1,5|12,5|0,9|±2,0`,
    {
      ...{ "Rated torque": 1250, "Max torque": 3500, "Vibratory torque": 400, "Power loss": 0.08, "Max speed": 3600 },
      ...{ Stiffness: 12500, "Relative damping": 0.9, "Axial misalignment": 2 },
    },
  ],
  [
    "German, with points for thousands and a range of bores",
    "25",
    `Größe|Drehmoment [Nm]|||max. Drehzahl [1/min]|Fertigbohrung [mm]|Anziehdrehmoment TA [Nm]
     |Nenn|Max|Wechsel|||
     25|1.250|2.500|310|6.300|12...48|25`,
    {
      "Rated torque": 1250,
      "Max torque": 2500,
      "Vibratory torque": 310,
      "Max speed": 6300,
      "Min bore": 12,
      "Max bore": 48,
    },
  ],
  [
    "a rating and a speed for each element",
    "S6 Hytrel",
    `Size|EPDM||Hytrel||Max bore (mm)
     |Torque (Nm)|Max RPM|Torque (Nm)|Max RPM|
     S6|50|4000|200|5800|40`,
    { "Rated torque": 200, "Max speed": 5800, "Max bore": 40 },
  ],
  [
    "merged cells over the rows of one size",
    "E4 T70",
    "Size|Element|TKN (Nm)|TKmax (Nm)|Speed (rpm)\nE4|T50|200|400|7000\n|T70|320||",
    { "Rated torque": 320, "Max speed": 7000 },
  ],
  [
    "a bore for each hub",
    "T1",
    "Size|Torque|Type B||Type F|\n||Max bore|Min bore|Max bore|Min bore\n|Nm|mm|mm|mm|mm\nT1|66|38|15|32|11",
    { "Rated torque": 66, "Min bore": 15, "Max bore": 32 },
  ],
  [
    "a column for each size",
    "90",
    `Characteristic|Coupling size|
     |70|90
     Maximum torque Nm|72|180
     Nominal torque Nm|31,5|80
     Torsional stiffness Nm/°|10|20`,
    { "Rated torque": 80, "Max torque": 180, Stiffness: near(1145.9) },
  ],
  ["two units in one cell", "A", "Size|Torque lb-in (Nm)\nA|885 (100)", { "Rated torque": near(100) }],
  ["a footnote in two cells", "A", "Size|Rated torque\nA|100\n1)|Up to 80 °C", { "Rated torque": 100 }],
  ["a multiplier", "A", "Size|Rated torque (lb-in x 10³)\nA|2", { "Rated torque": near(225.97) }],
  ["a second header", "B", "Size|Rated torque (Nm)\nA|100\nSize|Rated torque (kNm)\nB|1.2", { "Rated torque": 1200 }],
  [
    "an angle at a torque",
    "A",
    "Size|Torque (Nm)|Torsion angle with|\n|TKN|TKN|TK max\nA|40|4.5|6",
    { "Rated torque": 40 },
  ],
  [
    "a title with the unit of length",
    "A",
    "All dimensions in inches||\nSize|Rated torque (lb-in)|Max bore\nA|1000|2",
    { "Max bore": 50.8 },
  ],
])("%s", (_, coupling, text, figures) => {
  const sheet = sheetOf(coupling, table(text));
  expect(sheet).toMatchObject(figures);
  expect(sheet.Doubts).toBeUndefined();
  if (!("Max torque" in figures)) expect(sheet["Max torque"]).toBeUndefined();
});

test.each([
  "Max torque (Nm)",
  "TKmax (Nm)",
  "Peak torque rating (Nm)",
  "Vibratory torque (Nm)",
  "TKW (Nm)",
  "Tightening torque (Nm)",
  "Set screw torque (Nm)",
  "TA (Nm)",
  "Static torque (Nm)",
  "Slip torque (Nm)",
  "Test torque (Nm)",
  "kW per 1000 rpm",
  "Rated torque (MNm)",
  "Rated torque (klb-in)",
  "Rated torque lb-in x 103",
  "Rated torque (Nm x 10⁻³)",
])("%s is not taken for the rating, until columns says so", (heading) => {
  const catalog = table(`Size|${heading}|Max bore (mm)\nA|100|30`);
  expect(sheetOf("A", catalog)).toContain(`"${heading}"`);
  expect(sheetOf("A", catalog, [[heading, "rated torque (kNm)"]])).toMatchObject({ "Rated torque": 100_000 });
});

test.each([
  ["Size|Clamping screw|\n|Size|Torque (Nm)\nA|M6|10", /"Clamping screw Torque \(Nm\)" is not taken/],
  ["Maximum torque values|\nSize|Torque (Nm)\nA|10", /"Torque \(Nm\)" is not taken/],
  ["Ratings in ft-lb|\nSize|Rated torque\nA|10", /"Rated torque" has no unit/],
  ["Size|Torque lb-in (Nm)\nA|460", /has two units/],
  ["Size|Rated torque (Nm)\nA|1,500", /row 2: "1,500" could be 1500 or 1.5/],
  ["Size|Rated torque (Nm)\nA|10 or 20", /row 2: "10 or 20" under "Rated torque \(Nm\)" cannot be read/],
  ["Size|Rated torque (Nm)|Max speed\nA|1.25|6.3", /took a thousands mark for a decimal one/],
  ["Size|Rated torque (Nm)|Size|Rated torque (Nm)\nA|10|C|100", /has two Coupling columns/],
  ["MUFLEX|Rated torque (Nm)\nA|10", /no Coupling or Size column. If it is "MUFLEX"/],
  ["Size|Rated torque|Factors\nA|10|grid", /row 2: Factors "grid" is not known/],
  ["Size|Rated torque\n10|n/a", /no size with a rating/],
])("%j is refused", (text, message) => {
  expect(sheetOf("A", table(text))).toMatch(message);
});

test("a limit in a unit that is unclear is no figure", () => {
  const catalog = table(
    "Size|Rated torque (lb-in)|Max bore|Angular (min)|Parallel TIR (in)|Cdyn (kNm/deg)\nA|100|2|30|0.02|5",
  );
  expect(Object.keys(sheetOf("A", catalog))).toEqual(["Rated torque", "Passed over"]);
  expect(sheetOf("A", catalog, null, "US")).toMatchObject({ "Max bore": 2 });
});

test.each([
  ["Size|Torque (lb-in)|Torque (Nm)\nA|885|200", /"Torque \(lb-in\)".* and 200 N·m .* disagree/, 100],
  ["Size|Rated torque|kW per 100 rpm\nA|500|1.05", /disagree/, 100.3],
  ["Size|Rated torque|Max torque\nA|200|100", /maximum, 100 N·m .* is below its rating/, 100],
  ["Size|Rated torque|Min bore|Max bore\nA|100|40|20", /least bore, 40 mm .* is above its greatest/, 100],
  ["Size|Rated torque|Max bore\nA|1320|1.375", /No shaft of 1.375 mm .* carries/, 1320],
  ["Size|Torque (Nm)||Max speed\nA|200|100|5000", /column 3 is not used/, 200],
  ["Size|Rated torque|Min bore\nA|100|10 H7", /"10 H7" under "Min bore" cannot be read/, 100],
  ["Size|Rated torque\nA|200\nA|100", /listed twice/, 100],
  ["Size|Rated torque|Ms (Nm)\nA|100|4", /"Ms \(Nm\)" is not used/, 100],
  ["Size|Rated torque|Max bore\nA|100|20\nB||30", /Row 3 has no rating/, 100],
  ["Size|Rated torque\nA|100\nReduce by half above 80 °C|", /is not applied/, 100],
])("the audit doubts %j", (text, doubt, rating) => {
  expect(sheetOf("A", table(text))).toMatchObject({
    Doubts: expect.stringMatching(doubt),
    "Rated torque": near(rating),
  });
});

test("5,000 rows are read, and no more", () => {
  const sizes = (count: number) => [
    ["Size", "Rated torque"],
    ...Array.from({ length: count }, (_, at) => [`A${at}`, at + 1]),
  ];
  expect(sheetOf("A4999", sizes(5000))).toMatchObject({ "Rated torque": 5000 });
  expect(sheetOf("A1", sizes(5001))).toMatch(/#VALUE! catalog has over 5000 filled rows/);
});

test("a table that is changed in place is read again", () => {
  const catalog = table("Size|Rated torque\nA|100");
  expect(sheetOf("A", catalog)).toMatchObject({ "Rated torque": 100 });
  catalog[1][1] = 101;
  expect(sheetOf("A", catalog)).toMatchObject({ "Rated torque": 101 });
  expect(sheetOf("A", catalog, null, "US")).toMatchObject({ "Rated torque": near(101) });
});
