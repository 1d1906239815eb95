import { xlsxSheets } from "../../src/files/xlsx/workbook";
import { makeXlsx, struck, xlsxOfParts } from "./make-xlsx";

const sheetOf = (bytes) => xlsxSheets(bytes, "list.xlsx")[0];
const cellsOf = (cells: string, parts = {}) =>
  sheetOf(xlsxOfParts({ sheet: `<sheetData><row r="1">${cells}</row></sheetData>`, ...parts })).rows()[0];

test("a sheet comes with its merges and its struck and hidden rows", () => {
  const rows = [
    ["No", "Tag", "kW", "rpm", "Remark"],
    [1, ...struck(["P-1", 15, 1450]), "deleted"],
    [2, "P-2", ...struck([15]), 1450, "18.5 kW from rev. B"],
    [3, "P-3", 11, null],
  ];
  const sheet = sheetOf(makeXlsx(rows, { hidden: [4], merges: ["D3:D4", "D1:E1"] }));
  expect(sheet.rows().slice(2)).toEqual([
    [2, "P-2", 15, 1450, "18.5 kW from rev. B"],
    [3, "P-3", 11],
  ]);
  expect(sheet.marks).toEqual({
    struckRows: new Set([2]),
    struckCells: new Map([[3, [2]]]),
    hiddenRows: new Set([4]),
    merges: [{ column: 3, firstRow: 3, lastRow: 4 }],
  });
});

test.each([
  ["d-mmm", 46211, "2026-07-08"],
  ["[$-409]mmmm\\ d\\,\\ yyyy;@", 46211, "2026-07-08"],
  ['0.0 "hp"', 7.5, "7.5 hp"],
  ['0\\ "mm"', 42, "42 mm"],
  ['0,\\ "kW"', 7500, 7500],
  ["000", 7, "007"],
  ["0.00E+00", 1200, 1200],
  ["[Red]0.00", 12, 12],
  ["General", 12, 12],
  ["# ?/?", 1.5, 1.5],
  ...["[$¥-411]#,##0", '"$"#,##0.00', '#,##0.00\\ "zł"', "0%"].map((numberFormat) => [
    numberFormat,
    12,
    { type: "FormattedNumber", basicValue: 12, numberFormat },
  ]),
])("in the format %s, %s is %j", (format, value, expected) => {
  expect(sheetOf(makeXlsx([[{ value, format }]])).rows()).toEqual([[expected]]);
});

test("a built-in date format follows the workbook's date system", () => {
  const styles = '<cellXfs><xf numFmtId="14"/></cellXfs>';
  expect(cellsOf("<c><v>44749</v></c>", { styles, book: '<workbookPr date1904="1"/>' })).toEqual(["2026-07-08"]);
});

test("text is read as any program writes it", () => {
  const strings = `<si/><si><t>A &amp; B_x000A_&#xE9;</t><rPh><t>kana</t></rPh></si>
    <si><r><rPr><strike/></rPr><t>15</t></r><r><rPr><strike val="0"/></rPr><t xml:space="preserve"> 18.5</t></r></si>`;
  const cells = `<c t="s"><v>1</v></c><x:c r='C1' t='s'><x:v>2</x:v></x:c><!-- <c><v>9</v></c> -->
    <c t="inlineStr"><is><t><![CDATA[<5 & >3]]></t></is></c><c t="b"><v>1</v></c>
    <c t="str"><f>""</f><v></v></c><c t="str"><f>A1</f><v>007</v></c><c t="d"><v>2026-07-08</v></c>`;
  expect(cellsOf(cells, { strings })).toEqual(["A & B\né", null, " 18.5", "<5 & >3", true, null, "007", "2026-07-08"]);
});

test("a conditional format that strikes cells through is warned of", () => {
  const styles = "<dxfs><dxf><font><b/></font></dxf><dxf><font><strike/></font></dxf></dxfs>";
  const warning = (id) => sheetOf(xlsxOfParts({ styles, sheet: `<cfRule dxfId="${id}"/>` })).warning;
  expect([warning(0), warning(1)]).toEqual([undefined, expect.stringMatching(/conditional format/)]);
});

test("hidden columns that hold anything are named", () => {
  const columns = '<cols><col min="2" max="4" hidden="1"/><col min="5" max="5"/></cols>';
  const cells = ["A", "B", "D", "E"].map((letter) => `<c r="${letter}1"><v>1</v></c>`).join("");
  const { warning } = sheetOf(xlsxOfParts({ sheet: `${columns}<sheetData><row>${cells}</row></sheetData>` }));
  expect(warning).toMatch(/hidden columns.*: B, D\.$/);
});
