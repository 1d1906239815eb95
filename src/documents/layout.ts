import type { Content, Setup, Sheet, Style } from "./model";
import { STYLES } from "./styles";
import { shownText, textHeight } from "./text-height";

/** Lays out a sheet from the top down. */
export class Layout {
  private readonly contents: (readonly Content[])[] = [];
  private readonly formats: NonNullable<Sheet["formats"]>[number][] = [];

  /** `widths` are in points, one for each column. All other styles lie over `base`. */
  constructor(
    private readonly widths: readonly number[],
    private readonly base?: Style,
  ) {
    widths.forEach((columnWidth, column) => this.style({ columnWidth }, 0, column));
  }

  /** The index of the row that comes next. */
  get row(): number {
    return this.contents.length;
  }

  style(style: Style, row: number, column = 0, rows = 1, columns = 1): this {
    if (rows > 0) this.formats.push({ row, column, rows, columns, style });
    return this;
  }

  /** Adds rows, with a style across the whole width of the sheet. */
  add(rows: readonly (readonly Content[])[], style?: Style): this {
    if (style) this.style(style, this.row, 0, rows.length, this.widths.length);
    for (const row of rows) this.contents.push(row);
    return this;
  }

  /** Replaces a cell, as for a formula that refers to rows which were added after it. */
  set(row: number, column: number, content: Content): this {
    this.contents[row] = (this.contents[row] ?? []).map((other, index) => (index === column ? content : other));
    return this;
  }

  /** The height that a cell's text needs, where it wraps within these columns. */
  heightOf(content: Content, column: number, columns = 1, style?: Style): number {
    const width = this.widths.slice(column, column + columns).reduce((sum, each) => sum + each, 0);
    return textHeight(shownText(content), width, { ...this.base, ...style });
  }

  /** Adds a row of cells that wrap. A null joins the cell to its left. The last cell takes `style`, and runs to the edge. */
  paragraph(cells: readonly (Content | null)[], style?: Style): this {
    const starts = cells.flatMap((cell, column) => (cell === null ? [] : column));
    const heights = starts.map((column, index) => {
      const next = starts[index + 1];
      const [columns, own] = [(next ?? this.widths.length) - column, next ? undefined : style];
      this.style({ ...own, wrap: true, ...(columns > 1 && { merge: true }) }, this.row, column, 1, columns);
      return this.heightOf(cells[column] ?? "", column, columns, own);
    });
    return this.add([cells.map((cell) => cell ?? "")], { rowHeight: Math.max(...heights) });
  }

  /** Leaves rows free, as for a spill. */
  skip(count = 1): this {
    return this.add(Array.from({ length: count }, () => []));
  }

  section(title: Content): this {
    return this.skip().add([[title]], STYLES.section);
  }

  sheet(name: string, setup?: Setup): Sheet {
    const { base: style, contents, row: rows, widths } = this;
    const whole = style ? [{ row: 0, column: 0, rows, columns: widths.length, style }] : [];
    return { name, contents, formats: [...whole, ...this.formats], ...(setup && { setup }) };
  }
}
