import { sentences } from "../../base/text";
import { nylonStockBores, raParts } from "./tables";
import type { Setting } from "../../model/duty";
import { describeShaft, type Shaft } from "../../model/shaft";
import { formatNumber } from "../../base/format";
import { fromCore, INCH } from "../../base/units";
import { hubPart, type Part } from "../../model/part";
import type { Choice } from "../../model/family";
import { refuseFailures } from "../../rules/refusals";
import { assemble, type Assembly, isSliding, TYPE_IV } from "./assembly";
import { centerMember } from "./center-member";
import type { GearCoupling } from "./couplings";
import { fitHubs, type GearFit, refuseShaftUnlikeFrame } from "./fit";
import { lubricant, needsLubricant } from "./lubricant";
import { frameRow, millMotorCheck } from "./mill-motor";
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

function hubName(coupling: GearCoupling, { hub }: GearFit, isDriver: boolean): string {
  const { form, designation } = coupling;
  if (form === "rigid adjustable") return `${designation} ${raPart(isDriver ? "01" : "02")}`;
  if (form === "nylon sleeve") return `${designation} hub`;
  // The hubs of a slide are cut to suit it, and the one that faces a shear hub is shorter than standard.
  return `${isSliding(coupling) || form === "shear pin" ? designation : seriesName(coupling)} ${hub.kind} hub`;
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

function millMotorHub(name: string, coupling: GearCoupling, shaft: Shaft | undefined, frame: string | undefined): Part {
  const row = frameRow(coupling, frame);
  const bore = frame ?? (shaft && describeShaft(shaft));
  const part = { quantity: 1, name: bore ? `${name}, ${bore} taper bore` : name };
  if (!row) return { ...part, note: "State both ends of the bore, the taper and its length, the keyway and the nut." };
  const figures = `Bore ${row.text("taperBoreMin")} to ${row.text("taperBoreMax")} in, taper 1-1/4 in per foot, keyway ${row.text("keywayWidth")} x ${row.text("keywayDepth")} in.`;
  const counterbore = row.text("counterbore") === "yes" ? "It needs a counterbore." : "";
  return { ...part, note: sentences(figures, counterbore, row.note()) };
}

function boredHub(
  name: string,
  coupling: GearCoupling,
  fit: GearFit,
  shaft: Shaft | undefined,
  setting: Setting,
): Part {
  const note = sentences(fitNote(coupling, shaft), fit.check?.verdict === "verify" ? fit.check.note : "");
  if (coupling.series.name !== "FHD" || !shaft || shaft.spline) {
    const isReduced = setting.options.key === "reduced" && shaft?.system === "inch";
    return hubPart(name, shaft, setting, undefined, sentences(note, isReduced ? REDUCED_KEYWAY : ""));
  }
  return {
    quantity: 1,
    name: `${name}, ${describeShaft(shaft)} bore, two ${setting.options.key ?? "square"} keyways`,
    note: sentences("Specify the keyways.", note),
  };
}

function sleeveParts(coupling: GearCoupling, assembly: Assembly): Part[] {
  const { form, series, designation } = coupling;
  const part = (quantity: number, name: string, owner = seriesName(coupling)): Part => ({
    quantity,
    name: `${owner} ${name}`,
  });
  if (form === "nylon sleeve") return [part(1, "nylon sleeve"), part(2, "retaining ring")];
  if (form === "rigid adjustable") {
    const kits = assembly.name === TYPE_IV ? 2 : 1;
    return [part(1, raPart("04")), part(1, raPart("05")), part(kits, raPart("06"))];
  }
  const joints = centerMember(coupling) ? 2 : 1;
  if (series.name === "C") {
    const isOwn = form === "cut-out" || form === "shear pin";
    const kits = { ...part(2 * joints, "accessory kit", isOwn ? designation : undefined), note: "Seal and snap ring." };
    const pins = form === "shear pin" ? [part(1, "set of shear pins", designation)] : [];
    return [part(joints, "sleeve", isOwn ? designation : undefined), kits, ...pins];
  }
  const bolts = part(joints, "set of flange bolts");
  if (isSliding(coupling)) {
    const sleeves = `pair of sleeves, ${assembly.name.toLowerCase().replace(".", "")}`;
    return [part(1, sleeves, designation), part(1, "center plate", designation), bolts];
  }
  const { meshes } = FORMS[form];
  const plate = form === "limited end float" ? [part(1, "end float plate", designation)] : [];
  const sleeve = series.name === "FLA" ? "labyrinth sleeve" : "sleeve with seal";
  return [...(meshes > 0 ? [part(meshes, sleeve)] : []), ...plate, bolts];
}

/** In both systems, so that the name does not depend on the units asked for. */
function describeLength(length: number): string {
  const [inches, millimeters] = [fromCore(length, "length", "US"), fromCore(length, "length", "SI")];
  return `${Number(inches.toFixed(2))} in (${Number(millimeters.toFixed(1))} mm)`;
}

function centerParts(coupling: GearCoupling, assembly: Assembly, gap: number | undefined): Part[] {
  const { designation, series } = coupling;
  if (assembly.name === TYPE_IV && gap !== undefined) {
    return [{ quantity: 1, name: `${designation} ${raPart("03")}, for a gap of ${describeLength(gap)}` }];
  }
  const member = centerMember(coupling);
  if (!member) return [];
  const name = `${designation} ${member.name.toLowerCase()}`;
  const advice = "The maker must check its critical speed.";
  const center: Part =
    gap === undefined
      ? { quantity: 1, name, note: `State the distance between the shaft ends. ${advice}` }
      : { quantity: 1, name: `${name}, ${describeLength(gap - member.clearance)} long`, note: advice };
  if (member.name === "Spacer") return [center];
  const supply = series.name === "C" ? "The set includes it and two keys." : "It is supplied only if ordered.";
  return [
    {
      quantity: 2,
      name: `${seriesName(coupling)} flex hub, for a floating shaft`,
      note: "Specify the bore and keyway.",
    },
    { ...center, note: sentences(center.note ?? "", supply) },
  ];
}

function greaseParts(coupling: GearCoupling): Part[] {
  if (!needsLubricant(coupling)) return [];
  const byWeight = lubricant(coupling, "greaseWeight");
  const { value = 0, note } = byWeight.value === undefined ? lubricant(coupling, "greaseVolume") : byWeight;
  const [kind, symbol, usSymbol] =
    byWeight.value === undefined ? (["volume", "mL", "fl oz"] as const) : (["mass", "kg", "lb"] as const);
  const [metric, us] = [fromCore(value, kind, "SI"), fromCore(value, kind, "US")];
  const name = `Coupling grease, one fill of ${formatNumber(metric)} ${symbol} (${Number(us.toPrecision(3))} ${usSymbol})`;
  return [{ quantity: 1, name, note: String(note) }];
}

export function gearParts(coupling: GearCoupling, setting: Setting, { hub: frame }: Choice): Part[] {
  refuseShaftUnlikeFrame(setting, frame);
  const { designation, form } = coupling;
  const { driverShaft, drivenShaft, options } = setting;
  const [driver, driven] = fitHubs(coupling, setting, frame);
  const assembly = assemble(coupling, options, frame);
  const checks = [millMotorCheck(coupling, frame), driver.check, driven.check, ...assembly.checks];
  refuseFailures(designation, checks, setting);

  const driverName = hubName(coupling, driver, true);
  const first =
    driver.hub.kind === "mill motor"
      ? millMotorHub(driverName, coupling, driverShaft, frame)
      : boredHub(driverName, coupling, driver, driverShaft, setting);
  const order = `Order the whole coupling as ${designation}, with the speed, power and bore tolerances.`;
  return [
    { ...first, note: sentences(order, assembly.name, TO_SPECIFY[form], first.note) },
    boredHub(hubName(coupling, driven, false), coupling, driven, drivenShaft, setting),
    ...sleeveParts(coupling, assembly),
    ...centerParts(coupling, assembly, options.gap),
    ...greaseParts(coupling),
  ];
}
