// Air-gap torques, derived from the equations of the induction machine and the synchronous machine.
import { RADIANS_PER_DEGREE } from "../../base/units";
import { SINE_PHASE } from "../excitation/excitation";
import type { Wave } from "./loads";

export interface MotorStart {
  readonly station: string;
  readonly lockedRotorTorque: number;
  /** Of the supply. */
  readonly frequency: number;
  /** The two time constants of the flux, with the rotor at rest. */
  readonly slowDecay: number;
  readonly fastDecay: number;
}

export interface ShortCircuit {
  readonly station: string;
  readonly phases: 2 | 3;
  /** The amplitude at the line frequency. */
  readonly torque: number;
  readonly frequency: number;
  readonly decay?: number | undefined;
}

/**
 * An induction motor switched direct on line, while its rotor is near rest:
 * T [1 + e^−(a+b)t − e^−at sin(ωt + φ) / sin φ + e^−bt sin(ωt − φ) / sin φ], where tan φ = ω (b − a) / (ω² + a b).
 */
export function motorStart({
  station,
  lockedRotorTorque: torque,
  frequency,
  slowDecay,
  fastDecay,
}: MotorStart): Wave[] {
  const [omega, a, b] = [2 * Math.PI * frequency, 1 / slowDecay, 1 / fastDecay];
  const angle = Math.atan2(omega * (b - a), omega ** 2 + a * b);
  const [swing, degrees] = [torque / Math.sin(angle), angle / RADIANS_PER_DEGREE];
  return [
    { station, torque },
    { station, torque, decay: 1 / (a + b) },
    { station, torque: -swing, frequency, phase: SINE_PHASE + degrees, decay: slowDecay },
    { station, torque: swing, frequency, phase: SINE_PHASE - degrees, decay: fastDecay },
  ];
}

/** A fault at a generator's terminals: −T sin ωt on three phases, and −T (sin ωt − ½ sin 2ωt) on two. */
export function shortCircuit({ station, phases, torque, frequency, decay }: ShortCircuit): Wave[] {
  const line = { station, torque: -torque, frequency, phase: SINE_PHASE, decay };
  return phases === 3 ? [line] : [line, { ...line, torque: torque / 2, frequency: 2 * frequency }];
}
