import type { Figure } from "../../catalog/table";
import { GEAR_CATALOG } from "../../rules/catalogs";
import { derived, noFigure, printed, withLeadingNote } from "../../rules/figures";
import type { GearCoupling } from "./couplings";
import { columnOf, FORMS } from "./types";

export function needsLubricant({ form, series }: GearCoupling): boolean {
  return FORMS[form].meshes > 0 && series.grease !== undefined;
}

/** The fill of the whole coupling. */
export function lubricant(coupling: GearCoupling, column: "greaseWeight" | "greaseVolume" | "oilVolume"): Figure {
  const { form, series, size } = coupling;
  if (!needsLubricant(coupling)) return noFigure(GEAR_CATALOG, "It needs no lubricant.");
  const row = series.grease?.row(size);
  const flexFlex = printed(row, column);
  if (!flexFlex)
    return noFigure(GEAR_CATALOG, 'The catalog gives only a volume: see "grease volume" in COUPLING.INFO.');
  const flexRigid = printed(row, columnOf("flexRigid", column));
  const standIn = withLeadingNote(flexFlex, "The catalog gives only the flex-flex quantity.");
  if (form === "flex-flex" || form === "mill motor" || form === "limited end float") return flexFlex;
  if (form === "floating shaft" || (form === "spacer" && series.name === "C")) {
    return derived(flexRigid ?? standIn, (each) => 2 * each, "For both ends.");
  }
  return (FORMS[form].meshes === 1 && flexRigid) || standIn;
}
