import type { Figure } from "../../catalog/table";
import { adapterPlates, dimensions, floatingShaftDimensions, weights } from "./tables";
import { flywheels } from "../../catalog/tables/reference";
import type { Duty } from "../../model/duty";
import type { Options } from "../../model/options";
import { isWithin } from "../../base/numbers";
import { joinNotes, type Rule } from "../../model/check";
import { higher, noFigure, withNote } from "../../rules/figures";
import { ceilingRules } from "../../rules/limits";
import type { LfCoupling } from "./couplings";
import { hasPlate, type Model } from "./models";

export function outsideDiameter(coupling: LfCoupling, model: Model, { flywheel }: Options): Figure {
  const element = coupling.elementDimensions.figure("outsideDiameter");
  if (!hasPlate(model, { flywheel })) return element;
  if (flywheel === undefined) return noFigure(element.source, "It is that of the flywheel plate: give flywheel.");
  const plate = withNote(flywheels.row(flywheel).figure("pilot"), "The flywheel plate.");
  return higher(element, plate);
}

export function overallLength(coupling: LfCoupling, model: Model, { gap }: Options): Figure {
  const { dimensions: basic, elementDimensions: element } = coupling;
  const hubLength = basic.number("hubLength");
  if (model.isFloating) {
    const { source } = floatingShaftDimensions;
    if (gap === undefined) return noFigure(source, "It depends on the span: give gap.");
    return { value: gap + 2 * hubLength, source, note: "The span plus two hubs." };
  }
  if (model.base === "0") return element.figure("elementThickness");
  if (model.base === "1") return element.figure("l1");
  if (model.fitsFlywheel)
    return noFigure(dimensions.source, `The catalog gives none for Model ${model.name}: ask the maker.`);
  const [printed, built] = [basic.figure("overallLength"), element.number("l1") + hubLength];
  // OAL is printed for rubber, and the Hytrel element is longer.
  const isLonger = coupling.material === "Hytrel" && built > basic.number("overallLength") + 1e-9;
  return isLonger ? { ...printed, value: built, note: "L1 of Hytrel plus LTB." } : printed;
}

/** Judges `maxDiameter` and `maxLength`. Where the whole has no figure, a part that is already too large fails it. */
export function envelopeRules(duty: Duty, model: Model): Rule<LfCoupling>[] {
  const { options } = duty;
  const orPart = (whole: Figure, part: Figure, allowed = Infinity): Figure =>
    whole.value === undefined && !isWithin(part.value ?? 0, allowed)
      ? withNote(part, "The whole is larger still.")
      : whole;
  return ceilingRules<LfCoupling>(duty, {
    maxDiameter: (coupling) =>
      orPart(
        outsideDiameter(coupling, model, options),
        coupling.elementDimensions.figure("outsideDiameter"),
        options.maxDiameter,
      ),
    maxLength: (coupling) =>
      orPart(overallLength(coupling, model, options), coupling.elementDimensions.figure("l1"), options.maxLength),
  });
}

/** Model 3 is Model 1 plus the adapter plate. */
export function massFigure(
  coupling: LfCoupling,
  model: Model,
  { flywheel }: Options,
  key: "weight" | "inertia",
): Figure {
  const row = weights.find(`${coupling.size} ${coupling.material} ${model.name.replace("3", "1")}`);
  if (!row) return noFigure(weights.source, `The catalog gives none for Model ${model.name}: ask the maker.`);
  const figure = row.figure(key);
  if (model.base !== "3" || figure.value === undefined) return figure;
  const plate = adapterPlates.find(flywheel ?? "");
  if (!plate) {
    const note = flywheel
      ? `The catalog gives none for the SAE ${flywheel} plate.`
      : "It depends on the plate: give flywheel.";
    return noFigure(adapterPlates.source, note);
  }
  const note = joinNotes(`Model ${row.text("model")} plus the SAE ${flywheel} plate.`, figure.note);
  return { ...figure, value: figure.value + plate.number(key), note };
}
