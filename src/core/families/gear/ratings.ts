import { later } from "../../catalog/notes";
import type { Figure } from "../../catalog/table";
import { topicOf, TORQUE } from "../../model/topics";
import { generalLimits, nylonRatings, raDimensions } from "./tables";
import type { Duty } from "../../model/duty";
import { isWithin } from "../../base/numbers";
import {
  atMost,
  type Check,
  conceding,
  joinNotes,
  type Rule,
  type Topic,
  toVerify,
  withDoubt,
} from "../../model/check";
import type { Capacity } from "../../model/capacity";
import { capacityOf } from "../../rules/capacity";
import { GEAR_CATALOG } from "../../rules/catalogs";
import { derived, noFigure, withNote } from "../../rules/figures";
import { type Curve, interpolate } from "../../base/curves";
import { speedRule, statedPeakRules } from "../../rules/limits";
import { widestGap } from "./assembly";
import { isBridged, isLongSpan } from "./center-member";
import type { GearCoupling } from "./couplings";
import { angularLimit, parallelLimit } from "./misalignment";
import { torqueFromHpPer100Rpm } from "./power";

/** Selection example 3 accepts an occasional shock of twice the running torque, even above the rating. */
const OCCASIONAL_SHOCK = 2;

function nylonTorque({ type }: GearCoupling, speed: number): Figure {
  const rows = nylonRatings.rows.filter((row) => row.text("coupling") === type);
  const curve: Curve = rows.map((row) => [row.number("speed"), row.number("torque")]);
  // The selection chart gives the torque at the lowest listed speed as the coupling's maximum.
  const value = interpolate(curve, Math.max(speed, curve[0]?.[0] ?? 0));
  if (value === undefined) return noFigure(nylonRatings.source, "The catalog gives no rating at this speed.");
  const next = rows.findIndex((row) => isWithin(speed, row.number("speed")));
  const used = rows.slice(rows[next]?.number("speed") === speed ? next : Math.max(next - 1, 0), next + 1);
  const note = used.map((row) => row.note("torque")).reduce(joinNotes, "The rating falls with speed.");
  return { value, source: nylonRatings.source, note };
}

export function ratedTorqueAt(coupling: GearCoupling, speed: number): Figure {
  return coupling.form === "nylon sleeve" ? nylonTorque(coupling, speed) : coupling.ratedTorque;
}

/** RA ratings go with the cube of the bore, but for size 5000. This is what size 6000 implies for it. */
function ra5000Trend(): number {
  const [size, next] = [raDimensions.row("5000"), raDimensions.row("6000")];
  const scale = (size.number("maxBoreInch") / next.number("maxBoreInch")) ** 3;
  return torqueFromHpPer100Rpm(next.number("powerPer100Rpm")) * scale;
}

/** The selection chart runs these types on to size 30, which the dimension tables list under other codes. */
const HEAVY_DUTY: Readonly<Record<string, string>> = { "F 9": "FHD", "FFR 9": "FHDFR", "FFS 9": "FHDFS" };

/** The rating in power, which the catalog also selects by, and which rounding or a misprint leaves a little higher. */
function powerRating(coupling: GearCoupling, speed: number): Figure | undefined {
  if (coupling.form === "nylon sleeve")
    return withNote(nylonTorque(coupling, speed), nylonRatings.find(`${coupling.type} ${speed}`)?.note("power") ?? "");
  const power = coupling.ratings?.figure("powerPer100Rpm");
  return power && derived(power, torqueFromHpPer100Rpm, "From the rating in hp per 100 rpm.");
}

/** No rating in power is further above the one in torque. */
const POWER_MARGIN = 1.1;

function ratingCheck(coupling: GearCoupling, requiredTorque: number, speed: number): Check {
  const check = atMost(TORQUE, requiredTorque, ratedTorqueAt(coupling, speed));
  const power = check.verdict === "fail" && Number(check.utilization) < POWER_MARGIN && powerRating(coupling, speed);
  const byPower = power && power.value !== undefined && atMost(TORQUE, requiredTorque, power);
  return byPower && byPower.verdict !== "fail" ? byPower : check;
}

