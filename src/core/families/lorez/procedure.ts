import type { Figure } from "../../catalog/table";
import { topicOf, TORSIONAL_VIBRATION, VIBRATORY_TORQUE } from "../../model/topics";
import { limits, serviceFactors } from "./tables";
import type { Duty } from "../../model/duty";
import type { ConditionName } from "../../model/options";
import { atMost, type Check, joinNotes, type Rule, toVerify, withDoubt } from "../../model/check";
import type { Procedure } from "../../model/family";
import { boresRule } from "../../rules/bores";
import { COMMON_CONDITIONS, SPRING_CONDITIONS } from "../../rules/conditions";
import { ceilingRules, limitRules, speedRule, torqueRule } from "../../rules/limits";
import { criticalSpeedRule, hasReciprocatingMachine, stiffnessRules } from "../../rules/vibration";
import { bodyWidth, type LorezCoupling, SERIES } from "./couplings";
import { lorezDynamics } from "./dynamics";
import { misalignmentRules } from "./misalignment";
import { lorezServiceFactor } from "./service-factor";

const JUDGES: readonly ConditionName[] = [...COMMON_CONDITIONS, ...SPRING_CONDITIONS, "starts", "shock"];

const stiffnessOf = ({ stiffness }: LorezCoupling): Figure => stiffness;

function vibratoryRule(duty: Duty): Rule<LorezCoupling> {
  const { vibratoryTorque } = duty.options;
  if (vibratoryTorque === undefined && !hasReciprocatingMachine(duty)) return () => undefined;
  const percent = limits.row(SERIES).number("vibratoryRating");
  if (vibratoryTorque === undefined) {
    const note = `The ratings allow ±${percent} % and assume a torsional analysis: run one, and give vibratoryTorque.`;
    const check = toVerify(TORSIONAL_VIBRATION, note, serviceFactors.source);
    return () => check;
  }
  const isHigh = vibratoryTorque > (duty.torque * percent) / 100;
  const note = isHigh ? `Over ±${percent} % of the mean torque: the maker can advise on springs rated for more.` : "";
  return (coupling) => atMost(VIBRATORY_TORQUE, vibratoryTorque, coupling.vibratoryTorque, note);
}

/** The coupling is longer than its body, by an amount that only the missing arrangement drawings would give. */
function lengthCheck(maxLength: number, coupling: LorezCoupling): Check {
  const { value, source } = bodyWidth(coupling);
  const check = atMost(topicOf("maxLength"), value, { value: maxLength, source, note: "The body alone." });
  return withDoubt(check, "Hubs and flanges add to it: ask the maker.", "unjudged");
}

/**
 * These couplings can outweigh the machines that they join, and so pull a critical speed down into the running range.
 * The separation must hold with the inertias as given, and with the coupling's own added.
 */
function separationRule(duty: Duty): Rule<LorezCoupling> {
  const asGiven = criticalSpeedRule(duty, lorezDynamics);
  const { driverInertia, drivenInertia } = duty.options;
  if (driverInertia === undefined || drivenInertia === undefined) return asGiven;
  return (coupling) => {
    const check = asGiven(coupling);
    const own = lorezDynamics(coupling).inertia;
    if (!own || check?.verdict === "fail") return check;
    const inertias = { driverInertia: driverInertia + own.driver, drivenInertia: drivenInertia + own.driven };
    const loaded = criticalSpeedRule({ ...duty, options: { ...duty.options, ...inertias } }, lorezDynamics)(coupling);
    if (loaded?.verdict !== "fail") return check;
    return { ...loaded, note: joinNotes("With the coupling's own inertia added.", loaded.note) };
  };
}

export function lorezProcedure(duty: Duty): Procedure<LorezCoupling> {
  const factor = lorezServiceFactor(duty.application, duty);
  const requiredTorque = duty.torque * factor.value;
  const { maxLength } = duty.options;
  const rules: Rule<LorezCoupling>[] = [
    torqueRule(requiredTorque, (coupling) => coupling.ratedTorque),
    speedRule(duty, (coupling) => coupling.maxSpeed),
    boresRule(duty, (coupling) => coupling.ends),
    ...ceilingRules<LorezCoupling>(duty, { maxDiameter: (coupling) => coupling.outsideDiameter }),
    (coupling) => (maxLength === undefined ? undefined : lengthCheck(maxLength, coupling)),
    ...limitRules<LorezCoupling>(duty, {
      peakTorque: (coupling) => coupling.transientTorque,
      drivenPeakTorque: (coupling) => coupling.transientTorque,
    }),
    vibratoryRule(duty),
    ...misalignmentRules(duty.options),
    ...stiffnessRules(duty, stiffnessOf),
    separationRule(duty),
  ];
  return { factor, requiredTorque, rules, judges: JUDGES, stiffnessOf };
}
