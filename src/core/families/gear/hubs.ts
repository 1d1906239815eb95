import type { Figure, Row } from "../../catalog/table";
import { cBores, fBores } from "./tables";
import type { Shaft } from "../../model/shaft";
import { isWithin } from "../../base/numbers";
import { type Check, withDoubt } from "../../model/check";
import { printed, withLeadingNote } from "../../rules/figures";
import { boreLimit, type BoreLimit, type Hub } from "../../rules/bores";
import { columnOf, type HubKind, type Series } from "./types";

export type Key = "square" | "reduced";

export interface GearHub extends Hub {
  readonly kind: HubKind;
  /** Turns the bore's check into `verify` where a shaft within the limits must still go to the maker. */
  readonly doubt: (check: Check, shaft: Shaft) => Check;
}

const LABELS: Readonly<Record<HubKind, string>> = {
  flex: "Flex hub",
  rigid: "Rigid hub",
  shear: "Shear hub",
  "mill motor": "Mill motor hub",
};

/** The prefix of a hub's bore columns. C's rigid hub has the bores of its flex hub, and RA has one set of bores. */
export function borePrefix({ name }: Series, kind: HubKind): string {
  return kind === "shear" || (kind === "rigid" && name !== "C" && name !== "RA") ? kind : "";
}

/** From C 7 the only inch limit is for a reduced keyway. What the smaller C 6 takes with a square key is safe. */
function squareKeyDoubt(check: Check, { system, diameter }: Shaft): Check {
  if (check.verdict !== "pass" || system === "metric") return check;
  if (isWithin(diameter, cBores.row("6").number("maxBoreInch"))) return check;
  const note = "The limit is for a reduced keyway: set key to reduced, or ask the maker about a square key.";
  return withDoubt(check, note, "unjudged");
}

function metricDoubt(check: Check, { system }: Shaft): Check {
  return system === "inch"
    ? check
    : withDoubt(check, "No metric limit is printed, so the inch one is used: ask the maker.");
}

/** F's rough bores reach 0.6 of its largest. */
const SMALL_BORE = 2 / 3;

/** Chart 8 rates FHD at its largest bore. Up to size 9+, F has the same ratings down to its rough bore. */
function heavyDutyDoubt(bores: Row): GearHub["doubt"] {
  if (bores.id.endsWith("+")) return metricDoubt;
  const note = "The rating is for the largest bore, and no least bore is printed: ask the maker about this one.";
  const least = SMALL_BORE * bores.number("maxBoreInch");
  return (check, shaft) => metricDoubt(shaft.diameter < least ? withDoubt(check, note) : check, shaft);
}

function doubtOf(series: Series, bores: Row, key: Key): GearHub["doubt"] {
  if (series.name === "FHD") return heavyDutyDoubt(bores);
  return key === "square" && bores.text("inchKeyway") === "reduced" ? squareKeyDoubt : (check) => check;
}

/** Chart 9 has no rough bores. FHD 7+ to 9+ have the hub dimensions of F 7 to 9, and the later sizes larger ones. */
function roughBore(series: Series, bores: Row, prefix: string): BoreLimit | undefined {
  const chart = series.name === "FHD" ? (fBores.find(bores.id.replace("+", "")) ?? fBores.row("9")) : bores;
  const read = (column: string): Figure | undefined => {
    const figure = printed(chart, columnOf(prefix, column));
    return figure && chart !== bores
      ? withLeadingNote(figure, `FHD has none in print, so that of F ${chart.id} is used.`)
      : figure;
  };
  const inch = read("minBore");
  return inch && boreLimit(inch, read("minBoreMetric"));
}

export function buildHub(series: Series, bores: Row, kind: HubKind, key: Key): GearHub {
  const prefix = borePrefix(series, kind);
  const column = (name: string): string => columnOf(prefix, name);
  let inch = bores.figure(column("maxBoreInch"));
  let metric = printed(bores, column("maxBoreMetric"));
  if (key === "reduced") metric &&= withLeadingNote(metric, "A reduced key does not raise the metric limit.");
  if (key === "reduced" && bores.text("inchKeyway") !== "reduced") {
    // FLA has the rigid hub of F, and Chart 13 prints the same bores as Chart 7 does for a reduced key.
    const chart = series.name === "FLA" && kind === "rigid" ? fBores.find(bores.id) : bores;
    const reduced = printed(chart, column("maxBoreReduced"));
    inch = reduced
      ? withLeadingNote(reduced, "Reduced key.")
      : withLeadingNote(inch, "No larger bore is printed for a reduced key.");
  }
  return {
    kind,
    label: series.name === "FHD" ? `${LABELS[kind]}, two keys` : LABELS[kind],
    maxBore: boreLimit(inch, metric),
    minBore: roughBore(series, bores, prefix),
    doubt: doubtOf(series, bores, key),
  };
}
