import { least } from "../../base/lists";
import { groupRepeated, type Mode, naturalModes } from "../modes/modes";
import type { Body } from "../train/solver";
import type { Train } from "../train/train";

export interface ViscousDamping {
  /** Across the link that leads to the body. */
  readonly across: number;
  readonly toGround: number;
}

/** The frequency of the mode with the highest `share`. Of modes that tie, it is the lowest. */
function omegaOfLargest(groups: readonly (readonly [Mode, ...Mode[]])[], share: (mode: Mode) => number): number {
  const shareOf = (group: readonly Mode[]): number => group.reduce((sum, mode) => sum + share(mode), 0);
  return least(groups, (group) => -Math.fround(shareOf(group)))?.[0].omega ?? 1;
}

/**
 * Each body's damping, all of it viscous. A loss factor η holds only for steady vibration, so it is matched at one mode:
 * η k / ω where the shaft has its largest share of the strain energy, and η J ω where the body has that of the kinetic.
 */
export function viscousDamping(train: Train): ViscousDamping[] {
  const { bodies } = train.solver;
  const hasLoss = bodies.some(({ loss, groundLoss }) => loss > 0 || groundLoss > 0);
  const groups = hasLoss ? groupRepeated(naturalModes(train)) : [];
  const across = ({ index, loss, stiffness }: Body): number =>
    loss &&
    (loss * stiffness) / omegaOfLargest(groups, ({ twists, omega }) => ((twists[index] as number) / omega) ** 2);
  const toGround = ({ index, groundLoss }: Body): number =>
    groundLoss && groundLoss * omegaOfLargest(groups, ({ angles }) => (angles[index] as number) ** 2);
  return bodies.map((body) => ({ across: body.damping + across(body), toGround: body.groundDamping + toGround(body) }));
}
