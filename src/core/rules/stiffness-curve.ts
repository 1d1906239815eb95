import { later } from "../catalog/notes";
import type { Figure, Row } from "../catalog/table";
import { formatNumber } from "../base/format";
import type { Dynamics } from "../model/family";
import { type Curve, interpolate } from "../base/curves";

/** The stiffness at a mean torque, from a row whose columns stiffness25, stiffness50… are percentages of its rating. */
export function stiffnessCurve(row: Row, ratedTorque: number): Dynamics["stiffness"] {
  const { columnKeys, source } = row.table;
  const curve: Curve = columnKeys.flatMap((key) => {
    const percent = /^stiffness(\d+)$/.exec(key)?.[1];
    return percent ? [[Number(percent), row.number(key)] as const] : [];
  });
  return stiffnessAlong(curve, ratedTorque, source);
}

/** `curve` gives the stiffness against the percentage of the rating. */
export function stiffnessAlong(curve: Curve, ratedTorque: number, source: string): Dynamics["stiffness"] {
  const range = `The catalog gives the stiffness from ${curve[0]?.[0]} to ${curve.at(-1)?.[0]} % of the rated torque only`;
  return (meanTorque = ratedTorque): Figure => {
    const percent = (100 * meanTorque) / ratedTorque;
    const value = interpolate(curve, percent);
    const note = later(() => {
      const load = `${formatNumber(percent)} %`;
      return value === undefined ? `${range}, and the load is ${load}.` : `Stiffness at ${load} of the rated torque.`;
    });
    return { value, source, note };
  };
}
