import { formatNumber, formatQuantity } from "../base/format";
import { isWithin } from "../base/numbers";
import type { Kind, UnitSystem } from "../base/units";
import { entriesOf, errataIn, type Note, Notes } from "../catalog/notes";
import type { Figure } from "../catalog/table";
import type { Term } from "./factor";

/** verify: the catalog says to ask the maker or to run a torsional analysis, or lacks the figure. */
export type Verdict = "pass" | "verify" | "fail";

/**
 * Why a check is `verify`. The last three lower the coupling's rank.
 * - advice: the catalog leaves it to the maker or to an analysis, or asks for something that is not stated
 * - assumption: the figures pass, but hold only on an assumption
 * - no figure: the catalog lacks a limit that an ordinary duty is not expected to reach
 * - unjudged: a stated condition, or a high speed, could not be judged
 * - unsuited: the coupling is not meant for this kind of drive
 * - concession: a limit is exceeded, but the catalog holds out a higher one. Selection prefers a size that needs none
 */
export type Reason = "advice" | "assumption" | "no figure" | "unjudged" | "unsuited" | "concession";

/** What a check is about. Code finds a check by its id, which no other check of one assessment has. */
export interface Topic {
  readonly id: string;
  readonly name: string;
  /** What its numbers measure. They are in core units. */
  readonly kind?: Kind | undefined;
}

export interface Check extends Topic {
  /** What the duty asks of the coupling; or the coupling's own figure, where the duty sets the limit. */
  readonly required?: number | string | undefined;
  /** The bound that is shown beside it, or what the catalog offers, in words. */
  readonly allowed?: number | string | undefined;
  /** What `required` is held against: a limit has one bound, a range has both, and advice has none. */
  readonly bounds?: { readonly min?: number | undefined; readonly max?: number | undefined } | undefined;
  /** The factors that are in `required`. */
  readonly terms?: readonly Term[] | undefined;
  readonly verdict: Verdict;
  readonly reason?: Reason | undefined;
  readonly note: Note;
  readonly source: string;
  /** How much of the limit is used; above 1 it is exceeded. */
  readonly utilization?: number | undefined;
  /** Set on a failure whose remedy is another type of coupling, and not a much larger size. */
  readonly needsOtherType?: true | undefined;
}

/** Makes any number of checks of a coupling, for a duty that it has closed over. */
export type Rule<Subject> = (coupling: Subject) => Check | readonly Check[] | undefined;

/** A rule that always makes one check, which another rule can then amend. */
export type SingleRule<Subject> = (coupling: Subject) => Check;

export function joinNotes<N extends Note>(first: N, second: N): N | string {
  if (!first || !second) return first || second;
  if (typeof first === "string" && typeof second === "string") return `${first} ${second}`;
  return new Notes([...entriesOf(first), ...entriesOf(second)]) as N;
}

/** Every check is made here with all its fields, which keeps amending one by a spread quick. */
export function makeCheck({ id, name }: Topic, fields: Omit<Check, "id" | "name">): Check {
  const { kind, required, allowed, bounds, terms, verdict, reason, note, source, utilization, needsOtherType } = fields;
  return {
    id,
    name,
    kind,
    required,
    allowed,
    bounds,
    terms,
    verdict,
    reason,
    note,
    source,
    utilization,
    needsOtherType,
  };
}

/** Whether the figure that a "safer" erratum set aside would allow this much. */
function isWithinPrint(utilization: number, note: Note): boolean {
  return errataIn(note).some(({ treatment, printed, used }) => {
    const ratio = Number(printed) / Number(used);
    return treatment === "safer" && isWithin(utilization, Math.max(ratio, 1 / ratio));
  });
}

