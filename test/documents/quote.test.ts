import fs from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import Papa from "papaparse";
import { CATALOG_VERSION } from "../../src/core/catalog/version";
import { Quote } from "../../src/core/quoting/quote";
import { Schedule } from "../../src/core/quoting/schedule/schedule";
import { scheduleTable } from "../../src/core/reports/schedule-table";
import { readPrices } from "../../src/core/reading/prices/price-list";
import type { Document } from "../../src/documents/model";
import { quoteDocument } from "../../src/documents/quote/quote-document";
import { addSheets } from "../../src/taskpane/workbook/new-sheet";
import { call } from "../support/call";
import { EXAMPLE_LIST, EXAMPLE_PRICES } from "../support/examples";
import { converted, describeInLibreOffice } from "../support/libreoffice";
import { WorkbookStandIn } from "../support/workbook-stand-in";
import { bytesOf, valuesOf } from "../support/xlsx";
import { staleCells, typedIn } from "./changes";

const rangeOf = (file: string) => Papa.parse<string[]>(fs.readFileSync(file, "utf8").trim()).data;

function documentOf(list: unknown[][], priceRange: unknown[][], listName = "Pumps"): Document {
  const prices = readPrices(priceRange)!;
  const schedule = new Schedule(list, "SI", undefined, prices);
  const [lines, quote] = [[...schedule.lines()], new Quote(schedule, prices)];
  for (const line of lines) quote.add(line);
  return quoteDocument({ listName, schedule: scheduleTable(schedule, lines, true), quote: quote.result() });
}

// prettier-ignore
const LIST = [["Tag", "Qty", "HP", "RPM", "Service"], ["P-1", 2, 20, 1800, "rotary pump"]];
// prettier-ignore
const PRICES = [["Part", "Price (EUR)"], ["L150 hub", 40], ["L150 NBR spider", 15]];

const partOf = (bytes: Buffer, name: string) => strFromU8(unzipSync(bytes)[name]);

test("the tables keep their place and their leading columns, and the rest says what the quote is", async () => {
  const bytes = await bytesOf(documentOf(LIST, PRICES, "R&D <pumps>"));
  const { Schedule: schedule, Quote: quote, Summary: summary, ...others } = valuesOf(bytes);
  expect(others).toEqual({});
  expect(schedule.map((row) => row.slice(0, 7))).toEqual(call("COUPLING.SCHEDULE", LIST));
  expect(schedule[1].slice(9, 12)).toEqual([2, expect.closeTo(14.914, 3), 1800]);
  expect(quote).toEqual(call("COUPLING.QUOTE", LIST, PRICES));
  expect(Object.fromEntries(summary)).toMatchObject({
    "Equipment list": "R&D <pumps>",
    Date: expect.stringMatching(/^\d{4}-\d\d-\d\d$/),
    Currency: "EUR",
    "Catalog version": CATALOG_VERSION,
    Total: 2 * (2 * 40 + 15),
  });
  expect(partOf(bytes, "xl/worksheets/sheet2.xml")).toMatch(
    /fitToPage="1".*fitToWidth="1" fitToHeight="0".*Coupling quote: R&amp;&amp;D &lt;pumps&gt;.*EUR.*Page &amp;P of &amp;N/,
  );
  expect(partOf(bytes, "xl/workbook.xml")).toContain('localSheetId="1">Quote!$1:$1<');
});

test("any text comes back as it was", async () => {
  const texts = ["=1+1", "constructor", "__proto__", "_x0041_", "a\u0001b", " a ", "<b>&amp;", "$&", "🔧", "1E3"];
  const contents = [texts];
  const bytes = await bytesOf({ title: "", sheets: [{ name: "It's", contents }] });
  expect(valuesOf(bytes)["It's"][0]).toEqual(texts);
});

test("inserted beside an earlier quote, the summary refers to its own tables", async () => {
  const book = new WorkbookStandIn();
  await addSheets(book.workbook, documentOf(LIST, PRICES).sheets);
  const names = await addSheets(book.workbook, documentOf(LIST, PRICES).sheets);
  expect(names).toEqual(["Schedule (2)", "Quote (2)", "Summary (2)"]);
  book.type("'Quote (2)'!D2", 50);
  expect(book.values("'Summary (2)'!A1:B20")).toContainEqual(["Total", 2 * (2 * 50 + 15)]);
  expect(book.values("Summary!A1:B20")).toContainEqual(["Total", 190]);
});

test("a failure leaves no part of a document behind", async () => {
  const book = new WorkbookStandIn();
  book.beforeCall = (method, [name]) => method === "addSheet" && name === "Summary" && book.fail({ at: "setUpSheet" });
  await expect(addSheets(book.workbook, documentOf(LIST, PRICES).sheets)).rejects.toThrow();
  expect(book.cells.sheets).toEqual(["Sheet1"]);
});

describeInLibreOffice("the quote", () => {
  const [list, prices] = [rangeOf(EXAMPLE_LIST), rangeOf(EXAMPLE_PRICES)];
  const edited = (document: Document, ...entries: [number, number, number | string][]) =>
    bytesOf({
      ...document,
      sheets: document.sheets.map((sheet) =>
        typedIn(sheet, sheet.name === "Quote" ? entries.map(([row, column, value]) => [{ row, column }, value]) : []),
      ),
    });
  const totalOf = (rows: any[][]) => [rows.at(-1)![1], rows.at(-1)![4]];

  test("follows its quantities and prices as the add-in does, and says when it is incomplete", async () => {
    const [example, small, unpriced] = [
      documentOf(list, prices),
      documentOf(LIST, PRICES),
      documentOf(LIST, PRICES.slice(0, 2)),
    ];
    const workbooks = [
      edited(example),
      edited(small, [1, 0, 6], [2, 0, 3], [1, 3, 41.25]),
      edited(small, [2, 3, ""]),
      edited(unpriced),
      edited(unpriced, [2, 3, 15]),
    ];
    const [same, changed, emptied, incomplete, filled] = converted(await Promise.all(workbooks), "xlsx").map(valuesOf);
    for (const sheet of example.sheets) expect(staleCells(sheet, same[sheet.name])).toEqual([]);

    const three = [LIST[0], ["P-1", 3, 20, 1800, "rotary pump"]];
    const expected = totalOf(call("COUPLING.QUOTE", three, [PRICES[0], ["L150 hub", 41.25], PRICES[2]]));
    expect([totalOf(changed.Quote), expected]).toEqual(Array(2).fill(["Total", 292.5]));
    expect(Object.fromEntries(changed.Summary).Total).toBe(292.5);
    for (const { Quote: quote, Summary: summary } of [emptied, incomplete]) {
      expect(totalOf(quote)).toEqual(["Total (incomplete)", 160]);
      expect(Object.fromEntries(summary)["Total (incomplete)"]).toBe(160);
    }
    expect(totalOf(filled.Quote)[1]).toBe(190);
  }, 120_000);

  test("of the example prints on 8 pages at most", async () => {
    const [pdf] = converted([await bytesOf(documentOf(list, prices))], "pdf");
    expect(pdf.toString("latin1").match(/\/Type ?\/Page\b/g)!.length).toBeLessThanOrEqual(8);
  }, 120_000);
});
