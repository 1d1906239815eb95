import type { Figure } from "../../catalog/table";
import { invalid, unavailable } from "../../base/errors";
import { formatQuantity } from "../../base/format";
import type { UnitSystem } from "../../base/units";
import { isWithin } from "../../base/numbers";
import { type CenterMember, centerLengthCheck, centerMember } from "./center-member";
import type { GearCoupling } from "./couplings";
import { lubricant } from "./lubricant";
import { ratedTorqueAt } from "./ratings";

function valueOf({ value, note }: Figure, { designation }: GearCoupling): number {
  if (value === undefined) throw unavailable("coupling", `${designation} has no such figure.`, `${note}`);
  return value;
}

function memberOf(coupling: GearCoupling): CenterMember {
  const member = centerMember(coupling);
  if (member) return member;
  throw invalid(
    "coupling",
    `${coupling.designation} is not a spacer or floating shaft type.`,
    "Use CSPCR, FSPCR, CFS, FFS or FHDFS.",
  );
}

function refuseShortMember(member: CenterMember, gap: number, name: string, units: UnitSystem): void {
  if (centerLengthCheck(member, gap).verdict !== "fail") return;
  const shortest = member.minLength.value ?? 0;
  const least = formatQuantity(name === "gap" ? shortest + member.clearance : shortest, "length", units);
  throw unavailable(name, `is too short for this ${member.name.toLowerCase()}.`, `Give more than ${least}.`);
}

/** S = BSE − 2 G (Lovejoy Gear Couplings, selection example 2). */
export function spacerLength(coupling: GearCoupling, gap: number, units: UnitSystem): number {
  const member = memberOf(coupling);
  refuseShortMember(member, gap, "gap", units);
  return gap - member.clearance;
}

/** BSE = S + 2 G. */
export function shaftGap(coupling: GearCoupling, length: number, units: UnitSystem): number {
  const member = memberOf(coupling);
  refuseShortMember(member, length + member.clearance, "spacerLength", units);
  return length + member.clearance;
}

export function ratedTorque(coupling: GearCoupling, speed: number): number {
  const { value: limit = Infinity } = coupling.maxSpeed;
  if (!isWithin(speed, limit)) {
    throw unavailable(
      "speed",
      `is above the ${limit} rpm that ${coupling.designation} is rated for.`,
      "Ask the maker.",
    );
  }
  return valueOf(ratedTorqueAt(coupling, speed), coupling);
}

export function greaseWeight(coupling: GearCoupling): number {
  return valueOf(lubricant(coupling, "greaseWeight"), coupling);
}
