import { sentences } from "../../base/text";
import { nylonStockBores, raParts } from "./tables";
import type { Duty, Setting } from "../../model/duty";
import { describeShaft, type Shaft } from "../../model/shaft";
import { formatNumber } from "../../base/format";
import { fromCore, INCH } from "../../base/units";
import { boredFor, type CouplingPart, makePart, type PartKind, withBore, withDetails } from "../../model/part";
import { isConceded } from "../../model/check";
import type { Choice } from "../../model/family";
import { refuseFailures } from "../../rules/refusals";
import { noFlangeCheck } from "../../rules/mounting";
import { GEAR_CATALOG } from "../../rules/catalogs";
import { assemble, axialCheck, type Assembly, isSliding, TYPE_IV } from "./assembly";
import { centerMember } from "./center-member";
import type { GearCoupling } from "./couplings";
import { fitHubs, type GearFit, refuseShaftUnlikeFrame } from "./fit";
import { lubricant, needsLubricant } from "./lubricant";
import { frameRow, millMotorCheck } from "./mill-motor";
import { boltsCheck, describeBolts, verticalCheck } from "./mounting";
import { BALANCING, needsBalancing } from "./ratings";
import { type Form, FORMS } from "./types";

/** Interference-fit stock bores lie about 0.001 in under their shafts. */
const STOCK_BORE_MARGIN = 0.002 * INCH;

/** Chart 9, the only one to give them, has a 1-3/4 in reduced keyway 0.63 in deep, where ANSI's is 0.75 in. */
const REDUCED_KEYWAY = "Confirm the keyway's depth: the maker's reduced keyway may be shallower than ANSI's.";

/** What the catalog asks the order to state for a form, beyond bores, keyways, speed and power. */
const TO_SPECIFY: Readonly<Partial<Record<Form, string>>> = {
  "cut-out": "State the shifter groove's width and diameter, which hub stands still, and any shifting under load.",
  "shear pin": "State the torque at which the pins shear, and the operating data.",
  slide: "State the slide, and the least and greatest shaft gap.",
  "long slide": "State the slide, the least and greatest shaft gap, HL and LTB2.",
  "limited end float": "State the end float and the thrust on each shaft.",
  "rigid adjustable": "State the thrust on each shaft.",
};

/** The types of a series share its standard parts, which are named for the series. */
function seriesName({ series, size, designation }: GearCoupling): string {
  return series.name === "RA" || series.name === "Nylon" ? designation : `${series.name} ${size}`;
}

const raPart = (item: string): string => raParts.row(item).text("part").toLowerCase();

function blankHub(coupling: GearCoupling, { hub }: GearFit, { slideHubs }: Assembly, end: 0 | 1): CouplingPart {
  const { form, designation } = coupling;
  if (form === "rigid adjustable") return makePart("hub", designation, raPart(end === 0 ? "01" : "02"));
  if (form === "nylon sleeve") return makePart("hub", designation, "hub");
  if (slideHubs) return makePart("hub", designation, `${slideHubs[end]} hub`);
  // The hub that faces a shear hub is shorter than standard.
  return makePart("hub", form === "shear pin" ? designation : seriesName(coupling), `${hub.kind} hub`);
}

function fitNote({ form, type }: GearCoupling, shaft: Shaft | undefined): string {
  if (form === "rigid adjustable") return "Clearance fit.";
  if (form !== "nylon sleeve") return "Interference fit, without set screws, unless ordered otherwise.";
  if (!shaft) return "";
  const stock = nylonStockBores.rows.find(
    (row) =>
      row.text("coupling") === type &&
      row.text("fit") !== "rough" &&
      Math.abs(row.number("bore") - shaft.diameter) <= STOCK_BORE_MARGIN,
  );
  return stock && shaft.system === "inch" ? `Stock bore, ${stock.text("fit")} fit.` : "Not a stock bore.";
}

