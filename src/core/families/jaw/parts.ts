import { itemNumbers } from "./tables";
import type { Setting } from "../../model/duty";
import type { Shaft } from "../../model/shaft";
import { INCH } from "../../base/units";
import { hubPart, type Part } from "../../model/part";
import { refuseFailures } from "../../rules/refusals";
import { fitShafts, NO_SPLINED_BORE } from "../../rules/bores";
import type { JawCoupling } from "./couplings";

export function jawParts({ designation, size, element, ends }: JawCoupling, setting: Setting): Part[] {
  const [driver, driven] = fitShafts(setting, ...ends);
  refuseFailures(designation, [driver.check, driven.check], setting);
  const hub = (shaft: Shaft | undefined): Part => {
    const isStock = shaft?.system === "inch" && setting.options.key !== "reduced";
    const item = isStock ? itemNumbers.find(`${size} hub ${Number((shaft.diameter / INCH).toFixed(4))}`) : undefined;
    const note = shaft?.spline ? NO_SPLINED_BORE : "";
    return hubPart(`${size} hub`, shaft, setting, item?.text("item"), note);
  };
  const spider = `${size} ${element} spider`;
  return [
    hub(setting.driverShaft),
    hub(setting.drivenShaft),
    { quantity: 1, name: spider, itemNumber: itemNumbers.find(spider)?.text("item") },
  ];
}
