import { RADIANS_PER_DEGREE } from "../../base/units";

// Lo-Rez Steel-Spring Flexible Couplings, Theory F. These hold for any spring and damper.
// Amplitudes are in degrees and frequencies in Hz, as everywhere in the core.

export function phaseVelocity(frequency: number): number {
  return 2 * Math.PI * frequency;
}

/** θe = T / Kt. */
export function equilibriumAmplitude(torque: number, stiffness: number): number {
  return torque / stiffness / RADIANS_PER_DEGREE;
}

/** W = π T θ, per cycle at resonance (equations 3 to 5). */
export function harmonicWork(torque: number, amplitude: number): number {
  return Math.PI * torque * amplitude * RADIANS_PER_DEGREE;
}

/** Td = Cv ω θ (equation 6). */
export function viscousTorque(damping: number, frequency: number, amplitude: number): number {
  return damping * phaseVelocity(frequency) * amplitude * RADIANS_PER_DEGREE;
}

/** Wd = π Cv ω θ², per cycle (equations 7 and 8). */
export function viscousWork(damping: number, frequency: number, amplitude: number): number {
  return harmonicWork(viscousTorque(damping, frequency, amplitude), amplitude);
}

/** DM = Kt / (Cv ω) (equation 10). */
export function viscousMagnifier(stiffness: number, damping: number, frequency: number): number {
  return stiffness / (damping * phaseVelocity(frequency));
}

/** Ws = Kt θ² / 2. */
export function strainEnergy(stiffness: number, twist: number): number {
  return (stiffness * (twist * RADIANS_PER_DEGREE) ** 2) / 2;
}

/** ψ = 2π / DM (equation 11). */
export function relativeDampingOf(magnifier: number): number {
  return (2 * Math.PI) / magnifier;
}

/** DM = 2π / ψ (equation 12). */
export function magnifierOf(relativeDamping: number): number {
  return (2 * Math.PI) / relativeDamping;
}
