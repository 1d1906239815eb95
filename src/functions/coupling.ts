import { CATALOG_VERSION } from "../core/catalog/version";
import { readDrivenMachine } from "../core/model/application";
import { settleDriver } from "../core/model/driver";
import { type Duty, readDuty, readSetting, readSpeed, readTorque } from "../core/model/duty";
import { readFamily } from "../core/model/catalog";
import { priceOf } from "../core/quoting/prices/pricing";
import { readDesignation } from "../core/selection/designations";
import { BUNDLED, catalogFor } from "../core/families/registry";
import { readText, readUnits, required } from "../core/reading/quantities/cells";
import { fromCore } from "../core/base/units";
import { catalogTable, errataTable, findTable, tableIndex } from "../core/reports/catalog-tables";
import { dataSheet, dataSheetTable, propertyValue } from "../core/reports/coupling-info";
import { inquiryOf, inquiryTable } from "../core/reports/inquiry/inquiry";
import { listApplications, listDesignations } from "../core/reports/lists";
import { candidateTable, checkTable } from "../core/reports/selection-tables";
import { assess, type Assessment } from "../core/selection/assess";
import { describeVerdict } from "../core/selection/explain";
import { shortlist } from "../core/selection/select";
import { selectDesignation, withOption } from "./calls/family-calls";

function assessNamed(coupling: unknown, duty: Duty): Assessment {
  const catalog = catalogFor(duty.options);
  return assess(readDesignation(catalog, coupling, duty.options.element), duty, catalog);
}

/**
 * Selects the simplest coupling that fails no check. COUPLING.VERDICT tells whether anything is left to verify.
 * @customfunction COUPLING.SELECT COUPLING.SELECT
 * @param power Power, or a torque written with its unit: 15, "20 hp", "825 in-lb".
 * @param speed Running speed in rpm.
 * @param application The driven machine, such as "centrifugal pump", or a service factor.
 * @param driverShaft A diameter, a motor frame such as "NEMA 256T", or an SAE spline.
 * @param drivenShaft A diameter or an SAE spline.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "temperature", 40.
 * @example =COUPLING.SELECT("20 hp",1800,"rotary pump","2 in","1-3/4 in") → L190 NBR
 */
export function couplingSelect(
  power: any,
  speed: any,
  application: any,
  driverShaft?: any,
  drivenShaft?: any,
  units?: any,
  options?: any[][][],
): string {
  return selectDesignation({ power, speed, application, driverShaft, drivenShaft, units, options });
}

/**
 * Lists the best size of each family and element, ranked, then the families with none and why.
 * @customfunction COUPLING.CANDIDATES COUPLING.CANDIDATES
 * @param power Power, or a torque written with its unit: 15, "20 hp", "825 in-lb".
 * @param speed Running speed in rpm.
 * @param application The driven machine, such as "centrifugal pump", or a service factor.
 * @param driverShaft A diameter, a motor frame such as "NEMA 256T", or an SAE spline.
 * @param drivenShaft A diameter or an SAE spline.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "temperature", 40.
 * @example =COUPLING.CANDIDATES("20 hp",1800,"rotary pump","2 in","1-3/4 in") → a table with L190 Urethane
 */
export function couplingCandidates(
  power: any,
  speed: any,
  application: any,
  driverShaft?: any,
  drivenShaft?: any,
  units?: any,
  options?: any[][][],
): any[][] {
  const duty = readDuty({ power, speed, application, driverShaft, drivenShaft, units, options });
  return candidateTable(shortlist(duty, catalogFor(duty.options), priceOf), duty.units);
}

/**
 * Lists every check of a coupling against a duty, with what is required, what is allowed and the source.
 * @customfunction COUPLING.CHECK COUPLING.CHECK
 * @param coupling A designation, such as "L190 NBR".
 * @param power Power, or a torque written with its unit: 15, "20 hp", "825 in-lb".
 * @param speed Running speed in rpm.
 * @param application The driven machine, such as "centrifugal pump", or a service factor.
 * @param driverShaft A diameter, a motor frame such as "NEMA 256T", or an SAE spline.
 * @param drivenShaft A diameter or an SAE spline.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "temperature", 40.
 * @example =COUPLING.CHECK("L190 NBR",20,1800,"rotary pump",2,1.75,"US") → a table with 1726
 */
