import type { Duty } from "../model/duty";
import type { FamilyId } from "../model/family-ids";
import { attempt, CouplingError, invalid, unavailable } from "../base/errors";
import type { Family } from "../model/family";
import { NoServiceFactor } from "../rules/refusals";
import { familyById } from "../families/registry";
import { least } from "../base/lists";
import type { Assessment } from "./assess";
import type { Candidate } from "./candidate";
import { shortfall } from "./closest";
import { describeClosest } from "./explain";
import { familiesFor } from "./family-order";
import { type FamilySearch, searchAmong } from "./family-search";
import { rank } from "./rank";

/** Why a family has no candidate. */
export interface Miss {
  readonly family: FamilyId;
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

/** How far a search goes: through every series, to the leader of each family, or to the leader of all. */
type Extent = "series" | "family" | "first";

function searchFamilies(duty: Duty, families: readonly Family[], extent: Extent): Outcome[] {
  const outcomes: Outcome[] = [];
  let isSettled = false;
  for (const family of families) {
    const search = attempt(() => searchAmong(families, family, duty));
    const candidates: Candidate[] = [];
    outcomes.push({ family, search, candidates });
    if (search instanceof CouplingError) {
      // Passing over a family because the input is unclear to it would make the answer a guess.
      if (search.kind === "invalid" && !isSettled) throw search;
      continue;
    }
    for (const sizes of search.series) {
      const candidate = search.bestOf(sizes);
      if (!candidate) continue;
      candidates.push(candidate);
      isSettled ||= candidate.isJudged;
      if (isSettled && extent === "first") return outcomes;
      // A family without a stiffness cannot be judged on one, so no later series of it ranks higher either.
      if (extent === "family" && (candidate.isJudged || !family.dynamics)) break;
    }
  }
  return outcomes;
}

function explainMiss({ family, search }: Outcome, { units }: Duty): Miss {
  if (search instanceof CouplingError) return { family: family.id, reason: search.message };
  const closest = search.closest();
  const failure = describeClosest(closest, units);
  const reason = failure
    ? `Nothing fits. ${failure}`
    : "Nothing fits: no coupling has the element, type and hub asked for. Leave one of those options out.";
  return { family: family.id, reason, closest };
}

function nothingFits(outcomes: readonly Outcome[], duty: Duty): CouplingError {
  const misses = outcomes.map((outcome) => explainMiss(outcome, duty));
  const nearest = least(misses, ({ closest }) => (closest ? shortfall(closest) : Infinity));
  const refusal = outcomes.find(({ search }) => search instanceof NoServiceFactor);
  const hint =
    refusal && nearest?.closest ? ` With a service factor as a number, ${refusal.family.id} can be tried too.` : "";
  return unavailable(`${nearest?.reason ?? "Nothing fits."}${hint}`);
}

function familiesToSearch(duty: Duty, only: FamilyId | undefined): readonly Family[] {
  if (only === undefined) return familiesFor(duty);
  if (duty.options.family?.includes(only) === false) {
    throw invalid(
      `family leaves out ${only}, which this function selects from. Use COUPLING.SELECT, or drop the option.`,
    );
  }
  return [familyById(only)];
}

/** The least search that finds the first in rank. Only by stiffness do the leaders of the families compete. */
function extentToSelect({ options: { rank = "simplest", stiffness } }: Duty): Extent {
  if (rank !== "simplest") return "series";
  return stiffness === undefined ? "first" : "family";
}

/** The first candidate in rank, from every family that suits the duty or from `only` one. */
export function select(duty: Duty, only?: FamilyId): Candidate {
  const extent = extentToSelect(duty);
  const outcomes = searchFamilies(duty, familiesToSearch(duty, only), extent);
  const last = outcomes.at(-1)?.candidates.at(-1);
  if (extent === "first" && last?.isJudged) return last;
  const [best] = rank(
    outcomes.flatMap(({ candidates }) => candidates),
    duty,
  );
  if (!best) throw nothingFits(outcomes, duty);
  return best;
}

export function shortlist(duty: Duty): Shortlist {
  const outcomes = searchFamilies(duty, familiesFor(duty), "series");
  return {
    candidates: rank(
      outcomes.flatMap(({ candidates }) => candidates),
      duty,
    ),
    misses: outcomes.filter(({ candidates }) => candidates.length === 0).map((outcome) => explainMiss(outcome, duty)),
  };
}
