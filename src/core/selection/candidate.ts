import type { Catalog } from "../model/catalog";
import type { Setting } from "../model/duty";
import type { Coupling } from "../model/family";
import { STIFFNESS } from "../model/topics";
import type { PriceList } from "../reading/prices/price-list";
import type { Assessment } from "./assess";
import { type Check, findCheck } from "../model/check";

/** The best size of one series. */
export interface Candidate extends Assessment {
  /** The check that rules out the size before it, or else the one nearest to its limit; or "Price". */
  readonly governedBy: string;
  /** Of all its parts, where rank is by price and the list has them all. */
  readonly price?: number | undefined;
}

/** What couplings cost in one setting. */
export interface Prices {
  /** Of all its parts. Undefined where one has no price. */
  readonly of: (coupling: Coupling) => number | undefined;
  /** The least that it can cost, which is quicker to find. Infinite where it can have no price. */
  readonly floor: (coupling: Coupling) => number;
}

export type Pricer = (setting: Setting, prices: PriceList, catalog: Catalog) => Prices;

export function mostUtilized(checks: readonly Check[]): string {
  return checks.reduce((most, check) => ((check.utilization ?? 0) > (most.utilization ?? 0) ? check : most)).name;
}

export function toCandidate(assessment: Assessment, governedBy: string, price?: number): Candidate {
  const { coupling, family, checks, verdict, isJudged, factor, torque } = assessment;
  return { governedBy, price, coupling, family, checks, verdict, isJudged, factor, torque };
}

/** How far the coupling's stiffness is from the one asked for. */
export function stiffnessGap({ checks }: Assessment): number {
  const { required, allowed } = findCheck(checks, STIFFNESS) ?? {};
  return typeof required === "number" && typeof allowed === "number" ? Math.abs(allowed - required) : Infinity;
}
