import { familyDesignTorque, selectDesignation } from "./calls/family-calls";

/**
 * Selects a jaw coupling (L, AL or C) and its spider.
 * @customfunction JAW.SELECT JAW.SELECT
 * @param power Power, or a torque written with its unit: 15, "20 hp", "825 in-lb".
 * @param speed Running speed in rpm.
 * @param application The driven machine, such as "centrifugal pump", or a service factor.
 * @param driverShaft A diameter, a motor frame such as "NEMA 256T", or an SAE spline.
 * @param drivenShaft A diameter or an SAE spline.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "temperature", 40.
 * @example =JAW.SELECT(20,1800,"rotary pump",,,"US") → L150 NBR
 */
export function jawSelect(
  power: any,
  speed: any,
  application: any,
  driverShaft?: any,
  drivenShaft?: any,
  units?: any,
  options?: any[][][],
): string {
  return selectDesignation({ power, speed, application, driverShaft, drivenShaft, units, options }, "jaw");
}

/**
 * Gives the torque that a jaw coupling's rating must reach: nominal torque × the factor of Chart 1.
 * @customfunction JAW.DESIGNTORQUE JAW.DESIGNTORQUE
 * @param power Power, or a torque written with its unit: 15, "20 hp", "825 in-lb".
 * @param speed Running speed in rpm.
 * @param application The driven machine, such as "centrifugal pump", or a service factor.
 * @param driver "electric motor" (the default), "high torque motor", "turbine", or an engine such as "6-cylinder diesel".
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "temperature", 40.
 * @example =JAW.DESIGNTORQUE(20,1800,"rotary pump",,"US") → 875.35
 */
export function jawDesignTorque(
  power: any,
  speed: any,
  application: any,
  driver?: any,
  units?: any,
  options?: any[][][],
): number {
  return familyDesignTorque({ power, speed, application, driver, units, options }, "jaw");
}
