import { readCouplingOf } from "./calls/coupling-input";
import { gear } from "../core/families/gear";
import { readSpeed, readTorque } from "../core/model/duty";
import { greaseWeight, ratedTorque, shaftGap, spacerLength as lengthForGap } from "../core/families/gear/formulas";
import { hpPer100Rpm } from "../core/families/gear/power";
import { readUnits } from "../core/reading/quantities/cells";
import { requireQuantity } from "../core/reading/quantities/read";
import { fromCore } from "../core/base/units";
import { familyDesignTorque, selectDesignation } from "./calls/family-calls";

/**
 * Selects a gear coupling: C, F or FHD, or the type that the "type" option names.
 * @customfunction GEAR.SELECT GEAR.SELECT
 * @param power Power, or a torque written with its unit: 15, "20 hp", "825 in-lb".
 * @param speed Running speed in rpm.
 * @param application The driven machine, such as "centrifugal pump", or a service factor.
 * @param driverShaft A diameter, a motor frame such as "NEMA 256T", or an SAE spline.
 * @param drivenShaft A diameter or an SAE spline.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "type", "FSPCR".
 * @example =GEAR.SELECT(400,3600,"centrifugal pump",2.375,2.875,"US","type","F") → F 2-1/2
 * @example =GEAR.SELECT(1440,1000,1,4,3.5,"US","type","FFS","gap",20,"maxSpeed",3000,"maxDiameter",10) → FFS 3
 */
export function gearSelect(
  power: any,
  speed: any,
  application: any,
  driverShaft?: any,
  drivenShaft?: any,
  units?: any,
  options?: any[][][],
): string {
  return selectDesignation({ power, speed, application, driverShaft, drivenShaft, units, options }, "gear");
}

/**
 * Gives the torque that a gear coupling's rating must reach: nominal torque × the service factor. An engine adds 1.0 to a factor from the table.
 * @customfunction GEAR.DESIGNTORQUE GEAR.DESIGNTORQUE
 * @param power Power, or a torque written with its unit: 15, "20 hp", "825 in-lb".
 * @param speed Running speed in rpm.
 * @param application The driven machine, such as "centrifugal pump", or a service factor.
 * @param driver "electric motor" (the default), "high torque motor", "turbine", or an engine such as "6-cylinder diesel".
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "cylinders", 6.
 * @example =GEAR.DESIGNTORQUE(400,3600,"centrifugal pump","engine","US") → 14005.6
 */
export function gearDesignTorque(
  power: any,
  speed: any,
  application: any,
  driver?: any,
  units?: any,
  options?: any[][][],
): number {
  return familyDesignTorque({ power, speed, application, driver, units, options }, "gear");
}

/**
 * Gives hp per 100 rpm, the measure that gear couplings are rated in: hp × 100 / rpm, before any service factor.
 * @customfunction GEAR.HPPER100RPM GEAR.HPPER100RPM
 * @param power Power, or a torque written with its unit: 15, "20 hp", "825 in-lb".
 * @param speed Running speed in rpm.
 * @param units "SI" (the default) or "US", for a bare power. The result is in hp either way.
 * @example =GEAR.HPPER100RPM(1440,1000,"US") → 144
 */
export function gearHpPer100Rpm(power: any, speed: any, units?: any): number {
  return Number(hpPer100Rpm(readTorque(power, readSpeed(speed), readUnits(units))).toPrecision(14));
}

/**
 * Gives a gear coupling's rated torque at a speed. That of Nyflex and Mite falls with speed.
 * @customfunction GEAR.RATEDTORQUE GEAR.RATEDTORQUE
 * @param coupling A gear coupling, such as "Nyflex" or "F 2-1/2".
 * @param speed Running speed in rpm.
 * @param units "SI" (the default) or "US", for the result.
 * @example =GEAR.RATEDTORQUE("Nyflex",1750,"US") → 900
 */
export function gearRatedTorque(coupling: any, speed: any, units?: any): number {
  return fromCore(ratedTorque(readCouplingOf(gear, coupling), readSpeed(speed)), "torque", readUnits(units));
}

/**
 * Gives the length of the spacer or floating shaft for a distance between shaft ends.
 * @customfunction GEAR.SPACERLENGTH GEAR.SPACERLENGTH
 * @param coupling A size of CSPCR, FSPCR, CFS, FFS or FHDFS, such as "FSPCR 2-1/2".
 * @param gap The distance between the shaft ends (BSE).
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @example =GEAR.SPACERLENGTH("FSPCR 2-1/2",7,"US") → 6.81
 */
export function gearSpacerLength(coupling: any, gap: any, units?: any): number {
  const system = readUnits(units);
  const distance = requireQuantity(gap, "gap", "length", system, '"7 in"');
  return fromCore(lengthForGap(readCouplingOf(gear, coupling), distance, system), "length", system);
}

/**
 * Gives the distance between shaft ends (BSE) that a spacer or floating shaft of a given length needs.
 * @customfunction GEAR.SHAFTGAP GEAR.SHAFTGAP
 * @param coupling A size of CSPCR, FSPCR, CFS, FFS or FHDFS, such as "FSPCR 2-1/2".
 * @param spacerLength The length of the spacer or floating shaft.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @example =GEAR.SHAFTGAP("FSPCR 2-1/2",7,"US") → 7.19
 */
export function gearShaftGap(coupling: any, spacerLength: any, units?: any): number {
  const system = readUnits(units);
  const length = requireQuantity(spacerLength, "spacerLength", "length", system, '"7 in"');
  return fromCore(shaftGap(readCouplingOf(gear, coupling), length, system), "length", system);
}

/**
 * Gives the weight of grease that fills a gear coupling; for a floating shaft, both ends together.
 * @customfunction GEAR.GREASE GEAR.GREASE
 * @param coupling A gear coupling, such as "F 2-1/2".
 * @param units "SI" (the default, kg) or "US" (lb), for the result.
 * @example =GEAR.GREASE("F 2-1/2") → 0.297
 */
export function gearGrease(coupling: any, units?: any): number {
  return fromCore(greaseWeight(readCouplingOf(gear, coupling)), "mass", readUnits(units));
}
