import { describeProblem } from "../../base/errors";
import { later } from "../../catalog/notes";
import type { Figure } from "../../catalog/table";
import { type Factor, termsOf } from "../../model/factor";
import { topicOf } from "../../model/topics";
import { hubs, shockFactors, stiffnessFactors } from "./tables";
import { type Duty, needsZeroBacklash } from "../../model/duty";
import type { ConditionName } from "../../model/options";
import { isWithin } from "../../base/numbers";
import { atMost, type Check, makeCheck, type Rule, type Topic, toVerify, withDoubt } from "../../model/check";
import { vibratoryRules } from "../curved-jaw/vibration";
import type { Choice, Dynamics, Procedure } from "../../model/family";
import { boresRule } from "../../rules/bores";
import { COMMON_CONDITIONS, SPRING_CONDITIONS } from "../../rules/conditions";
import { ceilingRules, limitRules, speedRule, statedPeakRules, temperatureRule, torqueRule } from "../../rules/limits";
import { noFlangeRule } from "../../rules/mounting";
import { criticalSpeedRule, reciprocatingRule, stiffnessRules } from "../../rules/vibration";
import { clampCheck } from "./clamp";
import type { GsCoupling } from "./couplings";
import { gsDynamics } from "./dynamics";
import { gsServiceFactor, lowestStiffnessFactor, stiffnessRows } from "./factors";
import { findHub, GS_HUBS, type GsHub, hasKeyway, hubName, isClamp, speedLimit, whyNotListed } from "./hubs";
import { spacingChecks } from "./mounting";
import { shockLoad, shockFactor } from "./shock";

const HUB: Topic = { id: "hub", name: "Hub" };
const DRIVER_CLAMP: Topic = { id: "driverClamp", name: "Driver hub torque", kind: "torque" };
const DRIVEN_CLAMP: Topic = { id: "drivenClamp", name: "Driven hub torque", kind: "torque" };

const JUDGES: readonly ConditionName[] = [
  ...COMMON_CONDITIONS,
  ...SPRING_CONDITIONS,
  "temperature",
  "temperatureFactor",
  "stiffnessFactor",
  "shock",
  "gap",
  "flywheel",
];

const hasPeak = ({ options }: Duty): boolean => (options.peakTorque ?? options.drivenPeakTorque) !== undefined;

/** Tkmax ≥ shock load × K3 × K4, from each side. */
function peakRules(duty: Duty, factor: Factor): Rule<GsCoupling>[] {
  const { options } = duty;
  if (!hasPeak(duty)) {
    if (options.shock === undefined) return [];
    const note = "K5 acts on a peak torque: give peakTorque or drivenPeakTorque.";
    return [() => ({ ...toVerify(topicOf("shock"), note, shockFactors.source, "unjudged"), required: options.shock })];
  }
  const shock = shockFactor(options);
  const terms = [...termsOf(shock), ...termsOf(factor)];
  return statedPeakRules<GsCoupling>(duty, (topic, peak, { maxTorque }) => ({
    ...atMost(topic, peak * shock.value * factor.value, maxTorque, shock.note),
    terms,
  }));
}

function clampChecks(coupling: GsCoupling, { driverShaft, drivenShaft }: Duty, torque: number): Check[] {
  return [
    clampCheck(DRIVER_CLAMP, torque, coupling, driverShaft),
    clampCheck(DRIVEN_CLAMP, torque, coupling, drivenShaft),
  ];
}

/** Why the clamp that the catalog recommends for zero backlash could not take the standard hub's place. */
function clampShortfall(coupling: GsCoupling, duty: Duty, torque: number): string | undefined {
  if (clampChecks(coupling, duty, torque).some(({ verdict }) => verdict === "fail")) return "slip";
  return isWithin(duty.topSpeed, coupling.rating.number("maxSpeedClamping")) ? undefined : "run too fast";
}

