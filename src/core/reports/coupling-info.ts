import type { Property } from "../catalog/table";
import type { Setting } from "../model/duty";
import { quote, unavailable, invalid } from "../base/errors";
import { STANDARD_PROPERTIES } from "../rules/data-sheet";
import type { Coupling } from "../model/family";
import type { Catalog } from "../model/catalog";
import { type Grid, lookUp, nameKey } from "../reading/quantities/cells";
import { listChoices, nearest } from "../reading/quantities/suggest";
import type { UnitSystem } from "../base/units";
import { identify } from "../selection/choice";
import { cellValue, unitSymbol } from "./values";

const STANDARD_NAMES = Object.fromEntries(Object.values(STANDARD_PROPERTIES).map(({ name, also }) => [name, also]));

export function dataSheet(coupling: Coupling, setting: Setting, catalog: Catalog): Property[] {
  const { family, choice } = identify(coupling, setting.options, catalog);
  return family.dataSheet(coupling, setting, choice);
}

export function dataSheetTable(sheet: readonly Property[], units: UnitSystem): Grid {
  return [
    ["Property", "Value", "Unit", "Note", "Source"],
    ...sheet.map(({ name, value, kind, unit, note, source }) => [
      name,
      cellValue(value, kind, units),
      typeof value === "number" ? unitSymbol(kind, units) || (unit ?? "") : "",
      String(note),
      source,
    ]),
  ];
}

const propertyKey = (name: string): string =>
  nameKey(name.replace(/\b(max|min)(imum|\.)/gi, "$1")).replace(/[,()]/g, "");

/** A label such as "Hub diameter HD" also answers to its words alone, and to its letter alone. */
function findProperty(sheet: readonly Property[], text: string): Property | undefined {
  const key = propertyKey(lookUp(STANDARD_NAMES, propertyKey(text)) ?? text);
  const named = sheet.find(({ name }) => [key, `${key}misalignment`].includes(propertyKey(name)));
  const halves = (name: string): string[] => /^(.+) ([A-Z][A-Z\d]*)$/.exec(name)?.slice(1) ?? [];
  const partlyNamed = sheet.filter(({ name }) => halves(name).some((half) => propertyKey(half) === key));
  return named ?? (partlyNamed.length === 1 ? partlyNamed[0] : undefined);
}

export function propertyValue(
  { designation }: Coupling,
  sheet: readonly Property[],
  text: string,
  units: UnitSystem,
): number | string {
  const found = findProperty(sheet, text);
  if (!found) {
    const names = sheet.map(({ name }) => name);
    const remedy = `Try ${listChoices(nearest(text, names, 3))}, or leave it empty for the data sheet.`;
    throw invalid("property", `${quote(text)} is not known for ${designation}.`, remedy);
  }
  if (found.value === undefined)
    throw unavailable("property", `"${found.name}" has no figure for ${designation}.`, `${found.note}`);
  return cellValue(found.value, found.kind, units);
}
