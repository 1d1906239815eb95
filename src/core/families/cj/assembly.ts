import type { Figure } from "../../catalog/table";
import { dropOutSpacers, misalignment, spacerDimensions } from "./tables";
import type { Options } from "../../model/options";
import { type Problem, unavailable } from "../../base/errors";
import { MILLIMETER } from "../../base/units";
import { axialPlay, gapCheck } from "../curved-jaw/gap";
import type { Choice } from "../../model/family";
import { lower } from "../../rules/figures";
import { type CjCoupling, cjSeries, type CjType } from "./couplings";
import { chosenHubs } from "./hubs";
import { type Layout, LAYOUTS } from "./layouts";

/** A coupling built as one type, with the hubs asked for. */
export interface Assembly extends Layout {
  readonly coupling: CjCoupling;
  readonly type: CjType;
  readonly ratedTorque: Figure;
  readonly maxTorque: Figure;
  readonly maxSpeed: Figure;
  readonly angular: Figure;
  readonly parallel: Figure;
  readonly axial: Figure;
  /** Set for the two spacer types. */
  readonly spacer: (typeof spacerDimensions.rows)[number] | undefined;
  /** The spacers of CJDSPC, shortest first. */
  readonly dropOuts: typeof dropOutSpacers.rows;
}

const SPACER_ANGLE: Figure = { value: 1, source: spacerDimensions.source, note: "" };

function build(coupling: CjCoupling, type: CjType, hub: string | undefined): Assembly | undefined {
  const { size, rating, ratedTorque, maxTorque } = coupling;
  const layout = LAYOUTS[type](size, chosenHubs(size, hub));
  if (!layout || (hub !== undefined && !layout.ends.some((end) => end?.[0].standard))) return undefined;
  const limits = misalignment.row(size);
  const spacer = type.endsWith("SPC") ? spacerDimensions.row(size) : undefined;
  return {
    coupling,
    ...layout,
    type,
    // The spacer table rates each size once, whatever its spider.
    ratedTorque: spacer ? lower(ratedTorque, spacer.figure("ratedTorque")) : ratedTorque,
    maxTorque: spacer ? lower(maxTorque, spacer.figure("maxTorque")) : maxTorque,
    maxSpeed: rating.figure("maxSpeed"),
    angular: spacer ? lower(limits.figure("angular"), SPACER_ANGLE) : limits.figure("angular"),
    parallel: (spacer ?? limits).figure("parallel"),
    axial: (spacer ?? limits).figure("axial"),
    spacer,
    dropOuts: type === "CJDSPC" ? dropOutSpacers.rows.filter((row) => row.text("size") === size) : [],
  };
}

const typeOf = ({ type = "CJ" }: Choice): CjType => type as CjType;

/** Bounded by the catalog: couplings × types × hub choices. */
const assemblies = new Map<string, Map<CjCoupling, Assembly | undefined>>();

/** Gives each coupling's assembly, or undefined where the catalog does not list it with this type and hub. */
export function assembler(choice: Choice): (coupling: CjCoupling) => Assembly | undefined {
  const key = `${choice.type} ${choice.hub}`;
  const built = assemblies.get(key) ?? new Map<CjCoupling, Assembly | undefined>();
  assemblies.set(key, built);
  return (coupling) => {
    let assembly = built.get(coupling);
    if (!assembly && !built.has(coupling))
      built.set(coupling, (assembly = build(coupling, typeOf(choice), choice.hub)));
    return assembly;
  };
}

export function whyNotListed(coupling: CjCoupling, choice: Choice): Problem {
  const type = typeOf(choice);
  const assemble = assembler({ ...choice, type });
  const sizes = cjSeries()[0]?.flatMap((other) => (assemble(other) ? other.size : [])) ?? [];
  const wanted = `${type}${choice.hub ? ` with hub "${choice.hub}"` : ""}`;
  return sizes.length > 0
    ? {
        argument: "type",
        cause: `${wanted} is not listed in size ${coupling.size}.`,
        remedy: `Use size ${sizes.join(", ")}.`,
      }
    : { argument: "type", cause: `${wanted} is not listed in any size.`, remedy: "Change hub, or leave it out." };
}

export function requireAssembly(coupling: CjCoupling, choice: Choice): Assembly {
  const assembly = assembler(choice)(coupling);
  if (!assembly) throw unavailable(whyNotListed(coupling, choice));
  return assembly;
}

/** The listed drop-out spacer that spans the gap: within the axial play above its length, or half a millimeter below. */
export function dropOutFor({ dropOuts, axial }: Assembly, options: Options): Assembly["dropOuts"][number] | undefined {
  const { gap } = options;
  if (gap === undefined) return undefined;
  return dropOuts.find(
    (row) => gapCheck(gap, row.figure("gap"), axialPlay(axial, options.axial), MILLIMETER / 2).verdict === "pass",
  );
}

export function listDropOuts({ dropOuts }: Assembly): string {
  return `${dropOuts.map((row) => row.text("gap")).join(", ")} mm`;
}

/** A drop-out spacer's offset follows its length; without a listed length, the least of the size holds. */
export function parallelLimit(assembly: Assembly, options: Options): Figure {
  if (assembly.type !== "CJDSPC") return assembly.parallel;
  const spacer = dropOutFor(assembly, options);
  return (spacer ? [spacer] : assembly.dropOuts).map((row) => row.figure("parallel")).reduce(lower);
}

export function overallLength({ type, overallLength: length }: Assembly, { gap }: Options): Figure {
  if (type !== "CJDSPC" || length.value === undefined) return length;
  if (gap === undefined) return { ...length, value: undefined, note: "It follows from the spacer's length: give gap." };
  return { ...length, value: length.value + gap };
}
