import type { Figure, Row } from "../../catalog/table";
import { AXIAL, GAP } from "../../model/topics";
import { fHubGaps, fslDimensions } from "./tables";
import type { Options } from "../../model/options";
import { INCH } from "../../base/units";
import { isWithin } from "../../base/numbers";
import { atLeast, atMost, type Check, conceding, joinNotes, type Topic, toVerify, withDoubt } from "../../model/check";
import { GEAR_CATALOG } from "../../rules/catalogs";
import { derived, higher, noFigure, printed, withLeadingNote, withNote } from "../../rules/figures";
import { needingOtherType, unratedFitCheck } from "../../rules/mounting";
import { type CenterMember, centerLengthCheck, centerMember } from "./center-member";
import type { GearCoupling } from "./couplings";
import { frameRow, isMillMotor } from "./mill-motor";
import { FORMS } from "./types";

const SLIDE_TRAVEL: Topic = { id: "slideTravel", name: "Slide travel", kind: "length" };

/** Gaps are printed to 0.01 in, so that 1/8 appears as 0.13; this also lets 3 mm stand for it. */
const GAP_ROUNDING = 0.015 * INCH;
const LONGER_GAP = "Use a spacer type (CSPCR, FSPCR) or a floating shaft type (CFS, FFS, FHDFS).";
export const TYPE_IV = "Type IV, with a spacer.";
const NO_LENGTH = noFigure(GEAR_CATALOG, "The catalog gives no overall length for this type: ask the maker.");
const NO_GAP = noFigure(GEAR_CATALOG, "The catalog gives no shaft gap for this type: ask the maker.");
const CUT_TO_SUIT = noFigure(GEAR_CATALOG, "The hub is cut back to suit the motor, which sets the gap: ask the maker.");

/** One way to put a coupling together. */
interface Arrangement {
  /** Empty for the usual way. */
  readonly name: string;
  readonly overallLength: Figure;
  /** What a slide's two hubs are called. */
  readonly slideHubs?: readonly [string, string] | undefined;
}

/** How a coupling is put together for a stated gap and slide. */
export interface Assembly extends Arrangement {
  /** On the gap, and on the slide of a slide type. */
  readonly checks: readonly Check[];
}

interface HubPosition extends Arrangement {
  readonly gap: Figure;
}

function position(row: Row, gap: string, overallLength: string, name = ""): HubPosition {
  return { name, gap: printed(row, gap) ?? NO_GAP, overallLength: printed(row, overallLength) ?? NO_LENGTH };
}

/** In order of rising gap. */
function hubPositions(coupling: GearCoupling, frame: string | undefined): [HubPosition, ...HubPosition[]] {
  const { type, size, dimensions, borrowsDimensions } = coupling;
  const listed = frameRow(coupling, frame);
  if (listed) return [position(listed, "gap", type === "FLAMMFR" ? "flexRigidOverallLength" : "overallLength")];
  if (borrowsDimensions) return [{ name: "", gap: NO_GAP, overallLength: NO_LENGTH }];
  if (type === "FLAFR") return [position(dimensions, "flexRigidGap", "flexRigidOverallLength")];
  const usual = position(dimensions, "gap", "overallLength");
  if (isMillMotor(coupling)) return [{ ...usual, gap: CUT_TO_SUIT }];
  if (type !== "F") return [usual];
  const reversed = fHubGaps.row(size);
  return [
    usual,
    position(reversed, "gapOneReversed", "overallLengthOneReversed", "One hub reversed."),
    position(reversed, "gapTwoReversed", "overallLengthTwoReversed", "Two hubs reversed."),
  ];
}

/** `gap` against the range that the coupling is built for. */
function gapCheck(gap: number, least: Figure, most: Figure, note: string): Check {
  const check = atMost(GAP, gap, most, note);
  if (most.value === undefined || least.value === undefined) return check;
  const bounds = { min: least.value - GAP_ROUNDING, max: most.value + GAP_ROUNDING };
  // A gap says nothing of how hard a size works, so it has no utilization.
  const shown = { ...check, bounds, utilization: undefined };
  if (gap > bounds.max) return needingOtherType({ ...shown, note: "" }, LONGER_GAP);
  if (gap >= bounds.min) return { ...shown, verdict: "pass" };
  return withDoubt(
    { ...shown, allowed: least.value },
    "The hubs stand further apart than the shaft ends: ask the maker.",
  );
}

