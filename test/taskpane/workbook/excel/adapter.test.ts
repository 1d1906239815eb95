import { freeze } from "../../../../src/taskpane/share/freeze";
import { restore } from "../../../../src/taskpane/share/restore";
import { parseAddress, placeKey } from "../../../../src/taskpane/workbook/address";
import { MESSAGES } from "../../../../src/taskpane/workbook/errors";
import { EXCEL_API } from "../../../../src/taskpane/workbook/excel/about";
import { setPaneOpen } from "../../../../src/taskpane/workbook/excel/events";
import { excelWorkbook as workbook } from "../../../../src/taskpane/workbook/excel/excel-workbook";
import type { Content } from "../../../../src/taskpane/workbook/workbook";
import { FakeExcel } from "./fake-excel";
import { USED_MEMBERS } from "./request-context";

const at = (address: string) => parseAddress(address, "Sheet1")!;
const write = (address: string, contents: Content[][]) => workbook.write([{ ...at(address), contents }]);
const read = async (address: string) => (await workbook.read([at(address)]))[0];

const QUIRKS = [{}, { honorsApostrophe: false, repeatsSpilledValues: true }, { honorsTextFormat: false }];
const TEXTS = ["=P-101", "=1+1", "-P101", "+49 30", "007", "1E3", "1-1/8", "TRUE", "#N/A", " 5 ", "a\nb", "N·m ½"];

test("the fake holds a caller to loading and syncing", async () => {
  const excel = new FakeExcel();
  await Excel.run(async (context) => {
    const range = context.workbook.worksheets.getItem("Sheet1").getRangeByIndexes(0, 0, 1, 1);
    range.formulas = [[7]];
    range.load("values");
    expect(() => range.values).toThrow("PropertyNotLoaded");
    expect(excel.cells.cell(at("A1")).value).toBe("");
    await context.sync();
    expect(range.values).toEqual([[7]]);
    expect(() => range.rowCount).toThrow("PropertyNotLoaded");
  });
});

test.each([12, 13])("with ExcelApi 1.%i, marks tell what a formula cannot see", async (api) => {
  const excel = new FakeExcel({ api });
  expect(await workbook.marks(at("B2:C9"))).toEqual({ hiddenRows: [], struckCells: [], merges: [] });
  excel.filteredRows.add(4);
  excel.struck.add(placeKey(at("C3")));
  excel.merges.push(at("B7:B8"));
  expect(await workbook.marks(at("B2:C9"))).toEqual({
    hiddenRows: [4],
    struckCells: [{ sheet: "Sheet1", row: 2, column: 2 }],
    merges: api > 12 ? [at("B7:B8")] : [],
  });
});

