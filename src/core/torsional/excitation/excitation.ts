import { invalid, quote } from "../../base/errors";
import { formatNumber } from "../../base/format";
import { groupBy } from "../../base/lists";
import { RADIANS_PER_DEGREE } from "../../base/units";
import { MAX_CASES } from "../train/limits";
import type { Model, Station } from "../train/model";

/**
 * torque × (speed / atSpeed)^exponent × cos(order × θ + phase), where θ is the first station's angle. Without an
 * exponent, torques of one order at several speeds are the points of a table, which is interpolated.
 */
export interface HarmonicTorque {
  readonly order: number;
  readonly torque: number;
  /** In degrees. */
  readonly phase?: number | undefined;
  readonly exponent?: number | undefined;
  readonly atSpeed?: number | undefined;
}

export interface ExcitingTorque extends HarmonicTorque {
  readonly station: string;
  /** The case in which it acts, beside the torques that have none. */
  readonly case?: string | undefined;
}

/** A torque's share at a speed. Torques that follow one law share the function, so that it is worked out once. */
export type SpeedLaw = (speed: number) => number;

export const CONSTANT: SpeedLaw = () => 1;

/** A harmonic torque on a station, referred to the first station's speed: (re + i im) × law(speed). */
export interface Phasor {
  readonly station: Station;
  readonly re: number;
  readonly im: number;
  readonly law: SpeedLaw;
}

/** Everything that acts at one order. */
export interface Harmonic {
  readonly order: number;
  readonly phasors: readonly Phasor[];
}

/** One way of running, such as with a cylinder that misfires. */
export interface LoadCase {
  /** Undefined for normal running. */
  readonly name: string | undefined;
  /** One for each order of the excitation, ascending. */
  readonly harmonics: readonly Harmonic[];
}

/** The weight of one point in a table: 1 at its own speed, and 0 from its neighbors on. Past the table's end it stays 1. */
function pointLaw(before: number | undefined, own: number, after: number | undefined): SpeedLaw {
  return (speed) => {
    const neighbor = speed < own ? before : after;
    return neighbor === undefined ? 1 : Math.max(0, (speed - neighbor) / (own - neighbor));
  };
}

/** The ascending speeds at which torques of one order on one station are tabulated. */
function tableSpeeds(torques: readonly ExcitingTorque[]): number[] {
  const bySpeed = groupBy(
    torques.filter(({ exponent, atSpeed }) => !exponent && atSpeed),
    ({ atSpeed = 0 }) => atSpeed,
  );
  const [first = [], ...others] = bySpeed.values();
  const odd = others.find(({ length }) => length !== first.length)?.[0];
  if (!odd) return others.length > 0 ? [...bySpeed.keys()].sort((a, b) => a - b) : [];
  const cause = `: order ${formatNumber(odd.order)} on ${quote(odd.station)} has more rows at one speed than at another.`;
  throw invalid("excitation", cause, "Give each part at every speed.");
}

/** Adds the phasors that share a station and a law, and keeps those of one law together. */
function merged(phasors: readonly Phasor[]): Phasor[] {
  const sums: Phasor[] = [];
  for (const ofLaw of groupBy(phasors, ({ law }) => law).values()) {
    const byStation = new Map<Station, Phasor>();
    for (const own of ofLaw) {
      const sum = byStation.get(own.station);
      byStation.set(own.station, sum ? { ...own, re: sum.re + own.re, im: sum.im + own.im } : own);
    }
    sums.push(...byStation.values());
  }
  return sums;
}

/** The harmonic torques on a model. */
export class Excitation {
  /** Ascending. */
  readonly orders: readonly number[];
  readonly cases: readonly [LoadCase, ...LoadCase[]];
  /** For each torque that is tabulated, the ascending speeds of its points. */
  readonly tables: number[][] = [];
  /** Every speed of those tables. */
  readonly corners: readonly number[];
  private readonly laws = new Map<string, SpeedLaw>();

