import { FLYWHEEL } from "../../model/topics";
import { flywheelSizes } from "./tables";
import { flywheelHousings, flywheels } from "../../catalog/tables/reference";
import { type Check, joinNotes, makeCheck, toVerify } from "../../model/check";
import type { LfCoupling } from "./couplings";
import type { Model } from "./models";

const lists = (sizes: string | undefined, { size }: LfCoupling): boolean =>
  sizes?.split(", ").includes(size.slice("LF".length)) ?? false;

/** The table that pairs the coupling with the flywheel, if one does. */
export function pairing(
  coupling: LfCoupling,
  { base }: Model,
  flywheel: string,
): Pick<Check, "source" | "note"> | undefined {
  const suggested = flywheelSizes.find(`${flywheel} ${coupling.material} ${base}`);
  if (suggested && lists(suggested.text("sizes"), coupling)) return suggested.figure("sizes");
  if (coupling.material !== "HTR") return undefined;
  const typical = flywheelHousings.rows.find((row) => row.text("flywheel") === flywheel);
  return lists(typical?.text("couplingSizes"), coupling) ? { source: flywheelHousings.source, note: "" } : undefined;
}

export function flywheelCheck(coupling: LfCoupling, model: Model, flywheel: string | undefined): Check {
  const { source } = flywheelSizes;
  if (flywheel === undefined)
    return toVerify(FLYWHEEL, `Model ${model.name} bolts to a flywheel: give its size.`, source);
  const check = makeCheck(FLYWHEEL, { required: `SAE ${flywheel}`, source, verdict: "pass", note: "" });
  const paired = pairing(coupling, model, flywheel);
  if (paired) {
    const note = joinNotes("The catalog pairs this size with this flywheel.", paired.note);
    return { ...check, verdict: "pass", note, source: paired.source };
  }
  if (coupling.elementDimensions.number("outsideDiameter") >= flywheels.row(flywheel).number("boltCircle"))
    return { ...check, verdict: "fail", note: "The element covers the flywheel's bolt circle." };
  const note = "The catalog does not suggest this size for this flywheel: ask the maker for a plate made to order.";
  return { ...check, verdict: "verify", note, reason: "unjudged" };
}
