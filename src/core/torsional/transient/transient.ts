import { RADIANS_PER_DEGREE } from "../../base/units";
import type { Curve } from "../../base/curves";
import { setupSteps, spanSteps } from "./work";
import type { Station } from "../train/model";
import type { Shaft, Train } from "../train/train";
import { type Complex, complex, conjugate, minus, over, plus, scaled, size, times, ZERO } from "./complex";
import { type Stretch, stretchesOf } from "./corners";
import { type DampedMode, dampedModes } from "./damped-modes";
import type { Loads, Wave } from "./loads";
import { growthsOver, type Piece, torqueAt } from "./piece";

/** A mode that a wave meets exactly is moved aside, by this many radians over the whole duration. */
const DETUNING = 1e-6;
/** A swing matters to the search for so many of its decay times, and if it has this share of a shaft's torque. */
const [DECAYS, LEAST_SHARE] = [2, 0.02];

/** The waves that share a rate: Re(amplitude × exp(rate × t)) on each loaded station. */
interface Forcing {
  readonly rate: Complex;
  readonly amplitudes: Complex[];
}

const isStep = ({ frequency, decay }: Wave): boolean => !frequency && !decay;

function amplitudeOf({ torque, phase = 0 }: Wave): Complex {
  return scaled(complex(Math.cos(phase * RADIANS_PER_DEGREE), Math.sin(phase * RADIANS_PER_DEGREE)), torque);
}

/** The loads by station and by rate, referred to the first station's speed. Steps count as curves. */
class Forcings {
  readonly stations: Station[] = [];
  readonly waves: readonly Forcing[];
  /** `load` is the place of the curve's station in `stations`. */
  readonly curves: { readonly load: number; readonly points: Curve }[] = [];

  constructor({ model }: Train, loads: Loads) {
    const place = (name: string): [load: number, speedRatio: number] => {
      const station = model.station(name, "Station");
      if (!this.stations.includes(station)) this.stations.push(station);
      return [this.stations.indexOf(station), station.speedRatio];
    };
    const steps = new Map<number, number>();
    const waves = new Map<string, Forcing>();
    for (const wave of loads.waves) {
      const [load, speedRatio] = place(wave.station);
      const amplitude = scaled(amplitudeOf(wave), speedRatio);
      if (isStep(wave)) {
        steps.set(load, (steps.get(load) ?? 0) + amplitude.re);
        continue;
      }
      const rate = complex(wave.decay ? -1 / wave.decay : 0, 2 * Math.PI * (wave.frequency ?? 0));
      const forcing = waves.get(`${rate.re} ${rate.im}`) ?? { rate, amplitudes: [] };
      waves.set(`${rate.re} ${rate.im}`, forcing);
      forcing.amplitudes[load] = plus(forcing.amplitudes[load] ?? ZERO, amplitude);
    }
    this.waves = [...waves.values()];
    for (const [load, torque] of steps) this.curves.push({ load, points: [[0, torque]] });
    for (const { station, points } of loads.curves) {
      const [load, speedRatio] = place(station);
      this.curves.push({ load, points: points.map(([time, torque]) => [time, torque * speedRatio]) });
    }
  }
}

function detuned(mode: DampedMode, waves: readonly Forcing[], duration: number): DampedMode {
  const gap = DETUNING / duration;
  const isMet = waves.some(({ rate }) => [rate, conjugate(rate)].some((own) => size(minus(own, mode.rate)) < gap / 2));
  return isMet ? { ...mode, rate: plus(mode.rate, complex(0, gap)) } : mode;
}

/**
 * A wave is half of exp(s t) and half of its conjugate. Each half drives the mode to κ (exp(s t) − exp(rate × t)), with
 * κ = u × rate / (rate − s). These are the two κ.
 */
function drivenBy({ rate, inputs }: DampedMode, wave: Forcing): [direct: Complex, mirrored: Complex] {
  const half = (turn: (value: Complex) => Complex): Complex => {
    const input = wave.amplitudes.reduce(
      (sum, own, load) => plus(sum, times(inputs[load] as Complex, turn(own))),
      ZERO,
    );
    return times(scaled(input, 0.5), over(rate, minus(rate, turn(wave.rate))));
  };
  return [half((value) => value), half(conjugate)];
}

/**
 * The torques in a train's shafts under loads, from rest. It is solved in closed form, mode by mode, from one corner
 * of the curves to the next: there is no time step.
 */
export class Transient {
  /** Those of the modes, then those of the waves. */
  readonly rates: readonly Complex[];
  readonly stretches: readonly Stretch[];
  /** The work of setting it up and of going through its pieces, in the solver's steps. */
  readonly steps: number;
  private readonly modes: readonly DampedMode[];
  private readonly curveLoads: readonly number[];
  /** By shaft and rate: what the shaft takes of each term. */
  private readonly gains: readonly (readonly Complex[])[];
  /** By rate: each term at time 0, before the curves act. */
  private readonly initial: readonly Complex[];
  /** By shaft and curve: the torque that a steady unit load leaves, once the modes have died away. */
  private readonly steadyGains: readonly (readonly number[])[];

