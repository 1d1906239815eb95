import { type CouplingError, invalid, quote } from "../../base/errors";
import type { Coupling } from "../../model/family";
import { nearest } from "../../reading/quantities/suggest";
import { MAX_RATIO } from "./limits";
import { type Damping, isDamped, NO_DAMPING } from "./damping";

/** The place that TVA.SELECT fills. */
export const OPEN = "?";

/** What leads to a station from the one that drives it, in core units at the station's own speed. */
export interface Link {
  /** A stiffness or a coupling. Without one the link is a damper, or else a rigid mesh. */
  readonly spring?: number | Coupling | typeof OPEN | undefined;
  readonly damping?: Damping | undefined;
  /** Half of it goes on each end. */
  readonly shaftInertia?: number | undefined;
  readonly meanTorque?: number | undefined;
  /** Whether a coupling's driver side is on this station, rather than on the one it comes from. */
  readonly isReversed?: boolean | undefined;
}

/** A station as a program or a row gives it, in core units at its own speed. */
export interface StationData extends Link {
  readonly name: string;
  /** A maker's number for it, which serves as a second name. */
  readonly number?: string | undefined;
  /** Its number in messages; its place in the list, from 1, if left out. */
  readonly row?: number | undefined;
  /** The station that drives it, if not the one before. */
  readonly from?: string | undefined;
  /** On a rigid mesh, its speed over that of the station that drives it. */
  readonly ratio?: number | undefined;
  readonly inertia?: number | undefined;
  readonly groundStiffness?: number | undefined;
  readonly groundDamping?: Damping | undefined;
  /** Whether it cannot turn at all. */
  readonly isFixed?: boolean | undefined;
}

/** A station in its place in the train. */
export interface Station extends Link {
  readonly name: string;
  readonly row: number;
  /** The station that drives it; undefined for the first. */
  readonly from: Station | undefined;
  /** Its speed over that of the first station. */
  readonly speedRatio: number;
  readonly inertia: number;
  readonly groundStiffness: number;
  readonly groundDamping: Damping;
  readonly isFixed: boolean;
  readonly damping: Damping;
  readonly shaftInertia: number;
}

type Entry = StationData & { readonly row: number };

/** Whether it turns as one with the station that drives it. */
export const isRigid = ({ spring, damping }: Station): boolean => spring === undefined && !isDamped(damping);

export const isMesh = (station: Station): boolean =>
  station.from !== undefined && station.speedRatio !== station.from.speedRatio;

/** Dashes count, so that "A-1" and "A1" may be two stations. */
export const stationKey = (name: string): string => name.normalize("NFKC").toLowerCase().replace(/\s/g, "");

export function rowError({ row }: { readonly row: number }, cause: string, remedy: string): CouplingError {
  return invalid({ argument: "model", row, cause, remedy });
}

function checkLink(entry: Entry, isFirst: boolean): void {
  const { spring, ratio, damping = NO_DAMPING, from } = entry;
  const [name, isGeared] = [quote(entry.name), (ratio ?? 1) !== 1];
  const refuse = (cause: string, remedy: string): never => {
    throw rowError(entry, cause, remedy);
  };
  if (isFirst) {
    if (from !== undefined) refuse(`the first station, ${name}, has a From, which would close a loop.`, "Clear it.");
    if (spring !== undefined || isGeared || isDamped(damping) || entry.shaftInertia)
      refuse(
        `nothing leads to the first station, ${name}.`,
        "Put a Stiffness, Damping or Ratio in the row it leads to.",
      );
  } else if (spring !== undefined) {
    if (isGeared)
      refuse(
        `${name} has both a Stiffness and a Ratio.`,
        "Give the shaft and the mesh a row each. If every station has its own ratio to the first, head the column Speed.",
      );
  } else if (ratio !== undefined) {
    if (isDamped(damping))
      refuse(
        `${name} is on a rigid mesh, which has no Damping.`,
        "Use Ground damping, or clear the Ratio for a damper.",
      );
    if (isGeared && entry.shaftInertia)
      refuse(`${name} is on a mesh, which has no Shaft inertia.`, "Add it to Inertia.");
  } else if (damping.viscous === 0) {
    refuse(`${name} has neither a Stiffness nor a Ratio.`, "Give its shaft's stiffness, or a Ratio for a rigid link.");
  }
}

