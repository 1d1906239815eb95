import { type Capacity, type Demand, excessOf } from "../model/capacity";
import type { Catalog } from "../model/catalog";
import type { Check } from "../model/check";
import type { Duty } from "../model/duty";
import { attempt, CouplingError, unavailable } from "../base/errors";
import { spend } from "../base/work";
import type { Choice, Coupling, Family } from "../model/family";
import { AXIAL, STIFFNESS } from "../model/topics";
import { UnsuitableTemperatureFactor } from "../rules/refusals";
import { type Assessment, Assessor, isFailure, isPlainFailure } from "./assess";
import { type Candidate, mostUtilized, type Prices, toCandidate } from "./candidate";
import { familyChoice } from "./choice";
import { type Capacities, capacitiesIn, narrowed, type Run } from "./runs";

/** What a run holds for a duty. */
interface Finding {
  /** The first size that exceeds no limit; failing that, the first that needs only a concession. */
  readonly first: Coupling | undefined;
  readonly isConceded: boolean;
  /** How many of its sizes may be offered. */
  readonly reach: number;
}

/** A size, with the procedure that judges it. */
export interface Contender {
  readonly size: Coupling;
  readonly assessor: Assessor;
  /** How far the duty is beyond its capacity. */
  readonly excess: number;
}

/** A size or so larger may suit a gap, and float grows slowly with size. Beyond that, it is bridged by sheer bulk. */
const sizesToTry = ({ id }: Check): number => (id === AXIAL.id ? 3 : 1);

