import { invalid, quote } from "../../base/errors";
import { GRAVITY, type UnitSystem } from "../../base/units";
import type { Catalog } from "../../model/catalog";
import { readFlag, readText, type Scalar } from "../../reading/quantities/cells";
import { readPositive, readQuantity, readQuotient } from "../../reading/quantities/read";
import { cellOf, doubledColumn, type HeadedRange, type Row } from "../../reading/tables/headed-range";
import { isDesignation, readDesignation } from "../../selection/designations";
import { type Damping, isDamped } from "../train/damping";
import { type Link, OPEN, type StationData } from "../train/model";
import { readDamping, readMagnifier, readRelativeDamping } from "./damping";
import { readShaftStiffness } from "./geometry";
import type { ModelColumn } from "./model-columns";

/** People put a dash where a row has no shaft or no ratio. */
const NOTHING = /^([-–—]+|n\/?a)$/i;
const IMMOVABLE = /^(fixed|ground|inf(inite|inity)?|∞)$/i;
const RIGID = /^(rigid|inf(inite|inity)?|∞)$/i;
const STEEL = /steel|^(aisi|sae|astm|en|st|c|s)\s*-?\s*\d|^\d+\s*(cr|ni|mn)|^4\d{3}$/i;
/** Two printed figures for one thing may differ by their rounding. */
export const ROUNDING = 0.02;

export type Mass = Omit<StationData, "name"> & { readonly row: number };

/** One row of a model. It is not yet known whether its link leads to it or away from it. */
export class ModelRow {
  constructor(
    private readonly table: HeadedRange<ModelColumn>,
    private readonly cells: Row,
    private readonly units: UnitSystem,
    private readonly catalog: Catalog,
  ) {}

  get name(): string | undefined {
    return this.read(() => readText(this.cell("Name"), "Name"));
  }

  /** From a column of numbers, or else from one of names that gave way to a clearer one. */
  get number(): string | undefined {
    const second = this.table
      .blockOf(this.cells)
      .passed.find(({ reason, reading }) => reason === "outranked" && reading?.name === "Name");
    return this.read(() =>
      (this.cell("Number") ?? (second?.reading && cellOf(this.cells, second.reading)))?.toString(),
    );
  }

  get speed(): number | undefined {
    return this.read(() => readQuantity(this.cell("Speed"), "Speed", "speed", "SI"));
  }

  /** What belongs to the mass. */
  mass(): Mass {
    return this.read(() => {
      const isFixed = IMMOVABLE.test(String(this.cell("Inertia"))) || this.isMarkedFixed();
      return {
        row: this.cells.number,
        from: readText(this.cell("From"), "From"),
        ratio: readQuotient(this.cell("Ratio"), "Ratio"),
        inertia: isFixed ? 0 : this.inertia(),
        groundStiffness: readQuantity(this.cell("Ground stiffness"), "Ground stiffness", "stiffness", this.units),
        groundDamping: readDamping(this.cell("Ground damping"), "Ground damping", this.units),
        isFixed,
      };
    });
  }

  /** What belongs to the shaft, but for its dimensions. */
  link(): Link & { readonly isRigid: boolean } {
    return this.read(() => {
      const isRigid = RIGID.test(String(this.cell("Stiffness")));
      return {
        isRigid,
        spring: isRigid ? undefined : this.spring(),
        damping: this.damping(),
        shaftInertia: readQuantity(this.cell("Shaft inertia"), "Shaft inertia", "inertia", this.units),
        meanTorque: readQuantity(this.cell("Mean torque"), "Mean torque", "torque", this.units),
        isReversed: readFlag(this.cell("Reversed"), "Reversed"),
      };
    });
  }

  get hasDimensions(): boolean {
    return Boolean(this.read(() => this.cell("Diameter") && this.cell("Length")));
  }

