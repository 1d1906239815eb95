import { sentences } from "../../base/text";
import { later } from "../../catalog/notes";
import type { Figure } from "../../catalog/table";
import { POWER_LOSS, topicOf } from "../../model/topics";
import { dimensions, misalignment, temperatureFactor as selectionSteps } from "./tables";
import type { Application } from "../../model/application";
import type { Capacity } from "../../model/capacity";
import type { Duty } from "../../model/duty";
import type { ConditionName } from "../../model/options";
import { formatNumber, formatQuantity } from "../../base/format";
import { isWithin } from "../../base/numbers";
import { atMost, joinNotes, leaveUnjudged, type Rule, toVerify, withDoubt } from "../../model/check";
import type { Factor } from "../../model/factor";
import type { Choice, Dynamics, Procedure } from "../../model/family";
import { capacityOf } from "../../rules/capacity";
import { COMMON_CONDITIONS, SPRING_CONDITIONS } from "../../rules/conditions";
import { higher } from "../../rules/figures";
import { acrossFlanges, flangeRules } from "../../rules/flanges";
import { hubShaft } from "../../rules/flywheel";
import { temperatureRule, torqueRule } from "../../rules/limits";
import { KIT_CONDITIONS, kitRule } from "../../rules/pump-kit";
import { excitationFrequency, loadRules, powerLoss, TORSIONAL_ANALYSIS } from "../../rules/torsional-loads";
import { doubtStiffTuning } from "../../rules/tuning";
import { criticalSpeedRule, stiffnessRules } from "../../rules/vibration";
import { factorWithoutTable } from "../../rules/service-factor";
import type { LmCoupling } from "./couplings";
import { designOf, designsOf, flangesOf, type LmFlange } from "./designs";
import { lmDynamics, springDynamics } from "./dynamics";
import { doubtSiliconeSpeed, fitChecks, flangeSpeedRule } from "./fit";
import { derated, temperatureFactor, temperatureFactorCheck } from "./temperature";

const JUDGES: readonly ConditionName[] = [
  ...COMMON_CONDITIONS,
  ...SPRING_CONDITIONS,
  ...KIT_CONDITIONS,
  "flywheel",
  "gap",
  "temperature",
  "temperatureFactor",
];

export const lmServiceFactor = (application: Application): Factor =>
  factorWithoutTable(application, selectionSteps.source);

/** The heat that the vibratory torque makes, which is greatest at the low end of the stiffness tolerance. */
function powerLossRule(duty: Duty): Rule<LmCoupling> {
  const { vibratoryTorque } = duty.options;
  if (vibratoryTorque === undefined) return () => undefined;
  const frequency = excitationFrequency(duty);
  return ({ rating, stiffness, tolerance, relativeDamping }) => {
    const limit = rating.figure("powerLoss");
    const { value, note } = stiffness(duty.torque);
    if (frequency === undefined || value === undefined) {
      const reason = frequency === undefined ? "It depends on the frequency: give order or cylinders." : note;
      return toVerify(POWER_LOSS, reason, limit.source, "unjudged");
    }
    const loss = powerLoss(relativeDamping, vibratoryTorque, frequency, value * (1 - tolerance));
    return atMost(
      POWER_LOSS,
      loss,
      limit,
      joinNotes(
        later(() => `ψ T² f / 2C at ${formatNumber(frequency)} Hz.`),
        note,
      ),
    );
  };
}

/** Silicone's curve begins at this share of its rating. */
const LIGHTEST_LOAD = 0.1;

/** Under a lighter load than that, a size can still fail on the stiffness there, but cannot pass. */
function separationRule(duty: Duty, choice: Choice): Rule<LmCoupling> {
  const separation = criticalSpeedRule<LmCoupling>(duty, (coupling) => ({
    ...lmDynamics(coupling, duty.options, choice),
    stiffness: () => coupling.stiffness(Math.max(duty.torque, LIGHTEST_LOAD * (coupling.ratedTorque.value ?? 0))),
  }));
  return (coupling) => {
    const check = doubtStiffTuning(separation(coupling), duty, true);
    if (!check || check.verdict === "fail") return check;
    const { value, note } = coupling.stiffness(duty.torque);
    return value === undefined ? leaveUnjudged(check, note) : check;
  };
}

function misalignmentRules(duty: Duty): Rule<LmCoupling>[] {
  const [maximum, advised] = [misalignment.row("Maximum"), misalignment.row("Recommended")];
  const speed = maximum.number("referenceSpeed");
  return (["angular", "parallel"] as const).flatMap((key) => {
    const stated = duty.options[key];
    if (stated === undefined) return [];
    const advice = formatQuantity(advised.number(key), key === "angular" ? "angle" : "length", duty.units);
    const doubt = sentences(
      !isWithin(duty.topSpeed, speed) &&
        `The limit is for ${speed} rpm, and its chart for higher speeds is not available: ask the maker.`,
      !isWithin(stated, advised.number(key)) &&
        `The catalog advises ${advice} at most for a drive that is not flange-mounted.`,
    );
    const check = atMost(topicOf(key), stated, maximum.figure(key));
    return () => (doubt ? withDoubt(check, doubt) : check);
  });
}

const longestOf = (flanges: readonly LmFlange[]): Figure =>
  flanges.map(({ overallLength }) => overallLength).reduce(higher);

export function lmCapacity(coupling: LmCoupling): Capacity {
  const designs = designsOf(coupling);
  const flanges = designs.flatMap((design) => design.flanges);
  const speeds = flanges.map(({ maxSpeed }) => maxSpeed);
  return capacityOf({
    torque: coupling.ratedTorque,
    speed: speeds.find(({ value }) => !value) ?? speeds.reduce(higher),
    hubs: designs.map(({ hub }) => hub),
    angular: misalignment.row("Maximum").figure("angular"),
    range: coupling,
    gap: longestOf(flanges),
  });
}

export function lmProcedure(duty: Duty, choice: Choice): Procedure<LmCoupling> {
  const { options } = duty;
  const factor = lmServiceFactor(duty.application);
  const [load, derating] = [duty.torque * factor.value, temperatureFactor(options)];
  const dynamicsOf = (coupling: LmCoupling): Dynamics => springDynamics(coupling, options);
  const stiffnessOf = ({ stiffness }: LmCoupling): Figure => stiffness(duty.torque);
  const flanges = (coupling: LmCoupling): readonly LmFlange[] =>
    flangesOf(designOf(coupling, choice), options.flywheel);
  const longest = (coupling: LmCoupling): Figure => longestOf(designOf(coupling, choice).flanges);
  const speed = acrossFlanges(flanges, flangeSpeedRule(duty));
  const rules: Rule<LmCoupling>[] = [
    torqueRule(load, (coupling) => derated(coupling.ratedTorque, derating)),
    (coupling) => fitChecks(coupling, duty, choice),
    (coupling) => {
      const check = speed(coupling);
      return check && doubtSiliconeSpeed(coupling, check);
    },
    kitRule(duty),
    temperatureRule(duty, (coupling) => coupling),
    (coupling) => temperatureFactorCheck(coupling, options),
    ...loadRules(duty, dynamicsOf),
    powerLossRule(duty),
    separationRule(duty, choice),
    ...stiffnessRules(duty, stiffnessOf),
    ...misalignmentRules(duty),
    ...flangeRules(duty, flanges, longest, dimensions),
    () => TORSIONAL_ANALYSIS,
  ];
  return {
    factor,
    requiredTorque: load / derating,
    demand: { shafts: [hubShaft(duty)] },
    rules,
    judges: JUDGES,
    stiffnessOf,
  };
}
