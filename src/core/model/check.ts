import type { Figure } from "../catalog/table";
import type { Kind } from "../base/units";

/** verify: the catalog says to ask the maker or to run a torsional analysis, or lacks the figure. */
export type Verdict = "pass" | "verify" | "fail";

export interface Check {
  readonly name: string;
  /** Numbers are in the core unit of `kind`. */
  readonly required?: number | string | undefined;
  readonly allowed?: number | string | undefined;
  readonly kind?: Kind | undefined;
  readonly verdict: Verdict;
  readonly note: string;
  readonly source: string;
  /** How much of the limit is used; above 1 it is exceeded. */
  readonly utilization?: number | undefined;
  /** A `verify` that left a stated condition unjudged, and so lowers the coupling's rank. */
  readonly unjudged?: boolean | undefined;
}

/** Makes one or more checks of a coupling, for a duty that it has closed over. */
export interface Rule<Subject> {
  (coupling: Subject): Check | readonly Check[] | undefined;
  /** On a torque rule: whether it would fail. A search passes over most sizes, and needs no check for those. */
  isTooWeak?: (coupling: Subject) => boolean;
}

/** A rule that always makes one check, which another rule can then amend. */
export type SingleRule<Subject> = (coupling: Subject) => Check;

/** Absorbs the rounding of unit conversions, so that a figure exactly at its limit passes. */
const ROUNDING = 1e-9;

export function isWithin(value: number, limit: number): boolean {
  return value <= limit + Math.abs(limit) * ROUNDING;
}

export function joinNotes(first: string, second: string): string {
  return first && second ? `${first} ${second}` : first || second;
}

/** `required` must not exceed the catalog's figure. Without a figure the verdict is `verify`. */
export function atMost(name: string, required: number, limit: Figure, kind: Kind | undefined, note = ""): Check {
  const { value: allowed, source } = limit;
  if (allowed === undefined) {
    const missing = limit.note || "The catalog gives no figure: ask the maker.";
    return { name, required, allowed, kind, verdict: "verify", note: joinNotes(note, missing), source, unjudged: true };
  }
  const verdict = isWithin(required, allowed) ? "pass" : "fail";
  const utilization = allowed > 0 ? required / allowed : undefined;
  return { name, required, allowed, kind, verdict, note: joinNotes(note, limit.note), source, utilization };
}

/** `required` must reach the catalog's figure. */
export function atLeast(name: string, required: number, limit: Figure, kind: Kind | undefined, note = ""): Check {
  const check = atMost(name, required, limit, kind, note);
  if (limit.value === undefined) return check;
  const utilization = required > 0 && limit.value > 0 ? limit.value / required : undefined;
  return { ...check, verdict: isWithin(limit.value, required) ? "pass" : "fail", utilization };
}

/** Something that the catalog leaves to the maker or to a torsional analysis. It does not lower the rank. */
export function toVerify(name: string, note: string, source: string): Check {
  return { name, verdict: "verify", note, source };
}

/** Turns a pass into `verify`, for a figure that holds only on an assumption. A failure stands. */
export function withDoubt(check: Check, note: string): Check {
  return check.verdict === "pass" ? { ...check, verdict: "verify", note: joinNotes(check.note, note) } : check;
}

/** As withDoubt, where the doubt also lowers the coupling's rank. */
export function withUnjudgedDoubt(check: Check, note: string): Check {
  return { ...withDoubt(check, note), unjudged: true };
}

/** Leaves a stated condition to the maker, whatever the figures in the check say. */
export function leaveUnjudged(check: Check, note: string): Check {
  return { ...check, verdict: "verify", note: joinNotes(check.note, note), utilization: undefined, unjudged: true };
}

export function worstVerdict(checks: readonly Check[]): Verdict {
  if (checks.some(({ verdict }) => verdict === "fail")) return "fail";
  return checks.some(({ verdict }) => verdict === "verify") ? "verify" : "pass";
}