/** The search of one family for one duty. Throws where the family cannot size the duty at all. */
export class FamilySearch {
  readonly series: readonly Run[];
  private readonly choice: Choice;
  private readonly demand: Demand;
  private readonly capacitiesOf: (sizes: Run) => Capacities;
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
    const series = narrowed(family.series(duty, this.choice), this.choice);
    const { requiredTorque, demand } = this.assessorOf(series[0]?.[0]).procedure;
    const {
      torque = requiredTorque,
      speed = duty.topSpeed,
      shafts = [duty.driverShaft, duty.drivenShaft],
    } = demand ?? {};
    this.demand = { torque, speed, shafts };
    this.capacitiesOf = capacitiesIn(family);
    this.series = this.inPrecedence(series);
  }

  /** The family's series, and then its fallbacks if every size of the series exceeds a limit. */
  *runs(): Generator<Run> {
    yield* this.series;
    if (this.family.fallbacks && this.series.every((sizes) => this.exceedsLimit(sizes))) yield* this.fallbackRuns();
  }

  /** Every size of a run with no failed check. */
  passing(sizes: Run): Assessment[] {
    return this.withinCapacity(sizes).flatMap((size) => (this.fails(size) ? [] : this.assess(size)));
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
    if ((this.mayFallShort || this.findings.has(sizes)) && this.exceedsLimit(sizes)) return undefined;
    const size = this.firstWhere(sizes, (each) => this.assessorOf(each).passes(each), this.reachOf(sizes));
    if (!size) return undefined;
    const before = sizes[sizes.indexOf(size) - 1];
    return this.candidate(size, before && this.assessorOf(before).firstConcern(before));
  }

  /** A larger size may cost less. Undefined where none that could lead has a price for every part, under `limit`. */
  cheapestOf(sizes: Run, prices: Prices, limit = Infinity): Candidate | undefined {
    const hopes = this.onOffer(sizes)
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
      if (!this.isWithinLimits(size)) continue;
      const price = prices.of(size);
      if (price === undefined || !isBefore(price, size, best.judged)) continue;
      const candidate = toCandidate(this.assess(size), "Price", price);
      const group = candidate.isJudged ? "judged" : "unjudged";
      if (isBefore(price, size, best[group])) best[group] = candidate;
    }
    if (best.judged || !best.unjudged) return best.judged;
    return this.onOffer(sizes).some((size) => !this.fails(size) && this.assess(size).isJudged)
      ? undefined
      : best.unjudged;
  }

  /** Of the sizes that may be named as the closest, those that the duty is at most `limit` times beyond. */
  contenders(limit: number): Contender[] {
    const contenders: Contender[] = [];
    this.forEachExcess((size, excess) => {
      if (excess <= limit) contenders.push({ size, assessor: this.assessorOf(size), excess });
    });
    return contenders;
  }

  /** The last of those that the duty is least beyond. */
  likeliest(): Contender | undefined {
    let likeliest: Coupling | undefined;
    let least = Infinity;
    this.forEachExcess((size, excess) => {
      if (excess > least) return;
      likeliest = size;
      least = excess;
    });
    return likeliest && { size: likeliest, assessor: this.assessorOf(likeliest), excess: least };
  }

  private forEachExcess(visit: (size: Coupling, excess: number) => void): void {
    for (const sizes of this.runs()) {
      const capacities = this.capacitiesOf(sizes);
      const reach = this.reachOf(sizes);
      for (let index = 0; index < reach; index++) visit(sizes[index] as Coupling, this.excess(capacities.each[index]));
    }
  }

  private inPrecedence(runs: readonly Run[]): readonly Run[] {
    const { precedence } = this.family;
    if (!precedence || runs.length < 2) return runs;
    return runs
      .map((sizes) => ({ sizes, first: this.firstWhere(sizes, (size) => !this.fails(size)) }))
      .map(({ sizes, first }) => ({ sizes, figure: first ? precedence(first) : Number.MAX_VALUE }))
      .sort((a, b) => a.figure - b.figure)
      .map(({ sizes }) => sizes);
  }

  private fallbackRuns(): readonly Run[] {
    return (this.fallbacks ??= narrowed(this.family.fallbacks?.(this.duty, this.choice) ?? [], this.choice));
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
    return assessor.stopsAgain(size, isFailure) || assessor.obstacle(size)?.verdict === "fail";
  }

  private isWithinLimits(size: Coupling): boolean {
    const assessor = this.assessorOf(size);
    return !assessor.stopsAgain(size, isFailure) && !assessor.obstacle(size);
  }

  private excess(capacity: Capacity | undefined): number {
    spend("capacity");
    return capacity ? excessOf(this.demand, capacity) : 1;
  }

  private withinCapacity(sizes: Run, count = sizes.length): Run {
    const capacities = this.capacitiesOf(sizes);
    return sizes.filter((_, index) => index < count && this.excess(capacities.each[index]) === 1);
  }

  /** The sizes that may be offered, but for those that are sure to fail. */
  private onOffer(sizes: Run): Run {
    const offered = this.withinCapacity(sizes, this.reachOf(sizes));
    spend("sorted", offered.length);
    return offered;
  }

  /** `test` is spared the sizes that are sure to fail. */
  private firstWhere(sizes: Run, test: (size: Coupling) => boolean, count = sizes.length): Coupling | undefined {
    const capacities = this.capacitiesOf(sizes);
    for (let index = capacities.firstFor(this.demand.torque); index < count; index++) {
      const size = sizes[index] as Coupling;
      if (this.excess(capacities.each[index]) === 1 && test(size)) return size;
    }
    return undefined;
  }

  private candidate(size: Coupling, governing: Check | undefined): Candidate {
    const assessment = this.assess(size);
    return toCandidate(assessment, governing?.name ?? mostUtilized(assessment.checks));
  }

  /** A weaker element starts at a larger size, but may go no further for a gap or a slide than the standard one. */
  private utmostReach(sizes: Run): number {
    const [standard = sizes] = this.series;
    const tooLarge = sizes === standard ? undefined : standard[this.reachOf(standard)]?.names[0];
    const index = tooLarge ? sizes.findIndex(({ names }) => names[0] === tooLarge) : -1;
    return index < 0 ? sizes.length : index;
  }

  private scan(sizes: Run): Finding {
    const capacities = this.capacitiesOf(sizes);
    let reach = this.utmostReach(sizes);
    let conceded: Coupling | undefined;
    for (let index = capacities.firstFor(this.demand.torque); index < reach; index++) {
      if (this.excess(capacities.each[index]) > 1) continue;
      const size = sizes[index] as Coupling;
      const assessor = this.assessorOf(size);
      // How the last size fails cannot shorten the reach.
      if (assessor.stopsAgain(size, index + 1 === reach ? isFailure : isPlainFailure)) continue;
      const obstacle = assessor.obstacle(size);
      if (!obstacle) return { first: size, isConceded: false, reach };
      if (obstacle.verdict === "verify") conceded ??= size;
      if (obstacle.needsOtherType) reach = Math.min(reach, index + 1 + sizesToTry(obstacle));
    }
    return { first: conceded, isConceded: conceded !== undefined, reach };
  }

  private find(sizes: Run): Finding {
    let finding = this.findings.get(sizes);
    if (!finding) this.findings.set(sizes, (finding = this.scan(sizes)));
    return finding;
  }

  private exceedsLimit(sizes: Run): boolean {
    const { first, isConceded } = this.find(sizes);
    return !first || isConceded;
  }

  /** Whether a run may be cut short, because it needs another type. */
  private get mayFallShort(): boolean {
    const { gap, axial } = this.duty.options;
    return (gap ?? axial) !== undefined;
  }

  private reachOf(sizes: Run): number {
    return this.mayFallShort ? this.find(sizes).reach : sizes.length;
  }

  private firstOf(sizes: Run): Candidate | undefined {
    const { first } = this.find(sizes);
    if (!first) return undefined;
    const before = sizes[sizes.indexOf(first) - 1];
    return this.candidate(first, before && this.assessorOf(before).obstacle(before));
  }

  private nearestInStiffness(sizes: Run, target: number): Assessment | undefined {
    const { stiffnessOf } = this.assessorOf(sizes[0]).procedure;
    const byNearness = this.onOffer(sizes)
      .map((size) => ({ size, gap: Math.abs((stiffnessOf?.(size).value ?? Number.MAX_VALUE) - target) }))
      .sort((a, b) => a.gap - b.gap);
    const nearest = byNearness.find(({ size }) => this.isWithinLimits(size))?.size ?? this.find(sizes).first;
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
