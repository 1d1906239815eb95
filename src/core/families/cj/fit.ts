import { later } from "../../catalog/notes";
import type { Setting } from "../../model/duty";
import type { Shaft } from "../../model/shaft";
import { isWithin } from "../../base/numbers";
import { atLeast, atMost, type Check, conceding, joinNotes, leaveUnjudged, withDoubt } from "../../model/check";
import { AXIAL, DRIVEN_BORE, DRIVER_BORE, GAP } from "../../model/topics";
import { SAME_BORE } from "../curved-jaw/bores";
import { axialPlay, gapCheck } from "../curved-jaw/gap";
import { type Fit, fitShaft, fitShafts } from "../../rules/bores";
import { CURVED_JAW_CATALOG } from "../../rules/catalogs";
import { needingOtherType, noFlangeCheck } from "../../rules/mounting";
import { type Assembly, dropOutFor, listDropOuts } from "./assembly";
import { type CjHub, findItem, isNearMaxBore, stockBore } from "./hubs";
import { bushingBores } from "./layouts";

function withBushing(fit: Fit<CjHub>, shaft: Shaft | undefined): Fit<CjHub> {
  const { hub, check } = fit;
  if (!hub.bushing || !shaft || check?.verdict !== "pass") return fit;
  if (bushingBores(hub.bushing).some(({ value = 0 }) => Math.abs(value - shaft.diameter) < SAME_BORE)) return fit;
  return { hub, check: leaveUnjudged(check, "The chart does not list this bore: ask the bushing's supplier.") };
}

/** An item with the very bore outweighs the limits of the hub table. Near those limits, a square key needs one. */
function withItems(fit: Fit<CjHub>, shaft: Shaft | undefined, assembly: Assembly, setting: Setting): Fit<CjHub> {
  const { hub, check } = fit;
  const { key, hub: asked } = setting.options;
  if (!shaft || !check || !hub.standard || (key !== "square" && asked === undefined)) return fit;
  const bore = stockBore(shaft, setting);
  if (bore !== undefined && findItem(assembly.coupling.size, hub.standard, bore))
    return { hub, check: conceding(check, "The item table lists this bore all the same: confirm it when ordering.") };
  if (key !== "square" || check.verdict !== "pass" || !isNearMaxBore(hub, shaft)) return fit;
  const end = assembly.ends.find((hubs) => hubs?.includes(hub)) ?? [];
  const roomier = end.filter((other) => !isNearMaxBore(other, shaft)).map((other) => fitShaft(check, shaft, [other]));
  const doubt = { hub, check: withDoubt(check, "Ask the maker whether this bore takes a square key.") };
  return roomier.find((other) => other.check?.verdict === "pass") ?? doubt;
}

/** The driver's hub and the driven machine's. */
export function fitHubs(assembly: Assembly, setting: Setting): [Fit<CjHub>, Fit<CjHub>] {
  const [driver, driven] = fitEnds(assembly, setting);
  const { driverShaft, drivenShaft } = setting;
  return [withItems(driver, driverShaft, assembly, setting), withItems(driven, drivenShaft, assembly, setting)];
}

/** The flanged types bolt to a flange of their own pattern, which is no flywheel's. */
export function flywheelCheck({ ends }: Assembly, setting: Setting): Check | undefined {
  const check = noFlangeCheck(setting, CURVED_JAW_CATALOG);
  if (!check || !ends[1]?.[0].isFlange) return check;
  return leaveUnjudged({ ...check, note: "" }, "Its flange needs an adapter plate for a flywheel: ask the maker.");
}

function fitEnds({ ends: [first, second = first] }: Assembly, setting: Setting): [Fit<CjHub>, Fit<CjHub>] {
  const { driverShaft, drivenShaft } = setting;
  if (second[0].isFlange && !(driverShaft && drivenShaft)) {
    // A lone shaft is meant for the hub: the flange must not excuse a hub that is too small.
    const flange = { hub: second[0], check: undefined };
    return drivenShaft
      ? [flange, fitShaft(DRIVEN_BORE, drivenShaft, first)]
      : [fitShaft(DRIVER_BORE, driverShaft, first), flange];
  }
  const [driver, driven] = fitShafts(setting, first, second);
  return [withBushing(driver, driverShaft), withBushing(driven, drivenShaft)];
}

function dropOutGapCheck(gap: number, assembly: Assembly, { options }: Setting): Check {
  const note = later(() => `Spacers for this size: ${listDropOuts(assembly)}.`);
  const spacer = dropOutFor(assembly, options);
  if (spacer) {
    const check = atMost(GAP, gap, spacer.figure("gap"), note);
    return { ...check, bounds: undefined, verdict: "pass", utilization: undefined };
  }
  const lengths = assembly.dropOuts.map((row) => row.figure("gap"));
  const below = lengths.map((length) => atLeast(GAP, gap, length, note));
  if (below.every(({ verdict }) => verdict === "fail")) return below[0] as Check;
  const longest = atMost(GAP, gap, lengths.at(-1) ?? assembly.gap, note);
  return longest.verdict === "fail" ? longest : leaveUnjudged(longest, "Ask the maker for this length.");
}

/** Judges `axial` and `gap`. */
export function spacingChecks(assembly: Assembly, setting: Setting): Check[] {
  const { axial, gap } = setting.options;
  return [
    ...(axial === undefined ? [] : [needingOtherType(atMost(AXIAL, axial, assembly.axial))]),
    ...(gap === undefined ? [] : [shaftGapCheck(gap, assembly, setting)]),
  ];
}

export function shaftGapCheck(gap: number, assembly: Assembly, setting: Setting): Check {
  if (assembly.type === "CJDSPC") return dropOutGapCheck(gap, assembly, setting);
  const check = gapCheck(gap, assembly.gap, axialPlay(assembly.axial, setting.options.axial));
  if (check.verdict !== "fail") return check;
  if (gap > (assembly.gap.value ?? 0)) {
    // A spacer type that is asked for may be had in any size that spans the gap.
    const needsOtherType = assembly.spacer && setting.options.type ? undefined : true;
    return { ...check, needsOtherType, note: joinNotes(check.note, "Type CJDSPC spans longer gaps.") };
  }
  const { axial = 0 } = setting.options;
  if (gap <= axial) return { ...check, note: "The axial movement would bring the shaft ends together." };
  const hole = assembly.type === "CJ" ? assembly.ends[0][0].standard?.row.number("spiderInsideDiameter") : undefined;
  const entersHole = (shaft: Shaft | undefined): boolean => !!shaft && !!hole && !isWithin(hole, shaft.diameter);
  if (!entersHole(setting.driverShaft) && !entersHole(setting.drivenShaft)) {
    return leaveUnjudged(check, "A shaft must stand out of its hub: check that it clears the spider.");
  }
  const note = "The thinner shaft reaches into the spider's hole; its key must end at the hub.";
  return { ...check, bounds: undefined, verdict: "pass", note, utilization: undefined };
}
