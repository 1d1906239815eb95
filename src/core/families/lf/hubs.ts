import { models } from "./tables";
import type { Setting } from "../../model/duty";
import type { Shaft } from "../../model/shaft";
import { type Check, toVerify } from "../../model/check";
import { type End, fitShaft, fitShafts } from "../../rules/bores";
import { hubShaft, singleHubChecks } from "../../rules/flywheel";
import type { LfCoupling, LfHub } from "./couplings";
import type { Model } from "./models";

export interface Hubs {
  readonly fitted: readonly (readonly [LfHub, Shaft | undefined])[];
  readonly checks: readonly Check[];
}

/** The model's hubs, the shaft in each, and their bore checks. */
export function fitHubs({ cylindricalHub, flangedHub }: LfCoupling, model: Model, setting: Setting): Hubs {
  const { driverShaft, drivenShaft } = setting;
  if (model.base === "0") {
    const check = toVerify("Bores", "Model 0 has no hubs: check the bores of your own.", models.source);
    return { fitted: [], checks: hubShaft(setting) ? [{ ...check, unjudged: true }] : [] };
  }
  if (model.base === "2" || model.isFloating) {
    const flanged: End<LfHub> = [flangedHub];
    const [driver, driven] = fitShafts(setting, flanged, model.isFloating ? flanged : [cylindricalHub]);
    return {
      fitted: [
        [driver.hub, driverShaft],
        [driven.hub, drivenShaft],
      ],
      checks: [driver.check, driven.check].filter((check) => check !== undefined),
    };
  }
  // Model 1 may as well have its hub on the driver, and bolt to the driven machine.
  const onDriver = model.base === "1" && !drivenShaft && fitShaft("Driver bore", driverShaft, [cylindricalHub]).check;
  return {
    fitted: [[cylindricalHub, hubShaft(setting)]],
    checks: onDriver ? [onDriver] : singleHubChecks(setting, cylindricalHub),
  };
}
