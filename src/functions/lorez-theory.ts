import { readTerm } from "./calls/lorez-input";
import {
  harmonicWork,
  magnifierOf,
  strainEnergy,
  viscousMagnifier,
  viscousTorque,
  viscousWork,
} from "../core/families/lorez/resonance";
import { readUnits, required } from "../core/reading/quantities/cells";
import { readPositive } from "../core/reading/quantities/read";
import { fromCore } from "../core/base/units";

/**
 * Gives the work of a harmonic torque in one cycle at resonance: π × torque × amplitude.
 * @customfunction LOREZ.HARMONICWORK LOREZ.HARMONICWORK
 * @param torque The torque, or its amplitude.
 * @param amplitude The amplitude of motion or twist in degrees, or with its unit: "0.03 rad".
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @example =LOREZ.HARMONICWORK(500,"0.02 rad") → 31.42
 */
export function lorezHarmonicWork(torque: any, amplitude: any, units?: any): number {
  const system = readUnits(units);
  return fromCore(
    harmonicWork(readTerm(torque, "torque", "torque", system), readTerm(amplitude, "amplitude", "angle", system)),
    "torque",
    system,
  );
}

/**
 * Gives the torque amplitude of a viscous damper: Cv × ω × amplitude.
 * @customfunction LOREZ.VISCOUSTORQUE LOREZ.VISCOUSTORQUE
 * @param damping The viscous damping factor Cv.
 * @param frequency The natural frequency in Hz, or with its unit: "900 cpm".
 * @param amplitude The amplitude of motion or twist in degrees, or with its unit: "0.03 rad".
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @example =LOREZ.VISCOUSTORQUE(40,20,"0.02 rad") → 100.53
 */
export function lorezViscousTorque(damping: any, frequency: any, amplitude: any, units?: any): number {
  const system = readUnits(units);
  return fromCore(
    viscousTorque(
      readTerm(damping, "damping", "damping", system),
      readTerm(frequency, "frequency", "frequency", system),
      readTerm(amplitude, "amplitude", "angle", system),
    ),
    "torque",
    system,
  );
}

/**
 * Gives the work that a viscous damper absorbs in one cycle: π × Cv × ω × amplitude².
 * @customfunction LOREZ.VISCOUSWORK LOREZ.VISCOUSWORK
 * @param damping The viscous damping factor Cv.
 * @param frequency The natural frequency in Hz, or with its unit: "900 cpm".
 * @param amplitude The amplitude of motion or twist in degrees, or with its unit: "0.03 rad".
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @example =LOREZ.VISCOUSWORK(40,20,"0.02 rad") → 6.317
 */
export function lorezViscousWork(damping: any, frequency: any, amplitude: any, units?: any): number {
  const system = readUnits(units);
  return fromCore(
    viscousWork(
      readTerm(damping, "damping", "damping", system),
      readTerm(frequency, "frequency", "frequency", system),
      readTerm(amplitude, "amplitude", "angle", system),
    ),
    "torque",
    system,
  );
}

/**
 * Gives the dynamic magnifier of any spring with viscous damping, at resonance: Kt / (Cv × ω).
 * @customfunction LOREZ.VISCOUSDM LOREZ.VISCOUSDM
 * @param stiffness The torsional stiffness Kt.
 * @param damping The viscous damping factor Cv.
 * @param frequency The natural frequency in Hz, or with its unit: "900 cpm".
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @example =LOREZ.VISCOUSDM(50000,40,20) → 9.947
 */
export function lorezViscousDm(stiffness: any, damping: any, frequency: any, units?: any): number {
  const system = readUnits(units);
  return viscousMagnifier(
    readTerm(stiffness, "stiffness", "stiffness", system),
    readTerm(damping, "damping", "damping", system),
    readTerm(frequency, "frequency", "frequency", system),
  );
}

/**
 * Gives the dynamic magnifier of any coupling from its relative damping: 2π / ψ.
 * @customfunction LOREZ.DMFROMPSI LOREZ.DMFROMPSI
 * @param psi The relative damping ψ: energy lost in a cycle over strain energy.
 * @example =LOREZ.DMFROMPSI(0.6) → 10.47
 */
export function lorezDmFromPsi(psi: any): number {
  return magnifierOf(required(readPositive(psi, "psi"), "psi", "0.6"));
}

/**
 * Gives the energy stored in any twisted spring: stiffness × twist² / 2.
 * @customfunction LOREZ.STRAINENERGY LOREZ.STRAINENERGY
 * @param stiffness The torsional stiffness Kt.
 * @param twist The twist in degrees, or with its unit: "0.03 rad".
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @example =LOREZ.STRAINENERGY(50000,"0.02 rad") → 10
 */
export function lorezStrainEnergy(stiffness: any, twist: any, units?: any): number {
  const system = readUnits(units);
  return fromCore(
    strainEnergy(readTerm(stiffness, "stiffness", "stiffness", system), readTerm(twist, "twist", "angle", system)),
    "torque",
    system,
  );
}
