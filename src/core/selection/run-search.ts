import { spend } from "../base/work";
import { type Demand, excessOf, PLACES, timesOver } from "../model/capacity";
import type { Check } from "../model/check";
import type { Duty } from "../model/duty";
import type { Coupling, Family } from "../model/family";
import { AXIAL } from "../model/topics";
import { type Assessment, type Assessor, isFailure, isPlainFailure } from "./assess";
import type { Run, Span } from "./runs";

/** What the runs of one family share for one duty. */
export interface Judge {
  readonly family: Family;
  readonly duty: Duty;
  readonly demand: Demand;
  assessorOf(size: Coupling | undefined): Assessor;
}

/** What a run holds for a duty. */
interface Finding {
  /** The first size that exceeds no limit; failing that, the first that needs only a concession. */
  readonly first: Coupling | undefined;
  readonly exceedsLimit: boolean;
  /** How many of its sizes may be offered. */
  readonly reach: number;
}

type Test = (size: Coupling, index: number) => boolean | undefined;

/** A size or so larger may suit a gap, and float grows slowly with size. Beyond that, it is bridged by sheer bulk. */
const sizesToTry = ({ id }: Check): number => (id === AXIAL.id ? 3 : 1);

/** Which sizes of one run may serve one duty. The rules are run only on those that their capacity leaves open. */
export class RunSearch {
  /** Whether the run may be cut short, because the duty needs another type. */
  readonly mayFallShort: boolean;
  /** No size that is strong enough takes the gap. */
  readonly isTooShort: boolean;
  private finding: Finding | undefined;

  /** `standard` is the same sizes in the standard element, where this run has another. */
  constructor(
    readonly sizes: Run,
    readonly whole: Span,
    readonly judge: Judge,
    private readonly standard?: RunSearch,
  ) {
    const { demand, duty } = judge;
    spend(demand.gap > 0 ? "runWithGap" : "run");
    this.mayFallShort = (duty.options.gap ?? duty.options.axial) !== undefined;
    this.isTooShort = demand.gap > 0 && !this.firstWhere(() => true, sizes.length, demand.gap);
  }

  get first(): Coupling | undefined {
    return this.isTooShort ? undefined : this.find().first;
  }

  get exceedsLimit(): boolean {
    return this.isTooShort || this.find().exceedsLimit;
  }

  get isScanned(): boolean {
    return this.finding !== undefined;
  }

  /** How many of its sizes may be offered. */
  get reach(): number {
    return this.mayFallShort ? this.find().reach : this.sizes.length;
  }

  /** How far the duty is at least beyond each size of a span. */
  excess({ capacity }: Span): number {
    spend("capacity");
    return excessOf(this.judge.demand, capacity);
  }

  assess(size: Coupling): Assessment {
    return this.judge.assessorOf(size).assess(size);
  }

  fails(size: Coupling): boolean {
    const assessor = this.judge.assessorOf(size);
    return assessor.stopsAgain(size, isFailure) || assessor.obstacle(size)?.verdict === "fail";
  }

  isWithinLimits(size: Coupling): boolean {
    const assessor = this.judge.assessorOf(size);
    return !assessor.stopsAgain(size, isFailure) && !assessor.obstacle(size);
  }

  /** Of the first `count` sizes, those that are not sure to fail. */
  withinCapacity(count = this.sizes.length): Coupling[] {
    const sizes: Coupling[] = [];
    this.firstWhere((size) => void sizes.push(size), count);
    return sizes;
  }

  /** The sizes that may be offered, but for those that are sure to fail. */
  onOffer(): Coupling[] {
    const offered = this.isTooShort ? [] : this.withinCapacity(this.reach);
    spend("sorted", offered.length);
    return offered;
  }

  /** Of the first `count` sizes. `test` is spared those that are sure to fail, or that cannot take `gap`. */
  firstWhere(test: Test, count = this.sizes.length, gap = 0, span = this.whole): Coupling | undefined {
    const { start, capacity, halves } = span;
    if (start >= count || timesOver(gap, capacity, PLACES.gap) > 1 || this.excess(span) > 1) return undefined;
    if (halves) return this.firstWhere(test, count, gap, halves[0]) ?? this.firstWhere(test, count, gap, halves[1]);
    const size = this.sizes[start] as Coupling;
    return test(size, start) ? size : undefined;
  }

  /** A weaker element starts at a larger size, but may go no further for a gap or a slide than the standard one. */
  private utmostReach(): number {
    const { sizes, standard } = this;
    const tooLarge = standard?.sizes[standard.reach]?.names[0];
    const index = tooLarge ? sizes.findIndex(({ names }) => names[0] === tooLarge) : -1;
    return index < 0 ? sizes.length : index;
  }

  private scan(): Finding {
    let reach = this.utmostReach();
    let conceded: Coupling | undefined;
    let first: Coupling | undefined;
    this.firstWhere((size, index) => {
      if (index >= reach) return true;
      const assessor = this.judge.assessorOf(size);
      // How the last size fails cannot shorten the reach.
      if (assessor.stopsAgain(size, index + 1 === reach ? isFailure : isPlainFailure)) return false;
      const obstacle = assessor.obstacle(size);
      if (!obstacle) first = size;
      else if (obstacle.verdict === "verify") conceded ??= size;
      else if (obstacle.needsOtherType) reach = Math.min(reach, index + 1 + sizesToTry(obstacle));
      return !obstacle;
    }, reach);
    return { first: first ?? conceded, exceedsLimit: !first, reach };
  }

  private find(): Finding {
    return (this.finding ??= this.scan());
  }
}
