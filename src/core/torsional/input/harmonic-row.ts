import { invalid } from "../../base/errors";
import { formatNumber } from "../../base/format";
import { groupBy } from "../../base/lists";
import type { UnitSystem } from "../../base/units";
import { required, type Scalar } from "../../reading/quantities/cells";
import { readMeasure, readNumber, readQuantity } from "../../reading/quantities/read";
import { cellOf, type Column, type HeadedRange, labelOf, type Row } from "../../reading/tables/headed-range";
import { type HarmonicTorque, resultant, SINE_PHASE } from "../excitation/excitation";
import { MAX_EXPONENT } from "../train/limits";
import type { HarmonicColumn } from "./harmonic-columns";
import { ROUNDING } from "./model-row";
import { readOrder, readPhase, readRpm } from "./ranges";

/** What turns a tangential pressure into a torque, where the range does not give it. */
export interface CylinderSize {
  readonly bore?: number | undefined;
  readonly stroke?: number | undefined;
}

interface Part {
  readonly torque: number;
  readonly phase: number;
}

/** A harmonic as its row gives it. The part from moving masses is apart, since it follows the square of the speed. */
export interface HarmonicEntry extends HarmonicTorque {
  readonly inertia?: Part | undefined;
}

type Parts = Part & Pick<HarmonicEntry, "inertia">;

const DASH = /^[-–—]$/;
const PARTS: ReadonlySet<string> = new Set([
  "Sine",
  "Cosine",
  "Gas torque",
  "Gas phase",
  "Inertia torque",
  "Inertia sine",
  "Inertia cosine",
]);
/** Columns whose figures hold at one speed only. */
const SPEED_BOUND = /^(?!Misfire).*(torque|sine|speed)$/i;
const TOTAL = /total|resultant/i;

/** Where Excel tells an empty cell from 0, a forgotten torque is caught. */
const emptyTorque = (): Error => invalid("Torque", "is empty.", "Give the harmonic's amplitude, or 0.");

/** One row of an excitation, or of a cylinder's harmonics. */
export class HarmonicRow<Other extends string = never> {
  constructor(
    private readonly table: HeadedRange<HarmonicColumn | Other>,
    private readonly row: Row,
    private readonly units: UnitSystem,
    private readonly cylinder: CylinderSize = {},
    /** The speed whose columns are read, as their headings give it. */
    private readonly variant?: string,
  ) {}

  /** The row itself, or its part for each speed that has columns of its own. */
  bySpeed(): HarmonicRow<Other>[] {
    const { columns } = this.table.blockOf(this.row);
    const speeds = new Set(columns.flatMap(({ variant }) => variant ?? []));
    if (speeds.size === 0) return [this];
    const odd = columns.find(({ name, variant, unit }) =>
      variant
        ? columns.filter((other) => other.name === name && !other.unit === !unit).length !== speeds.size
        : SPEED_BOUND.test(name) || (name === "Exponent" && speeds.size > 1 && this.cell("Exponent")),
    );
    if (odd)
      throw invalid(
        labelOf(odd),
        "does not fit a table with columns for each speed.",
        "Give every speed the same columns, each with its unit, or its own rows.",
      );
    return [...speeds].map((speed) => new HarmonicRow(this.table, this.row, this.units, this.cylinder, speed));
  }

  entry(speed: number | undefined): HarmonicEntry {
    const order = required(readOrder(this.cell("Order"), "Order"), "Order", "3");
    const exponent = readNumber(this.cell("Exponent"), "Exponent") ?? 0;
    const atSpeed = readRpm(this.variant ?? this.cell("At speed"), "At speed");
    const { columns } = this.table.blockOf(this.row);
    if (Math.abs(exponent) > MAX_EXPONENT)
      throw invalid(
        "Exponent",
        `is ${exponent}.`,
        `Give one from -${MAX_EXPONENT} to ${MAX_EXPONENT}; a propeller has 2.`,
      );
    if (this.cell("Speed") && atSpeed && speed !== atSpeed)
      throw invalid("Speed", "differs from At speed.", "Keep one column.");
    if (exponent !== 0 && !(atSpeed ?? speed))
      throw invalid("Exponent", "needs At speed.", "Give the speed at which the harmonic has this Torque.");
    const { torque, phase, inertia } = columns.some(({ name }) => PARTS.has(name)) ? this.parts() : this.whole();
    return { order, torque, phase, exponent, atSpeed: atSpeed ?? speed, inertia };
  }

  /** A torque, or a tangential pressure times the piston's area and the crank's radius. A minus sign is half a turn of phase. */
  torque(name: HarmonicColumn | Other, cell = this.cell(name)): number {
    const { value = 0, unit } = readMeasure(cell, name, ["torque", "pressure"], this.units) ?? {};
    if (value !== 0 && typeof cell === "number" && this.suggestsPressure(name))
      throw invalid(
        name,
        "seems to be a pressure, but has no unit.",
        "Put the unit in the heading, such as (bar) or (N·m).",
      );
    if (unit?.kind !== "pressure") return value;
    const bore = readQuantity(this.cell("Bore"), "Bore", "length", this.units) ?? this.cylinder.bore;
    const stroke = readQuantity(this.cell("Stroke"), "Stroke", "length", this.units) ?? this.cylinder.stroke;
    if (bore && stroke) return (value * Math.PI * bore ** 2 * stroke) / 8;
    const remedy = "Give the cylinder's Bore and Stroke as columns, or as options of TVA.ENGINE.";
    throw invalid(name, `is a pressure, in ${unit.symbol}.`, remedy);
  }

