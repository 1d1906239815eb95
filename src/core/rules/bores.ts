import { least } from "../base/lists";
import { later } from "../catalog/notes";
import type { Figure } from "../catalog/table";
import type { Setting } from "../model/duty";
import type { Shaft } from "../model/shaft";
import { isWithin } from "../base/numbers";
import { atLeast, atMost, type Check, joinNotes, type Rule, type Topic, withBounds, withDoubt } from "../model/check";
import { DRIVEN_BORE, DRIVER_BORE } from "../model/topics";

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

function boreCheck(topic: Topic, shaft: Shaft, { label, minBore, maxBore, takesSplines }: Hub): Check {
  const [smallest, largest] = [minBore?.[shaft.system], maxBore[shaft.system]];
  const note = joinNotes(label ? later(() => `${label}.`) : "", shaft.note ?? "");
  const check =
    smallest && !isWithin(smallest.value ?? 0, shaft.diameter)
      ? atLeast(topic, shaft.diameter, smallest, joinNotes(note, "Below the minimum bore."))
      : atMost(topic, shaft.diameter, largest, note);
  const ranged = smallest ? withBounds(check, { min: smallest.value, max: largest.value }, check.utilization) : check;
  return shaft.spline && !takesSplines ? withDoubt(ranged, NO_SPLINED_BORE, "unjudged") : ranged;
}

/** 0 for a pass; larger the worse the fit. */
function misfit({ check }: Fit): number {
  if (!check || check.verdict === "pass") return 0;
  return check.verdict === "verify" ? 0.25 : (check.utilization ?? 1);
}

/** The first hub that takes the shaft, or else the one that comes nearest. */
export function fitShaft<H extends Hub>(topic: Topic, shaft: Shaft | undefined, end: End<H>): Fit<H> {
  if (!shaft) return { hub: end[0], check: undefined };
  const preferred = { hub: end[0], check: boreCheck(topic, shaft, end[0]) };
  if (end.length === 1 || misfit(preferred) === 0) return preferred;
  const others = end.slice(1).map((hub) => ({ hub, check: boreCheck(topic, shaft, hub) }));
  return least([preferred, ...others], misfit) as Fit<H>;
}

function arrange<H extends Hub>(setting: Setting, driverEnd: End<H>, drivenEnd: End<H>): [Fit<H>, Fit<H>] {
  return [fitShaft(DRIVER_BORE, setting.driverShaft, driverEnd), fitShaft(DRIVEN_BORE, setting.drivenShaft, drivenEnd)];
}

const totalMisfit = (fits: [Fit, Fit]): number => misfit(fits[0]) + misfit(fits[1]);

/** The driver's hub and the driven machine's. Where the ends differ, the coupling is also tried the other way round. */
export function fitShafts<H extends Hub>(setting: Setting, first: End<H>, second: End<H> = first): [Fit<H>, Fit<H>] {
  const usual = arrange(setting, first, second);
  if (first === second || totalMisfit(usual) === 0) return usual;
  const reversed = arrange(setting, second, first);
  return totalMisfit(reversed) < totalMisfit(usual) ? reversed : usual;
}

export function checksOf(fits: readonly Fit[]): Check[] {
  return fits.map(({ check }) => check).filter((check) => check !== undefined);
}

export function boresRule<Subject>(setting: Setting, ends: (coupling: Subject) => readonly [End, End?]): Rule<Subject> {
  return (coupling) => checksOf(fitShafts(setting, ...ends(coupling)));
}
