/** The figures in the cells of the user's table. */
import { invalid, quote } from "../../base/errors";
import { defaultUnit, toCore, torqueFromPower, type Unit, type UnitSystem } from "../../base/units";
import { scalar } from "../../reading/quantities/cells";
import { type Numeral, readNumeral } from "../../reading/quantities/numerals";
import { findUnit } from "../../reading/quantities/unit-names";
import { type Column, type HeadedRange, isFilled, labelOf, type Row } from "../../reading/tables/headed-range";
import { type ColumnName, FOOTNOTES, isMeasure, MEASURES, unitsIn } from "./headings";

/** One figure, in core units. A power per 100 rpm has become a torque. */
export interface Printed {
  readonly value: number;
  /** Half of its last printed digit. */
  readonly rounding: number;
  readonly unit: Unit | undefined;
}

/** No coupling is as large, in m, but a fraction that Excel has turned into a date is. */
const LONGEST = 15;
const SECOND = /^(\D*?)\s*([-(/])\s*([-+±]?\s*\.?\d.*?)\)?$/;

/** The one or two numbers of a cell, as in "4500*", "10...42" or "38/42". None where it is anything else. */
function numeralsIn(cell: unknown): { numerals: Numeral[]; isRange: boolean } {
  const input = scalar(cell, "");
  if (typeof input === "number") return { numerals: [{ value: input, rest: "", isFraction: false }], isRange: false };
  const text = String(input)
    .replace(FOOTNOTES, "")
    .replace(/\.{2,}|[…~÷]|\b(to|bis)\b/, " - ")
    .replace(/^[Øø⌀]\s*|^\((.*)\)$/, "$1");
  const first = readNumeral(text) ?? readNumeral(text.replace("/", " ("));
  const [, rest = "", mark, more] = SECOND.exec(first?.rest ?? "") ?? [];
  const second = more === undefined ? undefined : readNumeral(more);
  if (!first || !second) return { numerals: first ? [first] : [], isRange: false };
  return { numerals: [{ ...first, rest: rest || (mark === "(" ? "" : second.rest) }, second], isRange: mark === "-" };
}

/** The mark that the table's own figures show to be its decimal one. No speed has three decimals, and no bore four digits. */
function decimalMarkOf({ blocks }: HeadedRange<ColumnName>): string | undefined {
  const marks = new Set<string>();
  for (const { rows, columns } of blocks) {
    for (const { name, index } of columns.filter(({ name }) => isMeasure(name))) {
      for (const cell of rows.map(({ cells }) => cells[index])) {
        const [, digits = "", mark] = (typeof cell === "string" && /^\W*(\d[\d.,' ]*([.,])\d+)/.exec(cell)) || [];
        const { value = 0, grouping } = readNumeral(digits) ?? {};
        if (!mark || (grouping && !/speed|bore/.test(name))) continue;
        const isGrouping = grouping ? name === "Max speed" : value >= 1e6 && Number.isInteger(value);
        marks.add(isGrouping === (mark === ",") ? "." : ",");
      }
    }
  }
  return marks.size === 1 ? [...marks][0] : undefined;
}

export class CellReader {
  private readonly decimalMark: string | undefined;
  /** Those that the headings and the remarks show. */
  private readonly shown: Unit[];

  constructor(
    table: HeadedRange<ColumnName>,
    remarks: readonly string[],
    private readonly units: UnitSystem,
  ) {
    this.decimalMark = decimalMarkOf(table);
    const headings = [...table.columns, ...table.passed].flatMap(({ parts }) => parts);
    this.shown = [...headings, ...remarks].flatMap((text) =>
      [...unitsIn(text, ["length"]), ...unitsIn(text, ["torque"])].map(({ unit }) => unit),
    );
    // The inch of "lb-in" is no length.
    const hasOwn = (unit: Unit): boolean => unit.kind === "torque" || !/^(ft|m)$/.test(unit.symbol);
    this.shown = this.shown.filter(hasOwn);
  }

  /** A bare figure is in the call's system of units, unless the rest of the table speaks against that. */
  private bareUnit(column: Column<ColumnName>, kind: Unit["kind"]): Unit {
    const usual = defaultUnit(kind, this.units);
    const ofKind = new Set(this.shown.filter((unit) => unit.kind === kind));
    const [only = usual] = ofKind;
    if (kind === "length" && ofKind.size === 1) return only;
    const isDoubtful = kind === "length" ? this.shown.some(({ system }) => system !== this.units) : only !== usual;
    if (!isDoubtful) return usual;
    const remedy = `Give it in the option columns, as "${column.name.toLowerCase()} (${only.symbol})".`;
    throw invalid({ cause: `${labelOf(column)} has no unit.`, remedy });
  }

  private settle({ value, grouping }: Numeral, unit: Unit | undefined, cell: unknown): number {
    if (!grouping) return value;
    if (unit?.kind === "speed") return grouping.value;
    const isPlain = unit?.system === "US" || (grouping.mark === "." && unit?.symbol.startsWith("N·m") !== true);
    const mark = this.decimalMark ?? (isPlain ? "." : undefined);
    if (mark) return mark === grouping.mark ? value : grouping.value;
    throw invalid({
      cause: `${quote(cell)} could be ${grouping.value} or ${value}.`,
      remedy: "Write the one you mean.",
    });
  }

  /** The figures of a cell: none where it is empty or has only words. Throws where it has digits and cannot be read. */
  read(row: Row, column: Column<ColumnName>): { figures: Printed[]; isRange: boolean } {
    const cell = row.cells[column.index];
    if (!isFilled(cell)) return { figures: [], isRange: false };
    const kind = isMeasure(column.name) ? MEASURES[column.name] : undefined;
    const { numerals, isRange } = numeralsIn(cell);
    const unreadable = (): Error =>
      invalid({
        cause: `${quote(scalar(cell, ""))} under ${labelOf(column)} cannot be read.`,
        remedy: "Write one figure.",
      });
    if (numerals.length === 0 && /\d/.test(String(cell))) throw unreadable();
    const figures = numerals.map((numeral): Printed => {
      const rest = numeral.rest.replace(kind === "temperature" ? /^[°º]$/ : /\s*(\/|per|at) ?100 ?rpm$/i, "");
      const written = numeral.isFraction && kind === "length" && !rest ? "in" : rest;
      const unit = kind && (written ? findUnit(written, [kind]) : (column.unit ?? this.bareUnit(column, kind)));
      if (written && !unit) throw unreadable();
      const number = this.settle(numeral, unit, cell);
      const scale =
        10 ** (column.powerOfTen ?? 0) * (column.name === "Power per 100 rpm" ? torqueFromPower(1, 100) : 1);
      const value = unit ? toCore(number * scale, unit) : number;
      const isSigned = kind === "temperature" || column.name === "Axial";
      if (!(Math.abs(value) < (kind === "length" ? LONGEST : 1e15)) || (value < 0 && !isSigned)) throw unreadable();
      const decimals = numeral.isFraction ? 2 : (String(number).split(".")[1]?.length ?? 0);
      const rounding = 0.5 * 10 ** -decimals * scale * (unit?.factor ?? 1);
      return { value: kind === "temperature" ? value : Math.abs(value), rounding, unit };
    });
    return { figures, isRange };
  }
}
