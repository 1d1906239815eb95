import { readNumeral } from "../quantities/numerals";
import { findUnit } from "../quantities/unit-names";
import { chosenIndexes, type ColumnChoice, isIgnored } from "./column-choices";
import type { Column } from "./table";
import { takePowerOfTen, takeUnit, unitOfHeading } from "./heading-units";
import { type HeadingReader, placeKey } from "./headings";
import { isBareNumber, isFilled, type Row, textOf } from "./rows";
import type { ColumnRule } from "./rules";
import { stackedHeadings } from "./stacked-header";

/** Some adjacent rows, read as a header. */
export interface Header<Name extends string> {
  readonly rows: readonly Row[];
  /** The last of them that was needed to name a required column. */
  readonly namingRow: Row;
  /** For each column of the range, its texts from the top down. */
  readonly headings: readonly (readonly string[])[];
  /** Every column whose heading names something, doubles included. */
  readonly named: readonly Column<Name>[];
  /** The lines of the `columns` option that apply, by column. */
  readonly choices: ReadonlyMap<number, ColumnChoice>;
}

const MAX_HEADER_ROWS = 5;
const CHOSEN = -1;
const TAG = /^\p{Lu}{1,4}-\d/u;

const filledIndexes = ({ cells }: Row): number[] => cells.flatMap((cell, index) => (isFilled(cell) ? index : []));

const isRowOfWords = ({ cells }: Row): boolean =>
  cells.filter(isFilled).length > 1 && !cells.some((cell) => isFilled(cell) && /^\W*\d/.test(String(cell)));

const clearNames = ({ named }: Header<string>): number =>
  new Set(named.filter(({ looseness, unknownUnit }) => !looseness && !unknownUnit).map(placeKey)).size;

/** Tells which of a range's filled rows make a header. */
export class HeaderFinder<Name extends string> {
  private readonly width: number;

  constructor(
    private readonly rows: readonly Row[],
    private readonly rules: Readonly<Record<Name, ColumnRule>>,
    private readonly reader: HeadingReader<Name>,
    private readonly choices: readonly ColumnChoice[],
    private readonly required: readonly Name[],
  ) {
    this.width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  }

  missing({ named }: Pick<Header<Name>, "named">): Name[] {
    return this.required.filter(
      (wanted) => !named.some(({ name }) => name === wanted || this.rules[name].replaces === wanted),
    );
  }

  /** The header that the row at `position` is part of, if it names anything. No row before `floor` is taken in. */
  at(position: number, floor = 0): Header<Name> | undefined {
    if (filledIndexes(this.rows[position] as Row).length < 2) return undefined;
    let [top, bottom] = [position, position];
    let header = this.read(top, bottom);
    // 15 kW is no heading, though kW is.
    if (header.named.every((column) => this.isFigure(column.heading, column.name))) return undefined;
    const isAboveHeader =
      this.missing(header).length > 0 &&
      this.touchesNext(position) &&
      !this.holdsData(this.rows[position + 1] as Row, header) &&
      this.missing(this.read(position + 1, position + 1)).length === 0;
    if (isAboveHeader) return undefined;
    for (let next = bottom + 1; next - top < MAX_HEADER_ROWS && this.touchesNext(next - 1); next++) {
      const joined = this.read(top, next);
      if (this.continuesBelow(header, joined)) [header, bottom] = [joined, next];
      // Figures may head columns too, as speeds do in a table of ratings, where a row of headings follows them.
      else if (this.reader.readWhole ?? isFilled(this.rows[next]?.cells[this.firstIndex(header)])) break;
    }
    while (top > floor && bottom - top + 1 < MAX_HEADER_ROWS && this.touchesNext(top - 1)) {
      const joined = this.read(top - 1, bottom);
      if (!this.continuesAbove(header, joined, this.rows[bottom + 1])) break;
      [header, top] = [joined, top - 1];
    }
    const missing = this.missing(header).length;
    while (position < bottom && this.missing(this.read(top, position)).length > missing) position++;
    return { ...header, namingRow: this.rows[position] as Row };
  }

  /** Whether the row has a figure under a heading, or a bare number anywhere. */
  holdsData({ cells }: Row, { named }: Pick<Header<Name>, "named">): boolean {
    return cells.some(isBareNumber) || named.some(({ name, index }) => this.isFigure(textOf(cells[index]), name));
  }

  /** A quick test, so that a long run of text is not read heading by heading: two cells are in known words. */
  resemblesHeader({ cells }: Row, { headings }: Header<Name>): boolean {
    const isKnown = (text: string): boolean =>
      text !== "" && (this.reader.knowsWords(text) || headings.some((parts) => parts.includes(text)));
    return cells.map(textOf).filter(isKnown).length > 1;
  }

