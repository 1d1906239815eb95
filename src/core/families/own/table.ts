/** Finds the header and the columns of the user's table. */
import { attempt, CouplingError, invalid, quote } from "../../base/errors";
import type { Options } from "../../model/options";
import { isBlank } from "../../reading/quantities/cells";
import {
  type ColumnChoice,
  type ColumnRule,
  type HeadedRange,
  isBareNumber,
  isFilled,
  labelOf,
  type MarkedRange,
  RangeLayout,
  TOP_ROWS,
} from "../../reading/tables/headed-range";
import { type ColumnName, MEASURES, plainHeading, readHeading, TORQUE } from "./headings";

const MAX_ROWS = 5000;
export const RATINGS: readonly ColumnName[] = ["Rated torque", "Power per 100 rpm"];

const FIGURES = Object.fromEntries(
  Object.entries(MEASURES).map(([name, kind]) => [name, { kinds: kind && [kind], mayRepeat: true }]),
) as Record<keyof typeof MEASURES, ColumnRule>;

const LAYOUT = new RangeLayout<ColumnName>(
  "catalog",
  {
    Coupling: { also: ["size", "designation"], isRequired: true },
    Element: {},
    ...FIGURES,
    "Rated torque": { ...FIGURES["Rated torque"], also: ["rating", "nominal torque", "TKN"], isRequired: true },
    "Power per 100 rpm": { ...FIGURES["Power per 100 rpm"], replaces: "Rated torque" },
    "Item number": { replaces: "Coupling" },
    Maker: {},
    Source: {},
    Factors: {},
  },
  MAX_ROWS,
  { readWhole: readHeading, isLenient: true },
);

export interface OwnTable {
  readonly range: HeadedRange<ColumnName>;
  /** What a size takes up in the sheet. */
  readonly line: "row" | "column";
}

/** A table has a column for each size where a row begins with the heading of a torque or a rating, and goes on in figures. */
function isTransposed(cells: MarkedRange): boolean {
  return cells.slice(0, TOP_ROWS).some((row) => {
    const start = row.findIndex(isBareNumber);
    const label = plainHeading(row.slice(0, Math.max(start, 0)).filter(isFilled).join(" "));
    return (
      /^\W*(\S+ ){0,3}(torque|coppia|\S*drehmoment|t(kn|kmax)\b|(kw|hp|power).*100)/.test(label) &&
      !/\bsize\b/.test(label)
    );
  });
}

/** Titles are left behind. The row of sizes may have lost its label to the one above it. */
function transposed(cells: MarkedRange): unknown[][] {
  const width = cells.reduce((most, { length }) => Math.max(most, length), 0);
  const isLine = (row: readonly unknown[]): boolean => row.slice(1).filter(isFilled).length > 1;
  const rows = cells.slice(Math.max(cells.findIndex(isLine), 0)).filter((row) => row.slice(1).some(isFilled));
  const left = Math.min(...rows.map((row) => row.findIndex(isFilled)));
  const turned = Array.from({ length: width }, (_, index) => rows.map((row) => row[index]));
  if (turned[left] && isBlank(turned[left][0])) turned[left][0] = "Size";
  return turned;
}

/** As the reader takes the range, whether or not it has a rating. */
export function layOut(cells: MarkedRange, choices: readonly ColumnChoice[], sharesChoices = false): OwnTable {
  const options = { choices, sharesChoices, mayLack: true };
  const isTurned = isTransposed(cells) && !LAYOUT.hasHeader(cells, { choices, sharesChoices: true });
  return { range: LAYOUT.read(isTurned ? transposed(cells) : cells, options), line: isTurned ? "column" : "row" };
}

/** Refuses a header that leaves the size or the rating open, by the headings that may be meant. */
export function checkHeaders({ blocks, skipped }: HeadedRange<ColumnName>): void {
  // Under such a title, a plain "Torque" is no rating.
  const isOfOthers = skipped.some(
    ({ reason, cells }) => reason === "title" && /(max|peak|tighten|screw|vibrat)\S* torque/i.test(cells.join()),
  );
  for (const { columns, passed } of blocks) {
    const all = [...columns, ...passed].sort((a, b) => a.index - b.index);
    if (!columns.some(({ name, vagueness }) => RATINGS.includes(name) && !(isOfOthers && vagueness > 0))) {
      const near = all.filter(({ heading }) => TORQUE.test(plainHeading(heading)) || /kw|hp|power|rat/i.test(heading));
      throw invalid(
        "catalog",
        `has no clear Rated torque column${near.length > 0 ? `: ${near.slice(0, 2).map(labelOf).join(" or ")} is not taken for it` : ""}.`,
        'Name the continuous rating in the option columns, as "rated torque (Nm)" or "power per 100 rpm (hp)".',
      );
    }
    if (!columns.some(({ name }) => name === "Coupling" || name === "Item number"))
      throw invalid(
        "catalog",
        "has no Coupling or Size column.",
        `If it is ${quote(all[0]?.heading)}, name that "size" in the option columns.`,
      );
  }
}

export function hasOwnHeader(cells: MarkedRange): boolean {
  return !(attempt(() => checkHeaders(layOut(cells, []).range)) instanceof CouplingError);
}

const MARK = /^catalog\s*:\s*/i;
const PLACE = /^(col(umn)?\W*|#)?(\d+|[a-z])$/i;

export const unmarked = ({ heading, meaning }: ColumnChoice): ColumnChoice => ({
  heading: heading.replace(MARK, ""),
  meaning,
});

/**
 * Where the option `columns` serves other ranges too, gives the catalog its lines: those that begin with "catalog:", and
 * those that name one of its headings. The others stay in `columns`.
 */
export function shareColumns<Given extends Pick<Options, "catalog" | "columns">>(options: Given): Given {
  const { catalog, columns = [] } = options;
  if (!catalog || columns.length === 0) return options;
  const byHeading = columns.filter(({ heading }) => !PLACE.test(heading));
  const table = attempt(() => layOut(catalog.cells, byHeading, true).range);
  const isOwn = (choice: ColumnChoice): boolean =>
    MARK.test(choice.heading) || (!(table instanceof CouplingError) && table.usedChoices.has(choice));
  const choices = columns.filter(isOwn).map(unmarked);
  return { ...options, catalog: { ...catalog, choices }, columns: columns.filter((choice) => !isOwn(choice)) };
}
