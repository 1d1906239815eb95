import { checkWorkbook } from "../../../../src/taskpane/share/check";
import { freeze } from "../../../../src/taskpane/share/freeze";
import { restore } from "../../../../src/taskpane/share/restore";
import { parseAddress } from "../../../../src/taskpane/workbook/address";
import { DATA_TYPE } from "../../../../src/taskpane/workbook/cells";
import { excelWorkbook as workbook } from "../../../../src/taskpane/workbook/excel/excel-workbook";
import { addFilledSheet } from "../../../../src/taskpane/workbook/new-sheet";
import { inOneUndoStep } from "../../../../src/taskpane/workbook/undo-step";
import type { Content } from "../../../../src/taskpane/workbook/workbook";
import { insert } from "../../../../src/taskpane/workbook/writing";
import { QUICKLY, reasons } from "../../share/sample";
import { FakeExcel } from "./fake-excel";

const at = (address: string) => parseAddress(address, "Sheet1")!;
const write = (address: string, contents: Content[][]) => workbook.write([{ ...at(address), contents }]);
const values = async (address: string) => (await workbook.read([at(address)])).flat(2).map(({ value }) => value);
const TORQUE = { formula: "=COUPLING.TORQUE(15,1450)" };

describe("a picture", () => {
  test("is not taken for #VALUE!, and cannot be written", async () => {
    new FakeExcel().cells.placePicture(at("A1"));
    await write("A2", [[{ error: "#VALUE!" }]]);
    expect(await values("A1:A2")).toEqual([{ error: DATA_TYPE }, { error: "#VALUE!" }]);
    await expect(write("B1", [[{ error: DATA_TYPE }]])).rejects.toThrow("cannot be written");
  });

  test.each([12, 20])("outlives an insert into its table column, under ExcelApi 1.%i", async (api) => {
    const { cells } = new FakeExcel({ api });
    await write("A1", [["Heading"]]);
    cells.addTable("Drives", at("A1:A3"));
    cells.placePicture(at("A2"));
    cells.fillsTableColumns = true;
    await expect(insert(workbook, at("A3"), { contents: [[TORQUE]] })).rejects.toThrow(/picture.*Sheet1!A2/);
    expect(cells.pictures.size).toBe(1);
  });

  test("that took the place of a frozen #VALUE! outlives Restore", async () => {
    const { cells } = new FakeExcel();
    await write("A1", [[{ formula: '=COUPLING.TORQUE(15,"fast")' }]]);
    await freeze(workbook, QUICKLY);
    cells.placePicture(at("A1"));
    expect(reasons((await restore(workbook, QUICKLY)).left)).toEqual(["Sheet1!A1 edited"]);
    expect(cells.pictures.size).toBe(1);
  });
});

test.each([12, 20])("errors with German names are recognized under ExcelApi 1.%i", async (api) => {
  new FakeExcel({ api, translatesErrors: true });
  const formulas = ['=JAW.SELECT("9000 hp",100,1)', '=COUPLING.TORQUE(15,"fast")', "=COUPLING.CANDIDATES(15,1450,1)"];
  await write("A1", [[...formulas.map((formula) => ({ formula })), "#NV"]]);
  const shown = [{ error: "#N/A" }, { error: "#VALUE!" }, { error: "#SPILL!" }, "#NV"];
  expect(await values("A1:D1")).toEqual(shown);
  expect((await checkWorkbook(workbook)).problems[2].message).toContain("clear the cells in its way");
  const { frozen, skipped } = await freeze(workbook, QUICKLY);
  expect([frozen, reasons(skipped), await values("A1:D1")]).toEqual([2, ["Sheet1!C1 no-result"], shown]);
  expect(await restore(workbook, QUICKLY)).toMatchObject({ restored: 2, left: [], changes: [] });
});

describe("Undo", () => {
  test("takes back an insert in one step, with its stamp and the repair of its table column", async () => {
    const excel = new FakeExcel();
    excel.cells.addTable("Drives", at("A1:A4"));
    excel.cells.fillsTableColumns = true;
    await insert(workbook, at("A3"), { contents: [[TORQUE]] });
    expect([excel.undoSteps.length, excel.settings.size]).toEqual([1, 1]);
    await insert(workbook, at("F3"), { contents: [[TORQUE]] });
    expect(excel.undoSteps.length).toBe(2);
  });

  test("takes back a new sheet in one step", async () => {
    const excel = new FakeExcel({ honorsApostrophe: false });
    await addFilledSheet(workbook, { name: "Sizing", contents: [["007", TORQUE]] });
    expect(excel.undoSteps.length).toBe(1);
  });

  test("does not keep a sheet that failed from being removed", async () => {
    const excel = new FakeExcel();
    await expect(addFilledSheet(workbook, { name: "Sizing", contents: [[{ formula: "=(" }]] })).rejects.toThrow();
    expect(excel.cells.sheets).toEqual(["Sheet1"]);
  });

  test("groups calls that overlap, and goes on after one of them fails", async () => {
    const excel = new FakeExcel();
    const outcomes = await inOneUndoStep(workbook, () =>
      Promise.allSettled([write("A1", [[1]]), values("Gone!A1"), write("A2", [[2]])]),
    );
    expect(outcomes.map(({ status }) => status)).toEqual(["fulfilled", "rejected", "fulfilled"]);
    expect([await values("A1:A2"), excel.undoSteps.length]).toEqual([[1, 2], 1]);
  });

  test("is not asked of an Excel that has none for add-ins", async () => {
    const excel = new FakeExcel({ api: 19 });
    await insert(workbook, at("A1"), { contents: [[TORQUE]] });
    expect(excel.undoSteps.filter(({ mergeUndoGroup }) => mergeUndoGroup)).toEqual([]);
    expect(await workbook.about()).toMatchObject({ api: "1.19", canUndo: false });
  });
});
