import type { Figure } from "../catalog/table";
import { hasTrait } from "../model/application";
import { firingOrder } from "../model/driver";
import type { Duty } from "../model/duty";
import { formatNumber } from "../base/format";
import { atMost, type Check, joinNotes, type Rule, type SingleRule, toVerify, withDoubt } from "../model/check";
import type { Dynamics } from "../model/family";
import { ceilingRules } from "./limits";

const SOURCE = "Lovejoy Torsional Couplings, engine selection, step 4";
export const CRITICAL_SPEED = "Critical speed";
/** The check that asks for a torsional analysis. TVA.SELECT and TVA.CHECK replace it with their own. */
export const TORSIONAL_VIBRATION = "Torsional vibration";
/** Steady speeds should be at least this many times the critical speed. Below it, the same ratio is asked. */
export const SEPARATION = 1.5;
/** A stiffness this near to the one asked for passes without a new analysis. */
const STIFFNESS_MATCH = 0.1;

/** n = 60 / (2π i) × √(C (JA + JL) / (JA JL)), in rpm (Lovejoy Torsional Couplings, engine selection, step 4). */
export function twoMassCriticalSpeed(
  stiffness: number,
  driverInertia: number,
  drivenInertia: number,
  order: number,
): number {
  return (30 / (Math.PI * order)) * Math.sqrt(stiffness * (1 / driverInertia + 1 / drivenInertia));
}

export function hasReciprocatingMachine({ driver, application }: Duty): boolean {
  return driver.kind === "engine" || hasTrait(application, "reciprocating");
}

/** For a family whose catalog has no procedure for engines and other reciprocating machines. */
export function reciprocatingRule<Subject>(duty: Duty, source: string): Rule<Subject> {
  const note = "A reciprocating machine has critical speeds: ask the maker, or run a torsional analysis.";
  const check = hasReciprocatingMachine(duty) ? toVerify(TORSIONAL_VIBRATION, note, source) : undefined;
  return () => check;
}

/** The `order` option, or else the engine's firing order. */
export function excitationOrder({ options, driver }: Duty): number | undefined {
  return options.order ?? firingOrder(driver);
}

function separationCheck(duty: Duty, critical: number, tolerance: number, note: string): Check {
  const lowestSpeed = duty.options.minSpeed ?? duty.speed;
  const [lowest, highest] = [critical * Math.sqrt(1 - tolerance), critical * Math.sqrt(1 + tolerance)];
  const [ceiling, floor] = [lowestSpeed / SEPARATION, duty.topSpeed * SEPARATION];
  const limit = (value: number): Figure => ({ value, source: SOURCE, note: "" });
  if (floor / lowest < highest / ceiling) {
    const check = atMost(
      CRITICAL_SPEED,
      floor,
      limit(lowest),
      "speed",
      `${note} It must be ${SEPARATION} × the top speed or more.`,
    );
    return { ...check, required: lowest, allowed: floor };
  }
  const check = atMost(
    CRITICAL_SPEED,
    highest,
    limit(ceiling),
    "speed",
    `${note} The lowest speed must be ${SEPARATION} × it or more.`,
  );
  const idleUnknown = duty.driver.kind === "engine" && duty.options.minSpeed === undefined;
  return idleUnknown ? withDoubt(check, "Give the idle speed as minSpeed.") : check;
}

/** The two-mass critical speed must lie well below or well above the running range, at both ends of the tolerance. */
export function criticalSpeedRule<Subject>(
  duty: Duty,
  dynamicsOf: (coupling: Subject) => Dynamics,
): (coupling: Subject) => Check | undefined {
  const { driverInertia, drivenInertia } = duty.options;
  const order = excitationOrder(duty);
  if (driverInertia === undefined || drivenInertia === undefined || order === undefined) {
    const unjudged = (driverInertia ?? drivenInertia ?? duty.options.order) !== undefined;
    const note = "To find it, give driverInertia, drivenInertia and order or cylinders.";
    const check =
      unjudged || duty.driver.kind === "engine" ? { ...toVerify(CRITICAL_SPEED, note, SOURCE), unjudged } : undefined;
    return () => check;
  }
  const note = `Two masses, order ${formatNumber(order)}.`;
  return (coupling) => {
    const dynamics = dynamicsOf(coupling);
    const stiffness = dynamics.stiffness(duty.torque);
    if (stiffness.value === undefined)
      return { ...toVerify(CRITICAL_SPEED, stiffness.note, stiffness.source), unjudged: true };
    const critical = twoMassCriticalSpeed(stiffness.value, driverInertia, drivenInertia, order);
    return separationCheck(duty, critical, dynamics.tolerance, joinNotes(note, stiffness.note));
  };
}

export const STIFFNESS = "Stiffness";

function targetStiffnessCheck(target: number, stiffness: Figure): Check {
  const check = atMost(STIFFNESS, target, stiffness, "stiffness");
  if (stiffness.value === undefined) return check;
  const match: Check = { ...check, verdict: "pass", utilization: undefined };
  if (Math.abs(stiffness.value / target - 1) <= STIFFNESS_MATCH) return match;
  return withDoubt(
    match,
    `Over ${STIFFNESS_MATCH * 100} % from the stiffness asked for: repeat the torsional analysis.`,
  );
}

/** Judges `stiffness` and `maxStiffness`. `stiffnessOf` gives the nominal stiffness at the running load. */
export function stiffnessRules<Subject>(duty: Duty, stiffnessOf: (coupling: Subject) => Figure): SingleRule<Subject>[] {
  const rules = ceilingRules(duty, { maxStiffness: stiffnessOf });
  const target = duty.options.stiffness;
  if (target !== undefined) rules.push((coupling) => targetStiffnessCheck(target, stiffnessOf(coupling)));
  return rules;
}
