import { WORKSHEET_FUNCTIONS } from "../../../src/functions/boundary/registry";
import { reportText } from "../../../src/taskpane/help/self-test/report";
import { selfTest } from "../../../src/taskpane/help/self-test/self-test";
import { PREFIX_CASES, STEPS } from "../../../src/taskpane/help/self-test/steps";
import { freeze } from "../../../src/taskpane/share/freeze";
import { MESSAGES } from "../../../src/taskpane/workbook/errors";
import { excelWorkbook } from "../../../src/taskpane/workbook/excel/excel-workbook";
import type { Cell, Content, Workbook } from "../../../src/taskpane/workbook/workbook";
import { WorkbookStandIn } from "../../support/workbook-stand-in";
import { QUICKLY, sampleWorkbook } from "../share/sample";
import { FakeExcel } from "../workbook/excel/fake-excel";

const BRIEFLY = { pauseMs: 1, graceMs: 0, limitMs: 50, calls: 5 };
const only = (name: string) => ({ ...BRIEFLY, steps: STEPS.filter((step) => step.name.startsWith(name)) });
const statuses = ({ results }: Awaited<ReturnType<typeof selfTest>>) => results.map(({ status }) => status);
const ALL_PASSED = STEPS.map(() => "passed");

type Fault = (workbook: Workbook) => Partial<Workbook>;

/** Excel takes something else than what was written. */
const onEntry =
  (change: (content: any) => Content): Fault =>
  ({ write }) => ({
    write: (blocks) =>
      write(blocks.map((block) => ({ ...block, contents: block.contents.map((row) => row.map(change)) }))),
  });

const inFormulas = (from: string | RegExp, to: string) =>
  onEntry((content) => (content.formula ? { formula: content.formula.replace(from, to) } : content));

/** Excel shows something else than the result. */
const onDisplay =
  (change: (cell: Cell) => Partial<Cell> | false | undefined): Fault =>
  ({ read }) => ({
    read: async (areas) =>
      (await read(areas)).map((grid) => grid.map((row) => row.map((cell) => ({ ...cell, ...change(cell) })))),
  });

const errorIn = ({ value }: Cell) => Object(value).error;

test("it calls a function of every prefix", () => {
  const prefixOf = (text: string) => /\w+/.exec(text)![0];
  const tried = PREFIX_CASES.map(([formula]) => prefixOf(formula));
  expect(new Set(tried)).toEqual(new Set([...WORKSHEET_FUNCTIONS.keys()].map(prefixOf)));
});

test("it passes, and touches nothing of the user's: no sheet, frozen record, selection or setting", async () => {
  const book = sampleWorkbook().addSheet("Coupling self-test").type("'Coupling self-test'!A1", "mine");
  await freeze(book.workbook, QUICKLY);
  book.type("H1", "=COUPLING.TORQUE(15,1450)");
  const [before, { selected }, sheets] = [book.snapshot(), book, book.cells.sheets];
  const touched = new Set<string>();
  book.beforeCall = (method, [targets]) => {
    if (method === "read" || method === "write") for (const { sheet } of targets) touched.add(sheet);
  };
  expect(statuses(await selfTest(book.workbook, BRIEFLY))).toEqual(ALL_PASSED);
  expect([book.snapshot(), book.selected, book.settings.size]).toEqual([before, selected, 0]);
  expect(sheets.filter((sheet) => touched.has(sheet))).toEqual([]);
  expect(book.calls).not.toContain("recalculate");
});

test.each([{}, { api: 12, translatesErrors: true, honorsApostrophe: false }])(
  "it passes through the Excel API with %j, where tables fill their columns",
  async (quirks) => {
    const excel = new FakeExcel(quirks);
    excel.cells.fillsTableColumns = true;
    const { results } = await selfTest(excelWorkbook, BRIEFLY);
    expect(results.filter(({ status }) => status !== "passed")).toEqual([]);
    expect(excel.cells.sheets).toEqual(["Sheet1"]);
  },
);

