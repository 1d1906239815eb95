import { attempt, CouplingError } from "../../core/base/errors";
import type { UnitSystem } from "../../core/base/units";
import { readUnits } from "../../core/reading/quantities/cells";
import { counted } from "../controls/counted";
import type { CellValue } from "../workbook/workbook";

/** The options that take a two-column range of their own. */
export const RANGE_OPTIONS = ["columns", "terms", "omit", "addedPrices"] as const;
export const CHOICE_KINDS = ["units", "options", ...RANGE_OPTIONS] as const;

export type ChoiceKind = (typeof CHOICE_KINDS)[number];
export type Pair = readonly [name: CellValue, value: CellValue];

/** All that the user has settled, as the rows of the ranges that a formula is given. */
export type Choices = Readonly<Record<ChoiceKind, readonly Pair[]>>;

export interface Change {
  readonly kind: ChoiceKind;
  readonly name: string;
  /** Undefined takes the choice back. */
  readonly value: string | number | undefined;
}

export const NO_CHOICES: Choices = { units: [], options: [], columns: [], terms: [], omit: [], addedPrices: [] };

/** The height of each range in a workbook, and so part of what is stored there. */
export const MOST_ROWS: Readonly<Record<ChoiceKind, number>> = {
  units: 1,
  options: 30,
  columns: 200,
  terms: 1000,
  omit: 1000,
  addedPrices: 1000,
};

const EMPTY: Pair = ["", ""];

const isUsed = ([name, value]: Pair): boolean => name !== "" || value !== "";
export const shown = (cell: CellValue): string => (typeof cell === "object" ? cell.error : String(cell));
const keyOf = (name: CellValue): string => shown(name).trim().toLowerCase();

export function chosen(choices: Choices, kind: ChoiceKind, name: string): string | undefined {
  const pair = choices[kind].find(([other]) => keyOf(other) === keyOf(name));
  return pair && shown(pair[1]);
}

/** No row moves: a choice replaces the one of its name, or takes the first empty row. Twin rows of a list need a line each. */
export function changedRows(rows: readonly Pair[], kind: ChoiceKind, changes: readonly Change[]): Pair[] {
  const result = [...rows];
  const keys = rows.map(([name]) => keyOf(name));
  for (const { name, value } of changes.filter((change) => change.kind === kind)) {
    const own = kind === "omit" && value !== undefined ? -1 : keys.indexOf(keyOf(name));
    if (own < 0 && value === undefined) continue;
    const index = own < 0 ? [...result, EMPTY].findIndex((pair) => !isUsed(pair)) : own;
    if (index >= MOST_ROWS[kind])
      throw new Error(
        `There is room for ${counted(MOST_ROWS[kind], "choice")} of that kind. Tick fewer, or take some back.`,
      );
    result[index] = value === undefined ? EMPTY : [result[own]?.[0] ?? name, value];
    keys[index] = value === undefined ? "" : keyOf(name);
  }
  return result;
}

export function choicesFrom(rowsOf: (kind: ChoiceKind) => readonly Pair[]): Choices {
  return Object.fromEntries(CHOICE_KINDS.map((kind) => [kind, rowsOf(kind).filter(isUsed)])) as unknown as Choices;
}

export const unitsCell = ({ units }: Choices): CellValue => units[0]?.[1] ?? "";

export function unitsOf(choices: Choices): UnitSystem {
  const units = attempt(() => readUnits(unitsCell(choices)));
  return units instanceof CouplingError ? "SI" : units;
}

/** The choices as a formula's repeating argument. */
export function optionCells(choices: Choices): unknown[] {
  const ranges = RANGE_OPTIONS.flatMap((name) => (choices[name].length > 0 ? [name, choices[name]] : []));
  return choices.options.length > 0 ? [choices.options, ...ranges] : ranges;
}
