import { defaultUnit, torqueFromPower } from "../../base/units";

const TORQUE_OF_ONE = torqueFromPower(defaultUnit("power", "US").factor, 100);

/** hp per 100 rpm = hp × 100 / rpm (Lovejoy Gear Couplings, selection example 1), which is a torque in other units. */
export function hpPer100Rpm(torque: number): number {
  return torque / TORQUE_OF_ONE;
}

export function torqueFromHpPer100Rpm(rating: number): number {
  return rating * TORQUE_OF_ONE;
}
