import { errataIn, later } from "../../catalog/notes";
import type { Figure } from "../../catalog/table";
import { ANGULAR, PARALLEL } from "../../model/topics";
import { generalLimits, summary } from "./tables";
import type { Duty } from "../../model/duty";
import { isWithin } from "../../base/numbers";
import { atMost, type Rule, type Topic, withDoubt } from "../../model/check";
import { GEAR_CATALOG } from "../../rules/catalogs";
import { derived, noFigure, withNote } from "../../rules/figures";
import { isSliding } from "./assembly";
import { centerMember } from "./center-member";
import type { GearCoupling } from "./couplings";
import { FORMS } from "./types";

const MESH_ANGLE: Topic = { id: "meshAngle", name: "Angle per mesh", kind: "angle" };

const tangent = (degrees: number): number => Math.tan((degrees * Math.PI) / 180);

function none({ dimensions }: GearCoupling, note: string): Figure {
  return { value: 0, source: dimensions.table.source, note };
}

/** The angle between the two shafts. */
export function angularLimit(coupling: GearCoupling): Figure {
  const { form, ratings, bores } = coupling;
  const { meshes } = FORMS[form];
  if (meshes === 0) return none(coupling, "A rigid coupling takes no misalignment.");
  if (!ratings) return bores.figure("angular");
  const note = meshes === 1 ? "One gear mesh." : "Shared by two gear meshes.";
  return derived(ratings.figure("angularPerMesh"), (angle) => meshes * angle, note);
}

/** The charts' offsets are the distance between the meshes × tan(angle per mesh), so a longer span takes more. */
export function parallelLimit(coupling: GearCoupling, gap: number | undefined): Figure {
  const { form, ratings } = coupling;
  const { meshes } = FORMS[form];
  if (meshes < 2) return none(coupling, "Only a coupling with two gear meshes takes an offset.");
  if (!ratings) return noFigure(GEAR_CATALOG, "The catalog gives no offset for a nylon sleeve: ask the maker.");
  const closeCoupled = ratings.figure("parallel");
  const member = centerMember(coupling);
  if (!member || gap === undefined) return closeCoupled;
  const value = (gap - member.meshInset) * tangent(ratings.number("angularPerMesh"));
  if (value <= (closeCoupled.value ?? 0)) return closeCoupled;
  return { value, source: closeCoupled.source, note: "Derived: the span between the flex hubs × tan(angle per mesh)." };
}

/** The catalog does not say where its small couplings end; the sizes rated above their advised angle count as small. */
function advisedAngle({ series }: GearCoupling, rated: number): number {
  const limits = generalLimits.row(series.name);
  const small = limits.number("advisedAngleSmall");
  return rated > small ? small : limits.number("advisedAngleLarge");
}

/** Angle and offset both come down to an angle in each mesh, and in one of the two they add. */
function meshAngleRule({ options: { angular = 0, parallel = 0, gap } }: Duty): Rule<GearCoupling> {
  return (coupling) => {
    const { meshes } = FORMS[coupling.form];
    const limit = coupling.ratings?.figure("angularPerMesh");
    const { value: offset, note } = parallelLimit(coupling, gap);
    if (limit?.value === undefined || meshes === 0 || (parallel > 0 && !offset)) return undefined;
    const angle = angular / meshes + (offset ? (parallel / offset) * limit.value : 0);
    const check = atMost(
      MESH_ANGLE,
      angle,
      parallel > 0 && errataIn(note).length > 0 ? withNote(limit, note) : limit,
      "From angular and parallel misalignment together.",
    );
    const advised = advisedAngle(coupling, limit.value);
    return isWithin(angle, advised)
      ? check
      : withDoubt(
          check,
          later(() => `For a reasonable life, keep it within ${advised}°.`),
        );
  };
}

/** The chart's offset needs the meshes at their usual distance, and they come closer as a slide closes. */
function parallelRule(parallel: number, gap: number | undefined): Rule<GearCoupling> {
  return (coupling) => {
    const check = atMost(PARALLEL, parallel, parallelLimit(coupling, gap));
    return isSliding(coupling)
      ? withDoubt(check, "A closed slide takes less than the chart's offset: ask the maker.")
      : check;
  };
}

/** The selection chart gives FHD 1-1/2° among the flanged types, but 3/4° in its own table. */
function angularRule(angular: number): Rule<GearCoupling> {
  const note = "The selection chart prints both 1-1/2° and 3/4° for this type: ask the maker.";
  return (coupling) => {
    const check = atMost(ANGULAR, angular, angularLimit(coupling));
    const isDisputed = coupling.series.name === "FHD" && angular > summary.row("FHD FHD 30").number("angular");
    return isDisputed ? withDoubt(check, note) : check;
  };
}

export function misalignmentRules(duty: Duty): Rule<GearCoupling>[] {
  const { angular, parallel, gap } = duty.options;
  if (angular === undefined && parallel === undefined) return [];
  return [
    ...(angular === undefined ? [] : [angularRule(angular)]),
    ...(parallel === undefined ? [] : [parallelRule(parallel, gap)]),
    meshAngleRule(duty),
  ];
}
