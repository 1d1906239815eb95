import { type Duty, dutyWith, readTorque } from "../../model/duty";
import { attempt, CouplingError, invalid } from "../../base/errors";
import type { Coupling } from "../../model/family";
import { CRITICAL_SPEED, SERVICE_FACTOR, TORSIONAL_VIBRATION } from "../../model/topics";
import { readUnits } from "../../reading/quantities/cells";
import { formatNumber } from "../../base/format";
import type { Assessment } from "../../selection/assess";
import { type Check, lowersRank, type Topic, worstVerdict } from "../../model/check";
import { type Harmonic, loadSteps, readExcitation } from "../excitation/excitation";
import { omegaOf } from "../frequency";
import { frequencyGrid } from "../response/frequency-grid";
import type { ExcitationInput, RangeInput } from "../input/input";
import { readModel } from "../input/model-range";
import { type Model, OPEN, type Station } from "../train/model";
import { SELECT_OPTIONS } from "../input/options";
import { readSpeedRange } from "../input/ranges";
import { Response } from "../response/response";
import {
  type CouplingSpring,
  couplingSprings,
  hasDamping,
  meanTorqueAt,
  openStations,
  springOf,
  withoutOptions,
} from "../train/springs";
import { type Shaft, Train } from "../train/train";
import { PASSAGE_TORQUE, type Running, type VibrationCheck, vibrationChecks } from "./vibration-checks";

export interface SelectionInput extends ExcitationInput, RangeInput {
  readonly power: unknown;
}

/** A coupling held against its catalog's own checks, and against the analysis of the train with it. */
export interface Analysis extends Assessment {
  readonly checks: readonly VibrationCheck[];
  /** Nominal, at the running load. */
  readonly stiffness: number;
}

/** The checks that ask for an analysis, or stand in for one. */
const SUPERSEDED = [TORSIONAL_VIBRATION.id, CRITICAL_SPEED.id];

const NO_FACTOR: Check = {
  ...SERVICE_FACTOR,
  required: 1,
  verdict: "pass",
  note: "The analysis takes its place. The option application adds the catalog's factor.",
  source: "Input",
};

/** The failure of a coupling that has damping, where the model has none for a mode that hardly twists it. */
export const UNDAMPED_MODEL: Topic = { id: "modelDamping", name: "Model damping" };

function undampedCheck(spring: CouplingSpring, { message }: CouplingError): Check {
  const unbounded = { verdict: "fail", utilization: Infinity } as const;
  if (hasDamping(spring)) return { ...unbounded, ...UNDAMPED_MODEL, note: message, source: "Input" };
  const note = "An order meets a critical speed, and the catalog gives no damping to bound the torque there.";
  return { ...unbounded, ...PASSAGE_TORQUE, kind: undefined, note, source: spring.dynamics.peakLimit.source };
}

function openPlace(model: Model): Station {
  const [place, second] = openStations(model);
  if (!place)
    throw invalid("model", "has no place for a coupling.", `Put ${OPEN} in the Stiffness column, where it goes.`);
  if (!second) return place;
  throw invalid({
    argument: "model",
    row: second.row,
    cause: `there is a second ${OPEN}, after row ${place.row}.`,
    remedy: "Select one coupling at a time: put a designation or a number in the other place.",
  });
}

/** A train with an open place, in which one coupling after another is tried. */
export class Trial {
  /** What the coupling itself sees, at its own speed. */
  readonly duty: Duty;
  readonly rank: "simplest" | "oversize" | "margin";
  readonly model: Model;
  readonly harmonics: readonly Harmonic[];
  private readonly place: Station;
  private readonly running: Running;
  private readonly torque: number;
  private readonly otherSprings: ReadonlyMap<Station, CouplingSpring>;
  private readonly addsCouplingInertia: boolean;
  private readonly hasApplication: boolean;