/** Where the gap is made to suit or is not printed, it is still no longer than the coupling, or than a hub that is cut back. */
function overlongGap({ dimensions }: GearCoupling, gap: number): Check | undefined {
  const length = printed(dimensions, "overallLength") ?? printed(dimensions, "universalHubLength");
  const check = length && unratedFitCheck(GAP, gap, withNote(length, LONGER_GAP));
  return check?.verdict === "fail" ? check : undefined;
}

function closeCoupled(coupling: GearCoupling, gap: number | undefined, frame: string | undefined): Assembly {
  const positions = hubPositions(coupling, frame);
  if (gap === undefined) return { ...positions[0], checks: [] };
  const chosen = positions.reduce((best, next) => (gap > (best.gap.value ?? 0) + GAP_ROUNDING ? next : best));
  const widest = printed(coupling.dimensions, "maxGap");
  const spread = widest ? Math.max(gap - (chosen.gap.value ?? 0), 0) : 0;
  const check = gapCheck(gap, chosen.gap, widest ?? chosen.gap, chosen.name);
  return {
    name: chosen.name,
    overallLength: derived(chosen.overallLength, (length) => length + spread, chosen.name),
    checks: [(check.allowed === undefined && overlongGap(coupling, gap)) || check],
  };
}

function bridged(member: CenterMember, gap: number | undefined): Assembly {
  const { source } = member.minLength;
  return {
    name: "",
    overallLength:
      gap === undefined
        ? noFigure(source, "It depends on the distance between the shaft ends: give it as gap.")
        : { value: gap + 2 * member.outerHubLength, source, note: "The gap and both hubs." },
    checks: [centerLengthCheck(member, gap)],
  };
}

interface Slide extends Arrangement {
  readonly travel: Figure;
}

/** In order of rising travel. */
function slides({ form, size, dimensions }: GearCoupling): [Slide, ...Slide[]] {
  const slide = (name: string, slideHubs: [string, string], travel: Figure, overallLength: Figure): Slide => ({
    name,
    slideHubs,
    travel,
    overallLength,
  });
  const figure = (column: string): Figure => dimensions.figure(column);
  if (form === "slide") {
    const twoHalves = derived(figure("slidePerHalf"), (travel) => 2 * travel);
    return [
      slide("One hub reversed.", ["standard", "slide"], figure("slidePerHalf"), figure("overallLengthOneReversed")),
      slide("Two hubs reversed.", ["slide", "slide"], twoHalves, figure("overallLengthTwoReversed")),
    ];
  }
  const longHalfWith = (other: Row): Figure =>
    derived(figure("slideHalfLength"), (length) => length + other.number("slideHalfLength"));
  return [
    slide("One long slide half.", ["standard", "long slide"], figure("longSlide"), figure("overallLength")),
    slide(
      "One long and one short slide half.",
      ["slide", "long slide"],
      figure("longAndShortSlide"),
      longHalfWith(fslDimensions.row(size)),
    ),
    slide("Two long slide halves.", ["long slide", "long slide"], figure("twoLongSlide"), longHalfWith(dimensions)),
  ];
}

/** `gap` is the closest that the shafts come. What it has over the least gap is lost to the slide. */
function sliding(coupling: GearCoupling, { gap, axial, type }: Options): Assembly {
  const least = printed(coupling.dimensions, "minGap") ?? coupling.dimensions.figure("gap");
  const spent = Math.max((gap ?? 0) - (least.value ?? 0), 0);
  const needed = (axial ?? 0) + spent;
  const { name, slideHubs, travel, overallLength } = slides(coupling).reduce((best, next) =>
    isWithin(needed, best.travel.value ?? 0) ? best : next,
  );
  const note = joinNotes(name, spent > 0 ? "The travel includes what the gap has over the least gap." : "");
  const standard = atMost(SLIDE_TRAVEL, needed, travel, note);
  const isLonger = standard.verdict === "fail" && coupling.form === "long slide";
  const short = type === undefined ? needingOtherType(standard, "Type FSLX slides further.") : standard;
  const slide = isLonger ? conceding(standard, "Longer slides are made to order: ask the maker.") : short;
  const checks = [
    axial === undefined ? toVerify(SLIDE_TRAVEL, "Give the slide that is needed as axial.", travel.source) : slide,
  ];
  const widest = derived(travel, (length) => length + (least.value ?? 0));
  if (gap !== undefined) checks.push(gapCheck(gap, least, widest, name));
  return { name, slideHubs, overallLength: isLonger ? NO_LENGTH : withLeadingNote(overallLength, name), checks };
}

