import type { Figure } from "../../catalog/table";
import { CHEMICAL } from "../../model/topics";
import { dimensions, materials, performance } from "./tables";
import type { Duty } from "../../model/duty";
import type { ConditionName } from "../../model/options";
import { isWithin } from "../../base/numbers";
import { type Check, makeCheck, type Rule, withDoubt } from "../../model/check";
import type { Dynamics, Procedure } from "../../model/family";
import { noFigure, withNote } from "../../rules/figures";
import { isOil } from "../../rules/chemicals";
import { COMMON_CONDITIONS, SPRING_CONDITIONS } from "../../rules/conditions";
import { flangeRules } from "../../rules/flanges";
import { hubShaft } from "../../rules/flywheel";
import { limitRules, speedRule, temperatureRule, torqueRule } from "../../rules/limits";
import { KIT_CONDITIONS, kitRule } from "../../rules/pump-kit";
import { pilotedPumpCheck } from "../../rules/tuning";
import { loadRules, TORSIONAL_ANALYSIS } from "../../rules/torsional-loads";
import { criticalSpeedRule, hasReciprocatingMachine, stiffnessRules } from "../../rules/vibration";
import { factorWithoutTable } from "../../rules/service-factor";
import type { LkCoupling } from "./couplings";
import { boreChecks, flangesOf, flywheelCheck, longestLength } from "./fit";

const JUDGES: readonly ConditionName[] = [
  ...COMMON_CONDITIONS,
  ...SPRING_CONDITIONS,
  ...KIT_CONDITIONS,
  "flywheel",
  "gap",
  "temperature",
  "chemical",
];

const NO_MISALIGNMENT_LIMIT = noFigure(
  performance.source,
  "The catalog gives no limit: LK takes only the small misalignment of a flange-mounted drive.",
);

const dynamicsOf = ({ dynamics }: LkCoupling): Dynamics => dynamics;

/** LK must run below its critical speed, which is lowest when the pump is unloaded and the element softest. */
function belowCriticalRule(duty: Duty): Rule<LkCoupling> {
  const unloaded = ({ dynamics, rating }: LkCoupling): Dynamics => ({
    ...dynamics,
    stiffness: () => withNote(rating.figure("stiffness25"), "With the lowest printed stiffness, at 25 % load."),
  });
  const separation = criticalSpeedRule(duty, unloaded, { isOnlyStiff: true });
  return (coupling) => {
    const check = separation(coupling);
    if (!check || isWithin(coupling.ratedTorque.value ?? 0, 4 * duty.torque)) return check;
    return withDoubt(check, "The load is lighter still, so it may lie lower: ask the maker.");
  };
}

function chemicalCheck(chemical: string | undefined): Check | undefined {
  if (chemical === undefined) return undefined;
  const check = makeCheck(CHEMICAL, { required: chemical, source: materials.source, verdict: "pass", note: "" });
  if (isOil(chemical)) return { ...check, verdict: "pass", note: "LK is oil resistant." };
  return { ...check, verdict: "verify", note: "The catalog rates LK for oil only: ask the maker.", reason: "unjudged" };
}

export function lkProcedure(duty: Duty): Procedure<LkCoupling> {
  const { flywheel, chemical } = duty.options;
  const factor = factorWithoutTable(duty.application, performance.source);
  const requiredTorque = duty.torque * factor.value;
  const stiffnessOf = ({ dynamics }: LkCoupling): Figure => dynamics.stiffness(duty.torque);
  const mounting = pilotedPumpCheck(duty, "LK", performance.source);
  const rules: Rule<LkCoupling>[] = [
    torqueRule(requiredTorque, (coupling) => coupling.ratedTorque),
    speedRule(duty, (coupling) => coupling.maxSpeed),
    (coupling) => boreChecks(coupling, duty),
    (coupling) => flywheelCheck(coupling, flywheel),
    // LK is only for a machine that the housing carries, whatever the application is called.
    kitRule(duty, () => true),
    temperatureRule(duty, (coupling) => coupling),
    ...loadRules(duty, dynamicsOf),
    belowCriticalRule(duty),
    ...stiffnessRules(duty, stiffnessOf),
    ...limitRules(duty, { angular: () => NO_MISALIGNMENT_LIMIT, parallel: () => NO_MISALIGNMENT_LIMIT }),
    ...flangeRules<LkCoupling>(duty, (coupling) => flangesOf(coupling, flywheel), longestLength, dimensions),
    () => chemicalCheck(chemical),
    () => mounting,
  ];
  if (hasReciprocatingMachine(duty)) rules.push(() => TORSIONAL_ANALYSIS);
  return { factor, requiredTorque, demand: { shafts: [hubShaft(duty)] }, rules, judges: JUDGES, stiffnessOf };
}
