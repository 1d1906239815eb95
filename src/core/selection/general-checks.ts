import { eitherOf } from "../base/text";
import type { Catalog } from "../model/catalog";
import { type Factor, termsOf } from "../model/factor";
import { type ConditionName, statedConditions } from "../model/options";
import { type Duty, needsZeroBacklash } from "../model/duty";
import { BREAKING_STRESS, describeShaft, INCH_LIKE, type Shaft, shearStress } from "../model/shaft";
import type { Family } from "../model/family";
import { formatNumber } from "../base/format";
import { INCH, MILLIMETER } from "../base/units";
import { type Check, joinNotes, makeCheck, type Topic, toVerify, withDoubt } from "../model/check";
import { SERVICE_FACTOR, topicOf } from "../model/topics";

const DRIVER_SHAFT: Topic = { id: "driverShaft", name: "Driver shaft" };
const DRIVEN_SHAFT: Topic = { id: "drivenShaft", name: "Driven shaft" };
const BACKLASH: Topic = { id: "backlash", name: "Backlash" };

/** No shaft of this diameter or more is made for so little stress, in Pa. */
const IDLE_STRESS = 2e4;
const LARGE_SHAFT = 3 * INCH;

/** Inches read as millimeters fit every hub, and millimeters read as inches get a huge one, so both would pass unseen. */
function shaftCheck(topic: Topic, shaft: Shaft | undefined, torque: number): Check | undefined {
  if (!shaft) return undefined;
  const { system, diameter } = shaft;
  if (diameter < LARGE_SHAFT && (system !== "metric" || diameter >= INCH_LIKE)) return undefined;
  const stress = shearStress(shaft, torque);
  const isTooThin = system === "metric" && diameter < INCH_LIKE && stress >= BREAKING_STRESS;
  if (!isTooThin && (diameter < LARGE_SHAFT || stress > IDLE_STRESS)) return undefined;
  const size = formatNumber(diameter / (system === "inch" ? INCH : MILLIMETER));
  const remedy = system === "inch" ? `For millimeters, write "${size} mm".` : "Check the shaft and the power.";
  const note = isTooThin
    ? `A shaft of ${size} mm cannot carry this torque. For inches, write "${size} in".`
    : `A shaft of ${describeShaft(shaft)} is far too large for this torque. ${remedy}`;
  return toVerify(topic, note, "Input");
}

function backlashCheck(family: Family, duty: Duty, { families }: Catalog): Check | undefined {
  if (family.traits?.hasZeroBacklash || !needsZeroBacklash(duty)) return undefined;
  const rated = families.filter(({ traits }) => traits?.hasZeroBacklash).map(({ id }) => id);
  const others = rated.length > 0 ? `, which only the ${eitherOf(rated)} family is rated for` : "";
  const note = `This drive calls for zero backlash${others}: ask the maker.`;
  return toVerify(BACKLASH, note, family.catalog, "unsuited");
}

function unjudgedCheck(condition: ConditionName, family: Family, { options }: Duty): Check {
  const note = `The catalog gives no way to judge ${condition} for this coupling: ask the maker.`;
  const topic = topicOf(condition);
  return { ...toVerify(topic, note, family.catalog, "unjudged"), kind: topic.kind, required: options[condition] };
}

/** Names a driver that neither the options nor the description name. */
function assumedDriver({ driver, options, description }: Duty): string {
  if (driver.basis === "assumed")
    return description?.isDriverUnclear ? "" : "The driver is assumed to be an electric motor.";
  const isNamed = options.driver ?? options.cylinders ?? options.strokes ?? description?.driver;
  return isNamed ? "" : "The driver is assumed to be an engine, as flywheel or housing is given.";
}

export function factorCheck(factor: Factor, duty: Duty): Check {
  const { description } = duty;
  const { value: required, source, doubt } = factor;
  const note = joinNotes(joinNotes(description?.note ?? "", factor.note), assumedDriver(duty));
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
    ...unjudged.map((condition) => unjudgedCheck(condition, family, duty)),
  ].filter((check) => check !== undefined);
}