function millMotorHub(
  hub: CouplingPart,
  coupling: GearCoupling,
  shaft: Shaft | undefined,
  frame: string | undefined,
): CouplingPart {
  const row = frameRow(coupling, frame);
  const bore = frame ?? (shaft && describeShaft(shaft));
  const part = bore ? withDetails(hub, `${bore} taper bore`) : hub;
  if (!row) return { ...part, note: "State both ends of the bore, the taper and its length, the keyway and the nut." };
  const figures = `Bore ${row.text("taperBoreMin")} to ${row.text("taperBoreMax")} in, taper 1-1/4 in per foot, keyway ${row.text("keywayWidth")} x ${row.text("keywayDepth")} in.`;
  const counterbore = row.text("counterbore") === "yes" ? "It needs a counterbore." : "";
  return { ...part, note: sentences(figures, counterbore, String(row.note())) };
}

function boredHub(
  hub: CouplingPart,
  coupling: GearCoupling,
  fit: GearFit,
  shaft: Shaft | undefined,
  setting: Setting,
): CouplingPart {
  const note = sentences(fitNote(coupling, shaft), fit.check?.verdict === "verify" ? String(fit.check.note) : "");
  if (coupling.series.name !== "FHD" || !shaft || shaft.spline) {
    const isReduced = setting.options.key === "reduced" && shaft?.system === "inch";
    return boredFor({ ...hub, note: sentences(note, isReduced && REDUCED_KEYWAY) }, shaft, setting);
  }
  const keyed = withDetails(withBore(hub, shaft), `two ${setting.options.key ?? "square"} keyways`);
  return { ...keyed, note: sentences("Specify the keyways.", note) };
}

function sleeveParts(coupling: GearCoupling, assembly: Assembly, { options }: Setting): CouplingPart[] {
  const { form, series, designation } = coupling;
  const part = (kind: PartKind, quantity: number, title: string, size = seriesName(coupling)): CouplingPart =>
    makePart(kind, size, title, { quantity });
  if (form === "nylon sleeve") return [part("sleeve", 1, "nylon sleeve"), part("hardware", 2, "retaining ring")];
  if (form === "rigid adjustable") {
    const kits = assembly.name === TYPE_IV ? 2 : 1;
    return [part("hardware", 1, raPart("04")), part("hardware", 1, raPart("05")), part("hardware", kits, raPart("06"))];
  }
  const joints = centerMember(coupling) ? 2 : 1;
  if (series.name === "C") {
    const size = form === "cut-out" || form === "shear pin" ? designation : undefined;
    const kits = { ...part("hardware", 2 * joints, "accessory kit", size), note: "Seal and snap ring." };
    const pins = form === "shear pin" ? [part("hardware", 1, "set of shear pins", designation)] : [];
    return [part("sleeve", joints, "sleeve", size), kits, ...pins];
  }
  const bolts = makePart("hardware", seriesName(coupling), "set of flange bolts", {
    quantity: joints,
    details: options.bolts ? [options.bolts] : [],
    note: describeBolts(coupling, options.bolts),
  });
  if (isSliding(coupling)) {
    const sleeves = withDetails(
      part("sleeve", 1, "pair of sleeves", designation),
      assembly.name.toLowerCase().replace(".", ""),
    );
    return [sleeves, part("hardware", 1, "center plate", designation), bolts];
  }
  const { meshes } = FORMS[form];
  const plate = form === "limited end float" ? [part("hardware", 1, "end float plate", designation)] : [];
  if (coupling.type === "F" && options.orientation === "vertical")
    plate.push(part("hardware", 1, "vertical plate with button"));
  const sleeve = series.name === "FLA" ? "labyrinth sleeve" : "sleeve with seal";
  return [...(meshes > 0 ? [part("sleeve", meshes, sleeve)] : []), ...plate, bolts];
}

/** In both systems, so that the name does not depend on the units asked for. */
function describeLength(length: number): string {
  const [inches, millimeters] = [fromCore(length, "length", "US"), fromCore(length, "length", "SI")];
  return `${Number(inches.toFixed(2))} in (${Number(millimeters.toFixed(1))} mm)`;
}