  column(name: HarmonicColumn | Other): Column<string> | undefined {
    const { columns } = this.table.blockOf(this.row);
    return columns.find((own) => own.name === name && (!own.variant || own.variant === this.variant));
  }

  cell(name: HarmonicColumn | Other): Scalar {
    const column = this.column(name);
    const cell = column ? cellOf(this.row, column) : null;
    return typeof cell === "string" && DASH.test(cell) ? 0 : cell;
  }

  private suggestsPressure(name: HarmonicColumn | Other): boolean {
    const heading = this.column(name)?.heading ?? "";
    if (this.cylinder.bore ?? this.cylinder.stroke) return true;
    return /pressure|effort/i.test(heading) || (this.column("Stroke") !== undefined && !/torque/i.test(heading));
  }

  private part(name: HarmonicColumn, phase: number): Part[] {
    return this.cell(name) === null ? [] : [{ torque: this.torque(name), phase }];
  }

  private phase(name: HarmonicColumn): number | undefined {
    return this.column(name) && readPhase(this.cell(name), name);
  }

  private whole(): Parts {
    const cell = this.cell("Torque");
    if (cell === null) throw emptyTorque();
    return { torque: this.torque("Torque", cell), phase: this.phase("Phase") ?? 0 };
  }

  private parts(): Parts {
    const components = [...this.part("Sine", SINE_PHASE), ...this.part("Cosine", 0)];
    const hasComponents = Boolean(this.column("Sine") ?? this.column("Cosine"));
    const phase = this.phase("Gas phase") ?? this.phase("Phase") ?? 0;
    const stated = this.part("Torque", phase);
    const gas = components.some(({ torque }) => torque) ? components : this.part("Gas torque", phase);
    const inertia = [
      ...this.part("Inertia torque", this.inertiaPhase(hasComponents)),
      ...this.part("Inertia sine", SINE_PHASE),
      ...this.part("Inertia cosine", 0),
    ];
    if (stated.length + components.length + gas.length + inertia.length === 0) throw emptyTorque();
    const moving = inertia.length > 0 ? resultant(inertia) : undefined;
    if (gas.some(({ torque }) => torque)) {
      this.checkResultant(stated, [gas, [...gas, ...inertia]]);
      return { ...resultant(gas), inertia: moving };
    }
    const isTotal = TOTAL.test(this.column("Torque")?.heading ?? "") && stated.some(({ torque }) => torque);
    return { ...resultant(stated), inertia: isTotal ? undefined : moving };
  }

  /** The torque of reciprocating masses has sine terms only. */
  private inertiaPhase(hasComponents: boolean): number {
    const phase = this.phase("Inertia phase") ?? (hasComponents ? SINE_PHASE : this.phase("Phase"));
    if (phase !== undefined || !this.cell("Inertia torque") || !this.phase("Gas phase")) return phase ?? 0;
    throw invalid(
      "Inertia torque",
      "has no phase, while the gas part has one.",
      "Add an Inertia phase column; a sine term has -90.",
    );
  }

  /** An amplitude beside its parts must be their sum. */
  private checkResultant([stated]: readonly Part[], readings: readonly (readonly Part[])[]): void {
    const size = Math.abs(stated?.torque ?? 0);
    const agrees = (parts: readonly Part[]): boolean =>
      Math.abs(Math.abs(resultant(parts).torque) - size) <=
      3 * ROUNDING * Math.max(...parts.map(({ torque }) => Math.abs(torque)));
    if (size === 0 || readings.some(agrees)) return;
    throw invalid(
      "Torque",
      "is not the sum of the parts beside it.",
      "Set it or them to ignore in the option columns.",
    );
  }
}

/**
 * The torques of entries that act on one station. A part from moving masses grows with the square of the speed, unless
 * its order is tabulated at several speeds.
 */
export function torquesOf(
  entries: readonly HarmonicEntry[],
  hasSpeeds: boolean,
  argument: string,
): readonly HarmonicTorque[] {
  if (!hasSpeeds && entries.every(({ inertia }) => !inertia)) return entries;
  const byOrder = groupBy(entries, ({ order }) => order);
  return entries.flatMap(({ inertia, ...own }) => {
    const isTable = byOrder.get(own.order)?.some(({ atSpeed }) => atSpeed && own.atSpeed && atSpeed !== own.atSpeed);
    if (isTable && hasSpeeds && own.exponent)
      throw invalid(
        argument,
        `: order ${formatNumber(own.order)} has both an Exponent and several speeds.`,
        "Keep one.",
      );
    if (!inertia) return [own];
    if (!own.atSpeed || (isTable && !own.exponent) || own.exponent === 2)
      return [{ ...own, ...resultant([own, inertia]) }];
    return [own, { ...own, ...inertia, exponent: 2 }];
  });
}
