import { attempt, CouplingError, invalid, unavailable } from "../../base/errors";
import { least } from "../../base/lists";
import { describeCheck, findCheck, lowersRank } from "../../model/check";
import { VIBRATORY_TORQUE } from "../../model/topics";
import { type Assessment, assess } from "../../selection/assess";
import { stiffnessGap } from "../../selection/candidate";
import { closestOf, shortfall } from "../../selection/closest";
import { readDesignation } from "../../selection/designations";
import { describeClosest } from "../../selection/explain";
import { familiesFor } from "../../selection/family-order";
import { type FamilySearch, searchAmong } from "../../selection/family-search";
import { isDamped } from "../train/damping";
import type { Model } from "../train/model";
import { type Analysis, type Trial, UNDAMPED_MODEL } from "./trial";
import type { VibrationCheck } from "./vibration-checks";
import { effortFor } from "./work";

/** Of the limits that the analysis could judge, the one that is nearest. */
export function governingCheck({ checks }: Analysis): VibrationCheck | undefined {
  const located = checks.filter(({ worst, outcome }) => worst ?? outcome);
  return least(located, ({ utilization = -1 }) => -utilization);
}

/** The result of `action`, or else undefined with its reason put in `refusals`. Bad input is never passed over. */
function unlessUnavailable<Result>(action: () => Result, refusals: CouplingError[]): Result | undefined {
  const result = attempt(action);
  if (!(result instanceof CouplingError)) return result;
  if (result.kind === "invalid") throw result;
  refusals.push(result);
  return undefined;
}

function searchesFor({ duty, data: { catalog } }: Trial, refusals: CouplingError[]): FamilySearch[] {
  const { searched = catalog.families } = catalog;
  // Unless another driver is named, the families come in their order behind an engine.
  const driver = duty.options.driver ?? { kind: "engine" };
  const families = familiesFor({ ...duty, driver, options: {} }, { ...catalog, searched }).filter(
    ({ dynamics }) => dynamics,
  );
  if (families.length === 0) {
    const [named, elastic] = [searched, catalog.families.filter(({ dynamics }) => dynamics)].map((some) =>
      some.map(({ id }) => id).join(", "),
    );
    throw unavailable("family", `: the catalog gives ${named} no stiffness.`, `Use ${elastic}.`);
  }
  return families.flatMap(
    (each) => unlessUnavailable(() => searchAmong(families, each, duty, catalog), refusals) ?? [],
  );
}

/** The coupling alone then damps the machines' own modes, and takes far more torque in them than it really would. */
function lacksDamping({ stations }: Model): boolean {
  const isUndamped = stations.every(({ damping, groundDamping }) => !isDamped(damping) && !isDamped(groundDamping));
  return isUndamped && stations.some(({ spring }) => typeof spring === "number");
}

function nothingSurvives(closest: Assessment | undefined, refusal: CouplingError | undefined, trial: Trial): Error {
  const failure = describeClosest(closest, trial.duty.units);
  if (!failure)
    return unavailable({ cause: "Nothing fits.", remedy: refusal?.message ?? "Leave out element, type or hub." });
  const hint = lacksDamping(trial.data.model) ? ", but the model's own shafts have no Damping" : "";
  return unavailable({ cause: `Nothing fits${hint}.`, remedy: failure });
}

/** Fewest limits left unjudged first; then the `rank` asked for; then the order of the search. */
function ranked(survivors: Analysis[], { data: { rank }, duty }: Trial): Analysis[] {
  const unjudged = ({ checks }: Analysis): number => checks.filter(lowersRank).length;
  const score = (analysis: Analysis): number => {
    if (rank === "margin") return governingCheck(analysis)?.utilization ?? 1;
    if (rank === "oversize") return -(analysis.torque.utilization ?? 0);
    return duty.options.stiffness === undefined ? 0 : Math.min(stiffnessGap(analysis), Number.MAX_VALUE);
  };
  return survivors.sort((a, b) => unjudged(a) - unjudged(b) || score(a) - score(b));
}

/** Every coupling that fails no check in the open place, ranked. */
export function selectByAnalysis(trial: Trial): Analysis[] {
  const broken = trial.namedRatings.find(({ verdict }) => verdict === "fail");
  if (broken)
    throw unavailable({
      cause: "Nothing fits, since a coupling that the model names fails.",
      remedy: describeCheck(broken, trial.duty.units),
    });
  const refusals: CouplingError[] = [];
  const searches = searchesFor(trial, refusals);
  const rated = searches.flatMap((search) => search.passing());
  const entrants = rated.flatMap((rating) => {
    const spring = unlessUnavailable(() => trial.springFor(rating.coupling), refusals);
    return spring ? [{ rating, spring }] : [];
  });
  const springs = entrants.map(({ spring }) => spring);
  const effort = effortFor(trial, springs, true);
  const analyses = entrants.map(({ rating, spring }) => trial.analyze(rating, spring, effort));
  const survivors = analyses.filter(({ verdict }) => verdict !== "fail");
  if (survivors.length > 0) return ranked(survivors, trial);
  const undamped = findCheck(
    analyses.flatMap(({ checks }) => checks),
    UNDAMPED_MODEL,
  );
  if (undamped) throw invalid({ cause: String(undamped.note) });
  // A coupling with no vibratory rating to miss is not the closer for it.
  const judged = analyses.filter(({ checks }) => findCheck(checks, VIBRATORY_TORQUE)?.allowed);
  const closest = rated.length > 0 ? (least(judged, shortfall) ?? least(analyses, shortfall)) : closestOf(searches);
  throw nothingSurvives(closest, refusals.at(-1), trial);
}

/** Every check of one coupling in the open place. */
export function checkByAnalysis(designation: unknown, trial: Trial): Analysis {
  const [{ duty }, { catalog }] = [trial, trial.data];
  const coupling = readDesignation(catalog, designation, duty.options.element);
  const spring = trial.springFor(coupling);
  return trial.analyze(assess(coupling, duty, catalog), spring, effortFor(trial, [spring], false));
}
