// The solvers work in ω, rad/s; the sheet in Hz and rpm.

export const hertz = (omega: number): number => omega / (2 * Math.PI);

export const omegaOf = (speed: number, order: number): number => (speed * order * Math.PI) / 30;

export const speedOf = (omega: number, order: number): number => (30 * omega) / (Math.PI * order);

/** The running range, in rpm of the first station. It may start at 0. */
export interface SpeedRange {
  readonly min: number;
  readonly max: number;
}
