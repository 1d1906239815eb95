import fs from "node:fs";
import path from "node:path";
import Papa from "papaparse";
import { runSchedule } from "../../src/cli/schedule/run";
import { makeXlsx, struck } from "../files/make-xlsx";
import { temporaryFolders } from "../support/command";

const folder = temporaryFolders()();
let files = 0;

function saved(content: string | Buffer): string {
  const file = path.join(folder, `${++files}`);
  fs.writeFileSync(file, content);
  return file;
}

// Each pump takes an L110 NBR: two hubs at 30 and a spider at 12.
const HEADER = ["Tag", "Application", "kW", "rpm", "Motor shaft (mm)", "Driven shaft (mm)", "Qty"];
const pump = (tag, quantity: any = 1) => [tag, "centrifugal pump", 7.5, 1455, 38, 38, quantity];
const ONE_PUMP = `${HEADER}\n${pump("P-1")}\n`;
const PRICES = "Part,Price\nL110 hub,30\nL110 NBR spider,12\n";

function quote(list: string | Buffer, prices: string | Buffer, flags = {}) {
  const warn = jest.spyOn(console, "error").mockReturnValue();
  const out = path.join(folder, `quote-${++files}.csv`);
  try {
    const exit = runSchedule(saved(list), { units: "SI", prices: saved(prices), out, ...flags });
    const lines = Papa.parse<any>(fs.readFileSync(out, "utf8").trim(), { header: true, dynamicTyping: true }).data;
    return { exit, ...lines.at(-1), spider: lines.find(({ Part }) => Part.endsWith("spider")) };
  } finally {
    warn.mockRestore();
  }
}

test("one merged quantity counts once", () => {
  const list = makeXlsx([HEADER, pump("P-1A", 2), pump("P-1B", null)], { merges: ["G2:G3"] });
  expect(quote(list, PRICES)).toMatchObject({ exit: 0, Part: "Total", Amount: 144 });
});

test("a struck row is left out and a hidden one counts, and both are named", () => {
  const list = makeXlsx([HEADER, pump("P-1"), struck(pump("P-2")), pump("P-3")], { hidden: [4] });
  const Notes = expect.stringMatching(/struck through: P-2\. Hidden, and counted: P-3/);
  expect(quote(list, PRICES)).toMatchObject({ Part: "Total", Amount: 144, Notes });
});

test("the same holds in a price list", () => {
  const rows = [["Part", "Price"], struck(["L110 hub", 25]), ["L110 hub", 30], ["L110 NBR spider", 12]];
  expect(quote(ONE_PUMP, makeXlsx(rows, { hidden: [4] }))).toMatchObject({
    Part: "Total",
    Amount: 72,
    Notes: expect.stringMatching(/struck through: row 2/),
    spider: { Notes: "Row 4 of prices is hidden." },
  });
});

test.each([
  ["a struck price", makeXlsx([["Part", "Price"], ["L110 hub", 30], ["L110 NBR spider", ...struck([12])]])], // prettier-ignore
  ["a merged price", makeXlsx([["Part", "Price"], ["L110 hub", 30], ["L110 NBR spider", null]], { merges: ["B2:B3"] })], // prettier-ignore
  ["a price by the box", "Part,Price,UOM\nL110 hub,30,EA\nL110 NBR spider,120,BX\n"],
  ["R$ 1.200", "Part,Price\nL110 hub,R$ 30\nL110 NBR spider,R$ 1.200\n"],
])("%s leaves the total incomplete", (_, prices) => {
  expect(quote(ONE_PUMP, prices)).toMatchObject({ exit: 2, Part: "Total (incomplete)" });
});

test("exponents and full-width letters are read", () => {
  const prices = "Part,Price,UOM\nＬ110 hub,3.000E+01,ＥＡ\nL110 NBR spider,12.00,EA\n";
  expect(quote(ONE_PUMP, prices)).toMatchObject({ Part: "Total", Amount: 72 });
});

test.each([
  ["per 100", []],
  ["PK100", ["Unit=per"]],
])("a price with the unit %s is divided, given --column %j", (unit, column) => {
  const prices = `Part,Price,Unit\nL110 hub,30,each\nL110 NBR spider,1200,${unit}\n`;
  const spider = { "Unit price": 12, Notes: "From 1200 for 100 pieces." };
  expect(quote(ONE_PUMP, prices, { column })).toMatchObject({ exit: 0, Amount: 72, spider });
});

const inFormats = (hub, spider) =>
  makeXlsx([["Part", "Price"], ["L110 hub", { value: 30, format: hub }], ["L110 NBR spider", { value: 12, format: spider }]]); // prettier-ignore

test("a currency may stand in a number format, but two are refused", () => {
  expect(quote(ONE_PUMP, inFormats("#,##0.00\\ [$€-407]", '"EUR" 0.00'))).toMatchObject({ Part: "Total", Amount: 72 });
  expect(() => quote(ONE_PUMP, inFormats('"$"#,##0.00', "[$¥-411]#,##0"))).toThrow(/both "\$" and "¥"/);
});

test("a currency format on a rating is of no concern", () => {
  const list = makeXlsx([HEADER, pump("P-1", { value: 2, format: '"$"0' })]);
  expect(quote(list, PRICES).Amount).toBe(144);
});

test("a price in reais is not taken for a decimal beside others with a point", () => {
  expect(() => quote(ONE_PUMP, "Part,Price\nL110 hub,R$ 30.50\nL110 NBR spider,R$ 1.200\n")).toThrow(/1200 or 1.2/);
});
