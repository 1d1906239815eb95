/** The size that a run puts forward, by each way of ranking. */
import type { Coupling } from "../model/family";
import { STIFFNESS } from "../model/topics";
import { type Candidate, mostUtilized, type Prices, toCandidate } from "./candidate";
import type { RunSearch } from "./run-search";

/** It is governed by what `ruleOut` finds against the size before it. */
function candidateOf(
  run: RunSearch,
  size: Coupling | undefined,
  ruleOut: "obstacle" | "firstConcern",
): Candidate | undefined {
  if (!size) return undefined;
  const before = run.sizes[run.sizes.indexOf(size) - 1];
  const governing = before && run.judge.assessorOf(before)[ruleOut](before);
  const assessment = run.assess(size);
  return toCandidate(assessment, governing?.name ?? mostUtilized(assessment.checks));
}

/** The first size that passes every check. */
export function verifiedOf(run: RunSearch): Candidate | undefined {
  const { judge, sizes } = run;
  if (run.isTooShort || !sizes[0] || !judge.assessorOf(sizes[0]).canPass(sizes[0])) return undefined;
  if ((run.mayFallShort || run.isScanned) && run.exceedsLimit) return undefined;
  const size = run.firstWhere((each) => judge.assessorOf(each).passes(each), run.reach);
  return candidateOf(run, size, "firstConcern");
}

/** A larger size may cost less. Undefined where none that could lead has a price for every part, under `limit`. */
export function cheapestOf(run: RunSearch, prices: Prices, limit = Infinity): Candidate | undefined {
  const { sizes } = run;
  const offered = run.onOffer();
  const hopes = offered
    .map((size) => ({ size, floor: prices.floor(size) }))
    .filter(({ floor }) => floor < limit)
    .sort((a, b) => a.floor - b.floor);
  const isBefore = (price: number, size: Coupling, other: Candidate | undefined): boolean =>
    other?.price === undefined
      ? price < limit
      : (price - other.price || sizes.indexOf(size) - sizes.indexOf(other.coupling)) < 0;
  const best: Partial<Record<"judged" | "unjudged", Candidate>> = {};
  for (const { size, floor } of hopes) {
    if (floor > (best.judged?.price ?? Infinity)) break;
    if (!run.isWithinLimits(size)) continue;
    const price = prices.of(size);
    if (price === undefined || !isBefore(price, size, best.judged)) continue;
    const candidate = toCandidate(run.assess(size), "Price", price);
    const group = candidate.isJudged ? "judged" : "unjudged";
    if (isBefore(price, size, best[group])) best[group] = candidate;
  }
  if (best.judged || !best.unjudged) return best.judged;
  return offered.some((size) => !run.fails(size) && run.assess(size).isJudged) ? undefined : best.unjudged;
}

function nearestInStiffness(run: RunSearch, target: number): Coupling | undefined {
  const { stiffnessOf } = run.judge.assessorOf(run.sizes[0]).procedure;
  const byNearness = run
    .onOffer()
    .map((size) => ({ size, gap: Math.abs((stiffnessOf?.(size).value ?? Number.MAX_VALUE) - target) }))
    .sort((a, b) => a.gap - b.gap);
  return byNearness.find(({ size }) => run.isWithinLimits(size))?.size ?? run.first;
}

/** The first size within its limits; or the first that passes, the nearest to a stiffness or the cheapest, as asked. */
export function bestOf(run: RunSearch, prices: Prices | undefined): Candidate | undefined {
  const { family, duty } = run.judge;
  const { stiffness, rank } = duty.options;
  const verified = rank === "verified" && verifiedOf(run);
  if (verified) return verified;
  if (stiffness === undefined || !family.dynamics)
    return (prices && cheapestOf(run, prices)) ?? candidateOf(run, run.first, "obstacle");
  const nearest = nearestInStiffness(run, stiffness);
  return nearest && toCandidate(run.assess(nearest), STIFFNESS.name, prices?.of(nearest));
}
