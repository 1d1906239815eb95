import type { Figure } from "../../core/catalog/table";
import { invalid, quote, unavailable } from "../../core/base/errors";
import { readText, required } from "../../core/reading/quantities/cells";
import { readQuantity, requireQuantity } from "../../core/reading/quantities/read";
import { listChoices, nearest } from "../../core/reading/quantities/suggest";
import type { Kind, UnitSystem } from "../../core/base/units";
import { type LorezCoupling, lorezSeries } from "../../core/families/lorez/couplings";
import { parseLorez } from "../../core/families/lorez/designation";
import type { Misalignment } from "../../core/families/lorez/misalignment";

export function readLorez(cell: unknown): LorezCoupling {
  const text = required(readText(cell, "coupling"), "coupling", '"E 27.2/.440"');
  const coupling = parseLorez(text);
  if (coupling) return coupling;
  const designations = lorezSeries().flatMap((series) => series.map(({ designation }) => designation));
  throw invalid(
    "coupling",
    `${quote(text)} is not a Lo-Rez rating.`,
    `Did you mean ${listChoices(nearest(text, designations, 3))}? COUPLING.LIST("lorez") has them all.`,
  );
}

const EXAMPLES = {
  torque: '"500 Nm"',
  stiffness: '"50000 Nm/rad"',
  damping: '"40 Nms/rad"',
  frequency: '"15 Hz"',
  angle: '"2 deg" or "0.03 rad"',
} satisfies Partial<Record<Kind, string>>;

/** A quantity that an equation cannot do without. */
export function readTerm(cell: unknown, name: string, kind: keyof typeof EXAMPLES, units: UnitSystem): number {
  return requireQuantity(cell, name, kind, units, EXAMPLES[kind]);
}

export function readMisalignment(cells: Partial<Record<keyof Misalignment, unknown>>, units: UnitSystem): Misalignment {
  return {
    axial: readQuantity(cells.axial, "axial", "length", units) ?? 0,
    parallel: readQuantity(cells.parallel, "parallel", "length", units) ?? 0,
    angular: readQuantity(cells.angular, "angular", "angle", units) ?? 0,
  };
}

/** Refuses, with the figure's own reason, where the catalog has none. */
export function valueOf({ value, note }: Figure): number {
  if (value === undefined) throw unavailable({ cause: String(note) });
  return value;
}
