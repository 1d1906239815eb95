import type { Catalog } from "../model/catalog";
import type { Check } from "../model/check";
import type { Duty } from "../model/duty";
import { attempt, CouplingError, unavailable } from "../base/errors";
import type { Coupling, Family } from "../model/family";
import { STIFFNESS } from "../model/topics";
import { UnsuitableTemperatureFactor } from "../rules/refusals";
import { type Assessment, Assessor } from "./assess";
import { type Candidate, mostUtilized, type Prices, toCandidate } from "./candidate";
import { conflictingOption, familyChoice, isNarrowed } from "./choice";
import { closestOf } from "./closest";

/** The search of one family for one duty. Throws where the family cannot size the duty at all. */
export class FamilySearch {
  readonly series: readonly (readonly Coupling[])[];
  private readonly assessor: Assessor;

  constructor(
    readonly family: Family,
    private readonly duty: Duty,
    catalog: Catalog,
  ) {
    const choice = familyChoice(family, duty.options, catalog);
    const series = family.series(duty, choice);
    const matches = (coupling: Coupling): boolean => conflictingOption(coupling, choice) === undefined;
    this.series = isNarrowed(duty.options) ? series.map((sizes) => sizes.filter(matches)) : series;
    this.assessor = new Assessor(family, duty, choice, catalog);
  }

  /** Every size of a series with no failed check. */
  passing(sizes: readonly Coupling[]): Assessment[] {
    return sizes.filter((size) => !this.assessor.firstFailure(size)).map((size) => this.assessor.assess(size));
  }

  /** The first size with no failed check; or the nearest to a stiffness, or the cheapest, where that is asked for. */
  bestOf(sizes: readonly Coupling[], prices: Prices | undefined): Candidate | undefined {
    const { stiffness } = this.duty.options;
    if (stiffness === undefined || !this.family.dynamics)
      return (prices && this.cheapestOf(sizes, prices)) ?? this.firstOf(sizes);
    const nearest = this.nearestInStiffness(sizes, stiffness);
    return nearest && toCandidate(nearest, STIFFNESS.name, prices?.of(nearest.coupling));
  }

  /** A larger size may cost less. Undefined where none that could lead has a price for every part, under `limit`. */
  cheapestOf(sizes: readonly Coupling[], prices: Prices, limit = Infinity): Candidate | undefined {
    const hopes = sizes.filter((size) => prices.floor(size) < limit).sort((a, b) => prices.floor(a) - prices.floor(b));
    const isBefore = (price: number, size: Coupling, other: Candidate | undefined): boolean =>
      other?.price === undefined
        ? price < limit
        : (price - other.price || sizes.indexOf(size) - sizes.indexOf(other.coupling)) < 0;
    const best: Partial<Record<"judged" | "unjudged", Candidate>> = {};
    for (const size of hopes) {
      if (prices.floor(size) > (best.judged?.price ?? Infinity)) break;
      if (this.assessor.firstFailure(size)) continue;
      const price = prices.of(size);
      if (price === undefined || !isBefore(price, size, best.judged)) continue;
      const candidate = toCandidate(this.assessor.assess(size), "Price", price);
      const group = candidate.isJudged ? "judged" : "unjudged";
      if (isBefore(price, size, best[group])) best[group] = candidate;
    }
    if (best.judged || !best.unjudged) return best.judged;
    return this.passing(sizes).some(({ isJudged }) => isJudged) ? undefined : best.unjudged;
  }

  closest(): Assessment | undefined {
    return closestOf(this.series, this.assessor);
  }

  private firstOf(sizes: readonly Coupling[]): Candidate | undefined {
    let lastFailure: Check | undefined;
    for (const size of sizes) {
      const failure = this.assessor.firstFailure(size);
      if (!failure) {
        const assessment = this.assessor.assess(size);
        return toCandidate(assessment, lastFailure?.name ?? mostUtilized(assessment.checks));
      }
      lastFailure = failure;
    }
    return undefined;
  }

  private nearestInStiffness(sizes: readonly Coupling[], target: number): Assessment | undefined {
    const { stiffnessOf } = this.assessor.procedure;
    const nearest = sizes
      .map((size) => ({ size, gap: Math.abs((stiffnessOf?.(size).value ?? Number.MAX_VALUE) - target) }))
      .sort((a, b) => a.gap - b.gap)
      .find(({ size }) => !this.assessor.firstFailure(size));
    return nearest && this.assessor.assess(nearest.size);
  }
}

/**
 * The search of one of several families. A temperature factor that derates lies below 1 and the others' above, so where
 * both kinds are searched, a family that refuses the figure is passed over: it is meant for another.
 */
export function searchAmong(families: readonly Family[], family: Family, duty: Duty, catalog: Catalog): FamilySearch {
  const search = attempt(() => new FamilySearch(family, duty, catalog));
  if (!(search instanceof CouplingError)) return search;
  const hasBothKinds = families.length > 1 && families.some(({ traits }) => traits?.deratesByTemperatureFactor);
  throw hasBothKinds && search instanceof UnsuitableTemperatureFactor ? unavailable(search) : search;
}
