/** Turns the rows of the user's table into couplings. */
import { attempt, CouplingError, invalid, quote } from "../../base/errors";
import { capitalize } from "../../base/text";
import type { UnitSystem } from "../../base/units";
import { isBlank, nameKey, readText } from "../../reading/quantities/cells";
import {
  type Block,
  type Column,
  type PassedColumn,
  isBareNumber,
  isFilled,
  labelOf,
  type Row,
  takePowerOfTen,
} from "../../reading/tables/headed-range";
import { CellReader } from "./cells";
import { type OwnCoupling, type Reading, settle } from "./figures";
import { type ColumnName, couldMatter, elementIn, FOOTNOTES, isMeasure, type Measure } from "./headings";
import { checkHeaders, type OwnTable, RATINGS } from "./table";

export interface OwnCouplings {
  /** In the table's order. */
  readonly couplings: readonly OwnCoupling[];
  /** The rows and columns that are not used, in words. */
  readonly passed: readonly string[];
  /** What of that could change a size. */
  readonly doubts: readonly string[];
}

/** What changes with the element, and so does not carry down from the row that names the size. */
const OF_ELEMENT = /torque|100|stiffness|damping|temperature|element|item/i;

/** 92 ShA and 92A are one element. */
export const shortElement = (element: string): string => element.replace(/\s*°?\s*sh(ore)?[\s-]*/i, "");
const elementKey = (element = ""): string => nameKey(shortElement(element));
const textOf = ({ cells }: Row): string => cells.filter(isFilled).join(" ");

/** A multiplier, a derating or a speed in a remark may lower a rating. */
const unapplied = (text: string): string | [] =>
  takePowerOfTen(text).powerOfTen ||
  /derat|multipl|divid|be reduced|reduced? (by|to|above|at)\b|(above|over|max\w*|up to)\W+[\d,. ]+rpm/i.test(text)
    ? `${quote(text)} is not applied.`
    : [];

/** A heading or a footnote among the rows: only its mark may be a number. */
function isRemark({ cells }: Row): boolean {
  const [first, ...others] = cells.filter(isFilled);
  return !isBareNumber(first) && !others.some((cell) => /^\W*\d/.test(String(cell)));
}

/** A row with no size is another element or hub of the size above, and shares its merged cells. */
function continued(row: Row, above: Row, columns: readonly Column<ColumnName>[]): Row {
  const cells = [...row.cells];
  const isRated = columns.some(({ name, index }) => RATINGS.includes(name) && isFilled(cells[index]));
  for (const { name, index } of columns)
    if (isBlank(cells[index]) && !(isRated && OF_ELEMENT.test(name))) cells[index] = above.cells[index];
  return { ...row, cells };
}

/** A heading merged over two columns of figures does not say which is the rating. */
function sharesRatingHeading(
  { heading, index, reason }: PassedColumn<ColumnName>,
  { columns, rows }: Block<ColumnName>,
): boolean {
  const followsRating = columns.some((column) => RATINGS.includes(column.name) && column.index === index - 1);
  return !heading && reason !== "ignored" && followsRating && rows.some(({ cells }) => isBareNumber(cells[index]));
}

function readingsOf(row: Row, column: Column<ColumnName>, reader: CellReader, place: string): Reading[] {
  if (!isMeasure(column.name)) return [];
  const name: Measure = column.name === "Power per 100 rpm" ? "Rated torque" : column.name;
  const cell = attempt(() => reader.read(row, column));
  if (cell instanceof CouplingError) {
    if (name === "Rated torque") throw invalid("catalog", `${place}: ${cell.cause}`, cell.remedy ?? "");
    return [{ name, column, place, problem: cell.message }];
  }
  const isSpan = cell.isRange && (name === "Max bore" || name === "Max temperature");
  return cell.figures
    .map((printed, index) => {
      const end = isSpan && index === 0 ? (name.replace("Max", "Min") as Measure) : name;
      return { name: end, column, place, printed };
    })
    .filter(({ printed }) => printed.value !== 0 || name.endsWith("temperature"));
}

