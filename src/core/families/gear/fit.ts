import type { Setting } from "../../model/duty";
import type { Shaft } from "../../model/shaft";
import { invalid } from "../../base/errors";
import { DRIVEN_BORE, DRIVER_BORE } from "../../model/topics";
import { type Fit, fitShaft, fitShafts } from "../../rules/bores";
import type { GearCoupling } from "./couplings";
import type { GearHub } from "./hubs";
import { isMillMotor, isShaftOfFrame } from "./mill-motor";

export type GearFit = Fit<GearHub>;

export function refuseShaftUnlikeFrame({ driverShaft }: Setting, frame: string | undefined): void {
  if (frame === undefined || !driverShaft || isShaftOfFrame(driverShaft, frame)) return;
  throw invalid(
    "driverShaft",
    `is not the shaft of ${frame}, which hub names.`,
    "Leave driverShaft empty, or change hub.",
  );
}

function withHubDoubt(fit: GearFit, shaft: Shaft | undefined): GearFit {
  return shaft && fit.check ? { hub: fit.hub, check: fit.hub.doubt(fit.check, shaft) } : fit;
}

/** The driver's hub and the driven machine's. A mill motor hub stays on the driver, where a frame settles its bore. */
export function fitHubs(coupling: GearCoupling, setting: Setting, frame: string | undefined): [GearFit, GearFit] {
  const { driverShaft, drivenShaft, options } = setting;
  const [first, second] = coupling.ends[options.key ?? "square"];
  const [driver, driven] = isMillMotor(coupling)
    ? [fitShaft(DRIVER_BORE, frame ? undefined : driverShaft, first), fitShaft(DRIVEN_BORE, drivenShaft, second)]
    : fitShafts(setting, first, second);
  return [withHubDoubt(driver, driverShaft), withHubDoubt(driven, drivenShaft)];
}
