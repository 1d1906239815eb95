import { hasTrait } from "../model/application";
import type { Duty } from "../model/duty";
import { INCH_LIKE, type Shaft, shearStress } from "../model/shaft";
import type { Family } from "../model/family";
import { formatNumber } from "../base/format";
import { MILLIMETER } from "../base/units";
import { type Check, toVerify } from "../model/check";

/** No shaft steel runs at this shear stress, in Pa. */
const BREAKING_STRESS = 1e9;

/** A shaft in inches that was read as millimeters fits every hub, and so would pass unseen. */
function shaftCheck(name: string, shaft: Shaft | undefined, torque: number): Check | undefined {
  if (shaft?.system !== "metric" || shaft.diameter >= INCH_LIKE) return undefined;
  if (shearStress(shaft, torque) < BREAKING_STRESS) return undefined;
  const size = formatNumber(shaft.diameter / MILLIMETER);
  return toVerify(name, `A shaft of ${size} mm cannot carry this torque. For inches, write "${size} in".`, "Input");
}

function backlashCheck({ id, catalog }: Family, { application }: Duty): Check | undefined {
  if (id === "gs" || !hasTrait(application, "precision")) return undefined;
  const note = "This drive calls for zero backlash, which only the gs family is rated for: ask the maker.";
  return { ...toVerify("Backlash", note, catalog), unjudged: true };
}

/** Doubts that belong to no one family's procedure. None of them fails a coupling. */
export function generalChecks(family: Family, duty: Duty): (Check | undefined)[] {
  return [
    shaftCheck("Driver shaft", duty.driverShaft, duty.torque),
    shaftCheck("Driven shaft", duty.drivenShaft, duty.torque),
    backlashCheck(family, duty),
  ];
}
