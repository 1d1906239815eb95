import { type Complex, complex, growth, times } from "./complex";

/** A shaft's torque between two corners, exactly: value + slope × τ + Σ Re(amplitude × (exp(rate × τ) − 1)). */
export interface Piece {
  /** The time at which τ is 0. */
  readonly start: number;
  readonly length: number;
  readonly value: number;
  readonly slope: number;
  readonly rates: readonly Complex[];
  /** By rate, re then im. */
  readonly amplitudes: readonly number[];
}

/** exp(rate × τ) − 1 for each rate, re then im. */
export function growthsOver(rates: readonly Complex[], tau: number): number[] {
  const growths: number[] = [];
  for (const rate of rates) {
    const { re, im } = growth(rate, tau);
    growths.push(re, im);
  }
  return growths;
}

/** The torque at τ. The shafts of a train share their rates, and so the `growths`. */
export function torqueAt(piece: Piece, tau: number, growths = growthsOver(piece.rates, tau)): number {
  const { amplitudes } = piece;
  let torque = piece.value + piece.slope * tau;
  for (let re = 0; re < amplitudes.length; re += 2) {
    torque += (amplitudes[re] as number) * (growths[re] as number);
    torque -= (amplitudes[re + 1] as number) * (growths[re + 1] as number);
  }
  return torque;
}

/** One step of Newton's method from τ toward the time at which the torque is level. */
export function towardLevel({ slope, rates, amplitudes, length }: Piece, tau: number): number {
  let [first, second] = [slope, 0];
  rates.forEach((rate, term) => {
    const { re, im } = growth(rate, tau);
    const amplitude = complex(amplitudes[2 * term] as number, amplitudes[2 * term + 1]);
    const derivative = times(times(amplitude, complex(1 + re, im)), rate);
    first += derivative.re;
    second += times(derivative, rate).re;
  });
  return Math.min(Math.max(tau - (first / second || 0), 0), length);
}