  constructor(input: SelectionInput) {
    const units = readUnits(input.units);
    const range = readSpeedRange(input.minSpeed, input.maxSpeed);
    const stated = SELECT_OPTIONS.read(input.options, units);
    const { ratedSpeed = range.max, startSpeed, application, rank = "simplest", ...others } = stated;
    const { couplingInertia, driverShaft, drivenShaft, ...options } = others;
    if (ratedSpeed < range.min || ratedSpeed > range.max)
      throw invalid(
        "ratedSpeed",
        "is outside minSpeed to maxSpeed.",
        "Give the speed at which the power is delivered.",
      );
    if ((startSpeed ?? 0) > range.min)
      throw invalid(
        "startSpeed",
        `is above minSpeed (${formatNumber(range.min)} rpm).`,
        "Give the speed where the run-up begins.",
      );
    this.model = readModel(input.model, units);
    this.place = openPlace(this.model);
    this.harmonics = readExcitation(input.excitation, this.model, units);
    this.torque = readTorque(input.power, ratedSpeed, units);
    this.rank = rank;
    this.addsCouplingInertia = couplingInertia !== "omit";

    const { speedRatio } = this.place;
    const meanTorque = meanTorqueAt(this.place, this.torque) ?? 0;
    const speeds = { minSpeed: range.min * speedRatio, maxSpeed: range.max * speedRatio };
    const load = { power: 1, speed: ratedSpeed * speedRatio, application: 1, driverShaft, drivenShaft };
    this.duty = {
      ...dutyWith(load, { ...options, ...speeds }, units),
      torque: meanTorque,
      application: application ?? 1,
    };
    this.hasApplication = application !== undefined;
    this.running = { range, startSpeed, meanTorque, units };
    this.otherSprings = couplingSprings(this.model, withoutOptions({ setting: this.duty, torque: this.torque }));
  }

  /** Throws `unavailable` where the coupling has no stiffness at the running load. */
  springFor(coupling: Coupling): CouplingSpring {
    return springOf(coupling, this.place, { setting: this.duty, torque: this.torque });
  }

  /** An estimate of the work of analyzing these couplings. Another spring shifts the count of modes by one at most. */
  stepsFor(springs: readonly CouplingSpring[]): number {
    if (!springs[0]) return 0;
    const { solver } = this.trainWith(springs[0]);
    const [orders, bodies] = [this.harmonics.length, solver.bodies.length];
    const top = omegaOf(this.running.range.max, this.harmonics.at(-1)?.order ?? 1);
    const [modes, points] = [solver.countModes(top), 25 + frequencyGrid(solver, top / 1000, top).length];
    const curves = points * (2 * bodies + loadSteps(this.harmonics.flatMap(({ phasors }) => phasors)) + orders);
    const perSweep = curves + modes * orders ** 2 + 20 * orders * bodies;
    return perSweep * springs.reduce((sweeps, { dynamics }) => sweeps + (dynamics.tolerance > 0 ? 2.5 : 1), 0);
  }

  analyze(rating: Assessment, spring: CouplingSpring): Analysis {
    const train = this.trainWith(spring);
    const shaft = train.shafts.find(({ station }) => station === this.place) as Shaft;
    const found = attempt(() => vibrationChecks(new Response(train, this.harmonics), shaft, spring, this.running));
    const hasFactor = this.hasApplication || rating.factor.value !== 1;
    const checks: VibrationCheck[] = rating.checks
      .filter(({ id }) => !SUPERSEDED.includes(id))
      .map((check) => (check.id === SERVICE_FACTOR.id && !hasFactor ? NO_FACTOR : check));
    if (!(found instanceof CouplingError)) checks.push(...found);
    else checks.push(undampedCheck(spring, found));
    const isJudged = !checks.some(lowersRank);
    return { ...rating, checks, verdict: worstVerdict(checks), isJudged, stiffness: spring.stiffness };
  }

  private trainWith(spring: CouplingSpring): Train {
    return new Train(this.model, new Map(this.otherSprings).set(this.place, spring), this.addsCouplingInertia);
  }
}
