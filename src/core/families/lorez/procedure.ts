import type { Figure } from "../../catalog/table";
import { TEMPERATURE, topicOf, VIBRATORY_TORQUE } from "../../model/topics";
import { limits, serviceFactors } from "./tables";
import type { Capacity } from "../../model/capacity";
import type { Duty } from "../../model/duty";
import type { ConditionName } from "../../model/options";
import { isWithin } from "../../base/numbers";
import { atMost, type Check, type Rule, withDoubt } from "../../model/check";
import type { Procedure } from "../../model/family";
import { boresRule } from "../../rules/bores";
import { capacityOf } from "../../rules/capacity";
import { COMMON_CONDITIONS, SPRING_CONDITIONS } from "../../rules/conditions";
import { noFigure, scaled } from "../../rules/figures";
import { closeGapRule } from "../../rules/flanges";
import { ceilingRules, limitRules, speedRule, torqueRule } from "../../rules/limits";
import { housingCheck } from "../../rules/pump-kit";
import { doubtStiffTuning } from "../../rules/tuning";
import { criticalSpeedRule, reciprocatingRule, stiffnessRules } from "../../rules/vibration";
import { bodyWidth, type LorezCoupling, SERIES } from "./couplings";
import { doubtVibratory, lorezDynamics } from "./dynamics";
import { hasLargeInertia } from "../../rules/tuning";
import { flywheelCheck } from "./flywheel";
import { misalignmentRules } from "./misalignment";
import { lorezServiceFactor } from "./service-factor";

const JUDGES: readonly ConditionName[] = [
  ...COMMON_CONDITIONS,
  ...SPRING_CONDITIONS,
  "starts",
  "shock",
  "temperature",
  "flywheel",
  "housing",
  "gap",
];

const stiffnessOf = ({ stiffness }: LorezCoupling): Figure => stiffness;

function vibratoryRule(duty: Duty): Rule<LorezCoupling> {
  const { vibratoryTorque } = duty.options;
  const percent = limits.row(SERIES).number("vibratoryRating");
  if (vibratoryTorque === undefined) {
    const remedy = `run a torsional analysis, and give vibratoryTorque. The ratings allow ±${percent} %`;
    return reciprocatingRule(duty, serviceFactors.source, remedy);
  }
  return (coupling) => doubtVibratory(atMost(VIBRATORY_TORQUE, vibratoryTorque, coupling.vibratoryTorque), duty.torque);
}

/** In °C. Steel springs have no printed range, and are not expected to reach one in an engine room. */
const ORDINARY_TEMPERATURES = [0, 50] as const;

function temperatureCheck(temperature: number, { driver }: Duty): Check {
  const check = atMost(TEMPERATURE, temperature, noFigure(limits.source, ""));
  const [coldest, hottest] = ORDINARY_TEMPERATURES;
  const isOrdinary = driver.kind === "engine" && temperature >= coldest && isWithin(temperature, hottest);
  return isOrdinary ? { ...check, reason: "no figure" } : check;
}

/** The coupling is longer than its body, by an amount that only the missing arrangement drawings would give. */
function lengthCheck(maxLength: number, coupling: LorezCoupling): Check {
  const { value, source } = bodyWidth(coupling);
  const check = atMost(topicOf("maxLength"), value, { value: maxLength, source, note: "The body alone." });
  return withDoubt(check, "Hubs and flanges add to it: ask the maker.", "unjudged");
}

/** The hubs and flanges have no printed length, and are taken to add no more than the body has. */
const widestGap = (coupling: LorezCoupling): Figure => scaled(bodyWidth(coupling), 2, "Twice the body's width.");

export function lorezCapacity(coupling: LorezCoupling): Capacity {
  const { ratedTorque, maxSpeed, ends, rating } = coupling;
  return capacityOf({
    torque: ratedTorque,
    speed: maxSpeed,
    hubs: ends[0],
    angular: rating.figure("angular"),
    parallel: rating.figure("parallel"),
    gap: widestGap(coupling),
  });
}

export function lorezProcedure(duty: Duty): Procedure<LorezCoupling> {
  const factor = lorezServiceFactor(duty.application, duty);
  const requiredTorque = duty.torque * factor.value;
  const { maxLength, flywheel, temperature } = duty.options;
  const separation = criticalSpeedRule(duty, lorezDynamics);
  const rules: Rule<LorezCoupling>[] = [
    torqueRule(requiredTorque, (coupling) => coupling.ratedTorque),
    speedRule(duty, (coupling) => coupling.maxSpeed),
    boresRule(duty, (coupling) => coupling.ends),
    (coupling) => flywheelCheck(coupling, flywheel, hasLargeInertia(duty)),
    (coupling) => housingCheck(coupling, duty),
    closeGapRule(duty, widestGap),
    ...ceilingRules<LorezCoupling>(duty, { maxDiameter: (coupling) => coupling.outsideDiameter }),
    (coupling) => (maxLength === undefined ? undefined : lengthCheck(maxLength, coupling)),
    ...limitRules<LorezCoupling>(duty, {
      peakTorque: (coupling) => coupling.transientTorque,
      drivenPeakTorque: (coupling) => coupling.transientTorque,
    }),
    () => (temperature === undefined ? undefined : temperatureCheck(temperature, duty)),
    vibratoryRule(duty),
    ...misalignmentRules(duty.options),
    ...stiffnessRules(duty, stiffnessOf),
    (coupling) => doubtStiffTuning(separation(coupling), duty, true),
  ];
  const cannotPass = (): boolean => (duty.options.gap ?? temperature) !== undefined;
  return { factor, requiredTorque, rules, cannotPass, judges: JUDGES, stiffnessOf };
}
