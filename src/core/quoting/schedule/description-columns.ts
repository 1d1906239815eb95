import { nameKey } from "../../reading/quantities/cells";
import { type Block, type Column, type HeadedColumn, sampleOf } from "../../reading/tables/headed-range";
import { isNumbering } from "./list-concerns";
import { type ColumnName, namesMachine } from "./list-layout";

/** As vague as Equipment, and less so than Description. */
const VAGUENESS_OF_DUTY = 8.5;
const VAGUENESS_OF_DESCRIPTION = 10;
const LARGEST_USUAL_FACTOR = 5;
/** Reading a sample of every column as descriptions would use up a formula's time in a very wide list. */
const MOST_UNKNOWN_TRIED = 100;

export const isServiceFactor = (cell: unknown): boolean => Number(cell) >= 1 && Number(cell) <= LARGEST_USUAL_FACTOR;

function holdsFactors({ rows }: Block<ColumnName>, { index, heading, vagueness }: Column<ColumnName>): boolean {
  const sample = sampleOf(rows, index);
  const mayBeNumbered = !/service|duty/i.test(heading) && isNumbering(sample);
  return (
    vagueness <= VAGUENESS_OF_DESCRIPTION && !mayBeNumbered && 2 * sample.filter(isServiceFactor).length > sample.length
  );
}

/**
 * The columns that describe the machine, the likeliest first. Of several vague headings that is one over service factors,
 * or else over the most names of machines, since Service may as well hold "continuous". `duty` is a Duty column that holds no counts.
 */
export function descriptionColumns(block: Block<ColumnName>, duty: readonly Column<ColumnName>[]): HeadedColumn[] {
  const named = (wanted: ColumnName): Column<ColumnName>[] => [
    ...block.columns.filter(({ name }) => name === wanted),
    ...block.passed.flatMap(({ reason, reading }) =>
      reason === "outranked" && reading?.name === wanted ? reading : [],
    ),
  ];
  const jobs = duty.filter(({ heading }) => nameKey(heading) === "duty");
  const headed = [...named("Application"), ...jobs.map((job) => ({ ...job, vagueness: VAGUENESS_OF_DUTY }))];
  const machines = ({ index }: HeadedColumn): number => sampleOf(block.rows, index).filter(namesMachine).length;
  const holdsMachines = (column: HeadedColumn): boolean =>
    2 * machines(column) >= Math.max(1, sampleOf(block.rows, column.index).length);
  const unknown = block.passed
    .filter(({ stakes }) => stakes.length > 1)
    .slice(0, MOST_UNKNOWN_TRIED)
    .filter(holdsMachines);
  // Under Item or Asset a list may have names, and a tag such as CHWP-1 may be the only hint.
  const tags = named("Tag").filter(({ index }) => /\p{L}{3}/u.test(String(sampleOf(block.rows, index)[0])));
  const others = [...unknown, ...tags.filter(holdsMachines)];
  if (headed.length + others.length < 2) return [...headed, ...others];
  const ranked = headed
    .map((column) => ({
      column,
      count: column.vagueness <= 0 || holdsFactors(block, column) ? Infinity : machines(column),
    }))
    .sort((a, b) => b.count - a.count || a.column.vagueness - b.column.vagueness);
  const columns = ranked.map(({ column }) => column);
  return ranked[0]?.count ? [...columns, ...others] : [...unknown, ...columns, ...others.slice(unknown.length)];
}
