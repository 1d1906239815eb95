import type { Catalog } from "../model/catalog";
import type { Check } from "../model/check";
import type { Duty } from "../model/duty";
import { attempt, CouplingError, unavailable } from "../base/errors";
import type { Choice, Coupling, Family } from "../model/family";
import { AXIAL, STIFFNESS } from "../model/topics";
import { UnsuitableTemperatureFactor } from "../rules/refusals";
import { type Assessment, Assessor } from "./assess";
import { type Candidate, mostUtilized, type Prices, toCandidate } from "./candidate";
import { conflictingOption, familyChoice, isNarrowed } from "./choice";

/** Sizes in catalog order. */
type Run = readonly Coupling[];

/** What a run holds for a duty. */
interface Finding {
  /** The first size that exceeds no limit; failing that, the first that needs only a concession. */
  readonly first: Coupling | undefined;
  readonly isConceded: boolean;
  /** The sizes that may be offered. */
  readonly reach: Run;
}

/** A size, with the procedure that judges it. */
export interface Contender {
  readonly size: Coupling;
  readonly assessor: Assessor;
}

/** A size or so larger may suit a gap, and float grows slowly with size. Beyond that, it is bridged by sheer bulk. */
const sizesToTry = ({ id }: Check): number => (id === AXIAL.id ? 3 : 1);

/** The search of one family for one duty. Throws where the family cannot size the duty at all. */
export class FamilySearch {
  readonly series: readonly Run[];
  private readonly choice: Choice;
  private plain: Assessor | undefined;
  private readonly variants: Assessor[] = [];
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
    const index = this.reachOf(sizes).findIndex((size) => this.assessorOf(size).passes(size));
    const [before, size] = [sizes[index - 1], sizes[index]];
    if (!size) return undefined;
    return this.candidate(size, before && this.assessorOf(before).firstConcern(before));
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
      if (!this.assessorOf(size).isWithinLimits(size)) continue;
      const price = prices.of(size);
      if (price === undefined || !isBefore(price, size, best.judged)) continue;
      const candidate = toCandidate(this.assess(size), "Price", price);
      const group = candidate.isJudged ? "judged" : "unjudged";
      if (isBefore(price, size, best[group])) best[group] = candidate;
    }
    if (best.judged || !best.unjudged) return best.judged;
    return this.passing(this.reachOf(sizes)).some(({ isJudged }) => isJudged) ? undefined : best.unjudged;
  }

  /** Adds every size that may be named as the closest. */
  addContenders(contenders: Contender[]): void {
    for (const sizes of this.runs())
      for (const size of this.reachOf(sizes)) contenders.push({ size, assessor: this.assessorOf(size) });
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
    if (!variant) return (this.plain ??= new Assessor(this.family, this.duty, this.choice, this.catalog));
    const { type = this.choice.type, hub = this.choice.hub } = variant;
    for (const known of this.variants) if (known.choice.type === type && known.choice.hub === hub) return known;
    const assessor = new Assessor(this.family, this.duty, { ...this.choice, ...variant }, this.catalog);
    this.variants.push(assessor);
    return assessor;
  }

  private assess(size: Coupling): Assessment {
    return this.assessorOf(size).assess(size);
  }

  private fails(size: Coupling): boolean {
    const assessor = this.assessorOf(size);
    return assessor.isRuledOut(size) || assessor.obstacle(size)?.verdict === "fail";
  }

  private candidate(size: Coupling, governing: Check | undefined): Candidate {
    const assessment = this.assess(size);
    return toCandidate(assessment, governing?.name ?? mostUtilized(assessment.checks));
  }

  private scan(sizes: Run): Finding {
    let reach = sizes;
    let conceded: Coupling | undefined;
    for (let index = 0; index < reach.length; index++) {
      const size = sizes[index] as Coupling;
      const assessor = this.assessorOf(size);
      if (assessor.isRuledOut(size)) continue;
      const obstacle = assessor.obstacle(size);
      if (!obstacle) return { first: size, isConceded: false, reach };
      if (obstacle.verdict === "verify") conceded ??= size;
      if (obstacle.needsOtherType) reach = reach.slice(0, index + 1 + sizesToTry(obstacle));
    }
    return { first: conceded, isConceded: conceded !== undefined, reach };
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
    const { first } = this.find(sizes);
    if (!first) return undefined;
    const before = sizes[sizes.indexOf(first) - 1];
    return this.candidate(first, before && this.assessorOf(before).obstacle(before));
  }

  private nearestInStiffness(sizes: Run, target: number): Assessment | undefined {
    const { stiffnessOf } = this.assessorOf(sizes[0]).procedure;
    const byNearness = this.reachOf(sizes)
      .map((size) => ({ size, gap: Math.abs((stiffnessOf?.(size).value ?? Number.MAX_VALUE) - target) }))
      .sort((a, b) => a.gap - b.gap);
    const nearest =
      byNearness.find(({ size }) => this.assessorOf(size).isWithinLimits(size))?.size ?? this.find(sizes).first;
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
