import { boltedDimensions, flangedDimensions, type itemNumbers, keyways, variants } from "./tables";
import type { Setting } from "../../model/duty";
import { describeShaft, type Shaft } from "../../model/shaft";
import { formatQuantity } from "../../base/format";
import { MILLIMETER } from "../../base/units";
import { hubPart, type Part, UPC_PREFIX } from "../../model/part";
import { sentences } from "../../base/text";
import type { Choice } from "../../model/family";
import { doubtOrRefuse } from "../../rules/refusals";
import type { Fit } from "../../rules/bores";
import { type Assembly, dropOutFor, listDropOuts, requireAssembly } from "./assembly";
import type { CjCoupling } from "./couplings";
import { fitHubs, shaftGapCheck } from "./fit";
import { type CjHub, findItem, hubsOfSize, type StandardHub } from "./hubs";

/** A bore this near to the hub's largest gets the catalog's warning about the keyway. */
const NEAR_MAX_BORE = 0.95;

function upc(item: (typeof itemNumbers.rows)[number] | undefined): string | undefined {
  return item?.cell("item") ? UPC_PREFIX + item.text("item") : undefined;
}

/** The bore in mm, where the item tables could list it. */
function stockBore(shaft: Shaft | undefined, { options }: Setting): number | undefined {
  if (shaft?.system !== "metric" || shaft.spline || options.key === "reduced") return undefined;
  return Number((shaft.diameter / MILLIMETER).toFixed(3));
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
): Part {
  const { size } = coupling;
  const { standard } = hub;
  const bore = stockBore(shaft, setting);
  const item = bore === undefined ? undefined : findItem(size, standard, bore);
  const largest = shaft && hub.maxBore[shaft.system].value;
  const note = sentences(
    item?.note(),
    !upc(item) && stockNote(size, standard, bore, type),
    !item && !!largest && shaft.diameter > NEAR_MAX_BORE * largest && "This bore may need a shallow keyway.",
    standard.material === "steel" &&
      standard.style !== "BX" &&
      "The catalog lists this hub as powder metal or steel: state the material.",
  );
  const name = `CJ ${size} ${hub.part}`;
  // The catalog's own list has the smallest keyways, which the table of DIN keys lacks.
  const keyway = bore === undefined ? undefined : keyways.find(String(bore));
  if (!keyway) return hubPart(name, shaft, setting, upc(item), note);
  const bored = `${name}, ${bore} mm bore, ${keyway.text("width")} x ${keyway.text("depth")} mm keyway`;
  return { quantity: 1, name: bored, itemNumber: upc(item), note };
}

function flangePart(size: string, { part }: CjHub): Part {
  const row = flangedDimensions.row(size);
  const bolts =
    part === "large flange"
      ? `${row.text("largeBoltCount")} bolts on a ${row.text("largeBoltCircle")} in circle`
      : `${row.text("screwCount")} ${row.text("screw")} screws on a ${row.text("boltCircle")} in circle`;
  return { quantity: 1, name: `CJ ${size} ${part}`, note: `Takes ${bolts}.` };
}

function endParts(assembly: Assembly, { hub, check }: Fit<CjHub>, shaft: Shaft | undefined, setting: Setting): Part[] {
  const { size, designation } = assembly.coupling;
  if (hub.isFlange) return [flangePart(size, hub)];
  const doubt = doubtOrRefuse(designation, check, setting);
  const name = `CJ ${size} ${hub.part}`;
  if (hub.bushing) {
    return [
      { quantity: 1, name, note: "Specify front or reverse mounting." },
      {
        quantity: 1,
        name: `Taper bushing ${hub.bushing}${shaft ? `, ${describeShaft(shaft)} bore` : ""}`,
        note: sentences(!shaft && "Specify the bore.", doubt, "The maker does not supply it, or rate its torque."),
        isExtra: true,
      },
    ];
  }
  const part = hub.standard
    ? standardHubPart(assembly, hub as StandardHub, shaft, setting)
    : hubPart(name, shaft, setting);
  return [{ ...part, note: sentences(part.note, doubt) }];
}

function dropOutSpacer(assembly: Assembly, setting: Setting): Part {
  const { gap } = setting.options;
  const { size, designation } = assembly.coupling;
  const name = `CJDSPC ${size} spacer`;
  if (gap === undefined) return { quantity: 1, name, note: `Specify the shaft gap: ${listDropOuts(assembly)}.` };
  const note = doubtOrRefuse(designation, shaftGapCheck(gap, assembly, setting), setting);
  const length = dropOutFor(assembly, setting.options)?.number("gap") ?? gap;
  return { quantity: 1, name: `${name}, ${formatQuantity(length, "length", "SI")} shaft gap`, note };
}

/** Jaw rings and spacers. */
function middleParts(assembly: Assembly, setting: Setting): Part[] {
  const { type, spacer } = assembly;
  const { size } = assembly.coupling;
  const quantity = variants.find(type)?.number("jawRings") ?? 0;
  if (type === "CJDB" || type === "CJSB") {
    const row = boltedDimensions.row(size);
    const screws = sentences(row.text("screwCount"), row.text("screw"), "cap screws");
    const note = sentences(`Takes ${screws}: ask whether they come with it.`, row.note("screw"));
    return [{ quantity, name: `CJ ${size} bolted jaw ring`, note }];
  }
  if (type === "CJSPC") return [{ quantity: 1, name: `CJSPC ${size} aluminum spacer` }];
  if (!spacer) return [];
  const note = `The table lists ${spacer.text("screwCount")} ${spacer.text("screw")} screws: ask whether they come with it.`;
  return [{ quantity, name: `CJDSPC ${size} jaw ring`, note }, dropOutSpacer(assembly, setting)];
}

export function cjParts(coupling: CjCoupling, setting: Setting, choice: Choice): Part[] {
  const assembly = requireAssembly(coupling, choice);
  const [driver, driven] = fitHubs(assembly, setting);
  return [
    ...endParts(assembly, driver, setting.driverShaft, setting),
    ...endParts(assembly, driven, setting.drivenShaft, setting),
    ...middleParts(assembly, setting),
    {
      quantity: variants.find(assembly.type)?.number("spiders") ?? 1,
      name: `CJ ${coupling.size} ${coupling.element} spider`,
    },
  ];
}
