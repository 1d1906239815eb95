import type { Catalog } from "../model/catalog";
import type { Check } from "../model/check";
import type { Duty } from "../model/duty";
import { attempt, CouplingError, unavailable } from "../base/errors";
import type { Choice, Coupling, Family, Variant } from "../model/family";
import { AXIAL, STIFFNESS } from "../model/topics";
import { UnsuitableTemperatureFactor } from "../rules/refusals";
import { type Assessment, Assessor } from "./assess";
import { type Candidate, mostUtilized, type Prices, toCandidate } from "./candidate";
import { conflictingOption, familyChoice, isNarrowed } from "./choice";
import { closestOf } from "./closest";

/** Sizes in catalog order. */
type Run = readonly Coupling[];

/** What a run holds for a duty. */
interface Finding {
  /** The first size that exceeds no limit; failing that, the first that needs only a concession. */
  readonly first: Coupling | undefined;
  readonly isConceded: boolean;
  /** What rules out the size before it. */
  readonly governing: Check | undefined;
  /** The sizes that may be offered. */
  readonly reach: Run;
}

/** A size or so larger may suit a gap, and float grows slowly with size. Beyond that, it is bridged by sheer bulk. */
const sizesToTry = ({ id }: Check): number => (id === AXIAL.id ? 3 : 1);

/** The search of one family for one duty. Throws where the family cannot size the duty at all. */
export class FamilySearch {
  readonly series: readonly Run[];
  private readonly choice: Choice;
  private readonly assessors = new Map<Variant | undefined, Assessor>();
  private readonly findings = new Map<Run, Finding>();
  private fallbacks: readonly Run[] | undefined;

  constructor(
    readonly family: Family,
    private readonly duty: Duty,
    private readonly catalog: Catalog,
  ) {
    this.choice = familyChoice(family, duty.options, catalog);
    this.series = this.narrowed(family.series(duty, this.choice));
    this.assessorOf(this.series[0]?.[0]);
  }

  /** The family's series, and then its fallbacks if every size of the series exceeds a limit. */
  *runs(): Generator<Run> {
    yield* this.series;
    if (this.family.fallbacks && this.series.every((sizes) => this.exceedsLimit(sizes))) yield* this.fallbackRuns();
  }

  /** Every size of a run with no failed check. */
  passing(sizes: Run): Assessment[] {
    return sizes.flatMap((size) => (this.fails(size) ? [] : this.assess(size)));
  }

  /** The first size within its limits; or the first that passes, the nearest to a stiffness or the cheapest, as asked. */
  bestOf(sizes: Run, prices: Prices | undefined): Candidate | undefined {
    const { stiffness, rank } = this.duty.options;
    const verified = rank === "verified" && this.verifiedOf(sizes);
    if (verified) return verified;
    if (stiffness === undefined || !this.family.dynamics)
      return (prices && this.cheapestOf(sizes, prices)) ?? this.firstOf(sizes);
    const nearest = this.nearestInStiffness(sizes, stiffness);
    return nearest && toCandidate(nearest, STIFFNESS.name, prices?.of(nearest.coupling));
  }

  /** The first size that passes every check. */
  verifiedOf(sizes: Run): Candidate | undefined {
    if (!this.assessorOf(sizes[0]).canPass()) return undefined;
    let governing: Check | undefined;
    for (const size of this.reachOf(sizes)) {
      const concern = this.assessorOf(size).firstConcern(size);
      if (!concern) return this.candidate(size, governing);
      governing = concern;
    }
    return undefined;
  }