export function couplingCheck(
  coupling: any,
  power: any,
  speed: any,
  application: any,
  driverShaft?: any,
  drivenShaft?: any,
  units?: any,
  options?: any[][][],
): any[][] {
  const duty = readDuty({ power, speed, application, driverShaft, drivenShaft, units, options });
  return checkTable(assessNamed(coupling, duty), duty.units);
}

/**
 * Judges a coupling against a duty in one cell: pass, or verify or fail with the reason.
 * @customfunction COUPLING.VERDICT COUPLING.VERDICT
 * @param coupling A designation, such as "L190 NBR".
 * @param power Power, or a torque written with its unit: 15, "20 hp", "825 in-lb".
 * @param speed Running speed in rpm.
 * @param application The driven machine, such as "centrifugal pump", or a service factor.
 * @param driverShaft A diameter, a motor frame such as "NEMA 256T", or an SAE spline.
 * @param drivenShaft A diameter or an SAE spline.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "temperature", 40.
 * @example =COUPLING.VERDICT("L150 NBR","20 hp",1800,"rotary pump") → pass
 */
export function couplingVerdict(
  coupling: any,
  power: any,
  speed: any,
  application: any,
  driverShaft?: any,
  drivenShaft?: any,
  units?: any,
  options?: any[][][],
): string {
  const duty = readDuty({ power, speed, application, driverShaft, drivenShaft, units, options });
  return describeVerdict(assessNamed(coupling, duty), duty.units);
}

/**
 * Writes the request to a coupling's maker: what is known, what is still open, and each check to verify as a question.
 * @customfunction COUPLING.INQUIRY COUPLING.INQUIRY
 * @param coupling A designation, such as "LM800 NR60".
 * @param power Power, or a torque written with its unit: 15, "20 hp", "825 in-lb".
 * @param speed Running speed in rpm.
 * @param application The driven machine, such as "centrifugal pump", or a service factor.
 * @param driverShaft A diameter, a motor frame such as "NEMA 256T", or an SAE spline.
 * @param drivenShaft A diameter or an SAE spline.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs or two-column ranges, such as "temperature", 40.
 * @example =COUPLING.INQUIRY("LM800 NR60",75,1500,"generator",,60,,"flywheel",11.5) → a table with SAE 11.5
 */
export function couplingInquiry(
  coupling: any,
  power: any,
  speed: any,
  application: any,
  driverShaft?: any,
  drivenShaft?: any,
  units?: any,
  options?: any[][][],
): any[][] {
  const duty = readDuty({ power, speed, application, driverShaft, drivenShaft, units, options });
  const catalog = catalogFor(duty.options);
  return inquiryTable(inquiryOf(readDesignation(catalog, coupling, duty.options.element), duty, catalog));
}

/**
 * Gives one property of a coupling, or its whole data sheet.
 * @customfunction COUPLING.INFO COUPLING.INFO
 * @param coupling A designation, such as "L190 NBR".
 * @param property Such as "rated torque", "max speed", "max bore" or "weight". Leave it empty for the data sheet.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @param options Name, value pairs that pick a variant: type, hub, flywheel.
 * @example =COUPLING.INFO("L190 NBR","max bore","US") → 2.125
 */
export function couplingInfo(coupling: any, property?: any, units?: any, options?: any[][][]): any[][] {
  const setting = readSetting({ units, options });
  const catalog = catalogFor(setting.options);
  const found = readDesignation(catalog, coupling, setting.options.element);
  const name = readText(property, "property");
  const sheet = dataSheet(found, setting, catalog);
  return name ? [[propertyValue(found, sheet, name, setting.units)]] : dataSheetTable(sheet, setting.units);
}

