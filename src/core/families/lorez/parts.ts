import { sentences } from "../../base/text";
import type { Setting } from "../../model/duty";
import { describeShaft, type Shaft } from "../../model/shaft";
import { unavailable } from "../../base/errors";
import { formatQuantity } from "../../base/format";
import { boredFor, type CouplingPart, makePart } from "../../model/part";
import { isWithin } from "../../base/numbers";
import { NO_SPLINED_BORE } from "../../rules/bores";
import { doubtOrRefuse } from "../../rules/refusals";
import type { LorezCoupling } from "./couplings";
import { flywheelCheck } from "./flywheel";

function hub(
  coupling: LorezCoupling,
  name: "driverShaft" | "drivenShaft",
  shaft: Shaft,
  setting: Setting,
): CouplingPart {
  const maxBore = coupling.dimensions.number("maxBore");
  if (!isWithin(shaft.diameter, maxBore)) {
    throw unavailable(
      name,
      `${describeShaft(shaft)} is over the ${formatQuantity(maxBore, "length", setting.units)} bore of ${coupling.designation}.`,
      "Use a larger frame, or ask the maker for a muff hub.",
    );
  }
  const note = shaft.spline ? NO_SPLINED_BORE : "";
  return boredFor(makePart("hub", `Lo-Rez ${coupling.frame}`, "hub", { note }), shaft, setting);
}

/** The coupling is ordered whole. Either end may be a flange, so a hub is listed only for a shaft that is given. */
export function lorezParts(coupling: LorezCoupling, setting: Setting): CouplingPart[] {
  const { designation, arrangement, rating } = coupling;
  const { flywheel } = setting.options;
  const flangeDoubt = doubtOrRefuse(designation, flywheelCheck(coupling, flywheel), setting);
  const hubs = (["driverShaft", "drivenShaft"] as const).flatMap((name) => {
    const shaft = setting[name];
    return shaft ? [hub(coupling, name, shaft, setting)] : [];
  });
  const orderCode = arrangement && designation.replace(" ", `/${arrangement} `);
  const openEnds = 2 - hubs.length - (flywheel === undefined ? 0 : 1);
  const notes = [
    arrangement ? "" : "Specify the mounting arrangement, such as SF, HF or HH.",
    flangeDoubt,
    openEnds > 0 ? "Specify the flange, or the hub's bore and keyway, at each end not listed." : "",
    String(rating.note("rating")),
  ];
  const whole = makePart("coupling", orderCode ?? designation, "steel-spring coupling", {
    details: flywheel === undefined ? [] : [`flange for an SAE ${flywheel} flywheel`],
    itemNumber: orderCode,
    note: sentences(...notes),
    fitsFlywheel: true,
  });
  return [whole, ...hubs];
}
