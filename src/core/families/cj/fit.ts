import { later } from "../../catalog/notes";
import type { Setting } from "../../model/duty";
import type { Shaft } from "../../model/shaft";
import { atLeast, atMost, type Check, isWithin, joinNotes, leaveUnjudged } from "../../model/check";
import { DRIVEN_BORE, DRIVER_BORE, GAP } from "../../model/topics";
import { SAME_BORE } from "../curved-jaw/bores";
import { axialPlay, gapCheck } from "../curved-jaw/gap";
import { type Fit, fitShaft, fitShafts } from "../../rules/bores";
import { type Assembly, dropOutFor, listDropOuts } from "./assembly";
import type { CjHub } from "./hubs";
import { bushingBores } from "./layouts";

function withBushing(fit: Fit<CjHub>, shaft: Shaft | undefined): Fit<CjHub> {
  const { hub, check } = fit;
  if (!hub.bushing || !shaft || check?.verdict !== "pass") return fit;
  if (bushingBores(hub.bushing).some(({ value = 0 }) => Math.abs(value - shaft.diameter) < SAME_BORE)) return fit;
  return { hub, check: leaveUnjudged(check, "The chart does not list this bore: ask the bushing's supplier.") };
}

/** The driver's hub and the driven machine's. */
export function fitHubs({ ends: [first, second = first] }: Assembly, setting: Setting): [Fit<CjHub>, Fit<CjHub>] {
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

export function shaftGapCheck(gap: number, assembly: Assembly, setting: Setting): Check {
  if (assembly.type === "CJDSPC") return dropOutGapCheck(gap, assembly, setting);
  const check = gapCheck(gap, assembly.gap, axialPlay(assembly.axial, setting.options.axial));
  if (check.verdict !== "fail") return check;
  if (gap > (assembly.gap.value ?? 0)) {
    return { ...check, note: joinNotes(check.note, "Type CJDSPC spans longer gaps.") };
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
