import { toExcelDigits } from "../../core/base/units";
import { type Term, termsOf } from "../../core/model/factor";
import { unitSymbol } from "../../core/reports/values";
import type { Layout } from "../layout";
import { reference } from "../references";
import { numberFormat } from "./checks";
import { addFigure, type InputCells } from "./inputs";
import { torquePerPower, type Trials } from "./trials";

/** The terms' cells as one expression. */
function combined(terms: readonly Term[], cells: readonly string[]): string {
  return cells.reduce((soFar, cell, index) => (terms[index]?.isAdded ? `(${soFar}+${cell})` : `${soFar}*${cell}`));
}

function makeUp(terms: readonly Term[], factor: number): boolean {
  const result = terms.reduce((soFar, { value, isAdded }) => (isAdded ? soFar + value : soFar * value), 1);
  return Math.abs(result / factor - 1) < 1e-9;
}

/** The nominal torque, the factor with its terms, and the required torque. Returns the cells of the two torques. */
export function addTorque(
  layout: Layout,
  { duty: { units }, assessment: { factor }, given }: Trials,
  { power, speed, fault }: InputCells,
  sources: readonly string[],
): { torque: string; requiredTorque: string } {
  const add = (label: string, result: number, expression: string, unit = "", note = ""): string => {
    const cell = addFigure(layout, label, expression ? { formula: `=${expression}`, result } : result, unit, note);
    layout.style({ align: "Right", numberFormat: numberFormat(result) }, cell.row, cell.column);
    return reference(cell);
  };
  const unit = unitSymbol("torque", units);
  const constant = toExcelDigits(torquePerPower(units));
  layout.section("Factors");
  // Rounded, so that a torque exactly at the end of a range lies inside it.
  const quotient = `IF(${reference(fault)}="",ROUND(${constant}*${reference(power)}/${reference(speed)},12),0)`;
  const torque = add("Nominal torque", given.torque, quotient, unit, `${constant.toFixed(1)} × power / speed`);
  const terms = termsOf(factor);
  const cells = terms.map(({ name, value, note, source }) =>
    add(name, value, "", "", `${note} [${sources.indexOf(source) + 1}]`.trim()),
  );
  const total = add("Service factor", factor.value, makeUp(terms, factor.value) ? combined(terms, cells) : "");
  const required = given.torque * factor.value;
  const requiredTorque = add(
    "Required torque",
    required,
    `${torque}*${total}`,
    unit,
    "Nominal torque × service factor",
  );
  return { torque, requiredTorque };
}