function centerParts(coupling: GearCoupling, assembly: Assembly, gap: number | undefined): CouplingPart[] {
  const { designation, series } = coupling;
  if (assembly.name === TYPE_IV && gap !== undefined) {
    return [makePart("spacer", designation, raPart("03"), { details: [`for a gap of ${describeLength(gap)}`] })];
  }
  const member = centerMember(coupling);
  if (!member) return [];
  const center = makePart("spacer", designation, member.name.toLowerCase(), {
    details: gap === undefined ? [] : [`${describeLength(gap - member.clearance)} long`],
    note: sentences(
      gap === undefined && "State the distance between the shaft ends.",
      "The maker must check its critical speed.",
    ),
  });
  if (member.name === "Spacer") return [center];
  const supply = series.name === "C" ? "The set includes it and two keys." : "It is supplied only if ordered.";
  const hubs = makePart("hub", seriesName(coupling), "flex hub", {
    quantity: 2,
    details: ["for a floating shaft"],
    note: "Specify the bore and keyway.",
  });
  return [hubs, { ...center, note: sentences(center.note, supply) }];
}

function greaseParts(coupling: GearCoupling): CouplingPart[] {
  if (!needsLubricant(coupling)) return [];
  const byWeight = lubricant(coupling, "greaseWeight");
  const { value = 0, note } = byWeight.value === undefined ? lubricant(coupling, "greaseVolume") : byWeight;
  const [kind, symbol, usSymbol] =
    byWeight.value === undefined ? (["volume", "mL", "fl oz"] as const) : (["mass", "kg", "lb"] as const);
  const [metric, us] = [fromCore(value, kind, "SI"), fromCore(value, kind, "US")];
  const fill = `one fill of ${formatNumber(metric)} ${symbol} (${Number(us.toPrecision(3))} ${usSymbol})`;
  return [makePart("lubricant", "", "Coupling grease", { details: [fill], note: String(note) })];
}

export function gearParts(
  coupling: GearCoupling,
  setting: Setting & Partial<Duty>,
  { hub: frame }: Choice,
): CouplingPart[] {
  refuseShaftUnlikeFrame(setting, frame);
  const { designation, form } = coupling;
  const { driverShaft, drivenShaft, options } = setting;
  const [driver, driven] = fitHubs(coupling, setting, frame);
  const assembly = assemble(coupling, options, frame);
  const [axial, bolts] = [axialCheck(coupling, options.axial), boltsCheck(coupling, options.bolts)];
  const fits = [noFlangeCheck(setting, GEAR_CATALOG), millMotorCheck(coupling, frame), driver.check, driven.check];
  refuseFailures(designation, [...fits, ...assembly.checks, axial, bolts], setting);
  const modifications = [
    needsBalancing(coupling, setting.topSpeed ?? options.maxSpeed ?? 0) && BALANCING,
    form === "limited end float" &&
      axial?.verdict === "verify" &&
      `Order the end float modified to ${describeLength(options.axial ?? 0)}.`,
    isConceded(assembly.checks) && "Order a longer slide than standard.",
    String(verticalCheck(coupling, options)?.note ?? ""),
  ];

  const driverHub = blankHub(coupling, driver, assembly, 0);
  const first =
    driver.hub.kind === "mill motor"
      ? millMotorHub(driverHub, coupling, driverShaft, frame)
      : boredHub(driverHub, coupling, driver, driverShaft, setting);
  const order = `Order the whole coupling as ${designation}, with the speed, power and bore tolerances.`;
  return [
    { ...first, note: sentences(order, ...modifications, assembly.name, TO_SPECIFY[form], first.note) },
    boredHub(blankHub(coupling, driven, assembly, 1), coupling, driven, drivenShaft, setting),
    ...sleeveParts(coupling, assembly, setting),
    ...centerParts(coupling, assembly, options.gap),
    ...greaseParts(coupling),
  ];
}
