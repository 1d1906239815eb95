import { CouplingError } from "../../src/core/base/errors";
import { cellMessage, FAULT } from "../../src/functions/boundary/guard";
import { WORKSHEET_FUNCTIONS } from "../../src/functions/boundary/registry";

/** Calls a worksheet function from source. Options go in one flat list: call("JAW.SELECT", 1, 900, 1, null, null, null, ["starts", 20]). */
export function call(id: string, ...args: unknown[]): any {
  return WORKSHEET_FUNCTIONS.get(id)!(...args);
}

/** The cell's value, or its error as "#VALUE! message" or "#N/A message". A fault in the add-in is thrown. */
export function cell(id: string, ...args: unknown[]): any {
  try {
    return call(id, ...args);
  } catch (error) {
    if (!(error instanceof CouplingError) || error.message.startsWith(FAULT)) throw error;
    return `${error.kind === "invalid" ? "#VALUE!" : "#N/A"} ${cellMessage(error)}`;
  }
}

/** A table's rows as objects, keyed by the header without its units. */
export function records(table: unknown[][]): Record<string, any>[] {
  const [header, ...rows] = table;
  const keys = header.map((heading) => String(heading).replace(/ \(.*\)$/, ""));
  return rows.map((row) => Object.fromEntries(keys.map((key, index) => [key, row[index]])));
}

export interface TestDuty {
  power: unknown;
  speed: unknown;
  application?: unknown;
  driverShaft?: unknown;
  drivenShaft?: unknown;
  units?: string;
  [option: string]: unknown;
}

/** A duty's arguments in order; every other key becomes an option. The application defaults to a factor of 1. */
export function duty({ power, speed, application = 1, driverShaft, drivenShaft, units, ...options }: TestDuty) {
  const pairs = Object.entries(options).filter(([, value]) => value !== undefined);
  return [
    power,
    speed,
    application,
    driverShaft ?? null,
    drivenShaft ?? null,
    units ?? null,
    pairs.flat().map((item) => [[item]]),
  ];
}

/** COUPLING.CHECK's rows, by the name of the check. */
export function checks(coupling: string, input: TestDuty) {
  return Object.fromEntries(records(call("COUPLING.CHECK", coupling, ...duty(input))).map((row) => [row.Check, row]));
}
