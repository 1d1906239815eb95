import { invalid } from "../../base/errors";
import { least } from "../../base/lists";
import type { Station } from "../train/model";
import type { Body } from "../train/solver";
import { partsOf, type Shaft, stiffnessOf, torquePerTwist, type Train } from "../train/train";

/** At the station's own speed, for an amplitude of 1 rad at the first station that moves. */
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
  /** Σ J ω² θ down to this row, less what the ground takes, referred. The last is 0 at a natural frequency. */
  readonly totalTorque: number;
}

interface Motion {
  angle: number;
  twist: number;
  /** The dynamic stiffness of the body with its side branches. */
  branch: number;
}

/**
 * The line that the table follows, from its last body back. A damper or a fixed station parts the train; the line is
 * in the largest part, and ends at its last row.
 */
function mainLineOf(train: Train): Body[] {
  const parts = partsOf(train.solver.bodies, (body) => body.stiffness > 0 && !body.isFixed && !body.parent.isFixed);
  const part = least(parts, (bodies) => (bodies.some(({ isFixed }) => isFixed) ? 0 : -bodies.length)) as Body[];
  const inRowOrder = train.stations.map((station) => train.bodyOf(station)).filter((body) => part.includes(body));
  const line = inRowOrder.slice(-1);
  for (let body = line[0] as Body; body !== part[0]; body = body.parent) line.push(body.parent);
  return line;
}

/** Holzer's march along the main line. Each side branch moves freely with the body that it hangs from. */
function march(train: Train, omega: number): (body: Body) => Motion {
  const { bodies } = train.solver;
  const motions = bodies.map((body) => ({
    angle: 0,
    twist: 0,
    branch: body.groundStiffness - body.inertia * omega ** 2,
  }));
  const motionOf = ({ index }: Body): Motion => motions[index] as Motion;
  const mainLine = mainLineOf(train);

  const lagOf = (body: Body): number => motionOf(body).branch / (body.stiffness + motionOf(body).branch);
  for (const body of [...bodies].reverse()) {
    if (!mainLine.includes(body)) motionOf(body.parent).branch += body.stiffness * lagOf(body);
  }
  // The torque in the shaft that leads to the next body of the line.
  let torque = 0;
  for (const body of bodies) {
    const [motion, { angle }, isOnLine] = [motionOf(body), motionOf(body.parent), mainLine.includes(body)];
    if (body === mainLine.at(-1)) [motion.twist, torque] = [-1, -body.stiffness];
    else motion.twist = isOnLine ? torque / body.stiffness : angle * lagOf(body);
    motion.angle = angle - motion.twist;
    if (isOnLine) torque -= motion.branch * motion.angle;
  }
  return motionOf;
}

/** The referred torque that the ground takes from a station: that in its spring, or in a fixed station's shafts. */
function groundTorque(train: Train, station: Station, motionOf: (body: Body) => Motion): number {
  const body = train.bodyOf(station);
  if (!station.isFixed) return station.groundStiffness * station.speedRatio ** 2 * motionOf(body).angle;
  const torqueIn = (far: Body): number => far.stiffness * motionOf(far).twist;
  const leaving = train.shafts.filter((shaft) => shaft.body.parent === body);
  return leaving.reduce((sum, shaft) => sum - torqueIn(shaft.body), torqueIn(body));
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
    totalTorque += inertiaTorque * station.speedRatio - groundTorque(train, station, motionOf);
    if (!(Math.abs(totalTorque) + Math.abs(amplitude) < 1e200)) {
      throw invalid(
        "frequency",
        `: the amplitude in model row ${station.row} has no bound if the first station moves at all.`,
        "Change the frequency, or use TVA.MODESHAPES.",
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
