import { attempt, CouplingError, invalid, quote } from "../../base/errors";
import { nearest } from "../quantities/suggest";
import { type ColumnChoice, isIgnored } from "./column-choices";
import { type Block, type Column, HeadedRange } from "./table";
import { type Header, HeaderFinder } from "./header-finder";
import { HeadingReader } from "./headings";
import { isHarmlessHeading, type Layout, placeColumns } from "./placing";
import { filledRows, type MarkedRange, type Row, sampleOf, withMarks } from "./rows";
import type { ColumnRule, LayoutSettings } from "./rules";
import { splitAtHeaders } from "./sections";

/** How many filled rows may stand above the header. */
export const MAX_TITLE_ROWS = 50;
/** Enough filled rows to hold the titles, the header and some data. */
export const TOP_ROWS = MAX_TITLE_ROWS + 20;
const VAGUENESS_BY_VALUES = 2000;

export interface ReadOptions<Name extends string> {
  /** The `columns` option. */
  readonly choices?: readonly ColumnChoice[] | undefined;
  /** Whether some of the choices may be about another range. The caller then checks `usedChoices`. */
  readonly sharesChoices?: boolean;
  /** Required columns that the caller can do without, since an option gives their value. */
  readonly supplied?: readonly Name[];
  /** Takes the likeliest header though it lacks a required column, in order to show how it is read. */
  readonly mayLack?: boolean;
}

/** One kind of range with a header: an equipment list, a price list, a model. Its columns come in any order. */
export class RangeLayout<Name extends string> {
  private readonly layout: Layout<Name>;
  private readonly names: readonly Name[];
  private readonly reader: HeadingReader<Name>;

  /** `argument` names the range in messages, as the keys of `rules` name its columns. */
  constructor(
    argument: string,
    rules: Readonly<Record<Name, ColumnRule>>,
    private readonly maxRows: number,
    settings: LayoutSettings<NoInfer<Name>> = {},
  ) {
    this.layout = { argument, rules, ...settings };
    this.names = Object.keys(rules) as Name[];
    this.reader = new HeadingReader(rules, settings.fillers, settings.readWhole, settings.variants);
  }

  read(range: unknown, options: ReadOptions<Name> = {}): HeadedRange<Name> {
    const { choices = [], sharesChoices } = options;
    if (!sharesChoices) this.checkMeanings(choices);
    const all = filledRows(range, 2 * this.maxRows + TOP_ROWS + 1);
    if (all.length > 2 * this.maxRows + TOP_ROWS) throw this.tooLong();
    const finder = this.finder(all, options);
    const first = this.firstHeader(all, finder, options);
    const { sections, skipped } = splitAtHeaders(this.layout, all, first, finder);

    const { marks } = range as MarkedRange;
    const blocks = sections.map(({ header, rows }) => {
      const isStruck = ({ number }: Row): boolean => marks?.struckRows?.has(number) === true;
      if (!marks) return placeColumns(this.layout, header, rows);
      const marked = withMarks(rows, marks, all);
      for (const row of marked.filter(isStruck)) skipped.push({ ...row, reason: "struck" });
      return placeColumns(
        this.layout,
        header,
        marked.filter((row) => !isStruck(row)),
      );
    }) as [Block<Name>, ...Block<Name>[]];
    const used = new Set(sections.flatMap(({ header }) => [...header.choices.values()]));
    const table = new HeadedRange(this.layout.argument, blocks, skipped, used);
    if (table.rows.length > this.maxRows) throw this.tooLong();
    if (!sharesChoices) this.checkHeadings(choices, used, first);
    return table;
  }

  /** For a range that begins with its first row of data, and has these columns in this order. */
  readUnheaded(range: unknown, names: readonly Name[]): HeadedRange<Name> {
    const rows = filledRows(range, this.maxRows + 1);
    if (rows.length > this.maxRows) throw this.tooLong();
    const columns = names.map((name, index): Column<Name> => {
      return { name, index, heading: name, parts: [name], vagueness: 0, looseness: 0, namedBy: "values" };
    });
    const header = { number: 0, cells: names };
    return new HeadedRange(this.layout.argument, [{ header, columns, passed: [], rows }]);
  }

  /** Whether the range is of this kind at all, though reading it may yet fail. */
  hasHeader(range: unknown, options: ReadOptions<Name> = {}): boolean {
    const top = filledRows(range, TOP_ROWS);
    const found = attempt(() => this.firstHeader(top, this.finder(top, options), options));
    return !(found instanceof CouplingError);
  }

  /** Whether a line of the `columns` option could be about this kind of range. */
  hasColumnFor({ meaning }: ColumnChoice): boolean {
    return this.reader.read(meaning) !== undefined;
  }

