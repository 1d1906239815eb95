import fs from "node:fs";
import path from "node:path";
import { utils, write } from "@e965/xlsx";
import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { CommandError } from "../../src/cli/command-error";
import { runSchedule } from "../../src/cli/schedule/run";
import { temporaryFolders } from "../support/command";

const folder = temporaryFolders()();
let files = 0;

function saved(content: string | Buffer): string {
  const file = path.join(folder, `list-${++files}`);
  fs.writeFileSync(file, content);
  return file;
}

/** What the command prints for a file with this content, or its refusal after "refused: ". */
function run(content: string | Buffer, flags = {}): string {
  const print = jest.spyOn(process.stdout, "write").mockReturnValue(true);
  const warn = jest.spyOn(console, "error").mockReturnValue();
  const wasTerminal = process.stdout.isTTY;
  process.stdout.isTTY = false;
  try {
    runSchedule(saved(content), { units: "SI", ...flags });
    return String(print.mock.calls[0][0]);
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    return `refused: ${error.message}`;
  } finally {
    process.stdout.isTTY = wasTerminal;
    print.mockRestore();
    warn.mockRestore();
  }
}

const ROWS: any[][] = [
  ["Tag", "kW", "RPM", "Service", "Driven shaft (in)", "Temperature (°C)"],
  ["Kühler–1", 7.5, 1450, "rotary pump", 1.375, 40],
  ["007", 1100, 980, "centrifugal fan", 5.5, 25],
];
const joined = (delimiter: string, cell: (value: any) => string = String) =>
  ROWS.map((row) => `${row.map((value) => cell(value)).join(delimiter)}\n`).join("");
const CSV = joined(",");
const german = (value) => (typeof value === "number" ? value.toLocaleString("de-DE") : value);
const utf16 = (text: string) => Buffer.from(text, "utf16le");
const windows1252 = (text: string) => Buffer.from(text.replace("–", "\x96"), "latin1");

function workbook(edit: (sheet, book) => unknown = () => {}, rows = ROWS): Buffer {
  const sheet = utils.aoa_to_sheet(rows);
  const book = utils.book_new(sheet, "Drives");
  edit(sheet, book);
  return write(book, { type: "buffer", bookSST: true, compression: true });
}

function withPart(name: string, edit: (xml: string) => string): Buffer {
  const parts = unzipSync(workbook());
  return Buffer.from(zipSync({ ...parts, [name]: strToU8(edit(strFromU8(parts[name]))) }));
}

const withSheetXml = (edit: (xml: string) => string) => withPart("xl/worksheets/sheet1.xml", edit);
const addSheet = (rows) => (_, book) => utils.book_append_sheet(book, utils.aoa_to_sheet(rows), "Other");
const clean = () => run(CSV);

