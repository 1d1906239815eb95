import { invalid } from "../../core/base/errors";
import { fromCore } from "../../core/base/units";
import { catalogFor, type FamilyId } from "../../core/families/registry";
import { familiesNamed } from "../../core/model/catalog";
import { type DutyInput, readDuty } from "../../core/model/duty";
import type { Family } from "../../core/model/family";
import { priceOf } from "../../core/quoting/prices/pricing";
import { designTorque } from "../../core/selection/assess";
import { select } from "../../core/selection/select";

/** The options with an argument of the same meaning put before them, so that a clash between the two is reported. */
export function withOption(name: string, value: unknown, options: unknown): unknown[] {
  return [[[name, value]], ...(Array.isArray(options) ? options : [])];
}

/** From the families that suit the duty, or from `only` one. */
export function selectDesignation(input: DutyInput, only?: FamilyId): string {
  const duty = readDuty(input);
  const catalog = catalogFor(duty.options);
  if (only && catalog.searched?.every(({ id }) => id !== only)) {
    const cause = `leaves out ${only}, which this function selects from.`;
    throw invalid(duty.options.family ? "family" : "catalog", cause, "Use COUPLING.SELECT, or drop the option.");
  }
  const searched = only ? catalog.families.filter(({ id }) => id === only) : catalog.searched;
  return select(duty, { families: catalog.families, searched }, priceOf).coupling.designation;
}

export function familyDesignTorque(input: DutyInput & { readonly driver: unknown }, id: FamilyId): number {
  const duty = readDuty({ ...input, options: withOption("driver", input.driver, input.options) });
  const catalog = catalogFor(duty.options);
  const [family] = familiesNamed([id], catalog) as [Family];
  return fromCore(designTorque(family, duty, catalog), "torque", duty.units);
}
