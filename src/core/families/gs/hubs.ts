import { later } from "../../catalog/notes";
import type { Figure } from "../../catalog/table";
import { hubs } from "./tables";
import { type Problem, unavailable } from "../../base/errors";
import { ALUMINUM, HubChoices } from "../curved-jaw/hub-choice";
import type { Choice } from "../../model/family";
import { type GsCoupling, gsSeries } from "./couplings";

const DESIGNS = {
  KW: ["keyway", "keyed", "set screw", "keyway with set screw"],
  "keyless set screw": ["set screw without keyway", "no keyway"],
  clamp: ["clamping"],
  "keyed clamp": ["clamp with keyway", "clamping with keyway"],
  C: [],
  CWK: [],
  DSC: [],
  DSCK: [],
  LD: ["locking device", "locking", "frictional locking"],
};
type Design = keyof typeof DESIGNS;

/** The designs that are not themselves a row of the hub table. A clamp's slots follow from the size. */
const ROWS: Partial<Record<Design, readonly string[]>> = {
  "keyless set screw": ["Set screw"],
  clamp: ["C", "DSC"],
  "keyed clamp": ["CWK", "DSCK"],
};

const SPEED_COLUMNS = {
  "Set screw": "maxSpeedSetScrew",
  Clamping: "maxSpeedClamping",
  "Locking device": "maxSpeedLocking",
} as const;

export const GS_HUBS = new HubChoices(DESIGNS, { aluminum: ALUMINUM, steel: [] });

export type GsHub = (typeof hubs.rows)[number];

function isListedIn(hub: GsHub, size: string): boolean {
  const [first, last] = [hub.text("firstSize"), hub.text("lastSize")];
  return !first || (parseInt(first) <= parseInt(size) && parseInt(size) <= parseInt(last));
}

/** The hub asked for, or else KW, the catalog's standard one. Undefined where the size does not have it. */
export function findHub({ size, dimensions }: GsCoupling, choice: Choice): GsHub | undefined {
  const { style = "KW", material } = GS_HUBS.meaning(choice.hub);
  if (material && material !== dimensions.text("material").toLowerCase()) return undefined;
  return (ROWS[style] ?? [style]).map((id) => hubs.row(id)).find((hub) => isListedIn(hub, size));
}

export function whyNotListed({ size }: GsCoupling, choice: Choice): Problem {
  const sizes = gsSeries()[0]?.flatMap((other) => (findHub(other, choice) ? other.size : [])) ?? [];
  const remedy = sizes.length > 0 ? `Use size ${sizes.join(", ")}.` : "Leave the material out.";
  return { argument: "hub", cause: `"${choice.hub}" is not listed in GS ${size}.`, remedy };
}

export function requireHub(coupling: GsCoupling, choice: Choice): GsHub {
  const hub = findHub(coupling, choice);
  if (!hub) throw unavailable(whyNotListed(coupling, choice));
  return hub;
}

export const isClamp = (hub: GsHub): boolean => hub.text("fastening") === "Clamping";
export const hasKeyway = (hub: GsHub): boolean => hub.text("keyway") === "Yes";

export function hubName({ id }: GsHub): string {
  return id === "Set screw" ? "keyless set screw" : id;
}

export function speedLimit({ rating }: GsCoupling, hub: GsHub): Figure {
  const fastening = hub.text("fastening") as keyof typeof SPEED_COLUMNS;
  return { ...rating.figure(SPEED_COLUMNS[fastening]), note: later(() => `With ${fastening.toLowerCase()} hubs.`) };
}
