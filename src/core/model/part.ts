import { inchKeys, metricKeys } from "../catalog/tables/reference";
import type { Setting } from "./duty";
import { describeShaft, INCH_LIKE, type Shaft } from "./shaft";
import { formatInches } from "../base/format";
import { sentences } from "../base/text";
import { isWithin } from "../base/numbers";

/** Lovejoy's item numbers begin with it. */
export const UPC_PREFIX = "685144";

/** coupling: one that is ordered whole. element: a spider or an elastic element. hardware: screws, seals and kits. */
export type PartKind =
  "coupling" | "hub" | "bushing" | "element" | "sleeve" | "flange" | "spacer" | "hardware" | "lubricant";

/** One line of an order. */
export interface Part {
  readonly quantity: number;
  /** All that tells this part from another, the same in either system of units: a quote totals parts by name. */
  readonly name: string;
  /** The maker's item number or order code, where the catalog has one. */
  readonly itemNumber?: string | undefined;
  /** What the order must still state, and any doubt. */
  readonly note?: string | undefined;
  /** No part of the coupling itself, and so not covered by a price for the whole coupling. */
  readonly isExtra?: boolean | undefined;
}

/** A part of one coupling. Its name is the stem and then the details, with commas between. */
export interface CouplingPart extends Part {
  readonly kind: PartKind;
  /** The size that it belongs to, such as "L190" or "CJ 38/45"; "" for a part that any size takes. */
  readonly size: string;
  /** The size and what the part is: "CJ 38/45 steel A hub". */
  readonly stem: string;
  /** From the most general to the most particular, with the bore and the keyway last. */
  readonly details: readonly string[];
  readonly bore?: Shaft | undefined;
  /** Width x depth, with the unit. */
  readonly keyway?: string | undefined;
  /** Whether it bolts to the flywheel, where the options name one. */
  readonly fitsFlywheel?: boolean | undefined;
}

export type PartFacts = Partial<Omit<CouplingPart, "kind" | "size" | "stem" | "name">>;

export function makePart(kind: PartKind, size: string, title: string, facts: PartFacts = {}): CouplingPart {
  const { quantity = 1, details = [], bore, keyway, itemNumber, note, isExtra, fitsFlywheel } = facts;
  const stem = size ? `${size} ${title}` : title;
  const name = [stem, ...details].join(", ");
  return { quantity, name, kind, size, stem, details, bore, keyway, itemNumber, note, isExtra, fitsFlywheel };
}

export function withDetails(part: CouplingPart, ...details: string[]): CouplingPart {
  return { ...part, name: [part.name, ...details].join(", "), details: [...part.details, ...details] };
}

export function withBore(part: CouplingPart, bore: Shaft, keyway?: string): CouplingPart {
  const details = [`${describeShaft(bore)} bore`, ...(keyway ? [`${keyway} keyway`] : [])];
  return { ...withDetails(part, ...details), bore, keyway };
}

/** The notes of like parts, with each sentence once. */
export function mergeNotes(notes: Iterable<string | undefined>): string {
  const sentences = [...notes].flatMap((note) => (note ? note.replace(/\. (?=\p{Lu})/gu, ".\n").split("\n") : []));
  return [...new Set(sentences)].join(" ");
}

function coversShaft(row: { number(key: "over" | "upTo"): number }, { diameter }: Shaft): boolean {
  return !isWithin(diameter, row.number("over")) && isWithin(diameter, row.number("upTo"));
}

/** The hub's keyway as width x depth: half the key's height by ANSI B17.1, the hub depth t2 by DIN 6885-1. */
function keywayFor(shaft: Shaft, key: Setting["options"]["key"]): string | undefined {
  if (shaft.system === "inch") {
    const row = inchKeys.rows.find((candidate) => coversShaft(candidate, shaft));
    const height = row?.optional(key === "reduced" ? "reducedHeight" : "width");
    return row && height ? `${formatInches(row.number("width"))} x ${formatInches(height / 2)} in` : undefined;
  }
  const row = metricKeys.rows.find((candidate) => coversShaft(candidate, shaft));
  return row?.cell("hubDepth") && key !== "reduced" ? `${row.text("width")} x ${row.text("hubDepth")} mm` : undefined;
}

/** A hub with its bore and standard keyway, or with a note of what is still to be specified. */
export function boredFor(hub: CouplingPart, shaft: Shaft | undefined, { options }: Setting): CouplingPart {
  if (!shaft) return { ...hub, note: sentences("Specify the bore and keyway.", hub.note) };
  if (shaft.spline) return { ...withDetails(hub, describeShaft(shaft)), bore: shaft };
  const keyway = keywayFor(shaft, options.key);
  if (keyway) return withBore(hub, shaft, keyway);
  const isInchLike = shaft.system === "metric" && shaft.diameter < INCH_LIKE;
  const doubt = isInchLike && 'If the bore is in inches, write "in" after it.';
  return { ...withBore(hub, shaft), note: sentences("Specify the keyway.", doubt, hub.note) };
}
