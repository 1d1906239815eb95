import type { Figure } from "../../catalog/table";
import type { Duty } from "../../model/duty";
import { atMost, leaveUnjudged, type Rule } from "../../model/check";
import { VIBRATORY_TORQUE } from "../../model/topics";

/** The catalog has no vibratory rating, so nothing passes; but the top of each cycle must stay within Tkmax. */
export function vibratoryRules<Subject extends { readonly maxTorque: Figure }>(duty: Duty): Rule<Subject>[] {
  const { vibratoryTorque } = duty.options;
  if (vibratoryTorque === undefined) return [];

  const note = "Nominal plus vibratory torque, against Tkmax.";
  return [
    ({ maxTorque }) => {
      const check = atMost(VIBRATORY_TORQUE, duty.torque + vibratoryTorque, maxTorque, note);
      return check.verdict === "fail"
        ? check
        : leaveUnjudged(check, "The catalog has no vibratory rating: ask the maker.");
    },
  ];
}
