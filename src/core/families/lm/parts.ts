import { flangeScrews, flywheels } from "./tables";
import type { Setting } from "../../model/duty";
import { describeShaft, type Shaft } from "../../model/shaft";
import { attempt, CouplingError, invalid, unavailable } from "../../base/errors";
import { INCH } from "../../base/units";
import { boredFor, type CouplingPart, makePart } from "../../model/part";
import { joinNotes } from "../../model/check";
import type { Choice } from "../../model/family";
import { listFlanges } from "../../rules/flanges";
import { hubShaft } from "../../rules/flywheel";
import { kitParts } from "../../rules/pump-kit";
import type { LmCoupling } from "./couplings";
import { type Design, flangesOf, type LmFlange } from "./designs";
import { requireFit } from "./fit";

/** A size with a single flange needs no flywheel given. */
function onlyFlange(design: Design, { options }: Setting): LmFlange | undefined {
  const flanges = flangesOf(design, options.flywheel);
  return flanges.length === 1 ? flanges[0] : undefined;
}

/** A bare number is in mm, as in the catalog. Inches are decimal, since hyphens part the code's fields. */
function boreField(shaft: Shaft): string {
  if (shaft.system === "inch") return `${Number((shaft.diameter / INCH).toFixed(4))} in`;
  return describeShaft(shaft).replace(/ mm$/, "");
}

/**
 * The dimension table's code, with the Shore hardness filled in. Those of SBE and SCE go on to mounting length C and the
 * bore, as a full code does for any type (Order Code Example).
 */
export function orderCode(coupling: LmCoupling, setting: Setting, choice: Choice, isFull = false): string {
  const design = requireFit(coupling, setting, choice);
  const hardness = coupling.damping?.id;
  if (!hardness)
    throw unavailable({ cause: "The catalog has no order code for silicone:", remedy: "order it by its description." });
  const flange = onlyFlange(design, setting);
  if (!flange)
    throw invalid("flywheel", "is missing, and the order code names it.", `Give ${listFlanges(design.flanges)}.`);
  const pattern = flange.dimensions?.text("orderCode");
  if (!pattern)
    throw unavailable({
      cause: `The catalog has no order code for ${coupling.size} on ${flange.name}:`,
      remedy: "ask the maker.",
    });
  const shaft = hubShaft(setting);
  if (!design.isDropOut && !isFull) return pattern.replace("**", hardness);
  if (!shaft) {
    const code = isFull ? "full order code" : `order code of type ${design.type}`;
    throw invalid("drivenShaft", `is missing, and the ${code} names the bore.`, "Give it.");
  }
  const full = design.isDropOut ? pattern : `${pattern}-${flange.dimensions?.text("mountingLength")}-***`;
  return full.replace("***", boreField(shaft)).replace("**", hardness);
}

function screwNote({ flywheel }: LmFlange): string {
  const screws = flangeScrews.row(flywheel);
  const threads = `${screws.text("metricScrew")} or ${screws.text("inchScrew")}`;
  return `The maker does not supply the ${flywheels.row(flywheel).text("holes")} flywheel screws, ${threads}.`;
}

/** An LM is ordered whole. */
export function lmParts(coupling: LmCoupling, setting: Setting, choice: Choice): CouplingPart[] {
  const design = requireFit(coupling, setting, choice);
  const flange = onlyFlange(design, setting);
  const details = [`type ${design.type}`, ...(flange ? [flange.name] : [])];
  const code = attempt(() => orderCode(coupling, setting, choice));
  const isUncoded = code instanceof CouplingError;
  const note = joinNotes(
    flange ? screwNote(flange) : `Specify the flywheel: ${listFlanges(design.flanges)}.`,
    isUncoded && code.kind === "unavailable" ? code.message : "",
  );
  const facts = { details, itemNumber: isUncoded ? undefined : code, note, fitsFlywheel: true };
  return [
    boredFor(makePart("coupling", coupling.size, `${coupling.element} coupling`, facts), hubShaft(setting), setting),
    ...kitParts(coupling, setting),
  ];
}
