import type { Format } from "../workbook";
import { rangesOf, run } from "./run";

export function format(formats: readonly Format[]): Promise<void> {
  return run(async (context) => {
    const rangeAt = rangesOf(context);
    const wrapped: Excel.RangeFormat[] = [];
    for (const { area, style } of formats) {
      const range = rangeAt(area);
      const { format: look } = range;
      if (style.bold !== undefined) look.font.bold = style.bold;
      if (style.italic !== undefined) look.font.italic = style.italic;
      if (style.fontSize !== undefined) look.font.size = style.fontSize;
      if (style.color !== undefined) look.font.color = style.color;
      if (style.fill !== undefined) look.fill.color = style.fill;
      if (style.align !== undefined) look.horizontalAlignment = style.align;
      if (style.columnWidth !== undefined) look.columnWidth = style.columnWidth;
      if (style.wrap !== undefined) look.wrapText = style.wrap;
      if (style.wrap) wrapped.push(look);
      if (style.numberFormat !== undefined) {
        range.numberFormat = Array.from({ length: area.rows }, () => Array(area.columns).fill(style.numberFormat));
      }
    }
    // Row heights depend on all of the column widths.
    for (const look of wrapped) {
      look.verticalAlignment = "Top";
      look.autofitRows();
    }
    await context.sync();
  });
}
