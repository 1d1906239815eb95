import type { Figure, Row } from "../../catalog/table";
import { aluminumHubs, ironHubs, itemNumbers, steelHubs } from "./tables";
import { joinNotes } from "../../model/check";
import type { Setting } from "../../model/duty";
import type { Shaft } from "../../model/shaft";
import { MILLIMETER } from "../../base/units";
import { capitalize } from "../../base/text";
import { maxBoreLimit } from "../curved-jaw/bores";
import { ALUMINUM, HubChoices } from "../curved-jaw/hub-choice";
import { once } from "../../base/once";
import { higher, lower } from "../../rules/figures";
import { type BoreLimit, boreLimit, type Hub } from "../../rules/bores";

const STYLES = {
  A: ["A style", "style A"],
  B: ["B style", "style B"],
  BX: ["BX style", "style BX", "extended"],
};

/** In order of preference: the first two are those that the item tables stock. */
const MATERIALS = {
  "powder metal": ["PM", "sintered", "sintered iron"],
  "cast iron": ["CI", "iron", "nodular iron", "ductile iron"],
  steel: [],
  aluminum: ALUMINUM,
};

export const CJ_HUBS = new HubChoices(STYLES, MATERIALS);

export interface CjHub extends Hub {
  readonly label: string;
  /** Its name in a list of parts, after the size. */
  readonly part: string;
  /** Set for the hubs of the plain coupling, which most other types share. */
  readonly standard?: {
    readonly style: keyof typeof STYLES;
    readonly material: keyof typeof MATERIALS;
    readonly row: (typeof steelHubs.rows)[number];
  };
  /** The taper bushing that holds the shaft. */
  readonly bushing?: string;
  /** A flange bolts to the machine, and has no bore. */
  readonly isFlange?: boolean;
}

export type StandardHub = CjHub & Required<Pick<CjHub, "standard">> & { readonly minBore: BoreLimit };

export type BoreRow = Pick<Row<"minBoreInch" | "minBoreMetric" | "maxBoreInch" | "maxBoreMetric">, "figure">;

export const SHALLOW_KEYWAY = "The max bore may need a shallow keyway.";

/** Whether a shaft is near enough to the hub's largest bore for the catalog's warning about the keyway. */
export function isNearMaxBore({ maxBore }: CjHub, { system, diameter }: Shaft): boolean {
  return diameter > 0.95 * (maxBore[system].value ?? Infinity);
}

/** The bore in mm, where the item tables could list it. */
export function stockBore(shaft: Shaft | undefined, { options }: Setting): number | undefined {
  if (shaft?.system !== "metric" || shaft.spline || options.key === "reduced") return undefined;
  return Number((shaft.diameter / MILLIMETER).toFixed(3));
}

/** The hub's item, bored to `bore` mm or else rough. */
export function findItem(
  size: string,
  { style, material }: StandardHub["standard"],
  bore?: number,
): (typeof itemNumbers.rows)[number] | undefined {
  return itemNumbers.find(`${size} ${capitalize(material)} ${style}${bore === undefined ? "" : ` ${bore}`}`);
}

function standardHub(material: keyof typeof MATERIALS, row: (typeof steelHubs.rows)[number]): StandardHub {
  const style = row.text("hub") as keyof typeof STYLES;
  const widest = (column: "maxBoreInch" | "maxBoreMetric"): Figure => ({
    ...row.figure(column),
    note: joinNotes(SHALLOW_KEYWAY, row.note(column)),
  });
  const part = `${material} ${style} hub`;
  return {
    label: capitalize(part),
    part,
    standard: { style, material, row },
    minBore: boreLimit(row.figure("minBoreInch"), row.figure("minBoreMetric")),
    maxBore: maxBoreLimit(widest("maxBoreInch"), widest("maxBoreMetric")),
  };
}

const allHubs = once((): readonly StandardHub[] => [
  // One table covers powder metal and steel; only the item table says which hubs come in powder metal.
  ...steelHubs.rows
    .map((row) => standardHub("powder metal", row))
    .filter(({ standard }) => findItem(standard.row.text("size"), standard)),
  ...ironHubs.rows.map((row) => standardHub("cast iron", row)),
  ...steelHubs.rows.map((row) => standardHub("steel", row)),
  ...aluminumHubs.rows.map((row) => standardHub("aluminum", row)),
]);

export function hubsOfSize(size: string): StandardHub[] {
  return allHubs().filter(({ standard }) => standard.row.text("size") === size);
}

/** The hubs that the `hub` option allows, the preferred one first. Aluminum and the long BX hub must be asked for. */
export function chosenHubs(size: string, hub: string | undefined): StandardHub[] {
  const chosen = CJ_HUBS.meaning(hub);
  return hubsOfSize(size).filter(
    ({ standard: { style, material } }) =>
      (chosen.style ? style === chosen.style : style !== "BX") &&
      (chosen.material ? material === chosen.material : material !== "aluminum"),
  );
}

/** A standard hub, held also to the bores that a type's own table gives it. */
export function withinBores(hub: StandardHub, row: BoreRow): StandardHub {
  const { minBore, maxBore } = hub;
  return {
    ...hub,
    minBore: boreLimit(
      higher(minBore.inch, row.figure("minBoreInch")),
      higher(minBore.metric, row.figure("minBoreMetric")),
    ),
    maxBore: boreLimit(
      lower(maxBore.inch, row.figure("maxBoreInch")),
      lower(maxBore.metric, row.figure("maxBoreMetric")),
    ),
  };
}