const FAULTS: [step: string, fault: string, Fault, RegExp][] = [
  ["Functions", "does not find one prefix", inFormulas("LF.", "_xldudf_LF_"), /A7 gives #NAME\?/],
  ["Functions", "runs an old script", inFormulas("COUPLING.VERSION()", '"2020.01-old"'), /A1 gives "2020.01-old"/],
  ["Skipped", "sends 1 for a skipped argument", inFormulas(",,,", ",1,1,"), /A2 gives #VALUE!/],
  ["Empty", "sends 1 for an empty cell", inFormulas(/C9(?=[,)])/g, "1"), /A1 gives #VALUE!/],
  [
    "Errors",
    "shows #VALUE! for #N/A",
    onDisplay((cell) => errorIn(cell) && { value: { error: "#VALUE!" } }),
    /A2.*#N\/A/,
  ],
  ["Errors", "drops an error in an argument", inFormulas("1/0", "25"), /A3 gives "L/],
  ["Spills", "puts @ in a formula", onDisplay(({ formula }) => ({ formula: formula?.replace("=", "=@") })), /=@/],
  ["Spills", "shows 0 for blanks", onDisplay(({ value }) => value === "" && { value: 0 }), /holds 0/],
  ["Spills", "reports no spills", () => ({ spills: async () => [null] }), /no spill from A1/],
  ["Spills", "has no name for #SPILL!", onDisplay((cell) => errorIn(cell) && { value: { error: "#?" } }), /#SPILL!/],
  [
    "Tables",
    "spills one cell",
    onDisplay(({ formula }) => !!formula && { value: { error: "#SPILL!" } }),
    /A3 gives #SP/,
  ],
  ["Tables", "makes no table", () => ({ imitate: () => Promise.reject(new Error("Refused.")) }), /Refused/],
  ["Text", "makes a number of text", onEntry((content) => (content === "007" ? 7 : content)), /C1 holds 7/],
  ["Text", "shows the apostrophe", onEntry((content) => (content === "Tag" ? "'Tag" : content)), /A3 holds "'Tag"/],
  ["Freeze", "loses a table's row on the record", inFormulas(/Table1\[@Power\]/, "#REF!"), /B4 holds 47/],
  ["Freeze", "does not move references", inFormulas(/(COUNT\(.*)\$D\$2/, "$1$D$20"), /D4 holds 47/],
  [
    "Freeze",
    "repeats a value across a filter",
    onEntry((content) => (content > 90 && content < 99 ? 47.7 : content)),
    /B3 holds 47.7/,
  ],
  ["Many", "fails one call of many", inFormulas("(0.3,", '("x",'), /A3 gives #VALUE!/],
];

test.each(FAULTS)("the step %s fails where Excel %s", async (step, _, fault, detail) => {
  const book = new WorkbookStandIn();
  const { results } = await selfTest({ ...book.workbook, ...fault(book.workbook) }, only(step));
  expect(results).toMatchObject([{ status: "failed", remedy: only(step).steps[0].remedy }]);
  expect(results[0].details.join(" ")).toMatch(detail);
  expect(book.cells.sheets).toEqual(["Sheet1"]);
});

test("each step has such a test", () => {
  expect(STEPS.filter(({ name }) => !FAULTS.some(([step]) => name.startsWith(step)))).toEqual([]);
});

test("calls that take too long fail", async () => {
  const book = new WorkbookStandIn();
  book.beforeCall = (method) => method === "write" && new Promise((resolve) => setTimeout(resolve, 20));
  const { results } = await selfTest(book.workbook, { ...only("Many"), slowMs: 10 });
  expect(results[0].details).toEqual([expect.stringMatching(/^5 calls took .* expected under 0.01 s/)]);
});

test.each<[string, Partial<Cell>, object]>([
  ["show #BUSY!", { value: { error: "#BUSY!" } }, { limitMs: 60_000 }],
  ["show 0 meanwhile", { value: 0 }, { graceMs: 60_000 }],
])("it waits for results that %s", async (_, waiting, patience) => {
  const { workbook } = new WorkbookStandIn();
  let looks = 0;
  const late = onDisplay(() => looks++ < 10 && waiting)(workbook);
  expect(statuses(await selfTest({ ...workbook, ...late }, { ...only("Errors"), ...patience }))).toEqual(["passed"]);
});

test("#BUSY! that stays ends the test at its time limit, and the report says what to do", async () => {
  const book = Object.assign(new WorkbookStandIn(), { isBusy: true });
  const text = reportText(await selfTest(book.workbook, BRIEFLY));
  expect(text).toContain("Excel 16.0.19000.20000 on Windows, ExcelApi 1.20, en-US");
  expect(text).toMatch(/FAILED: Functions.*\n.*#BUSY! after 0.05 s.\n {2}Remedy: .*restart Excel.*\nNOT RUN: Skipped/);
  expect(book.cells.sheets).toEqual(["Sheet1"]);
});

describe("the scratch sheets go", () => {
  test("whichever call fails, before or after it takes effect", async () => {
    const book = new WorkbookStandIn();
    const options = { ...only("Text"), limitMs: 60_000 };
    await selfTest(book.workbook, options);
    const methods = [...book.calls];
    expect(methods.length).toBeGreaterThan(20);
    for (const [at, method] of methods.entries()) {
      for (const part of method.endsWith("Sheet") ? [0, 1] : [0]) {
        await selfTest(book.fail({ at, part }).workbook, options).catch(() => undefined);
        expect([at, book.cells.sheets]).toEqual([at, ["Sheet1"]]);
      }
    }
  });

  test("when the user has renamed one", async () => {
    const book = new WorkbookStandIn();
    book.beforeCall = (method) => method === "write" && book.renameSheet("Coupling self-test", "Other");
    expect(statuses(await selfTest(book.workbook, only("Errors")))).toEqual(["failed"]);
    expect(book.cells.sheets).toEqual(["Sheet1"]);
  });

  test("or else the report names them", async () => {
    const book = new WorkbookStandIn();
    book.beforeCall = (method) => (book.isEditing ||= method === "write");
    const report = await selfTest(book.workbook, BRIEFLY);
    expect(statuses(report).slice(0, 2)).toEqual(["failed", "not run"]);
    expect(report.results.at(-1)!.remedy).toBe('Delete "Coupling self-test" yourself.');
  });
});

test("a workbook that takes no new sheet is refused at once", async () => {
  const book = Object.assign(new WorkbookStandIn(), { isStructureProtected: true });
  await expect(selfTest(book.workbook, BRIEFLY)).rejects.toThrow(MESSAGES.structure);
});
