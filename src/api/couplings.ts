import { BUNDLED, catalogFor, type FamilyId } from "../core/families/registry";
import { readFamily } from "../core/model/catalog";
import { readDesignation } from "../core/selection/designations";
import { dataSheet as coreDataSheet } from "../core/reports/coupling-info";
import { listDesignations } from "../core/reports/lists";
import { cellValue, unitSymbol } from "../core/reports/values";
import { readSetting, type Setting } from "./input";

export interface Property {
  readonly name: string;
  /** Undefined where the catalog has no usable figure; the note says why. */
  readonly value: number | string | undefined;
  readonly unit: string;
  readonly note: string;
  readonly source: string;
}

/** The designations of one family, or of all. */
export function listCouplings(family?: FamilyId): string[] {
  return listDesignations(BUNDLED, readFamily(family, BUNDLED));
}

/** Every figure of a coupling, as in COUPLING.INFO. */
export function dataSheet(designation: string, input: Setting = {}): Property[] {
  const setting = readSetting(input);
  const catalog = catalogFor(setting.options);
  const sheet = coreDataSheet(readDesignation(catalog, designation, setting.options.element), setting, catalog);
  return sheet.map(({ name, value, kind, unit = "", note, source }) => ({
    name,
    value: value === undefined ? undefined : cellValue(value, kind, setting.units),
    unit: unitSymbol(kind, setting.units) || unit,
    note: String(note),
    source,
  }));
}
