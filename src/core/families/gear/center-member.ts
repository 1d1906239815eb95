import type { Figure } from "../../catalog/table";
import { cDimensions, fFlanges } from "./tables";
import { INCH } from "../../base/units";
import { isWithin } from "../../base/numbers";
import { atLeast, type Check, makeCheck, type Topic, toVerify } from "../../model/check";
import { derived, noFigure, printed } from "../../rules/figures";
import type { GearCoupling } from "./couplings";

const THIRTY_SECOND = INCH / 32;

/** Selection example 3 calls for a floating shaft at this gap. */
export const isLongSpan = (gap: number): boolean => isWithin(20 * INCH, gap);

/** The spacer or floating shaft that bridges the shaft gap. */
export interface CenterMember {
  readonly name: "Spacer" | "Floating shaft";
  /** The shaft gap less the member's length: BSE = S + 2 G (selection example 2). */
  readonly clearance: number;
  readonly minLength: Figure;
  /** What its own two flanges take up, where no shortest length is printed. */
  readonly flanges?: number | undefined;
  /** The length of each hub on the machines' shafts. */
  readonly outerHubLength: number;
  /** The shaft gap less this is the least distance between the two meshes. */
  readonly meshInset: number;
}

/** The tables round G to 0.01 in. It is a whole number of 32nds: selection example 2 has 0.094 for their 0.09. */
function bothGaps(gap: number): number {
  return 2 * Math.round(gap / THIRTY_SECOND) * THIRTY_SECOND;
}

function spacer({ series, size, dimensions }: GearCoupling): CenterMember {
  return {
    name: "Spacer",
    clearance: bothGaps(dimensions.number("hubToSpacer")),
    minLength:
      printed(dimensions, "minSpacerLength") ??
      noFigure(dimensions.table.source, "The catalog gives no shortest or longest spacer: ask the maker."),
    flanges: series.name === "F" ? 2 * fFlanges.row(size).number("dimensionW") : undefined,
    outerHubLength: series.name === "C" ? cDimensions.row(size).number("hubLength") : dimensions.number("boreLength"),
    meshInset: 0,
  };
}

function floatingShaft({ dimensions }: GearCoupling): CenterMember {
  const flexHub = printed(dimensions, "boreLength") ?? dimensions.figure("hubLength");
  const flexHubLength = flexHub.value ?? 0;
  const clearance = bothGaps(dimensions.number("gap"));
  return {
    name: "Floating shaft",
    clearance,
    minLength:
      printed(dimensions, "minShaftLength") ??
      derived(flexHub, (length) => 2 * length, "It must be long enough for its two flex hubs."),
    outerHubLength: dimensions.optional("rigidBoreLength") ?? flexHubLength,
    meshInset: clearance + 2 * flexHubLength,
  };
}

export const isBridged = ({ form }: GearCoupling): boolean => form === "spacer" || form === "floating shaft";

export function centerMember(coupling: GearCoupling): CenterMember | undefined {
  if (coupling.form === "spacer") return spacer(coupling);
  return coupling.form === "floating shaft" ? floatingShaft(coupling) : undefined;
}

/** Shows the member's length as what is required. */
export function centerLengthCheck(member: CenterMember, gap: number | undefined): Check {
  const { minLength, clearance, flanges = 0 } = member;
  const topic: Topic = {
    id: member.name === "Spacer" ? "spacerLength" : "floatingShaftLength",
    name: `${member.name} length`,
    kind: "length",
  };
  if (gap === undefined) return toVerify(topic, "Give the distance between the shaft ends as gap.", minLength.source);
  const length = gap - clearance;
  if (length <= 0) {
    return makeCheck(topic, {
      kind: undefined,
      verdict: "fail",
      note: "The gap is too short: use a close-coupled type.",
      source: minLength.source,
    });
  }
  const check = atLeast(topic, length, minLength, "The gap less the clearance at each end.");
  return check.verdict === "verify" && length >= flanges ? { ...check, reason: "no figure" } : check;
}
