import type { Curve } from "../../base/curves";

/** torque × exp(−t / decay) × cos(2π frequency t + phase), in N·m, Hz, degrees and seconds. A torque alone is a step. */
export interface Wave {
  readonly station: string;
  readonly torque: number;
  readonly frequency?: number | undefined;
  readonly phase?: number | undefined;
  readonly decay?: number | undefined;
}

/** Torque against time: 0 before its first point, straight between points, level after the last. A time may repeat, for a jump. */
export interface TorqueCurve {
  readonly station: string;
  readonly points: Curve;
}

/** The torques that act on a train from time 0, each at its station's own speed. */
export interface Loads {
  readonly waves: readonly Wave[];
  readonly curves: readonly TorqueCurve[];
}
