// Lo-Rez Steel-Spring Flexible Couplings, Misalignment.
import { ANGULAR } from "../../model/topics";
import { operatingGaps } from "./tables";
import type { Options } from "../../model/options";
import { unavailable } from "../../base/errors";
import type { Grid } from "../../reading/quantities/cells";
import { formatNumber, formatQuantity, headingWithUnit } from "../../base/format";
import { fromCore, type Kind, MILLIMETER, RADIANS_PER_DEGREE, type UnitSystem } from "../../base/units";
import { isWithin } from "../../base/numbers";
import { atMost, type Check, type Rule, type Topic, withDoubt } from "../../model/check";
import { limitRules } from "../../rules/limits";
import { type LorezCoupling, springFigure } from "./couplings";

const COMBINED: Topic = { id: "combinedMisalignment", name: "Combined misalignment", kind: "length" };

export type Misalignment = Pick<Options, "axial" | "parallel" | "angular">;

/** The charts print the vectorial limit to a tenth of a millimeter. */
const CHART_ROUNDING = 0.05 * MILLIMETER;
const RIGHT_ANGLE = 90;

const bodyRadius = ({ dimensions }: LorezCoupling): number => dimensions.number("bodyDiameter") / 2;

/** The charts' axial limit is the vectorial one, with no radial part. */
const vectorialLimit = ({ rating }: LorezCoupling): number => rating.number("axial");

/** ΘM = asin(AM / R). */
function angleOf(coupling: LorezCoupling, axial: number): number {
  return Math.asin(axial / bodyRadius(coupling)) / RADIANS_PER_DEGREE;
}

/** VM = √(AM² + RM²). An angle moves the rim axially by R sin ΘM, which on one side adds to the axial offset. */
export function vectorialMisalignment(
  coupling: LorezCoupling,
  { axial = 0, parallel = 0, angular = 0 }: Misalignment,
): number {
  const atRim = bodyRadius(coupling) * Math.sin(Math.min(angular, RIGHT_ANGLE) * RADIANS_PER_DEGREE);
  return Math.hypot(axial + atRim, parallel);
}

/** The angle that the vectorial limit leaves beside these offsets, and no more than the chart's. */
export function angularLimit(
  coupling: LorezCoupling,
  { axial = 0, parallel = 0 }: Misalignment,
  units: UnitSystem,
): number {
  const [offset, limit] = [Math.hypot(axial, parallel), vectorialLimit(coupling)];
  if (!isWithin(offset, limit)) {
    throw unavailable(
      "axial",
      `and parallel come to ${formatQuantity(offset, "length", units)}, over the ${formatQuantity(limit, "length", units)} that ${coupling.designation} takes.`,
      "Reduce them, or use a larger frame.",
    );
  }
  const spare = Math.sqrt(Math.max(limit ** 2 - parallel ** 2, 0)) - axial;
  return Math.min(angleOf(coupling, Math.max(spare, 0)), coupling.rating.number("angular"));
}

/** Each misalignment times its stiffness. The stiffnesses hold only within the limits. */
export function reactionTable(coupling: LorezCoupling, misalignment: Misalignment, units: UnitSystem): Grid {
  const { axial = 0, parallel = 0, angular = 0 } = misalignment;
  const failure = misalignmentRules(misalignment)
    .flatMap((rule) => rule(coupling) ?? [])
    .find(({ verdict }) => verdict === "fail");
  if (failure) {
    throw unavailable({
      cause: `${failure.name} is ${formatNumber(100 * (failure.utilization ?? 1))} % of what ${coupling.designation} takes.`,
      remedy: "Reduce axial, parallel or angular, or use a larger frame.",
    });
  }
  const reactions: [name: string, value: number, kind: Kind][] = [
    ["Axial force", axial * springFigure(coupling, "axialStiffness").value, "force"],
    ["Radial force", parallel * springFigure(coupling, "radialStiffness").value, "force"],
    ["Bending moment", angular * RADIANS_PER_DEGREE * springFigure(coupling, "angularStiffness").value, "torque"],
  ];
  return [
    reactions.map(([name, , kind]) => headingWithUnit(name, kind, units)),
    reactions.map(([, value, kind]) => fromCore(value, kind, units)),
  ];
}

/** The charts give angles in steps of 0.05°, some of them above the catalog's own formula. */
function angularCheck(coupling: LorezCoupling, angular: number): Check {
  const check = atMost(ANGULAR, angular, coupling.rating.figure("angular"));
  if (angular <= angleOf(coupling, vectorialLimit(coupling) + CHART_ROUNDING)) return check;
  return withDoubt(check, "Within the chart, but over the catalog's formula, asin(AM / R): ask the maker.");
}

function combinedCheck(coupling: LorezCoupling, misalignment: Misalignment): Check {
  const limit = { value: vectorialLimit(coupling), source: operatingGaps.source, note: "" };
  const note = "√((axial + body radius × sin angular)² + parallel²).";
  return atMost(COMBINED, vectorialMisalignment(coupling, misalignment), limit, note);
}

/** Judges `axial`, `parallel` and `angular`, each alone and, where there are two or more, together. */
export function misalignmentRules(options: Misalignment): Rule<LorezCoupling>[] {
  const { axial, parallel, angular } = options;
  const rules = limitRules<LorezCoupling>(
    { options },
    {
      axial: ({ rating }) => rating.figure("axial"),
      parallel: ({ rating }) => rating.figure("parallel"),
    },
  );
  if (angular !== undefined) rules.push((coupling) => angularCheck(coupling, angular));
  if ([axial, parallel, angular].filter(Boolean).length > 1) rules.push((coupling) => combinedCheck(coupling, options));
  return rules;
}