describe.each(QUIRKS)("in an Excel with %j", (quirks) => {
  let excel: FakeExcel;
  beforeEach(() => void (excel = new FakeExcel(quirks)));

  test("text stays text, and each cell keeps its number format", async () => {
    excel.numberFormats.set(placeKey(at("E1")), "0.00");
    const texts = [...TEXTS, "'quoted'"];
    await write("A1", [texts]);
    expect(await read("A1:M1")).toEqual([texts.map((value) => ({ value }))]);
    expect(excel.range(at("D1:E1")).numberFormat).toEqual([["General", "0.00"]]);
  });

  test.each(["General", "@"])("numbers, truth values, errors and formulas arrive in %s cells", async (format) => {
    excel.range(at("A1:E1")).numberFormat = [Array(5).fill(format)];
    await write("A1", [[1 / 3, false, { error: "#N/A" }, { formula: "=A1*3" }, ""]]);
    const constants = [1 / 3, false, { error: "#N/A" }].map((value) => ({ value }));
    expect(await read("A1:E1")).toEqual([[...constants, { value: 1, formula: "=A1*3" }, { value: "" }]]);
    expect(excel.range(at("A1:E1")).numberFormat).toEqual([Array(5).fill(format)]);
  });

  test("a spill has one formula, even where its text looks like more", async () => {
    await write("A1", [["=1+1"], ["=2+2"]]);
    await write("C1", [[{ formula: "=A1:A2" }]]);
    expect(await read("C1:C2")).toEqual([[{ value: "=1+1", formula: "=A1:A2" }], [{ value: "=2+2" }]]);
    expect(await workbook.spills([at("C1"), at("C2"), at("A1")])).toEqual([at("C1:C2"), null, null]);
    expect([await workbook.spillParent(at("C2")), await workbook.spillParent(at("A2"))]).toEqual([at("C1"), null]);
  });

  test.each([false, true])(
    "freeze then restore returns the workbook if any request fails (late: %s)",
    async (isAfter) => {
      await write("A1", [
        ["=P-101", "20 hp", { formula: '=JAW.SELECT(B1,1800,"rotary pump")' }, { formula: "=ROWS(A2#)" }],
        [{ formula: "=IF(COUPLING.TORQUE(B1,900)>0,A1:B1)" }, "", "", ""],
      ]);
      const before = await read("A1:D2");
      expect(before[1][1]).toEqual({ value: "20 hp" });
      let failures = 0;
      for (let isFailing = true; isFailing; failures++) {
        excel.failure = { request: excel.requests + failures, isAfter, code: "GeneralException" };
        const trip = freeze(workbook, { pauseMs: 0 }).then(() => restore(workbook, { pauseMs: 0 }));
        isFailing = await trip.then(
          () => false,
          (error) => expect(error.message).toMatch(/^Excel could not do that/) ?? true,
        );
        excel.failure = undefined;
        expect((await restore(workbook, { pauseMs: 0 })).left).toEqual([]);
        expect([await read("A1:D2"), excel.cells.sheets]).toEqual([before, ["Sheet1"]]);
      }
      expect(failures).toBeGreaterThan(50);
    },
  );
});

test("where text can be written in no way, the write fails and leaves no formula", async () => {
  new FakeExcel({ honorsApostrophe: false, honorsTextFormat: false });
  await expect(write("B2", [["=1+1"]])).rejects.toThrow("Excel changed what was written to Sheet1!B2");
  expect(await read("B2")).toEqual([[{ value: "'=1+1" }]]);
});

test("megabytes are written and read in requests that Excel on the web takes", async () => {
  const excel = new FakeExcel();
  const rows = Array.from({ length: 120 }, (_, row) => [`${row}`.padEnd(20_000, "€"), row]);
  await write("A1", rows);
  const cells = rows.map((row) => row.map((value) => ({ value })));
  expect(await read("A1:B120")).toEqual(cells);
  excel.responseLimit = 120_100;
  await write("A200", [[rows[0][0], rows[1][0]]]);
  expect(await read("A200:B200")).toEqual([[cells[0][0], cells[1][0]]]);
  excel.responseLimit = 1000;
  await expect(read("A1")).rejects.toThrow(MESSAGES.tooLarge);
});

test("the outline has sheets, their used parts, tables, names and protection", async () => {
  const excel = new FakeExcel();
  await workbook.addSheet("Empty", true);
  await write("B2", [[1], [2]]);
  const sheet = excel.sheet("Sheet1");
  excel.cells.addTable("Drives", at("B1:C3"));
  sheet.names.items.push({ name: "Local", formula: "=Sheet1!$B$2" });
  excel.workbook.names.items.push({ name: "Global", formula: "=1" });
  sheet.protection.protected = excel.workbook.protection.protected = true;
  expect(await workbook.outline()).toEqual({
    sheets: [
      {
        id: sheet.id,
        name: "Sheet1",
        isProtected: true,
        used: at("B2:B3"),
        tables: [{ name: "Drives", area: at("B1:C3"), body: at("B2:C3") }],
      },
      { id: "{Empty-id}", name: "Empty", isProtected: false, used: null, tables: [] },
    ],
    names: [
      { name: "Global", formula: "=1" },
      { name: "Local", formula: "=Sheet1!$B$2" },
    ],
    isStructureProtected: true,
  });
  expect([await workbook.usedPart(at("B:D")), await workbook.usedPart(at("C:D"))]).toEqual([at("B2:B3"), null]);
});

