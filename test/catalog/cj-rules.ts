import { Row, Table } from "../../src/core/catalog/table";
import { INCH, MILLIMETER } from "../../src/core/base/units";
import { AuditRule, differ, eachRow, Finding } from "./audit";

/** Lengths are whole millimeters printed to 0.01 in, so two prints of one length may differ by a last digit. */
export const LAST_DIGIT = 0.0101 * INCH;

export const sameLength = (a: number, b: number) => Math.abs(a - b) <= LAST_DIGIT;
export const bySize = (row: Row<any>) => row.text("size");
export const bySpider = (row: Row<any>) => row.text("spider");

/** A column holds against a column of another table, in the row whose id `idOf` gives. */
export function across(
  [table, column]: [Table<any>, string],
  [other, otherColumn]: [Table<any>, string],
  holds = sameLength,
  idOf = bySize,
): AuditRule {
  return (view) => {
    const others = view(other);
    return view(table).rows.flatMap((row): Finding[] => {
      const match = others.find(idOf(row));
      const [a, b] = [row.optional(column), match?.optional(otherColumn)];
      if (a === undefined || b === undefined || holds(a, b)) return [];
      const cells: Finding["cells"] = [
        [row, column],
        [match!, otherColumn],
      ];
      return [{ cells, problem: "two tables disagree" }];
    });
  };
}

export const addsUp = (table: Table<any>, total: string, parts: string[]) =>
  eachRow(
    table,
    [total, ...parts],
    `${total} is not the sum of its parts`,
    ([sum, ...lengths]) => Math.abs(lengths.reduce((a, b) => a + b) - sum) <= 2 * LAST_DIGIT,
  );

export const maxIsTwiceRated = (table: Table<any>) =>
  eachRow(
    table,
    ["ratedTorque", "maxTorque"],
    "max is not twice rated",
    ([rated, max]) => !differ(2 * rated, max, 0.015),
  );

/** Inch bore limits are rounded down to a stock shaft, by up to 1/4 in on the largest hub. */
export const sameBore = (table: Table<any>, limit: string) =>
  eachRow(table, [`${limit}Inch`, `${limit}Metric`], `the ${limit} columns differ`, ([inch, metric]) =>
    inch > metric ? inch - metric <= 0.5 * MILLIMETER : !differ(inch, metric, 0.032),
  );

/** The sizes that the spider table lists begin and end where the ratings do. */
export function listsRatedSizes(spiders: Table<any>, ratings: Table<any>): AuditRule {
  return (view) =>
    view(spiders).rows.flatMap((row) => {
      const sizes = ratings.rows.filter((rating) => bySpider(rating) === row.id).map(bySize);
      return Object.entries({ firstSize: sizes[0], lastSize: sizes[sizes.length - 1] })
        .filter(([column, size]) => row.text(column) !== size)
        .map(([column]): Finding => ({ cells: [[row, column]], problem: "lists a size that has no rating" }));
    });
}
