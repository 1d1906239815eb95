import { frequencyFactor } from "../core/families/lf/tables";
import { readSpeed } from "../core/model/duty";
import { readCouplingOf, readFloatingShaft, readFrequency, readStiffness } from "./calls/coupling-input";
import { lf } from "../core/families/lf";
import { allowedOffset, allowedSpan } from "../core/families/lf/formulas";
import { amplifyingFactor, frequencyFactorAt } from "../core/rules/torsional-loads";
import { twoMassCriticalSpeed } from "../core/rules/vibration";
import { isBlank, readUnits, required, scalar } from "../core/reading/quantities/cells";
import { readQuantity, readQuotient, requireQuantity } from "../core/reading/quantities/read";
import { fromCore } from "../core/base/units";
import { familyDesignTorque, selectDesignation } from "./calls/family-calls";

function resonance(
  coupling: unknown,
  driverInertia: unknown,
  drivenInertia: unknown,
  order: unknown,
  units: unknown,
  options: unknown,
): number {
  const system = readUnits(units);
  const inertia = (cell: unknown, name: string): number =>
    requireQuantity(cell, name, "inertia", system, '"1.2 kg m2"');
  return twoMassCriticalSpeed(
    readStiffness(coupling, options, system),
    inertia(driverInertia, "driverInertia"),
    inertia(drivenInertia, "drivenInertia"),
    required(readQuotient(order, "order"), "order", "2 for a four-stroke engine with 4 cylinders"),
  );
}

/**
 * Selects an LF torsional coupling and its element: Model 2, or Model 3 with a flywheel.
 * @customfunction LF.SELECT LF.SELECT
 * @param power Power, or a torque written with its unit: 15, "20 hp", "825 in-lb".
 * @param speed Running speed in rpm.
 * @param application The driven machine, such as "centrifugal pump", or a service factor.
 * @param driverShaft A diameter, a motor frame such as "NEMA 256T", or an SAE spline.
 * @param drivenShaft A diameter or an SAE spline.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "flywheel", 11.5.
 * @example =LF.SELECT(10,1500,"centrifugal pump") → LF8 HTR60
 * @example =LF.SELECT(75,1500,"generator",,60,,"flywheel",11.5) → LF30 HTR60
 */
export function lfSelect(
  power: any,
  speed: any,
  application: any,
  driverShaft?: any,
  drivenShaft?: any,
  units?: any,
  options?: any[][][],
): string {
  return selectDesignation({ power, speed, application, driverShaft, drivenShaft, units, options }, "lf");
}

/**
 * Gives the torque that an LF coupling's rating must reach: nominal torque × service factor × temperature factor.
 * @customfunction LF.DESIGNTORQUE LF.DESIGNTORQUE
 * @param power Power, or a torque written with its unit: 15, "20 hp", "825 in-lb".
 * @param speed Running speed in rpm.
 * @param application The driven machine, such as "centrifugal pump", or a service factor.
 * @param driver "electric motor" (the default), "high torque motor", "turbine", or an engine such as "6-cylinder diesel".
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "temperatureFactor", 1.2.
 * @example =LF.DESIGNTORQUE(10,1500,"centrifugal pump") → 63.66
 */
export function lfDesignTorque(
  power: any,
  speed: any,
  application: any,
  driver?: any,
  units?: any,
  options?: any[][][],
): number {
  return familyDesignTorque({ power, speed, application, driver, units, options }, "lf");
}

/**
 * Gives the critical speed in rpm of two masses joined by a coupling.
 * @customfunction LF.RESONANCE LF.RESONANCE
 * @param coupling Any designation with a stiffness, such as "LF30 HTR50", or a stiffness.
 * @param driverInertia Inertia on the driver's side. It is used as given, without the coupling's own.
 * @param drivenInertia Inertia on the driven side, also used as given.
 * @param order Pulses per revolution: half the cylinders of a four-stroke engine.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs: "type", 6 for a floating shaft; "load", a mean torque in place of the rated one.
 * @example =LF.RESONANCE("LF30",1.2,0.3,2) → 860.76
 * @example =LF.RESONANCE("LF30",1.2,0.3,2,,"type",6) → 608.65
 */