  /** A larger size may cost less. Undefined where none that could lead has a price for every part, under `limit`. */
  cheapestOf(sizes: Run, prices: Prices, limit = Infinity): Candidate | undefined {
    const hopes = this.reachOf(sizes)
      .filter((size) => prices.floor(size) < limit)
      .sort((a, b) => prices.floor(a) - prices.floor(b));
    const isBefore = (price: number, size: Coupling, other: Candidate | undefined): boolean =>
      other?.price === undefined
        ? price < limit
        : (price - other.price || sizes.indexOf(size) - sizes.indexOf(other.coupling)) < 0;
    const best: Partial<Record<"judged" | "unjudged", Candidate>> = {};
    for (const size of hopes) {
      if (prices.floor(size) > (best.judged?.price ?? Infinity)) break;
      if (this.assessorOf(size).obstacle(size)) continue;
      const price = prices.of(size);
      if (price === undefined || !isBefore(price, size, best.judged)) continue;
      const candidate = toCandidate(this.assess(size), "Price", price);
      const group = candidate.isJudged ? "judged" : "unjudged";
      if (isBefore(price, size, best[group])) best[group] = candidate;
    }
    if (best.judged || !best.unjudged) return best.judged;
    return this.passing(this.reachOf(sizes)).some(({ isJudged }) => isJudged) ? undefined : best.unjudged;
  }

  closest(): Assessment | undefined {
    const runs = [...this.runs()].map((sizes) => this.reachOf(sizes));
    return closestOf(runs, (size) => this.assessorOf(size));
  }

  private narrowed(runs: readonly Run[]): readonly Run[] {
    if (!isNarrowed(this.duty.options)) return runs;
    return runs.map((sizes) => sizes.filter((size) => conflictingOption(size, this.choice) === undefined));
  }

  private fallbackRuns(): readonly Run[] {
    return (this.fallbacks ??= this.narrowed(this.family.fallbacks?.(this.duty, this.choice) ?? []));
  }

  private assessorOf(size: Coupling | undefined): Assessor {
    const variant = size?.variant;
    let assessor = this.assessors.get(variant);
    if (!assessor) {
      assessor = new Assessor(this.family, this.duty, { ...this.choice, ...variant }, this.catalog);
      this.assessors.set(variant, assessor);
    }
    return assessor;
  }

  private assess(size: Coupling): Assessment {
    return this.assessorOf(size).assess(size);
  }

  private fails(size: Coupling): boolean {
    return this.assessorOf(size).obstacle(size)?.verdict === "fail";
  }

  private candidate(size: Coupling, governing: Check | undefined): Candidate {
    const assessment = this.assess(size);
    return toCandidate(assessment, governing?.name ?? mostUtilized(assessment.checks));
  }

  private scan(sizes: Run): Finding {
    let reach = sizes;
    let conceded: Omit<Finding, "reach"> | undefined;
    let governing: Check | undefined;
    for (const [index, size] of sizes.entries()) {
      if (index === reach.length) break;
      const obstacle = this.assessorOf(size).obstacle(size);
      if (!obstacle) return { first: size, isConceded: false, governing, reach };
      if (obstacle.verdict === "verify") conceded ??= { first: size, isConceded: true, governing };
      if (obstacle.needsOtherType) reach = reach.slice(0, index + 1 + sizesToTry(obstacle));
      governing = obstacle;
    }
    return { first: undefined, isConceded: false, governing, ...conceded, reach };
  }

  private find(sizes: Run): Finding {
    const finding = this.findings.get(sizes) ?? this.scan(sizes);
    this.findings.set(sizes, finding);
    return finding;
  }

  private exceedsLimit(sizes: Run): boolean {
    const { first, isConceded } = this.find(sizes);
    return !first || isConceded;
  }

  private reachOf(sizes: Run): Run {
    const { gap, axial } = this.duty.options;
    return (gap ?? axial) === undefined ? sizes : this.find(sizes).reach;
  }

  private firstOf(sizes: Run): Candidate | undefined {
    const { first, governing } = this.find(sizes);
    return first && this.candidate(first, governing);
  }

  private nearestInStiffness(sizes: Run, target: number): Assessment | undefined {
    const { stiffnessOf } = this.assessorOf(sizes[0]).procedure;
    const byNearness = this.reachOf(sizes)
      .map((size) => ({ size, gap: Math.abs((stiffnessOf?.(size).value ?? Number.MAX_VALUE) - target) }))
      .sort((a, b) => a.gap - b.gap);
    const nearest =
      byNearness.find(({ size }) => !this.assessorOf(size).obstacle(size))?.size ?? this.find(sizes).first;
    return nearest && this.assess(nearest);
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