  constructor(
    private readonly model: Model,
    torques: readonly ExcitingTorque[],
  ) {
    this.orders = [...new Set(torques.map(({ order }) => order))].sort((a, b) => a - b);
    const byCase = groupBy(torques, (torque) => torque.case);
    if (byCase.size > MAX_CASES) throw invalid("excitation", `has over ${MAX_CASES} cases.`, "Give fewer.");
    const common = this.phasorsByOrder(byCase.get(undefined) ?? []);
    const cases = [...new Set([undefined, ...byCase.keys()])].map((name) => {
      const own = name === undefined ? [] : this.phasorsByOrder(byCase.get(name) ?? []);
      const phasorsAt = (index: number): Phasor[] => merged([...(common[index] ?? []), ...(own[index] ?? [])]);
      return { name, harmonics: this.orders.map((order, index) => ({ order, phasors: phasorsAt(index) })) };
    });
    const [first, ...others] = cases.filter(({ name }) => byCase.has(name));
    if (!first || torques.every(({ torque }) => torque === 0))
      throw invalid(
        "excitation",
        "has no torque.",
        "Give at least one row with a Station, an Order and a Torque above 0.",
      );
    this.cases = [first, ...others];
    this.corners = [...new Set(this.tables.flat())];
  }

  private phasorsByOrder(torques: readonly ExcitingTorque[]): Phasor[][] {
    const byOrder = groupBy(torques, ({ order }) => order);
    return this.orders.map((order) => {
      const phasors: Phasor[] = [];
      for (const [station, own] of groupBy(byOrder.get(order) ?? [], (torque) =>
        this.model.station(torque.station, "Station"),
      )) {
        const speeds = own.length > 1 ? tableSpeeds(own) : [];
        if (speeds.length > 0) this.tables.push(speeds);
        for (const torque of own) phasors.push(this.phasorOf(station, torque, speeds));
      }
      return phasors;
    });
  }

  private phasorOf(station: Station, harmonic: HarmonicTorque, speeds: readonly number[]): Phasor {
    const { torque, phase = 0, exponent = 0, atSpeed = 1 } = harmonic;
    const [size, angle] = [(torque * station.speedRatio) / atSpeed ** exponent, phase * RADIANS_PER_DEGREE];
    return { station, re: size * Math.cos(angle), im: size * Math.sin(angle), law: this.lawOf(harmonic, speeds) };
  }

  private lawOf({ exponent, atSpeed = 0 }: HarmonicTorque, speeds: readonly number[]): SpeedLaw {
    const point = speeds.indexOf(atSpeed);
    if (!exponent && point < 0) return CONSTANT;
    const [before, after] = [speeds[point - 1], speeds[point + 1]];
    const key = String(exponent || [before, atSpeed, after]);
    const law = this.laws.get(key) ?? (exponent ? (speed) => speed ** exponent : pointLaw(before, atSpeed, after));
    this.laws.set(key, law);
    return law;
  }
}

/** The work of applying loads at one speed, in the solver's steps. Each change of law takes a call. */
export function loadSteps(loads: readonly { readonly law: SpeedLaw }[]): number {
  const calls = loads.filter(({ law }, index) => law !== (loads[index - 1]?.law ?? CONSTANT));
  return loads.length / 6 + 3 * calls.length;
}

/** The sum of torques of one order, as an amplitude and a phase in degrees. */
export function resultant(parts: readonly Pick<HarmonicTorque, "torque" | "phase">[]): {
  torque: number;
  phase: number;
} {
  const [{ phase: shared = 0 } = {}] = parts;
  if (parts.every(({ phase = 0 }) => phase === shared))
    return { torque: parts.reduce((sum, { torque }) => sum + torque, 0), phase: shared };
  const along = (turn: (angle: number) => number): number =>
    parts.reduce((sum, { torque, phase = 0 }) => sum + torque * turn(phase * RADIANS_PER_DEGREE), 0);
  const [re, im] = [along(Math.cos), along(Math.sin)];
  return { torque: Math.hypot(re, im), phase: Math.atan2(im, re) / RADIANS_PER_DEGREE };
}

/** sin x = cos(x − 90°). */
export const SINE_PHASE = -90;