function unknownStation(column: string, name: string, stations: readonly { name: string }[]): CouplingError {
  const names = stations.map((station) => station.name);
  return invalid(
    column,
    `${quote(name)} is not a station of the model.`,
    `Did you mean ${quote(nearest(name, names)[0])}?`,
  );
}

function stationOf(entry: Entry, from: Station | undefined): Station {
  const speedRatio = (from?.speedRatio ?? 1) * (entry.ratio ?? 1);
  if (speedRatio > MAX_RATIO || speedRatio < 1 / MAX_RATIO)
    throw rowError(entry, `the ratios up to ${quote(entry.name)} change the speed over a millionfold.`, "Check Ratio.");
  const { name, row, spring, meanTorque, isReversed, inertia = 0, shaftInertia = 0, isFixed = false } = entry;
  const { damping = NO_DAMPING, groundDamping = NO_DAMPING, groundStiffness = 0 } = entry;
  const link = { spring, damping, shaftInertia, meanTorque, isReversed };
  return { name, row, from, speedRatio, inertia, groundStiffness, groundDamping, isFixed, ...link };
}

/** Joins each station to the one it comes from, which may stand before or after it. */
function linkStations(entries: readonly Entry[]): Station[] {
  const byKey = new Map<string, Entry>();
  entries.forEach((entry, index) => {
    const other = byKey.get(stationKey(entry.name));
    if (other) throw rowError(entry, `${quote(entry.name)} is also the name in row ${other.row}.`, "Rename one.");
    byKey.set(stationKey(entry.name), entry);
    checkLink(entry, index === 0);
  });
  const fromOf = (entry: Entry): Entry | undefined => {
    if (entry.from === undefined) return entries[entries.indexOf(entry) - 1];
    const from = byKey.get(stationKey(entry.from)) ?? entries.find(({ number }) => number === entry.from);
    if (!from) throw unknownStation("From", entry.from, entries).inRow("model", entry.row);
    return from;
  };
  const linked = new Map<Entry, Station | "begun">();
  const link = (entry: Entry): Station => {
    const known = linked.get(entry);
    if (known === "begun")
      throw rowError(
        entry,
        `${quote(entry.name)} is in a loop.`,
        "Change From, so that it leads back to the first station.",
      );
    if (known) return known;
    linked.set(entry, "begun");
    const from = fromOf(entry);
    const station = stationOf(entry, from && link(from));
    linked.set(entry, station);
    return station;
  };
  return entries.map(link);
}

/** A drive train as its user describes it: a tree of stations, in the order given. */
export class Model {
  readonly stations: readonly Station[];
  private readonly byName = new Map<string, Station>();

  constructor(stations: readonly StationData[]) {
    this.stations = linkStations(stations.map((station, index) => ({ ...station, row: station.row ?? index + 1 })));
    if (this.stations.every(({ spring, groundStiffness }) => spring === undefined && groundStiffness === 0))
      throw invalid(
        "model",
        "has no shaft that can twist.",
        "Give at least two stations, with a Stiffness in the second row.",
      );
    stations.forEach(({ number }, index) => number && this.byName.set(number, this.stations[index] as Station));
    for (const station of this.stations) this.byName.set(stationKey(station.name), station);
    for (const station of this.stations) this.byName.set(station.name, station);
  }

  station(name: string, column: string): Station {
    const station = this.byName.get(name) ?? this.byName.get(stationKey(name));
    if (!station) throw unknownStation(column, name, this.stations);
    return station;
  }
}
