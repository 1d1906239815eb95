import type { Duty } from "../model/duty";
import { attempt, CouplingError, unavailable } from "../base/errors";
import type { Coupling, Family } from "../model/family";
import { UnsuitableTemperatureFactor } from "../rules/refusals";
import { TORQUE } from "../rules/limits";
import { STIFFNESS } from "../rules/vibration";
import { priceOf } from "../quoting/prices/pricing";
import type { PriceList } from "../reading/prices/price-list";
import { type Assessment, Assessor } from "./assess";
import { type Candidate, mostUtilized, toCandidate } from "./candidate";
import { conflictingOption, isNarrowed, readFamilyChoice } from "./choice";
import { closestOf } from "./closest";

/** The search of one family for one duty. Throws where the family cannot size the duty at all. */
export class FamilySearch {
  readonly series: readonly (readonly Coupling[])[];
  private readonly assessor: Assessor;

  constructor(
    readonly family: Family,
    private readonly duty: Duty,
  ) {
    const choice = readFamilyChoice(family, duty.options);
    const series = family.series(duty, choice);
    const matches = (coupling: Coupling): boolean => conflictingOption(coupling, choice) === undefined;
    this.series = isNarrowed(duty.options) ? series.map((sizes) => sizes.filter(matches)) : series;
    this.assessor = new Assessor(family, duty, choice);
  }

  /** Every size of a series with no failed check. */
  passing(sizes: readonly Coupling[]): Assessment[] {
    return sizes.flatMap((size) => this.ifPassing(size) ?? []);
  }

  /** The first size with no failed check; or the nearest to a stiffness, or the cheapest, where that is asked for. */
  bestOf(sizes: readonly Coupling[]): Candidate | undefined {
    const { rank, stiffness } = this.duty.options;
    const prices = rank === "price" ? this.duty.options.prices : undefined;
    if (stiffness === undefined || !this.family.dynamics)
      return (prices && this.cheapestOf(sizes, prices)) ?? this.firstOf(sizes);
    const nearest = this.nearestInStiffness(sizes, stiffness);
    return nearest && toCandidate(nearest, STIFFNESS, prices && priceOf(nearest.coupling, this.duty, prices));
  }

  closest(): Assessment | undefined {
    return closestOf(this.series, this.assessor);
  }

  private ifPassing(size: Coupling): Assessment | undefined {
    const result = this.assessor.isTooWeak(size) ? undefined : this.assessor.assessOrFail(size);
    return result && "checks" in result ? result : undefined;
  }

  private firstOf(sizes: readonly Coupling[]): Candidate | undefined {
    let lastFailure: string | undefined;
    for (const size of sizes) {
      const result = this.assessor.isTooWeak(size) ? undefined : this.assessor.assessOrFail(size);
      if (result && "checks" in result) return toCandidate(result, lastFailure ?? mostUtilized(result.checks));
      lastFailure = result?.name ?? TORQUE;
    }
    return undefined;
  }

  private nearestInStiffness(sizes: readonly Coupling[], target: number): Assessment | undefined {
    const gaps = sizes
      .filter((size) => !this.assessor.isTooWeak(size))
      .map((size) => ({ size, gap: Math.abs((this.assessor.stiffnessOf(size) ?? Number.MAX_VALUE) - target) }));
    for (const { size } of gaps.sort((a, b) => a.gap - b.gap)) {
      const assessment = this.ifPassing(size);
      if (assessment) return assessment;
    }
    return undefined;
  }

  /** A larger size may cost less. Undefined where none that could lead has a price for every part. */
  private cheapestOf(sizes: readonly Coupling[], prices: PriceList): Candidate | undefined {
    const passing = this.passing(sizes);
    const judged = passing.filter(({ isJudged }) => isJudged);
    let cheapest: Candidate | undefined;
    for (const assessment of judged.length > 0 ? judged : passing) {
      const price = priceOf(assessment.coupling, this.duty, prices) ?? Infinity;
      if (price < (cheapest?.price ?? Infinity)) cheapest = toCandidate(assessment, "Price", price);
    }
    return cheapest;
  }
}

/**
 * The search of one of several families. LM's temperature factor lies below 1 and the others' above, so beside LM
 * a family that refuses the figure is passed over: it is meant for another.
 */
export function searchAmong(families: readonly Family[], family: Family, duty: Duty): FamilySearch {
  const search = attempt(() => new FamilySearch(family, duty));
  if (!(search instanceof CouplingError)) return search;
  const isBesideLm = families.length > 1 && families.some(({ id }) => id === "lm");
  throw isBesideLm && search instanceof UnsuitableTemperatureFactor ? unavailable(search.message) : search;
}
