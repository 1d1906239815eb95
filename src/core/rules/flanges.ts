import { rememberFor } from "../base/remember";
import { later } from "../catalog/notes";
import type { Figure, Property } from "../catalog/table";
import type { Duty } from "../model/duty";
import { type Check, joinNotes, type Rule, withDoubt } from "../model/check";
import { AXIAL, GAP } from "../model/topics";
import { higher, noFigure, withNote } from "./figures";
import { ceilingRules, limitRules } from "./limits";
import { unratedFitCheck } from "./mounting";

/** One of the ways in which a coupling bolts to a flywheel, with the figures that depend on it. */
export interface Flange {
  /** Such as "SAE 10". */
  readonly name: string;
  readonly outsideDiameter: Figure;
  readonly overallLength: Figure;
  readonly axial: Figure;
}

export const listFlanges = (flanges: readonly Flange[]): string => flanges.map(({ name }) => name).join(" or ");

const byUtilization = (a: Check, b: Check): number => (a.utilization ?? -1) - (b.utilization ?? -1);

/**
 * Runs a rule on the flanges that a coupling may have. With no flywheel given there are several: the tightest
 * counts, and a limit that holds for only some of them is in doubt.
 */
export function acrossFlanges<Subject, F extends Flange>(
  flangesOf: (coupling: Subject) => readonly F[],
  rule: Rule<F>,
): (coupling: Subject) => Check | undefined {
  return (coupling) => {
    const flanges = flangesOf(coupling);
    const checks = flanges.flatMap((flange) => rule(flange) ?? []);
    const holds = (check?: Check): boolean => check?.allowed !== undefined && check.verdict !== "fail";
    const tightest = checks.filter(holds).sort(byUtilization).at(-1);
    if (!tightest) return checks.sort(byUtilization)[0];
    if (checks.every(holds)) return tightest;
    const holding = flanges.filter((_, index) => holds(checks[index]));
    const note = later(() => `This holds only with ${listFlanges(holding)}: give flywheel.`);
    return { ...withDoubt(tightest, ""), note: joinNotes(tightest.note, note) };
  };
}

interface Tolerances {
  readonly rows: readonly { figure(key: "mountingTolerance"): Figure }[];
}

const widestTolerance = rememberFor(({ rows }: Tolerances): Figure =>
  withNote(
    rows.map((row) => row.figure("mountingTolerance")).reduce(higher),
    "No size has a wider tolerance of its mounting length.",
  ),
);

/**
 * Judges `gap`, `axial`, `maxDiameter` and `maxLength`. No gap may exceed the coupling's `longest` length, and on a
 * flange with no figure of its own, no slide may exceed the widest tolerance in `dimensions`.
 */
export function flangeRules<Subject>(
  duty: Duty,
  flangesOf: (coupling: Subject) => readonly Flange[],
  longest: (coupling: Subject) => Figure,
  dimensions: Tolerances,
): Rule<Subject>[] {
  const { axial = 0 } = duty.options;
  const axialRules = limitRules<Flange>(duty, { axial: (flange) => flange.axial }).map(
    (rule): Rule<Subject> =>
      (coupling) => {
        const check = acrossFlanges(flangesOf, rule)(coupling);
        if (check?.allowed !== undefined) return check;
        const utmost = unratedFitCheck(AXIAL, axial, widestTolerance(dimensions));
        return utmost.verdict === "fail" ? utmost : check;
      },
  );
  const sizeRules = ceilingRules<Flange>(duty, {
    maxDiameter: (flange) => flange.outsideDiameter,
    maxLength: (flange) => flange.overallLength,
  });
  return [closeGapRule(duty, longest), ...axialRules, ...sizeRules.map((rule) => acrossFlanges(flangesOf, rule))];
}

/** A figure for a data sheet: it has a value only where all the flanges agree on one. */
export function sharedFigure<F extends Flange>(
  flanges: readonly F[],
  figureOf: (flange: F) => Figure,
): Figure | undefined {
  const [first, ...others] = flanges.map(figureOf);
  if (!first || others.every(({ value }) => value === first.value)) return first;
  return noFigure(
    first.source,
    `It depends on the flange, ${listFlanges(flanges)}: give flywheel, or see the data sheet.`,
  );
}

/** The figures that all the flanges share under their own names, and the others under each flange's. */
export function flangeProperties<F extends Flange>(
  flanges: readonly F[],
  propertiesOf: (flange: F) => Property[],
): Property[] {
  const lists = flanges.map(propertiesOf);
  const isShared = ({ name, value }: Property): boolean =>
    lists.every((list) => list.some((other) => other.name === name && other.value === value));
  const own = flanges.flatMap(({ name }, index) =>
    (lists[index] ?? []).filter((each) => !isShared(each)).map((each) => ({ ...each, name: `${name}: ${each.name}` })),
  );
  return [...(lists[0] ?? []).filter(isShared), ...own];
}

/** Judges `gap` for a close-coupled family that has no figure for one. It fails above the length that `longest` gives. */
export function closeGapRule<Subject>(
  { options: { gap } }: Duty,
  longest: (coupling: Subject) => Figure,
): Rule<Subject> {
  if (gap === undefined) return () => undefined;
  return (coupling) => unratedFitCheck(GAP, gap, withNote(longest(coupling), "This coupling has no spacer."));
}
