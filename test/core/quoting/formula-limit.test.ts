import { Schedule } from "../../../src/core/quoting/schedule/schedule";
import { couplingSchedule } from "../../../src/functions/quoting";

const HEADER = ["Power (kW)", "RPM", "Service", "Angular (deg)"];
/** No coupling takes 25 degrees, and every size has to be tried to name the closest. */
const HARD = [5, 1450, "centrifugal pump", 25];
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

test("hard rows that the sample misses stop the formula at the limit", () => {
  const rows = Array.from({ length: 3600 }, (_, index) => (index % 199 === 0 ? EASY : HARD));
  expect(refusalOf([HEADER, ...rows])).toBeUndefined();
  expect(() => couplingSchedule([HEADER, ...rows], null, [])).toThrow(/more work than Excel allows/);
}, 120_000);

test("the pane and the command have no such limit", () => {
  const lines = new Schedule(listOf(HARD, 20_000), null, []).lines();
  expect(lines.next().value).toMatchObject({ kind: "unsized", notes: expect.stringMatching(/Nothing fits/) });
});
