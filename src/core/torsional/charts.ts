import { least } from "../base/lists";
import { defaultUnit } from "../base/units";
import { type Critical, criticalSpeeds } from "./modes/criticals";
import { hertz, omegaOf, speedOf, type SpeedRange } from "./train/speeds";
import { frequencyGrid } from "./response/frequency-grid";
import { type ExcitationInput, type ModelInput, type RangeInput, readModalTrain } from "./input/input";
import { limitSteps, MAX_STEPS } from "./train/limits";
import { OPEN } from "./train/model";
import { naturalFrequencies, naturalModes, stationAmplitudes } from "./modes/modes";
import { readOrders, readSpeedRange } from "./input/ranges";
import { Response, stepsPerSpeed } from "./response/response";
import type { Shaft } from "./train/train";
import { vibratoryLimitAt, vibratoryMeasure } from "./selection/vibration-checks";

export interface CampbellChart {
  readonly range: SpeedRange;
  /** Where the speed axis should end, a little past the running range. */
  readonly topSpeed: number;
  /** In Hz: the modes that an order reaches by topSpeed, and the next one. */
  readonly frequencies: readonly number[];
  /** Each is the line frequency = order × speed / 60. */
  readonly orders: readonly number[];
  /** The crossings up to topSpeed. */
  readonly criticals: readonly (Omit<Critical, "omega"> & { readonly frequency: number })[];
}

export interface ModeShapeChart {
  /** `from` is the index of the station that it hangs from, for drawing branches. */
  readonly stations: readonly { readonly name: string; readonly from: number | undefined }[];
  /** Amplitudes are by station, from -1 to 1. */
  readonly modes: readonly { readonly frequency: number; readonly amplitudes: readonly number[] }[];
}

export interface ShaftCurve {
  /** The station that the shaft leads to. */
  readonly name: string;
  /** Whether it is the place marked ?. */
  readonly isOpen: boolean;
  /** The sum of the orders' amplitudes, by speed. */
  readonly torques: number[];
  /** The designation, where the shaft is a catalog coupling. */
  readonly coupling: string | undefined;
  /** Its continuous vibratory limit for the mix of orders at each speed, where the catalog has one. */
  readonly limits: number[] | undefined;
  /** What its peak limit leaves above the mean torque, for passing through a resonance. It needs the option `power`. */
  readonly passageLimit: number | undefined;
}

export interface TorqueChart {
  readonly range: SpeedRange;
  /** The symbol of the torques' unit. */
  readonly unit: string;
  /** Ascending, from the run-up to a little past the running range, and crowded around each peak. */
  readonly speeds: number[];
  readonly shafts: readonly ShaftCurve[];
}

const OVERRUN = 1.1;
const EVEN_STEPS = 200;
const USUAL_MODES = 10;
/** A chart is redrawn as its inputs change, so it takes less than a formula may. */
const CHART_STEPS = MAX_STEPS / 10;

/** The orders are those of `excitation` where it is given, and else the list `orders`. */
export function campbellChart(
  input: ModelInput & RangeInput & { readonly excitation?: unknown; readonly orders?: unknown },
): CampbellChart {
  const { excitation: harmonics, ...others } = input;
  const { train, modes, excitation } = readModalTrain(harmonics ? { ...others, excitation: harmonics } : others);
  const range = readSpeedRange(input.minSpeed, input.maxSpeed);
  const orders = excitation?.orders ?? readOrders(input.orders);
  const topSpeed = OVERRUN * range.max;
  const omegas = naturalFrequencies(train, modes ?? train.modesBelow(omegaOf(topSpeed, Math.max(...orders))) + 1);
  const criticals = criticalSpeeds(omegas, orders, range)
    .filter(({ speed }) => speed <= topSpeed)
    .map(({ omega, ...critical }) => ({ ...critical, frequency: hertz(omega) }));
  return { range, topSpeed, frequencies: omegas.map(hertz), orders, criticals };
}

