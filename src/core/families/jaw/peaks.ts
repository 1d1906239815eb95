import type { Duty } from "../../model/duty";
import { isWithin } from "../../base/numbers";
import { atMost, type Rule } from "../../model/check";
import { statedPeakRules } from "../../rules/limits";
import type { JawCoupling } from "./couplings";

const WITHIN = "The catalog has no peak rating, so the nominal one is used.";
const ABOVE = "The catalog has no peak rating, and this peak exceeds the nominal one: ask the maker.";

/** A peak within the nominal rating passes. How far above it a peak may go, the catalog does not say. */
export function peakRules(duty: Duty): Rule<JawCoupling>[] {
  return statedPeakRules<JawCoupling>(duty, (topic, peak, { ratedTorque }) => {
    const check = atMost(topic, peak, ratedTorque);
    if (check.verdict === "pass") return { ...check, note: WITHIN };
    return { ...check, verdict: "verify", reason: "unjudged", note: ABOVE };
  });
}

/** No size can fail on a peak, so selection passes over those that are rated below it. */
export function sizedForPeak(
  runs: readonly JawCoupling[][],
  { torque, options }: Duty,
  type: string | undefined,
): readonly JawCoupling[][] {
  const { peakTorque = 0, drivenPeakTorque = 0, vibratoryTorque } = options;
  const peak = Math.max(peakTorque, drivenPeakTorque, vibratoryTorque ? torque + vibratoryTorque : 0);
  if (peak === 0) return runs;
  // Where nothing is rated so high, the strongest sizes remain, as `verify`.
  const ratingOf = ({ ratedTorque }: JawCoupling): number => ratedTorque.value ?? 0;
  return runs.map((run) => {
    const sizes = run.filter((size) => type === undefined || size.type === type);
    const needed = Math.min(peak, Math.max(...sizes.map(ratingOf)));
    return sizes.filter((size) => isWithin(needed, ratingOf(size)));
  });
}
