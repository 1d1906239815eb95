import { invalid, quote } from "../../base/errors";
import { readCoupling } from "../../selection/designations";
import type { Coupling } from "../../model/family";
import { readFlag, readText, type Scalar } from "../../reading/quantities/cells";
import { type HeadedRange, RangeLayout, type Row } from "../../reading/tables/headed-range";
import { readPositive, readQuantity } from "../../reading/quantities/read";
import { nearest } from "../../reading/quantities/suggest";
import type { UnitSystem } from "../../base/units";
import { type Damping, isDamped, readDamping, readMagnifier, readRelativeDamping } from "./damping";
import { type Lookalike, refuseLookalikes } from "../input/lookalikes";
import { MAX_RATIO, MAX_STATIONS } from "../limits";

/** The place that TVA.SELECT fills. */
export const OPEN = "?";

/** A row of the model, in core units at the station's own speed. */
export interface Station {
  readonly name: string;
  /** The row's number in the range. */
  readonly row: number;
  /** The station that drives it; undefined for the first. */
  readonly from: Station | undefined;
  /** Its speed over that of the first station. */
  readonly speedRatio: number;
  readonly inertia: number;
  readonly groundDamping: Damping;
  /** What leads to it: a stiffness or a coupling. Undefined for a rigid mesh, and for the first station. */
  readonly spring: number | Coupling | typeof OPEN | undefined;
  readonly damping: Damping;
  readonly meanTorque: number | undefined;
  /** Whether a coupling's driver side is on this station, rather than on the one it comes from. */
  readonly isReversed: boolean;
}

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

interface Entry extends Omit<Station, "from" | "speedRatio"> {
  readonly fromName: string | undefined;
  readonly ratio: number | undefined;
}

/** Dashes count, so that "A-1" and "A1" may be two stations. */
const stationKey = (name: string): string => name.normalize("NFKC").toLowerCase().replace(/\s/g, "");

const rowError = ({ row }: { row: number }, message: string): Error => invalid(`model row ${row}: ${message}`);

function readSpring(cell: Scalar, units: UnitSystem): Station["spring"] {
  if (cell === OPEN) return OPEN;
  if (typeof cell === "string" && /^\p{L}/u.test(cell)) return readCoupling(cell, {}, "Stiffness");
  return readQuantity(cell, "Stiffness", "stiffness", units);
}

function readEntry(range: HeadedRange<ColumnName>, row: Row, units: UnitSystem): Entry {
  // People put a dash where a row has no shaft or no ratio.
  const cell = (column: ColumnName): Scalar => {
    const value = range.cell(row, column);
    return typeof value === "string" && /^[-–—]$/.test(value) ? null : value;
  };
  const name = readText(cell("Name"), "Name");
  if (name === undefined) throw invalid("Name is empty or 0. Give every station a name, or number them from 1.");
  if (name === "0" && range.column("From")) throw invalid("Name is 0, which From takes for empty. Number from 1.");
  const dampings = [
    readDamping(cell("Damping"), "Damping", units),
    readRelativeDamping(cell("Relative damping"), "Relative damping"),
    readMagnifier(cell("Dynamic magnifier"), "Dynamic magnifier"),
  ].filter(isDamped);
  if (dampings.length > 1) throw invalid("the shaft's damping is given in two columns. Keep one.");
  return {
    name,
    row: row.number,
    fromName: readText(cell("From"), "From"),
    ratio: readPositive(cell("Ratio"), "Ratio"),
    inertia: readQuantity(cell("Inertia"), "Inertia", "inertia", units) ?? 0,
    groundDamping: readDamping(cell("Ground damping"), "Ground damping", units),
    spring: readSpring(cell("Stiffness"), units),
    damping: dampings[0] ?? { viscous: 0, loss: 0 },
    meanTorque: readQuantity(cell("Mean torque"), "Mean torque", "torque", units),
    isReversed: readFlag(cell("Reversed"), "Reversed"),
  };
}

