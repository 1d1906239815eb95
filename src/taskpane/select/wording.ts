import type { Property } from "../../core/catalog/table";
import { formatNumber, formatQuantity } from "../../core/base/format";
import type { UnitSystem } from "../../core/base/units";

/** A figure of a check or a data sheet, with its unit; "" where there is none. */
export function figureText(
  value: Property["value"],
  { kind, unit }: Pick<Property, "kind" | "unit">,
  units: UnitSystem,
): string {
  if (typeof value !== "number") return value ?? "";
  return kind ? formatQuantity(value, kind, units) : `${formatNumber(value)} ${unit ?? ""}`.trim();
}

export function listed(words: readonly string[]): string {
  return new Intl.ListFormat("en-GB").format(words);
}
