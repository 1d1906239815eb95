import { readRange } from "../../../src/taskpane/workbook/reading";
import { freeSheetName } from "../../../src/documents/references";
import { addFilledSheet } from "../../../src/taskpane/workbook/new-sheet";
import { insert } from "../../../src/taskpane/workbook/writing";
import { INJECTED_FAILURE, WorkbookStandIn } from "../../support/workbook-stand-in";

const LIST = { contents: [[{ formula: "=D1:D3" }]], spill: { rows: 3, columns: 1 } };

test.each(["mine", '=""', 0])("a cell with %j in the way is overwritten only when told", async (typed) => {
  const book = new WorkbookStandIn().type("D1", [[1], [2], [3]]).type("A3", typed);
  const before = book.snapshot();
  expect(await insert(book.workbook, book.area("A1"), LIST)).toEqual({ written: false, area: book.area("A1:A3") });
  expect(book.snapshot()).toEqual(before);
  await insert(book.workbook, book.area("A1"), { ...LIST, overwrite: true });
  expect(book.values("A1")).toEqual([[1], [2], [3]]);
});

test("a spill is refused in a table and at the sheet's edge", async () => {
  const book = new WorkbookStandIn().addTable("Drives", "A3:B9");
  await expect(insert(book.workbook, book.area("A1"), LIST)).rejects.toThrow("inside an Excel table");
  await expect(insert(book.workbook, book.area("A1048575"), LIST)).rejects.toThrow("no room");
});

test("where Excel fills a table's column, its other cells keep what they had", async () => {
  const book = new WorkbookStandIn().type("A1", [["Heading"], ["007"], [null], [null]]).addTable("Drives", "A1:A4");
  book.fillsTableColumns = true;
  await insert(book.workbook, book.area("A3"), { contents: [[{ formula: "=1+1" }]] });
  expect(book.values("A1:A4").flat()).toEqual(["Heading", "007", 2, ""]);
});

test.each([
  ["F 2-1/2: [a]?", [], "F 2-1 2 a"],
  ["Quote", ["quote", "Quote (2)"], "Quote (3)"],
  ["x".repeat(40), ["x".repeat(31)], `${"x".repeat(27)} (2)`],
  ["History", [], "History (2)"],
  ["'/'", [], "Sheet"],
])("a sheet named %s beside %j is %s", (wanted, taken, name) => {
  expect(freeSheetName(wanted, taken)).toBe(name);
});

test("a new sheet is whole or is not there", async () => {
  const book = new WorkbookStandIn().fail({ at: "format" });
  const sheet = { name: "Sheet1", contents: [["=text"], [1, 2]] };
  await expect(addFilledSheet(book.workbook, sheet)).rejects.toThrow(INJECTED_FAILURE);
  expect(book.visibleSheets).toEqual(["Sheet1"]);
  expect(await addFilledSheet(book.workbook, sheet)).toBe("Sheet1 (2)");
  expect([book.selected.sheet, book.values("'Sheet1 (2)'!A1:B2").flat()]).toEqual(["Sheet1 (2)", ["=text", "", 1, 2]]);
});

test("whole columns are read as far as they are used, and too many cells are refused", async () => {
  const book = new WorkbookStandIn().type("B2", 7);
  expect(await readRange(book.workbook, book.area("B:C"))).toEqual([[{ value: "" }], [{ value: 7 }]]);
  await expect(readRange(book.type("CZ2000", 1).workbook, book.area("A:DA"))).rejects.toThrow("200,000");
});
