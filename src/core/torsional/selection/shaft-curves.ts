import type { Friction } from "../../model/family";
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

/** The points of the grid that one order reaches over the speeds. The figures of all bands stand end to end in one list. */
interface Band {
  readonly order: number;
  readonly first: number;
  readonly last: number;
  /** What to add to a point for its place in such a list. */
  readonly offset: number;
}

/**
 * A shaft probed on a grid of frequencies. By reciprocity, each body's angle is then the shaft's twist under a unit
 * torque on that body, so one solve a point serves every order and every case.
 */
export class ShaftProbes {
  readonly grid: readonly number[];
  readonly bands: readonly Band[];
  /** By point and then by body, re then im. */
  private readonly angles: number[] = [];
  /** By band and point. */
  private readonly torquesPerTwist: Float64Array;

  constructor({ solver }: Train, shaft: Shaft, orders: readonly number[], { min, max }: SpeedRange) {
    const grid = (this.grid = frequencyGrid(solver, omegaOf(min, orders[0] ?? 1), omegaOf(max, orders.at(-1) ?? 1)));
    const twists: number[] = [];
    for (const omega of grid) {
      probe(solver, shaft, omega);
      for (const { angleRe, angleIm } of solver.bodies) this.angles.push(angleRe, angleIm);
      twists.push(shaft.body.twistRe, shaft.body.twistIm);
    }
    let length = 0;
    this.bands = orders.map((order) => {
      const [first, last] = [
        Math.max(0, firstFrom(grid, omegaOf(min, order)) - 1),
        firstFrom(grid, omegaOf(max, order)),
      ];
      length += last + 1 - first;
      return { order, first, last, offset: length - last - 1 };
    });
    this.torquesPerTwist = new Float64Array(length).fill(torquePerTwist(shaft));
    const friction = shaft.spring?.dynamics.friction;
    if (friction) for (const band of this.bands) this.addFriction(band, shaft, friction, twists);
  }

  /** Each order's torque in the shaft, by band and point. */
  torquesUnder(drives: readonly Drive[]): Float64Array {
    const torques = this.torquesPerTwist.slice();
    this.bands.forEach((band, index) => this.applyLoads(drives[index] as Drive, band, torques));
    return torques;
  }

  /** More damping Δz across the shaft divides its twist by 1 + Δz h, where h is the twist under the probe. */
  private addFriction(
    { order, first, last, offset }: Band,
    { body, station }: Shaft,
    friction: Friction,
    twists: readonly number[],
  ): void {
    const { grid, torquesPerTwist } = this;
    const perOmega = speedOf(1, order) * station.speedRatio;
    for (let point = first; point <= last; point++) {
      const loss = station.damping.loss + lossOf(relativeDampingAt(friction, perOmega * (grid[point] as number)));
      const added = (loss - body.loss) * body.stiffness;
      const re = 1 - added * (twists[2 * point + 1] as number);
      const im = added * (twists[2 * point] as number);
      torquesPerTwist[offset + point] = (torquesPerTwist[offset + point] as number) / Math.sqrt(re * re + im * im);
    }
  }

  private applyLoads({ loads }: Drive, { order, first, last, offset }: Band, torques: Float64Array): void {
    const { angles, grid } = this;
    const stride = angles.length / grid.length;
    for (let point = first; point <= last; point++) {
      let twistRe = 0;
      let twistIm = 0;
      let scaledBy = CONSTANT;
      let scale = 1;
      for (const { body, re, im, law } of loads) {
        if (law !== scaledBy) scale = (scaledBy = law)(speedOf(grid[point] as number, order));
        const slot = point * stride + 2 * body.index;
        twistRe += (re * (angles[slot] as number) - im * (angles[slot + 1] as number)) * scale;
        twistIm += (re * (angles[slot + 1] as number) + im * (angles[slot] as number)) * scale;
      }
      torques[offset + point] = (torques[offset + point] as number) * Math.sqrt(twistRe * twistRe + twistIm * twistIm);
    }
  }
}

/** The place of the first of the ascending values that reaches `least`; or else of the last. */
function firstFrom(values: readonly number[], least: number): number {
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
  private readonly torques: Float64Array;
  /** The speed of each order's peaks, and of the points on either side. */
  private readonly peaks: number[] = [];

  constructor(
    private readonly probes: ShaftProbes,
    drives: readonly Drive[],
  ) {
    const { grid, bands } = probes;
    this.torques = probes.torquesUnder(drives);
    for (const { order, first, last, offset } of bands) {
      for (const place of peaksOf(this.torques, offset + first, offset + last)) {
        const end = Math.min(place - offset + 1, grid.length - 1);
        for (let point = Math.max(0, place - offset - 1); point <= end; point++)
          this.peaks.push(speedOf(grid[point] as number, order));
      }
    }
  }

  /** Ascending speeds: the ends of the range, steps between them, and the peaks. */
  speedsToTry({ min, max }: SpeedRange): Float64Array {
    const speeds = geometricSteps(min, max);
    for (const speed of this.peaks) if (speed > min && speed < max) speeds.push(speed);
    return new Float64Array(speeds).sort();
  }

  /** Σ weight × torque^power over the orders at each of the ascending `speeds`. `weights` are by point of the grid. */
  estimate(speeds: Float64Array, weights: readonly number[], power: 1 | 2): Float64Array {
    const {
      torques,
      probes: { grid, bands },
    } = this;
    const sums = new Float64Array(speeds.length);
    for (const { order, first, last, offset } of bands) {
      const perOmega = speedOf(1, order);
      let index = 0;
      for (let point = first; index < speeds.length; point++) {
        const next = Math.min(point + 1, last);
        const end = next === last ? Infinity : perOmega * (grid[next] as number);
        if ((speeds[index] as number) > end) continue;
        // From this point to the next, both the torque and its weight are straight lines.
        const start = perOmega * (grid[point] as number);
        const perSpeed = 1 / (perOmega * (grid[next] as number) - start || 1);
        const torque = torques[offset + point] as number;
        const weight = weights[point] as number;
        const torqueSlope = ((torques[offset + next] as number) - torque) * perSpeed;
        const weightSlope = ((weights[next] as number) - weight) * perSpeed;
        for (; index < speeds.length && (speeds[index] as number) <= end; index++) {
          const along = (speeds[index] as number) - start;
          const own = torque + torqueSlope * along;
          sums[index] = (sums[index] as number) + (weight + weightSlope * along) * (power === 1 ? own : own * own);
        }
      }
    }
    return sums;
  }
}
