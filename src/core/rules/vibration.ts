import type { Note } from "../catalog/notes";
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
export const SEPARATION = 1.5;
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

const ABOVE = `It must be ${SEPARATION} × the top speed or more.`;
const BELOW = `The lowest speed must be ${SEPARATION} × it or more.`;

/** Held against the end of the running range that it comes nearer to clearing. */
function separationCheck(duty: Duty, critical: number, tolerance: number, note: Note): Check {
  const lowestSpeed = duty.options.minSpeed ?? duty.speed;
  const [lowest, highest] = [critical * Math.sqrt(1 - tolerance), critical * Math.sqrt(1 + tolerance)];
  const [ceiling, floor] = [lowestSpeed / SEPARATION, duty.topSpeed * SEPARATION];
  const limit = (value: number): Figure => ({ value, source: SOURCE, note: "" });
  if (floor / lowest < highest / ceiling) return atLeast(CRITICAL_SPEED, lowest, limit(floor), joinNotes(note, ABOVE));
  const check = atMost(CRITICAL_SPEED, highest, limit(ceiling), joinNotes(note, BELOW));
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
    const isPartlyStated = (driverInertia ?? drivenInertia ?? duty.options.order) !== undefined;
    if (!isPartlyStated && duty.driver.kind !== "engine") return () => undefined;
    const note = "To find it, give driverInertia, drivenInertia and order or cylinders.";
    const check = toVerify(CRITICAL_SPEED, note, SOURCE, isPartlyStated ? "unjudged" : "advice");
    return () => check;
  }
  const note = `Two masses, order ${formatNumber(order)}.`;
  return (coupling) => {
    const dynamics = dynamicsOf(coupling);
    const stiffness = dynamics.stiffness(duty.torque);
    if (stiffness.value === undefined) return toVerify(CRITICAL_SPEED, stiffness.note, stiffness.source, "unjudged");
    const critical = twoMassCriticalSpeed(stiffness.value, driverInertia, drivenInertia, order);
    return separationCheck(duty, critical, dynamics.tolerance, joinNotes(note, stiffness.note));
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
