import { RangeLayout, readColumnChoices, UNIT } from "../../../src/core/reading/tables/headed-range";
import { range } from "../../support/lists";

const layout = new RangeLayout(
  "sizes",
  {
    Size: { words: [{ all: ["size"], may: "coupling" }], isRequired: true },
    Torque: {
      words: [{ all: [`torque ${UNIT}`], may: "rated", never: "max" }],
      kinds: ["torque"],
      isRequired: true,
      mayRepeat: true,
    },
    "Max bore": { words: [{ all: ["max", "bore"] }], kinds: ["length"] },
    Stiffness: { kinds: ["stiffness"] },
  },
  100,
  { concerns: [{ words: [{ all: ["weight"] }], stakes: [] }, { stakes: ["size"] }] },
);

const headings = (table) =>
  [...table.columns, ...table.passed].sort((a, b) => a.index - b.index).map(({ parts }) => parts.join(" > "));
const first = (text: string, name, options?) => {
  const table = layout.read(range(text), options);
  return table.cell(table.rows[0], name);
};

test.each([0, null, ""])("a group's heading stands over its members, where a blank arrives as %j", (blank) => {
  const text = `Ratings|||||
    Size|Rated torque||Bore||Weight
    |Rubber|Hytrel|Min.|Max.|
    |Nm|Nm|mm|mm|kg
    70|5|12|9|20|0.3`;
  const table = layout.read(range(text, blank));
  expect(headings(table)).toEqual([
    "Size",
    "Rated torque > Rubber > Nm",
    "Rated torque > Hytrel > Nm",
    "Bore > Min. > mm",
    "Bore > Max. > mm",
    "Weight > kg",
  ]);
  expect(table.cell(table.rows[0], "Max bore")).toBe("20 mm");
  expect(table.skipped.map(({ reason }) => reason)).toEqual(["title", "header", "header", "header"]);
});

test("figures may head columns, between two rows of headings", () => {
  const table = layout.read(range("Size|Torque (Nm)|Power|||\n||750||1500|\n||low|high|low|high\nA|11|1|2|3|4"));
  expect(headings(table).slice(2)).toEqual([
    "Power > 750 > low",
    "Power > 750 > high",
    "Power > 1500 > low",
    "Power > 1500 > high",
  ]);
});

test.each([
  "Size|Torque|Stiffness (10^6 Nm/rad)\nA|1|2",
  "Size|Torque|Stiffness Nm/rad x 10⁶\nA|1|2",
  "Size|Torque|Stiffness\n||Nm/rad E6\nA|1|2",
  "||×10^6\n||Nm/rad\nSize|Torque|Stiffness\nA|1|2",
  "Size|Torque|Stiffness (Nm/rad)\n||x 1,000,000\nA|1|2",
])("the multiplier in %j is applied", (text) => {
  expect(first(text, "Stiffness")).toBe("2000000 N·m/rad");
});

test("a unit in the row above belongs to its own column", () => {
  const text = "|in-lb||in\nSize|Torque|Stiffness (Nm/rad)|Max bore\nA|1|2|3";
  expect(["Torque", "Stiffness", "Max bore"].map((name) => first(text, name))).toEqual([
    "1 in·lb",
    "2 N·m/rad",
    "3 in",
  ]);
});

test("each block is read under its own header, or its own row of units", () => {
  const table = layout.read(range("Size|Torque (Nm)\nA|1\nTorque (in-lb)|Size\n2|B\nft-lb|\n3|C"));
  expect(table.rows.map((row) => [table.cell(row, "Size"), table.cell(row, "Torque")])).toEqual([
    ["A", "1 N·m"],
    ["B", "2 in·lb"],
    ["C", "3 ft·lb"],
  ]);
});

test("every filled column is used or passed, with what it could change", () => {
  const table = layout.read(range("Size|Torque|Weight|Offset||Empty\nA|1|2|3|4|"));
  expect(table.passed.map(({ heading, stakes }) => [heading, stakes])).toEqual([
    ["Weight", []],
    ["Offset", ["size"]],
    ["", ["size"]],
  ]);
  expect(() => table.refuseDoubts()).toThrow(/"Offset" is not known.*option columns/);
});

describe("the option columns", () => {
  const choices = (text: string) => ({ choices: readColumnChoices(range(text), "columns") });
  const TABLE = "Type|T|D (in)|\nA|1|2|3";

  test("names a column by its heading or its place, with a unit of its own or the heading's", () => {
    const options = choices("Heading|Meaning\ntype|size\nT|torque (ft-lb)\nD (in)|max bore\ncolumn 4|ignore");
    expect(["Size", "Torque", "Max bore"].map((name) => first(TABLE, name, options))).toEqual(["A", "1 ft·lb", "2 in"]);
    expect(layout.read(range(TABLE), options).passed).toMatchObject([{ index: 3, reason: "ignored", stakes: [] }]);
  });

  test.each([
    ["Type|size\nT|torqe", /"torqe" is not a column of sizes. Did you mean "Torque"/],
    ["Typ|size\nT|torque", /no heading "Typ". Did you mean "Type"/],
    ["Type|size\nType|torque", /given twice/],
    ["Type|", /does not have two cells/],
  ])("%j is refused", (text, message) => {
    expect(() => layout.read(range(TABLE), choices(text))).toThrow(message);
  });
});
