import { formatNumber } from "../../base/format";
import type { Excitation } from "../excitation/excitation";
import { hertz, omegaOf, speedOf, type SpeedRange } from "../train/speeds";
import { naturalFrequencies } from "../modes/modes";
import { FrictionDampers } from "../response/friction";
import { Response } from "../response/response";
import { setStiffness, type Shaft, stiffnessOf, type Train } from "../train/train";
import { seekMaximum } from "./maximum";
import { probe, ShaftCurves, ShaftProbes } from "./shaft-curves";

/** The speed and stiffness at which a measure is highest. */
export interface Worst {
  readonly value: number;
  readonly speed: number;
  readonly stiffness: number;
  /** The order that adds most to it. */
  readonly order: number;
  /** The vibratory torque there, as the sum of all orders. */
  readonly torque: number;
  /** The excitation's case, unless it is normal running. */
  readonly case?: string | undefined;
}

/** "1400 rpm, mainly order 3". */
export function describeWorst({ speed, order, case: name }: Worst): string {
  return `${formatNumber(speed)} rpm, mainly order ${formatNumber(order)}${name ? `, ${name}` : ""}`;
}

/** A load on a shaft: Σ weight × amplitude^power over the orders. It keeps the worst that it has been shown. */
export class Measure {
  worst: Worst = { value: -Infinity, speed: 0, stiffness: 0, order: 0, torque: 0 };

  constructor(
    readonly range: SpeedRange,
    readonly weight: (frequency: number, stiffness: number) => number = () => 1,
    readonly power: 1 | 2 = 1,
  ) {}

  /** Its value in a response that has just been solved at `speed`. */
  take({ drives, amplitudes, totals, name }: Response, shaftIndex: number, speed: number, stiffness: number): number {
    let value = 0;
    let largest = -1;
    let order = 0;
    for (let index = 0; index < drives.length; index++) {
      const own = drives[index]?.order ?? 0;
      const amplitude = amplitudes[index * totals.length + shaftIndex] as number;
      const term = this.weight((own * speed) / 60, stiffness) * (this.power === 1 ? amplitude : amplitude * amplitude);
      value += term;
      if (term <= largest) continue;
      largest = term;
      order = own;
    }
    if (value > this.worst.value)
      this.worst = { value, speed, stiffness, order, torque: totals[shaftIndex] as number, case: name };
    return value;
  }
}

/** The stiffness that tunes the train to resonance at ω: the one that makes |1 + iη + D / k| least. */
export function tunedStiffness({ solver }: Train, shaft: Shaft, omega: number): number {
  const { body, station } = shaft;
  probe(solver, shaft, omega);
  // D, the dynamic stiffness of the rest of the train across the shaft, is 1 / twist less the shaft's own.
  const size = body.twistRe ** 2 + body.twistIm ** 2;
  const [re, im] = [body.twistRe / size - body.stiffness, -body.twistIm / size - body.loss * body.stiffness];
  return -(re * re + im * im) / (re + body.loss * im) / station.speedRatio ** 2;
}

const endsOf = (measures: readonly Measure[]): number[] => [
  ...new Set(measures.flatMap(({ range }) => [range.min, range.max])),
];

/** Leads measures to their worst in a train, over their speeds and over the cases of an excitation. */
export class Sweeper {
  private readonly responses: readonly Response[];
  private readonly dampers: FrictionDampers;
  /** A speed so low that no order has reached any mode. */
  private readonly lowest: number;

  constructor(
    private readonly train: Train,
    private readonly excitation: Excitation,
  ) {
    this.responses = excitation.cases.map((loadCase) => new Response(train, loadCase));
    this.dampers = new FrictionDampers(train);
    this.lowest = speedOf((naturalFrequencies(train, 1)[0] ?? 0) / 5, excitation.orders.at(-1) ?? 1);
  }

  /** The range, where a start from rest is replaced by one from below every critical speed. */
  above({ min, max }: SpeedRange, atMost = max): SpeedRange {
    return { min: Math.min(min || this.lowest, atMost), max };
  }

  /** With the stiffnesses as they are. */
  sweep(shaft: Shaft, measures: readonly Measure[]): void {
    const { train, excitation } = this;
    const [stiffness, shaftIndex, ends] = [stiffnessOf(shaft), train.shafts.indexOf(shaft), endsOf(measures)];
    const span = { min: Math.min(...ends), max: Math.max(...ends) };
    // Friction damps least at the lowest speed, which makes the peaks narrowest and the grid finest.
    this.dampers.setSpeed(span.min);
    const probes = new ShaftProbes(train, shaft, excitation.orders, span);
    const weights = measures.map((measure) => probes.grid.map((omega) => measure.weight(hertz(omega), stiffness)));
    for (const response of this.responses) {
      const curves = new ShaftCurves(probes, response.drives);
      measures.forEach((measure, index) => {
        const speeds = curves.speedsToTry(measure.range);
        const evaluate = (speed: number): number => {
          response.solve(speed);
          return measure.take(response, shaftIndex, speed, stiffness);
        };
        // A table's corner can be a peak that the grid steps over.
        for (const speed of excitation.corners)
          if (speed > measure.range.min && speed < measure.range.max) evaluate(speed);
        seekMaximum(
          evaluate,
          speeds,
          curves.estimate(speeds, weights[index] as number[], measure.power),
          measure.worst.value,
        );
      });
    }
  }

  /**
   * Over the shaft's stiffness ± `tolerance`. The peaks of two orders can meet inside the tolerance, so where the ends
   * leave the verdict `isClose`, stiffnesses in between are swept too.
   */
  sweepTolerance(shaft: Shaft, measures: readonly Measure[], tolerance: number, isClose: () => boolean): void {
    const nominal = stiffnessOf(shaft);
    const sweepAt = (share: number): void => {
      setStiffness(shaft, nominal * (1 + share * tolerance));
      this.sweep(shaft, measures);
    };
    sweepAt(1);
    if (tolerance === 0) return;
    sweepAt(-1);
    this.tuneToEnds(shaft, measures, (stiffness) => Math.abs(stiffness / nominal - 1) < tolerance);
    if (isClose()) for (const share of [0, -0.5, 0.5]) sweepAt(share);
    setStiffness(shaft, nominal);
  }

  /** A narrow range can lie between the peaks of the soft and the stiff coupling. One in between then meets its ends. */
  private tuneToEnds(shaft: Shaft, measures: readonly Measure[], isPossible: (stiffness: number) => boolean): void {
    const { train, excitation } = this;
    for (const speed of endsOf(measures)) {
      this.dampers.setSpeed(speed);
      const reached = measures.filter(({ range }) => speed >= range.min && speed <= range.max);
      for (const stiffness of excitation.orders
        .map((order) => tunedStiffness(train, shaft, omegaOf(speed, order)))
        .filter(isPossible)) {
        setStiffness(shaft, stiffness);
        for (const response of this.responses) {
          response.solve(speed);
          for (const measure of reached) measure.take(response, train.shafts.indexOf(shaft), speed, stiffness);
        }
      }
    }
  }
}