/** The lowest ten modes, unless the option `modes` asks for another number. */
export function modeShapeChart({ model, units, options }: ModelInput): ModeShapeChart {
  const { train, modes = USUAL_MODES } = readModalTrain({ model, units, options });
  const { stations } = train;
  return {
    stations: stations.map(({ name, from }) => ({ name, from: from && stations.indexOf(from) })),
    modes: naturalModes(train, modes).map((mode) => ({
      frequency: hertz(mode.omega),
      amplitudes: stationAmplitudes(train, mode),
    })),
  };
}

/** A large train gets only its critical speeds between the even steps, rather than the whole outline of each peak. */
function chartSpeeds(response: Response, range: SpeedRange): number[] {
  const { train, drives, dampers } = response;
  const top = OVERRUN * range.max;
  const even = Array.from({ length: EVEN_STEPS }, (_, step) => (top * (step + 1)) / EVEN_STEPS);
  const [bottom, orders] = [top / EVEN_STEPS, drives.map(({ order }) => order)];
  const [low, high] = [omegaOf(bottom, Math.min(...orders)), omegaOf(top, Math.max(...orders))];
  const speedsOf = (omegas: readonly number[]): number[] =>
    omegas
      .flatMap((omega) => orders.map((order) => speedOf(omega, order)))
      .filter((speed) => speed > bottom && speed < top);
  dampers.setSpeed(bottom);
  let peaks = speedsOf(frequencyGrid(train.solver, low, high));
  if (peaks.length * stepsPerSpeed(response) > CHART_STEPS)
    peaks = speedsOf(naturalFrequencies(train, train.modesBelow(high)));
  return [...new Set([...even, range.min, range.max, ...peaks])].filter((speed) => speed > 0).sort((a, b) => a - b);
}

function limitAt(response: Response, { spring }: Shaft, index: number, speed: number): number | undefined {
  if (!spring) return undefined;
  const measure = vibratoryMeasure(spring.dynamics, { min: speed, max: speed });
  measure.take(response, index, speed, spring.stiffness);
  return vibratoryLimitAt(spring.dynamics, measure.worst).value;
}

function passageLimitOf(spring: Shaft["spring"], unitFactor: number): number | undefined {
  const peak = spring?.dynamics.peakLimit.value;
  if (peak === undefined || spring?.meanTorque === undefined) return undefined;
  return Math.max(0, peak - spring.meanTorque) / unitFactor;
}

/** Where the excitation has several cases, each point is that of the one with the highest torque. */
export function torqueChart(input: ExcitationInput & RangeInput): TorqueChart {
  const { train, excitation, units } = readModalTrain(input);
  const range = readSpeedRange(input.minSpeed, input.maxSpeed);
  const responses = excitation.cases.map((loadCase) => new Response(train, loadCase));
  const speeds = chartSpeeds(responses[0] as Response, range);
  const steps = responses.reduce((sum, response) => sum + stepsPerSpeed(response), 0);
  limitSteps(speeds.length * steps, "The chart of this model", "Give fewer stations or orders.");
  const { factor, symbol } = defaultUnit("torque", units);
  const curves = train.shafts.map((shaft) => ({ shaft, torques: [] as number[], limits: [] as number[] }));
  for (const speed of speeds) {
    for (const response of responses) response.solve(speed);
    curves.forEach(({ shaft, torques, limits }, index) => {
      const worst = least(responses, ({ totals }) => -(totals[index] as number)) as Response;
      torques.push((worst.totals[index] as number) / factor);
      const limit = limitAt(worst, shaft, index, speed);
      if (limit !== undefined) limits.push(limit / factor);
    });
  }
  const shafts = curves.map(({ shaft: { station, spring }, torques, limits }) => ({
    name: station.name,
    isOpen: station.spring === OPEN,
    torques,
    coupling: spring?.coupling.designation,
    limits: limits.length === speeds.length ? limits : undefined,
    passageLimit: passageLimitOf(spring, factor),
  }));
  return { range, unit: symbol, speeds, shafts };
}