export function readCouplings({ range, line }: OwnTable, units: UnitSystem): OwnCouplings {
  checkHeaders(range);
  const remarks = [...range.skipped.filter(({ reason }) => reason === "title"), ...range.rows.filter(isRemark)];
  const unitCells = range.passed
    .filter(({ heading, reason }) => reason !== "ignored" && /\bunits?\b/i.test(heading))
    .flatMap(({ index }) => range.rows.map(({ cells }) => String(cells[index])));
  const reader = new CellReader(range, [...remarks.map(textOf), ...new Set(unitCells)], units);
  const passed = [
    ...range.passed.map(labelOf),
    ...range.skipped.filter(({ reason }) => reason === "struck").map(({ number }) => `${line} ${number}`),
  ];
  const doubts = [
    ...range.blocks
      .flatMap((block) => block.passed.filter((column) => couldMatter(column) || sharesRatingHeading(column, block)))
      .map((column) => `The column ${labelOf(column)} is not used: say what it is in the option columns.`),
    ...remarks.map(textOf).flatMap(unapplied),
  ];

  const drafts = new Map<string, Parameters<typeof settle>[0] & { readings: Reading[]; remarks: string[] }>();
  for (const { rows, columns, passed: unused } of range.blocks) {
    const elementOf = new Map(columns.map((column) => [column, elementIn(column.parts)]));
    const ratings = columns.filter(({ name }) => RATINGS.includes(name));
    const elements = new Map(ratings.map((column) => [elementKey(elementOf.get(column)), elementOf.get(column)]));
    let above: Row | undefined;
    for (const written of rows) {
      const place = `${line} ${written.number}`;
      const text = (name: ColumnName, { cells }: Row): string | undefined => {
        const cell = cells[columns.find((column) => column.name === name)?.index ?? -1];
        return isFilled(cell)
          ? range
              .inRow(written, () => readText(cell, name))
              ?.replace(FOOTNOTES, "")
              .replace(/\s+/g, " ")
          : undefined;
      };
      const sizeIn = (row: Row): string | undefined =>
        text(range.column("Coupling", row) ? "Coupling" : "Item number", row);
      if (isRemark(written)) {
        passed.push(place);
        continue;
      }
      const row = sizeIn(written) || !above ? written : continued(written, above, columns);
      const size = sizeIn(row);
      if (!size) throw invalid("catalog", `${place}: has no size.`, "Fill it in, or leave it out of the range.");
      above = row;

      const readings = columns.flatMap((column) => readingsOf(row, column, reader, place));
      if (!readings.some(({ name }) => name === "Rated torque")) {
        passed.push(place);
        if (readings.length > 0 && ratings.every(({ index }) => isBlank(row.cells[index])))
          doubts.push(`${capitalize(place)} has no rating, and is not used.`);
      }
      const notes = unused.flatMap(({ index, reason }) => {
        const cell = row.cells[index];
        return reason !== "ignored" && typeof cell === "string" && /[a-z]{3}/i.test(cell) ? unapplied(cell) : [];
      });
      for (const [key, ofColumn] of elements) {
        const element = [text("Element", row), ofColumn].filter(Boolean).join(" ") || undefined;
        const own = readings.filter(({ name, column }) => {
          const its = elementKey(elementOf.get(column));
          // A limit for an element that has no rating of its own may be this one's.
          return its === key || (name !== "Rated torque" && (its === "" || !elements.has(its)));
        });
        if (!own.some(({ name }) => name === "Rated torque")) continue;
        const designation = element ? `${size} ${element}` : size;
        const id = nameKey(designation.replace(/(\d)[\s-]+(?=\d)/g, "$1|"));
        const [maker, itemNumber, factors] = [text("Maker", row), text("Item number", row), text("Factors", row)];
        const source = capitalize([maker, text("Source", row), `own catalog ${place}`].filter(Boolean).join(", "));
        const draft = drafts.get(id) ?? {
          designation,
          size,
          element,
          maker,
          itemNumber,
          factors,
          place,
          source,
          readings: [],
          remarks: [],
        };
        draft.readings.push(...own);
        draft.remarks.push(...notes);
        drafts.set(id, draft);
      }
    }
  }
  if (drafts.size === 0) throw invalid("catalog", "has no size with a rating.", "Include the rows under its header.");
  return { couplings: [...drafts.values()].map((draft) => settle(draft, range.passed, units)), passed, doubts };
}
