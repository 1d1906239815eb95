import type { Content, Style } from "../workbook/workbook";
import type { NewSheet } from "../workbook/new-sheet";

export const STYLES = {
  title: { bold: true, fontSize: 16, color: "#0C5F32" },
  section: { bold: true, color: "#FFFFFF", fill: "#107C41" },
  header: { bold: true, fill: "#E7F2EC" },
  band: { fill: "#F5F5F5" },
  note: { color: "#616161" },
  /** A cell that the user may change. */
  input: { color: "#1F3FA8", fill: "#FFF9E5" },
} as const satisfies Record<string, Style>;

/** Lays out a new sheet from the top down. */
export class SheetBuilder {
  private readonly contents: (readonly Content[])[] = [];
  private readonly formats: NonNullable<NewSheet["formats"]>[number][] = [];

  /** `widths` are in points, one for each column. */
  constructor(private readonly widths: readonly number[]) {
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
    this.contents.push(...rows);
    return this;
  }

  /** Leaves rows free, as for a spill. */
  skip(count = 1): this {
    return this.add(Array.from({ length: count }, () => []));
  }

  section(title: string): this {
    return this.skip().add([[title]], STYLES.section);
  }

  /** A base style goes first, so that all others lie over it. */
  build(name: string, base?: Style): NewSheet {
    const whole = base ? [{ row: 0, column: 0, rows: this.row, columns: this.widths.length, style: base }] : [];
    return { name, contents: this.contents, formats: [...whole, ...this.formats] };
  }
}
