import type { Figure } from "../catalog/table";
import { DEFAULT_TEMPERATURE, type Duty } from "../model/duty";
import type { ConditionName, Options } from "../model/options";
import { atLeast, atMost, type Check, type SingleRule, type Topic, withBounds } from "../model/check";
import { SPEED, TEMPERATURE, topicOf, TORQUE } from "../model/topics";
import { PEAK_CONDITIONS } from "./conditions";

/** Up to this speed, an unknown speed limit does not lower a coupling's rank. */
export const ORDINARY_SPEED = 1800;

export function torqueRule<Subject>(
  requiredTorque: number,
  rating: (coupling: Subject) => Figure,
): SingleRule<Subject> {
  return (coupling) => atMost(TORQUE, requiredTorque, rating(coupling));
}

/** Judges `maxSpeed` and `minSpeed`. */
export function speedRule<Subject>(
  { topSpeed, options }: Duty,
  limit: (coupling: Subject) => Figure,
): SingleRule<Subject> {
  const note = options.minSpeed === undefined ? "" : "Torque is taken as no higher at minSpeed than at speed.";
  return (coupling) => {
    const check = atMost(SPEED, topSpeed, limit(coupling), note);
    return check.verdict === "verify" && topSpeed <= ORDINARY_SPEED ? { ...check, reason: "no figure" } : check;
  };
}

export interface TemperatureRange {
  readonly minTemperature: Figure;
  readonly maxTemperature: Figure;
}

export function temperatureRule<Subject>(
  { options }: Duty,
  range: (coupling: Subject) => TemperatureRange,
): SingleRule<Subject> {
  const temperature = options.temperature ?? DEFAULT_TEMPERATURE;
  const note = options.temperature === undefined ? "Room temperature, as none is given." : "";
  return (coupling) => {
    const { minTemperature, maxTemperature } = range(coupling);
    const isTooCold = temperature < (minTemperature.value ?? -Infinity);
    const check = isTooCold
      ? atLeast(TEMPERATURE, temperature, minTemperature, "Below the lowest temperature allowed.")
      : atMost(TEMPERATURE, temperature, maxTemperature, note);
    // Without a utilization: a ratio of temperatures depends on the scale.
    return withBounds(check, { min: minTemperature.value, max: maxTemperature.value }, undefined);
  };
}

type NumericCondition = {
  [Name in ConditionName]-?: Options[Name] extends number | undefined ? Name : never;
}[ConditionName];

/** Each of these conditions, where it is stated, must not exceed the coupling's figure. */
export function limitRules<Subject>(
  { options }: Pick<Duty, "options">,
  limits: Partial<Record<NumericCondition, (coupling: Subject) => Figure>>,
): SingleRule<Subject>[] {
  const rules: SingleRule<Subject>[] = [];
  for (const condition of Object.keys(limits) as NumericCondition[]) {
    const [stated, limit] = [options[condition], limits[condition]];
    if (stated === undefined || !limit) continue;
    const topic = topicOf(condition);
    rules.push((coupling) => atMost(topic, stated, limit(coupling)));
  }
  return rules;
}

type Ceiling = "maxDiameter" | "maxLength" | "maxStiffness";

/** Here the user sets the limit, where it is stated, and the coupling's figure must not exceed it. */
export function ceilingRules<Subject>(
  { options }: Duty,
  figures: Partial<Record<Ceiling, (coupling: Subject) => Figure>>,
): SingleRule<Subject>[] {
  const rules: SingleRule<Subject>[] = [];
  for (const condition of Object.keys(figures) as Ceiling[]) {
    const [allowed, figureOf] = [options[condition], figures[condition]];
    if (allowed === undefined || !figureOf) continue;
    const topic = topicOf(condition);
    rules.push((coupling) => {
      const figure = figureOf(coupling);
      if (figure.value === undefined) return { ...atMost(topic, allowed, figure), required: undefined, allowed };
      return atMost(topic, figure.value, { ...figure, value: allowed });
    });
  }
  return rules;
}

/** A rule for each of PEAK_CONDITIONS that is stated. */
export function statedPeakRules<Subject>(
  { options }: Duty,
  check: (topic: Topic, peak: number, coupling: Subject) => Check,
): SingleRule<Subject>[] {
  const rules: SingleRule<Subject>[] = [];
  for (const condition of PEAK_CONDITIONS) {
    const peak = options[condition];
    if (peak !== undefined) rules.push((coupling) => check(topicOf(condition), peak, coupling));
  }
  return rules;
}
