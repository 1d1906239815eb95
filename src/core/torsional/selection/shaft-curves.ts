import { CONSTANT } from "../excitation/excitation";
import { omegaOf, speedOf, type SpeedRange } from "../train/speeds";
import { frequencyGrid, geometricSteps } from "../response/frequency-grid";
import { relativeDampingAt } from "../response/friction";
import type { Drive } from "../response/response";
import { lossOf } from "../train/damping";
import type { Solver } from "../train/solver";
import { type Shaft, torquePerTwist, type Train } from "../train/train";
import { peaksOf } from "./maximum";

/** Solves for a pair of unit torques that twist the shaft. */
export function probe(solver: Solver, { body }: Shaft, omega: number): void {
  body.loadRe = 1;
  body.parent.loadRe = -1;
  solver.solve(omega);
}

/** The points of the grid that one order reaches over the speeds, and what turns a twist there into a torque. */
interface Band {
  readonly order: number;
  readonly first: number;
  readonly torquesPerTwist: Float64Array;
}

/**
 * A shaft probed on a grid of frequencies. By reciprocity, each body's angle is then the shaft's twist under a unit
 * torque on that body, so one solve a point serves every order and every case.
 */
export class ShaftProbes {
  readonly grid: Float64Array;
  readonly bands: readonly Band[];
  /** By point and then by body, re then im. */
  private readonly angles: Float64Array;
  private readonly stride: number;

  constructor({ solver }: Train, shaft: Shaft, orders: readonly number[], { min, max }: SpeedRange) {
    const grid = (this.grid = Float64Array.from(
      frequencyGrid(solver, omegaOf(min, orders[0] ?? 1), omegaOf(max, orders.at(-1) ?? 1)),
    ));
    this.stride = 2 * solver.bodies.length;
    const [angles, twists] = [
      (this.angles = new Float64Array(grid.length * this.stride)),
      new Float64Array(2 * grid.length),
    ];
    const { body, station, spring } = shaft;
    let slot = 0;
    grid.forEach((omega, point) => {
      probe(solver, shaft, omega);
      for (const { angleRe, angleIm } of solver.bodies) {
        angles[slot++] = angleRe;
        angles[slot++] = angleIm;
      }
      twists[2 * point] = body.twistRe;
      twists[2 * point + 1] = body.twistIm;
    });
    const friction = spring?.dynamics.friction;
    this.bands = orders.map((order) => {
      const first = Math.max(0, firstFrom(grid, omegaOf(min, order)) - 1);
      const torquesPerTwist = new Float64Array(firstFrom(grid, omegaOf(max, order)) + 1 - first).fill(
        torquePerTwist(shaft),
      );
      for (let index = 0; friction && index < torquesPerTwist.length; index++) {
        // More damping Δz across the shaft divides its twist by 1 + Δz h, where h is the twist under the probe.
        const point = first + index;
        const speed = speedOf(grid[point] as number, order) * station.speedRatio;
        const added = (station.damping.loss + lossOf(relativeDampingAt(friction, speed)) - body.loss) * body.stiffness;
        const re = 1 - added * (twists[2 * point + 1] as number);
        const im = added * (twists[2 * point] as number);
        torquesPerTwist[index] = (torquesPerTwist[index] as number) / Math.sqrt(re * re + im * im);
      }
      return { order, first, torquesPerTwist };
    });
  }

  /** One order's torque in the shaft, at the points of its band. */
  torquesUnder({ loads }: Drive, { order, first, torquesPerTwist }: Band): Float64Array {
    const { angles, grid, stride } = this;
    const torques = new Float64Array(torquesPerTwist.length);
    for (let index = 0; index < torques.length; index++) {
      let twistRe = 0;
      let twistIm = 0;
      let scaledBy = CONSTANT;
      let scale = 1;
      for (const { body, re, im, law } of loads) {
        if (law !== scaledBy) scale = (scaledBy = law)(speedOf(grid[first + index] as number, order));
        const slot = (first + index) * stride + 2 * body.index;
        twistRe += (re * (angles[slot] as number) - im * (angles[slot + 1] as number)) * scale;
        twistIm += (re * (angles[slot + 1] as number) + im * (angles[slot] as number)) * scale;
      }
      torques[index] = (torquesPerTwist[index] as number) * Math.sqrt(twistRe * twistRe + twistIm * twistIm);
    }
    return torques;
  }
}

/** The place of the first of the ascending values that reaches `least`; or else of the last. */
function firstFrom(values: Float64Array, least: number): number {
  let [low, high] = [0, values.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((values[middle] as number) >= least) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Every order's torque in one shaft. Between the points of the grid they are only estimates, good for finding the peaks. */
export class ShaftCurves {
  private readonly grid: Float64Array;
  private readonly curves: readonly { order: number; first: number; torques: Float64Array }[];

  constructor(probes: ShaftProbes, drives: readonly Drive[]) {
    this.grid = probes.grid;
    this.curves = probes.bands.map((band, index) => {
      return { order: band.order, first: band.first, torques: probes.torquesUnder(drives[index] as Drive, band) };
    });
  }

  /** Ascending speeds: the ends of the range, steps between them, and each order's peaks with a point on either side. */
  speedsToTry({ min, max }: SpeedRange): Float64Array {
    const speeds = geometricSteps(min, max);
    for (const { order, first, torques } of this.curves) {
      for (const index of peaksOf(torques)) {
        const last = Math.min(first + index + 1, this.grid.length - 1);
        for (let point = Math.max(0, first + index - 1); point <= last; point++) {
          const speed = speedOf(this.grid[point] as number, order);
          if (speed > min && speed < max) speeds.push(speed);
        }
      }
    }
    return new Float64Array(speeds).sort();
  }

  /** Σ weight × torque^power over the orders at each of the ascending `speeds`. `weights` are by point of the grid. */
  estimate(speeds: Float64Array, weights: Float64Array, power: 1 | 2): Float64Array {
    const { grid } = this;
    const sums = new Float64Array(speeds.length);
    for (const { order, first, torques } of this.curves) {
      const last = first + torques.length - 1;
      const perSpeed = omegaOf(1, order);
      let point = first;
      for (let index = 0; index < speeds.length; index++) {
        const omega = perSpeed * (speeds[index] as number);
        while (point + 1 < last && (grid[point + 1] as number) < omega) point++;
        const next = Math.min(point + 1, last);
        const share = (omega - (grid[point] as number)) / ((grid[next] as number) - (grid[point] as number) || 1);
        const torque = (1 - share) * (torques[point - first] as number) + share * (torques[next - first] as number);
        const weight = (1 - share) * (weights[point] as number) + share * (weights[next] as number);
        sums[index] = (sums[index] as number) + weight * (power === 1 ? torque : torque * torque);
      }
    }
    return sums;
  }
}
