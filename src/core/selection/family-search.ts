import { type Demand, kelvin } from "../model/capacity";
import type { Catalog } from "../model/catalog";
import type { Duty } from "../model/duty";
import { attempt, CouplingError, unavailable } from "../base/errors";
import type { Choice, Coupling, Family } from "../model/family";
import { UnsuitableTemperatureFactor } from "../rules/refusals";
import { type Assessment, Assessor } from "./assess";
import { familyChoice } from "./choice";
import { type Judge, RunSearch } from "./run-search";
import { narrowed, type Run, spansIn } from "./runs";

/** The search of one family for one duty. Throws where the family cannot size the duty at all. */
export class FamilySearch implements Judge {
  readonly demand: Demand;
  private readonly choice: Choice;
  private readonly series: readonly Run[];
  /** Of the series that have been reached. */
  private readonly searches: RunSearch[] = [];
  private fallbacks: readonly RunSearch[] | undefined;
  private plain: Assessor | undefined;
  private readonly variants: Assessor[] = [];

  constructor(
    readonly family: Family,
    readonly duty: Duty,
    private readonly catalog: Catalog,
  ) {
    this.choice = familyChoice(family, duty.options, catalog);
    this.series = narrowed(family.series(duty, this.choice), this.choice);
    const { requiredTorque, demand } = this.assessorOf(this.series[0]?.[0]).procedure;
    const { options } = duty;
    const {
      torque = requiredTorque,
      speed = duty.topSpeed,
      shafts = [duty.driverShaft, duty.drivenShaft],
      parallel = options.parallel ?? 0,
      gap = options.gap ?? 0,
    } = demand ?? {};
    const temperature = options.temperature === undefined ? 0 : kelvin(options.temperature);
    this.demand = { torque, speed, shafts, angular: options.angular ?? 0, parallel, temperature, gap };
    this.series = this.inPrecedence();
  }

  /** Visits the series until `visit` holds, and then the fallbacks if every size of the series exceeds a limit. */
  someRun(visit: (run: RunSearch) => unknown): boolean {
    const { family, duty, series, searches, choice } = this;
    if (series.some((sizes, index) => visit((searches[index] ??= this.search(sizes, searches[0]))))) return true;
    if (!family.fallbacks || !searches.every(({ exceedsLimit }) => exceedsLimit)) return false;
    this.fallbacks ??= narrowed(family.fallbacks(duty, choice), choice).map((sizes) => this.search(sizes));
    return this.fallbacks.some(visit);
  }

  /** Every size of the series with no failed check. */
  passing(): Assessment[] {
    const run = this.search([...new Set(this.series.flat())]);
    return run.withinCapacity().flatMap((size) => (run.fails(size) ? [] : run.assess(size)));
  }

  assessorOf(size: Coupling | undefined): Assessor {
    const variant = size?.variant;
    if (!variant) return (this.plain ??= new Assessor(this.family, this.duty, this.choice, this.catalog));
    const { type = this.choice.type, hub = this.choice.hub } = variant;
    for (const known of this.variants) if (known.choice.type === type && known.choice.hub === hub) return known;
    const assessor = new Assessor(this.family, this.duty, Object.assign({}, this.choice, variant), this.catalog);
    this.variants.push(assessor);
    return assessor;
  }

  private search(sizes: Run, standard?: RunSearch): RunSearch {
    return new RunSearch(sizes, spansIn(this.family)(sizes), this, standard);
  }

  private inPrecedence(): readonly Run[] {
    const { precedence } = this.family;
    if (!precedence || this.series.length < 2) return this.series;
    return this.series
      .map((sizes) => {
        const run = this.search(sizes);
        const first = run.firstWhere((size) => !run.fails(size));
        return { sizes, figure: first ? precedence(first) : Number.MAX_VALUE };
      })
      .sort((a, b) => a.figure - b.figure)
      .map(({ sizes }) => sizes);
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
