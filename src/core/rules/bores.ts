import type { Figure } from "../catalog/table";
import type { Setting } from "../model/duty";
import type { Shaft } from "../model/shaft";
import { atLeast, atMost, type Check, joinNotes, type Rule, withDoubt, withUnjudgedDoubt } from "../model/check";

/** A figure for inch shafts and one for metric shafts. Where a catalog prints one, give it twice. */
export type BoreLimit = Readonly<Record<Shaft["system"], Figure>>;

export interface Hub {
  /** Names the hub in a check's note, where a coupling has more than one kind. */
  readonly label?: string;
  readonly maxBore: BoreLimit;
  readonly minBore?: BoreLimit | undefined;
  /** Whether the catalog offers it with SAE splines. */
  readonly takesSplines?: boolean;
}

/** The hubs that one end of a coupling may have, the preferred one first. */
export type End<H extends Hub = Hub> = readonly [H, ...H[]];

export interface Fit<H extends Hub = Hub> {
  readonly hub: H;
  /** Undefined where no shaft is given. */
  readonly check: Check | undefined;
}

export const NO_SPLINED_BORE = "The catalog lists no splined bore: ask the maker.";

export function boreLimit(inch: Figure, metric: Figure = inch): BoreLimit {
  return { inch, metric };
}

function boreCheck(name: string, shaft: Shaft, hub: Hub): Check {
  const note = joinNotes(hub.label ? `${hub.label}.` : "", shaft.note ?? "");
  const smallest = hub.minBore?.[shaft.system];
  if (smallest?.value !== undefined) {
    const check = atLeast(name, shaft.diameter, smallest, "length", joinNotes(note, "Below the minimum bore."));
    if (check.verdict === "fail") return check;
  }
  const check = atMost(name, shaft.diameter, hub.maxBore[shaft.system], "length", note);
  if (shaft.doubt) return withDoubt(check, shaft.doubt);
  if (!shaft.spline || hub.takesSplines || check.verdict !== "pass") return check;
  return withUnjudgedDoubt(check, NO_SPLINED_BORE);
}

/** 0 for a pass; larger the worse the fit. */
function misfit({ check }: Fit): number {
  if (!check || check.verdict === "pass") return 0;
  return check.verdict === "verify" ? 0.25 : (check.utilization ?? 1);
}

/** The first hub that takes the shaft, or else the one that comes nearest. */
export function fitShaft<H extends Hub>(name: string, shaft: Shaft | undefined, end: End<H>): Fit<H> {
  let best: Fit<H> = { hub: end[0], check: shaft && boreCheck(name, shaft, end[0]) };
  for (let index = 1; shaft && index < end.length && misfit(best) > 0; index++) {
    const hub = end[index] as H;
    const fit = { hub, check: boreCheck(name, shaft, hub) };
    if (misfit(fit) < misfit(best)) best = fit;
  }
  return best;
}

function arrange<H extends Hub>(setting: Setting, driverEnd: End<H>, drivenEnd: End<H>): [Fit<H>, Fit<H>] {
  return [
    fitShaft("Driver bore", setting.driverShaft, driverEnd),
    fitShaft("Driven bore", setting.drivenShaft, drivenEnd),
  ];
}

const totalMisfit = (fits: [Fit, Fit]): number => misfit(fits[0]) + misfit(fits[1]);

/** The driver's hub and the driven machine's. Where the ends differ, the coupling is also tried the other way round. */
export function fitShafts<H extends Hub>(setting: Setting, first: End<H>, second: End<H> = first): [Fit<H>, Fit<H>] {
  const usual = arrange(setting, first, second);
  if (first === second || totalMisfit(usual) === 0) return usual;
  const reversed = arrange(setting, second, first);
  return totalMisfit(reversed) < totalMisfit(usual) ? reversed : usual;
}

export function boresRule<Subject>(setting: Setting, ends: (coupling: Subject) => readonly [End, End?]): Rule<Subject> {
  if (!setting.driverShaft && !setting.drivenShaft) return () => undefined;
  return (coupling) => {
    // By index: destructuring an array runs an iterator, which is slow enough to show in a search.
    const pair = ends(coupling);
    const fits = fitShafts(setting, pair[0], pair[1]);
    const { check: driver } = fits[0];
    const { check: driven } = fits[1];
    return driver && driven ? [driver, driven] : (driver ?? driven);
  };
}
