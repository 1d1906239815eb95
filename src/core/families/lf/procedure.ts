import type { Figure } from "../../catalog/table";
import { MOUNTING } from "../../model/topics";
import { performance } from "./tables";
import type { Capacity } from "../../model/capacity";
import type { Duty } from "../../model/duty";
import type { ConditionName } from "../../model/options";
import { type Check, type Rule, toVerify, withDoubt } from "../../model/check";
import type { Choice, Dynamics, Procedure } from "../../model/family";
import { capacityOf } from "../../rules/capacity";
import { COMMON_CONDITIONS, SPRING_CONDITIONS } from "../../rules/conditions";
import { hubShaft } from "../../rules/flywheel";
import { speedRule, temperatureRule, torqueRule } from "../../rules/limits";
import { KIT_CONDITIONS, kitRule } from "../../rules/pump-kit";
import { loadRules, TORSIONAL_ANALYSIS } from "../../rules/torsional-loads";
import { callsForStiffCoupling, doubtStiffTuning, pilotedPumpCheck } from "../../rules/tuning";
import { criticalSpeedRule, hasReciprocatingMachine, stiffnessRules } from "../../rules/vibration";
import { chemicalRule } from "./chemicals";
import type { LfCoupling } from "./couplings";
import { lfDynamics, ratedStiffness, springDynamics } from "./dynamics";
import { envelopeRules } from "./envelope";
import { lfServiceFactor, temperatureFactorCheck } from "./factors";
import { floatingFigure } from "./floating-shaft";
import { flywheelCheck } from "./flywheel";
import { gapCheck, widestHubGap } from "./gap";
import { fitHubs } from "./hubs";
import { misalignmentRules } from "./misalignment";
import { type Model, modelCheck, modelOf } from "./models";

const JUDGES: readonly ConditionName[] = [
  ...COMMON_CONDITIONS,
  ...SPRING_CONDITIONS,
  ...KIT_CONDITIONS,
  "flywheel",
  "gap",
  "temperature",
  "temperatureFactor",
  "chemical",
];

/** Hytrel is for a pump on an engine's flywheel housing, and such a pump calls for a stiff coupling. */
function mountingRule(duty: Duty, model: Model): Rule<LfCoupling> {
  const isEnginePump = callsForStiffCoupling(duty) && !model.isFloating;
  const note = "For a light pump that is flange-mounted on the engine, the catalog calls for Hytrel or LK, not rubber.";
  const forHytrel = pilotedPumpCheck(duty, "Hytrel", performance.source);
  return ({ material }) => {
    if (material === "Hytrel") return forHytrel;
    return material === "HTR" && isEnginePump ? toVerify(MOUNTING, note, performance.source, "unsuited") : undefined;
  };
}

/** Judged on the stiffness at the rated torque, which for Hytrel is the only one known. */
function stiffnessBasedRules(
  duty: Duty,
  model: Model,
  stiffnessOf: (coupling: LfCoupling) => Figure,
): Rule<LfCoupling>[] {
  const dynamicsOf = (coupling: LfCoupling): Dynamics => ({
    ...lfDynamics(coupling, model, duty.options),
    stiffness: () => stiffnessOf(coupling),
  });
  // Step 4 takes the inertias that the engine's and the machine's makers give.
  const separation = criticalSpeedRule(duty, dynamicsOf, { takesBareInertias: true });
  const criticalSpeed = (coupling: LfCoupling): Check | undefined =>
    doubtStiffTuning(separation(coupling), duty, coupling.material === "HTR");
  return [criticalSpeed, ...stiffnessRules(duty, stiffnessOf)].map((rule) => (coupling) => {
    const check = rule(coupling);
    return check && coupling.material === "Hytrel" ? withDoubt(check, "") : check;
  });
}

/** Of Model 2, or of the floating shaft that a fallback names. */
export function lfCapacity(coupling: LfCoupling): Capacity {
  const { ratedTorque, maxSpeed, variant, cylindricalHub, flangedHub, rating } = coupling;
  const model = modelOf(variant ?? {});
  return capacityOf({
    torque: ratedTorque,
    speed: variant ? floatingFigure(coupling, model, "maxSpeed") : maxSpeed,
    hubs: variant ? [flangedHub] : [cylindricalHub, flangedHub],
    angular: rating.figure("angular"),
    range: coupling,
    ...(!variant && { parallel: rating.figure("parallel"), gap: widestHubGap(coupling, model) }),
  });
}

export function lfProcedure(duty: Duty, choice: Choice): Procedure<LfCoupling> {
  const { options } = duty;
  const model = modelOf(choice, options);
  const factor = lfServiceFactor(duty.application, duty);
  const requiredTorque = duty.torque * factor.value;
  const stiffnessOf = (coupling: LfCoupling): Figure => ratedStiffness(coupling, model);
  const rules: Rule<LfCoupling>[] = [
    torqueRule(requiredTorque, (coupling) => coupling.ratedTorque),
    speedRule(duty, (coupling) => (model.isFloating ? floatingFigure(coupling, model, "maxSpeed") : coupling.maxSpeed)),
  ];
  if (hubShaft(duty)) rules.push((coupling) => fitHubs(coupling, model, duty).checks);
  rules.push(
    (coupling) => modelCheck(coupling, model),
    (coupling) => flywheelCheck(coupling, model, duty),
    (coupling) => gapCheck(coupling, model, duty),
    kitRule(duty),
    temperatureRule(duty, (coupling) => coupling),
    (coupling) => temperatureFactorCheck(coupling, requiredTorque, options),
    ...loadRules<LfCoupling>(duty, (coupling) => springDynamics(coupling, model, options)),
    ...stiffnessBasedRules(duty, model, stiffnessOf),
    ...misalignmentRules(duty, model),
    ...envelopeRules(duty, model),
    chemicalRule(options.chemical),
    mountingRule(duty, model),
  );
  if (hasReciprocatingMachine(duty)) rules.push(() => TORSIONAL_ANALYSIS);
  const demand = {
    shafts: model.base === "0" ? [] : [hubShaft(duty)],
    ...(model.isFloating && { speed: 0, parallel: 0 }),
    ...(model.name !== "2" && { gap: 0 }),
  };
  return { factor, requiredTorque, demand, rules, judges: JUDGES, stiffnessOf };
}
