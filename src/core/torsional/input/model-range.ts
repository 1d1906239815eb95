import { invalid } from "../../base/errors";
import type { UnitSystem } from "../../base/units";
import { readFlag, readText, type Scalar } from "../../reading/quantities/cells";
import { readQuantity, readQuotient } from "../../reading/quantities/read";
import { type HeadedRange, RangeLayout, type Row } from "../../reading/tables/headed-range";
import { readCoupling } from "../../selection/designations";
import { MAX_STATIONS } from "../limits";
import { isDamped } from "../train/damping";
import { Model, OPEN, type Station, type StationData } from "../train/model";
import { readDamping, readMagnifier, readRelativeDamping } from "./damping";
import { type Lookalike, refuseLookalikes } from "./lookalikes";

const COLUMNS = {
  Name: { also: ["Station", "Station name"], fallbacks: ["Mass", "Node", "Disk", "Element"], isRequired: true },
  Inertia: {
    also: ["J", "Moment of inertia", "Mass moment of inertia", "Polar inertia", "WR2", "WK2"],
    kinds: ["inertia"],
    isRequired: true,
  },
  Stiffness: {
    also: ["K", "Kt", "Torsional stiffness", "Shaft stiffness", "Spring"],
    kinds: ["stiffness"],
    isRequired: true,
  },
  Damping: {
    also: ["Shaft damping", "Viscous damping", "Internal damping", "Damping coefficient", "Cv"],
    kinds: ["damping"],
  },
  "Relative damping": { also: ["ψ", "psi", "Damping ψ", "Damping psi"] },
  "Dynamic magnifier": { also: ["DM", "Magnifier", "Damping DM"] },
  "Ground damping": {
    also: ["Damping to ground", "Absolute damping", "External damping", "Mass damping"],
    kinds: ["damping"],
  },
  Ratio: { also: ["Speed ratio"] },
  From: { also: ["From station", "Parent", "Driven by", "Connected to"] },
  "Mean torque": { kinds: ["torque"] },
  Reversed: {},
} as const;

type ColumnName = keyof typeof COLUMNS;
const LAYOUT = new RangeLayout<ColumnName>("model", COLUMNS, MAX_STATIONS);

// prettier-ignore
const LOOKALIKES: readonly Lookalike<ColumnName>[] = [
  { pattern: /^(?=.*damp).*(ground|gnd|abs|ext)/is, names: ["Ground damping"], meaning: "viscous damping to ground" },
  { pattern: /damp|^[cq]\b|zeta|ζ|loss factor/i, names: ["Damping", "Relative damping", "Dynamic magnifier"],
    meaning: 'viscous damping, or cells like "psi 0.6" or "DM 8"' },
  // A gear ratio is as often the input's speed over the output's.
  { pattern: /\bratio|reduction/i, names: ["Ratio"], meaning: "this station's speed over that of the one it comes from" },
  { pattern: /^(from|form|to|link|upstream|previous)\b|parent|connect/i, names: ["From"], meaning: "the station that each row comes from" },
  { pattern: /(mean|steady|static) (torque|load)/i, names: ["Mean torque"], meaning: "a coupling's steady torque" },
];

function readSpring(cell: Scalar, units: UnitSystem): Station["spring"] {
  if (cell === OPEN) return OPEN;
  if (typeof cell === "string" && /^\p{L}/u.test(cell)) return readCoupling(cell, {}, "Stiffness");
  return readQuantity(cell, "Stiffness", "stiffness", units);
}

function readEntry(range: HeadedRange<ColumnName>, row: Row, units: UnitSystem): StationData {
  // People put a dash where a row has no shaft or no ratio.
  const cell = (column: ColumnName): Scalar => {
    const value = range.cell(row, column);
    return typeof value === "string" && /^[-–—]$/.test(value) ? null : value;
  };
  const name = readText(cell("Name"), "Name");
  if (name === undefined) throw invalid("Name", "is empty or 0.", "Give every station a name, or number them from 1.");
  if (name === "0" && range.column("From"))
    throw invalid("Name", "is 0, which From takes for empty.", "Number from 1.");
  const dampings = [
    readDamping(cell("Damping"), "Damping", units),
    readRelativeDamping(cell("Relative damping"), "Relative damping"),
    readMagnifier(cell("Dynamic magnifier"), "Dynamic magnifier"),
  ].filter(isDamped);
  if (dampings.length > 1)
    throw invalid({ cause: "the shaft's damping is given in two columns.", remedy: "Keep one." });
  return {
    name,
    row: row.number,
    from: readText(cell("From"), "From"),
    ratio: readQuotient(cell("Ratio"), "Ratio"),
    inertia: readQuantity(cell("Inertia"), "Inertia", "inertia", units) ?? 0,
    groundDamping: readDamping(cell("Ground damping"), "Ground damping", units),
    spring: readSpring(cell("Stiffness"), units),
    damping: dampings[0],
    meanTorque: readQuantity(cell("Mean torque"), "Mean torque", "torque", units),
    isReversed: readFlag(cell("Reversed"), "Reversed"),
  };
}

export function readModel(range: unknown, units: UnitSystem): Model {
  const table = LAYOUT.read(range);
  refuseLookalikes(table, LOOKALIKES);
  return new Model(table.rows.map((row) => table.inRow(row, () => readEntry(table, row, units))));
}
