import { eitherOf, sentences } from "../base/text";
import type { Catalog } from "../model/catalog";
import { type Factor, termsOf } from "../model/factor";
import { type ConditionName, statedConditions } from "../model/options";
import { hasTrait } from "../model/application";
import type { Duty } from "../model/duty";
import { INCH_LIKE, type Shaft, shearStress } from "../model/shaft";
import type { Family } from "../model/family";
import { formatNumber } from "../base/format";
import { MILLIMETER } from "../base/units";
import { type Check, joinNotes, makeCheck, type Topic, toVerify, withDoubt } from "../model/check";
import { SERVICE_FACTOR, topicOf } from "../model/topics";

const DRIVER_SHAFT: Topic = { id: "driverShaft", name: "Driver shaft" };
const DRIVEN_SHAFT: Topic = { id: "drivenShaft", name: "Driven shaft" };
const BACKLASH: Topic = { id: "backlash", name: "Backlash" };

/** No shaft steel runs at this shear stress, in Pa. */
const BREAKING_STRESS = 1e9;

/** A shaft in inches that was read as millimeters fits every hub, and so would pass unseen. */
function shaftCheck(topic: Topic, shaft: Shaft | undefined, torque: number): Check | undefined {
  if (shaft?.system !== "metric" || shaft.diameter >= INCH_LIKE) return undefined;
  if (shearStress(shaft, torque) < BREAKING_STRESS) return undefined;
  const size = formatNumber(shaft.diameter / MILLIMETER);
  return toVerify(topic, `A shaft of ${size} mm cannot carry this torque. For inches, write "${size} in".`, "Input");
}

function backlashCheck(family: Family, { application }: Duty, { families }: Catalog): Check | undefined {
  if (family.traits?.hasZeroBacklash || !hasTrait(application, "precision")) return undefined;
  const rated = families.filter(({ traits }) => traits?.hasZeroBacklash).map(({ id }) => id);
  const others = rated.length > 0 ? `, which only the ${eitherOf(rated)} family is rated for` : "";
  const note = `This drive calls for zero backlash${others}: ask the maker.`;
  return toVerify(BACKLASH, note, family.catalog, "unsuited");
}

/** Types with a spacer are tried only by name, so a wide gap would otherwise end at a close coupling without a hint. */
function spacerAdvice({ families }: Catalog): string {
  const types = families.flatMap(({ traits }) => traits?.spacerTypes ?? []);
  return types.length > 0 ? `A wide gap needs a spacer: give type ${eitherOf(types)}.` : "";
}

function unjudgedCheck(condition: ConditionName, family: Family, { options }: Duty, catalog: Catalog): Check {
  const note = sentences(
    `The catalog gives no way to judge ${condition} for this coupling: ask the maker.`,
    condition === "gap" && spacerAdvice(catalog),
  );
  const topic = topicOf(condition);
  return { ...toVerify(topic, note, family.catalog, "unjudged"), kind: topic.kind, required: options[condition] };
}

export function factorCheck(factor: Factor, { description }: Duty): Check {
  const { value: required, source, doubt } = factor;
  const note = joinNotes(description?.note ?? "", factor.note);
  const check = makeCheck(SERVICE_FACTOR, { required, terms: termsOf(factor), verdict: "pass", note, source });
  return doubt || description?.doubt ? withDoubt(check, doubt ?? "") : check;
}

/** Doubts that hold for every size of a family, a stated condition that it does not judge among them. None fails. */
export function generalChecks(family: Family, judges: readonly ConditionName[], duty: Duty, catalog: Catalog): Check[] {
  const unjudged = statedConditions(duty.options).filter((condition) => !judges.includes(condition));
  return [
    shaftCheck(DRIVER_SHAFT, duty.driverShaft, duty.torque),
    shaftCheck(DRIVEN_SHAFT, duty.drivenShaft, duty.torque),
    backlashCheck(family, duty, catalog),
    ...unjudged.map((condition) => unjudgedCheck(condition, family, duty, catalog)),
  ].filter((check) => check !== undefined);
}