function hubChecks(hub: GsHub, coupling: GsCoupling, duty: Duty, torque: number, choice: Choice): Check[] {
  const design = makeCheck(HUB, {
    allowed: hubName(hub),
    verdict: "pass",
    note: later(() => `${hub.text("description")}.`),
    source: hubs.source,
  });
  if (isClamp(hub)) return [design, ...clampChecks(coupling, duty, torque)];
  const isByDefault = GS_HUBS.meaning(choice.hub).style === undefined;
  const shortfall = isByDefault && needsZeroBacklash(duty) && clampShortfall(coupling, duty, torque);
  if (shortfall) {
    const note = `For zero backlash the catalog recommends a clamp, which would ${shortfall} in this size: set hub to "clamp" or "LD".`;
    return [withDoubt(design, note)];
  }
  return [hasKeyway(hub) ? design : withDoubt(design, "The catalog does not rate this hub's grip: ask the maker.")];
}

function fitRules(duty: Duty): Rule<GsCoupling>[] {
  return [
    ...limitRules<GsCoupling>(duty, {
      angular: ({ misalignment }) => misalignment.figure("angular"),
      parallel: ({ misalignment }) => misalignment.figure("parallel"),
    }),
    ...ceilingRules<GsCoupling>(duty, {
      maxDiameter: ({ dimensions }) => dimensions.figure("outsideDiameter"),
      maxLength: ({ dimensions }) => dimensions.figure("overallLength"),
    }),
    (coupling) => spacingChecks(coupling, duty.options),
  ];
}

const stiffnessOf = ({ rating }: GsCoupling): Figure => rating.figure("dynamicStiffness");

function vibrationRules(duty: Duty, source: string): Rule<GsCoupling>[] {
  const dynamicsOf = (coupling: GsCoupling): Dynamics => gsDynamics(coupling, duty);
  const rules = [...stiffnessRules(duty, stiffnessOf), reciprocatingRule(duty, source)];
  // Inertias that come with a peak torque are there for the shock load, and need no order.
  const isForShockAlone = hasPeak(duty) && duty.options.order === undefined && duty.driver.kind !== "engine";
  return isForShockAlone ? rules : [...rules, criticalSpeedRule(duty, dynamicsOf)];
}

function factorCheck(k4: number, duty: Duty): Check | undefined {
  const { application } = duty;
  if (typeof application !== "number" && stiffnessRows(application, duty).length === 0) {
    const note = `K4 covers servos, spindles and encoders: ask the maker whether it is enough for "${application.phrase}".`;
    return { ...toVerify(topicOf("stiffnessFactor"), note, stiffnessFactors.source), required: k4 };
  }
  const lowest = lowestStiffnessFactor();
  if (k4 >= lowest) return undefined;
  const note = `K4 is below the catalog's least, ${lowest}: give a larger number, or ask the maker.`;
  return { ...toVerify(topicOf("stiffnessFactor"), note, stiffnessFactors.source), required: k4, allowed: lowest };
}

export function gsProcedure(duty: Duty, choice: Choice): Procedure<GsCoupling> {
  const factor = gsServiceFactor(duty.application, duty);
  const requiredTorque = duty.torque * factor.value;
  // A clamp slips at the highest torque that reaches it.
  const hubTorque = hasPeak(duty) ? Math.max(requiredTorque, shockLoad(duty.options)) : requiredTorque;
  const speed = speedRule<Figure>(duty, (limit) => limit);
  const rules: Rule<GsCoupling>[] = [
    torqueRule(requiredTorque, ({ ratedTorque }) => ratedTorque),
    noFlangeRule(duty, hubs.source),
    (coupling) => {
      const hub = findHub(coupling, choice);
      return hub && speed(speedLimit(coupling, hub));
    },
    boresRule(duty, ({ ends }) => ends),
    ...peakRules(duty, factor),
    ...vibratoryRules<GsCoupling>(duty),
    (coupling) => {
      const hub = findHub(coupling, choice);
      if (hub) return hubChecks(hub, coupling, duty, hubTorque, choice);
      return makeCheck(HUB, {
        verdict: "fail",
        note: later(() => describeProblem(whyNotListed(coupling, choice))),
        source: hubs.source,
      });
    },
    temperatureRule(duty, (coupling) => coupling),
    ...fitRules(duty),
    ...vibrationRules(duty, factor.source),
    () => factorCheck(factor.k4, duty),
  ];
  return { factor, requiredTorque, rules, judges: JUDGES, stiffnessOf };
}
