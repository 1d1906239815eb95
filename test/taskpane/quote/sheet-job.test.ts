import { SAMPLE_DRIVES, SAMPLE_PRICES } from "../../../src/core/quoting/sample";
import type { Change } from "../../../src/taskpane/quote/choices";
import { estimate } from "../../../src/taskpane/quote/estimate/estimate";
import { SheetJob } from "../../../src/taskpane/quote/sheet-job/sheet-job";
import { pickSelection } from "../../../src/taskpane/quote/sheet-job/sheet-source";
import { formulaOf } from "../../../src/taskpane/workbook/cells";
import { findCalls } from "../../../src/taskpane/workbook/formula-calls";
import { INJECTED_FAILURE, type WorkbookStandIn } from "../../support/workbook-stand-in";
import { plantWorkbook } from "./plant";

const SPEED: Change = { kind: "options", name: "speed", value: 1450 };
const term = (name: string, value?: string | number): Change => ({ kind: "terms", name, value });
const sample = () => plantWorkbook(SAMPLE_DRIVES, SAMPLE_PRICES);

async function open(book: WorkbookStandIn, list?: string, prices = "Prices!A1") {
  const job = new SheetJob(book.workbook, () => {});
  await book.workbook.listen((event) => event.kind === "shift" && job.shift(event));
  for (const [role, address] of list ? Object.entries({ list, prices }) : []) {
    await job.pick(role as "list", await pickSelection(book.click(address).workbook));
  }
  await job.refresh();
  return job;
}

const estimated = async (job: SheetJob) => estimate(await job.latest(), () => undefined);
const sized = async (job: SheetJob) => (await estimated(job)).sized!;

describe("the live sheets", () => {
  test.each([
    ["a sheet", "B2", "'Motor list'!$A$1:$G$106"],
    ["a range", "A1:G6", "'Motor list'!$A$1:$G$6"],
    ["whole columns", "A:G", "'Motor list'!$A$1:$G$106"],
  ])("for %s give the view's tables, cell for cell", async (_, address, reference) => {
    const book = sample();
    const job = await open(book, address);
    await job.choose([{ kind: "units", name: "units", value: "US" }, term("rotary pump", 2)]);
    const { schedule, quotation } = await sized(job);
    await job.insertLive(await sized(job));
    expect(book.formula("'Live quote'!A1")).toContain(`=COUPLING.QUOTE(${reference},`);
    expect(book.values("'Live quote'!A1").at(-1)![4]).toBe(quotation.total ?? "");
    const near = (cell: unknown) => (typeof cell === "number" ? expect.closeTo(cell, 5) : cell);
    expect(book.values("'Live schedule'!A1:N6")).toEqual(schedule.map((row) => row.map(near)));
  });

  test("refer to a table by its name, and follow later choices", async () => {
    const book = sample().addTable("Drives", "A1:G6");
    const job = await open(book, "B2");
    const written: any[] = [];
    book.beforeCall = (method, args) => method === "write" && written.push(args[0][0].contents[0][0]);
    await job.insertLive(await sized(job));
    const calls = written.flatMap((content) => findCalls(formulaOf(content) ?? ""));
    expect(calls.map(({ id, args }) => `${id} ${args[0]}`)).toEqual([
      "COUPLING.QUOTE Drives[#All]",
      "COUPLING.SCHEDULE Drives[#All]",
    ]);
    await job.choose([{ kind: "columns", name: "Qty", value: "ignore" }]);
    const { quotation } = await sized(job);
    expect(job.state.live).toEqual({ sheet: "Live quote", label: "Total", amount: quotation.total });
  });

  test("are one step for Undo, with the sheet of choices", async () => {
    const book = sample();
    const job = await open(book, "A1");
    const result = await sized(job);
    book.calls.length = 0;
    await job.insertLive(result);
    const changes = book.calls.filter((call) => /^(write|add|format|setUp)|UndoStep/.test(call));
    const depths = changes.map((_, end) =>
      changes
        .slice(0, end + 1)
        .reduce((depth, call) => depth + Number(call === "startUndoStep") - Number(call === "endUndoStep"), 0),
    );
    expect(depths.indexOf(0)).toBe(changes.length - 1);
  });

  test("are warned of where a cell of the list holds an error", async () => {
    const { warnings, sized } = await estimated(await open(sample().type("C3", "=1/0"), "A1"));
    expect(warnings).toEqual([expect.stringMatching(/^'Motor list'!C3 holds an error/)]);
    expect(sized!.drives.filter(({ coupling }) => !coupling).map(({ label }) => label)).toEqual(["P-102"]);
  });
});

