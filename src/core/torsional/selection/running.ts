import type { UnitSystem } from "../../base/units";
import type { Excitation } from "../excitation/excitation";
import type { SpeedRange } from "../train/speeds";
import type { Work } from "../train/limits";
import type { CouplingSpring } from "../train/springs";
import { setStiffness, type Shaft } from "../train/train";
import type { Loads } from "../transient/loads";

/** A start or a fault. */
export interface TransientEvent {
  readonly loads: Loads;
  readonly duration: number;
  /** Whether it is a start, which has no running torque under it. */
  readonly isFromRest: boolean;
}

/** How a train is run. */
export interface Running {
  readonly excitation: Excitation;
  readonly range: SpeedRange;
  /** Where the run-up begins; without it, below every critical speed. */
  readonly startSpeed?: number | undefined;
  /** The least ± on the stiffness of a catalog coupling, as a fraction. */
  readonly stiffnessTolerance?: number | undefined;
  readonly event?: TransientEvent | undefined;
  /** The system that notes are written in. */
  readonly units: UnitSystem;
}

export interface Effort {
  readonly work: Work;
  /** Whether many couplings are being tried, so that what cannot change a verdict is left out. */
  readonly isScreening: boolean;
}

/** A shaft that is a catalog coupling. */
export interface CouplingShaft extends Shaft {
  readonly spring: CouplingSpring;
}

export const isCoupling = (shaft: Shaft): shaft is CouplingShaft => shaft.spring !== undefined;

export function toleranceOf({ dynamics }: CouplingSpring, { stiffnessTolerance = 0 }: Running): number {
  return Math.max(dynamics.tolerance, stiffnessTolerance);
}

/** Runs `action` with the couplings all at their softest, all at their stiffest, and nominal, as it leaves them. */
export function acrossTolerances(shafts: readonly CouplingShaft[], running: Running, action: () => void): void {
  const varies = shafts.some(({ spring }) => toleranceOf(spring, running) > 0);
  for (const share of varies ? [-1, 1, 0] : [0]) {
    for (const shaft of shafts)
      setStiffness(shaft, shaft.spring.stiffness * (1 + share * toleranceOf(shaft.spring, running)));
    action();
  }
}

/** The couplings that vary while `shaft` is judged. They stay nominal unless a tolerance is stated. */
export function varyingBeside(
  shaft: Shaft,
  shafts: readonly Shaft[],
  { stiffnessTolerance }: Running,
): CouplingShaft[] {
  return stiffnessTolerance ? shafts.filter(isCoupling).filter((other) => other !== shaft) : [];
}
