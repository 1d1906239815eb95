import { invalid, quote } from "../../base/errors";
import { type Model, OPEN, type Station } from "./model";
import { lossOf } from "./damping";
import { Body, Solver } from "./solver";
import type { CouplingSpring } from "./springs";

/** An elastic link, named after the station it leads to. */
export interface Shaft {
  readonly station: Station;
  /** The body at its far end, which holds its stiffness and its twist. */
  readonly body: Body;
  readonly spring: CouplingSpring | undefined;
}

/** A model ready to solve: stations on a rigid mesh are one body, and all is referred to the first station's speed. */
export class Train {
  readonly stations: readonly Station[];
  /** In the order of their rows. */
  readonly shafts: readonly Shaft[];
  readonly solver: Solver;
  /** Elastic modes: one fewer than there are bodies with inertia. */
  readonly modeCount: number;
  private readonly bodies = new Map<Station, Body>();
  private readonly inertias = new Map<Station, number>();

  constructor(
    readonly model: Model,
    springs: ReadonlyMap<Station, CouplingSpring>,
    addsCouplingInertia: boolean,
  ) {
    this.stations = model.stations;
    const outward: Body[] = [];
    const place = (station: Station): Body => {
      let body = this.bodies.get(station);
      if (body) return body;
      body = station.from && place(station.from);
      if (!body || station.spring !== undefined) outward.push((body = new Body(outward.length, body)));
      this.bodies.set(station, body);
      return body;
    };
    const shafts: Shaft[] = [];
    for (const station of model.stations) {
      const [body, referral, { inertia, groundDamping }] = [place(station), station.speedRatio ** 2, station];
      body.groundDamping += groundDamping.viscous * referral;
      body.groundLoss += groundDamping.loss * inertia * referral;
      this.addInertia(station, inertia);
      if (station.spring !== undefined) shafts.push(joinShaft({ station, body, spring: springs.get(station) }));
    }
    if (addsCouplingInertia) for (const shaft of shafts) this.addCouplingInertia(shaft);
    this.shafts = shafts;
    this.solver = new Solver(outward);
    this.modeCount = outward.filter(({ inertia }) => inertia > 0).length - 1;
    if (this.modeCount < 1)
      throw invalid("model cannot vibrate: it needs an Inertia above 0 on both sides of a shaft. Give the inertias.");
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
    if (!own || !station.from) return;
    this.addInertia(station.from, station.isReversed ? own.driven : own.driver);
    this.addInertia(station, station.isReversed ? own.driver : own.driven);
  }
}

function joinShaft(shaft: Shaft): Shaft {
  const { station, body, spring } = shaft;
  const stiffness = spring?.stiffness ?? station.spring;
  if (typeof stiffness !== "number") {
    throw invalid(
      `model row ${station.row}: ${quote(station.name)} has ${OPEN} for its Stiffness, which only TVA.SELECT fills. Put a coupling or a number there, or give the option "coupling".`,
    );
  }
  setStiffness(shaft, stiffness);
  body.damping = station.damping.viscous * station.speedRatio ** 2;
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
