import { citesErratum } from "../catalog/errata";
import { formatNumber, formatQuantity } from "../base/format";
import type { UnitSystem } from "../base/units";
import type { Assessment } from "./assess";
import { type Check, joinNotes } from "../model/check";

function show(value: number | string, { kind }: Check, units: UnitSystem): string {
  if (typeof value === "string") return value;
  return kind ? formatQuantity(value, kind, units) : formatNumber(value);
}

/** A check that did not pass, in one line. */
export function describeCheck(check: Check, units: UnitSystem): string {
  const { name, required, allowed, note, verdict } = check;
  if (verdict !== "fail" || required === undefined || allowed === undefined) return `${name}: ${note}`;
  return joinNotes(`${name}: ${show(required, check, units)} against a limit of ${show(allowed, check, units)}.`, note);
}

/** The checks that decide the verdict; empty for a pass. */
function describeConcerns({ checks, verdict }: Assessment, units: UnitSystem): string {
  if (verdict === "pass") return "";
  return checks
    .filter((check) => check.verdict === verdict)
    .map((check) => describeCheck(check, units))
    .join(" ");
}

/** The concerns, and any erratum that a passing check rests on. */
export function describeAssessment(assessment: Assessment, units: UnitSystem): string {
  const errata = assessment.checks.filter(({ verdict, note }) => verdict === "pass" && citesErratum(note));
  return errata.reduce(
    (text, check) => joinNotes(text, describeCheck(check, units)),
    describeConcerns(assessment, units),
  );
}

/** `pass`, `verify: …` or `fail: …`. */
export function describeVerdict(assessment: Assessment, units: UnitSystem): string {
  return assessment.verdict === "pass" ? "pass" : `${assessment.verdict}: ${describeConcerns(assessment, units)}`;
}

/** The first failure of the coupling that comes nearest to passing; undefined where there is none. */
export function describeClosest(closest: Assessment | undefined, units: UnitSystem): string | undefined {
  const failure = closest?.checks.find(({ verdict }) => verdict === "fail");
  return (
    closest && failure && `The closest, ${closest.coupling.designation}, fails on ${describeCheck(failure, units)}`
  );
}
