import type { Setting } from "../../model/duty";
import type { Section, Shape } from "../../model/shape";
import { centerMember } from "./center-member";
import type { GearCoupling } from "./couplings";
import { fFlanges } from "./tables";
import type { Form } from "./types";

/** The forms with two like hubs whose diameter is printed. */
const SYMMETRIC: readonly Form[] = ["flex-flex", "limited end float", "nylon sleeve", "rigid-rigid", "spacer"];

/** The sleeve of a close-coupled type: in one piece, or in two halves. D is read as their diameter, and W as a flange's thickness. */
function sleeve(
  { series, size, form, dimensions }: GearCoupling,
  printed: (column: string) => number | undefined,
): Section[] {
  const diameter = dimensions.number("outsideDiameter");
  const length = printed("sleeveLength");
  if (form === "spacer" || form === "rigid-rigid") return [];
  if (length !== undefined) return [{ part: form === "nylon sleeve" ? "element" : "metal", diameter, length }];
  const flange = series.name === "F" && fFlanges.find(size);
  if (!flange) return [];
  return [
    { part: "metal", diameter: dimensions.number("dimensionD"), length: 2 * flange.number("sleeveLength") },
    { part: "metal", diameter, length: 2 * flange.number("dimensionW") },
  ];
}

export function gearShape(coupling: GearCoupling, { driverShaft, drivenShaft }: Setting): Shape | undefined {
  const { form, dimensions } = coupling;
  const printed = (column: string): number | undefined =>
    dimensions.table.columnKeys.includes(column) ? dimensions.optional(column) : undefined;
  const diameter = printed("hubDiameter") ?? printed("rigidHubDiameter");
  const length =
    centerMember(coupling)?.outerHubLength ??
    printed("boreLength") ??
    printed("hubLength") ??
    printed("rigidBoreLength");
  if (!SYMMETRIC.includes(form) || diameter === undefined || length === undefined) return undefined;
  const middle = sleeve(coupling, printed);
  return {
    driverEnd: [{ part: "hub", diameter, length, shaft: driverShaft }],
    drivenEnd: [{ part: "hub", diameter, length, shaft: drivenShaft }],
    middle,
    note: middle.length > 0 ? "" : "Only the hubs are drawn.",
  };
}
