import { attempt, CouplingError, invalid } from "../../base/errors";
import type { Catalog } from "../../model/catalog";
import { type Check, lowersRank, type Topic, worstVerdict } from "../../model/check";
import type { Duty } from "../../model/duty";
import type { Coupling } from "../../model/family";
import { CRITICAL_SPEED, SERVICE_FACTOR, TORSIONAL_VIBRATION } from "../../model/topics";
import type { Assessment } from "../../selection/assess";
import { isMesh, type Model, OPEN, rowError, type Station } from "../train/model";
import { type CouplingSpring, hasDamping, openStations, springOf } from "../train/springs";
import { Train } from "../train/train";
import { meshChecks } from "./mesh-checks";
import { labeled, nameCoupling, type NamedCoupling, type OpenPlace } from "./named-couplings";
import { type CouplingShaft, type Effort, isCoupling, type Running } from "./running";
import { transientCheck } from "./transient-check";
import { offTable, PASSAGE_TORQUE, type VibrationCheck, vibrationChecks } from "./vibration-checks";

export interface TrialData {
  readonly model: Model;
  readonly catalog: Catalog;
  readonly place: OpenPlace;
  readonly running: Running;
  readonly rank: "simplest" | "oversize" | "margin";
  readonly addsCouplingInertia: boolean;
  /** Without one, the analysis takes the place of the service factor. */
  readonly hasApplication: boolean;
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

/** The checks of a sweep, or the failure that an undamped resonance is. */
function unlessUndamped(spring: CouplingSpring, sweep: () => VibrationCheck[]): VibrationCheck[] {
  const found = attempt(sweep);
  return found instanceof CouplingError ? [undampedCheck(spring, found)] : found;
}

export function openStation(model: Model): Station {
  const [place, second] = openStations(model);
  if (!place)
    throw invalid("model", "has no place for a coupling.", `Put ${OPEN} in the Stiffness column, where it goes.`);
  if (!second) return place;
  const remedy = "Select one coupling at a time: put a designation or a number in the other place.";
  throw rowError(second, `there is a second ${OPEN}, after row ${place.row}.`, remedy);
}

export function couplingShaftAt({ shafts }: Train, station: Station): CouplingShaft {
  return shafts.filter(isCoupling).find((shaft) => shaft.station === station) as CouplingShaft;
}

/** A train with an open place, in which one coupling after another is tried. */
export class Trial {
  /** What the coupling itself sees, at its own speed. */
  readonly duty: Duty;
  readonly named: readonly NamedCoupling[];

  constructor(readonly data: TrialData) {
    const { model, place, catalog } = data;
    this.duty = place.duty;
    this.named = model.stations.flatMap((station) =>
      typeof station.spring === "object" ? nameCoupling(station.spring, station, place, catalog) : [],
    );
  }

  /** The catalogs' own checks of the couplings that the model names. No choice for the open place changes them. */
  get namedRatings(): Check[] {
    return this.named.flatMap((named) =>
      this.ratingChecks(named.rating).flatMap((check) => (check === NO_FACTOR ? [] : labeled(check, named))),
    );
  }

  /** Throws `unavailable` where the coupling has no stiffness at the running load. */
  springFor(coupling: Coupling): CouplingSpring {
    const { catalog, place } = this.data;
    return springOf(coupling, place.station, { catalog, setting: place.duty, torque: place.torque });
  }

  trainWith(spring: CouplingSpring, hasElasticMeshes = false): Train {
    const { model, place, addsCouplingInertia } = this.data;
    const springs = new Map(this.named.map((named) => [named.station, named.spring])).set(place.station, spring);
    return new Train(model, springs, { addsCouplingInertia, hasElasticMeshes });
  }

  /** In screening, the parts of the analysis after one that fails are left out. */
  analyze(rating: Assessment, spring: CouplingSpring, effort: Effort): Analysis {
    const checks: VibrationCheck[] = this.ratingChecks(rating);
    for (const part of this.parts(spring, effort)) {
      checks.push(...part);
      if (effort.isScreening && worstVerdict(part) === "fail") break;
    }
    const isJudged = !checks.some(lowersRank);
    return { ...rating, checks, verdict: worstVerdict(checks), isJudged, stiffness: spring.stiffness };
  }

  private *parts(spring: CouplingSpring, effort: Effort): Generator<VibrationCheck[]> {
    const { model, place, running } = this.data;
    for (const [index, seat] of [{ station: place.station, spring }, ...this.named].entries()) {
      const label = (check: VibrationCheck): VibrationCheck => (index === 0 ? check : labeled(check, seat));
      if (index === 1) yield this.namedRatings;
      // A sweep that meets an undamped resonance leaves its train detuned, so each part has its own.
      const inTrain = <Result>(action: (train: Train, shaft: CouplingShaft) => Result): Result => {
        const train = this.trainWith(spring);
        return action(train, couplingShaftAt(train, seat.station));
      };
      yield unlessUndamped(seat.spring, () => inTrain((train, shaft) => vibrationChecks(train, shaft, running))).map(
        label,
      );
      const { event } = running;
      if (event) yield [label(inTrain((train, shaft) => transientCheck(train, shaft, event, running, effort)))];
    }
    yield offTable(running);
    if (!model.stations.some(isMesh)) return;
    // An undamped resonance is already among the coupling's own checks.
    const meshes = attempt(() => meshChecks(this.trainWith(spring, true), place.torque, running));
    if (!(meshes instanceof CouplingError)) yield meshes;
  }

  private ratingChecks({ checks, factor }: Assessment): Check[] {
    const hasFactor = this.data.hasApplication || factor.value !== 1;
    return checks
      .filter(({ id }) => !SUPERSEDED.includes(id))
      .map((check) => (check.id === SERVICE_FACTOR.id && !hasFactor ? NO_FACTOR : check));
  }
}
