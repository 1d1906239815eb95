import { Schedule } from "../../../src/core/quoting/schedule/schedule";
import { couplingSchedule } from "../../../src/functions/quoting";

const HEADER = ["Power (kW)", "RPM", "Service", "Max length (mm)"];
/** No coupling is so short, which only a check of every size can tell. */
const HARD = [5, 1450, "centrifugal pump", 5];
const EASY = [5, 1450, "centrifugal pump", 0];

const listOf = (row, count) => [HEADER, ...Array(count).fill(row)];
const refusalOf = (table) => {
  try {
    new Schedule(table, null, []).withinFormulaLimit();
  } catch (error) {
    return error.message;
  }
};

test("a long list of hard rows is refused before it is sized, and alike every time", () => {
  const refusal = refusalOf(listOf(HARD, 20_000));
  expect(refusal).toMatch(/^table is more work .* lists of about \d+ rows, .*"coupling schedule"/);
  expect(refusalOf(listOf(HARD, 20_000))).toBe(refusal);
});

test("as long a list of plain rows is not", () => {
  expect(refusalOf(listOf(EASY, 20_000))).toBeUndefined();
});

test.each([
  ["a spacer", ["Gap (mm)"], [180]],
  ["a floating shaft", ["Gap (mm)"], [1500]],
  ["too great an angle for any coupling", ["Angular (deg)"], [25]],
  ["60 unknown columns", Array.from({ length: 60 }, (_, at) => `Field ${at}`), Array(60).fill(7.5)],
])("nor are 15,000 rows with %s", (_, headings, cells) => {
  const row = [...EASY.slice(0, 3), ...cells];
  expect(refusalOf([[...HEADER.slice(0, 3), ...headings], ...Array(15_000).fill(row)])).toBeUndefined();
});

test("hard rows that the sample misses stop the formula at the limit", () => {
  const rows = Array.from({ length: 12_000 }, (_, index) => (index % 199 === 0 ? EASY : HARD));
  expect(refusalOf([HEADER, ...rows])).toBeUndefined();
  expect(() => couplingSchedule([HEADER, ...rows], null, [])).toThrow(/more work than Excel allows/);
}, 120_000);

test("a list too wide to read is sized, and no row that was not read passes", () => {
  const headings = Array.from({ length: 120 }, (_, at) => `Remark ${at}`);
  const rows = Array.from({ length: 1500 }, (_, row) => [...EASY, ...headings.map((_, at) => `Bin R${row}X${at}`)]);
  const table = [[...HEADER, ...headings], ...rows];
  const [, first, ...rest] = couplingSchedule(table, null, []);
  expect(first[2]).toBe("pass");
  expect(rest.at(-1).slice(1, 3)).toEqual([first[1], "verify"]);
  expect(rest.at(-1).at(-1)).toMatch(/too large for a formula to read every column/);
});

test("the pane and the command have no such limit", () => {
  const lines = new Schedule(listOf(HARD, 20_000), null, []).lines();
  expect(lines.next().value).toMatchObject({ kind: "sized", row: 2 });
});
