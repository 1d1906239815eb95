import type { Figure } from "../catalog/table";
import { atMost, type Check, joinNotes, makeCheck, type Rule, type Topic } from "../model/check";
import type { Setting } from "../model/duty";
import { FLYWHEEL } from "../model/topics";

/** Fails a stated flywheel, for a coupling that has no flange for one. */
export function noFlangeCheck({ options: { flywheel } }: Setting, source: string): Check | undefined {
  if (flywheel === undefined) return undefined;
  const note = "It has no flange for a flywheel. On a stub shaft, give driver and driverShaft in place of flywheel.";
  return makeCheck(FLYWHEEL, { required: `SAE ${flywheel}`, verdict: "fail", note, source });
}

/** Judges `flywheel` for a family with no such flange. */
export function noFlangeRule<Subject>(setting: Setting, source: string): Rule<Subject> {
  const check = noFlangeCheck(setting, source);
  return () => check;
}

/** For a gap or a slide that is too long: selection then tries another type, and no much larger size. */
export function needingOtherType(check: Check, remedy = ""): Check {
  return check.verdict === "fail" ? { ...check, note: joinNotes(check.note, remedy), needsOtherType: true } : check;
}

/**
 * For a gap or an axial movement that a close-coupled type has no figure for. Above `utmost`, whose note says why no
 * such coupling takes more, it fails. Up to it, it is the maker's to judge.
 */
export function unratedFitCheck(topic: Topic, stated: number, utmost: Figure): Check {
  const check = atMost(topic, stated, utmost);
  if (check.verdict === "fail") return needingOtherType(check);
  return atMost(topic, stated, { value: undefined, source: utmost.source, note: "" });
}