  constructor(
    train: Train,
    loads: Loads,
    private readonly duration: number,
    readonly shafts: readonly Shaft[] = train.shafts,
  ) {
    const { stations, waves, curves } = new Forcings(train, loads);
    this.curveLoads = curves.map(({ load }) => load);
    this.stretches = stretchesOf(
      curves.map(({ points }) => points),
      duration,
    );
    this.steps = setupSteps(train, waves.length, this.stretches.length, shafts.length + 2 * curves.length);
    const loaded = stations.map((station) => train.bodyOf(station));
    const modes = (this.modes = dampedModes(train, loaded, shafts).map((mode) => detuned(mode, waves, duration)));
    this.rates = [...modes, ...waves].map(({ rate }) => rate);

    const driven = modes.map((mode) => waves.map((wave) => drivenBy(mode, wave)));
    this.initial = [...driven.map((halves) => halves.flat().reduce(minus, ZERO)), ...waves.map(() => complex(1))];
    const outputs = shafts.map((_, shaft) => modes.map((mode) => mode.outputs[shaft] as Complex));
    const forcedGain = (own: readonly Complex[], wave: number): Complex =>
      own.reduce((sum, output, mode) => {
        const [direct, mirrored] = driven[mode]?.[wave] as [Complex, Complex];
        return plus(sum, plus(times(output, direct), conjugate(times(output, mirrored))));
      }, ZERO);
    this.gains = outputs.map((own) => [...own, ...waves.map((_, wave) => forcedGain(own, wave))]);
    this.steadyGains = outputs.map((own) =>
      this.curveLoads.map((load) =>
        modes.reduce((sum, { inputs }, mode) => sum + times(own[mode] as Complex, inputs[load] as Complex).re, 0),
      ),
    );
  }

  /**
   * An estimate of the work of finding the extremes. The search passes over the fastest swing that matters in a shaft,
   * whose envelope it knows, and halves about one span for every two radians of the next.
   */
  get searchSteps(): number {
    const { modes, duration, stretches } = this;
    const radians = this.rates.map(
      ({ re, im }) => Math.abs(im) * Math.min(duration, (stretches.length * DECAYS) / Math.abs(re)),
    );
    const spans = this.gains.map((gains) => {
      const shares = modes.map(({ inputs }, at) => size(gains[at] as Complex) * Math.max(...inputs.map(size)));
      const least = LEAST_SHARE * shares.reduce((sum, share) => sum + share, 0);
      const [, next = 0] = radians.filter((_, at) => (shares[at] ?? Infinity) > least).sort((a, b) => b - a);
      return next / 2 + stretches.length;
    });
    return this.steps + spanSteps(this.rates.length) * spans.reduce((sum, count) => sum + count, 0);
  }

  /** For each stretch in turn, every shaft's torque in it. */
  *pieces(): Generator<Piece[]> {
    const { rates } = this;
    let terms = this.initial;
    let values = this.shafts.map(() => 0);
    let slopesBefore: readonly number[] = [];
    for (const stretch of this.stretches) {
      const { start, length, slopes } = stretch;
      terms = this.pastCorner(terms, stretch, slopesBefore);
      const pieces = values.map((value, shaft) => {
        const slope = slopes.reduce((sum, own, curve) => sum + own * (this.steadyGains[shaft]?.[curve] as number), 0);
        return { start, length, value, slope, rates, amplitudes: this.amplitudesIn(shaft, terms) };
      });
      yield pieces;
      const growths = growthsOver(rates, length);
      values = pieces.map((piece) => torqueAt(piece, length, growths));
      terms = terms.map((term, at) => times(term, complex(1 + (growths[2 * at] as number), growths[2 * at + 1])));
      slopesBefore = slopes;
    }
  }

  /** A jump Δu takes Δu from a mode's term, and a change of slope Δu′ takes Δu′ / rate. */
  private pastCorner(terms: readonly Complex[], { jumps, slopes }: Stretch, before: readonly number[]): Complex[] {
    return terms.map((term, at) => {
      const mode = this.modes[at];
      if (!mode) return term;
      let [jump, bend] = [ZERO, ZERO];
      this.curveLoads.forEach((load, curve) => {
        const input = mode.inputs[load] as Complex;
        jump = plus(jump, scaled(input, jumps[curve] as number));
        bend = plus(bend, scaled(input, (slopes[curve] as number) - (before[curve] ?? 0)));
      });
      return minus(term, plus(jump, over(bend, mode.rate)));
    });
  }

  private amplitudesIn(shaft: number, terms: readonly Complex[]): number[] {
    const amplitudes: number[] = [];
    this.gains[shaft]?.forEach((gain, at) => {
      const { re, im } = times(gain, terms[at] as Complex);
      amplitudes.push(re, im);
    });
    return amplitudes;
  }
}