test("a hidden sheet is very hidden, cannot be shown, and can be deleted", async () => {
  const excel = new FakeExcel();
  await workbook.addSheet("Record", true);
  expect(excel.sheet("Record").visibility).toBe("VeryHidden");
  await expect(workbook.select(at("Record!A1"))).rejects.toThrow(MESSAGES.hidden);
  await expect(workbook.addSheet("record", false)).rejects.toThrow(MESSAGES.nameTaken);
  await workbook.deleteSheet("Record");
  await expect(read("Record!A1")).rejects.toThrow(MESSAGES.missing);
});

test("in a filtered list, freeze and restore keep each row's own value and formula", async () => {
  const excel = new FakeExcel();
  const torque = (row: number) => ({ formula: `=COUPLING.TORQUE(A${row},1000)` });
  await write(
    "A1",
    [1, 2, 3, 4].map((row) => [10 * row, torque(row)]),
  );
  const live = await read("A1:B4");
  excel.filteredRows.add(1);
  await freeze(workbook, { pauseMs: 0 });
  // T = 9549.3 P / n
  expect(await read("B1:B4")).toEqual([1, 2, 3, 4].map((row) => [{ value: expect.closeTo(95.493 * row, 1) }]));
  await restore(workbook, { pauseMs: 0 });
  expect(await read("A1:B4")).toEqual(live);
});

test("the selection is its first area", async () => {
  const excel = new FakeExcel();
  await workbook.addSheet("Pump list", false);
  await workbook.select(at("'Pump list'!B2:C3"));
  excel.selection.push(at("'Pump list'!F9"));
  expect(await workbook.selection()).toEqual(at("'Pump list'!B2:C3"));
  excel.selection = [];
  await expect(workbook.selection()).rejects.toThrow(MESSAGES.noSelection);
});

test("a style sets what it names and no more", async () => {
  const excel = new FakeExcel();
  const font = { bold: true, italic: false, color: "#FFFFFF" };
  await workbook.format([
    { area: at("A1"), style: { ...font, fontSize: 14, fill: "#107C41", align: "Right", columnWidth: 90 } },
    { area: at("B1:B2"), style: { wrap: true, numberFormat: "0.0" } },
  ]);
  expect(JSON.parse(JSON.stringify(excel.looks.map(({ format }) => format)))).toEqual([
    { font: { ...font, size: 14 }, fill: { color: "#107C41" }, horizontalAlignment: "Right", columnWidth: 90 },
    { font: {}, fill: {}, wrapText: true, verticalAlignment: "Top", isFitted: true },
  ]);
  expect(excel.range(at("A2:B2")).numberFormat).toEqual([["General", "0.0"]]);
});

test("a document's merges, rules, highlights, page and names arrive", async () => {
  const excel = new FakeExcel();
  const style = { merge: true, wrap: true, rowHeight: 30, rule: "#D1D1D1", highlights: { fail: { color: "#B10E1C" } } };
  await workbook.format([{ area: at("A1:C1"), style }]);
  expect(excel.looks[0].format).toMatchObject({ rowHeight: 30 });
  expect(excel.extras).toMatchObject([
    { across: true },
    { edge: { edge: "EdgeBottom", style: "Continuous", color: "#D1D1D1" } },
    { cellValue: { rule: { operator: "EqualTo", formula1: '="fail"' }, format: { font: { color: "#B10E1C" } } } },
  ]);

  const setup = { orientation: "landscape", footer: "R&D", hasHeaderRow: true, printArea: at("A1:C9") } as const;
  await workbook.setUpSheet("Sheet1", { ...setup, names: { Power: at("B2") } });
  expect(excel.sheet("Sheet1")).toMatchObject({
    frozenRows: 1,
    names: { items: [{ name: "Power", formula: "=Sheet1!B2" }] },
    pageLayout: {
      orientation: "Landscape",
      zoom: { horizontalFitToPages: 1 },
      area: at("A1:C9"),
      titles: "$1:$1",
      headersFooters: { defaultForAllPages: { leftFooter: expect.stringMatching(/R&&D$/) } },
    },
  });
});

