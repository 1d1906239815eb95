import { invalid } from "../../base/errors";
import type { Station } from "../train/model";
import type { Body } from "../train/solver";
import { type Shaft, stiffnessOf, torquePerTwist, type Train } from "../train/train";

/** At the station's own speed, for an amplitude of 1 rad at the first station. */
export interface HolzerRow {
  readonly station: Station;
  readonly inertia: number;
  readonly stiffness: number | undefined;
  /** In the shaft that leads to the station, and the fall in amplitude across it. */
  readonly shaftTorque: number | undefined;
  readonly twist: number | undefined;
  readonly amplitude: number;
  /** J ω² θ. */
  readonly inertiaTorque: number;
  /** Σ J ω² θ down to this row, referred to the first station. The last is the residual: 0 at a natural frequency. */
  readonly totalTorque: number;
}

interface Motion {
  angle: number;
  twist: number;
  /** The dynamic stiffness of the body with its side branches. */
  branch: number;
}

/** Holzer's march from the first station to the last. Each side branch moves freely with the body that it hangs from. */
function march(train: Train, omega: number): (body: Body) => Motion {
  const { bodies, root } = train.solver;
  const motions = bodies.map(({ inertia }) => ({ angle: 1, twist: 0, branch: -inertia * omega ** 2 }));
  const motionOf = ({ index }: Body): Motion => motions[index] as Motion;
  const mainLine = new Set([root]);
  for (let body = train.bodyOf(train.stations.at(-1) as Station); body !== root; body = body.parent) mainLine.add(body);

  const lagOf = (body: Body): number => motionOf(body).branch / (body.stiffness + motionOf(body).branch);
  for (const body of [...bodies].reverse()) {
    if (!mainLine.has(body)) motionOf(body.parent).branch += body.stiffness * lagOf(body);
  }
  let torque = -motionOf(root).branch;
  for (const body of bodies.slice(1)) {
    const [motion, { angle }] = [motionOf(body), motionOf(body.parent)];
    motion.twist = mainLine.has(body) ? torque / body.stiffness : angle * lagOf(body);
    motion.angle = angle - motion.twist;
    if (mainLine.has(body)) torque -= motion.branch * motion.angle;
  }
  return motionOf;
}

/** The undamped Holzer tabulation (Lo-Rez, Theory E). */
export function holzerRows(train: Train, omega: number): HolzerRow[] {
  const motionOf = march(train, omega);
  const shafts = new Map<Station, Shaft>(train.shafts.map((shaft) => [shaft.station, shaft]));
  let totalTorque = 0;
  return train.stations.map((station) => {
    const [{ angle, twist }, shaft, inertia] = [
      motionOf(train.bodyOf(station)),
      shafts.get(station),
      train.inertiaOf(station),
    ];
    const amplitude = angle * station.speedRatio;
    const inertiaTorque = inertia * omega ** 2 * amplitude;
    totalTorque += inertiaTorque * station.speedRatio;
    if (!(Math.abs(totalTorque) + Math.abs(amplitude) < 1e200)) {
      throw invalid(
        `frequency: the amplitude in model row ${station.row} has no bound if the first station moves at all. Change the frequency, or use TVA.MODESHAPES.`,
      );
    }
    return {
      station,
      inertia,
      stiffness: shaft && stiffnessOf(shaft),
      shaftTorque: shaft && twist * torquePerTwist(shaft),
      twist: shaft && twist * station.speedRatio,
      amplitude,
      inertiaTorque,
      totalTorque,
    };
  });
}
