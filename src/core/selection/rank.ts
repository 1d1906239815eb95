import type { Duty } from "../model/duty";
import type { Options } from "../model/options";
import { isConceded } from "../model/check";
import { invalid } from "../base/errors";
import type { PriceList } from "../reading/prices/price-list";
import { type Candidate, stiffnessGap } from "./candidate";

/** Undefined unless rank is by price. Throws where it is, and there are no prices. */
export function pricesToRankBy({ rank, prices }: Options): PriceList | undefined {
  if (rank !== "price") return undefined;
  if (prices?.listings.length) return prices;
  throw invalid(
    "rank",
    'is "price", but there are no prices.',
    'Add the option "prices", with the range of your price list.',
  );
}

/** Lower is better; equal scores keep the order of the search. */
function scorer(candidates: readonly Candidate[], duty: Duty): (candidate: Candidate) => number {
  if (duty.options.rank === "oversize") return ({ torque }) => -(torque.utilization ?? 0);
  if (pricesToRankBy(duty.options)) return ({ price }) => price ?? Number.MAX_VALUE;
  if (duty.options.stiffness === undefined) return () => 0;
  // Families compete on the stiffness of their first choice; within one, the standard element or single row leads.
  return ({ coupling, isJudged }) => {
    const first = candidates.find((other) => other.coupling.family === coupling.family && other.isJudged === isJudged);
    return Math.min(first ? stiffnessGap(first) : Infinity, Number.MAX_VALUE);
  };
}

/** Those that could be judged on every stated condition lead, and those that need a concession come last. */
function standing({ verdict, isJudged, checks }: Candidate, { options }: Duty): number {
  if (isJudged) return options.rank === "verified" && verdict === "pass" ? 0 : 1;
  return isConceded(checks) ? 3 : 2;
}

/** `candidates` come in the order of the search. */
export function rank(candidates: Candidate[], duty: Duty): Candidate[] {
  const score = scorer(candidates, duty);
  return candidates
    .map((candidate) => ({ candidate, group: standing(candidate, duty), score: score(candidate) }))
    .sort((a, b) => a.group - b.group || a.score - b.score)
    .map(({ candidate }) => candidate);
}
