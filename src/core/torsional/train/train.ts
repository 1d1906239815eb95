import { invalid, quote } from "../../base/errors";
import { isMesh, isRigid, type Model, OPEN, type Station } from "./model";
import { lossOf } from "./damping";
import { Body, FIXED, Solver } from "./solver";
import type { CouplingSpring } from "./springs";

/** An elastic link, named after the station it leads to. */
export interface Shaft {
  readonly station: Station;
  /** The body at its far end, which holds its stiffness and its twist. */
  readonly body: Body;
  readonly spring: CouplingSpring | undefined;
}

export interface TrainSettings {
  readonly addsCouplingInertia: boolean;
  /** Makes each gear mesh a very stiff shaft, so that its torque can be read. */
  readonly hasElasticMeshes?: boolean;
}

/** Such a mesh's stiffness over that of the stiffest shaft. */
const MESH_STIFFNESS = 1e5;

/** A model ready to solve: stations on a rigid mesh are one body, and all is referred to the first station's speed. */
export class Train {
  readonly stations: readonly Station[];
  /** In the order of their rows. */
  readonly shafts: readonly Shaft[];
  readonly solver: Solver;
  /** Elastic modes: one for each body with inertia, less the rigid-body modes. */
  readonly modeCount: number;
  /** The sets of bodies that shafts join and no spring holds to the ground. Each has a rigid-body mode. */
  readonly freeParts: readonly (readonly Body[])[];
  private readonly bodies = new Map<Station, Body>();
  private readonly inertias = new Map<Station, number>();

  constructor(
    readonly model: Model,
    springs: ReadonlyMap<Station, CouplingSpring>,
    { addsCouplingInertia, hasElasticMeshes = false }: TrainSettings,
  ) {
    this.stations = model.stations;
    const outward: Body[] = [];
    const place = (station: Station): Body => {
      let body = this.bodies.get(station);
      if (body) return body;
      body = station.from && place(station.from);
      if (!body || !isRigid(station) || (hasElasticMeshes && isMesh(station)))
        outward.push((body = new Body(outward.length, body)));
      this.bodies.set(station, body);
      return body;
    };
    const shafts: Shaft[] = [];
    for (const station of model.stations) {
      const [body, referral, { inertia, groundDamping }] = [place(station), station.speedRatio ** 2, station];
      body.groundDamping += groundDamping.viscous * referral;
      body.groundLoss += groundDamping.loss * inertia * referral;
      body.groundStiffness += station.isFixed ? FIXED : station.groundStiffness * referral;
      body.damping += station.damping.viscous * referral;
      this.addInertia(station, inertia);
      this.addToEnds(station, station.shaftInertia / 2, station.shaftInertia / 2);
      if (station.spring !== undefined) shafts.push(joinShaft({ station, body, spring: springs.get(station) }));
    }
    if (addsCouplingInertia) for (const shaft of shafts) this.addCouplingInertia(shaft);
    const stiffest = Math.max(...outward.map(({ stiffness }) => stiffness));
    for (const station of hasElasticMeshes ? model.stations.filter(isMesh) : []) {
      this.bodyOf(station).stiffness = MESH_STIFFNESS * stiffest;
      shafts.push({ station, body: this.bodyOf(station), spring: undefined });
    }
    this.shafts = shafts;
    this.solver = new Solver(outward);
    const parts = partsOf(outward, ({ stiffness }) => stiffness > 0);
    const free = (this.freeParts = parts.filter((part) => part.every(({ groundStiffness }) => groundStiffness === 0)));
    this.modeCount = outward.filter(({ inertia, isFixed }) => inertia > 0 && !isFixed).length - free.length;
    if (this.modeCount < 1)
      throw invalid(
        "model",
        "cannot vibrate: it needs an Inertia above 0 on both sides of a shaft.",
        "Give the inertias.",
      );
    const adrift = free.find((part) => part.every(({ inertia }) => inertia === 0));
    if (adrift) throw this.withoutInertia(adrift);
  }

  /** How many elastic modes lie below ω. */
  modesBelow(omega: number): number {
    return this.solver.countModes(omega) - this.freeParts.length;
  }

  bodyOf(station: Station): Body {
    return this.bodies.get(station) as Body;
  }

  /** At the station's own speed, with its share of any coupling. */
  inertiaOf(station: Station): number {
    return this.inertias.get(station) ?? 0;
  }

  private addInertia(station: Station, inertia: number): void {
    this.inertias.set(station, this.inertiaOf(station) + inertia);
    this.bodyOf(station).inertia += inertia * station.speedRatio ** 2;
  }

  private addCouplingInertia({ station, spring }: Shaft): void {
    const own = spring?.dynamics.inertia;
    if (!own) return;
    if (station.isReversed) this.addToEnds(station, own.driven, own.driver);
    else this.addToEnds(station, own.driver, own.driven);
  }

  /** Adds inertia at the two ends of the shaft that leads to a station. */
  private addToEnds(station: Station, near: number, far: number): void {
    if (!station.from) return;
    this.addInertia(station.from, near);
    this.addInertia(station, far);
  }

  private withoutInertia(part: readonly Body[]): Error {
    const { row, name } = this.stations.find((station) => part.includes(this.bodyOf(station))) as Station;
    return invalid({
      argument: "model",
      row,
      cause: `${quote(name)} hangs on damping alone, and has no Inertia.`,
      remedy: "Give its inertia.",
    });
  }
}

/** The bodies in sets, where each one that `isJoined` belongs with its parent. */
export function partsOf(bodies: readonly Body[], isJoined: (body: Body) => boolean): Body[][] {
  const parts = new Map<Body, Body[]>();
  for (const body of bodies) {
    const part = (isJoined(body) && parts.get(body.parent)) || [];
    parts.set(body, part);
    part.push(body);
  }
  return [...new Set(parts.values())];
}

function joinShaft(shaft: Shaft): Shaft {
  const { station, body, spring } = shaft;
  const stiffness = spring?.stiffness ?? station.spring;
  if (typeof stiffness !== "number") {
    throw invalid({
      argument: "model",
      row: station.row,
      cause: `${quote(station.name)} has ${OPEN} for its Stiffness, which only TVA.SELECT fills.`,
      remedy: 'Put a coupling or a number there, or give the option "coupling".',
    });
  }
  setStiffness(shaft, stiffness);
  body.loss = station.damping.loss + lossOf(spring?.dynamics.relativeDamping ?? 0);
  return shaft;
}

/** `stiffness` is at the shaft's own speed. */
export function setStiffness({ station, body }: Shaft, stiffness: number): void {
  body.stiffness = stiffness * station.speedRatio ** 2;
}

export function stiffnessOf({ station, body }: Shaft): number {
  return body.stiffness / station.speedRatio ** 2;
}

/** The torque at the shaft's own speed for a referred twist of 1. */
export function torquePerTwist({ station, body }: Shaft): number {
  return body.stiffness / station.speedRatio;
}
