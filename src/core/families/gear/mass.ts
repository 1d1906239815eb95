import type { Figure, Row } from "../../catalog/table";
import { derived, printed, withLeadingNote } from "../../rules/figures";
import { isBridged } from "./center-member";
import type { GearCoupling } from "./couplings";
import { columnOf, FORMS } from "./types";

/** The charts weigh C with rough bores and the flanged series with solid hubs. */
function basis({ series }: GearCoupling): string {
  if (series.name === "Nylon") return "";
  return series.name === "C" ? "With rough bores." : "With solid hubs.";
}

function listed(coupling: GearCoupling, row: Row | undefined, column: "weight" | "inertia"): Figure | undefined {
  const { listedAs } = FORMS[coupling.form];
  const figure = listedAs === undefined ? undefined : printed(row, columnOf(listedAs, column));
  return figure && withLeadingNote(figure, basis(coupling));
}

export function weight(coupling: GearCoupling): Figure | undefined {
  const { type, form, series, size } = coupling;
  const row = series.weights?.row(size);
  const figure = listed(coupling, row, "weight");
  if (type === "Mite") return figure && withLeadingNote(figure, "It weighs less than this.");
  if (!isBridged(coupling)) return figure;
  const half = form === "floating shaft" ? printed(row, "flexRigidWeight") : undefined;
  const halves = figure ?? (half && derived(half, (each) => 2 * each, "Two flex-rigid couplings."));
  return halves && withLeadingNote(halves, `Without the ${form}.`);
}

export function inertia(coupling: GearCoupling): Figure | undefined {
  return listed(coupling, coupling.series.inertias?.row(coupling.size), "inertia");
}
