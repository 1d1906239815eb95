import type { Setting } from "../model/duty";
import type { Shaft } from "../model/shaft";
import { type Check, toVerify } from "../model/check";
import { DRIVEN_BORE, DRIVER_BORE } from "../model/topics";
import { fitShaft, type Hub } from "./bores";

/** The shaft in the one hub of a coupling whose other side is bolted on. */
export function hubShaft({ driverShaft, drivenShaft }: Setting): Shaft | undefined {
  return drivenShaft ?? driverShaft;
}

/** The bore check of a coupling with one hub. A driver shaft is in doubt, since that side bolts to a flywheel. */
export function singleHubChecks({ driverShaft, drivenShaft }: Setting, hub: Hub): Check[] {
  const { check } = fitShaft(DRIVEN_BORE, drivenShaft ?? driverShaft, [hub]);
  if (!check || !driverShaft) return check ? [check] : [];
  const note = drivenShaft
    ? "The driver's side bolts to a flywheel or flange, so driverShaft has no hub."
    : "The driver's side bolts to a flywheel or flange, so driverShaft is taken as the driven shaft.";
  return [check, toVerify(DRIVER_BORE, note, hub.maxBore.metric.source, "unjudged")];
}
