import { speedOf, type SpeedRange } from "../train/speeds";

export interface Critical {
  readonly mode: number;
  readonly omega: number;
  readonly order: number;
  readonly speed: number;
  readonly position: "below" | "inside" | "above";
  /** The distance to the nearer end of the running range, as a fraction of that end; 0 inside. */
  readonly margin: number;
}

/** Where each order meets each mode, by mode and then by order. */
export function criticalSpeeds(omegas: readonly number[], orders: readonly number[], range: SpeedRange): Critical[] {
  return omegas.flatMap((omega, index) =>
    orders.map((order): Critical => {
      const speed = speedOf(omega, order);
      const critical = { mode: index + 1, omega, order, speed };
      if (speed < range.min) return { ...critical, position: "below", margin: 1 - speed / range.min };
      if (speed > range.max) return { ...critical, position: "above", margin: speed / range.max - 1 };
      return { ...critical, position: "inside", margin: 0 };
    }),
  );
}
