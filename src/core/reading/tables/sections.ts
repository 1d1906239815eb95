import { invalid } from "../../base/errors";
import type { Header, HeaderFinder } from "./header-finder";
import { takePowerOfTen, takeUnit } from "./heading-units";
import type { Layout } from "./placing";
import { isFilled, type Row, textOf } from "./rows";
import type { Column, SkippedRow } from "./table";

/** A header and the rows of data under it. */
interface Section<Name extends string> {
  readonly header: Header<Name>;
  readonly rows: Row[];
}

const MAX_SECTIONS = 200;
/** Past this many rows without a figure, only one that resembles a header is read as one, which takes time. */
const TEXT_ROWS_READ = 500;
/** How many rows above its first known heading a later header may begin. */
const MOST_ROWS_ABOVE = 2;

/** A later header may lack a column, but then most of it must be plain headings, a required one among them. */
function isHeader<Name extends string>(header: Header<Name>, finder: HeaderFinder<Name>): boolean {
  if (header.named.length < 2) return false;
  const clear = header.named.filter(({ looseness, namedBy }) => !looseness && namedBy === "heading");
  const missing = finder.missing(header).length;
  if (missing === 0 && (clear.length > 0 || header.choices.size > 1)) return true;
  const width = header.headings.filter((parts) => parts.length > 0).length;
  const isUnitsAlone = clear.every(({ heading, unitText }) => heading === unitText);
  const isPlain = clear.length > 1 && 2 * clear.length >= width && !isUnitsAlone;
  return isPlain && missing < finder.missing({ named: [] }).length;
}

/** The header with the units that a row gives, if the row holds nothing else. */
function withUnitsOf<Name extends string>(
  { rules }: Layout<Name>,
  row: Row,
  header: Header<Name>,
  finder: HeaderFinder<Name>,
): Header<Name> | undefined {
  const hasName = header.named.some(({ name, index }) => !rules[name].kinds && isFilled(row.cells[index]));
  if (hasName || !finder.holdsUnits(row, header)) return undefined;
  const named = header.named.map((column): Column<Name> => {
    const { kinds, ownUnit } = rules[column.name];
    const { rest, powerOfTen } = takePowerOfTen(textOf(row.cells[column.index]));
    const { unit, unitText } = takeUnit(rest, kinds, ownUnit);
    if (unitText) return { ...column, unit, unitText, powerOfTen };
    return powerOfTen === undefined ? column : { ...column, powerOfTen };
  });
  return { ...header, rows: [row], namingRow: row, named };
}

/** A page's header may leave out the row of units that the first one has. */
function repeats(later: Header<string>, earlier: Header<string>): boolean {
  const isSameText = later.headings.every((parts, index) =>
    parts.every((part) => earlier.headings[index]?.includes(part)),
  );
  const isSameUnit = later.named.every(({ index, unit, powerOfTen }) => {
    const before = earlier.named.find((column) => column.index === index);
    return (!unit || unit === before?.unit) && (!powerOfTen || powerOfTen === before?.powerOfTen);
  });
  return isSameText && isSameUnit;
}

/** Parts the filled rows at each further header or row of units. A header that merely repeats starts nothing. */
export function splitAtHeaders<Name extends string>(
  layout: Layout<Name>,
  all: readonly Row[],
  first: Header<Name>,
  finder: HeaderFinder<Name>,
): { sections: Section<Name>[]; skipped: SkippedRow[] } {
  const skipped: SkippedRow[] = [];
  const skip = (rows: readonly Row[], reason: SkippedRow["reason"]): void => {
    for (const row of rows) skipped.push({ ...row, reason });
  };
  let section: Section<Name> = { header: first, rows: [] };
  const sections = [section];
  let textRows = 0;
  const headerAt = (row: Row, position: number): Header<Name> | undefined => {
    if (finder.holdsData(row, section.header)) return undefined;
    const floor = position - Math.min(section.rows.length, MOST_ROWS_ABOVE);
    const isWorthReading = ++textRows <= TEXT_ROWS_READ || finder.resemblesHeader(row, first);
    const header = isWorthReading ? finder.at(position, floor) : undefined;
    return header && isHeader(header, finder) ? header : withUnitsOf(layout, row, section.header, finder);
  };
  skip(all.slice(0, all.indexOf(first.rows[0] as Row)), "title");
  skip(first.rows, "header");
  for (let position = all.indexOf(first.rows.at(-1) as Row) + 1; position < all.length; position++) {
    const row = all[position] as Row;
    const header = headerAt(row, position);
    if (!header) {
      section.rows.push(row);
      continue;
    }
    const above = header.rows.indexOf(row);
    section.rows.length -= above;
    position += header.rows.length - above - 1;
    skip(header.rows, "header");
    if (repeats(header, section.header)) continue;
    if (sections.push((section = { header, rows: [] })) > MAX_SECTIONS)
      throw invalid(layout.argument, `has over ${MAX_SECTIONS} different headers.`, "Split it.");
  }
  return { sections, skipped };
}
