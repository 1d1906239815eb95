import fc from "fast-check";
import { RangeLayout, UNIT } from "../../../src/core/reading/tables/headed-range";
import { readQuantity } from "../../../src/core/reading/quantities/read";

const layout = new RangeLayout(
  "list",
  {
    Power: { kinds: ["power"], words: [{ all: [UNIT], may: "motor" }], isRequired: true },
    Name: { also: ["tag no"], fallbacks: ["item", "line"], isRequired: true },
    Inertia: { kinds: ["inertia"] },
    Shaft: { kinds: ["length"] },
  },
  3,
);

function firstCell(range: unknown[][], name: "Power" | "Name" | "Inertia" | "Shaft") {
  const table = layout.read(range);
  return table.cell(table.rows[0], name);
}

test.each([
  ["Power", 20],
  [" POWER: ", 20],
  ["Power (hp)", "20 hp"],
  ["Power\n[kW]", "20 kW"],
  ["Power, hp", "20 hp"],
  ["power_kw", "20 kW"],
  ["Power in kW", "20 kW"],
  ["PowerHP", "20 hp"],
  ["Motor HP", "20 hp"],
  ["Motor (kW)", "20 kW"],
  ["H.P.", "20 hp"],
  ["kW", "20 kW"],
])("the heading %j gives its unit to a bare number", (heading, expected) => {
  expect(
    firstCell(
      [
        ["Tag No.", heading],
        ["A", 20],
      ],
      "Power",
    ),
  ).toBe(expected);
});

test("a cell's own unit, a blank and a fraction are left alone", () => {
  const cells = ["15 kW", 0, "", "7,5"].map((cell) =>
    firstCell(
      [
        ["Name", "HP"],
        ["A", cell],
      ],
      "Power",
    ),
  );
  expect(cells).toEqual(["15 kW", 0, null, "7,5 hp"]);
  expect(
    firstCell(
      [
        ["Name", "HP", "Shaft (mm)"],
        ["A", 1, "7/8"],
      ],
      "Shaft",
    ),
  ).toBe("7/8");
});

test("any number survives its heading's unit exactly", () => {
  fc.assert(
    fc.property(fc.double({ min: 1e-12, max: 1e12, noNaN: true }), (value) => {
      const cell = firstCell(
        [
          ["Name", "kW", "Inertia [kg m2]"],
          ["A", 1, value],
        ],
        "Inertia",
      );
      expect(readQuantity(cell, "Inertia", "inertia", "US")).toBe(value);
    }),
  );
});

test("titles, a row of units, blank rows and a repeated header are passed over", () => {
  const header = ["Name", "Power", "Remarks"];
  const table = layout.read([
    ["Power", "480 V", 0],
    [0, null, ""],
    header,
    ["-", "[hp]", 0],
    ["A", 5, 0],
    [" ", 0, 0],
    header,
    ["B", 7, 0],
  ]);
  expect(table.header.number).toBe(3);
  expect(table.rows.map((row) => [row.number, table.cell(row, "Power")])).toEqual([
    [5, "5 hp"],
    [8, "7 hp"],
  ]);
});

test("a vague heading counts only where no better one stands", () => {
  expect(
    firstCell(
      [
        ["Line", "Item", "kW"],
        [1, "A", 5],
      ],
      "Name",
    ),
  ).toBe("A");
  expect(
    firstCell(
      [
        ["Item", "Name", "kW"],
        [1, "A", 5],
      ],
      "Name",
    ),
  ).toBe("A");
});

test.each([
  [[["Name", "Watts drawn"]], "list has no Power column in its header, row 1."],
  [[["Name", "kW", "HP"]], 'list has two Power columns: "kW" and "HP".'],
  [[["Name", "Power (kVA)"]], '"kVA" in the column "Power (kVA)" is not a unit for Power.'],
  [
    [
      ["Name", "Power", "Shaft"],
      ["", "kVA", "mm"],
    ],
    '"kVA" in the column "Power"',
  ],
  [
    [
      ["Name", "kW"],
      ["", "hp"],
    ],
    'the column "kW" has two units.',
  ],
  [[["A", 5]], "list has no header row. Include the row that names the columns: Power, Name."],
  ["text", "list has no header row."],
  [[["Name", "kW"], ...Array(4).fill(["A", 1])], "list has over 3 filled rows."],
])("%j is refused", (range, message) => {
  expect(() => layout.read(range)).toThrow(message);
});

test("inRow puts the row's number before a refusal", () => {
  const table = layout.read([
    ["Name", "kW"],
    [0, 0],
    ["A", -1],
  ]);
  const [row] = table.rows;
  expect(() => table.inRow(row, () => readQuantity(table.cell(row, "Power"), "Power", "power", "SI"))).toThrow(
    "list row 3: Power is negative.",
  );
});
