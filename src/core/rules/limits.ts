import type { Figure } from "../catalog/table";
import { DEFAULT_TEMPERATURE, type Duty } from "../model/duty";
import { CONDITION_LABELS, type ConditionName, type Options } from "../model/options";
import { atLeast, atMost, type Check, isWithin, type Rule, type SingleRule } from "../model/check";
import { PEAK_CONDITIONS } from "./conditions";

/** Up to this speed, an unknown speed limit does not lower a coupling's rank. */
export const ORDINARY_SPEED = 1800;

export const TORQUE = "Torque";

export function torqueRule<Subject>(
  requiredTorque: number,
  rating: (coupling: Subject) => Figure,
  note = "",
): Rule<Subject> {
  const rule: Rule<Subject> = (coupling) => atMost(TORQUE, requiredTorque, rating(coupling), "torque", note);
  rule.isTooWeak = (coupling) => !isWithin(requiredTorque, rating(coupling).value ?? Infinity);
  return rule;
}

/** Judges `maxSpeed` and `minSpeed`. */
export function speedRule<Subject>(
  { topSpeed, options }: Duty,
  limit: (coupling: Subject) => Figure,
): SingleRule<Subject> {
  const note = options.minSpeed === undefined ? "" : "Torque is taken as no higher at minSpeed than at speed.";
  return (coupling) => {
    const check = atMost("Speed", topSpeed, limit(coupling), "speed", note);
    if (!check.unjudged || topSpeed > ORDINARY_SPEED) return check;
    // Field by field, since a spread is slow and most sizes of a search come this way.
    const { name, required, allowed, kind, verdict, source } = check;
    return { name, required, allowed, kind, verdict, note: check.note, source, unjudged: false };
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
    const {
      name,
      required,
      allowed,
      kind,
      verdict,
      note: notes,
      source,
      unjudged,
    } = isTooCold
      ? atLeast("Temperature", temperature, minTemperature, "temperature", "Below the lowest temperature allowed.")
      : atMost("Temperature", temperature, maxTemperature, "temperature", note);
    // Without a utilization: a ratio of temperatures depends on the scale.
    return { name, required, allowed, kind, verdict, note: notes, source, unjudged };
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
    const [label, kind] = CONDITION_LABELS[condition];
    rules.push((coupling) => atMost(label, stated, limit(coupling), kind));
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
    const [label, kind] = CONDITION_LABELS[condition];
    rules.push((coupling) => {
      const figure = figureOf(coupling);
      if (figure.value === undefined) return { ...atMost(label, allowed, figure, kind), required: undefined, allowed };
      return atMost(label, figure.value, { ...figure, value: allowed }, kind);
    });
  }
  return rules;
}

/** A rule for each of PEAK_CONDITIONS that is stated. `name` is the name that its check takes. */
export function statedPeakRules<Subject>(
  { options }: Duty,
  check: (name: string, peak: number, coupling: Subject) => Check,
): SingleRule<Subject>[] {
  const rules: SingleRule<Subject>[] = [];
  for (const condition of PEAK_CONDITIONS) {
    const peak = options[condition];
    if (peak !== undefined) rules.push((coupling) => check(CONDITION_LABELS[condition][0], peak, coupling));
  }
  return rules;
}
