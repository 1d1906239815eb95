import { remember } from "../../base/remember";
import { FLYWHEEL } from "../../model/topics";
import { flywheelSizes } from "./tables";
import { flywheelHousings, flywheels } from "../../catalog/tables/reference";
import { type Check, joinNotes, makeCheck, toVerify, withDoubt } from "../../model/check";
import type { Setting } from "../../model/duty";
import { noFlangeCheck } from "../../rules/mounting";
import type { LfCoupling } from "./couplings";
import type { Model } from "./models";

const sizesIn = remember((text: string) => text.split(", ").map((size) => `LF${size}`));
const lists = (sizes: string | undefined, { size }: LfCoupling): boolean => sizesIn(sizes ?? "").includes(size);

/** The table that pairs the coupling with the flywheel, if one does. */
export function pairing(
  coupling: LfCoupling,
  { base }: Model,
  flywheel: string,
): Pick<Check, "source" | "note"> | undefined {
  const suggested = flywheelSizes.find(`${flywheel} ${coupling.material} ${base === "4" ? base : "3"}`);
  if (suggested && lists(suggested.text("sizes"), coupling)) return suggested.figure("sizes");
  if (coupling.material !== "HTR") return undefined;
  const typical = flywheelHousings.rows.find((row) => row.text("flywheel") === flywheel);
  return lists(typical?.text("couplingSizes"), coupling) ? { source: flywheelHousings.source, note: "" } : undefined;
}

function plateCheck(coupling: LfCoupling, model: Model, flywheel: string): Check {
  const { source } = flywheelSizes;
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

export function flywheelCheck(coupling: LfCoupling, model: Model, setting: Setting): Check | undefined {
  const [{ flywheel }, { source }] = [setting.options, flywheelSizes];
  if (flywheel === undefined) {
    const note = `Model ${model.name} bolts to a flywheel: give its size.`;
    return model.fitsFlywheel ? toVerify(FLYWHEEL, note, source) : undefined;
  }
  if (model.base === "2") return noFlangeCheck(setting, source);
  const check = plateCheck(coupling, model, flywheel);
  if (model.fitsFlywheel) return check;
  if (model.isFloating) return withDoubt(check, "A floating shaft on a flywheel plate is a special design.", "advice");
  const note = `Model ${model.name} has no plate: the flywheel must be drilled for the element.`;
  return { ...toVerify(FLYWHEEL, note, source, "unjudged"), required: check.required };
}
