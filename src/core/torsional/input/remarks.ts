import { invalid, quote } from "../../base/errors";
import { defaultUnit, type Kind, type UnitSystem } from "../../base/units";
import { isBlank } from "../../reading/quantities/cells";
import {
  type ColumnRule,
  type HeadedRange,
  type Row,
  takePowerOfTen,
  takeUnit,
} from "../../reading/tables/headed-range";

const REMARK = /^(notes?|remarks?|comments?|sources?|n\.?b)\b|^[*(]|[:.]$|^(\S+\s+){3}\S/i;

/** A figure with its unit, as in "rated 1200 lb·ft", says nothing of the columns. */
const QUANTITY = /(^|\s)\d[\d.,]*\s*[^,;]*/g;
const SCALED_KINDS: readonly Kind[] = ["inertia", "stiffness", "flexibility", "damping", "torque", "pressure"];

const filled = ({ cells }: Row): unknown[] => cells.filter((cell) => !isBlank(cell));

/** A sentence on a row of its own, which no other cell follows. */
function isRemark(row: Row): boolean {
  if (row.cells.some((cell) => typeof cell === "number" && cell !== 0)) return false;
  const [text, other] = filled(row);
  return other === undefined && typeof text === "string" && REMARK.test(text.trim());
}

/**
 * The rows that hold data. A title or a remark is passed over, unless it gives a unit or a multiplier that a heading
 * lacks, as in "Stiffness in MN·m/rad".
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
      return unit !== undefined && unit !== defaultUnit(kind, units);
    });
  for (const row of [...table.skipped.filter(({ reason }) => reason === "title"), ...table.rows.filter(isRemark)]) {
    const text = filled(row).find((cell) => typeof cell === "string" && changesFigures(cell));
    if (text === undefined) continue;
    const remedy = "Put it in the heading of its column, or leave the row out of the range.";
    throw invalid({
      argument: table.argument,
      row: row.number,
      cause: `${quote(text)} gives a unit or a multiplier.`,
      remedy,
    });
  }
  return table.rows.filter((row) => !isRemark(row));
}
