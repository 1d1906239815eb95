import type { Friction } from "../../model/family";
import type { Curve } from "../../base/curves";
import { lossOf } from "../train/damping";
import type { Shaft, Train } from "../train/train";

/** ψ at the coupling's own speed. Off the catalog's table it stays at the table's nearer end. */
export function relativeDampingAt({ relativeDamping: curve }: Friction, speed: number): number {
  // A sweep asks millions of times, so this does not go through `interpolate`.
  let before: Curve[number] | undefined;
  for (const point of curve) {
    if (speed <= point[0])
      return before ? before[1] + ((point[1] - before[1]) * (speed - before[0])) / (point[0] - before[0]) : point[1];
    before = point;
  }
  return before?.[1] ?? 0;
}

interface Damper {
  readonly shaft: Shaft;
  /** The shaft's place in the train. */
  readonly index: number;
  readonly friction: Friction;
}

/** The couplings of a train whose damping is by friction, and so depends on speed and on their limit stops. */
export class FrictionDampers {
  private readonly dampers: readonly Damper[];

  constructor({ shafts }: Train) {
    this.dampers = shafts.flatMap((shaft, index) => {
      const friction = shaft.spring?.dynamics.friction;
      return friction ? [{ shaft, index, friction }] : [];
    });
  }

  get isEmpty(): boolean {
    return this.dampers.length === 0;
  }

  /** Sets their damping for a speed of the first station, with no stop struck. */
  setSpeed(speed: number): void {
    for (const damper of this.dampers) setLoss(damper, speed, 1);
  }

  /**
   * Given each shaft's vibratory torque after setSpeed, raises the damping of the couplings that strike their stops
   * (Lo-Rez, Theory H, Table II). Returns those couplings; where there are any, the response must be solved again.
   */
  strikeStops(speed: number, torques: ArrayLike<number>): readonly Damper[] {
    return this.dampers.filter((damper) => {
      const { shaft, index, friction } = damper;
      const isStruck = (torques[index] as number) > friction.stopTorque;
      const factor = isStruck ? friction.stopFactor(speed * shaft.station.speedRatio) : undefined;
      if (factor !== undefined) setLoss(damper, speed, factor);
      return factor !== undefined;
    });
  }
}

function setLoss({ shaft: { body, station }, friction }: Damper, speed: number, magnifierFactor: number): void {
  body.loss = station.damping.loss + lossOf(relativeDampingAt(friction, speed * station.speedRatio)) / magnifierFactor;
}

/**
 * The stops damp only while they are struck, so they cannot bring a coupling below the torque that reaches them.
 * This is how far back toward the `free` response the `stopped` one must go to keep every struck coupling there.
 */
export function reboundShare(struck: readonly Damper[], free: ArrayLike<number>, stopped: ArrayLike<number>): number {
  const shares = struck.map(({ index, friction: { stopTorque } }) => {
    const [before, after] = [free[index] as number, stopped[index] as number];
    return after < stopTorque ? (stopTorque - after) / (before - after) : 0;
  });
  return Math.max(0, ...shares);
}

/** values += share × (target − values). */
export function blend(values: Float64Array, target: Float64Array, share: number): void {
  if (share > 0)
    values.forEach((value, index) => (values[index] = value + share * ((target[index] as number) - value)));
}
