import { readCouplingOf } from "./calls/coupling-input";
import { gs } from "../core/families/gs";
import { readApplication } from "../core/model/application";
import { readSetting } from "../core/model/duty";
import { readShaft } from "../core/model/shaft";
import { clampTorque } from "../core/families/gs/clamp";
import { designPeakTorque, inertiaCoefficient, shockLoad } from "../core/families/gs/shock";
import { readUnits, required } from "../core/reading/quantities/cells";
import { requireQuantity } from "../core/reading/quantities/read";
import { fromCore } from "../core/base/units";
import { familyDesignTorque, selectDesignation, withOption } from "./calls/family-calls";

/**
 * Selects a zero backlash GS coupling and its spider.
 * @customfunction GS.SELECT GS.SELECT
 * @param power Power, or a torque written with its unit: 15, "20 hp", "825 in-lb".
 * @param speed Running speed in rpm.
 * @param application "servo", "spindle", "encoder", or the stiffness factor K4.
 * @param driverShaft A diameter, a motor frame such as "NEMA 256T", or an SAE spline.
 * @param drivenShaft A diameter or an SAE spline.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "temperature", 40.
 * @example =GS.SELECT("10 Nm",3000,"servo") → GS 28/38 92A
 */
export function gsSelect(
  power: any,
  speed: any,
  application: any,
  driverShaft?: any,
  drivenShaft?: any,
  units?: any,
  options?: any[][][],
): string {
  return selectDesignation({ power, speed, application, driverShaft, drivenShaft, units, options }, "gs");
}

/**
 * Gives the torque that a GS coupling's rating must reach: nominal torque × K3 × K4.
 * @customfunction GS.DESIGNTORQUE GS.DESIGNTORQUE
 * @param power Power, or a torque written with its unit: 15, "20 hp", "825 in-lb".
 * @param speed Running speed in rpm.
 * @param application "servo", "spindle", "encoder", or the stiffness factor K4.
 * @param driver "electric motor" (the default), "high torque motor", "turbine", or an engine such as "6-cylinder diesel".
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "temperature", 40.
 * @example =GS.DESIGNTORQUE("10 Nm",3000,"servo",,,"temperature",40) → 96
 */
export function gsDesignTorque(
  power: any,
  speed: any,
  application: any,
  driver?: any,
  units?: any,
  options?: any[][][],
): number {
  return familyDesignTorque({ power, speed, application, driver, units, options }, "gs");
}

/**
 * Gives one side's share of a drive's inertia: its own over the sum of both.
 * @customfunction GS.INERTIACOEFFICIENT GS.INERTIACOEFFICIENT
 * @param inertia The inertia of the side in question.
 * @param otherInertia The inertia on the other side of the coupling.
 * @param units "SI" (the default) or "US", for bare numbers.
 * @example =GS.INERTIACOEFFICIENT(0.01,0.03) → 0.25
 */
export function gsInertiaCoefficient(inertia: any, otherInertia: any, units?: any): number {
  const system = readUnits(units);
  const read = (cell: unknown, name: string): number => requireQuantity(cell, name, "inertia", system, '"0.01 kg m2"');
  return inertiaCoefficient(read(inertia, "inertia"), read(otherInertia, "otherInertia"));
}

/**
 * Gives the shock load on a GS coupling: peak torque × the larger inertia share × K5.
 * @customfunction GS.SHOCKLOAD GS.SHOCKLOAD
 * @param peakTorque The peak torque of the driver or of the driven machine.
 * @param shock "light", "medium" or "heavy" (the default).
 * @param driverInertia The driver's inertia. Without both inertias, the whole peak counts.
 * @param drivenInertia The driven machine's inertia.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @example =GS.SHOCKLOAD(40,"medium",0.01,0.03) → 42
 */
export function gsShockLoad(
  peakTorque: any,
  shock?: any,
  driverInertia?: any,
  drivenInertia?: any,
  units?: any,
): number {
  const setting = readSetting({
    units,
    options: [Object.entries({ peakTorque, shock, driverInertia, drivenInertia })],
  });
  return fromCore(shockLoad(setting.options), "torque", setting.units);
}

/**
 * Gives the torque that a GS coupling's max torque must reach: shock load × K3 × K4.
 * @customfunction GS.PEAKTORQUE GS.PEAKTORQUE
 * @param peakTorque The driver's peak torque. The option drivenPeakTorque gives the other side's.
 * @param application "servo", "spindle", "encoder", or the stiffness factor K4.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges: shock, driverInertia, drivenInertia, temperature.
 * @example =GS.PEAKTORQUE(40,4,,"shock","medium","driverInertia",0.01,"drivenInertia",0.03) → 168
 */
export function gsPeakTorque(peakTorque: any, application: any, units?: any, options?: any[][][]): number {
  const setting = readSetting({
    units,
    options: withOption("peakTorque", peakTorque, options),
  });
  return fromCore(designPeakTorque(readApplication(application, setting.options), setting), "torque", setting.units);
}

/**
 * Gives the torque that a GS clamping hub holds. A bore between two listed ones takes the smaller one's figure.
 * @customfunction GS.CLAMPTORQUE GS.CLAMPTORQUE
 * @param coupling A GS designation, such as "GS 28/38".
 * @param bore The shaft's diameter.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @example =GS.CLAMPTORQUE("GS 28/38",1,"US") → 814
 */
export function gsClampTorque(coupling: any, bore: any, units?: any): number {
  const system = readUnits(units);
  const shaft = required(readShaft(bore, "bore", system), "bore", '"24 mm"');
  return fromCore(clampTorque(readCouplingOf(gs, coupling), shaft), "torque", system);
}
