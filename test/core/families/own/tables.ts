import { cell, duty, records, type TestDuty } from "../../../support/call";

/** Lines of cells with bars between, as Excel would hold them: numbers as numbers, and 0 for a blank. */
export const table = (text: string) =>
  text
    .split("\n")
    .map((line) =>
      line.split("|").map((each) => (/^(-?\d+(\.\d\d?)?)?$/.test(each.trim()) ? Number(each) : each.trim())),
    );

// prettier-ignore
export const MADE_UP = [
  ["Coupling", "Element", "Rated torque", "Max torque", "Max speed", "Min bore", "Max bore", "Stiffness", "Vibratory torque", "Relative damping", "Item number", "Factors"],
  ["MU 10", "Soft", 100, 250, 5000, 10, 30, 2000, 40, 0.8, "77-1", "jaw"],
  ["MU 10", "Firm", 170, 400, 5000, 10, 30, 5000, 60, 0.8, "77-2", "jaw"],
  ["MU 20", "Soft", 300, 750, 4000, 16, 45, 6000, 120, 0.8, "77-3", "jaw"],
  ["MU 20", "Firm", 500, 1200, 4000, 16, 45, 15000, 180, 0.8, "77-4", "jaw"],
  ["MU 30", "Soft", 1000, 2500, 3000, 24, 70, 24000, 400, 0.8, "77-5", "jaw"],
];

/** A duty's arguments, with its ranges as ranges. */
export function ownDuty({ catalog, columns, ...rest }: TestDuty) {
  const args = duty(rest);
  return [...args.slice(0, -1), [...(args.at(-1) as unknown[]), "catalog", catalog, "columns", columns ?? null]];
}

export const select = (input: TestDuty) => cell("COUPLING.SELECT", ...ownDuty(input));

export const checksOf = (coupling: string, input: TestDuty) =>
  Object.fromEntries(records(cell("COUPLING.CHECK", coupling, ...ownDuty(input))).map((row) => [row.Check, row]));

/** The data sheet's values by name, or the refusal. */
export function sheetOf(coupling: string, catalog: unknown, columns: unknown = null, units = "SI") {
  const sheet = cell("COUPLING.INFO", coupling, null, units, ["catalog", catalog, "columns", columns]);
  if (typeof sheet === "string") return sheet;
  return Object.fromEntries(sheet.slice(1).flatMap(([name, value]: any[]) => (value === "" ? [] : [[name, value]])));
}
