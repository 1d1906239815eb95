import type { Setting } from "../model/duty";
import type { Shaft } from "../model/shaft";
import { type Check, toVerify } from "../model/check";
import { fitShaft, type Hub } from "./bores";

export const FLYWHEEL = "Flywheel";

/** The shaft in the one hub of a coupling whose other side is bolted on. */
export function hubShaft({ driverShaft, drivenShaft }: Setting): Shaft | undefined {
  return drivenShaft ?? driverShaft;
}

/** The bore check of a coupling with one hub. A driver shaft is in doubt, since that side bolts to a flywheel. */
export function singleHubChecks({ driverShaft, drivenShaft }: Setting, hub: Hub): Check[] {
  const { check } = fitShaft("Driven bore", drivenShaft ?? driverShaft, [hub]);
  if (!check || !driverShaft) return check ? [check] : [];
  const use = drivenShaft ? "has no hub" : "is taken as the driven shaft";
  const note = `The driver's side bolts to a flywheel or flange, so driverShaft ${use}.`;
  return [check, { ...toVerify("Driver bore", note, hub.maxBore.metric.source), unjudged: true }];
}
