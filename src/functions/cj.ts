import { familyDesignTorque, selectDesignation } from "./calls/family-calls";

/**
 * Selects a curved jaw CJ coupling and its spider.
 * @customfunction CJ.SELECT CJ.SELECT
 * @param power Power, or a torque written with its unit: 15, "20 hp", "825 in-lb".
 * @param speed Running speed in rpm.
 * @param application The driven machine, such as "centrifugal pump", or the factor K1.
 * @param driverShaft A diameter, a motor frame such as "NEMA 256T", or an SAE spline.
 * @param drivenShaft A diameter or an SAE spline.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "starts", 200.
 * @example =CJ.SELECT(15,1450,1.3,,,,"starts",200,"temperature",40) → CJ 38/45 92A
 */
export function cjSelect(
  power: any,
  speed: any,
  application: any,
  driverShaft?: any,
  drivenShaft?: any,
  units?: any,
  options?: any[][][],
): string {
  return selectDesignation({ power, speed, application, driverShaft, drivenShaft, units, options }, "cj");
}

/**
 * Gives the torque that a CJ coupling's rating must reach: nominal torque × K1 × K2 × K3.
 * @customfunction CJ.DESIGNTORQUE CJ.DESIGNTORQUE
 * @param power Power, or a torque written with its unit: 15, "20 hp", "825 in-lb".
 * @param speed Running speed in rpm.
 * @param application The driven machine, such as "centrifugal pump", or the factor K1.
 * @param driver "electric motor" (the default), "high torque motor", "turbine", or an engine such as "6-cylinder diesel".
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "starts", 200.
 * @example =CJ.DESIGNTORQUE(15,1450,1.3,,,"starts",200,"temperature",40) → 184.93
 */
export function cjDesignTorque(
  power: any,
  speed: any,
  application: any,
  driver?: any,
  units?: any,
  options?: any[][][],
): number {
  return familyDesignTorque({ power, speed, application, driver, units, options }, "cj");
}
