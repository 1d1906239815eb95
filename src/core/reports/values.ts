import { defaultUnit, fromCore, type Kind, type UnitSystem } from "../base/units";

/** A core value as a cell shows it; "" where there is none. */
export function cellValue(
  value: number | string | undefined,
  kind: Kind | undefined,
  units: UnitSystem,
): number | string {
  return typeof value === "number" && kind ? fromCore(value, kind, units) : (value ?? "");
}

export function unitSymbol(kind: Kind | undefined, units: UnitSystem): string {
  return kind ? defaultUnit(kind, units).symbol : "";
}
