import { catalogFor, type FamilyId } from "../core/families/registry";
import { priceOf } from "../core/quoting/prices/pricing";
import { readDesignation } from "../core/selection/designations";
import type { UnitSystem } from "../core/base/units";
import { cellValue, unitSymbol } from "../core/reports/values";
import { assess, type Assessment as CoreAssessment } from "../core/selection/assess";
import type { Check as CoreCheck, Verdict } from "../core/model/check";
import type { Candidate as CoreCandidate } from "../core/selection/candidate";
import { select, shortlist } from "../core/selection/select";
import { type Duty, readDuty, type Rows } from "./input";

export interface Check {
  readonly name: string;
  /** Numbers are in `unit`. A figure that does not apply, or that the catalog lacks, is undefined. */
  readonly required: number | string | undefined;
  readonly allowed: number | string | undefined;
  readonly unit: string;
  readonly verdict: Verdict;
  readonly note: string;
  readonly source: string;
}

/** A bundled family, or the table that is given as `catalog`. */
export type AnyFamily = FamilyId | "own";

type OwnDuty = Duty & { catalog: Rows };

export interface Assessment<Family = FamilyId> {
  readonly designation: string;
  readonly family: Family;
  /** The worst verdict of the checks. */
  readonly verdict: Verdict;
  readonly serviceFactor: number;
  readonly checks: readonly Check[];
}

export interface Candidate<Family = FamilyId> extends Assessment<Family> {
  /** The name of the check that decides the size. */
  readonly governedBy: string;
}

export interface Shortlist<Family = FamilyId> {
  readonly candidates: readonly Candidate<Family>[];
  /** The families with no fit, and why. */
  readonly misses: readonly { readonly family: Family; readonly reason: string }[];
}

function toCheck({ name, required, allowed, kind, verdict, note, source }: CoreCheck, units: UnitSystem): Check {
  const shown = (value: Check["allowed"]): Check["allowed"] =>
    value === undefined ? undefined : cellValue(value, kind, units);
  const unit = unitSymbol(kind, units);
  return { name, required: shown(required), allowed: shown(allowed), unit, verdict, note: String(note), source };
}

export function toAssessment(
  { coupling, verdict, factor, checks }: CoreAssessment,
  units: UnitSystem,
): Assessment<AnyFamily> {
  return {
    designation: coupling.designation,
    family: coupling.family as AnyFamily,
    verdict,
    serviceFactor: factor.value,
    checks: checks.map((check) => toCheck(check, units)),
  };
}

function toCandidate(candidate: CoreCandidate, units: UnitSystem): Candidate<AnyFamily> {
  return { ...toAssessment(candidate, units), governedBy: candidate.governedBy };
}

/** The coupling that COUPLING.SELECT gives. Throws a CouplingError on bad input, or where nothing fits. */
export function selectCoupling(input: OwnDuty): Candidate<AnyFamily>;
export function selectCoupling(input: Duty): Candidate;
export function selectCoupling(input: Duty): Candidate<AnyFamily> {
  const duty = readDuty(input);
  return toCandidate(select(duty, catalogFor(duty.options), priceOf), duty.units);
}

/** The best size of each family and element, ranked, as in COUPLING.CANDIDATES. */
export function listCandidates(input: OwnDuty): Shortlist<AnyFamily>;
export function listCandidates(input: Duty): Shortlist;
export function listCandidates(input: Duty): Shortlist<AnyFamily> {
  const duty = readDuty(input);
  const { candidates, misses } = shortlist(duty, catalogFor(duty.options), priceOf);
  return {
    candidates: candidates.map((candidate) => toCandidate(candidate, duty.units)),
    misses: misses.map(({ family, reason }) => ({ family: family.id as AnyFamily, reason })),
  };
}

/** Every check of one coupling against a duty, as in COUPLING.CHECK. */
export function checkCoupling(designation: string, input: OwnDuty): Assessment<AnyFamily>;
export function checkCoupling(designation: string, input: Duty): Assessment;
export function checkCoupling(designation: string, input: Duty): Assessment<AnyFamily> {
  const duty = readDuty(input);
  const catalog = catalogFor(duty.options);
  return toAssessment(assess(readDesignation(catalog, designation, duty.options.element), duty, catalog), duty.units);
}
