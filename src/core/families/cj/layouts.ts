import type { Figure, Row } from "../../catalog/table";
import * as tables from "./tables";
import { capitalize } from "../../base/text";
import { noFigure } from "../../rules/figures";
import { boreLimit, type End } from "../../rules/bores";
import { type CjType, TAPER_LOCK } from "./couplings";
import { type BoreRow, type CjHub, type StandardHub, withinBores } from "./hubs";

/** The shape of one type in one size. */
export interface Layout {
  /** One end, where both are alike. */
  readonly ends: readonly [End<CjHub>, End<CjHub>?];
  readonly outsideDiameter: Figure;
  /** For CJDSPC, less the gap. */
  readonly overallLength: Figure;
  /** Between the shaft ends. */
  readonly gap: Figure;
  /** The row of the type's own table. */
  readonly row?: Pick<Row, "properties">;
}

/** Undefined where the catalog does not list the type in this size, or with these hubs. */
type LayoutOf = (size: string, hubs: readonly StandardHub[]) => Layout | undefined;

function standardEnd(hubs: readonly StandardHub[], row: BoreRow): End<CjHub> | undefined {
  // The types' lengths are those with A or B hubs.
  const [first, ...others] = hubs.filter(({ standard }) => standard.style !== "BX").map((hub) => withinBores(hub, row));
  return first && [first, ...others];
}

const plain: LayoutOf = (_size, [first, ...others]) =>
  first && {
    ends: [[first, ...others]],
    outsideDiameter: first.standard.row.figure("outsideDiameter"),
    overallLength: first.standard.row.figure("overallLength"),
    gap: first.standard.row.figure("hubGap"),
  };

function bolted(type: "Cjdb" | "Cjsb"): LayoutOf {
  return (size, hubs) => {
    const row = tables.boltedDimensions.find(size);
    if (!row) return undefined;
    const maxBore = boreLimit(row.figure("shaftHubMaxBoreInch"), row.figure("shaftHubMaxBoreMetric"));
    const shaftHub: End<CjHub> = [{ label: "Shaft hub", part: "shaft hub for a bolted jaw ring", maxBore }];
    const other = type === "Cjdb" ? shaftHub : standardEnd(hubs, row);
    return (
      other && {
        ends: [shaftHub, other],
        outsideDiameter: row.figure("outsideDiameter"),
        overallLength: row.figure(`overallLength${type}`),
        gap: row.figure(`gap${type}`),
        row,
      }
    );
  };
}

function flanged(type: "Cjlfh" | "Cjdlf" | "Cjsfh" | "Cjdsf"): LayoutOf {
  const isLarge = type.includes("l");
  const part = isLarge ? "large flange" : "small flange";
  return (size, hubs) => {
    const row = tables.flangedDimensions.find(size);
    if (!row) return undefined;
    const none = noFigure(
      tables.flangedDimensions.source,
      "A flange takes no shaft: check the flange that it bolts to.",
    );
    const flange: End<CjHub> = [{ label: capitalize(part), part, maxBore: boreLimit(none), isFlange: true }];
    const other = type.endsWith("h") ? standardEnd(hubs, row) : flange;
    return (
      other && {
        ends: [other, flange],
        outsideDiameter: row.figure(isLarge ? "largeFlangeDiameter" : "outsideDiameter"),
        overallLength: row.figure(`overallLength${type}`),
        gap: none,
        row,
      }
    );
  };
}

function spacer(length: "overallLengthCjspc" | "lengthLessGapCjdspc"): LayoutOf {
  return (size, hubs) => {
    const row = tables.spacerDimensions.find(size);
    const end = row?.optional(length) === undefined ? undefined : standardEnd(hubs, row);
    if (!row || !end) return undefined;
    const outsideDiameter = row.figure("outsideDiameter");
    return { ends: [end], outsideDiameter, overallLength: row.figure(length), gap: row.figure("gapCjspc"), row };
  };
}

/** In ascending order. */
export function bushingBores(bushing: string): Figure[] {
  return tables.taperBushingBores.rows
    .filter((row) => row.text("bushing") === bushing && row.optional("bore") !== undefined)
    .map((row) => row.figure("bore"));
}

const taperLock: LayoutOf = (size) => {
  const row = tables.taperLockDimensions.rows.find((candidate) => candidate.text("size") === size);
  if (!row) return undefined;
  const bushing = row.text("bushing");
  const bores = bushingBores(bushing);
  const hub: CjHub = {
    label: `Taper bushing ${bushing}`,
    part: `taper lock hub for bushing ${bushing}`,
    bushing,
    minBore: boreLimit(bores[0] as Figure),
    maxBore: boreLimit(bores.at(-1) as Figure),
  };
  return {
    ends: [[hub]],
    outsideDiameter: row.figure("outsideDiameter"),
    overallLength: row.figure("overallLength"),
    gap: row.figure("hubGap"),
    row,
  };
};

export const LAYOUTS: Readonly<Record<CjType, LayoutOf>> = {
  CJ: plain,
  CJDB: bolted("Cjdb"),
  CJSB: bolted("Cjsb"),
  CJLFH: flanged("Cjlfh"),
  CJDLF: flanged("Cjdlf"),
  CJSFH: flanged("Cjsfh"),
  CJDSF: flanged("Cjdsf"),
  CJSPC: spacer("overallLengthCjspc"),
  CJDSPC: spacer("lengthLessGapCjdspc"),
  [TAPER_LOCK]: taperLock,
};
