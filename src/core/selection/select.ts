import type { Duty } from "../model/duty";
import type { Catalog } from "../model/catalog";
import { attempt, CouplingError, describeProblem, type Problem, unavailable } from "../base/errors";
import { findCheck, isConceded } from "../model/check";
import { TORSIONAL_VIBRATION } from "../model/topics";
import type { Family } from "../model/family";
import { NoServiceFactor } from "../rules/refusals";
import type { Assessment } from "./assess";
import { bestOf, cheapestOf, verifiedOf } from "./best-size";
import type { Candidate, Pricer } from "./candidate";
import { closestOf } from "./closest";
import { describeClosest } from "./explain";
import { familiesFor } from "./family-order";
import { type FamilySearch, searchAmong } from "./family-search";
import { pricesToRankBy, rank } from "./rank";

/** Why a family has no candidate. */
export interface Miss {
  readonly family: Family;
  readonly reason: string;
  /** The coupling nearest to passing, where the family could be searched. */
  readonly closest?: Assessment | undefined;
}

export interface Shortlist {
  /** The best size of each series, ranked. */
  readonly candidates: readonly Candidate[];
  readonly misses: readonly Miss[];
}

interface Outcome {
  readonly family: Family;
  readonly search: FamilySearch | CouplingError;
  readonly candidates: Candidate[];
}

/** How far a search goes: through every series, through those that may cost less, to the leader of each family, or to the leader of all. */
type Extent = "series" | "cheapest" | "family" | "first";

/** The searches of the last duty, so that firstPassing can carry on where select stopped. */
let last: { duty: Duty; catalog: Catalog; outcomes: readonly Outcome[] } | undefined;

function searchFamilies(duty: Duty, catalog: Catalog, pricer: Pricer, extent: Extent): Outcome[] {
  const families = familiesFor(duty, catalog);
  const priceList = pricesToRankBy(duty.options);
  const prices = priceList && pricer(duty, priceList, catalog);
  const outcomes: Outcome[] = [];
  last = { duty, catalog, outcomes };
  let isSettled = false;
  let lowest = Infinity;
  for (const family of families) {
    const search = attempt(() => searchAmong(families, family, duty, catalog));
    const candidates: Candidate[] = [];
    outcomes.push({ family, search, candidates });
    if (search instanceof CouplingError) {
      // Passing over a family because the input is unclear to it would make the answer a guess.
      if (search.kind === "invalid" && !isSettled) throw search;
      continue;
    }
    search.someRun((run) => {
      const candidate =
        prices && extent === "cheapest" && lowest < Infinity ? cheapestOf(run, prices, lowest) : bestOf(run, prices);
      if (!candidate) return false;
      candidates.push(candidate);
      if (candidate.isJudged) lowest = Math.min(lowest, candidate.price ?? Infinity);
      isSettled ||= candidate.isJudged;
      if (extent === "first") return isSettled;
      // A family without a stiffness cannot be judged on one, so no later series of it ranks higher either.
      return extent === "family" && (candidate.isJudged || (!family.dynamics && !isConceded(candidate.checks)));
    });
    if (isSettled && extent === "first") break;
  }
  return outcomes;
}

/** The refusal of a family that could not be searched, or else the failure of its closest size. */
function problemOf(search: Outcome["search"], closest: Assessment | undefined, { units }: Duty): Problem {
  if (search instanceof CouplingError) return search;
  const failure = describeClosest(closest, units);
  if (failure) return { cause: `Nothing fits. ${failure}` };
  const cause = "Nothing fits: no coupling has the element, type and hub asked for.";
  return { cause, remedy: "Leave one of those options out." };
}

const closestIn = (outcomes: readonly Outcome[]): Assessment | undefined =>
  closestOf(outcomes.flatMap(({ search }) => (search instanceof CouplingError ? [] : search)));

function explainMiss(outcome: Outcome, duty: Duty): Miss {
  const closest = closestIn([outcome]);
  return { family: outcome.family, reason: describeProblem(problemOf(outcome.search, closest, duty)), closest };
}

function nothingFits(outcomes: readonly Outcome[], duty: Duty): CouplingError {
  const closest = closestIn(outcomes);
  const nearest = outcomes.find(({ family }) => !closest || family === closest.family);
  if (!nearest) return unavailable({ cause: "Nothing fits." });
  const problem = problemOf(nearest.search, closest, duty);
  const untried = outcomes.find(({ search }) => search instanceof NoServiceFactor)?.family;
  if (!untried || !closest) return unavailable(problem);
  return unavailable({ ...problem, remedy: `With a service factor as a number, ${untried.id} can be tried too.` });
}

function ranked(outcomes: readonly Outcome[], duty: Duty): Candidate[] {
  const all: Candidate[] = [];
  for (const { candidates } of outcomes) all.push(...candidates);
  return all.length > 1 ? rank(all, duty) : all;
}

/** The least search that finds the first in rank. Only by stiffness do the leaders of the families compete. */
function extentToSelect({ options: { rank = "simplest", stiffness } }: Duty): Extent {
  if (rank === "price" && stiffness === undefined) return "cheapest";
  if (rank !== "simplest") return "series";
  return stiffness === undefined ? "first" : "family";
}

/** The first candidate in rank. */
export function select(duty: Duty, catalog: Catalog, pricer: Pricer): Candidate {
  const outcomes = searchFamilies(duty, catalog, pricer, extentToSelect(duty));
  const [best] = ranked(outcomes, duty);
  if (!best) throw nothingFits(outcomes, duty);
  return best;
}

/** What `rank` `verified` would select, where the selection has something left to verify and another has not. */
export function firstPassing(selection: Assessment, duty: Duty, catalog: Catalog): Candidate | undefined {
  // These two doubts hold for every coupling.
  const isHopeless = duty.description?.doubt ?? findCheck(selection.checks, TORSIONAL_VIBRATION);
  if (selection.verdict === "pass" || isHopeless) return undefined;
  const families = familiesFor(duty, catalog);
  const begun = last?.duty === duty && last.catalog === catalog ? last.outcomes : [];
  let passing: Candidate | undefined;
  for (const [index, family] of families.entries()) {
    const search = begun[index]?.search ?? attempt(() => searchAmong(families, family, duty, catalog));
    if (!(search instanceof CouplingError) && search.someRun((run) => (passing = verifiedOf(run)))) break;
  }
  return passing;
}

export function shortlist(duty: Duty, catalog: Catalog, pricer: Pricer): Shortlist {
  const outcomes = searchFamilies(duty, catalog, pricer, "series");
  return {
    candidates: ranked(outcomes, duty),
    misses: outcomes.filter(({ candidates }) => candidates.length === 0).map((outcome) => explainMiss(outcome, duty)),
  };
}
