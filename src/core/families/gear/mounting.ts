import type { Options } from "../../model/options";
import { type Check, leaveUnjudged, makeCheck, withDoubt } from "../../model/check";
import { topicOf } from "../../model/topics";
import { GEAR_CATALOG } from "../../rules/catalogs";
import type { GearCoupling } from "./couplings";
import { fFlanges } from "./tables";

type Bolts = NonNullable<Options["bolts"]>;

const hasFlange = ({ series }: GearCoupling): boolean => series.name !== "C" && series.name !== "Nylon";

/** F and FA come with either kind up to size 5-1/2. */
function takesShrouded({ series, size }: GearCoupling): boolean {
  return (series.name === "F" || series.name === "FA") && fFlanges.row(size).optional("shroudedBolts") !== undefined;
}

export function boltsCheck(coupling: GearCoupling, bolts: Bolts | undefined): Check | undefined {
  if (bolts === undefined) return undefined;
  const { series, dimensions } = coupling;
  const { source } = series.name === "F" ? fFlanges : dimensions.table;
  const check = makeCheck(topicOf("bolts"), { required: bolts, verdict: "pass", note: "", source });
  if (!hasFlange(coupling)) return leaveUnjudged(check, "This type has no bolts. The flanged types begin with F.");
  if (takesShrouded(coupling)) return { ...check, allowed: "exposed or shrouded" };
  const exposed = { ...check, allowed: "exposed" };
  if (bolts === "exposed") return exposed;
  if (series.name === "FLA") return leaveUnjudged(exposed, "Exposed bolts are standard: ask the maker for others.");
  return { ...exposed, verdict: "fail", note: "Only F and FA up to size 5-1/2 have shrouded bolts." };
}

/** The bolts of one flange joint: those asked for, or else the standard ones. Only F has their number and size in print. */
export function describeBolts(coupling: GearCoupling, asked: Bolts | undefined): string {
  const bolts = asked ?? (takesShrouded(coupling) ? "shrouded" : "exposed");
  if (coupling.series.name !== "F") return `The bolts are ${bolts}.`;
  const row = fFlanges.row(coupling.size);
  return `A set is ${row.text(`${bolts}Bolts`)} ${bolts} bolts, ${row.text(`${bolts}Thread`)}, on a circle of ${row.text(`${bolts}BoltCircle`)} in.`;
}

/** The types that the catalog rates for vertical shafts, and what that takes. */
const VERTICAL: Readonly<Record<string, string>> = {
  C: "Order it as the vertical type, which has the same ratings.",
  CFR: "Order it as the vertical type, which has the same ratings.",
  F: "Order it as the vertical type, which has the same ratings: a plate with a button carries the sleeve.",
  RA: "It is made for vertical pumps.",
  RAHS: "It is made for vertical pumps.",
  Nyflex: "It holds no grease, and so may run vertically.",
  Mite: "It holds no grease, and so may run vertically.",
};

export function verticalCheck({ type, form }: GearCoupling, { orientation }: Options): Check | undefined {
  if (orientation !== "vertical") return undefined;
  const note = VERTICAL[type] ?? "";
  const check = makeCheck(topicOf("orientation"), {
    required: orientation,
    verdict: "pass",
    note,
    source: GEAR_CATALOG,
  });
  if (note) return check;
  if (form === "floating shaft")
    return withDoubt(check, "Ask the maker for the vertical floating shaft type, whose shaft rests on a button.");
  return leaveUnjudged(check, "The catalog rates no vertical form of this type: ask the maker.");
}
