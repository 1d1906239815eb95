import { iecShafts, nemaShafts, splines } from "../catalog/tables/reference";
import { invalid, quote } from "../base/errors";
import { nameKey, scalar } from "../reading/quantities/cells";
import { formatInches } from "../base/format";
import { readPositiveMeasure } from "../reading/quantities/read";
import { listChoices, nearest } from "../reading/quantities/suggest";
import { MILLIMETER, type UnitSystem } from "../base/units";

export interface Shaft {
  readonly diameter: number;
  /** Catalogs give one bore limit for inch shafts and another for metric ones. */
  readonly system: "inch" | "metric";
  /** The SAE J744 code, for a splined shaft. */
  readonly spline?: string;
  /** Where the diameter comes from, if the user did not give it. */
  readonly note?: string;
}

/** Most shafts are under this many inches, and few under this many millimeters. */
export const INCH_LIKE = 8 * MILLIMETER;
const LARGEST_SHAFT = 2;
/** Only a 2-pole motor runs faster than this on a 50 or 60 Hz supply. */
const FOUR_POLE_SPEED = 1800;

const PLAIN_DIAMETER = /^[\d ./-]+(mm|in|")?$/;
export const DIAMETER_MARK = /^([ø⌀∅φ]|dia(meter)?\.?)\s*|\s*(ø|dia(meter)?\.?)$/gi;
/** 42k6 or 55 mm m6: a tolerance class marks a metric shaft. */
const ISO_FIT = /^([\d.,]+)\s*(?:mm)?\s*(?:js|[ghjkmn])[5-9]$/i;
// C and D name a flange, which leaves the shaft as it is; any other suffix changes the shaft.
const NEMA_FRAME = /^(?:nema(?:frame)?(\d+[a-z]*?)|(?:frame)?(\d{3}t[a-z]*?|\d\dh|\d\d(?=c$)))[cd]?(?:frame)?$/;
const IEC_FRAME = /^(?:iec(?:frame)?(\d{2,3})(?:[sml][a-z]{0,2})?|(\d{2,3})[sl]|(\d{3})m),?(?:(\d{1,2})p(?:oles?)?)?$/;
const SPLINE =
  /^(?:sae(?:j744)?(?:spline)?([a-z]{1,2})(?:spline)?|(?:sae)?(\d+)t(?:eeth|ooth)?,?(\d+\/\d+)(?:dp)?(?:spline)?)$/;

function nemaShaft(frame: string, name: string): Shaft {
  const row = nemaShafts.find(frame);
  if (!row) {
    const frames = listChoices(
      nearest(
        frame,
        nemaShafts.rows.map(({ id }) => id),
        3,
      ),
    );
    throw invalid(
      `${name}: NEMA frame ${quote(frame)} is not listed, and its suffix matters. Give the diameter, or use ${frames}.`,
    );
  }
  return { diameter: row.number("diameter"), system: "inch", note: `NEMA ${frame} shaft, from ${nemaShafts.source}.` };
}

function iecShaft(frame: string, poles: string | undefined, name: string, speed: number | undefined): Shaft {
  const row = iecShafts.find(frame);
  if (!row) throw invalid(`${name}: IEC frame ${frame} is not listed. Give the shaft's diameter.`);
  const [twoPole, fourPole] = [row.number("twoPole"), row.number("fourPole")];
  if (twoPole !== fourPole && poles === undefined && speed === undefined) {
    const [small, large] = [twoPole, fourPole].map((diameter) => Math.round(diameter / MILLIMETER));
    throw invalid(
      `${name}: IEC ${frame} is ${small} mm with 2 poles and ${large} mm with more. Write "IEC ${frame} 2-pole" or "4-pole".`,
    );
  }
  const isTwoPole = poles === undefined ? (speed ?? 0) > FOUR_POLE_SPEED : poles === "2";
  const motor = twoPole === fourPole ? "" : ` with ${isTwoPole ? "2" : "4 or more"} poles`;
  return {
    diameter: isTwoPole ? twoPole : fourPole,
    system: "metric",
    note: `IEC ${frame} shaft${motor}, from ${iecShafts.source}.`,
  };
}

function splinedShaft([, code, teeth, pitch]: RegExpExecArray, text: string, name: string): Shaft {
  const row = splines.rows.find((spline) =>
    code ? nameKey(spline.id) === code : spline.text("teeth") === teeth && spline.text("pitch") === pitch,
  );
  if (!row)
    throw invalid(
      `${name} ${quote(text)} is not an SAE J744 spline. Use SAE ${splines.rows.map(({ id }) => id).join(", ")}.`,
    );
  const note = `SAE ${row.id} spline: ${row.text("teeth")} teeth, ${row.text("pitch")} pitch.`;
  return { diameter: row.number("diameter"), system: "metric", spline: row.id, note };
}

function standardShaft(text: string, name: string, speed: number | undefined): Shaft | undefined {
  const key = nameKey(text.replace(/(?<=\d)\s+(?=\d+\W*p)/i, ","));
  const spline = SPLINE.exec(key);
  if (spline) return splinedShaft(spline, text, name);
  const nema = NEMA_FRAME.exec(key);
  if (nema) return nemaShaft((nema[1] ?? nema[2] ?? "").toUpperCase(), name);
  const iec = IEC_FRAME.exec(key);
  if (iec) return iecShaft(iec[1] ?? iec[2] ?? iec[3] ?? "", iec[4], name, speed);
  if (/^(nema|iec|sae)/.test(key)) {
    throw invalid(`${name} ${quote(text)} is not a known frame or spline. Write it like NEMA 256T, IEC 160 or SAE B.`);
  }
  return undefined;
}

/** A diameter, a motor frame or an SAE spline. `speed` tells a 2-pole IEC motor from a slower one. */
export function readShaft(cell: unknown, name: string, units: UnitSystem, speed?: number): Shaft | undefined {
  const input = scalar(cell, name);
  const isText = typeof input === "string";
  const standard = isText && !PLAIN_DIAMETER.test(input) && standardShaft(input, name, speed);
  if (standard) return standard;
  if (isText && !/\p{N}/u.test(input)) {
    throw invalid(
      `${name} ${quote(input)} is not a number, frame or spline. Write it like 42, 1-3/4 in, NEMA 256T or SAE B. Options come after units.`,
    );
  }
  const diameter = isText ? input.replace(DIAMETER_MARK, "").replace(ISO_FIT, "$1 mm") : input;
  const measure = readPositiveMeasure(diameter, name, ["length"], units);
  if (!measure) return undefined;
  if (measure.value > LARGEST_SHAFT)
    throw invalid(`${name} ${quote(input)} is over ${LARGEST_SHAFT} m across. Check its unit.`);
  return { diameter: measure.value, system: measure.unit.system === "US" ? "inch" : "metric" };
}

/** τ = 16 T / (π d³), in Pa. */
export function shearStress({ diameter }: Shaft, torque: number): number {
  return (16 * torque) / (Math.PI * diameter ** 3);
}

/** The shaft in its own unit, as an order names it. */
export function describeShaft({ diameter, system, spline }: Shaft): string {
  if (spline) return `SAE ${spline} spline`;
  return system === "inch" ? `${formatInches(diameter)} in` : `${Number((diameter / MILLIMETER).toFixed(3))} mm`;
}
