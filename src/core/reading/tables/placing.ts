import { invalid, quote } from "../../base/errors";
import { groupBy } from "../../base/lists";
import { type Block, type Column, doubledColumn, labelOf, type PassedColumn } from "./table";
import type { Header } from "./header-finder";
import { takeUnit } from "./heading-units";
import { strangersIn, wordsOf } from "./heading-words";
import { MAX_HEADING_LENGTH, placeKey } from "./headings";
import { type Row, sampleOf } from "./rows";
import type { ColumnRule, Concern, LayoutSettings } from "./rules";

export interface Layout<Name extends string> extends LayoutSettings<Name> {
  /** Names the range in messages. */
  readonly argument: string;
  readonly rules: Readonly<Record<Name, ColumnRule>>;
}

export const TWO_FIGURES = /^([\d.,]+)\s*[/(]\s*([\d.,]+)\)?$/;

type Reason = PassedColumn<string>["reason"];

/** Settles, by headings and cells together, which columns of a block are used, and what each of the others could change. */
export function placeColumns<Name extends string>(
  layout: Layout<Name>,
  header: Header<Name>,
  rows: readonly Row[],
): Block<Name> {
  const samples = header.headings.map((_, index) => sampleOf(rows, index));
  const reasons = new Map<number, Reason>();
  const columns = [...groupBy(header.named, placeKey).values()]
    .flatMap((rivals) => settleRivals(layout, rivals[0].name, rivals, samples, reasons))
    .sort((a, b) => a.index - b.index);
  const passed = header.headings.flatMap((parts, index): PassedColumn<Name> | [] => {
    const sample = samples[index] ?? [];
    if (sample.length === 0 || columns.some((column) => column.index === index)) return [];
    const reading = header.named.find((column) => column.index === index);
    const column = { heading: parts.join(" ").slice(0, MAX_HEADING_LENGTH), parts, index, reading };
    const isSettled = columns.some(({ name, namedBy }) => name === reading?.name && namedBy === "choice");
    if (header.choices.has(index) || isSettled) return { ...column, reason: "ignored", stakes: [] };
    const concern = layout.concerns?.find((concern) => fits(concern, column, sample, columns));
    return { ...column, reason: reasons.get(index) ?? "unknown", concern, stakes: concern?.stakes ?? [] };
  });
  return { header: header.namingRow, columns, passed, rows };
}

/** Of the columns whose headings name one thing, those that are used. `reasons` learns why the others are not. */
function settleRivals<Name extends string>(
  { argument, rules, isLenient }: Layout<Name>,
  name: Name,
  rivals: readonly Column<Name>[],
  samples: readonly (readonly unknown[])[],
  reasons: Map<number, Reason>,
): readonly Column<Name>[] {
  const { accepts, isRequired, mayRepeat } = rules[name];
  const cellsOf = ({ index }: Column<Name>): readonly unknown[] => samples[index] ?? [];
  const isClear = (column: Column<Name>): boolean =>
    !column.unknownUnit || showUnits(cellsOf(column), column, rules[name]);
  let left = rivals;
  const keep = (test: (column: Column<Name>) => boolean, reason: Reason, mayLeaveNone = false): void => {
    const kept = left.filter((column) => test(column));
    if (kept.length === 0 && !mayLeaveNone) return;
    for (const column of left) if (!kept.includes(column)) reasons.set(column.index, reason);
    left = kept;
  };
  const isChosen = ({ namedBy }: Column<Name>): boolean => namedBy === "choice";
  keep(isChosen, "outranked");
  const isSuited = (column: Column<Name>): boolean =>
    !accepts ||
    isChosen(column) ||
    cellsOf(column).length === 0 ||
    cellsOf(column).some((cell) => accepts(cell, column));
  keep(isSuited, "unsuited", !isRequired);
  if (isLenient) keep(isClear, "unclear unit", !isRequired && !left.some(isChosen));
  if (isLenient) keep((column) => cellsOf(column).length > 0, "outranked");
  const least = Math.min(...left.map(({ vagueness }) => vagueness));
  keep(({ vagueness }) => vagueness === least, "outranked");
  if (isLenient && !mayRepeat && least > 0) keep((column) => column === left[0], "outranked");

  const [first, second] = left;
  if (first && second && !mayRepeat) throw doubledColumn(argument, first, second);
  const unclear = left.find((column) => !isClear(column));
  if (unclear) throw unclearUnit(argument, unclear, rules[name]);
  return left.map((column) => (column.unknownUnit ? { ...column, unit: undefined } : column));
}

/** The heading's unit is of no concern where each cell has its own, or has a figure for each of the heading's two. */
function showUnits(cells: readonly unknown[], { unit }: Column<string>, { kinds }: ColumnRule): boolean {
  const isClear = (text: string): boolean => Boolean(takeUnit(text, kinds).unit ?? (unit && TWO_FIGURES.test(text)));
  const figures = cells.map(String).filter((text) => /\d/.test(text));
  return figures.length > 0 && figures.every(isClear);
}

function unclearUnit(argument: string, column: Column<string>, { kinds }: ColumnRule): Error {
  const { name, parts, unknownUnit = "" } = column;
  const label =
    parts.length > 1 && parts.at(-1) === unknownUnit ? quote(parts.slice(0, -1).join(" ")) : labelOf(column);
  const cause =
    column.unit && takeUnit(unknownUnit, kinds).unit
      ? `the column ${label} has two units`
      : `${quote(unknownUnit)} in the column ${label} is not a unit for ${name}`;
  return invalid(argument, `: ${cause}.`, `Give one unit, in the heading or in the option columns.`);
}

/** Whether the heading alone shows a column to be of no concern, as Supplier does. */
export function isHarmlessHeading<Name extends string>({ concerns }: Layout<Name>, heading: string): boolean {
  const concern = concerns?.find((concern) => !concern.values && fits(concern, { heading }, [], []));
  return concern?.stakes.length === 0;
}

function fits<Name extends string>(
  { words, pattern, kinds, values, named, without }: Concern<Name>,
  { heading, reading }: Pick<PassedColumn<Name>, "heading" | "reading">,
  sample: readonly unknown[],
  columns: readonly Column<Name>[],
): boolean {
  if (named && !(reading && named.includes(reading.name))) return false;
  if (without?.every((wanted) => columns.some(({ name }) => name === wanted))) return false;
  if (pattern && !pattern.test(heading)) return false;
  if (words && !words.some((wording) => strangersIn(wordsOf(heading), { never: "", ...wording }))) return false;
  if (kinds && (takeUnit(heading, kinds).unitText?.length ?? 0) < 2) return false;
  return !values || values(sample);
}