function checkLink(entry: Entry, isFirst: boolean): void {
  const { spring, ratio, damping, fromName } = entry;
  const [name, isGeared] = [quote(entry.name), (ratio ?? 1) !== 1];
  const refuse = (message: string): never => {
    throw rowError(entry, message);
  };
  if (isFirst) {
    if (fromName !== undefined) refuse(`the first station, ${name}, has a From, which would close a loop. Clear it.`);
    if (spring !== undefined || isGeared || isDamped(damping))
      refuse(`nothing leads to the first station, ${name}. Put a Stiffness, Damping or Ratio in the row it leads to.`);
  } else if (spring !== undefined) {
    if (isGeared) refuse(`${name} has both a Stiffness and a Ratio. Give the shaft and the mesh a row each.`);
  } else if (ratio === undefined) {
    refuse(`${name} has neither a Stiffness nor a Ratio. Give its shaft's stiffness, or a Ratio for a rigid link.`);
  } else if (isDamped(damping)) {
    refuse(`${name} is on a rigid mesh, which has no Damping. Use Ground damping, or give a Stiffness.`);
  }
}

function unknownStation(column: string, name: string, stations: readonly { name: string }[]): string {
  const names = stations.map((station) => station.name);
  return `${column} ${quote(name)} is not a station of the model. Did you mean ${quote(nearest(name, names)[0])}?`;
}

/** Joins each row to the one it comes from, which may stand above or below it. */
function linkStations(entries: readonly Entry[]): Station[] {
  const byKey = new Map<string, Entry>();
  entries.forEach((entry, index) => {
    const other = byKey.get(stationKey(entry.name));
    if (other) throw rowError(entry, `${quote(entry.name)} is also the name in row ${other.row}. Rename one.`);
    byKey.set(stationKey(entry.name), entry);
    checkLink(entry, index === 0);
  });
  const fromOf = (entry: Entry): Entry | undefined => {
    if (entry.fromName === undefined) return entries[entries.indexOf(entry) - 1];
    const from = byKey.get(stationKey(entry.fromName));
    if (!from) throw rowError(entry, unknownStation("From", entry.fromName, entries));
    return from;
  };
  const linked = new Map<Entry, Station | "begun">();
  const link = (entry: Entry): Station => {
    const known = linked.get(entry);
    if (known === "begun")
      throw rowError(
        entry,
        `${quote(entry.name)} is in a loop. Change From, so that it leads back to the first station.`,
      );
    if (known) return known;
    linked.set(entry, "begun");
    const fromEntry = fromOf(entry);
    const from = fromEntry && link(fromEntry);
    const speedRatio = (from?.speedRatio ?? 1) * (entry.ratio ?? 1);
    if (speedRatio > MAX_RATIO || speedRatio < 1 / MAX_RATIO)
      throw rowError(entry, `the ratios up to ${quote(entry.name)} change the speed over a millionfold. Check Ratio.`);
    const { name, row, inertia, groundDamping, spring, damping, meanTorque, isReversed } = entry;
    const station = { name, row, from, speedRatio, inertia, groundDamping, spring, damping, meanTorque, isReversed };
    linked.set(entry, station);
    return station;
  };
  return entries.map(link);
}

/** A drive train as the user wrote it: a tree of stations, in the order of their rows. */
export class Model {
  readonly stations: readonly Station[];
  private readonly byName = new Map<string, Station>();

  constructor(range: unknown, units: UnitSystem) {
    const table = LAYOUT.read(range);
    refuseLookalikes(table, LOOKALIKES);
    this.stations = linkStations(table.rows.map((row) => table.inRow(row, () => readEntry(table, row, units))));
    if (this.stations.every(({ spring }) => spring === undefined))
      throw invalid(
        "model has no shaft that can twist. Give at least two stations, with a Stiffness in the second row.",
      );
    for (const station of this.stations) this.byName.set(stationKey(station.name), station);
    for (const station of this.stations) this.byName.set(station.name, station);
  }

  station(name: string, column: string): Station {
    const station = this.byName.get(name) ?? this.byName.get(stationKey(name));
    if (!station) throw invalid(unknownStation(column, name, this.stations));
    return station;
  }
}
