import { inchKeys, metricKeys } from "../catalog/tables/reference";
import type { Setting } from "./duty";
import { describeShaft, INCH_LIKE, type Shaft } from "./shaft";
import { formatInches } from "../base/format";
import { isWithin, joinNotes } from "./check";

/** Lovejoy's item numbers begin with it. */
export const UPC_PREFIX = "685144";

export interface Part {
  readonly quantity: number;
  /** All that tells this part from another, the same in either system of units: a quote totals parts by name. */
  readonly name: string;
  /** The maker's item number or order code, where the catalog has one. */
  readonly itemNumber?: string | undefined;
  /** What the order must still state, and any doubt. */
  readonly note?: string | undefined;
  /** Not from the coupling's catalog, and so not covered by a price for the whole coupling. */
  readonly isExtra?: boolean;
  /** Whether it bolts to the flywheel, where the options name one. */
  readonly fitsFlywheel?: boolean;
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

/** A hub with its bore and keyway, or with a note of what is still to be specified. */
export function hubPart(
  hub: string,
  shaft: Shaft | undefined,
  { options }: Setting,
  itemNumber?: string,
  note = "",
): Part {
  if (!shaft) return { quantity: 1, name: hub, itemNumber, note: joinNotes("Specify the bore and keyway.", note) };
  if (shaft.spline) return { quantity: 1, name: `${hub}, ${describeShaft(shaft)}`, itemNumber, note };
  const keyway = keywayFor(shaft, options.key);
  const name = `${hub}, ${describeShaft(shaft)} bore${keyway ? `, ${keyway} keyway` : ""}`;
  if (keyway) return { quantity: 1, name, itemNumber, note };
  const isInchLike = shaft.system === "metric" && shaft.diameter < INCH_LIKE;
  const doubt = isInchLike ? 'If the bore is in inches, write "in" after it.' : "";
  return { quantity: 1, name, itemNumber, note: ["Specify the keyway.", doubt, note].reduce(joinNotes) };
}
