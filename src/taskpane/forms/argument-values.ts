import { quote } from "../../core/base/errors";
import type { FormulaResult } from "../../formulas/evaluate";
import { calculate } from "../shell/reference";
import { areaAt, contains, sameSheet } from "../workbook/address";
import { WorkbookError } from "../workbook/errors";
import { readArgument } from "../workbook/formula-calls";
import { type Token, tokenize } from "../../formulas/tokens";
import type { Area, Outline, Place, Workbook } from "../workbook/workbook";
import { constantText, type Entry } from "./entry";
import { linkTo, readLink } from "./links";

/** [@Power], [@[Motor HP]], or Drives[[#This Row],[Power]] as a file has it. */
const THIS_ROW = /^([^[]*)\[(?:@|\[#This Row\], ?)\[?((?:'.|[^[\]])+)\]?\]$/i;

/** Finds the values of the arguments of a formula at `place`. */
export class ArgumentValues {
  constructor(
    private readonly workbook: Workbook,
    private readonly outline: Outline,
    private readonly place: Place,
  ) {}

  /** A reference stays linked to its cells. A calculation gives its present result. */
  async entryOf(text: string): Promise<Entry> {
    const argument = readArgument(text, this.place.sheet);
    if (argument.kind === "skipped") return { value: "" };
    if (argument.kind === "literal") return { value: argument.value };
    if (argument.kind === "array") return { value: argument.values };
    const [token, next] = tokenize(text);
    const linked = token && !next && (await this.entryAt(token));
    if (linked) return linked;
    const { cells } = await this.resultOf(text);
    if (!cells)
      throw new WorkbookError(`The pane cannot work out ${quote(text)}. Put that in a cell, and refer to the cell.`);
    return { value: cells.flat().length === 1 ? (cells[0]?.[0] ?? "") : cells };
  }

  /** Calculates an expression in the pane, with the present values of the cells that it refers to. */
  async resultOf(text: string): Promise<FormulaResult> {
    const constants = tokenize(text).map(async (token) => {
      const entry = await this.entryAt(token);
      return entry ? `(${constantText(entry.value)})` : token.text;
    });
    return calculate(`=${(await Promise.all(constants)).join("")}`);
  }

  private async entryAt(token: Token): Promise<Entry | undefined> {
    const area = token.kind === "table" ? await this.tableCell(token.text) : await this.referredArea(token);
    return area && readLink(this.workbook, linkTo(this.outline, area));
  }

  private async referredArea({ kind, text }: Token): Promise<Area | undefined> {
    const argument = readArgument(kind === "name" ? this.definition(text) : text, this.place.sheet);
    if (argument.kind !== "reference") return undefined;
    return (argument.isSpill && (await this.workbook.spills([argument.area]))[0]) || argument.area;
  }

  /** A name that several sheets define, or whose reference is relative, could mean other cells here. */
  private definition(name: string): string {
    const [first, second] = this.outline.names.filter((each) => each.name.toLowerCase() === name.toLowerCase());
    return first && !second && /!\$[A-Z]+\$\d+(:\$[A-Z]+\$\d+)?#?$/.test(first.formula) ? first.formula.slice(1) : "";
  }

  private async tableCell(text: string): Promise<Area | undefined> {
    const [, name, escaped] = THIS_ROW.exec(text) ?? [];
    const table = this.outline.sheets
      .flatMap(({ tables }) => tables)
      .find((each) => (name ? sameSheet(each.name, name) : contains(each.area, this.place)));
    if (!table || !escaped) return undefined;
    const heading = escaped.replace(/'(.)/g, "$1").toLowerCase();
    const [[headings = []] = []] = await this.workbook.read([areaAt(table.area, 1, table.area.columns)]);
    const index = headings.findIndex(({ value }) => String(value).toLowerCase() === heading);
    return index < 0 ? undefined : areaAt({ ...table.area, row: this.place.row, column: table.area.column + index });
  }
}