  /** The stiffness of the shaft that the row gives by its diameter and length. */
  stiffnessByDimensions(): number {
    const { columns } = this.table.blockOf(this.cells);
    for (const name of ["Diameter", "Bore", "Length"]) {
      const [first, second] = columns.filter((column) => column.name === name);
      if (first && second) throw doubledColumn("model", first, second);
    }
    return this.read(() => {
      const [material, modulus] = [readText(this.cell("Material"), "Material"), this.cell("Shear modulus")];
      if (material && !modulus && !STEEL.test(material))
        throw invalid("Material", `${quote(material)} may not be steel.`, "Give its Shear modulus in a column.");
      const [diameter, length, bore] = [this.cell("Diameter"), this.cell("Length"), this.cell("Bore")];
      return readShaftStiffness({ diameter, length, bore, material: modulus }, this.units);
    });
  }

  private read<Result>(action: () => Result): Result {
    return this.table.inRow(this.cells, action);
  }

  private cell(column: ModelColumn): Scalar {
    const value = this.table.cell(this.cells, column);
    return typeof value === "string" && NOTHING.test(value) ? null : value;
  }

  private isMarkedFixed(): boolean {
    const cell = this.cell("Fixed");
    return /^(x|fixed)$/i.test(String(cell)) || (cell !== "free" && readFlag(cell, "Fixed"));
  }

  private inertia(): number {
    const own = readQuantity(this.cell("Inertia"), "Inertia", "inertia", this.units) ?? this.flywheelEffect() / 4;
    return own + this.entrainedWater(own);
  }

  /** GD² is weight × diameter², four times the inertia. */
  private flywheelEffect(): number {
    const { unit, unitText = "" } = this.table.column("GD2", this.cells) ?? {};
    const cell = this.cell("GD2");
    if (unit || !unitText)
      return (
        readQuantity(
          typeof cell === "string" ? cell.replace(/^[gp]d\^?[2²]|(kg)f/gi, "$1") : cell,
          "GD2",
          "inertia",
          this.units,
        ) ?? 0
      );
    const perUnit = /^k[gp]/i.test(unitText) ? 1 : (/^k/i.test(unitText) ? 1000 : 1) / GRAVITY;
    return perUnit * (readPositive(cell, "GD2") ?? 0);
  }

  /** An inertia, or a percentage of the station's own. */
  private entrainedWater(own: number): number {
    const [name, cell] = ["Entrained water" as const, this.cell("Entrained water")];
    const hasSign = typeof cell === "string" && cell.endsWith("%");
    if (!hasSign && this.table.column(name, this.cells)?.unitText !== "%")
      return readQuantity(cell, name, "inertia", this.units) ?? 0;
    const share = readPositive(hasSign ? cell.slice(0, -1) : cell, name) ?? 0;
    // A cell that shows 25 % holds 0.25.
    return own * (hasSign || share >= 1 ? share / 100 : share);
  }

  private spring(): Link["spring"] {
    const cell = this.cell("Stiffness");
    if (cell === OPEN) return OPEN;
    const flexible = this.cell("Flexibility");
    if (flexible === OPEN && !cell) return OPEN;
    const designation = [cell, flexible].find((text) => isDesignation(this.catalog, text, "Stiffness"));
    // A train may have a bundled coupling in one place, and the user's own in another.
    if (designation) return readDesignation({ families: this.catalog.families }, designation, undefined, "Stiffness");
    const stiffness = readQuantity(cell, "Stiffness", "stiffness", this.units);
    const flexibility = readQuantity(flexible, "Flexibility", "flexibility", this.units);
    if (stiffness && flexibility && Math.abs(stiffness * flexibility - 1) > ROUNDING)
      throw invalid("Flexibility", "is not 1 / Stiffness.", "Check their units, or keep one of them.");
    return stiffness ?? (flexibility && 1 / flexibility);
  }

  private damping(): Damping | undefined {
    // Engine makers call the viscous damping between two masses "relative", as against "absolute" to the ground.
    const relative = this.cell("Relative damping");
    const isViscous = typeof relative === "string" && /\d.*[^\d\s.,e+-]|^\p{L}/iu.test(relative);
    const [damping, second] = [
      readDamping(this.cell("Damping"), "Damping", this.units),
      isViscous
        ? readDamping(relative, "Relative damping", this.units)
        : readRelativeDamping(relative, "Relative damping"),
      readMagnifier(this.cell("Dynamic magnifier"), "Dynamic magnifier"),
    ].filter(isDamped);
    if (second) throw invalid({ cause: "the shaft's damping is given in two columns.", remedy: "Keep one." });
    return damping;
  }
}
