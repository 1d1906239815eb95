import { eitherOf, sentences } from "../base/text";
import type { Catalog } from "../model/catalog";
import { CONDITION_LABELS, type ConditionName } from "../model/options";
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

function backlashCheck(family: Family, { application }: Duty, { families }: Catalog): Check | undefined {
  if (family.traits?.hasZeroBacklash || !hasTrait(application, "precision")) return undefined;
  const rated = families.filter(({ traits }) => traits?.hasZeroBacklash).map(({ id }) => id);
  const others = rated.length > 0 ? `, which only the ${eitherOf(rated)} family is rated for` : "";
  const note = `This drive calls for zero backlash${others}: ask the maker.`;
  return { ...toVerify("Backlash", note, family.catalog), unjudged: true };
}

/** Types with a spacer are tried only by name, so a wide gap would otherwise end at a close coupling without a hint. */
function spacerAdvice({ families }: Catalog): string {
  const types = families.flatMap(({ traits }) => traits?.spacerTypes ?? []);
  return types.length > 0 ? `A wide gap needs a spacer: give type ${eitherOf(types)}.` : "";
}

export function unjudgedCheck(condition: ConditionName, family: Family, { options }: Duty, catalog: Catalog): Check {
  const [name, kind] = CONDITION_LABELS[condition];
  const note = sentences(
    `The catalog gives no way to judge ${condition} for this coupling: ask the maker.`,
    condition === "gap" && spacerAdvice(catalog),
  );
  return { name, required: options[condition], kind, verdict: "verify", note, source: family.catalog, unjudged: true };
}

/** Doubts that belong to no one family's procedure. None of them fails a coupling. */
export function generalChecks(family: Family, duty: Duty, catalog: Catalog): (Check | undefined)[] {
  return [
    shaftCheck("Driver shaft", duty.driverShaft, duty.torque),
    shaftCheck("Driven shaft", duty.drivenShaft, duty.torque),
    backlashCheck(family, duty, catalog),
  ];
}
