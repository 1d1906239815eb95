import { settingOf } from "../model/duty";
import { DUTY_OPTIONS, type Options } from "../model/options";
import { invalid, unavailable } from "../base/errors";
import { scalar } from "../reading/quantities/cells";
import { OptionSet, quantity } from "../reading/quantities/options";
import { readQuantity, requireQuantity } from "../reading/quantities/read";
import type { UnitSystem } from "../base/units";
import { readCouplingChoice } from "./choice";
import { readCoupling } from "./designations";
import type { Coupling, Dynamics, Family } from "../model/family";
import { familyById } from "../families/registry";

const { element, type, hub, rows } = DUTY_OPTIONS.readers;
const STIFFNESS_OPTIONS = new OptionSet({ element, type, hub, rows, load: quantity("torque").read });

/** A designation that must belong to `family`. */
export function readCouplingOf<Subject extends Coupling>(
  family: Family<Subject>,
  cell: unknown,
  options?: Options,
): Subject {
  const coupling = readCoupling(cell, options);
  if (coupling.family === family.id) return coupling as Subject;
  const example = family.couplings()[0]?.designation;
  throw invalid(`coupling ${coupling.designation} is not in the ${family.id} family. Give one such as "${example}".`);
}

function dynamicsOf(coupling: Coupling, options: Options, units: UnitSystem): Dynamics {
  const family = familyById(coupling.family);
  const setting = settingOf(options, units);
  const dynamics = family.dynamics?.(coupling, setting, readCouplingChoice(family, coupling, options));
  if (dynamics) return dynamics;
  throw unavailable(
    `coupling ${coupling.designation} has no stiffness in the catalog. Give the maker's figure instead.`,
  );
}

/** The stiffness at a mean torque, or at the rated torque. Throws where the catalog has none. */
function knownStiffness(coupling: Coupling, dynamics: Dynamics, load: number | undefined): number {
  const { value, note } = dynamics.stiffness(load);
  if (value === undefined) throw unavailable(`coupling ${coupling.designation} has no usable stiffness. ${note}`);
  return value;
}

/** The stiffness of a coupling at the mean torque in a cell or, where that is blank, at its rated torque. */
export function stiffnessAtLoad(coupling: Coupling, load: unknown, units: UnitSystem): number {
  return knownStiffness(coupling, dynamicsOf(coupling, {}, units), readQuantity(load, "load", "torque", units));
}

/** An argument that is a stiffness, or any designation that has one. */
export function readStiffness(cell: unknown, optionCells: unknown, units: UnitSystem): number {
  const { load, ...options } = STIFFNESS_OPTIONS.read(optionCells, units);
  const input = scalar(cell, "coupling");
  if (typeof input === "string" && /^\p{L}/u.test(input)) {
    const coupling = readCoupling(input, options);
    return knownStiffness(coupling, dynamicsOf(coupling, options, units), load);
  }
  const stiffness = requireQuantity(input, "coupling", "stiffness", units, '"LF30" or a stiffness');
  const [option] = load === undefined ? Object.keys(options) : ["load"];
  if (option) throw invalid(`${option} needs a designation, but coupling is a stiffness, used as given. Leave it out.`);
  return stiffness;
}
