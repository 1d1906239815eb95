import { frequencyFactor } from "../core/families/lm/tables";
import { readSpeed, settingOf } from "../core/model/duty";
import { DUTY_OPTIONS } from "../core/model/options";
import { readShaft } from "../core/model/shaft";
import { OptionSet } from "../core/reading/quantities/options";
import { readCouplingOf, readFrequency, stiffnessAtLoad } from "./calls/coupling-input";
import { lm } from "../core/families/lm";
import { orderCode } from "../core/families/lm/parts";
import { catalogFor } from "../core/families/registry";
import { amplifyingFactor, frequencyFactorAt, powerLoss } from "../core/rules/torsional-loads";
import { isBlank, readFlag, readUnits, scalar } from "../core/reading/quantities/cells";
import { requireQuantity } from "../core/reading/quantities/read";
import { fromCore } from "../core/base/units";
import { identify } from "../core/selection/choice";
import { familyDesignTorque, selectDesignation, withOption } from "./calls/family-calls";

const ORDER_CODE_OPTIONS = new OptionSet({ ...DUTY_OPTIONS.readers, full: readFlag });

/**
 * Selects an LM coupling and its element, for an engine's flywheel. A torsional analysis must confirm it.
 * @customfunction LM.SELECT LM.SELECT
 * @param power Power, or a torque written with its unit: 15, "20 hp", "825 in-lb".
 * @param speed Running speed in rpm.
 * @param application The driven machine, such as "generator", which gives a factor of 1; or a service factor.
 * @param driverShaft Leave it empty: that side bolts to the flywheel.
 * @param drivenShaft A diameter, or an SAE spline such as "SAE C".
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "flywheel", 11.5.
 * @example =LM.SELECT(75,1500,"generator",,60,,"flywheel",11.5) → LM800 NR60
 */
export function lmSelect(
  power: any,
  speed: any,
  application: any,
  driverShaft?: any,
  drivenShaft?: any,
  units?: any,
  options?: any[][][],
): string {
  return selectDesignation({ power, speed, application, driverShaft, drivenShaft, units, options }, "lm");
}

/**
 * Gives the torque that an LM coupling's rating must reach: nominal torque × service factor / temperature factor.
 * @customfunction LM.DESIGNTORQUE LM.DESIGNTORQUE
 * @param power Power, or a torque written with its unit: 15, "20 hp", "825 in-lb".
 * @param speed Running speed in rpm.
 * @param application The driven machine, such as "generator", which gives a factor of 1; or a service factor.
 * @param driver Such as "6-cylinder diesel". It does not change the result.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "temperatureFactor", 0.7. The default is 0.6.
 * @example =LM.DESIGNTORQUE(75,1500,"generator") → 795.77
 */
export function lmDesignTorque(
  power: any,
  speed: any,
  application: any,
  driver?: any,
  units?: any,
  options?: any[][][],
): number {
  return familyDesignTorque({ power, speed, application, driver, units, options }, "lm");
}

/**
 * Gives the dynamic torsional stiffness of an LM coupling. Silicone's rises with load; natural rubber's is constant.
 * @customfunction LM.STIFFNESS LM.STIFFNESS
 * @param coupling An LM designation, such as "LM800 Silicone".
 * @param load Mean torque; for silicone, from 10 to 100 % of the rated torque. Leave it empty for the rated torque.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @example =LM.STIFFNESS("LM800 Silicone",350) → 2800
 */
export function lmStiffness(coupling: any, load?: any, units?: any): number {
  const system = readUnits(units);
  return fromCore(stiffnessAtLoad(readCouplingOf(lm, coupling), load, system), "stiffness", system);
}

/**
 * Gives the power in kW or hp that a vibratory torque turns into heat in an LM element: ψ T² f / 2C.
 * @customfunction LM.POWERLOSS LM.POWERLOSS
 * @param coupling An LM designation, such as "LM800 NR60".
 * @param vibratoryTorque Amplitude of the vibratory torque in the coupling.
 * @param frequency Its frequency in Hz: order × rpm / 60.
 * @param load Mean torque, which sets the stiffness of silicone. Natural rubber needs none.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @example =LM.POWERLOSS("LM800 NR60",84,50) → 0.0462
 */
