import { records } from "../support/call";
import { coupling } from "../support/command";
import { csvCells, EXAMPLE_LIST, EXAMPLE_PRICES, exampleCells } from "../support/examples";
import { calculate, Workbook } from "../support/sheet";

const asTyped = (rows) => rows.map((row) => row.map((cell) => (typeof cell === "string" ? `'${cell}` : cell)));
const rounded = (rows) =>
  rows.map((row) => row.map((cell) => (typeof cell === "number" ? Number(cell.toPrecision(12)) : (cell ?? ""))));

test("the jaw catalog's example has its item numbers", () => {
  const parts = records(calculate('=COUPLING.BOM("L190 NBR",2,1.75,"US")'));
  expect(parts.map((part) => part["Item number"])).toEqual(["12303", "12299", "12274"]);
});

describe.each([0, null] as const)("the example list, with empty cells arriving as %s", (emptyCell) => {
  const open = () =>
    new Workbook({ emptyCell })
      .set("A1", asTyped(exampleCells(EXAMPLE_LIST)))
      .set("A101", asTyped(exampleCells(EXAMPLE_PRICES)));

  test("is sized row beside row, and follows its cells", () => {
    const book = open().set("N4", '=COUPLING.SCHEDULE(A1:L60,"US")');
    expect(book.spill("N4")).toHaveLength(57);
    for (let row = 5; row <= 35; row++) expect(book.get(`N${row}`)).toBe(book.get(`A${row}`));
    expect([book.get("A8"), book.get("O8")]).toEqual(["P-104", "L190 NBR"]);
    book.set("H8", null);
    expect(book.get("O8")).toBe("L150 NBR");
    book.set("F8", "fast");
    expect([book.get("P7"), book.get("P8"), book.get("P9")]).toEqual(["pass", "error", "pass"]);
  });

  test("goes to the same complete quote as on the command line", async () => {
    const book = open().set("N1", "=COUPLING.QUOTE(A1:L60,A101:C160)");
    const lines = records(book.spill("N1"));
    const total = lines.pop();
    expect(total).toMatchObject({
      Part: "Total",
      Amount: expect.closeTo(lines.reduce((sum, line) => sum + line.Quantity * line["Unit price"], 0)),
    });
    const { status, stdout } = await coupling(["schedule", EXAMPLE_LIST, "--prices", EXAMPLE_PRICES]);
    expect(status).toBe(0);
    expect(rounded(csvCells(stdout)).map(String)).toEqual(rounded(book.spill("N1")).map(String));
  });

  test("has a range of prices to rank by", () => {
    const book = open().set("A200", [
      ["L150 NBR", 90],
      ["L190 NBR", 80],
    ]);
    book.set("N1", '=COUPLING.SELECT("20 hp",1800,"rotary pump",,,,"rank","price","prices",A200:B205)');
    expect(book.get("N1")).toBe("L190 NBR");
  });
});
