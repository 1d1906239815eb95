import type { Property } from "../catalog/table";
import type { Setting } from "../model/duty";
import { quote, unavailable, invalid } from "../base/errors";
import { STANDARD_PROPERTIES } from "../rules/data-sheet";
import type { Coupling } from "../model/family";
import { familyById } from "../families/registry";
import { type Grid, lookUp, nameKey } from "../reading/quantities/cells";
import { listChoices, nearest } from "../reading/quantities/suggest";
import type { UnitSystem } from "../base/units";
import { readCouplingChoice } from "../selection/choice";
import { cellValue, unitSymbol } from "./values";

const STANDARD_NAMES = Object.fromEntries(Object.values(STANDARD_PROPERTIES).map(({ name, also }) => [name, also]));

export function dataSheet(coupling: Coupling, setting: Setting): Property[] {
  const family = familyById(coupling.family);
  return family.dataSheet(coupling, setting, readCouplingChoice(family, coupling, setting.options));
}

export function dataSheetTable(sheet: readonly Property[], units: UnitSystem): Grid {
  return [
    ["Property", "Value", "Unit", "Note", "Source"],
    ...sheet.map(({ name, value, kind, unit, note, source }) => [
      name,
      cellValue(value, kind, units),
      typeof value === "number" ? unitSymbol(kind, units) || (unit ?? "") : "",
      note,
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

export function propertyValue(coupling: Coupling, text: string, setting: Setting): number | string {
  const sheet = dataSheet(coupling, setting);
  const found = findProperty(sheet, text);
  if (!found) {
    const choices = listChoices(
      nearest(
        text,
        sheet.map(({ name }) => name),
        3,
      ),
    );
    throw invalid(
      `property ${quote(text)} is not known for ${coupling.designation}. Try ${choices}, or leave it empty for the data sheet.`,
    );
  }
  if (found.value === undefined)
    throw unavailable(`property "${found.name}" has no figure for ${coupling.designation}. ${found.note}`);
  return cellValue(found.value, found.kind, setting.units);
}