test("the clean file is read right", () => {
  // T = 9549.3 P / n, times 1.25 and 1.
  expect(clean()).toMatch(/\nKühler–1,L110 NBR,pass,1\.25,61\.74\d*,.*\n'007,[^,]+,\w+,1,10718\.[56].*\n$/);
});

test.each<[string, () => string | Buffer]>([
  ["a byte-order mark", () => `\ufeff${CSV}`],
  ["UTF-16 with tabs", () => utf16(`\ufeff${joined("\t")}`)],
  ["UTF-16, big-endian", () => utf16(`\ufeff${CSV}`).swap16()],
  ["UTF-16 without a mark", () => utf16(CSV)],
  ["Windows-1252", () => windows1252(CSV)],
  ["Windows line ends", () => CSV.replaceAll("\n", "\r\n")],
  ["old Mac line ends", () => CSV.replaceAll("\n", "\r")],
  ["no last line end", () => CSV.trimEnd()],
  ["empty rows at the end", () => `${CSV},,,,,\n\n0,0,0,0,0,0\n`],
  ["semicolons", () => joined(";")],
  ["semicolons, decimal commas and thousands points", () => joined(";", german)],
  ["quoted decimal commas", () => joined(",", (value) => `"${german(value)}"`)],
  ["quoted thousands commas", () => joined(",", (value) => `"${value.toLocaleString("en-US")}"`)],
  ["a sep= line", () => `sep=|\n${joined("|")}`],
  ["spaces around cells", () => joined(" , ")],
  ["a delimiter after each row", () => CSV.replaceAll("\n", ",\n")],
  ["capitals", () => CSV.replace(/^.*|rotary pump/g, (text) => text.toUpperCase())],
  ["title rows", () => `Pumps; fans; and more\n\nRev. 2,2026-01-05\n${CSV}`],
  ["fractions and full-width digits", () => CSV.replace("1.375", '1-3/8"').replace("7.5", "７．５")],
  ["a tag kept as text", () => CSV.replace("007", "'007")],
  ["a tag kept as text by a formula", () => CSV.replace("007", '="007"')],
  ["an .xlsx", () => workbook()],
  ["an .xlsx with titles", () => workbook(undefined, [["Pumps"], [], ...ROWS.map((row) => [null, ...row])])],
  [
    "an .xlsx with numbers as text",
    () =>
      workbook(
        undefined,
        ROWS.map((row) => row.map(german)),
      ),
  ],
  ["an .xlsx with formulas", () => workbook((sheet) => (sheet.B2.f = "15/2"))],
  ["an .xlsx with a tag formatted 000", () => workbook((sheet) => (sheet.A3 = { t: "n", v: 7, z: "000" }))],
  ["an .xlsx with a unit in a format", () => workbook((sheet) => (sheet.B2 = { t: "n", v: 7500, z: '0 "W"' }))],
  ["an .xlsx with fractions", () => workbook((sheet) => (sheet.E2.z = "# ?/?"))],
  ["an .xlsx with a sheet of notes", () => workbook(addSheet([["Notes"]]))],
  [
    "an .xlsx with a hidden older list",
    () =>
      workbook((sheet, book) => {
        addSheet(ROWS.slice(0, 2))(sheet, book);
        utils.book_set_sheet_visibility(book, "Other", 1);
      }),
  ],
  ["an .xlsx with a wrong dimension", () => withSheetXml((xml) => xml.replace('ref="A1:F3"', 'ref="A1"'))],
])("%s gives the same result", (_, content) => {
  expect(run(content())).toBe(clean());
});

test("a cell that is merged down holds for each row", () => {
  const merged = workbook((sheet) => {
    delete sheet.D3;
    sheet["!merges"] = [utils.decode_range("D2:D3")];
  });
  expect(run(merged)).toBe(run(CSV.replace("centrifugal fan", "rotary pump")));
});

test("flags settle what a file leaves in doubt", () => {
  const list = "kW;RPM;Service\n1,500;1450;1\n";
  expect(run(list)).toMatch(/^refused: .*row 2: kW "1,500" could be 1500 or 1.5\. Give --decimal/);
  expect(run(list, { decimal: "comma" })).toMatch(/,9\.878/);
  expect(run(list, { decimal: "point" })).toMatch(/,9878\./);
  const cyrillic = Buffer.from("Tag,kW,RPM,Service\n\xcd-1,1,1450,1\n", "latin1");
  expect(run(cyrillic, { encoding: "windows-1251" })).toContain("Н-1");
  const twoLists = workbook(addSheet(ROWS));
  expect(run(twoLists)).toMatch(/^refused: .*--sheet "Drives" or "Other"/);
  expect(run(twoLists, { sheet: "other" })).toBe(clean());
});

test("each file has its own decimal mark, and one workbook may hold both lists", () => {
  const list = CSV.replace(/007.*\n/, "");
  const total = /\n,Total,,,1250,/;
  expect(run(list, { prices: saved("Part;Price\nL110;1.250\nL150;7,50\n"), decimal: "point" })).toMatch(total);
  const both = workbook(
    addSheet([
      ["Part", "Price"],
      ["L110", 1250],
    ]),
    ROWS.slice(0, 2),
  );
  expect(run(both, { prices: saved(both) })).toMatch(total);
});

test.each<[string, () => string | Buffer, RegExp]>([
  ["a date in a .csv", () => CSV.replace("1.375", "8-Jul"), /turned into a date/],
  ["a date's number in a .csv", () => CSV.replace("1.375", "46211"), /turned into a date/],
  ["a date in an .xlsx", () => workbook((sheet) => (sheet.B2 = { t: "n", v: 46024, z: "d-mmm" })), /into a date/],
  ["an error in an .xlsx", () => workbook((sheet) => (sheet.E2 = { t: "e", v: 0x17 })), /holds an error/],
])("%s is its row's error", (_, content, message) => {
  const [, first, second] = run(content()).split("\n");
  expect(first).toMatch(/^Kühler–1,,error,/);
  expect(first).toMatch(message);
  expect(second).toBe(clean().split("\n")[2]);
});

test.each<[string, () => string | Buffer, RegExp]>([
  ["nothing", () => "", /is empty/],
  ["a header alone", () => CSV.split("\n")[0], /no drives under its header/],
  ["an open quotation", () => CSV.replace("rotary", '"rotary'), /row 2: a quotation mark is not closed/],
  ["a bare decimal comma among commas", () => CSV.replace("7.5", "7,5"), /row 2 has more cells than the header/],
  ["a speed with two readings", () => CSV.replace("1450", "1.450"), /"1.450" could be 1450 or 1.45/],
  ["a stray byte", () => Buffer.concat([Buffer.from(CSV), windows1252("é,1,900,1")]), /line 4 .* not UTF-8/],
  ["zeros after a crash", () => CSV + "\0".repeat(20), /damaged: line 4/],
  ["a picture", () => Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"), /neither a .csv nor an .xlsx/],
  ["an .xls", () => write(utils.book_new(utils.aoa_to_sheet(ROWS)), { type: "buffer", bookType: "xls" }), /old .xls/],
  [
    "an .ods",
    () => write(utils.book_new(utils.aoa_to_sheet(ROWS)), { type: "buffer", bookType: "ods" }),
    /not an .xlsx/,
  ],
  ["half an .xlsx", () => workbook().subarray(0, 3000), /damaged/],
  ["a sheet that breaks off", () => withSheetXml((xml) => xml.slice(0, xml.indexOf('<row r="3"'))), /damaged/],
  ["missing strings", () => withPart("xl/sharedStrings.xml", () => "<sst></sst>"), /damaged/],
  [
    "an uncalculated formula",
    () => withSheetXml((xml) => xml.replace("<v>7.5</v>", "<f>15/2</f>")),
    /never calculated/,
  ],
  ["too many rows", () => CSV + "P,1,900,1\n".repeat(25_000), /over 25000 filled rows/],
  ["too many bytes", () => Buffer.alloc(21 * 2 ** 20, " "), /over 20 MB/],
  ["too many bytes when unpacked", () => withSheetXml((xml) => xml + " ".repeat(41 * 2 ** 20)), /over 40 MB/],
])("a file with %s is refused", (_, content, message) => {
  expect(run(content())).toMatch(new RegExp(`^refused: .*${message.source}`));
});

test.each([
  [{ out: "result.pdf" }, /must end in .csv or .xlsx/],
  [{ out: path.join(folder, "nowhere/result.csv") }, /no such file or folder/],
  [{ prices: path.join(folder, "none.csv") }, /no such file/],
  [{ table: "quote" }, /needs --prices/],
  [{ option: ["temperature"] }, /has no value/],
])("the flags %j are refused", (flags, message) => {
  expect(run(CSV, flags)).toMatch(message);
});

test("a changed byte in a workbook is refused, or is of no consequence", () => {
  const [bytes, expected] = [workbook(), clean()];
  fc.assert(
    fc.property(fc.integer({ min: 0, max: bytes.length - 1 }), fc.integer({ min: 1, max: 255 }), (at, mask) => {
      const damaged = Buffer.from(bytes);
      damaged[at] ^= mask;
      const result = run(damaged);
      if (result !== expected) expect(result).toMatch(/^refused: /);
    }),
  );
});
