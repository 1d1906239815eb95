import { invalid, quote } from "../../base/errors";
import { defaultUnit, type Kind, type UnitSystem } from "../../base/units";
import { isBlank } from "../../reading/quantities/cells";
import {
  type ColumnRule,
  type HeadedRange,
  MAX_TITLE_ROWS,
  type Row,
  takePowerOfTen,
  takeUnit,
} from "../../reading/tables/headed-range";

const NOTE = /^(notes?|remarks?|comments?|sources?|n\.?b)\b/i;
const SENTENCE = /^[*(]|[:.]$|^(\S+\s+){3}\S/;
const MULTIPLIER_LABEL = /^([x×]|multipl\w*( by)?|scale|factor|units?)\W*$/i;

const PHASES = /^phases?( angles?)?\W*(deg\w*\W*)?$/i;

/** A figure with its unit, as in "rated 1200 lb·ft", says nothing of the columns. */
const QUANTITY = /(^|\s)\d[\d.,]*\s*[^,;]*/g;
const SCALED_KINDS: readonly Kind[] = ["inertia", "stiffness", "flexibility", "damping", "torque", "pressure"];

const filled = ({ cells }: Row): unknown[] => cells.filter((cell) => !isBlank(cell));

/** The text of a row that has nothing else. */
export function labelOn(row: Row): string | undefined {
  if (row.cells.some((cell) => typeof cell === "number" && cell !== 0)) return undefined;
  const [text, other] = filled(row);
  return other === undefined && typeof text === "string" ? text.trim() : undefined;
}

/** The first row of a model may be a station with nothing but a long name. */
function isRemark(row: Row, index: number): boolean {
  const label = labelOn(row);
  return label !== undefined && (NOTE.test(label) || (index > 0 && SENTENCE.test(label)));
}

const isPowerOfTen = (cell: unknown): cell is number => typeof cell === "number" && /^1e/.test(cell.toExponential());

/** Excel makes a number of 1E+06. In a row of multipliers above the header, this makes it text again, for the reader. */
export function withMultipliersAsText(range: unknown): unknown {
  const rows: unknown[][] = Array.isArray(range) && Array.isArray(range[0]) ? range : [];
  const at = rows
    .slice(0, MAX_TITLE_ROWS)
    .findIndex((cells) => cells.some((cell) => typeof cell === "number" && cell !== 0));
  const isText = (cells: readonly unknown[] = []): boolean =>
    cells.filter((cell) => typeof cell === "string" && cell !== "").length > 1;
  const fits = (cell: unknown): boolean =>
    isBlank(cell) ||
    isPowerOfTen(cell) ||
    MULTIPLIER_LABEL.test(String(cell)) ||
    takeUnit(String(cell), SCALED_KINDS).label.trim() === "";
  if (!rows[at]?.every(fits) || !isText(rows[at + 1]) || rows.slice(0, at).some((cells) => isText(cells))) return range;
  const asText = (cell: unknown): unknown => (isPowerOfTen(cell) ? `x10^${Math.round(Math.log10(cell))}` : cell);
  return rows.map((cells, index) =>
    index === at ? cells.map((cell) => (MULTIPLIER_LABEL.test(String(cell)) ? "" : asText(cell))) : cells,
  );
}

/**
 * The rows that hold data. A title, a remark or an unused cell is passed over, unless it gives a unit or a multiplier
 * that a heading lacks, as in "Stiffness in MN·m/rad".
 */
export function dataRows<Name extends string>(
  table: HeadedRange<Name>,
  rules: Readonly<Record<Name, ColumnRule>>,
  units: UnitSystem,
): Row[] {
  const isScaled = table.columns.some(({ powerOfTen }) => powerOfTen !== undefined);
  const bareKinds = table.columns
    .flatMap(({ name, unit }) => (unit ? [] : (rules[name].kinds ?? [])))
    .filter((kind) => SCALED_KINDS.includes(kind));
  const changesFigures = (text: string): boolean =>
    (!isScaled && /[x×*^]|10[⁻³⁶]/i.test(text) && takePowerOfTen(text).powerOfTen !== undefined) ||
    bareKinds.some((kind) => {
      const { unit } = takeUnit(text.replace(QUANTITY, ""), [kind]);
      const isRelative =
        kind === "torque" ? /^\D*% of|per.unit/i.test(text) : kind === "inertia" && /^GD\W?[2²]$/i.test(text);
      return isRelative || (unit !== undefined && (kind === "pressure" || unit !== defaultUnit(kind, units)));
    });
  const unused = table.passed.filter(({ reason }) => reason !== "ignored");
  const remarks = new Set([
    ...table.skipped.filter(({ reason }) => reason === "title"),
    ...table.rows.filter(isRemark),
  ]);
  const overPhases = [...remarks].find((row) => PHASES.test(labelOn(row) ?? ""));
  if (overPhases && bareKinds.includes("torque") && !table.columns.some(({ name }) => /phase/i.test(name)))
    throw invalid({
      argument: table.argument,
      row: overPhases.number,
      cause: "speaks of phases.",
      remedy: "Give the torques.",
    });
  for (const row of [...remarks, ...table.rows]) {
    const cells = remarks.has(row) ? row.cells : unused.map(({ index }) => row.cells[index]);
    const text = cells.find((cell) => typeof cell === "string" && changesFigures(cell));
    if (text === undefined) continue;
    const remedy = "Put it in the heading of its column, or leave it out of the range.";
    throw invalid({
      argument: table.argument,
      row: row.number,
      cause: `${quote(text)} gives a unit or a multiplier.`,
      remedy,
    });
  }
  return table.rows.filter((row, index) => !isRemark(row, index));
}