export function gearTorqueRule({ topSpeed }: Duty, requiredTorque: number): Rule<GearCoupling> {
  return (coupling) => {
    const check = ratingCheck(coupling, requiredTorque, topSpeed);
    const larger = check.verdict === "fail" && HEAVY_DUTY[coupling.designation];
    if (larger)
      return {
        ...check,
        note: joinNotes(
          check.note,
          later(() => `The larger sizes are type ${larger}.`),
        ),
      };
    return coupling.series.name === "RA" && coupling.size === "5000" && requiredTorque > ra5000Trend()
      ? withDoubt(check, "The load is above that: have the maker confirm the rating.")
      : check;
  };
}

/** Whether the coupling runs at this speed only if it is balanced (Chart 1, note 1). */
export function needsBalancing({ series, maxSpeed: { value = Infinity } }: GearCoupling, speed: number): boolean {
  if (series.name !== "C" || isWithin(speed, value)) return false;
  return isWithin(speed, value * generalLimits.row("C").number("balancedSpeedRatio"));
}

export function gearCapacity(coupling: GearCoupling): Capacity {
  const { series, form, ratedTorque, maxSpeed, ends } = coupling;
  const balanced = series.name === "C" ? generalLimits.row("C").number("balancedSpeedRatio") : 1;
  return capacityOf({
    torque: form === "nylon sleeve" ? undefined : ratedTorque,
    speed: maxSpeed,
    hubs: Object.values(ends).flat(2),
    angular: angularLimit(coupling),
    parallel: isBridged(coupling) ? undefined : parallelLimit(coupling, undefined),
    gap: widestGap(coupling),
    conceded: { torque: POWER_MARGIN, speed: balanced },
  });
}

export const BALANCING = "Order it balanced, and have the maker confirm the speed.";

/** The speed of the halves is a ceiling; what lies between them may whirl below it, and the sooner the longer it is. */
export function gearSpeedRule(duty: Duty): Rule<GearCoupling> {
  const rule = speedRule<GearCoupling>(duty, ({ maxSpeed }) => maxSpeed);
  const reason = isLongSpan(duty.options.gap ?? 0) ? "unjudged" : "assumption";
  return (coupling) => {
    const check = rule(coupling);
    const { form } = coupling;
    const note = later(
      () => `The limit is that of the coupling halves. The maker must check the critical speed of the ${form}.`,
    );
    if (needsBalancing(coupling, duty.topSpeed))
      return conceding(check, joinNotes(BALANCING, isBridged(coupling) ? note : ""));
    return isBridged(coupling) ? withDoubt(check, note, reason) : check;
  };
}

function peakCheck(topic: Topic, peak: number, runningTorque: number, rating: Figure): Check {
  const check = atMost(topic, peak, rating, "The catalog has no peak rating, so the rated torque is used.");
  if (check.verdict !== "fail" || !isWithin(peak, OCCASIONAL_SHOCK * runningTorque)) return check;
  const note = "Above the rating. The catalog accepts only shocks up to 2 × running torque, 4 an hour: ask the maker.";
  return { ...check, verdict: "verify", note: joinNotes(note, rating.note), reason: "unjudged" };
}

export function peakRules(duty: Duty): Rule<GearCoupling>[] {
  return statedPeakRules<GearCoupling>(duty, (topic, peak, coupling) =>
    peakCheck(topic, peak, duty.torque, ratedTorqueAt(coupling, duty.topSpeed)),
  );
}

const NO_THRUST_RATING = noFigure(GEAR_CATALOG, "Only types RA and RAHS are rated for thrust: ask the maker.");

export function thrustRule({ options: { thrust } }: Duty): Rule<GearCoupling> {
  return ({ form, dimensions }) => {
    const capacity = form === "rigid adjustable" ? dimensions.figure("thrust") : undefined;
    if (thrust !== undefined) return atMost(topicOf("thrust"), thrust, capacity ?? NO_THRUST_RATING);
    if (!capacity) return undefined;
    const check = toVerify(
      topicOf("thrust"),
      "This coupling carries the pump's thrust: give it as thrust.",
      capacity.source,
    );
    return { ...check, allowed: capacity.value, kind: "force" };
  };
}
