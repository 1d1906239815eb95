import { lf } from "../../core/families/lf";
import type { FloatingShaft } from "../../core/families/lf/formulas";
import { modelOf, requireOffered } from "../../core/families/lf/models";
import { settingOf } from "../../core/model/duty";
import { DUTY_OPTIONS, type Options } from "../../core/model/options";
import { invalid, unavailable } from "../../core/base/errors";
import { scalar } from "../../core/reading/quantities/cells";
import { OptionSet, quantity } from "../../core/reading/quantities/options";
import { readQuantity, requireQuantity } from "../../core/reading/quantities/read";
import type { UnitSystem } from "../../core/base/units";
import { dynamicsOf, identify } from "../../core/selection/choice";
import { isDesignation, readDesignation } from "../../core/selection/designations";
import type { Coupling, Family } from "../../core/model/family";
import { BUNDLED, catalogFor } from "../../core/families/registry";

const { element, type, hub, rows, catalog, columns } = DUTY_OPTIONS.readers;
const STIFFNESS_OPTIONS = new OptionSet({ element, type, hub, rows, catalog, columns, load: quantity("torque").read });
const FLOATING_SHAFT_OPTIONS = new OptionSet({ element, type });

/** A designation that must belong to `family`. */
export function readCouplingOf<Subject extends Coupling>(
  family: Family<Subject>,
  cell: unknown,
  options: Options = {},
): Subject {
  const coupling = readDesignation(catalogFor(options), cell, options.element);
  if (coupling.family === family.id) return coupling as Subject;
  const example = family.couplings()[0]?.designation;
  throw invalid(
    "coupling",
    `${coupling.designation} is not in the ${family.id} family.`,
    `Give one such as "${example}".`,
  );
}

/** The stiffness at a mean torque, or at the rated torque. Throws where the catalog has none. */
function knownStiffness(coupling: Coupling, options: Options, units: UnitSystem, load: number | undefined): number {
  const { designation } = coupling;
  const dynamics = dynamicsOf(coupling, settingOf(options, units), catalogFor(options));
  if (!dynamics)
    throw unavailable(
      "coupling",
      `${designation} has no stiffness in the catalog.`,
      "Give the maker's figure instead.",
    );
  const { value, note } = dynamics.stiffness(load);
  if (value === undefined) throw unavailable("coupling", `${designation} has no usable stiffness.`, `${note}`);
  return value;
}

/** The stiffness of a coupling at the mean torque in a cell or, where that is blank, at its rated torque. */
export function stiffnessAtLoad(coupling: Coupling, load: unknown, units: UnitSystem): number {
  return knownStiffness(coupling, {}, units, readQuantity(load, "load", "torque", units));
}

/** An argument that is a stiffness, or any designation that has one. */
export function readStiffness(cell: unknown, optionCells: unknown, units: UnitSystem): number {
  const { load, ...options }: Options & { load?: number } = STIFFNESS_OPTIONS.read(optionCells, units);
  const input = scalar(cell, "coupling");
  if (options.catalog ?? isDesignation(BUNDLED, input, "coupling"))
    return knownStiffness(readDesignation(catalogFor(options), input, options.element), options, units, load);
  const stiffness = requireQuantity(input, "coupling", "stiffness", units, '"LF30" or a stiffness');
  const [option] = load === undefined ? Object.keys(options) : ["load"];
  if (option)
    throw invalid(option, "needs a designation, but coupling is a stiffness, used as given.", "Leave it out.");
  return stiffness;
}

/** An LF in Model 6, unless its designation or `type` names another floating shaft. */
export function readFloatingShaft(designation: unknown, optionCells: unknown, units: UnitSystem): FloatingShaft {
  const options: Options = FLOATING_SHAFT_OPTIONS.read(optionCells, units);
  const coupling = readCouplingOf(lf, designation, options);
  const model = modelOf({ type: "6", ...identify(coupling, options, catalogFor(options)).choice });
  if (!model.isFloating) throw invalid("type", `${model.name} has no floating shaft.`, "Use 6, 6/S or 6B.");
  requireOffered(coupling, model);
  return { coupling, model };
}

export function readFrequency(cell: unknown): number {
  return requireQuantity(cell, "frequency", "frequency", "SI", '"50 Hz"');
}
