import { marginCodes, PAGE_MARGINS } from "../../../documents/margins";
import type { Setup, Style } from "../../../documents/model";
import type { Format } from "../workbook";
import { rangesOf, run } from "./run";

function highlight(range: Excel.Range, highlights: NonNullable<Style["highlights"]>): void {
  for (const [text, { color, fill }] of Object.entries(highlights)) {
    const { cellValue } = range.conditionalFormats.add("CellValue");
    cellValue.rule = { operator: "EqualTo", formula1: `="${text}"` };
    if (color) cellValue.format.font.color = color;
    if (fill) cellValue.format.fill.color = fill;
  }
}

function underline(range: Excel.Range, color: string, rows: number): void {
  for (const edge of rows > 1 ? (["EdgeBottom", "InsideHorizontal"] as const) : (["EdgeBottom"] as const)) {
    const border = range.format.borders.getItem(edge);
    border.style = "Continuous";
    border.color = color;
  }
}

export function format(formats: readonly Format[]): Promise<void> {
  return run(async (context) => {
    const rangeAt = rangesOf(context);
    const wrapped: Excel.RangeFormat[] = [];
    const heights: [Excel.RangeFormat, number][] = [];
    for (const { area, style } of formats) {
      const range = rangeAt(area);
      const { format: look } = range;
      if (style.bold !== undefined) look.font.bold = style.bold;
      if (style.italic !== undefined) look.font.italic = style.italic;
      if (style.fontSize !== undefined) look.font.size = style.fontSize;
      if (style.color !== undefined) look.font.color = style.color;
      if (style.fill !== undefined) look.fill.color = style.fill;
      if (style.align !== undefined) look.horizontalAlignment = style.align;
      if (style.indent !== undefined) look.indentLevel = style.indent;
      if (style.columnWidth !== undefined) look.columnWidth = style.columnWidth;
      if (style.wrap !== undefined) look.wrapText = style.wrap;
      if (style.wrap) wrapped.push(look);
      if (style.rowHeight !== undefined) heights.push([look, style.rowHeight]);
      if (style.merge) range.merge(true);
      if (style.rule) underline(range, style.rule, area.rows);
      if (style.highlights) highlight(range, style.highlights);
      if (style.numberFormat !== undefined) {
        range.numberFormat = Array.from({ length: area.rows }, () => Array(area.columns).fill(style.numberFormat));
      }
    }
    // Row heights depend on all of the column widths.
    for (const look of wrapped) {
      look.verticalAlignment = "Top";
      look.autofitRows();
    }
    for (const [look, height] of heights) look.rowHeight = height;
    await context.sync();
  });
}

function setUpPage(name: string, setup: Setup): Promise<void> {
  return run(async (context) => {
    const sheet = context.workbook.worksheets.getItem(name);
    const { pageLayout: page } = sheet;
    page.orientation = setup.orientation === "landscape" ? "Landscape" : "Portrait";
    page.setPrintMargins("Inches", PAGE_MARGINS);
    if (setup.printArea) page.setPrintArea(rangesOf(context)({ ...setup.printArea, sheet: name }));
    if (setup.hasHeaderRow) page.setPrintTitleRows("$1:$1");
    const { header, footer } = marginCodes(setup);
    const margins = page.headersFooters.defaultForAllPages;
    margins.leftHeader = header.left;
    margins.rightHeader = header.right;
    margins.leftFooter = footer.left;
    margins.rightFooter = footer.right;
    // Last, as Microsoft does not document that 0 leaves the number of pages down to the content.
    page.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
    await context.sync();
  });
}

export async function setUpSheet(name: string, setup: Setup): Promise<void> {
  await run(async (context) => {
    const sheet = context.workbook.worksheets.getItem(name);
    sheet.showGridlines = false;
    if (setup.hasHeaderRow) sheet.freezePanes.freezeRows(1);
    // The sheet's own names leave the workbook's alone, and let a second sheet have the same.
    for (const [label, region] of Object.entries(setup.names ?? {})) {
      sheet.names.add(label, rangesOf(context)({ ...region, sheet: name }));
    }
    await context.sync();
  });
  // A sheet is whole without its page setup, so it stays where Excel refuses that.
  await setUpPage(name, setup).catch(() => undefined);
}
