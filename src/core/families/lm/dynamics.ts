import { frequencyFactor } from "./tables";
import type { Options } from "../../model/options";
import { joinNotes } from "../../model/check";
import type { Choice, Dynamics } from "../../model/family";
import { scaled } from "../../rules/figures";
import { frequencyFactorAt } from "../../rules/torsional-loads";
import type { LmCoupling } from "./couplings";
import { designOf, flangeFor } from "./designs";
import { SILICONE_FLANGES } from "./fit";
import { derated, temperatureFactor } from "./temperature";

/** LM refers to the LF engine procedure, where the temperature factor applies to peak and vibratory torque too. */
export function springDynamics(coupling: LmCoupling, options: Options): Dynamics {
  const { rating, stiffness, tolerance, relativeDamping } = coupling;
  const factor = temperatureFactor(options);
  const atTenHertz = derated(rating.figure("vibratoryTorque"), factor);
  return {
    stiffness,
    tolerance,
    relativeDamping,
    vibratoryLimit: (frequency) =>
      scaled(atTenHertz, 1 / frequencyFactorAt(frequencyFactor, frequency), "Divided by the frequency factor."),
    peakLimit: derated(rating.figure("maxTorque"), factor),
    powerLossLimit: rating.figure("powerLoss"),
  };
}

/** J1 and J2 with the flywheel's flange or, where none is given, with the smallest that both tables list. */
function ownInertia(coupling: LmCoupling, { flywheel }: Options, choice: Choice): Dynamics["inertia"] {
  const design = designOf(coupling, choice);
  const flange = flywheel ? flangeFor(design, flywheel) : design.flanges.find(({ dimensions }) => dimensions);
  if (!flange?.technical) return undefined;
  const { technical, name } = flange;
  const notes = [
    `J1 on the flywheel and J2 on the driven side, with the ${name} flange.`,
    coupling.element === "Silicone" ? SILICONE_FLANGES : "",
    technical.note("primaryInertia"),
    technical.note("secondaryInertia"),
  ];
  return {
    driver: technical.number("primaryInertia"),
    driven: technical.number("secondaryInertia"),
    note: notes.reduce(joinNotes),
  };
}

export function lmDynamics(coupling: LmCoupling, options: Options, choice: Choice): Dynamics {
  return { ...springDynamics(coupling, options), inertia: ownInertia(coupling, options, choice) };
}
