import { copyOf } from "../train/solver";
import type { Train } from "../train/train";

/** Referred amplitudes, by the body's place in the solver. */
export interface Shape {
  readonly angles: Float64Array;
  /** Kept beside the angles because a stiff shaft's twist would be lost in their difference. */
  readonly twists: Float64Array;
}

export interface Mode extends Shape {
  /** From 1 for the lowest elastic mode. */
  readonly number: number;
  readonly omega: number;
}

/** Inverse iteration cannot tell modes this near apart, so their shapes are made orthogonal instead. */
const CLUSTER = 1e-5;
/** The imaginary part of the shift, which keeps every pivot off zero. */
const SHIFT = 1e-8;
const ITERATIONS = 3;
const SAME_FREQUENCY = 1e-7;

/** The lowest `count` natural frequencies in rad/s, by bisection on the mode count, which finds repeated ones too. */
export function naturalFrequencies(train: Train, count = train.modeCount): number[] {
  const last = Math.min(count, train.modeCount);
  const omegas: number[] = [];
  const split = (low: number, high: number, belowLow: number, belowHigh: number): void => {
    if (belowHigh === belowLow) return;
    const middle = (low + high) / 2;
    if (middle === low || middle === high) {
      for (let mode = belowLow; mode < belowHigh; mode++) omegas.push(middle);
      return;
    }
    const below = Math.min(Math.max(train.modesBelow(middle), belowLow), belowHigh);
    split(low, middle, belowLow, below);
    split(middle, high, below, belowHigh);
  };
  let top = 1024;
  while (train.modesBelow(top) < last && top < 1e60) top *= 4;
  split(0, top, 0, last);
  return omegas;
}

export function dot(weights: Float64Array, first: Float64Array, second: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < weights.length; i++) sum += (weights[i] as number) * (first[i] as number) * (second[i] as number);
  return sum;
}

/** shape += factor × other. */
export function addShape(shape: Shape, factor: number, other: Shape): void {
  const { angles, twists } = shape;
  for (let i = 0; i < angles.length; i++) {
    angles[i] = (angles[i] as number) + factor * (other.angles[i] as number);
    twists[i] = (twists[i] as number) + factor * (other.twists[i] as number);
  }
}

/** Modes that share a frequency resonate together. */
export function groupRepeated(modes: readonly Mode[]): [Mode, ...Mode[]][] {
  const groups: [Mode, ...Mode[]][] = [];
  for (const mode of modes) {
    const group = groups.at(-1);
    if (group && mode.omega < group[0].omega * (1 + SAME_FREQUENCY)) group.push(mode);
    else groups.push([mode]);
  }
  return groups;
}

/** The lowest `count` modes, by inverse iteration, each with Σ J θ² = 1. */
export function naturalModes(train: Train, count = train.modeCount): Mode[] {
  // The train without damping, but for the loss to ground that stands for the shift.
  const solver = copyOf(train.solver, ({ inertia, stiffness, groundStiffness }) => ({
    inertia,
    stiffness,
    groundStiffness,
    groundLoss: SHIFT * inertia,
  }));
  const { bodies } = solver;
  const inertias = Float64Array.from(bodies, ({ inertia }) => inertia);
  const modes: Mode[] = [];
  let seed = 1;
  const scatter = (): number => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647 - 0.5;
  for (const omega of naturalFrequencies(train, count)) {
    const neighbors = modes.filter((other) => other.omega > omega * (1 - CLUSTER));
    const angles = inertias.map((inertia) => inertia && scatter() / Math.sqrt(inertia));
    const mode = { number: modes.length + 1, omega, angles, twists: new Float64Array(bodies.length) };
    for (let iteration = 0; iteration < ITERATIONS; iteration++) {
      bodies.forEach((body, index) => (body.loadRe = body.inertia * (angles[index] as number)));
      solver.solve(omega);
      bodies.forEach(({ angleIm, twistIm }, index) => {
        angles[index] = angleIm;
        mode.twists[index] = twistIm;
      });
      for (const other of neighbors) addShape(mode, -dot(inertias, angles, other.angles), other);
      const size = Math.sqrt(dot(inertias, angles, angles));
      for (const values of [angles, mode.twists]) values.forEach((value, index) => (values[index] = value / size));
    }
    modes.push(mode);
  }
  return modes;
}

/** Each station's amplitude at its own speed. The largest is 1 in size, and the first that moves is positive. */
export function stationAmplitudes(train: Train, { angles }: Shape): number[] {
  const amplitudes = train.stations.map((station) =>
    train.bodyOf(station).isFixed ? 0 : (angles[train.bodyOf(station).index] as number) * station.speedRatio,
  );
  const largest = Math.max(...amplitudes.map(Math.abs));
  const sign = Math.sign(amplitudes.find((amplitude) => Math.abs(amplitude) > 1e-6 * largest) ?? 1);
  return amplitudes.map((amplitude) => (sign * amplitude) / largest + 0);
}
