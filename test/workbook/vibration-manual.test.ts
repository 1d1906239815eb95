import fs from "node:fs";
import path from "node:path";
import { GENERATOR_SET } from "../../src/core/torsional";
import { generatorSetSheet } from "../../src/taskpane/vibration/example-sheet";
import { ROOT } from "../support/bundle";
import { Workbook } from "../support/sheet";

const pageOf = (name: string) => fs.readFileSync(path.join(ROOT, "docs", name), "utf8");
const [MANUAL, TRANSIENTS] = [pageOf("vibration.md"), pageOf("transients.md")];
const TABLE = /(?:^\|.*\n)+/m.source;

function cellsOf(table: string): string[][] {
  const [header, , ...rows] = table.trim().split("\n");
  return [header, ...rows].map((line) =>
    line
      .slice(1, -1)
      .split("|")
      .map((cell) => cell.trim()),
  );
}

const tableFrom = (lead: string, page = MANUAL) =>
  cellsOf(new RegExp(TABLE, "m").exec(page.slice(page.indexOf(lead)))![0]);
const stepsIn = (page: string) =>
  [...page.matchAll(new RegExp(`^\`(=.*)\`\n\n(${TABLE})`, "gm"))].map(([, formula, table]) => ({
    formula,
    table: cellsOf(table),
  }));
const [STEPS, EVENT_STEPS] = [stepsIn(MANUAL), stepsIn(TRANSIENTS)];

// The example's inputs and its excitation, without the formulas that the manual goes on to build.
const inputs = generatorSetSheet().contents.slice(0, 17);
const book = new Workbook().set(
  "A1",
  inputs.map((row) => row.map((cell: any) => cell.formula ?? (cell === "" ? null : cell))),
);
book.set("W5", EVENT_STEPS[0].formula);
for (const address of ["AC1", "AG1"])
  book.set(
    address,
    tableFrom(`in ${address}`, TRANSIENTS).map((row) => row.map((cell) => Number(cell) || cell || null)),
  );
const resultOf = (formula: string) => book.set("AK1", null).set("AK1", formula).spill("AK1");

test("the manual's generator set is the one that the pane inserts", () => {
  const { model, harmonics } = GENERATOR_SET;
  expect(tableFrom("### 1.")).toEqual(model.map((row) => row.map(String)));
  expect(tableFrom("### 2.")).toEqual([0, 1].map((column) => harmonics.map((row) => String(row[column]))));
  expect(STEPS).toHaveLength(5);
  expect(EVENT_STEPS).toHaveLength(6);
});

test.each([...STEPS, ...EVENT_STEPS])("$formula gives the table under it", ({ formula, table: [header, ...rows] }) => {
  const [headings, ...all] = resultOf(formula);
  const found = /^=TVA.(CHECK|TRANSIENT)/.test(formula)
    ? rows.map(([name]) => all.find(([check]) => check === name)!)
    : all;
  const asPrinted = (value, like: string) =>
    typeof value === "number" ? value.toFixed(like.split(".")[1]?.length ?? 0) : value;
  expect(
    rows.map((row, at) => row.map((like, column) => asPrinted(found[at][headings.indexOf(header[column])], like))),
  ).toEqual(rows);
});

test("what the manual says of the two selections is so", () => {
  const [firing, misfiring] = STEPS.slice(1, 3).map(({ formula }) => resultOf(formula).map(([coupling]) => coupling));
  expect(firing.length).toBeGreaterThan(24);
  expect(misfiring.length).toBeLessThan(10);
  expect(firing).toContain("LM3500 NR50");
  expect(misfiring.filter((coupling) => coupling.startsWith("LF"))).toEqual([]);
  const lf90 = resultOf(STEPS[4].formula.replace("LM3500 NR50", "LF90"));
  expect(lf90.filter((row) => row[4] === "fail").map(([check]) => check)).toEqual(["Resonance passage"]);
});
