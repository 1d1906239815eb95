import fc from "fast-check";
import { reenterUnresolved } from "../../../src/taskpane/share/check";
import { freeze } from "../../../src/taskpane/share/freeze";
import { restore } from "../../../src/taskpane/share/restore";
import { placeKey } from "../../../src/taskpane/workbook/address";
import { insert } from "../../../src/taskpane/workbook/writing";
import { INJECTED_FAILURE, WorkbookStandIn } from "../../support/workbook-stand-in";
import { QUICKLY, reasons } from "../share/sample";

const PICTURE = "picture";
const torque = (power: string | number) => `=COUPLING.TORQUE(${power},1000)`;

/** A table in columns A and B, whose column B holds these from B2 down. */
function tableOf(column: (string | null)[], fills = true) {
  const book = new WorkbookStandIn().addTable("Drives", `A1:B${column.length + 1}`).type("A1", [["Power", "Torque"]]);
  book.type(
    "A2",
    column.map((cell, row) => [row + 1, cell]),
  );
  column.forEach((cell, row) => cell === PICTURE && book.placePicture(`B${row + 2}`));
  book.fillsTableColumns = fills;
  return book;
}

const insertAt = (book: WorkbookStandIn, address: string, formula = torque(40)) =>
  insert(book.workbook, book.area(address), { contents: [[{ formula }]], overwrite: true });

test.each([
  ["different formulas", [torque(5), torque(20), null], "B4", /different formulas.*Nothing was changed/],
  ["different formulas, right above the cell", [torque(5), torque(20)], "B4", /different formulas/],
  ["a picture", [PICTURE, null], "B3", /picture.*Sheet1!B2/],
])("a column with %s is not written to", async (_, column, address, message) => {
  const book = tableOf(column);
  const before = book.snapshot();
  await expect(insertAt(book, address)).rejects.toThrow(message);
  expect([book.snapshot(), book.written, book.settings.size]).toEqual([before, [], 0]);
});

test("where Excel copies the formula over another, the column is put back, and the pane says so", async () => {
  const book = tableOf([torque("A2"), "mine", torque("A4"), null]);
  const before = book.snapshot();
  await expect(insertAt(book, "B5")).rejects.toThrow(/put back as it was/);
  expect(book.snapshot()).toEqual(before);
});

test("a formula that continues the column goes in, whatever the total row holds", async () => {
  const book = new WorkbookStandIn().type("A1", [["Torque"], [torque("C2")], ["mine"], [null], ["=SUM(A2:A4)"]]);
  book.addTable("Drives", "A1:A5", true).fillsTableColumns = true;
  await insertAt(book, "A4", torque("C4"));
  const contents = ["A2", "A3", "A4", "A5"].map((cell) => book.formula(cell) ?? book.value(cell));
  expect(contents).toEqual([torque("C2"), "mine", torque("C4"), "=SUM(A2:A4)"]);
});

test("where Excel leaves the column alone, no other cell is written, by an insert, Freeze or Restore", async () => {
  const book = tableOf(["007", torque(5), "mine", null], false);
  await insertAt(book, "B5");
  await freeze(book.workbook, QUICKLY);
  await restore(book.workbook, QUICKLY);
  const written = book.written.filter((key) => key.endsWith("sheet1"));
  expect(new Set(written)).toEqual(new Set(["B3", "B5"].map((cell) => placeKey(book.area(cell)))));
  expect([book.formula("B3"), book.formula("B5")]).toEqual([torque(5), torque(40)]);
});

test("a write that fails after Excel has filled the column still has the column put back", async () => {
  const book = tableOf(["mine", null]);
  const before = book.snapshot();
  await expect(insertAt(book.fail({ at: "write", part: 1 }), "B3")).rejects.toThrow(INJECTED_FAILURE);
  expect(book.snapshot()).toEqual(before);
});

test("cells that cannot be put back are named, with what they held", async () => {
  const book = tableOf(["mine", torque(5), null]);
  book.beforeCall = (method) => (book.isEditing ||= method === "read" && book.written.length > 0);
  await expect(insertAt(book, "B4")).rejects.toThrow(
    `could not be put back. Check them, and if need be press Ctrl+Z or enter them again: Sheet1!B2 held mine; Sheet1!B3 held ${torque(5)}`,
  );
});

test("Restore leaves a column that it could not put back, restores the rest, and can finish later", async () => {
  const book = tableOf([torque("[@Power]"), PICTURE]).type("F1", torque(5));
  const live = book.snapshot().Sheet1;
  await freeze(book.workbook, QUICKLY);
  const { restored, left } = await restore(book.workbook, QUICKLY);
  expect([restored, reasons(left), book.cells.pictures.size]).toEqual([1, ["Sheet1!B2 column"], 1]);
  await restore(book.type("B3", null).workbook, QUICKLY);
  expect(book.snapshot().Sheet1).toEqual({ ...live, B3: undefined });
});

test("Restore puts the values back where Excel would give each row the same formula", async () => {
  const book = tableOf([torque(5), torque(20)]);
  await freeze(book.workbook, QUICKLY);
  const frozen = book.snapshot().Sheet1;
  await expect(restore(book.workbook, QUICKLY)).rejects.toThrow(/put back as it was/);
  expect(book.snapshot().Sheet1).toEqual(frozen);
  book.fillsTableColumns = false;
  await restore(book.workbook, QUICKLY);
  expect([book.formula("B2"), book.formula("B3")]).toEqual([torque(5), torque(20)]);
});

test("Freeze changes nothing where it would have to change a formula among different ones", async () => {
  const book = tableOf(["=ROWS(F1#)", "=1+1"]).type("F1", "=IF(COUPLING.TORQUE(1,1)>0,A2:A3)");
  const before = book.snapshot();
  await expect(freeze(book.workbook, QUICKLY)).rejects.toThrow(/Nothing was frozen.*Sheet1!B2.*different formulas/);
  expect(book.snapshot()).toEqual(before);
});

test("Re-enter leaves such a column, and says what to do there", async () => {
  const unresolved = "=_xldudf_COUPLING_TORQUE(5,1000)";
  const book = tableOf([unresolved, "=1+1"]).type("F1", unresolved);
  const { problems } = await reenterUnresolved(book.workbook, QUICKLY);
  expect([book.formula("B2"), book.formula("B3"), book.formula("F1")]).toEqual([unresolved, "=1+1", torque(5)]);
  expect(problems.map(({ message }) => message)).toEqual([expect.stringContaining("Enter it again yourself")]);
});

test("in any column, an insert changes its own cell or none", async () => {
  const cell = fc.constantFrom(
    null,
    null,
    "mine",
    "'007",
    PICTURE,
    torque(5),
    torque(20),
    torque("[@Power]"),
    "own row",
  );
  const property = fc.asyncProperty(
    fc.array(cell, { minLength: 1, maxLength: 4 }),
    fc.nat(4),
    fc.boolean(),
    async (cells, at, fills) => {
      const column = cells.map((each, row) => (each === "own row" ? torque(`A${row + 2}`) : each));
      const [book, address] = [tableOf(column, fills), `B${Math.min(at, column.length) + 2}`];
      const before = book.snapshot().Sheet1;
      const formula = torque(address.replace("B", "A"));
      const isWritten = await insertAt(book, address, formula).then(Boolean, () => false);
      const own = isWritten && { [address]: expect.objectContaining({ formula }) };
      expect(book.snapshot().Sheet1).toEqual({ ...before, ...own });
    },
  );
  await fc.assert(property, { numRuns: 80 });
});