  private finder(rows: readonly Row[], { choices = [], supplied = [] }: ReadOptions<Name>): HeaderFinder<Name> {
    const { rules } = this.layout;
    const required = this.names.filter((name) => rules[name].isRequired && !supplied.includes(name));
    return new HeaderFinder(rows, rules, this.reader, choices, required);
  }

  private tooLong(): CouplingError {
    return invalid(this.layout.argument, `has over ${this.maxRows} filled rows.`, "Use a shorter range.");
  }

  /** The first header that names every required column and at least two; failing that, the nearest, with help from its cells. */
  private firstHeader(rows: readonly Row[], finder: HeaderFinder<Name>, options: ReadOptions<Name>): Header<Name> {
    const isWhole = (header: Header<Name>): boolean =>
      header.named.length + header.choices.size > 1 && finder.missing(header).length === 0;
    let best: Header<Name> | undefined;
    for (let position = 0; position < Math.min(rows.length, MAX_TITLE_ROWS + 1); position++) {
      const header = finder.at(position);
      // A choice by place fits any row, a title too.
      const isByPlaceAlone = header?.named.every(({ namedBy, parts }) => namedBy === "choice" && parts.length === 0);
      if (!header || isByPlaceAlone) continue;
      if (isWhole(header)) return header;
      const gain = best ? finder.missing(best).length - finder.missing(header).length : 1;
      if (gain > 0 || (gain === 0 && header.named.length > (best?.named.length ?? 0))) best = header;
    }
    const { argument, rules } = this.layout;
    if (best && !options.sharesChoices) this.checkHeadings(options.choices ?? [], new Set(best.choices.values()), best);
    const helped = best && this.withRecognized(best, finder.missing(best), rows);
    if (helped && (isWhole(helped) || options.mayLack)) return helped;
    const missing = helped ? finder.missing(helped) : [];
    if (!helped || missing.length === 0) {
      const required = this.names.filter((name) => rules[name].isRequired);
      const wanted = [...new Set([...required, ...this.names])].slice(0, Math.max(2, required.length)).join(", ");
      throw invalid(
        argument,
        "has no header row.",
        `Include the row that names the columns: ${wanted}. Or say what its headings mean in the option columns.`,
      );
    }
    const advice = missing.map((name) => rules[name].ifMissing ?? "").join(" ");
    throw invalid(
      argument,
      `has no ${missing.join(" or ")} column in its header, row ${helped.namingRow.number}.`,
      `Add one, or name it in the option columns. ${advice.trim()}`.trim(),
    );
  }

  private withRecognized(header: Header<Name>, missing: readonly Name[], all: readonly Row[]): Header<Name> {
    const start = all.indexOf(header.rows.at(-1) as Row) + 1;
    const rows = all.slice(start, start + TOP_ROWS);
    const { rules } = this.layout;
    let { named } = header;
    for (const name of missing) {
      const { recognizes = () => false } = rules[name];
      const [found] = header.headings
        .map((parts, index) => {
          const reading = named.find((column) => column.index === index);
          const isTaken = reading
            ? reading.vagueness < 1 && !rules[reading.name].isCommonWord
            : isHarmlessHeading(this.layout, parts.join(" "));
          const sample = isTaken || header.choices.has(index) ? [] : sampleOf(rows, index);
          return { parts, index, count: sample.filter(recognizes).length, size: sample.length };
        })
        .filter(({ count, size }) => count > 0 && 2 * count >= size)
        .sort((a, b) => b.count - a.count);
      if (!found) continue;
      const { parts, index } = found;
      const column = { name, parts, index, heading: parts.join(" "), vagueness: VAGUENESS_BY_VALUES, looseness: 0 };
      named = [...named.filter((other) => other.index !== index), { ...column, namedBy: "values" }];
    }
    return { ...header, named };
  }

  private checkMeanings(choices: readonly ColumnChoice[]): void {
    const unknown = choices.find((choice) => !isIgnored(choice) && !this.reader.read(choice.meaning));
    if (!unknown) return;
    const [likely] = nearest(unknown.meaning, [...this.names, "ignore"]);
    throw invalid(
      "columns",
      `: ${quote(unknown.meaning)} is not a column of ${this.layout.argument}.`,
      `Did you mean "${likely}"?`,
    );
  }

  private checkHeadings(choices: readonly ColumnChoice[], used: ReadonlySet<ColumnChoice>, header: Header<Name>): void {
    const unused = choices.find((choice) => !used.has(choice));
    if (!unused) return;
    const headings = header.headings.map((parts) => parts.join(" ")).filter(Boolean);
    throw invalid(
      "columns",
      `: ${this.layout.argument} has no heading ${quote(unused.heading)}.`,
      `Did you mean ${quote(nearest(unused.heading, headings)[0])}?`,
    );
  }
}
