import { type ExcitingTorque, type HarmonicTorque, resultant } from "./excitation";

export interface Cylinder {
  readonly station: string;
  /** How far the crank turns from the firing of cylinder 1 to its own, in degrees. */
  readonly firingAngle: number;
}

/** A torque of one cylinder, and what is left of it when that cylinder does not fire. */
export interface CylinderHarmonic {
  readonly firing: HarmonicTorque;
  readonly misfiring: Pick<HarmonicTorque, "torque" | "phase">;
}

export interface Engine {
  readonly cylinders: readonly Cylinder[];
  readonly harmonics: readonly CylinderHarmonic[];
  /** The number of a cylinder that does not fire; or "any", for normal firing and a case for each cylinder. */
  readonly misfire?: number | "any" | undefined;
  /** For a second engine: its lag in crank degrees, and its speed over the first station's. */
  readonly delay?: number | undefined;
  readonly ratio?: number | undefined;
}

/** A cylinder that fires later lags by order × its firing angle. From 0 up to 360. */
export function cylinderPhase(order: number, firingAngle: number, phase = 0): number {
  const turned = Number((phase - order * firingAngle).toFixed(9));
  return ((turned % 360) + 360) % 360;
}

/** Each harmonic on each cylinder, with the phase of its firing. */
export function engineTorques({ cylinders, harmonics, misfire, delay = 0, ratio = 1 }: Engine): ExcitingTorque[] {
  const place = (
    { station, firingAngle }: Cylinder,
    { order, torque, phase, exponent, atSpeed }: HarmonicTorque,
  ): ExcitingTorque => ({
    station,
    order: order * ratio,
    torque,
    phase: cylinderPhase(order, firingAngle + delay, phase),
    exponent,
    atSpeed: atSpeed && atSpeed / ratio,
  });
  const running = harmonics.flatMap(({ firing, misfiring }) =>
    cylinders.map((cylinder, index) => place(cylinder, index + 1 === misfire ? { ...firing, ...misfiring } : firing)),
  );
  if (misfire !== "any") return running;
  // A case adds to normal firing, so it holds what the cylinder no longer gives, with a minus sign.
  const changes = harmonics.map(({ firing, misfiring }) => ({
    ...firing,
    ...resultant([{ ...firing, torque: -firing.torque }, misfiring]),
  }));
  const cases = cylinders.flatMap((cylinder, index) =>
    changes.map((change) => ({ ...place(cylinder, change), case: `cylinder ${index + 1} misfiring` })),
  );
  return [...running, ...cases];
}
