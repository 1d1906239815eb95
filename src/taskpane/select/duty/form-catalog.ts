import { catalogFor } from "../../../core/families/registry";
import type { Catalog } from "../../../core/model/catalog";
import { DUTY_OPTIONS } from "../../../core/model/options";
import { unitsOf } from "../../forms/entry";
import type { Form } from "./fields";

const CATALOG_FIELDS = ["family", "catalog", "columns"] as const;

export type CatalogField = (typeof CATALOG_FIELDS)[number];

/** The catalog that the form's fields choose. */
export function catalogOf(form: Form): Catalog {
  const entries = CATALOG_FIELDS.map((name) => [name, form[name]?.value] as const);
  return catalogFor(DUTY_OPTIONS.readEntries(entries, unitsOf(form)));
}