/** The catalog does not say how RA's dimension S relates to the shaft gap, so the gap only picks Type II or IV. */
function adjustable({ dimensions }: GearCoupling, gap: number | undefined): Assembly {
  const typeII = { name: "Type II.", overallLength: withLeadingNote(dimensions.figure("overallLength"), "Type II.") };
  if (gap === undefined) return { ...typeII, checks: [] };
  const spacer = atLeast(GAP, gap, dimensions.figure("minSpacerLength"));
  const advice = "Have the maker confirm it for this gap.";
  const check = (note: string): Check[] => [
    { ...spacer, verdict: "verify", reason: spacer.reason ?? "advice", utilization: undefined, note },
  ];
  if (spacer.verdict === "fail") return { ...typeII, checks: check(`Type II, as no spacer is so short. ${advice}`) };
  const isStandard = Math.abs(gap - (dimensions.optional("spacerLength") ?? 0)) <= GAP_ROUNDING;
  return {
    name: TYPE_IV,
    overallLength: isStandard ? withLeadingNote(dimensions.figure("spacerOverallLength"), TYPE_IV) : NO_LENGTH,
    checks: check(`${TYPE_IV} ${advice}`),
  };
}

export function isSliding({ form }: GearCoupling): boolean {
  return form === "slide" || form === "long slide";
}

export function assemble(coupling: GearCoupling, options: Options, frame: string | undefined): Assembly {
  const member = centerMember(coupling);
  if (member) return bridged(member, options.gap);
  if (isSliding(coupling)) return sliding(coupling, options);
  if (coupling.form === "rigid adjustable") return adjustable(coupling, options.gap);
  return closeCoupled(coupling, options.gap, frame);
}

/** Of the plain couplings, which have neither a member nor a slide to span a gap. */
export function widestGap(coupling: GearCoupling): Figure | undefined {
  if (!/^(C|F|FHD|FL?A)$/.test(coupling.type)) return undefined;
  const gaps = hubPositions(coupling, undefined).map(({ gap }) => gap);
  if (gaps.includes(NO_GAP)) return undefined;
  return derived(printed(coupling.dimensions, "maxGap") ?? gaps.reduce(higher), (gap) => gap + GAP_ROUNDING);
}

/** The gap between the hubs as usually mounted. */
export function usualGap(coupling: GearCoupling, frame: string | undefined): Figure {
  if (centerMember(coupling)) return noFigure(coupling.dimensions.table.source, "It is made to order.");
  return printed(coupling.dimensions, "minGap") ?? hubPositions(coupling, frame)[0].gap;
}

/** The axial movement that a coupling takes; for a slide type, in its longest arrangement. */
export function axialLimit(coupling: GearCoupling): Figure {
  const { form, dimensions } = coupling;
  const { source } = dimensions.table;
  if (isSliding(coupling)) return slides(coupling).reduce((_, longer) => longer).travel;
  if (form === "limited end float") return withLeadingNote(dimensions.figure("endFloat"), "Total end float.");
  if (FORMS[form].meshes === 0) return { value: 0, source, note: "A rigid coupling has no end float." };
  return noFigure(
    source,
    "The catalog gives no end float for this type: ask the maker, or use type FSL, FSLX or FLEF.",
  );
}

/** Undefined for a slide type, whose assembly judges the travel. */
export function axialCheck(coupling: GearCoupling, axial: number | undefined): Check | undefined {
  if (axial === undefined || isSliding(coupling)) return undefined;
  const limit = axialLimit(coupling);
  const check = atMost(AXIAL, axial, limit);
  if (coupling.form === "limited end float" && axial < (limit.value ?? 0) - GAP_ROUNDING / 2)
    return withDoubt(check, "The standard float is larger: order it modified to the float needed.");
  if (limit.value !== undefined) return check;
  // The hubs can close by the gap between them, and part by about as much.
  const gap = centerMember(coupling)?.clearance ?? usualGap(coupling, undefined).value;
  const note = "Twice the gap between the hubs. Types FSL and FSLX slide further.";
  const utmost = unratedFitCheck(AXIAL, axial, { value: gap && 2 * gap, source: limit.source, note });
  return utmost.verdict === "fail" ? utmost : check;
}