test("settings and recalculation", async () => {
  const { application } = new FakeExcel().workbook;
  await workbook.writeSetting("key", '{"a":1}');
  expect([await workbook.readSetting("key"), await workbook.readSetting("other")]).toEqual(['{"a":1}', null]);
  await workbook.recalculate();
  expect(application.calculations).toEqual(["Full"]);
  for (const [state, isCalculating] of Object.entries({ Calculating: true, Pending: false, Done: false })) {
    application.calculationState = state;
    expect(await workbook.isCalculating()).toBe(isCalculating);
  }
});

test("failures come in plain words", async () => {
  const excel = new FakeExcel();
  await expect(write("A1", [[{ formula: "=(" }]])).rejects.toThrow(/^Excel could not do that.*InvalidArgument/);
  excel.sheet("Sheet1").protection.protected = true;
  await expect(write("A1", [[1]])).rejects.toThrow(MESSAGES.protection);
  excel.editing = new Promise(() => {});
  await expect(read("A1")).rejects.toThrow(MESSAGES.editMode);
});

test("events tell of selections, changes and shifts, also of one that comes while a cell is being edited", async () => {
  const excel = new FakeExcel();
  const events: unknown[] = [];
  await workbook.listen((event) => events.push(event));
  const { onSelectionChanged, worksheets } = excel.workbook;
  const change = (changeType: string, address: string, worksheetId = excel.sheet("Sheet1").id) =>
    worksheets.onChanged[0]({ changeType, address, worksheetId });
  await onSelectionChanged[0]({});
  await worksheets.onCalculated[0]({});
  await change("RangeEdited", "A1");
  await change("RowInserted", "1:1", "{gone}");
  expect(events.splice(0)).toEqual([{ kind: "selection" }, ...Array(3).fill({ kind: "cells" })]);
  excel.editing = new Promise((resolve) => setTimeout(resolve, 5));
  await change("RowInserted", "3:4");
  await change("ColumnDeleted", "B:B");
  await change("RowDeleted", "3:3,6:7");
  const shift = { kind: "shift", sheet: "Sheet1", sheetId: "{Sheet1-id}" };
  expect(events).toEqual([
    { ...shift, axis: "row", index: 2, count: 2 },
    { kind: "cells" },
    { ...shift, axis: "column", index: 1, count: -1 },
    { kind: "cells" },
    { ...shift, axis: "row", index: 5, count: -2 },
    { ...shift, axis: "row", index: 2, count: -1 },
    { kind: "cells" },
  ]);
});

test("a closed pane asks nothing and hears nothing, and catches up in order when it opens", async () => {
  const excel = new FakeExcel();
  const events: any[] = [];
  await workbook.listen((event) => events.push(event));
  const { onSelectionChanged, worksheets } = excel.workbook;
  const [worksheetId, requests] = [excel.sheet("Sheet1").id, excel.requests];
  await setPaneOpen(false);
  await onSelectionChanged[0]({});
  await worksheets.onCalculated[0]({});
  await worksheets.onChanged[0]({ changeType: "RowInserted", address: "3:4", worksheetId });
  await worksheets.onChanged[0]({ changeType: "RowDeleted", address: "1:1", worksheetId });
  expect([events, excel.requests]).toEqual([[], requests]);
  await setPaneOpen(true);
  expect(events.map(({ kind, count }) => count ?? kind)).toEqual([2, -1, "cells", "selection"]);
});

// Last, so that it sees what all of the tests above have used.
test("no member that the adapter uses needs a later requirement set than the pane asks for", async () => {
  new FakeExcel();
  await workbook.spills([at("A1")]);
  const minor = (version: string) => Number(version.split(".")[1]);
  // These are used only where Excel has them, which the tests of an older Excel hold.
  USED_MEMBERS.delete("Range.valuesAsJson");
  USED_MEMBERS.delete("Range.getMergedAreasOrNullObject");
  expect(Math.max(...[...USED_MEMBERS.values()].map(minor))).toBe(minor(EXCEL_API.pane));
});
