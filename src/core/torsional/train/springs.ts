import type { Setting } from "../../model/duty";
import { invalid, unavailable } from "../../base/errors";
import type { Coupling, Dynamics } from "../../model/family";
import type { Catalog } from "../../model/catalog";
import { formatQuantity } from "../../base/format";
import { dynamicsOf } from "../../selection/choice";
import { type Model, OPEN, type Station } from "./model";

/** A catalog coupling in a place of the model. */
export interface CouplingSpring {
  readonly coupling: Coupling;
  readonly dynamics: Dynamics;
  /** At the running load. */
  readonly stiffness: number;
  /** The running load, where it is known. */
  readonly meanTorque: number | undefined;
}

/** What decides a coupling's figures, besides its designation. */
export interface Conditions {
  readonly catalog: Catalog;
  readonly setting: Setting;
  /** The running torque at the first station's speed; without it a coupling is taken at its rated torque. */
  readonly torque?: number | undefined;
  /** The coupling for the place marked ?. */
  readonly coupling?: Coupling | undefined;
  readonly stiffnessScale?: number | undefined;
}

export const hasDamping = ({ dynamics }: CouplingSpring): boolean =>
  (dynamics.relativeDamping ?? dynamics.friction) !== undefined;

export function meanTorqueAt(station: Station, torque: number | undefined): number | undefined {
  return station.meanTorque ?? (torque === undefined ? undefined : torque / station.speedRatio);
}

export function springOf(coupling: Coupling, station: Station, conditions: Conditions): CouplingSpring {
  const { catalog, setting, stiffnessScale = 1 } = conditions;
  const lacking = (where: string, remedy: string): Error =>
    unavailable({
      argument: "model",
      row: station.row,
      cause: `${coupling.designation} has no stiffness${where}.`,
      remedy,
    });
  const dynamics = dynamicsOf(coupling, setting, catalog);
  if (!dynamics) throw lacking(" in its catalog", "Ask the maker, and give it as a number.");
  const torque = meanTorqueAt(station, conditions.torque);
  const { value, note } = dynamics.stiffness(torque);
  if (value === undefined) {
    const load = torque === undefined ? "" : ` at ${formatQuantity(torque, "torque", setting.units)}`;
    throw lacking(load, `Give it as a number. ${note}`);
  }
  return { coupling, dynamics, stiffness: value * stiffnessScale, meanTorque: torque };
}

function withoutOptions({ catalog, setting, torque }: Conditions): Conditions {
  return { catalog, setting: { ...setting, options: {} }, torque };
}

export const openStations = ({ stations }: Model): Station[] => stations.filter(({ spring }) => spring === OPEN);

/** The couplings that the model names, and the one for each place marked ?, where there is one. */
export function couplingSprings(model: Model, conditions: Conditions): Map<Station, CouplingSpring> {
  if (conditions.coupling && openStations(model).length === 0)
    throw invalid("coupling", "has no place to go.", "Put ? in the model's Stiffness column, or leave the option out.");
  // Where the model has a place marked ?, the options describe the coupling for that place alone.
  const forOthers = conditions.coupling ? withoutOptions(conditions) : conditions;
  const springs = new Map<Station, CouplingSpring>();
  for (const station of model.stations) {
    const [coupling, own] = station.spring === OPEN ? [conditions.coupling, conditions] : [station.spring, forOthers];
    if (typeof coupling === "object") springs.set(station, springOf(coupling, station, own));
  }
  return springs;
}
