import type { Figure } from "../../catalog/table";
import { floatingShaftFactors, frequencyFactor, weights } from "./tables";
import type { Options } from "../../model/options";
import { isWithin } from "../../base/numbers";
import type { Dynamics } from "../../model/family";
import { noFigure, scaled, withNote } from "../../rules/figures";
import { frequencyFactorAt } from "../../rules/torsional-loads";
import type { LfCoupling } from "./couplings";
import { massFigure } from "./envelope";
import { temperatureFactor } from "./factors";
import { type Model, whyNotOffered } from "./models";

const HYTREL_STIFFNESS = "Hytrel's stiffness is given at the rated torque only: ask the maker for other loads.";

export function ratedStiffness(coupling: LfCoupling, model: Model): Figure {
  const figure = coupling.rating.figure("stiffness");
  const reason = whyNotOffered(coupling, model);
  if (reason) return noFigure(figure.source, reason);
  if (coupling.material === "Hytrel") return withNote(figure, HYTREL_STIFFNESS);
  if (!model.isFloating) return figure;
  return scaled(figure, floatingShaftFactors.row("LF").number("stiffness"), "Halved, for two elements in series.");
}

function stiffnessAt(coupling: LfCoupling, model: Model, meanTorque: number | undefined): Figure {
  const figure = ratedStiffness(coupling, model);
  if (coupling.material !== "Hytrel" || meanTorque === undefined) return figure;
  const rated = coupling.rating.number("nominalTorque");
  return isWithin(meanTorque, rated) && isWithin(rated, meanTorque) ? figure : { ...figure, value: undefined };
}

/** The cylindrical hub and half the element turn with the load; all else turns with the driver. */
function splitInertia(coupling: LfCoupling, model: Model, options: Options): Dynamics["inertia"] {
  const inertiaOf = (name: string): number | undefined =>
    weights.find(`${coupling.size} ${coupling.material} ${name}`)?.optional("inertia");
  const total = massFigure(coupling, model, options, "inertia").value;
  const [element, withHub] = [inertiaOf("0"), inertiaOf(model.base === "0" ? "0" : "1")];
  if (total === undefined || element === undefined || withHub === undefined) return undefined;
  const driven = withHub - element / 2;
  const note = `Model ${model.name}: half the element and any cylindrical hub on the driven side, the rest on the driver's.`;
  return { driver: total - driven, driven, note };
}

/** Selection needs no inertia, so it takes this part alone. */
export function springDynamics(coupling: LfCoupling, model: Model, options: Options): Dynamics {
  const derating = 1 / temperatureFactor(options);
  const derated = (figure: Figure): Figure => scaled(figure, derating, "Divided by the temperature factor.");
  return {
    stiffness: (meanTorque) => stiffnessAt(coupling, model, meanTorque),
    tolerance: 0,
    relativeDamping: coupling.damping.optional("relativeDamping"),
    vibratoryLimit(frequency) {
      const rating = coupling.rating.figure("vibratoryTorque");
      if (rating.value === undefined)
        return withNote(rating, `The catalog gives ${coupling.material} no vibratory rating: ask the maker.`);
      const factor = frequencyFactorAt(frequencyFactor, frequency);
      return derated(scaled(rating, 1 / factor, "Divided by the frequency factor."));
    },
    peakLimit: derated(coupling.rating.figure("maxTorque")),
  };
}

export function lfDynamics(coupling: LfCoupling, model: Model, options: Options): Dynamics {
  return { ...springDynamics(coupling, model, options), inertia: splitInertia(coupling, model, options) };
}
