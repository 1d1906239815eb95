import { catalogFor } from "../../families/registry";
import { priceOf } from "../prices/pricing";
import type { Duty } from "../../model/duty";
import { DUTY_OPTIONS } from "../../model/options";
import { attempt, CouplingError, invalid } from "../../base/errors";
import { type Grid, isBlank, readUnits, scalar } from "../../reading/quantities/cells";
import type { Row } from "../../reading/tables/headed-range";
import type { UnitSystem } from "../../base/units";
import { sizingCells, sizingHeadings } from "../../reports/selection-tables";
import type { Assessment } from "../../selection/assess";
import { joinNotes } from "../../model/check";
import { describeAssessment } from "../../selection/explain";
import { pricesToRankBy } from "../../selection/rank";
import { select } from "../../selection/select";
import { DriveRow, type List } from "./drive-row";
import type { PriceList } from "../../reading/prices/price-list";
import { SCHEDULE_LAYOUT, settleColumns } from "./schedule-columns";

interface LineBase {
  /** The row's number in the range. */
  readonly row: number;
  readonly tag: string | number;
  readonly notes: string;
  /** Undefined where the list gives none. */
  readonly quantity?: number | undefined;
}

/** What became of one filled row. A remark is a heading, a note or a total. */
export type Line =
  | (LineBase & { readonly kind: "sized"; readonly duty: Duty; readonly selection: Assessment })
  | (LineBase & { readonly kind: "unsized"; readonly error: CouplingError })
  | (LineBase & { readonly kind: "remark" });

/** More empty rows than this at the end are a whole-column range's, and are not worth a spill. */
const MAX_TRAILING_ROWS = 1000;
const MAX_RANKED_BY_PRICE = 1000;

const REMARK =
  /^\W*((grand |sub-? ?)?totals?|sum(me)?|notes?|remarks?|legend|(prepared|checked|approved) by)\b|\btotals?:?$/i;
/** Has a digit and no word: P-101 or 007, but not "Area 100". */
const TAG_LIKE = /^(?=.*\d)(?!.*\p{Ll}{3})(?!.*\p{L}{4}\s).{1,24}$/u;

/** Dashes and the like rule a line, or stand for "none". */
const isFilled = (cell: unknown): boolean =>
  !isBlank(cell) && !(typeof cell === "string" && /^[\s\p{Pd}=_.*]+$/u.test(cell));

/** An equipment list, ready to be sized. */
export class Schedule {
  /** The range's last row, filled or not. */
  readonly lastRow: number;
  private readonly list: List;

  /** `prices` serves `rank` where the options give no price list. */
  constructor(range: unknown, unitsCell: unknown, optionCells: unknown, prices?: PriceList) {
    const units = readUnits(unitsCell);
    const options = { ...(prices && { prices }), ...DUTY_OPTIONS.read(optionCells, units) };
    pricesToRankBy(options);
    catalogFor(options);
    const table = SCHEDULE_LAYOUT.read(range);
    this.lastRow = (range as unknown[]).length;
    this.list = { table, columns: settleColumns(table), options, units };
  }

  get units(): UnitSystem {
    return this.list.units;
  }

  get headerRow(): number {
    return this.list.table.header.number;
  }

  get filledRows(): number {
    return this.list.table.rows.length;
  }

  get hasQuantities(): boolean {
    return this.list.table.column("Quantity") !== undefined;
  }

  /** Ranking by price works out the parts of every coupling that passes, and Excel allows a formula five seconds. */
  withinFormulaLimit(): this {
    const { table, options } = this.list;
    const column = table.column("rank");
    const isByPrice = ({ cells }: Row): boolean => {
      const own = column && attempt(() => DUTY_OPTIONS.readers.rank(cells[column.index], column.heading, "SI"));
      return (own ?? options.rank) === "price";
    };
    if (table.rows.filter(isByPrice).length <= MAX_RANKED_BY_PRICE) return this;
    throw invalid(
      `table has over ${MAX_RANKED_BY_PRICE} rows to rank by price. Split the list, or use the command "coupling schedule".`,
    );
  }

  /** Sizes a row at a time, so that a caller can show progress and need keep no row's checks. */
  *lines(): Generator<Line> {
    for (const row of this.list.table.rows) yield this.size(row);
  }

  private tagOf({ cells }: Row): string | number {
    const cell = cells[this.list.table.column("Tag")?.index ?? -1];
    const tag = attempt(() => scalar(cell, "Tag"));
    if (!tag || tag instanceof CouplingError) return "";
    return typeof tag === "number" ? tag : String(tag);
  }

  /** In doubt a row is a drive, since an unsized drive marks the quote as incomplete. */
  private isRemark({ cells }: Row): boolean {
    const { table, columns } = this.list;
    const [speed, application] = [cells[table.column("Speed")?.index ?? -1], cells[columns.application?.index ?? -1]];
    const isLabel = (cell: unknown): boolean => typeof cell === "string" && REMARK.test(cell.trim());
    if (isFilled(speed) && isFilled(application) && !isLabel(application)) return false;
    if (isLabel(cells.find((cell) => typeof cell === "string" && !isBlank(cell)))) return true;
    const filled = table.columns.map(({ index }) => cells[index]).filter(isFilled);
    return filled.length === 0 || (filled.length === 1 && !TAG_LIKE.test(String(filled[0]).trim()));
  }

  private size(row: Row): Line {
    const tag = this.tagOf(row);
    if (this.isRemark(row))
      return { kind: "remark", row: row.number, tag, notes: "Not a drive: a heading, a note or a total." };
    const drive = new DriveRow(this.list, row);
    let quantity: number | undefined;
    const line = attempt((): Line => {
      quantity = drive.quantity();
      const duty = drive.duty();
      const best = select(duty, catalogFor(duty.options), priceOf);
      const doubts = [drive.factorDoubt(best.factor.value) ?? [], drive.driverDoubt(duty) ?? []].flat();
      const selection =
        doubts.length > 0 ? { ...best, checks: [...best.checks, ...doubts], verdict: "verify" as const } : best;
      const isUnpriced = duty.options.rank === "price" && selection.price === undefined;
      const notes = joinNotes(
        drive.notes,
        isUnpriced ? "Not chosen by price: no suitable coupling is fully priced." : "",
      );
      return { kind: "sized", row: row.number, tag, notes, quantity, duty, selection };
    });
    return line instanceof CouplingError
      ? { kind: "unsized", row: row.number, tag, notes: line.message, quantity, error: line }
      : line;
  }
}

function lineCells(line: Line, units: UnitSystem): Grid[number] {
  if (line.kind === "sized") {
    const { selection } = line;
    const notes = joinNotes(describeAssessment(selection, units), line.notes);
    return [line.tag, selection.coupling.designation, ...sizingCells(selection, units), notes];
  }
  const verdict = line.kind === "unsized" ? { invalid: "error", unavailable: "fail" }[line.error.kind] : "";
  return [line.tag, "", verdict, "", "", "", line.notes];
}

/** A header, then a row for each row under the list's header. */
export function scheduleTable(schedule: Schedule, lines: Iterable<Line> = schedule.lines()): Grid {
  const { units, headerRow, lastRow } = schedule;
  const grid: Grid = [["Tag", "Coupling", ...sizingHeadings(units), "Notes"]];
  const padTo = (row: number): void => {
    while (grid.length <= row - headerRow) grid.push(["", "", "", "", "", "", ""]);
  };
  for (const line of lines) {
    padTo(line.row - 1);
    grid.push(lineCells(line, units));
  }
  if (lastRow - headerRow - grid.length < MAX_TRAILING_ROWS) padTo(lastRow);
  return grid;
}
