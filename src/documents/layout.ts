import type { Content, Setup, Sheet, Style } from "./model";
import { STYLES } from "./styles";

/** In font sizes, and on the generous side: text that needs more room than it gets is cut off. */
const CHARACTER_WIDTH = 0.5;
const LINE_HEIGHT = 1.3;
const LARGEST_FONT = 11;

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

  /** Adds a row whose last cell runs on to the right edge, and wraps. `room` is the longest text that it may show. */
  paragraph(cells: readonly Content[], style?: Style, room = String(cells.at(-1))): this {
    const column = cells.length - 1;
    const fontSize = style?.fontSize ?? this.base?.fontSize ?? LARGEST_FONT;
    const width = this.widths.slice(column).reduce((sum, each) => sum + each);
    const lines = Math.max(1, Math.ceil((room.length * fontSize * CHARACTER_WIDTH) / width));
    const rowHeight = Math.ceil(lines * fontSize * LINE_HEIGHT) + 2;
    this.style({ ...style, merge: true, wrap: true, rowHeight }, this.row, column, 1, this.widths.length - column);
    return this.add([cells]);
  }

  /** Leaves rows free, as for a spill. */
  skip(count = 1): this {
    return this.add(Array.from({ length: count }, () => []));
  }

  section(title: string): this {
    return this.skip().add([[title]], STYLES.section);
  }

  sheet(name: string, setup?: Setup): Sheet {
    const { base: style, contents, row: rows, widths } = this;
    const whole = style ? [{ row: 0, column: 0, rows, columns: widths.length, style }] : [];
    return { name, contents, formats: [...whole, ...this.formats], ...(setup && { setup }) };
  }
}
