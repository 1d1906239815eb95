import { strToU8, zipSync } from "fflate";

/** A cell with more than a value. */
export interface Dressed {
  value: string | number;
  format?: string;
  isStruck?: boolean;
}

export const struck = (cells: (string | number)[]): Dressed[] => cells.map((value) => ({ value, isStruck: true }));

const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const escaped = (text: string) => text.replace(/[&<"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** A workbook of one sheet, from the contents of its parts. */
export function xlsxOfParts({ sheet = "", styles = "", strings = "", book = "" }): Buffer {
  const relation = (kind: string, target: string) =>
    `<Relationship Id="${kind}" Type="${RELATIONS}/${kind}" Target="${target}"/>`;
  const parts = {
    "xl/workbook.xml": `<workbook>${book}<sheets><sheet name="List" r:id="worksheet"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${relation("worksheet", "/xl/worksheets/Sheet1.xml")}${relation("styles", "styles.xml")}${relation("sharedStrings", "sharedStrings.xml")}</Relationships>`,
    "xl/worksheets/sheet1.xml": `<?xml version="1.0"?><worksheet>${sheet}</worksheet>`,
    "xl/styles.xml": `<styleSheet>${styles}</styleSheet>`,
    "xl/sharedStrings.xml": `<sst>${strings}</sst>`,
  };
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]))));
}

/** `hidden` has row numbers from 1, and `merges` ranges such as G2:G3. */
export function makeXlsx(rows: any[][], { hidden = [] as number[], merges = [] as string[] } = {}): Buffer {
  const [codes, formats] = [[""], ["<xf/>"]];
  const cellXml = (cell) => {
    if (cell === null) return "<c/>";
    const { value, format, isStruck }: Dressed = typeof cell === "object" ? cell : { value: cell };
    const id = format ? 200 + codes.length : 0;
    if (format) codes.push(`<numFmt numFmtId="${id}" formatCode="${escaped(format)}"/>`);
    const style = formats.push(`<xf numFmtId="${id}" fontId="${isStruck ? 1 : 0}"/>`) - 1;
    return typeof value === "number"
      ? `<c s="${style}"><v>${value}</v></c>`
      : `<c s="${style}" t="inlineStr"><is><t>${escaped(value)}</t></is></c>`;
  };
  const data = rows.map((cells, at) => `<row hidden="${hidden.includes(at + 1)}">${cells.map(cellXml).join("")}</row>`);
  return xlsxOfParts({
    sheet: `<sheetData>${data.join("")}</sheetData><mergeCells>${merges.map((ref) => `<mergeCell ref="${ref}"/>`).join("")}</mergeCells>`,
    styles: `<numFmts>${codes.join("")}</numFmts><fonts><font/><font><strike/></font></fonts><cellXfs>${formats.join("")}</cellXfs>`,
  });
}
