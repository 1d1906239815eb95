/** The figures in the cells of the user's table. */
import { invalid, quote } from "../../base/errors";
import { remember } from "../../base/remember";
import { defaultUnit, type Kind, toCore, torqueFromPower, type Unit, type UnitSystem } from "../../base/units";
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
/** No coupling's limit is as low, in rpm. */
const SLOWEST = 100;
/** A higher ψ is a percentage or a magnifier. */
const MOST_DAMPING = 3;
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
    for (const column of columns.filter(({ name }) => isMeasure(name))) {
      const isSpeed = column.name === "Max speed";
      for (const cell of rows.map(({ cells }) => cells[column.index])) {
        if (isSpeed && typeof cell === "number" && cell < SLOWEST && cell % 1 !== 0 && !column.powerOfTen) {
          const cause = `: ${labelOf(column)} has ${cell}, as if Excel took a thousands mark for a decimal one.`;
          throw invalid("catalog", cause, "Paste the table again into cells that are formatted as text.");
        }
        const [, digits = "", mark] = (typeof cell === "string" && /^\W*(\d+(?:([.,])\d+)+)/.exec(cell)) || [];
        const { value = 0, grouping } = readNumeral(digits) ?? {};
        if (!mark || (grouping && !isSpeed && !column.name.endsWith("bore"))) continue;
        const isGrouping = grouping ? isSpeed : value >= 1e6 && Number.isInteger(value);
        marks.add(isGrouping === (mark === ",") ? "." : ",");
      }
    }
  }
  return marks.size === 1 ? [...marks][0] : undefined;
}

const unitsAmong = (texts: readonly string[]): Unit[] => texts.flatMap((text) => unitsIn(text)).map(({ unit }) => unit);

export class CellReader {
  private readonly decimalMark: string | undefined;
  /** The units of length and torque that the headings and the remarks show. */
  private readonly shown: Unit[];
  /** As in the title "Dimensions in inches". */
  private readonly statedLength: Unit | undefined;
  /** Two, under a heading such as "Torque, Nm (lb-in)". */
  private readonly unitsOf = remember(({ parts, unit }: Column<ColumnName>) => {
    const named = parts.map((part) => [...new Set(unitsAmong([part]).filter(({ kind }) => kind === unit?.kind))]);
    return named.find((units) => units.length > 1 && units.some((each) => each === unit)) ?? [];
  });

  constructor(
    table: HeadedRange<ColumnName>,
    remarks: readonly string[],
    private readonly units: UnitSystem,
  ) {
    this.decimalMark = decimalMarkOf(table);
    const headings = [...table.columns, ...table.passed].flatMap(({ parts }) => parts);
    this.shown = unitsAmong([...headings, ...remarks]).filter(({ kind }) => kind === "length" || kind === "torque");
    const stated = unitsAmong(remarks.filter((text) => /dimension/i.test(text)));
    this.statedLength = stated.length === 1 && stated[0]?.kind === "length" ? stated[0] : undefined;
  }

  /** A bare figure is in the call's system of units, unless the rest of the table speaks against that. */
  private bareUnit(column: Column<ColumnName>, kind: Kind): Unit {
    if (kind === "length" && this.statedLength) return this.statedLength;
    const [usual, torque] = [defaultUnit(kind, this.units), defaultUnit("torque", this.units)];
    const isOdd = (unit: Unit): boolean =>
      unit.system !== this.units || (unit.kind === "torque" && unit !== torque && /torque|stiffness/.test(kind));
    if (kind === "speed" || kind === "angle" || !this.shown.some(isOdd)) return usual;
    const remedy = `Give one in the option columns, such as "${column.name.toLowerCase()} (${usual.symbol})".`;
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
    const twins = this.unitsOf(column);
    const isPair = numerals.length === 2 && !isRange;
    if (twins.length > 1 && !isPair && column.namedBy !== "choice" && numerals.some(({ rest }) => !rest)) {
      throw invalid({ cause: `${labelOf(column)} has two units.`, remedy: "Give one in the option columns." });
    }
    const figures = numerals.map((numeral, index): Printed => {
      const rest = numeral.rest.replace(kind === "temperature" ? /^[°º]$/ : /\s*(\/|per|at) ?100 ?rpm$/i, "");
      const written = numeral.isFraction && kind === "length" && !rest ? "in" : rest;
      const headed = (isPair ? twins[index] : undefined) ?? column.unit;
      const unit = kind && (written ? findUnit(written, [kind]) : (headed ?? this.bareUnit(column, kind)));
      if (written && !unit) throw unreadable();
      const number = this.settle(numeral, unit, cell);
      const isDamping = column.name === "Relative damping";
      const scale =
        10 ** (column.powerOfTen ?? (isDamping && column.heading.includes("%") ? -2 : 0)) *
        (column.name === "Power per 100 rpm" ? torqueFromPower(1, 100) : 1);
      const value = unit ? toCore(number * scale, unit) : number * scale;
      const isSigned = kind === "temperature" || column.name === "Axial";
      if (!(Math.abs(value) < (kind === "length" ? LONGEST : 1e15)) || (value < 0 && !isSigned)) throw unreadable();
      if (isDamping && value > MOST_DAMPING) throw unreadable();
      const decimals = numeral.isFraction ? 2 : (String(number).split(".")[1]?.length ?? 0);
      const rounding = 0.5 * 10 ** -decimals * scale * (unit?.factor ?? 1);
      return { value: kind === "temperature" ? value : Math.abs(value), rounding, unit };
    });
    return { figures, isRange };
  }
}
