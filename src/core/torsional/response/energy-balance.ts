import type { Excitation } from "../excitation/excitation";
import { omegaOf, speedOf } from "../train/speeds";
import { blend, FrictionDampers, reboundShare } from "./friction";
import { limitCells, limitSteps } from "../train/limits";
import { addShape, dot, groupRepeated, type Mode, naturalModes, type Shape } from "../modes/modes";
import { type Drive, drivesOf, undampedResonance } from "./response";
import type { Body } from "../train/solver";
import { torquePerTwist, type Train } from "../train/train";

export interface Resonance {
  /** The first of the modes that share the frequency. */
  readonly mode: number;
  readonly omega: number;
  readonly order: number;
  readonly speed: number;
  /** By shaft. */
  readonly torques: Float64Array;
}

/** A modal loss factor under this is rounding, not damping. */
const LEAST_LOSS = 1e-12;

/** A damper's ring stands still in the mode, but is really dragged along. That leaves c / (1 + (c / J ω)²) of its damping. */
function effectiveDamping(train: Train, body: Body, omega: number): number {
  const { damping, stiffness, parent } = body;
  if (stiffness > 0 || damping === 0) return damping;
  const ends = train.freeParts.filter((part) => part.includes(body) || part.includes(parent));
  const ring = Math.min(...ends.map((part) => part.reduce((sum, { inertia }) => sum + inertia, 0)));
  return damping / (1 + (damping / (ring * omega)) ** 2);
}

/** The amplitude at which the work put in, π Te θ, equals the work damped, Σ π Cv ω θ² (Lo-Rez, Theory F, 4, 7 and 8). */
function balance(train: Train, modes: readonly Shape[], omega: number, { order, loads }: Drive): Float64Array {
  const { bodies } = train.solver;
  const speed = speedOf(omega, order);
  const toGround = Float64Array.from(bodies, (body) => body.groundDamping * omega + body.groundLoss * omega ** 2);
  const across = Float64Array.from(
    bodies,
    (body) => effectiveDamping(train, body, omega) * omega + body.loss * body.stiffness,
  );
  const damped = (a: Shape, b: Shape): number => dot(toGround, a.angles, b.angles) + dot(across, a.twists, b.twists);
  const blank = (): Shape => ({ angles: new Float64Array(bodies.length), twists: new Float64Array(bodies.length) });

  const [real, imaginary] = [blank(), blank()];
  const balanced: { shape: Shape; work: number }[] = [];
  for (const mode of modes) {
    // Repeated modes are recombined so that damping does not couple them; each then balances on its own.
    const shape = { angles: mode.angles.slice(), twists: mode.twists.slice() };
    for (const other of balanced) addShape(shape, -damped(shape, other.shape) / other.work, other.shape);
    const work = damped(shape, shape);
    if (!(work > LEAST_LOSS * omega ** 2))
      throw undampedResonance(train, ({ index }) => shape.twists[index] as number, speed, order);
    balanced.push({ shape, work });
    let [inputRe, inputIm] = [0, 0];
    for (const { body, re, im, law } of loads) {
      const reach = (shape.angles[body.index] as number) * law(speed);
      inputRe += re * reach;
      inputIm += im * reach;
    }
    addShape(real, inputRe / work, shape);
    addShape(imaginary, inputIm / work, shape);
  }
  return Float64Array.from(train.shafts, (shaft) => {
    const { index } = shaft.body;
    return torquePerTwist(shaft) * Math.hypot(real.twists[index] as number, imaginary.twists[index] as number);
  });
}

function resonantTorques(
  train: Train,
  dampers: FrictionDampers,
  modes: readonly Mode[],
  omega: number,
  drive: Drive,
): Float64Array {
  const speed = speedOf(omega, drive.order);
  dampers.setSpeed(speed);
  const free = balance(train, modes, omega, drive);
  const struck = dampers.strikeStops(speed, free);
  const torques = struck.length > 0 ? balance(train, modes, omega, drive) : free;
  blend(torques, free, reboundShare(struck, free, torques));
  return torques;
}

/** The resonant torques of the worst case at every critical speed up to `maxSpeed`, by mode and then by order. */
export function energyBalance(
  train: Train,
  { orders, cases }: Excitation,
  maxSpeed: number,
  most?: number,
): Resonance[] {
  const [drives, dampers, { shafts }] = [
    cases.map(({ harmonics }) => drivesOf(train, harmonics)),
    new FrictionDampers(train),
    train,
  ];
  const reached = orders.map((order) => Math.min(train.modesBelow(omegaOf(maxSpeed, order)), most ?? Infinity));
  const rows = reached.reduce((sum, count) => sum + count, 0);
  const remedy = 'Lower maxSpeed, give fewer orders, or use the option "modes".';
  limitCells(rows, shafts.length + 4, remedy);
  const groups = groupRepeated(naturalModes(train)).filter(([{ number }]) => number <= Math.max(...reached));
  const pairs = groups.reduce((sum, { length }) => sum + length ** 2, 0);
  limitSteps(
    ((pairs * orders.length + 20 * rows) * cases.length * shafts.length) / 2,
    "The energy balance of so many modes",
    remedy,
  );

  return groups.flatMap((modes) => {
    const [{ number, omega }] = modes;
    return orders.flatMap((order, index): Resonance[] => {
      const speed = speedOf(omega, order);
      if (speed > maxSpeed) return [];
      const torques = drives
        .map((own) => resonantTorques(train, dampers, modes, omega, own[index] as Drive))
        .reduce((worst, own) => worst.map((torque, shaft) => Math.max(torque, own[shaft] as number)));
      return [{ mode: number, omega, order, speed, torques }];
    });
  });
}