export function lfResonance(
  coupling: any,
  driverInertia: any,
  drivenInertia: any,
  order: any,
  units?: any,
  options?: any[][][],
): number {
  return resonance(coupling, driverInertia, drivenInertia, order, units, options);
}

/**
 * Gives the natural frequency in Hz of two masses joined by a coupling.
 * @customfunction LF.NATURALFREQUENCY LF.NATURALFREQUENCY
 * @param coupling Any designation with a stiffness, such as "LF30 HTR50", or a stiffness.
 * @param driverInertia Inertia on the driver's side. It is used as given, without the coupling's own.
 * @param drivenInertia Inertia on the driven side, also used as given.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs: "type", 6 for a floating shaft; "load", a mean torque in place of the rated one.
 * @example =LF.NATURALFREQUENCY("LF30",1.2,0.3) → 28.69
 */
export function lfNaturalFrequency(
  coupling: any,
  driverInertia: any,
  drivenInertia: any,
  units?: any,
  options?: any[][][],
): number {
  return resonance(coupling, driverInertia, drivenInertia, 1, units, options) / 60;
}

/**
 * Gives the factor V by which nearness to a critical speed amplifies vibratory torque.
 * @customfunction LF.AMPLIFYINGFACTOR LF.AMPLIFYINGFACTOR
 * @param speed Running speed in rpm.
 * @param criticalSpeed Critical speed in rpm, as LF.RESONANCE gives it.
 * @param coupling An LF designation. Its resonance factor, where it has one, is the most that V can be.
 * @example =LF.AMPLIFYINGFACTOR(1500,1000) → 0.8
 * @example =LF.AMPLIFYINGFACTOR(1000,1000,"LF30 HTR60") → 8
 */
export function lfAmplifyingFactor(speed: any, criticalSpeed: any, coupling?: any): number {
  const damper = isBlank(scalar(coupling, "coupling")) ? undefined : readCouplingOf(lf, coupling);
  const resonanceFactor = damper?.damping.optional("resonanceFactor");
  return amplifyingFactor(readSpeed(speed), readSpeed(criticalSpeed, "criticalSpeed"), resonanceFactor);
}

/**
 * Gives the factor Sf on vibratory torque, for holding it against an LF coupling's 10 Hz rating.
 * @customfunction LF.FREQUENCYFACTOR LF.FREQUENCYFACTOR
 * @param frequency Frequency of the vibratory torque in Hz: order × rpm / 60.
 * @example =LF.FREQUENCYFACTOR(40) → 2
 */
export function lfFrequencyFactor(frequency: any): number {
  return frequencyFactorAt(frequencyFactor, readFrequency(frequency));
}

/**
 * Gives the parallel offset that a floating shaft takes. For rubber, the maker adjusts it for speed.
 * @customfunction LF.PARALLELOFFSET LF.PARALLELOFFSET
 * @param coupling An LF designation, such as "LF30 HTR60".
 * @param gap Distance between shaft ends.
 * @param angle Angle at each end in degrees. Leave it empty for the element's limit.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs: "type", 6 (the default), "6/S" or "6B"; "element".
 * @example =LF.PARALLELOFFSET("LF30",1000) → 48.95
 */
export function lfParallelOffset(coupling: any, gap: any, angle?: any, units?: any, options?: any[][][]): number {
  const system = readUnits(units);
  const shaft = readFloatingShaft(coupling, options, system);
  const span = requireQuantity(gap, "gap", "length", system, '"1000 mm"');
  return fromCore(allowedOffset(shaft, span, readQuantity(angle, "angle", "angle", system), system), "length", system);
}

/**
 * Gives the longest distance between shaft ends for a floating shaft. Between two printed speeds the higher one counts.
 * @customfunction LF.MAXSPAN LF.MAXSPAN
 * @param coupling An LF designation, such as "LF30 HTR60".
 * @param speed Highest speed in rpm.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs: "type", 6 (the default), "6/S" or "6B"; "element".
 * @example =LF.MAXSPAN("LF30",1200) → 2290
 */
export function lfMaxSpan(coupling: any, speed: any, units?: any, options?: any[][][]): number {
  const system = readUnits(units);
  return fromCore(allowedSpan(readFloatingShaft(coupling, options, system), readSpeed(speed)), "length", system);
}
