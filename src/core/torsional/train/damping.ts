/** A damping torque of (viscous × ω + loss × k) × amplitude. To ground, J ω² stands in for k. */
export interface Damping {
  readonly viscous: number;
  /** The loss factor: 1 / DM = ψ / 2π (Lo-Rez, Theory F, equations 10 to 12). */
  readonly loss: number;
}

export const lossOf = (relativeDamping: number): number => relativeDamping / (2 * Math.PI);

export const NO_DAMPING: Damping = { viscous: 0, loss: 0 };

export const isDamped = ({ viscous, loss }: Damping): boolean => viscous > 0 || loss > 0;
