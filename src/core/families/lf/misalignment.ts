import type { Figure } from "../../catalog/table";
import { floatingShaftDimensions, floatingShaftFactors } from "./tables";
import type { Duty } from "../../model/duty";
import type { Options } from "../../model/options";
import { type Rule, withDoubt } from "../../model/check";
import { noFigure, scaled, withNote } from "../../rules/figures";
import { limitRules } from "../../rules/limits";
import type { LfCoupling } from "./couplings";
import { parallelOffset } from "./floating-shaft";
import { type Model, whyNotOffered } from "./models";

const SPEED_DOUBT = "Rubber's limit depends on speed by Fig. 2, which is not available: ask the maker.";

/** The direction of the movement is not known, so the smaller of the two limits holds. */
export function axialLimit({ rating }: LfCoupling, { isSStyle, isFloating }: Model): Figure {
  const [plus, minus] = isSStyle
    ? [rating.figure("sAxialPlus"), rating.figure("sAxialMinus")]
    : [rating.figure("axialPlus"), rating.figure("axialMinus")];
  const isUneven = (plus.value ?? 0) > (minus.value ?? 0);
  const limit = isUneven ? withNote(minus, "This is the limit for closing; the hubs may part further.") : minus;
  if (!isFloating) return limit;
  return scaled(limit, floatingShaftFactors.row("LF").number(isSStyle ? "sAxial" : "axial"), "For two elements.");
}

/** A floating shaft turns an offset into an angle at each end, on top of any angular misalignment. */
export function parallelLimit(coupling: LfCoupling, model: Model, { gap, angular = 0 }: Options): Figure {
  if (!model.isFloating || whyNotOffered(coupling, model)) return coupling.rating.figure("parallel");
  const { source } = floatingShaftDimensions;
  if (gap === undefined) return noFigure(source, "A floating shaft's limit depends on its span: give gap.");
  const angle = Math.max(0, coupling.rating.number("angular") - angular);
  const basis = angular > 0 ? "what the stated angle leaves of the angular limit" : "the angular limit";
  const value = parallelOffset(coupling, model, gap, angle);
  return withNote({ value, source, note: `From the span and ${basis}.` }, coupling.rating.note("angular"));
}

export function misalignmentRules(duty: Duty, model: Model): Rule<LfCoupling>[] {
  const speedDependent = limitRules<LfCoupling>(duty, {
    angular: ({ rating }) => rating.figure("angular"),
    parallel: (coupling) => parallelLimit(coupling, model, duty.options),
  });
  return [
    ...speedDependent.map((rule): Rule<LfCoupling> => (coupling) => {
      const check = rule(coupling);
      return coupling.material === "HTR" ? withDoubt(check, SPEED_DOUBT) : check;
    }),
    ...limitRules<LfCoupling>(duty, { axial: (coupling) => axialLimit(coupling, model) }),
  ];
}
