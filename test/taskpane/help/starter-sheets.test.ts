import { STARTER_SHEETS } from "../../../src/taskpane/help/starter-sheets";
import { addFilledSheet } from "../../../src/taskpane/workbook/new-sheet";
import { WorkbookStandIn } from "../../support/workbook-stand-in";

async function open(title: string) {
  const book = new WorkbookStandIn();
  const sheet = await addFilledSheet(book.workbook, STARTER_SHEETS.find((each) => each.title === title)!.build());
  return { book: book.deleteSheet("Sheet1"), rows: () => book.values(`'${sheet}'!A1:O90`) };
}

test("the sizing sheet follows its inputs, and has room for each family's checks", async () => {
  const { book, rows } = await open("Sizing sheet");
  book.type("B5", [[20], [1800], ["rotary pump"], [2], [1.75], ["US"]]);
  expect(book.value("B17")).toBe("L190 NBR");

  book.type("B7", [[1.5], [1.5], [1.25], ["US"], ["6-cylinder diesel"], ["50 °C"], [100]]);
  for (const family of ["jaw", "cj", "gs", "gear", "lf", "lm", "lorez"]) {
    book.type("B14", family);
    expect(rows().flat()).not.toContainEqual({ error: "#SPILL!" });
  }
});

test("the quote is complete, says that its prices are made up, and takes a further drive", async () => {
  const { book, rows } = await open("Quote");
  const total = () => rows().find((row) => row[1] === "Total")![4];
  expect(rows().flat().join()).toContain("Made-up prices");
  // Two hubs and a spider each: 2 × L150, L095, 3 × L100, L110 and AL150.
  expect(total()).toBe(2 * 95 + 34 + 3 * 51 + 72 + 152);
  book.type("A11", [["P-103", "rotary pump", 1, 20, 1800]]);
  expect(total()).toBe(601 + 95);
});

test("the own catalog says that it is made up, and takes a further size", async () => {
  const { book, rows } = await open("Own catalog");
  const selected = () => rows().find((row) => row[0] === "Coupling")![1];
  expect(rows().flat().join()).toContain("Made-up rating table");
  expect(selected()).toBe("MU 30");
  book.type("A11", [["MU 25", 200, 400, 4000, 12, 42]]);
  expect(selected()).toBe("MU 25");
});
