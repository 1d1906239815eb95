import type { Catalog } from "../../model/catalog";
import { type Check, joinNotes, toVerify } from "../../model/check";
import type { Duty } from "../../model/duty";
import type { Coupling } from "../../model/family";
import { TORQUE } from "../../model/topics";
import { assess, type Assessment } from "../../selection/assess";
import type { Station } from "../train/model";
import { type CouplingSpring, meanTorqueAt, springOf } from "../train/springs";

/** A coupling that the model names, held against its catalog's own checks. */
export interface NamedCoupling {
  readonly station: Station;
  readonly spring: CouplingSpring;
  readonly rating: Assessment;
}

/** The open place, whose duty the other couplings share as far as it is about the whole train. */
export interface OpenPlace {
  readonly station: Station;
  readonly duty: Duty;
  /** At the first station. */
  readonly torque: number;
}

const MEAN_TORQUE = { id: "meanTorque", name: "Mean torque" };

function leadsTo(station: Station, other: Station | undefined): boolean {
  return other !== undefined && (other === station || leadsTo(station, other.from));
}

/** The open place's duty at another station. Options of fit and of choice describe the open place alone. */
function dutyAt(station: Station, torque: number, { station: place, duty }: OpenPlace): Duty {
  const { driver, cylinders, strokes, starts, shock, temperature, temperatureFactor, chemical } = duty.options;
  const { minSpeed, maxSpeed, peakTorque, drivenPeakTorque } = duty.options;
  const [faster, stronger] = [station.speedRatio / place.speedRatio, torque / duty.torque];
  return {
    ...duty,
    torque,
    speed: duty.speed * faster,
    topSpeed: duty.topSpeed * faster,
    driverShaft: undefined,
    drivenShaft: undefined,
    options: {
      ...{ driver, cylinders, strokes, starts, shock, temperature, temperatureFactor, chemical },
      minSpeed: minSpeed && minSpeed * faster,
      maxSpeed: maxSpeed && maxSpeed * faster,
      peakTorque: peakTorque && peakTorque * stronger,
      drivenPeakTorque: drivenPeakTorque && drivenPeakTorque * stronger,
    },
  };
}

/**
 * Without a Mean torque of its own it is taken to carry the whole power. On another branch than the open place that is
 * only a bound, so where it fails there, its load is left to verify.
 */
export function nameCoupling(coupling: Coupling, station: Station, place: OpenPlace, catalog: Catalog): NamedCoupling {
  const duty = dutyAt(station, meanTorqueAt(station, place.torque) ?? 0, place);
  const spring = springOf(coupling, station, { catalog, setting: duty, torque: place.torque });
  const rating = assess(coupling, duty, catalog);
  const isLoadKnown =
    station.meanTorque !== undefined || leadsTo(station, place.station) || leadsTo(place.station, station);
  if (isLoadKnown || rating.torque.verdict !== "fail") return { station, spring, rating };
  const note = `It cannot carry the whole power: give the Mean torque of its branch in model row ${station.row}.`;
  const idle = assess(coupling, dutyAt(station, Number.EPSILON, place), catalog);
  const checks = idle.checks.map((check) => (check === idle.torque ? toVerify(MEAN_TORQUE, note, "Input") : check));
  return { station, spring: { ...spring, meanTorque: 0 }, rating: { ...idle, checks } };
}

/** A named coupling's check, as it stands among those of the open place. */
export function labeled<Own extends Check>(check: Own, { station, spring }: Omit<NamedCoupling, "rating">): Own {
  const label = `${spring.coupling.designation} to ${station.name}`;
  const isWholePower = check.id === TORQUE.id && check.verdict === "fail" && station.meanTorque === undefined;
  const note = isWholePower
    ? joinNotes(check.note, "Give its Mean torque if it does not carry the whole power.")
    : check.note;
  return { ...check, id: `${check.id} ${station.name}`, name: `${check.name} (${label})`, note };
}
