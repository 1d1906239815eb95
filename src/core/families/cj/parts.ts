import { boltedDimensions, flangedDimensions, type itemNumbers, keyways, variants } from "./tables";
import type { Setting } from "../../model/duty";
import type { Shaft } from "../../model/shaft";
import { formatQuantity } from "../../base/format";
import { boredFor, type CouplingPart, makePart, mergeNotes, UPC_PREFIX, withBore, withDetails } from "../../model/part";
import { sentences } from "../../base/text";
import type { Choice } from "../../model/family";
import { doubtOrRefuse, refuseFailures } from "../../rules/refusals";
import type { Fit } from "../../rules/bores";
import { type Assembly, dropOutFor, listDropOuts, requireAssembly } from "./assembly";
import type { CjCoupling } from "./couplings";
import { fitHubs, flywheelCheck, shaftGapCheck, spacingChecks } from "./fit";
import { type CjHub, findItem, hubsOfSize, isNearMaxBore, type StandardHub, stockBore } from "./hubs";

function upc(item: (typeof itemNumbers.rows)[number] | undefined): string | undefined {
  return item?.cell("item") ? UPC_PREFIX + item.text("item") : undefined;
}

/** For a hub without an item number: the same hub unbored, and other hubs that are stocked with the bore. */
function stockNote(size: string, standard: StandardHub["standard"], bore: number | undefined, type: string): string {
  const rough = upc(findItem(size, standard));
  const others = hubsOfSize(size).flatMap((other) => {
    const item = bore === undefined ? undefined : findItem(size, other.standard, bore);
    const fitsType = type === "CJ" || other.standard.style !== "BX";
    return fitsType && upc(item) && !item?.note() ? `${other.part} ${upc(item)}` : [];
  });
  return sentences(
    rough && `Unbored, it is item ${rough}.`,
    others.length > 0 && `Listed with this bore: ${others.join(", ")}.`,
  );
}

function standardHubPart(
  { coupling, type }: Assembly,
  hub: StandardHub,
  shaft: Shaft | undefined,
  setting: Setting,
): CouplingPart {
  const { size } = coupling;
  const { standard } = hub;
  const bore = stockBore(shaft, setting);
  const item = bore === undefined ? undefined : findItem(size, standard, bore);
  const note = sentences(
    item && String(item.note()),
    !upc(item) && stockNote(size, standard, bore, type),
    !item && !!shaft && isNearMaxBore(hub, shaft) && "This bore may need a shallow keyway.",
    standard.material === "steel" &&
      standard.style !== "BX" &&
      "The catalog lists this hub as powder metal or steel: state the material.",
  );
  const part = makePart("hub", `CJ ${size}`, hub.part, { itemNumber: upc(item), note });
  // The catalog's own list has the smallest keyways, which the table of DIN keys lacks.
  const keyway = bore === undefined ? undefined : keyways.find(String(bore));
  if (!shaft || !keyway) return boredFor(part, shaft, setting);
  return withBore(part, shaft, `${keyway.text("width")} x ${keyway.text("depth")} mm`);
}

function flangePart(size: string, { part }: CjHub): CouplingPart {
  const row = flangedDimensions.row(size);
  const bolts =
    part === "large flange"
      ? `${row.text("largeBoltCount")} bolts on a ${row.text("largeBoltCircle")} in circle`
      : `${row.text("screwCount")} ${row.text("screw")} screws on a ${row.text("boltCircle")} in circle`;
  return makePart("flange", `CJ ${size}`, part, { note: `Takes ${bolts}.` });
}

function endParts(
  assembly: Assembly,
  { hub, check }: Fit<CjHub>,
  shaft: Shaft | undefined,
  setting: Setting,
): CouplingPart[] {
  const { size, designation } = assembly.coupling;
  if (hub.isFlange) return [flangePart(size, hub)];
  const doubt = doubtOrRefuse(designation, check, setting);
  const blank = makePart("hub", `CJ ${size}`, hub.part);
  if (hub.bushing) {
    const note = sentences(!shaft && "Specify the bore.", doubt, "The maker does not supply it, or rate its torque.");
    const bushing = makePart("bushing", "", `Taper bushing ${hub.bushing}`, { note, isExtra: true });
    return [{ ...blank, note: "Specify front or reverse mounting." }, shaft ? withBore(bushing, shaft) : bushing];
  }
  const part = hub.standard
    ? standardHubPart(assembly, hub as StandardHub, shaft, setting)
    : boredFor(blank, shaft, setting);
  return [{ ...part, note: mergeNotes([part.note, doubt]) }];
}

function dropOutSpacer(assembly: Assembly, setting: Setting): CouplingPart {
  const { gap } = setting.options;
  const { size, designation } = assembly.coupling;
  const spacer = makePart("spacer", `CJDSPC ${size}`, "spacer");
  if (gap === undefined) return { ...spacer, note: `Specify the shaft gap: ${listDropOuts(assembly)}.` };
  const note = doubtOrRefuse(designation, shaftGapCheck(gap, assembly, setting), setting);
  const length = dropOutFor(assembly, setting.options)?.number("gap") ?? gap;
  return withDetails({ ...spacer, note }, `${formatQuantity(length, "length", "SI")} shaft gap`);
}

/** Jaw rings and spacers. */
function middleParts(assembly: Assembly, setting: Setting): CouplingPart[] {
  const { type, spacer } = assembly;
  const { size } = assembly.coupling;
  const quantity = variants.find(type)?.number("jawRings") ?? 0;
  if (type === "CJDB" || type === "CJSB") {
    const row = boltedDimensions.row(size);
    const screws = sentences(row.text("screwCount"), row.text("screw"), "cap screws");
    const note = sentences(`Takes ${screws}: ask whether they come with it.`, String(row.note("screw")));
    return [makePart("flange", `CJ ${size}`, "bolted jaw ring", { quantity, note })];
  }
  if (type === "CJSPC") return [makePart("spacer", `CJSPC ${size}`, "aluminum spacer")];
  if (!spacer) return [];
  const note = `The table lists ${spacer.text("screwCount")} ${spacer.text("screw")} screws: ask whether they come with it.`;
  return [makePart("flange", `CJDSPC ${size}`, "jaw ring", { quantity, note }), dropOutSpacer(assembly, setting)];
}

export function cjParts(coupling: CjCoupling, setting: Setting, choice: Choice): CouplingPart[] {
  const assembly = requireAssembly(coupling, choice);
  refuseFailures(
    coupling.designation,
    [flywheelCheck(assembly, setting), ...spacingChecks(assembly, setting)],
    setting,
  );
  const [driver, driven] = fitHubs(assembly, setting);
  const spiders = variants.find(assembly.type)?.number("spiders") ?? 1;
  return [
    ...endParts(assembly, driver, setting.driverShaft, setting),
    ...endParts(assembly, driven, setting.drivenShaft, setting),
    ...middleParts(assembly, setting),
    makePart("element", `CJ ${coupling.size}`, `${coupling.element} spider`, { quantity: spiders }),
  ];
}
