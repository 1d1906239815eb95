import { defaultUnit, fromCore, INCH, type Kind, type UnitSystem } from "./units";

/** Four significant digits, but never fewer than the whole number has. For text; cells get the exact number. */
export function formatNumber(value: number): string {
  return String(Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(4)));
}

export function formatQuantity(value: number, kind: Kind, units: UnitSystem): string {
  return `${formatNumber(fromCore(value, kind, units))} ${defaultUnit(kind, units).symbol}`;
}

export function headingWithUnit(label: string, kind: Kind, units: UnitSystem): string {
  return `${label} (${defaultUnit(kind, units).symbol})`;
}

/** A length as inches in shop notation: 1-3/4, or 1.42 where no 64th is within half a thousandth. */
export function formatInches(length: number): string {
  const inches = length / INCH;
  let numerator = Math.round(inches * 64);
  if (numerator === 0 || Math.abs(inches - numerator / 64) > 0.00051) return String(Number(inches.toFixed(4)));
  const whole = Math.floor(numerator / 64);
  numerator %= 64;
  if (numerator === 0) return String(whole);
  const divisor = numerator & -numerator;
  return `${whole > 0 ? `${whole}-` : ""}${numerator / divisor}/${64 / divisor}`;
}
