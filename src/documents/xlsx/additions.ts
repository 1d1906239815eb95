import { marginCodes, PAGE_MARGINS } from "../margins";
import type { Document, Margin, Setup, Sheet, Value } from "../model";
import { reference, region, sheetPrefix } from "../references";
import { fileText } from "./cells";
import { escaped, type Feature, tag } from "./library";
import { APPLICATION, PROPERTIES_PART } from "./signature";

const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006";
const FORMULA_CELL = /<c r="(\w+)"([^>]*)>(<f>[^<]*<\/f>)/g;

function savedResult(result: Value): { type: string; text: string } {
  if (typeof result === "string") return { type: "str", text: escaped(fileText(result)) };
  return { type: typeof result === "boolean" ? "b" : "n", text: String(Number(result)) };
}

function withResults(xml: string, { contents }: Sheet): string {
  const results = new Map<string, Value | undefined>();
  contents.forEach((line, row) =>
    line.forEach(
      (cell, column) => typeof cell === "object" && results.set(reference(region(row, column)), cell.result),
    ),
  );
  return xml.replace(FORMULA_CELL, (cell, address: string, attributes: string, formula: string) => {
    const result = results.get(address);
    if (result === undefined) return cell;
    const { type, text } = savedResult(result);
    return `<c r="${address}"${attributes} t="${type}">${formula}<v>${text}</v>`;
  });
}

function withPage(xml: string, setup: Setup): string {
  const { header, footer } = marginCodes(setup);
  const line = ({ left, right }: Margin): string => escaped(fileText(`&L${left}&R${right}`));
  const page = [
    tag("printOptions", { horizontalCentered: 1 }),
    tag("pageMargins", PAGE_MARGINS),
    // With no paper size, the reader's own is used.
    tag("pageSetup", { orientation: setup.orientation, fitToWidth: 1, fitToHeight: 0 }),
    `<headerFooter scaleWithDoc="0"><oddHeader>${line(header)}</oddHeader>`,
    `<oddFooter>${line(footer)}</oddFooter></headerFooter>`,
  ].join("");
  return xml
    .replace(/<worksheet[^>]*>/, '$&<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>')
    .replace(/<drawing /, (drawing) => page + drawing);
}

function definedNames({ name: sheet, setup }: Sheet, index: number): string[] {
  const define = (name: string, cells: string, scope = ""): string =>
    `<definedName name="${name}"${scope}>${escaped(sheetPrefix(sheet) + cells)}</definedName>`;
  const local = ` localSheetId="${index}"`;
  return [
    ...(setup?.printArea ? [define("_xlnm.Print_Area", reference(setup.printArea, "$"), local)] : []),
    ...(setup?.hasHeaderRow ? [define("_xlnm.Print_Titles", "$1:$1", local)] : []),
    ...Object.entries(setup?.names ?? {}).map(([name, cells]) => define(name, reference(cells, "$"))),
  ];
}

/** What the library does not write: saved results, page setup, names, and who wrote the file. */
export function additions({ sheets }: Document): Feature<Blob> {
  const names = sheets.flatMap(definedNames).join("");
  const properties = `<Properties xmlns="${OFFICE}/extended-properties"><Application>${APPLICATION}</Application></Properties>`;
  return {
    files: {
      write: { files: () => ({ [PROPERTIES_PART]: properties }) },
      transform: {
        "[Content_Types].xml": {
          insert: () =>
            tag("Override", {
              PartName: `/${PROPERTIES_PART}`,
              ContentType: "application/vnd.openxmlformats-officedocument.extended-properties+xml",
            }),
        },
        "_rels/.rels": {
          insert: () =>
            tag("Relationship", {
              Id: "rId-properties",
              Type: `${OFFICE}/relationships/extended-properties`,
              Target: PROPERTIES_PART,
            }),
        },
        "xl/workbook.xml": {
          transform: (xml) =>
            xml
              .replace("<definedNames/>", () => names && `<definedNames>${names}</definedNames>`)
              .replace("<calcPr/>", '<calcPr fullCalcOnLoad="1"/>'),
        },
        "xl/worksheets/sheet{id}.xml": {
          transform(xml, _, { sheetIndex }) {
            const sheet = sheets[sheetIndex] as Sheet;
            return withResults(sheet.setup ? withPage(xml, sheet.setup) : xml, sheet);
          },
        },
      },
    },
  };
}
