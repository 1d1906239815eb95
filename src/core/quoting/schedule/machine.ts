import { describe } from "../../reading/descriptions/describe";
import type { Description, MachineDescription } from "../../reading/descriptions/description";
import { MAX_TEXT_LENGTH, type Scalar } from "../../reading/quantities/cells";
import { type HeadedColumn, labelOf } from "../../reading/tables/headed-range";
import type { ListRow } from "./list-row";
import { kindOfTag, kindOfTypes } from "./subject";

/** A row's words for its driven machine. */
export interface Words {
  readonly cell: Scalar;
  readonly column?: HeadedColumn | undefined;
  /** Undefined for a service factor, or an empty cell. */
  readonly reading?: Description | undefined;
}

export interface Machine extends Words {
  /** Other cells of the row that plainly name another machine. */
  readonly rivals: readonly Words[];
}

/** The lower, the surer. */
const RANKS: Readonly<Record<MachineDescription["basis"], number>> = {
  term: 0,
  phrase: 1,
  row: 1,
  service: 2,
  class: 3,
  kind: 4,
};
const NO_MACHINE = 9;

const rankOf = ({ reading }: Words): number => (reading?.found === "machine" ? RANKS[reading.basis] : NO_MACHINE);
const readAs = ({ reading }: Words): string | undefined => (reading?.found === "machine" ? reading.readAs : undefined);
const headOf = (words: Words): string | undefined => readAs(words)?.split(" ").at(-1);

function wordsOf(row: ListRow, cell: Scalar, column?: HeadedColumn): Words {
  if (typeof cell !== "string" || !/\p{L}/u.test(cell)) return { cell, column };
  const text = cell.slice(0, MAX_TEXT_LENGTH);
  return { cell: text, column, reading: describe(text, { inList: true, terms: row.defaults.duty.terms }) };
}

function wordsUnder(row: ListRow, column: HeadedColumn): Words {
  const cell = row.row.cells[column.index];
  const isLong = typeof cell === "string" && cell.length > MAX_TEXT_LENGTH;
  if (isLong) row.note(`Only the first ${MAX_TEXT_LENGTH} characters of ${labelOf(column)} are read.`);
  const written = isLong ? cell : row.written(column);
  const kind = typeof written === "string" && kindOfTypes(column.heading);
  return wordsOf(row, kind && !written.toLowerCase().includes(kind) ? `${written} ${kind}` : written, column);
}

/** A type such as "reciprocating", or a service beside a bare "pump", says something only together with the kind of machine. */
function withKind(row: ListRow, other: Words, main: Words): Words {
  const isType = /type|kind/i.test(other.column?.heading ?? "");
  const isService = rankOf(main) === RANKS.kind && rankOf(other) === NO_MACHINE;
  if (!other.reading || rankOf(main) === NO_MACHINE || !(isType || isService)) return other;
  const joined = wordsOf(row, `${other.cell} ${headOf(main)}`, other.column);
  return rankOf(joined) < rankOf(other) ? joined : other;
}

/** A list of pumps may name only the service, as in "P-101, Cooling water". */
function withSubject(row: ListRow, words: Words, others: readonly Words[]): Words {
  const { subject, tag } = row.columns;
  const kind = subject ?? kindOfTag(String(row.row.cells[tag?.index ?? -1]));
  if (!kind) return words;
  const unknown = [...others, words].filter(({ reading }) => reading?.found === "unknown");
  const joined = wordsOf(row, `${[...new Set(unknown.map(({ cell }) => cell))].join(" ")} ${kind}`, words.column);
  if (rankOf(joined) > (subject ? RANKS.kind : RANKS.service)) return words;
  if (subject) row.note(`It is taken for a ${kind}, like the rest of the list.`);
  else row.doubt("size", "a machine is told by its tag", `Only the tag says that it is a ${kind}. Name the machine.`);
  return joined;
}

/** The most machines that any of the row's descriptions speaks of. */
export function countDescribed(row: ListRow): number {
  let most = 1;
  for (const { index } of row.columns.descriptions) {
    const cell = row.row.cells[index];
    const { reading } = wordsOf(row, typeof cell === "string" ? cell : null);
    if (reading?.found === "machine") most = Math.max(most, reading.count ?? 1);
  }
  return most;
}

/** Chooses among the row's descriptions, types and names the words that say most about its machine. */
export function readMachine(row: ListRow): Machine {
  const { descriptions, isDescriptionPlain, named } = row.columns;
  const [first] = descriptions;
  const main: Words = first ? wordsUnder(row, first) : { cell: null };
  const isFactor = main.cell !== null && !main.reading;
  if (isDescriptionPlain && (isFactor || rankOf(main) <= RANKS.row)) return { rivals: [], ...main };
  const hasText = ({ index }: HeadedColumn): boolean => typeof row.row.cells[index] === "string";
  const others = descriptions
    .slice(1)
    .filter(hasText)
    .map((column) => wordsUnder(row, column));
  const refused = [main, ...others].find(({ reading }) => reading?.found === "carries people");
  if (refused) return { ...refused, rivals: [] };
  const isMachine = (words: Words): boolean =>
    rankOf(words) <= RANKS.row || (rankOf(words) < NO_MACHINE && kindOfTypes(words.column?.heading ?? "") !== "");
  if (main.reading?.found === "no rotating machine" && !others.some(isMachine)) return { ...main, rivals: [] };

  const readings = others.map((other) => withKind(row, other, main));
  let best = main;
  for (const words of isFactor ? [] : readings) {
    // Beside "Lube pump", a "Ball mill" is what the pump serves.
    const isSameKind = rankOf(best) === NO_MACHINE || headOf(words) === headOf(best) || rankOf(words) === RANKS.term;
    if (isSameKind && rankOf(words) < rankOf(best)) best = words;
  }
  if (best.cell === null) best = others.find(({ reading }) => reading) ?? best;
  if (best.reading?.found === "unknown") best = withSubject(row, best, others);
  const { application } = row.defaults.list;
  if (best.cell === null && application !== undefined) {
    row.note(`The row has no application: ${application} is from the option application.`);
    return { ...wordsOf(row, application), rivals: [] };
  }
  const expected = named.Application?.[0] ?? named.Duty?.[0];
  if (best.column && (best.column.index !== expected?.index || expected.namedBy === "values"))
    row.note(`The application is read from ${labelOf(best.column)}.`);
  const isRival = (words: Words): boolean => rankOf(words) <= RANKS.service && readAs(words) !== readAs(best);
  return { rivals: rankOf(best) === RANKS.term ? [] : [main, ...readings].filter(isRival), ...best };
}
