import { type DutyInput, readDuty } from "../../core/model/duty";
import type { FamilyId } from "../../core/model/family-ids";
import { familyById } from "../../core/families/registry";
import { fromCore } from "../../core/base/units";
import { designTorque } from "../../core/selection/assess";
import { select } from "../../core/selection/select";

/** The options with an argument of the same meaning put before them, so that a clash between the two is reported. */
export function withOption(name: string, value: unknown, options: unknown): unknown[] {
  return [[[name, value]], ...(Array.isArray(options) ? options : [])];
}

export function selectDesignation(input: DutyInput, family?: FamilyId): string {
  return select(readDuty(input), family).coupling.designation;
}

export function familyDesignTorque(input: DutyInput & { readonly driver: unknown }, family: FamilyId): number {
  const duty = readDuty({ ...input, options: withOption("driver", input.driver, input.options) });
  return fromCore(designTorque(familyById(family), duty), "torque", duty.units);
}
