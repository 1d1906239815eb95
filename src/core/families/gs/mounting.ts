import { atMost, type Check, withDoubt } from "../../model/check";
import type { Options } from "../../model/options";
import { AXIAL } from "../../model/topics";
import { needingOtherType } from "../../rules/mounting";
import { axialPlay, gapCheck } from "../curved-jaw/gap";
import type { GsCoupling } from "./couplings";

/** The catalog allows more movement one way than the other, and `axial` has no direction. */
function axialCheck(axial: number, { misalignment }: GsCoupling): Check {
  const minus = { ...misalignment.figure("axialNegative"), value: -misalignment.number("axialNegative") };
  const eitherWay = atMost(AXIAL, axial, minus);
  if (eitherWay.verdict === "pass") return eitherWay;
  const plus = needingOtherType(atMost(AXIAL, axial, misalignment.figure("axial")));
  return withDoubt(plus, "This holds only in the plus direction, with the hubs moving apart.");
}

/** Judges `axial` and `gap`. The spider's center is solid, so no shaft can stand out of its hub. */
export function spacingChecks(coupling: GsCoupling, { axial, gap }: Options): Check[] {
  const { dimensions, misalignment } = coupling;
  const play = (column: "axial" | "axialNegative"): number => axialPlay(misalignment.figure(column), axial);
  return [
    ...(axial === undefined ? [] : [axialCheck(axial, coupling)]),
    ...(gap === undefined ? [] : [gapCheck(gap, dimensions.figure("hubGap"), play("axial"), play("axialNegative"))]),
  ];
}