/**
 * Gives the nominal torque of a power at a speed.
 * @customfunction COUPLING.TORQUE COUPLING.TORQUE
 * @param power Power: 15, "20 hp", "30 PS".
 * @param speed Speed in rpm.
 * @param units "SI" (the default) or "US", for bare numbers and results.
 * @example =COUPLING.TORQUE(20,1800,"US") → 700.28
 */
export function couplingTorque(power: any, speed: any, units?: any): number {
  const system = readUnits(units);
  return fromCore(readTorque(power, readSpeed(speed), system), "torque", system);
}

/**
 * Gives the service factor of an application in one family's catalog.
 * @customfunction COUPLING.SERVICEFACTOR COUPLING.SERVICEFACTOR
 * @param family jaw, cj, gs, gear, lf, lk, lm or lorez.
 * @param application The driven machine, such as "centrifugal pump".
 * @param driver "electric motor" (the default), "high torque motor", "turbine", or an engine such as "6-cylinder diesel".
 * @param options Name, value pairs, such as "starts", 200. A bare temperature is in °C.
 * @example =COUPLING.SERVICEFACTOR("jaw","rotary pump","2-cylinder diesel") → 1.6
 */
export function couplingServiceFactor(family: any, application: any, driver?: any, options?: any[][][]): number {
  const setting = readSetting({ options: withOption("driver", driver, options) });
  const named = required(readFamily(family, catalogFor(setting.options)), "family", '"jaw"');
  const machine = readDrivenMachine(application, setting.options);
  const settled = { ...setting, driver: settleDriver(setting.options, machine.description?.driver) };
  return named.serviceFactor(machine.application, settled).value;
}

/**
 * Lists designations in one column, without a header.
 * @customfunction COUPLING.LIST COUPLING.LIST
 * @param family jaw, cj, gs, gear, lf, lk, lm or lorez. Leave it empty for all.
 * @example =COUPLING.LIST("jaw") → a table with C2955 Hytrel
 */
export function couplingList(family?: any): string[][] {
  return listDesignations(BUNDLED, readFamily(family, BUNDLED)).map((designation) => [designation]);
}

/**
 * Lists application phrases in one column, without a header.
 * @customfunction COUPLING.APPLICATIONS COUPLING.APPLICATIONS
 * @param family jaw, cj, gs, gear, lf, lk, lm or lorez. Leave it empty for all.
 * @example =COUPLING.APPLICATIONS("jaw") → a table with centrifugal pump
 */
export function couplingApplications(family?: any): string[][] {
  return listApplications(BUNDLED, readFamily(family, BUNDLED)).map((phrase) => [phrase]);
}

/**
 * Gives a catalog table with its corrections applied, or the index of all tables.
 * @customfunction COUPLING.TABLE COUPLING.TABLE
 * @param name The table, such as "jaw ratings". Leave it empty for the index.
 * @param units "SI" (the default) or "US".
 * @example =COUPLING.TABLE("jaw ratings","US") → a table with 1860
 */
export function couplingTable(name?: any, units?: any): any[][] {
  const system = readUnits(units);
  const text = readText(name, "name");
  return text ? catalogTable(findTable(BUNDLED, text), system) : tableIndex(BUNDLED);
}

/**
 * Lists the catalogs' misprints: what is printed, what is used, and why.
 * @customfunction COUPLING.ERRATA COUPLING.ERRATA
 * @param family jaw, cj, gs, gear, lf, lk, lm or lorez. Leave it empty for all.
 * @example =COUPLING.ERRATA("jaw") → a table with 1660
 */
export function couplingErrata(family?: any): any[][] {
  return errataTable(BUNDLED, readFamily(family, BUNDLED)?.id);
}

/**
 * Gives the catalog version, which changes whenever a figure or a rule does.
 * @customfunction COUPLING.VERSION COUPLING.VERSION
 * @example =COUPLING.VERSION()
 */
export function couplingVersion(): string {
  return CATALOG_VERSION;
}