  /** Whether the row gives a unit or a multiplier to a column that takes one. */
  holdsUnits({ cells }: Row, { named }: Pick<Header<Name>, "named">): boolean {
    return named.some(({ name, index }) => {
      const { kinds, ownUnit } = this.rules[name];
      const { rest, powerOfTen } = takePowerOfTen(textOf(cells[index]));
      if (!kinds && !ownUnit) return false;
      return rest === "" ? powerOfTen !== undefined : ownUnit?.test(rest) || unitOfHeading(rest, kinds ?? []);
    });
  }

  private isFigure(text: string, name: Name): boolean {
    const { kinds } = this.rules[name];
    if (!kinds) return /^\p{Sc}\s*\d|^[\d.,]+\s*\p{Sc}/u.test(text);
    const numeral = readNumeral(takePowerOfTen(text).rest);
    return numeral !== undefined && findUnit(numeral.rest, kinds) !== undefined;
  }

  private touchesNext(position: number): boolean {
    return this.rows[position + 1]?.number === (this.rows[position]?.number ?? NaN) + 1;
  }

  private firstIndex({ headings }: Header<Name>): number {
    return headings.findIndex((parts) => parts.length > 0);
  }

  private continuesBelow(header: Header<Name>, joined: Header<Name>): boolean {
    const [row, above] = [joined.rows.at(-1) as Row, header.rows];
    // The members of a group: the first under its heading, and the next under a blank.
    const members = filledIndexes(row).filter(
      (index) => isFilled(row.cells[index - 1]) && !above.some(({ cells }) => isFilled(cells[index])),
    );
    if (this.reader.readWhole) {
      const first = row.cells[this.firstIndex(header)];
      const isLabeled = isFilled(first) && (/\d/.test(String(first)) || !this.reader.readStacked([String(first)]));
      return isLabeled ? isRowOfWords(row) : members.length > 0 || !row.cells.some(isBareNumber);
    }
    if (this.holdsData(row, header) || row.cells.some((cell) => TAG.test(textOf(cell)))) return false;
    const skipsFigures = joined.rows.length > above.length + 1;
    if (!skipsFigures && (this.holdsUnits(row, header) || clearNames(joined) > clearNames(header))) return true;
    if (members.length < (skipsFigures ? 2 : 1)) return false;
    const isMeasured = (index: number): boolean =>
      joined.named.some((column) => column.index === index && this.rules[column.name].kinds);
    return !isFilled(row.cells[this.firstIndex(header)]) || (!skipsFigures && members.some(isMeasured));
  }

  private continuesAbove(header: Header<Name>, joined: Header<Name>, firstData: Row | undefined): boolean {
    const row = joined.rows[0] as Row;
    const filled = filledIndexes(row);
    const losesColumn = !this.reader.readWhole && this.missing(joined).length > this.missing(header).length;
    if (this.holdsData(row, header) || losesColumn) return false;
    if (this.holdsUnits(row, header)) return true;
    const headsAlone = (index: number): boolean => !header.headings[index]?.length && isFilled(firstData?.cells[index]);
    const isTitle = filled.length === 1 && (filled[0] ?? 0) <= this.firstIndex(header);
    if (isTitle) return filled.some((index) => headsAlone(index) && this.reader.read(textOf(row.cells[index])));
    if (this.reader.readWhole || filled.some(headsAlone) || clearNames(joined) > clearNames(header)) return true;
    return filled.every((index) => this.reader.knowsWords(textOf(row.cells[index])));
  }

  private read(top: number, bottom: number): Header<Name> {
    const rows = this.rows.slice(top, bottom + 1);
    const headings = stackedHeadings(rows, this.width);
    const choices = new Map<number, ColumnChoice>();
    for (const choice of this.choices) {
      if (!isIgnored(choice) && !this.reader.read(choice.meaning)) continue;
      for (const index of chosenIndexes(choice, headings)) choices.set(index, choice);
    }
    const named = headings.flatMap((parts, index): Column<Name> | [] => {
      const [choice, column] = [choices.get(index), { heading: parts.join(" "), parts, index }];
      if (choice) return isIgnored(choice) ? [] : this.chosen(choice, column);
      const reading = parts.some((part) => !isBareNumber(part)) && this.reader.readStacked(parts);
      return reading ? { ...reading, ...column, namedBy: "heading" } : [];
    });
    return { rows, namingRow: rows[0] as Row, headings, named, choices };
  }

  /** Without a unit of its own, a choice takes the heading's. */
  private chosen({ meaning }: ColumnChoice, column: Pick<Column<Name>, "heading" | "parts" | "index">): Column<Name> {
    const reading = this.reader.read(meaning) as Column<Name>;
    const { kinds, ownUnit } = this.rules[reading.name];
    const { rest, powerOfTen } = takePowerOfTen(column.heading);
    const { unit, unitText } = takeUnit(rest, kinds, ownUnit);
    const inherited = kinds && !reading.unitText && unitText !== rest.match(/^\p{L}$/u)?.[0];
    const measure = inherited ? { unit, unitText, powerOfTen: reading.powerOfTen ?? powerOfTen } : {};
    return { ...reading, ...measure, ...column, vagueness: CHOSEN, looseness: 0, namedBy: "choice" };
  }
}
