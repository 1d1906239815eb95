import type { Figure } from "../../catalog/table";
import { dimensions, flanges, flywheels, hubScrews } from "./tables";
import { once } from "../../base/once";
import type { Choice } from "../../model/family";
import { higher, noFigure, withNote } from "../../rules/figures";
import { boreLimit, type Hub } from "../../rules/bores";
import type { Flange } from "../../rules/flanges";
import type { LmCoupling } from "./couplings";

/** The order codes write SB, SCA and SCB with a 1. */
export const TYPES = {
  SB: ["SB1", "type SB"],
  SCA: ["SCA1", "type SCA"],
  SCB: ["SCB1", "type SCB"],
  SBE: ["type SBE"],
  SCE: ["type SCE"],
};

type DimensionRow = (typeof dimensions.rows)[number];

/** LM1600 has a flange that only the technical data list, and one that only the dimension tables do. */
export interface LmFlange extends Flange {
  readonly size: string;
  readonly flywheel: string;
  readonly technical: (typeof flanges.rows)[number] | undefined;
  readonly dimensions: DimensionRow | undefined;
  readonly maxSpeed: Figure;
}

/** One size in one type. */
export interface Design {
  readonly type: string;
  readonly isDropOut: boolean;
  readonly hub: Hub;
  readonly hubScrews: (typeof hubScrews.rows)[number];
  readonly flanges: readonly LmFlange[];
}

export const NO_DIMENSIONS = noFigure(
  dimensions.source,
  "The catalog has no dimensions for this flange: ask the maker.",
);
export const NO_TECHNICAL_DATA = noFigure(flanges.source, "The catalog gives none for this flange: ask the maker.");

function larger(first: Figure, second: Figure, note: string): Figure {
  return withNote(higher(first, second), note);
}

function flange(size: string, type: string, flywheel: string): LmFlange {
  const technical = flanges.find(`${size} ${flywheel}`);
  const row = dimensions.find(`${size} ${type} ${flywheel}`);
  const pilot = flywheels.row(flywheel).figure("pilot");
  return {
    name: `SAE ${flywheel}`,
    size,
    flywheel,
    technical,
    dimensions: row,
    maxSpeed: technical?.figure("maxSpeed") ?? NO_TECHNICAL_DATA,
    outsideDiameter: larger(pilot, row?.figure("d3") ?? pilot, "The larger of DA and d3."),
    overallLength: row
      ? larger(row.figure("mountingLength"), row.figure("l"), "The larger of C and L.")
      : NO_DIMENSIONS,
    axial: row ? withNote(row.figure("mountingTolerance"), "The tolerance of mounting length C.") : NO_DIMENSIONS,
  };
}

/** A design has the same bores with every flange, so any one of its rows gives the hub. */
function design(row: DimensionRow): Design {
  const [size, type] = [row.text("size"), row.text("type")];
  const isDropOut = type.endsWith("E");
  const isMade = (flywheel: string): boolean =>
    dimensions.find(`${size} ${type} ${flywheel}`) !== undefined ||
    (!isDropOut && flanges.find(`${size} ${flywheel}`) !== undefined);
  return {
    type,
    isDropOut,
    hub: { minBore: boreLimit(row.figure("minBore")), maxBore: boreLimit(row.figure("maxBore")), takesSplines: true },
    hubScrews: hubScrews.row(`${size} ${isDropOut ? "Drop-out" : "Standard"}`),
    flanges: flywheels.rows.filter(({ id }) => isMade(id)).map(({ id }) => flange(size, type, id)),
  };
}

const designsBySize = once((): ReadonlyMap<string, Design[]> => {
  const lastRows = new Map(dimensions.rows.map((row) => [`${row.text("size")} ${row.text("type")}`, row]));
  const designs = new Map<string, Design[]>();
  for (const row of lastRows.values())
    designs.set(row.text("size"), [...(designs.get(row.text("size")) ?? []), design(row)]);
  return designs;
});

/** The standard type comes first: SB, or SCA in the two largest sizes. */
export const designsOf = ({ size }: LmCoupling): readonly Design[] => designsBySize().get(size) ?? [];

/** The type asked for where the size is made in it, and else the standard one. */
export function designOf(coupling: LmCoupling, { type }: Choice): Design {
  const designs = designsOf(coupling);
  return designs.find((each) => each.type === type) ?? (designs[0] as Design);
}

export function flangeFor(design: Design, flywheel: string | undefined): LmFlange | undefined {
  return design.flanges.find((each) => each.flywheel === flywheel);
}

/** The flange for the flywheel or, failing that, every flange that the coupling may have. */
export function flangesOf(design: Design, flywheel: string | undefined): readonly LmFlange[] {
  const listed = flangeFor(design, flywheel);
  return listed ? [listed] : design.flanges;
}