export function lmPowerLoss(coupling: any, vibratoryTorque: any, frequency: any, load?: any, units?: any): number {
  const system = readUnits(units);
  const found = readCouplingOf(lm, coupling);
  const torque = (cell: unknown, name: string): number => requireQuantity(cell, name, "torque", system, '"300 Nm"');
  // The rated torque would be the stiffest point of silicone's curve, and so understate the loss.
  if (found.element === "Silicone") torque(load, "load");
  const amplitude = torque(vibratoryTorque, "vibratoryTorque");
  const stiffness = stiffnessAtLoad(found, load, system);
  return fromCore(powerLoss(found.relativeDamping, amplitude, readFrequency(frequency), stiffness), "power", system);
}

/**
 * Gives the factor Sf on vibratory torque, for holding it against an LM coupling's 10 Hz rating.
 * @customfunction LM.FREQUENCYFACTOR LM.FREQUENCYFACTOR
 * @param frequency Frequency of the vibratory torque in Hz: order × rpm / 60.
 * @example =LM.FREQUENCYFACTOR(90) → 3
 */
export function lmFrequencyFactor(frequency: any): number {
  return frequencyFactorAt(frequencyFactor, readFrequency(frequency));
}

/**
 * Gives the factor V by which nearness to a critical speed amplifies vibratory torque in an LM coupling.
 * @customfunction LM.AMPLIFYINGFACTOR LM.AMPLIFYINGFACTOR
 * @param speed Running speed in rpm.
 * @param criticalSpeed Critical speed in rpm, as LF.RESONANCE gives it.
 * @param coupling An LM designation. Natural rubber's resonance factor is the most that V can be.
 * @example =LM.AMPLIFYINGFACTOR(600,600,"LM800 NR60") → 5.7
 */
export function lmAmplifyingFactor(speed: any, criticalSpeed: any, coupling?: any): number {
  const damping = isBlank(scalar(coupling, "coupling")) ? undefined : readCouplingOf(lm, coupling).damping;
  return amplifyingFactor(
    readSpeed(speed),
    readSpeed(criticalSpeed, "criticalSpeed"),
    damping?.number("resonanceFactor"),
  );
}

/**
 * Gives the maker's order code of an LM coupling in natural rubber.
 * @customfunction LM.ORDERCODE LM.ORDERCODE
 * @param coupling An LM designation, such as "LM800 NR60".
 * @param flywheel The SAE J620 size, such as 11.5.
 * @param drivenShaft A diameter or an SAE spline. It must fit the hub; the codes of SBE and SCE name it.
 * @param units "SI" (the default) or "US", for a bare diameter.
 * @param options Name, value pairs: "type", "SB", "SCA", "SCB", "SBE" or "SCE"; "element"; "full", TRUE for the code with mounting length and bore.
 * @example =LM.ORDERCODE("LM800 NR60",11.5) → LM-800-SB1-60-11
 * @example =LM.ORDERCODE("LM3500 NR50",14,90,,"full",TRUE) → LM-3500-SCA1-50-14-100-90
 * @example =LM.ORDERCODE("LM3500 NR50",14,90,,"type","SCE") → LM-3500-SCE-50-14-185-90
 */
export function lmOrderCode(coupling: any, flywheel: any, drivenShaft?: any, units?: any, options?: any[][][]): string {
  const system = readUnits(units);
  const { full, ...stated } = ORDER_CODE_OPTIONS.read(withOption("flywheel", flywheel, options), system);
  const setting = { ...settingOf(stated, system), drivenShaft: readShaft(drivenShaft, "drivenShaft", system) };
  const found = readCouplingOf(lm, coupling, setting.options);
  return orderCode(found, setting, identify(found, setting.options, catalogFor(setting.options)).choice, full);
}
