import { later } from "../../catalog/notes";
import type { Figure } from "../../catalog/table";
import type { Setting } from "../../model/duty";
import { joinNotes } from "../../model/check";
import type { Dynamics } from "../../model/family";
import { noFigure } from "../../rules/figures";
import type { GsCoupling } from "./couplings";
import { gsTemperatureTerm } from "./factors";

export function gsDynamics({ rating, maxTorque }: GsCoupling, setting: Setting): Dynamics {
  const noRating = noFigure(maxTorque.source, "The catalog gives GS no vibratory rating: ask the maker.");
  return {
    stiffness: () => rating.figure("dynamicStiffness"),
    tolerance: 0,
    vibratoryLimit: () => noRating,
    // Worked out on demand: a temperature off the K3 table must not withhold the stiffness.
    get peakLimit(): Figure {
      const k3 = gsTemperatureTerm(setting);
      const note = joinNotes(
        later(() => `Tkmax / K3 ${k3.value}.`),
        maxTorque.note,
      );
      return { ...maxTorque, value: rating.number("maxTorque") / k3.value, note };
    },
  };
}
