import type { Figure, Table } from "../catalog/table";
import type { Duty } from "../model/duty";
import { unavailable } from "../base/errors";
import { formatNumber } from "../base/format";
import { atMost, type Check, type Rule, toVerify, withDoubt } from "../model/check";
import type { Dynamics } from "../model/family";
import { TORSIONAL_VIBRATION, VIBRATORY_TORQUE } from "../model/topics";
import { limitRules } from "./limits";
import { excitationOrder } from "./vibration";

export type FrequencyTable = Table<"factor" | "referenceFrequency" | "exponent">;

/** Sf = 1 up to 10 Hz and √(f / 10) above (Lovejoy Torsional Couplings, Fig. 3). */
export function frequencyFactorAt(table: FrequencyTable, frequency: number): number {
  const row = table.row("Sf");
  return Math.max(1, (frequency / row.number("referenceFrequency")) ** row.number("exponent"));
}

/** The frequency in Hz of the main order at the top speed, where the order is known. */
export function excitationFrequency(duty: Duty): number | undefined {
  const order = excitationOrder(duty);
  return order === undefined ? undefined : (order * duty.topSpeed) / 60;
}

/** Judges the peak and vibratory torques, each as the torque that reaches the coupling. */
export function loadRules<Subject>(duty: Duty, dynamicsOf: (coupling: Subject) => Dynamics): Rule<Subject>[] {
  const peakLimit = (coupling: Subject): Figure => dynamicsOf(coupling).peakLimit;
  const rules = limitRules(duty, { peakTorque: peakLimit, drivenPeakTorque: peakLimit });
  const { vibratoryTorque } = duty.options;
  if (vibratoryTorque === undefined) return rules;

  const frequency = excitationFrequency(duty);
  const note = frequency === undefined ? "" : `At ${formatNumber(frequency)} Hz.`;
  rules.push((coupling) => {
    const limit = dynamicsOf(coupling).vibratoryLimit(frequency ?? 0);
    const check = atMost(VIBRATORY_TORQUE, vibratoryTorque, limit, note);
    if (frequency !== undefined) return check;
    return withDoubt(check, "The limit falls above 10 Hz: give order or cylinders.", "unjudged");
  });
  return rules;
}

export const TORSIONAL_ANALYSIS: Check = toVerify(
  TORSIONAL_VIBRATION,
  "The selection is preliminary until a torsional analysis confirms the critical speeds and the peak and vibratory torques.",
  "Lovejoy Torsional Couplings, Selection for Internal Combustion Engine Applications",
);

/** P = ψ T² f / 2C, in W: each cycle loses the share ψ of the strain energy T² / 2C. */
export function powerLoss(relativeDamping: number, amplitude: number, frequency: number, stiffness: number): number {
  return (relativeDamping * amplitude ** 2 * frequency) / (2 * stiffness);
}

/** V = 1 / |1 − (n / nR)²| (engine selection, step 5). Damping holds it to the element's resonance factor Vr. */
export function amplifyingFactor(speed: number, criticalSpeed: number, resonanceFactor = Infinity): number {
  const factor = Math.min(1 / Math.abs(1 - (speed / criticalSpeed) ** 2), resonanceFactor);
  if (Number.isFinite(factor)) return factor;
  throw unavailable(
    "speed",
    "equals criticalSpeed, where only damping limits the factor.",
    "Give a natural rubber coupling: the other elements have no resonance factor.",
  );
}
