import type { UnitSystem } from "../base/units";
import { errataIn } from "../catalog/notes";
import type { Assessment } from "./assess";
import { describeCheck, joinNotes } from "../model/check";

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
  const errata = assessment.checks.filter(({ verdict, note }) => verdict === "pass" && errataIn(note).length > 0);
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
