import type { Setting } from "./duty";
import type { Choice, Coupling } from "./family";
import type { Shaft } from "./shaft";

/** A cylinder on the coupling's axis. */
export interface Section {
  /** "metal" is a sleeve, a flange or a body. */
  readonly part: "hub" | "metal" | "element";
  readonly diameter: number;
  readonly length: number;
  /** From its own end of the coupling. */
  readonly inset?: number;
  /** The shaft in a hub. */
  readonly shaft?: Shaft | undefined;
}

/** The parts of a coupling whose size and place the catalog gives. */
export interface Shape {
  readonly driverEnd?: readonly Section[];
  readonly drivenEnd?: readonly Section[];
  /** Midway between the ends. */
  readonly middle?: readonly Section[];
  /** In place of the data sheet's figures, where the catalog gives only those of a part. The note says which. */
  readonly diameter?: number;
  readonly length?: number;
  readonly note?: string;
}

/** What a picture can show within the outside diameter and the overall length. */
export type ShapeOf<Subject = Coupling> = (coupling: Subject, setting: Setting, choice: Choice) => Shape | undefined;
