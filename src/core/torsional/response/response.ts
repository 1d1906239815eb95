import { invalid, quote } from "../../base/errors";
import { least } from "../../base/lists";
import { formatNumber } from "../../base/format";
import { CONSTANT, type Harmonic, type LoadCase, loadSteps, type SpeedLaw } from "../excitation/excitation";
import { hertz, omegaOf } from "../train/speeds";
import { blend, FrictionDampers, reboundShare } from "./friction";
import type { Station } from "../train/model";
import type { Body } from "../train/solver";
import { torquePerTwist, type Train } from "../train/train";

/** No machine magnifies a torque this much: only a resonance without damping does. */
const MAX_MAGNIFICATION = 1e6;

interface Load {
  readonly body: Body;
  readonly re: number;
  readonly im: number;
  readonly law: SpeedLaw;
}

/** One order's loads on the bodies of a train. */
export interface Drive {
  readonly order: number;
  readonly loads: readonly Load[];
}

export function drivesOf(train: Train, harmonics: readonly Harmonic[]): Drive[] {
  return harmonics.map(({ order, phasors }) => ({
    order,
    loads: phasors.map(({ station, re, im, law }) => ({ body: train.bodyOf(station), re, im, law })),
  }));
}

/** It names the shaft that holds most of the strain energy, where damping does most good. */
export function undampedResonance(
  { shafts, stations }: Train,
  twistOf: (body: Body) => number,
  speed: number,
  order: number,
): Error {
  const station =
    least(shafts, ({ body }) => -body.stiffness * twistOf(body) ** 2)?.station ?? (stations[0] as Station);
  const frequency = formatNumber(hertz(omegaOf(speed, order)));
  return invalid({
    argument: "model",
    row: station.row,
    cause: `the shaft to ${quote(station.name)} is in an undamped resonance at ${formatNumber(speed)} rpm, order ${formatNumber(order)} (${frequency} Hz), where its torque has no bound.`,
    remedy: 'Give it a Damping, such as "DM 50", or give Ground damping.',
  });
}

const twistAmplitude = ({ twistRe, twistIm }: Body): number => Math.sqrt(twistRe * twistRe + twistIm * twistIm);

/** The forced, damped, steady response of a train, at one speed after another. Torques are at each shaft's own speed. */
export class Response {
  /** That of its case. */
  readonly name: string | undefined;
  readonly drives: readonly Drive[];
  readonly dampers: FrictionDampers;
  /** The torque amplitude of each order in each shaft, at [order's index × shafts + shaft's index]. */
  readonly amplitudes: Float64Array;
  /** The same torques as phasors, re then im, where they are asked for. */
  readonly phasors: Float64Array;
  /** The sum of the amplitudes in each shaft. */
  readonly totals: Float64Array;
  private readonly shaftBodies: readonly Body[];
  private readonly torquesPerTwist: Float64Array;

  constructor(
    readonly train: Train,
    { name, harmonics }: LoadCase,
    keepsPhase = false,
  ) {
    const { shafts } = train;
    this.name = name;
    this.drives = drivesOf(train, harmonics);
    this.dampers = new FrictionDampers(train);
    this.amplitudes = new Float64Array(harmonics.length * shafts.length);
    this.phasors = new Float64Array(keepsPhase ? 2 * this.amplitudes.length : 0);
    this.totals = new Float64Array(shafts.length);
    this.shaftBodies = shafts.map(({ body }) => body);
    this.torquesPerTwist = new Float64Array(shafts.length);
  }

  /** Fills amplitudes, phasors and totals for a speed of the first station. */
  solve(speed: number): void {
    const { dampers, amplitudes, phasors, totals } = this;
    this.train.shafts.forEach((shaft, index) => (this.torquesPerTwist[index] = torquePerTwist(shaft)));
    dampers.setSpeed(speed);
    this.solveOrders(speed);
    const struck = dampers.strikeStops(speed, totals);
    if (struck.length === 0) return;
    const free = { amplitudes: amplitudes.slice(), phasors: phasors.slice(), totals: totals.slice() };
    this.solveOrders(speed);
    const share = reboundShare(struck, free.totals, totals);
    for (const values of ["amplitudes", "phasors", "totals"] as const) blend(this[values], free[values], share);
  }

  private solveOrders(speed: number): void {
    const { amplitudes, phasors, totals, shaftBodies, torquesPerTwist } = this;
    const { solver } = this.train;
    const keepsPhase = phasors.length > 0;
    totals.fill(0);
    let slot = 0;
    let scaledBy = CONSTANT;
    let scale = 1;
    for (const { order, loads } of this.drives) {
      let input = 0;
      for (let index = 0; index < loads.length; index++) {
        const { body, re, im, law } = loads[index] as Load;
        if (law !== scaledBy) scale = (scaledBy = law)(speed);
        body.loadRe += re * scale;
        body.loadIm += im * scale;
        input += (Math.abs(re) + Math.abs(im)) * scale;
      }
      solver.solve(omegaOf(speed, order));
      const ceiling = MAX_MAGNIFICATION * input;
      for (let shaft = 0; shaft < shaftBodies.length; shaft++, slot++) {
        const body = shaftBodies[shaft] as Body;
        const twist = twistAmplitude(body);
        if (!(twist * body.stiffness <= ceiling)) throw undampedResonance(this.train, twistAmplitude, speed, order);
        const factor = torquesPerTwist[shaft] as number;
        amplitudes[slot] = twist * factor;
        totals[shaft] = (totals[shaft] as number) + twist * factor;
        if (keepsPhase) {
          phasors[2 * slot] = body.twistRe * factor;
          phasors[2 * slot + 1] = body.twistIm * factor;
        }
      }
    }
  }
}

/** The most work that one speed takes; a struck limit stop has it solved twice. */
export function stepsPerSpeed({ train, drives, dampers }: Response): number {
  const steps = drives.reduce((sum, { loads }) => sum + train.solver.bodies.length + loadSteps(loads) + 2, 0);
  return dampers.isEmpty ? steps : 3 * steps;
}
