import { later, type Note } from "../catalog/notes";
import type { Figure } from "../catalog/table";
import { hasTrait } from "../model/application";
import { firingOrder } from "../model/driver";
import type { Duty } from "../model/duty";
import { formatNumber } from "../base/format";
import {
  atLeast,
  atMost,
  type Check,
  joinNotes,
  type Rule,
  type SingleRule,
  toVerify,
  withDoubt,
} from "../model/check";
import type { Dynamics } from "../model/family";
import { CRITICAL_SPEED, STIFFNESS, TORSIONAL_VIBRATION } from "../model/topics";
import { ceilingRules } from "./limits";

const SOURCE = "Lovejoy Torsional Couplings, engine selection, step 4";
/** Steady speeds should be at least this many times the critical speed. Below it, the same ratio is asked. */
const SEPARATION = 1.5;
/** A stiffness this near to the one asked for passes without a new analysis. */
const STIFFNESS_MATCH = 0.1;
const NO_MATCH = `Over ${STIFFNESS_MATCH * 100} % from the stiffness asked for: repeat the torsional analysis.`;

/** n = 60 / (2π i) × √(C (JA + JL) / (JA JL)), in rpm (Lovejoy Torsional Couplings, engine selection, step 4). */
export function twoMassCriticalSpeed(
  stiffness: number,
  driverInertia: number,
  drivenInertia: number,
  order: number,
): number {
  return (30 / (Math.PI * order)) * Math.sqrt(stiffness * (1 / driverInertia + 1 / drivenInertia));
}

/** Why the drive has, or may have, critical speeds. Empty for a smooth one. */
function reciprocation({ driver, application }: Duty): string {
  if (driver.kind === "engine" || hasTrait(application, "reciprocating"))
    return "A reciprocating machine has critical speeds";
  if (hasTrait(application, "may reciprocate")) return "Such a machine may reciprocate, and then has critical speeds";
  const mayHaveEngine = driver.basis === "assumed" && hasTrait(application, "may have an engine");
  return mayHaveEngine ? "No driver is given, and an engine would have critical speeds" : "";
}

export function hasReciprocatingMachine(duty: Duty): boolean {
  return reciprocation(duty) !== "";
}

/** Asks for a torsional analysis where the driver or the driven machine reciprocates, or may. */
export function reciprocatingRule<Subject>(
  duty: Duty,
  source: string,
  remedy = "ask the maker, or run a torsional analysis",
): Rule<Subject> {
  const cause = reciprocation(duty);
  const check = cause ? toVerify(TORSIONAL_VIBRATION, `${cause}: ${remedy}.`, source) : undefined;
  return () => check;
}

/** The `order` option, or else the engine's firing order. */
export function excitationOrder({ options, driver }: Duty): number | undefined {
  return options.order ?? firingOrder(driver);
}

const ABOVE = `It must be ${SEPARATION} × the top speed or more.`;
const BELOW = `The lowest speed must be ${SEPARATION} × it or more.`;

/** The highest order that must stay below the resonance. An engine excites strongly at twice its firing order too. */
function highestOrder({ driver }: Duty, order: number): number {
  return driver.kind === "engine" ? Math.max(order, 2 * (firingOrder(driver) ?? order)) : order;
}

/**
 * The two-mass critical speed must lie well below or well above the running range, at both ends of the tolerance.
 * It is held against the end that it comes nearer to clearing, unless the coupling `isOnlyStiff`. Where the procedure
 * `takesBareInertias`, the coupling's own inertia counts only against it: for stiff tuning, and not for soft.
 */
export function criticalSpeedRule<Subject>(
  duty: Duty,
  dynamicsOf: (coupling: Subject) => Dynamics,
  { isOnlyStiff = false, takesBareInertias = false } = {},
): (coupling: Subject) => Check | undefined {
  const { driverInertia, drivenInertia, minSpeed } = duty.options;
  const order = excitationOrder(duty);
  if (driverInertia === undefined || drivenInertia === undefined || order === undefined) {
    const isPartlyStated = (driverInertia ?? drivenInertia ?? duty.options.order) !== undefined;
    if (!isPartlyStated && duty.driver.kind !== "engine") return () => undefined;
    const note = "To find it, give driverInertia, drivenInertia and order or cylinders.";
    const check = toVerify(CRITICAL_SPEED, note, SOURCE, isPartlyStated ? "unjudged" : "advice");
    return () => check;
  }
  const highOrder = highestOrder(duty, order);
  const [ceiling, floor] = [(minSpeed ?? duty.speed) / SEPARATION, duty.topSpeed * SEPARATION];
  const limit = (value: number): Figure => ({ value, source: SOURCE, note: "" });
  const isIdleUnknown = duty.driver.kind === "engine" && minSpeed === undefined;
  return (coupling) => {
    const { stiffness: stiffnessAt, tolerance, inertia } = dynamicsOf(coupling);
    const stiffness = stiffnessAt(duty.torque);
    if (stiffness.value === undefined) return toVerify(CRITICAL_SPEED, stiffness.note, stiffness.source, "unjudged");
    const masses = [driverInertia + (inertia?.driver ?? 0), drivenInertia + (inertia?.driven ?? 0)] as const;
    const lowest = twoMassCriticalSpeed(stiffness.value * (1 - tolerance), ...masses, highOrder);
    const lightest = takesBareInertias ? ([driverInertia, drivenInertia] as const) : masses;
    const highest = twoMassCriticalSpeed(stiffness.value * (1 + tolerance), ...lightest, order);
    const noteOn = (checked: number, demand: string, isBare = false): Note => {
      const own = inertia && !isBare ? " with the coupling's own inertia" : "";
      const basis = later(() => `Two masses${own}, order ${formatNumber(checked)}.`);
      return [stiffness.note, demand].reduce(joinNotes, basis);
    };
    if (isOnlyStiff || floor / lowest < highest / ceiling)
      return atLeast(CRITICAL_SPEED, lowest, limit(floor), noteOn(highOrder, ABOVE));
    const check = atMost(CRITICAL_SPEED, highest, limit(ceiling), noteOn(order, BELOW, takesBareInertias));
    return isIdleUnknown ? withDoubt(check, "Give the idle speed as minSpeed.") : check;
  };
}

function targetStiffnessCheck(target: number, stiffness: Figure): Check {
  const check = atMost(STIFFNESS, target, stiffness);
  if (stiffness.value === undefined) return check;
  const bounds = { min: stiffness.value / (1 + STIFFNESS_MATCH), max: stiffness.value / (1 - STIFFNESS_MATCH) };
  const match: Check = { ...check, bounds, verdict: "pass", utilization: undefined };
  return Math.abs(stiffness.value / target - 1) <= STIFFNESS_MATCH ? match : withDoubt(match, NO_MATCH);
}

/** Judges `stiffness` and `maxStiffness`. `stiffnessOf` gives the nominal stiffness at the running load. */
export function stiffnessRules<Subject>(duty: Duty, stiffnessOf: (coupling: Subject) => Figure): SingleRule<Subject>[] {
  const rules = ceilingRules(duty, { maxStiffness: stiffnessOf });
  const target = duty.options.stiffness;
  if (target !== undefined) rules.push((coupling) => targetStiffnessCheck(target, stiffnessOf(coupling)));
  return rules;
}