describe("choices", () => {
  test("go to a sheet of their own, as text, and leave a user's sheet of that name alone", async () => {
    const book = sample().addSheet("Quote choices").type("'Quote choices'!A8", "mine");
    const before = book.snapshot();
    await (await open(book, "A1")).choose([SPEED, term("=1+1 pump", 2)]);
    expect(book.snapshot(Object.keys(before))).toEqual(before);
    expect(book.values("'Quote choices (2)'!A8:B8")).toEqual([["speed", 1450]]);
    expect(book.value("'Quote choices (2)'!G5")).toBe("=1+1 pump");
  });

  test("go around the user's own lines, wherever the range has moved, and never over a formula", async () => {
    const book = sample();
    const job = await open(book, "A1");
    await job.choose([term("first", 1)]);
    book
      .type("'Quote choices'!G6", [["typed", "=1+1"]])
      .insert("'Quote choices'!A:B")
      .insert("'Quote choices'!1:1");
    await Promise.all([job.choose([term("second", 3)]), job.choose([term("FIRST", 4)])]);
    const expected = [
      ["first", 4],
      ["typed", 2],
      ["second", 3],
    ];
    expect(book.values("'Quote choices'!I6:J8")).toEqual(expected);
    await expect(job.choose([term("typed", 5)])).rejects.toThrow("J7 holds a formula");
    await expect(job.choose(Array.from({ length: 998 }, (_, n) => term(`pump ${n}`, 2)))).rejects.toThrow(
      "room for 1,000",
    );
    expect((await job.latest()).choices.terms).toEqual(expected);
  });

  test("are found again after sheets are renamed and rows inserted", async () => {
    const book = sample();
    const job = await open(book, "A1:G6");
    await job.choose([SPEED]);
    book.insert("1:2").renameSheet("Motor list", "Rev D").renameSheet("Quote choices", "Mine");
    await job.refresh();
    const { list, prices, choices } = await (await open(book)).latest();
    expect([list!.name, prices!.name, choices.options]).toEqual(["'Rev D'!A3:G8", "Prices", [["speed", 1450]]]);
  });

  test("belong to one list's sheet", async () => {
    const book = sample().addSheet("Other").type("Other!A1", SAMPLE_DRIVES);
    await (await open(book, "A1")).choose([SPEED]);
    expect((await open(book, "Other!A1")).state.inputs.choices.options).toEqual([]);
    expect((await open(book, "A1")).state.inputs.choices.options).toEqual([["speed", 1450]]);
  });

  test("that Excel fails to write are not shown as made", async () => {
    const book = sample();
    const job = await open(book, "A1");
    book.fail({ at: "write" });
    await expect(job.choose([SPEED])).rejects.toThrow(INJECTED_FAILURE);
    expect([(await job.latest()).choices.options, book.visibleSheets]).toEqual([[], ["Motor list", "Prices"]]);
  });

  test("whose headings are gone are not guessed at", async () => {
    const book = sample();
    const job = await open(book, "A1");
    await job.choose([SPEED]);
    book.type("'Quote choices'!G4", "x");
    await expect(job.latest()).rejects.toThrow('has lost the headings "Your words" and "Meaning"');
  });
});

describe("what is stored", () => {
  const KEY = "CouplingSelector.quote";

  test("in version 1 is read, by a sheet's name where its id has changed", async () => {
    const book = sample();
    const list = { sheet: { id: "{gone}", name: "Motor list" }, region: { row: 0, column: 0, rows: 3, columns: 7 } };
    book.settings.set(KEY, JSON.stringify({ version: 1, setups: [{ list }] }));
    const { warnings, sized } = await estimated(await open(book));
    expect([sized!.drives.length, warnings]).toEqual([
      2,
      ["Row 4, right under 'Motor list'!A1:G3, is filled and is not read."],
    ]);
  });

  test("by a later version is left alone", async () => {
    const book = sample();
    book.settings.set(KEY, '{"version":2}');
    await expect(open(book, "A1")).rejects.toThrow("A newer version");
    expect(book.settings.get(KEY)).toBe('{"version":2}');
  });
});

test("what a formula cannot see changes no figure, and is named", async () => {
  const plain = await sized(await open(sample(), "A1"));
  const book = sample().mark("A2:G2", "struck").mark("C3", "struck").mark("G4:G5", "merged").mark("A6", "hidden");
  const { issues, quotation, fullQuotation } = await sized(await open(book.mark("Prices!A2:B2", "struck"), "A1"));
  expect(quotation).toEqual(plain.quotation);
  expect(
    Object.fromEntries(issues.map(({ title, drives }) => [title, drives.map(({ label }) => label)])),
  ).toMatchObject({
    "struck through": ["P-101"],
    "partly struck through": ["P-102"],
    "under a merged cell": ["C-301"],
    "hidden or filtered out": ["K-401"],
  });
  expect(fullQuotation.gaps).toHaveLength(5);
  expect(fullQuotation.gaps.at(-1)).toMatch(/L095 hub.* is from row 2, which is struck through/);
});