function compare(topic: Topic, required: number, bound: "min" | "max", limit: Figure, lead: Note): Check {
  const { kind } = topic;
  const { value: allowed, source } = limit;
  if (allowed === undefined) {
    const note = joinNotes(lead, limit.note || "The catalog gives no figure: ask the maker.");
    return makeCheck(topic, { kind, required, verdict: "verify", reason: "unjudged", note, source });
  }
  const lower = bound === "max" ? required : allowed;
  const upper = bound === "max" ? allowed : required;
  const check = makeCheck(topic, {
    kind,
    required,
    allowed,
    bounds: bound === "max" ? { max: allowed } : { min: allowed },
    verdict: isWithin(lower, upper) ? "pass" : "fail",
    note: joinNotes(lead, limit.note),
    source,
    utilization: allowed > 0 && upper > 0 ? lower / upper : undefined,
  });
  const isDisputed = check.verdict === "fail" && limit.note !== "" && isWithinPrint(lower / upper, limit.note);
  return isDisputed ? conceding(check, "The printed figure allows it: ask the maker.") : check;
}

/** `required` must not exceed the catalog's figure. Without a figure the verdict is `verify`. */
export function atMost(topic: Topic, required: number, limit: Figure, note: Note = ""): Check {
  return compare(topic, required, "max", limit, note);
}

/** `required` must reach the catalog's figure. */
export function atLeast(topic: Topic, required: number, limit: Figure, note: Note = ""): Check {
  return compare(topic, required, "min", limit, note);
}

/** A `verify` with no figures to compare. */
export function toVerify(topic: Topic, note: Note, source: string, reason: Reason = "advice"): Check {
  return makeCheck(topic, { verdict: "verify", reason, note, source });
}

/** The check against a range. Nearly every size that is tried gets one, and a spread here took a tenth of a selection. */
export function withBounds(check: Check, bounds: Check["bounds"], utilization: number | undefined): Check {
  const { kind, required, allowed, verdict, reason, note, source } = check;
  return makeCheck(check, { kind, required, allowed, bounds, verdict, reason, note, source, utilization });
}

/** Turns a pass into `verify`. Any other verdict stands. */
export function withDoubt(check: Check, note: Note, reason: Reason = "assumption"): Check {
  if (check.verdict !== "pass") return check;
  return { ...check, verdict: "verify", reason, note: joinNotes(check.note, note) };
}

/** Turns a failure into `verify`, where the catalog holds out a higher limit. Any other verdict stands. */
export function conceding(check: Check, note: Note): Check {
  if (check.verdict !== "fail") return check;
  return { ...check, verdict: "verify", reason: "concession", note: joinNotes(check.note, note) };
}

/** Leaves a stated condition to the maker, whatever the figures in the check say. */
export function leaveUnjudged(check: Check, doubt: Note): Check {
  const note = joinNotes(check.note, doubt);
  return { ...check, verdict: "verify", reason: "unjudged", note, utilization: undefined };
}

export function lowersRank({ verdict, reason }: Check): boolean {
  return verdict === "verify" && (reason === "unjudged" || reason === "unsuited" || reason === "concession");
}

export function isConceded(checks: readonly Check[]): boolean {
  return checks.some(({ reason }) => reason === "concession");
}

export function findCheck<C extends Check>(checks: readonly C[], topic: Topic): C | undefined {
  return checks.find(({ id }) => id === topic.id);
}

export function worstVerdict(checks: readonly Check[]): Verdict {
  if (checks.some(({ verdict }) => verdict === "fail")) return "fail";
  return checks.some(({ verdict }) => verdict === "verify") ? "verify" : "pass";
}

/** A check that did not pass, in one line. */
export function describeCheck({ name, required, allowed, kind, note, verdict }: Check, units: UnitSystem): string {
  if (verdict !== "fail" || required === undefined || allowed === undefined) return `${name}: ${note}`;
  const show = (value: number | string): string => {
    if (typeof value === "string") return value;
    return kind ? formatQuantity(value, kind, units) : formatNumber(value);
  };
  return joinNotes(`${name}: ${show(required)} against a limit of ${show(allowed)}.`, String(note));
}
