import { isWithin } from "../../base/numbers";
import type { Figure } from "../../catalog/table";
import { atMost, type Check, withDoubt } from "../../model/check";
import type { Duty } from "../../model/duty";
import { GAP } from "../../model/topics";
import { noFigure, withNote } from "../../rules/figures";
import { needingOtherType, unratedFitCheck } from "../../rules/mounting";
import type { LfCoupling } from "./couplings";
import { spanCheck } from "./floating-shaft";
import { axialLimit } from "./misalignment";
import type { Model } from "./models";

const WIDE_GAP = "A longer gap needs Model 6.";

/** In Model 2 the shaft ends lie flush with the hubs, BE apart. */
export function widestHubGap(coupling: LfCoupling, model: Model): Figure {
  const { value = 0, source, note } = coupling.dimensions.figure("be");
  return { value: value + (axialLimit(coupling, model).value ?? 0), source, note };
}

function hubGapCheck(coupling: LfCoupling, model: Model, gap: number): Check {
  const between = coupling.dimensions.figure("be");
  const [nominal, play] = [between.value ?? 0, axialLimit(coupling, model).value ?? 0];
  const check = atMost(GAP, gap, widestHubGap(coupling, model), "BE plus the axial limit.");
  if (check.verdict === "fail") return needingOtherType(check, WIDE_GAP);
  if (coupling.material !== "HTR")
    return atMost(GAP, gap, noFigure(between.source, "BE is given for rubber only: ask the maker."));
  return isWithin(nominal - play, gap) ? check : withDoubt(check, "The shafts will stand out of the hubs.");
}

export function gapCheck(coupling: LfCoupling, model: Model, { topSpeed, options: { gap } }: Duty): Check | undefined {
  if (model.isFloating) return spanCheck(coupling, model, topSpeed, gap);
  if (gap === undefined) return undefined;
  if (model.base === "2") return hubGapCheck(coupling, model, gap);
  const length = coupling.elementDimensions.figure("l1");
  return unratedFitCheck(GAP, gap, withNote(length, `The length of the element with its hub. ${WIDE_GAP}`));
}
