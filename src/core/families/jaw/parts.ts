import { itemNumbers } from "./tables";
import type { Setting } from "../../model/duty";
import type { Shaft } from "../../model/shaft";
import { INCH } from "../../base/units";
import { boredFor, type CouplingPart, makePart } from "../../model/part";
import { refuseFailures } from "../../rules/refusals";
import { fitShafts, NO_SPLINED_BORE } from "../../rules/bores";
import { noFlangeCheck } from "../../rules/mounting";
import type { JawCoupling } from "./couplings";
import { spacingChecks } from "./fit";

export function jawParts(coupling: JawCoupling, setting: Setting): CouplingPart[] {
  const { designation, size, element, ends, rating } = coupling;
  const [driver, driven] = fitShafts(setting, ...ends);
  const mounting = [noFlangeCheck(setting, rating.table.source), ...spacingChecks(coupling, setting.options)];
  refuseFailures(designation, [driver.check, driven.check, ...mounting], setting);
  const hub = (shaft: Shaft | undefined): CouplingPart => {
    const isStock = shaft?.system === "inch" && setting.options.key !== "reduced";
    const item = isStock ? itemNumbers.find(`${size} hub ${Number((shaft.diameter / INCH).toFixed(4))}`) : undefined;
    const note = shaft?.spline ? NO_SPLINED_BORE : "";
    return boredFor(makePart("hub", size, "hub", { itemNumber: item?.text("item"), note }), shaft, setting);
  };
  const spider = makePart("element", size, `${element} spider`);
  const itemNumber = itemNumbers.find(`${size} ${element} spider`)?.text("item");
  return [hub(setting.driverShaft), hub(setting.drivenShaft), { ...spider, itemNumber }];
}
