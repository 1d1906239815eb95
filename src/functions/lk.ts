import { readCouplingOf, stiffnessAtLoad } from "./calls/coupling-input";
import { lk } from "../core/families/lk";
import { spacerRingOrder } from "../core/rules/pump-plates";
import { readHousing } from "../core/model/housing";
import { readUnits, required } from "../core/reading/quantities/cells";
import { requireQuantity } from "../core/reading/quantities/read";
import { fromCore } from "../core/base/units";
import { selectDesignation } from "./calls/family-calls";

/**
 * Selects an LK coupling, for a hydraulic pump that is flange-mounted on an engine.
 * @customfunction LK.SELECT LK.SELECT
 * @param power Power, or a torque written with its unit: 15, "20 hp", "825 in-lb".
 * @param speed Running speed in rpm.
 * @param application The driven machine, such as "hydraulic pump", which gives a factor of 1; or a service factor.
 * @param driverShaft Leave it empty: that side bolts to the flywheel.
 * @param drivenShaft A diameter, or an SAE spline such as "SAE C".
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "flywheel", 11.5.
 * @example =LK.SELECT(60,2200,"hydraulic pump",,"SAE C",,"flywheel",10) → LK100
 * @example =LK.SELECT(60,2200,"hydraulic pump",,"SAE C",,"flywheel",11.5) → LK125
 */
export function lkSelect(
  power: any,
  speed: any,
  application: any,
  driverShaft?: any,
  drivenShaft?: any,
  units?: any,
  options?: any[][][],
): string {
  return selectDesignation({ power, speed, application, driverShaft, drivenShaft, units, options }, "lk");
}

/**
 * Gives the dynamic torsional stiffness of an LK coupling, which rises with its load.
 * @customfunction LK.STIFFNESS LK.STIFFNESS
 * @param coupling An LK designation, such as "LK100".
 * @param load Mean torque, from 25 to 100 % of the rated torque. Leave it empty for the rated torque.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @example =LK.STIFFNESS("LK100",250) → 76000
 */
export function lkStiffness(coupling: any, load?: any, units?: any): number {
  const system = readUnits(units);
  return fromCore(stiffnessAtLoad(readCouplingOf(lk, coupling), load, system), "stiffness", system);
}

/**
 * Gives the order text of the thinnest spacer ring that sets a pump mounting plate far enough from the flywheel housing.
 * @customfunction LK.SPACERRING LK.SPACERRING
 * @param housing The SAE J617 size of the flywheel housing, 1 to 6.
 * @param thickness The least thickness needed.
 * @param units "SI" (the default) or "US", for a bare thickness. The order text is always in mm.
 * @example =LK.SPACERRING(3,20) → Spacer Ring, SAE 3/22.225
 */
export function lkSpacerRing(housing: any, thickness: any, units?: any): string {
  return spacerRingOrder(
    required(readHousing(housing, "housing"), "housing", '"SAE 3"'),
    requireQuantity(thickness, "thickness", "length", readUnits(units), '"20 mm"'),
  );
}
