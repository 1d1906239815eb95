import { once } from "../../base/once";
import { later } from "../../catalog/notes";
import type { Figure } from "../../catalog/table";
import { DRIVEN_BORE, FLYWHEEL } from "../../model/topics";
import { dimensions, universalElements } from "./tables";
import { flywheels } from "../lm/tables";
import type { Setting } from "../../model/duty";
import { atMost, type Check, joinNotes, makeCheck, toVerify } from "../../model/check";
import { higher, noFigure, withNote } from "../../rules/figures";
import { type Flange, listFlanges } from "../../rules/flanges";
import { hubShaft, singleHubChecks } from "../../rules/flywheel";
import { type LkCoupling, lkCouplings, type SaeFlange } from "./couplings";

export function saeFlangeFor({ saeFlanges }: LkCoupling, flywheel: string | undefined): SaeFlange | undefined {
  return saeFlanges.find((flange) => flange.flywheel === flywheel);
}

/** The universal elements that lie inside the flywheel's bolt holes, and so leave room for a steel adapter. */
export function adaptableElements(coupling: LkCoupling, flywheel: string): string[] {
  const row = flywheels.row(flywheel);
  const room = row.number("boltCircle") - row.number("holeDiameter");
  return coupling.universalElements.filter((element) => element.number("outsideDiameter") < room).map(({ id }) => id);
}

/** The flange for the flywheel or, with none given, those that the coupling may have. */
export function flangesOf(coupling: LkCoupling, flywheel: string | undefined): readonly Flange[] {
  const listed = saeFlangeFor(coupling, flywheel);
  if (listed) return [listed];
  if (flywheel === undefined && coupling.saeFlanges.length > 0) return coupling.saeFlanges;
  const missing = noFigure(universalElements.source, "The catalog gives none with a universal element: ask the maker.");
  const unlisted = { overallLength: missing, axial: missing };
  if (flywheel === undefined) {
    return coupling.universalElements.map((row) => ({
      ...unlisted,
      name: row.id,
      outsideDiameter: row.figure("outsideDiameter"),
    }));
  }
  const outsideDiameter = withNote(flywheels.row(flywheel).figure("pilot"), "The steel adapter.");
  return [{ ...unlisted, name: `SAE ${flywheel}`, outsideDiameter }];
}

export function flywheelCheck(coupling: LkCoupling, flywheel: string | undefined): Check {
  const { designation, saeFlanges } = coupling;
  const { source } = dimensions;
  const offered = later(
    () => `${designation} has ${saeFlanges.length > 0 ? `a flange for ${listFlanges(saeFlanges)}` : "no SAE flange"}.`,
  );
  if (flywheel === undefined)
    return toVerify(FLYWHEEL, joinNotes("LK bolts to a flywheel: give its size.", offered), source);
  const check = makeCheck(FLYWHEEL, { required: `SAE ${flywheel}`, source, verdict: "pass", note: "" });
  if (saeFlangeFor(coupling, flywheel)) return { ...check, verdict: "pass", note: offered };
  const elements = adaptableElements(coupling, flywheel).join(" or ");
  if (!elements)
    return { ...check, verdict: "fail", note: later(() => `${offered} No universal element fits SAE ${flywheel}.`) };
  const note = later(
    () => `${offered} On SAE ${flywheel} it needs universal element ${elements} with a steel adapter: ask the maker.`,
  );
  return { ...check, verdict: "verify", note, reason: "advice" };
}

/** A size without printed bores takes no larger shaft than the next size does. */
export function boreChecks(coupling: LkCoupling, setting: Setting): Check[] {
  const shaft = hubShaft(setting);
  const next = lkCouplings()[lkCouplings().indexOf(coupling) + 1];
  if (shaft && next && coupling.hubstar.maxBore.metric.value === undefined) {
    const note = later(() => `No bores are printed, but this is too large even for ${next.designation}.`);
    const ceiling = atMost(DRIVEN_BORE, shaft.diameter, next.hubstar.maxBore.metric, note);
    if (ceiling.verdict === "fail") return [ceiling];
  }
  return singleHubChecks(setting, coupling.hubstar);
}

/** Of any size, since LK80 and the universal elements have no printed length. */
export const longestLength = once((): Figure =>
  dimensions.rows.map((row) => row.figure("overallLength")).reduce(higher),
);
