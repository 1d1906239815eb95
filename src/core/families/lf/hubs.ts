import { DRIVER_BORE } from "../../model/topics";
import { models } from "./tables";
import type { Setting } from "../../model/duty";
import type { Shaft } from "../../model/shaft";
import { type Check, type Topic, toVerify } from "../../model/check";
import { checksOf, type End, fitShaft, fitShafts } from "../../rules/bores";
import { hubShaft, singleHubChecks } from "../../rules/flywheel";
import type { LfCoupling, LfHub } from "./couplings";
import { hasPlate, type Model } from "./models";

const BORES: Topic = { id: "bores", name: "Bores" };

export interface Hubs {
  readonly fitted: readonly (readonly [LfHub, Shaft | undefined])[];
  readonly checks: readonly Check[];
}

/** The model's hubs, the shaft in each, and their bore checks. */
export function fitHubs({ cylindricalHub, flangedHub }: LfCoupling, model: Model, setting: Setting): Hubs {
  const { driverShaft, drivenShaft } = setting;
  if (model.base === "0") {
    const check = toVerify(BORES, "Model 0 has no hubs: check the bores of your own.", models.source, "unjudged");
    return { fitted: [], checks: hubShaft(setting) ? [check] : [] };
  }
  if (model.base === "2" || (model.isFloating && !hasPlate(model, setting.options))) {
    const flanged: End<LfHub> = [flangedHub];
    const [driver, driven] = fitShafts(setting, flanged, model.isFloating ? flanged : [cylindricalHub]);
    return {
      fitted: [
        [driver.hub, driverShaft],
        [driven.hub, drivenShaft],
      ],
      checks: checksOf([driver, driven]),
    };
  }
  // Model 1 may as well have its hub on the driver, and bolt to the driven machine.
  const onDriver = model.base === "1" && !drivenShaft && fitShaft(DRIVER_BORE, driverShaft, [cylindricalHub]).check;
  const hub = model.isFloating ? flangedHub : cylindricalHub;
  return { fitted: [[hub, hubShaft(setting)]], checks: onDriver ? [onDriver] : singleHubChecks(setting, hub) };
}
