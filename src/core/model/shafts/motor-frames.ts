import { invalid, quote } from "../../base/errors";
import { MILLIMETER } from "../../base/units";
import { iecShafts, nemaShafts } from "../../catalog/tables/reference";
import { tidy } from "../../reading/quantities/numerals";
import { listChoices, nearest } from "../../reading/quantities/suggest";
import type { Shaft } from "./shaft";

/** Only a 2-pole motor runs faster than this on a 50 or 60 Hz supply. */
const FOUR_POLE_SPEED = 1800;

/** What a nameplate has beside the frame that leaves the shaft as it is: mounting, enclosure, efficiency class. */
const ASIDE =
  /\b(IM ?)?[BV]\d{1,2}\b|\b(IE[1-5]|IP ?\d\d|TE[A-Z]{2}|ODP|[CD][ -]?(FACE|FLANGE)|FOOT|FLANGE|MOUNT(ED)?|MOTOR|SIZE)\b|FRAME|\bFR\b\.?|[(),:]/g;
const STANDARD = /NEMA|IEC/;
/** Letters before it are the maker's. 254/6T is two frames. C and D name a flange; any other suffix changes the shaft. */
const NEMA_FRAME = /^[A-Z]{0,2}[ -]?(\d{2,4})(?:[/-](\d{1,3}))?[ -]?([A-Z]*?)[ -]?[CD]?$/;
const NEMA_SUFFIX = /^([TUJHYZ][A-Z]*)?$/;
/** The maker's series, the shaft height, the length code, then figures for the core and the poles: Y2-160M1-2. */
const IEC_FRAME =
  /^(.{0,14}?[A-Z -])??(56|63|71|80|90|100|112|132|160|180|200|225|250|280|315|355|400|450|500)[ -]?([SML](?:\/?[A-Z]){0,2}|[ABC])??((?:[ /-]*\d\d?){0,2})[ -]?(P(?:OLES?)?)?$/;

interface Nameplate {
  /** In capitals, without the standard's name and what is beside the point. */
  readonly code: string;
  readonly standard: string | undefined;
}

function readNameplate(text: string): Nameplate {
  const capitals = tidy(text).toUpperCase().replaceAll("_", " ");
  const code = capitals.replace(STANDARD, " ").replace(ASIDE, " ").replace(/\s+/g, " ");
  return { code: code.replace(/^[ /-]+|[ /-]+$/g, ""), standard: STANDARD.exec(capitals)?.[0] };
}

/** The standards whose frames are written like `text`, where it is known to be a frame. Only 56 is of both. */
export function frameStandards(text: string): string[] {
  const { code, standard } = readNameplate(text);
  if (standard) return [standard];
  const [, series = "", height, length] = IEC_FRAME.exec(code) ?? [];
  // Gearboxes have names like R90 and NMRV 63.
  const isIec = height !== undefined && code !== "56C" && (length !== undefined || /^([A-Z]?D[ -]?)?$/.test(series));
  if (isIec) return code === "56" ? ["NEMA", "IEC"] : ["IEC"];
  const [, size, , suffix = ""] = NEMA_FRAME.exec(code) ?? [];
  return size !== undefined && NEMA_SUFFIX.test(suffix) ? ["NEMA"] : [];
}

/** As frameStandards, where the text may as well be a diameter, such as D80, 42 mm or 56. */
function evidentStandard(code: string): string | undefined {
  const [, series, height = "", length = ""] = IEC_FRAME.exec(code) ?? [];
  const mayBeMeters = series === undefined && height.length === 2 && code.endsWith("M");
  if (/^[SML]/.test(length) && !/^M(M|IL)/.test(length) && !mayBeMeters) return "IEC";
  return /^[A-Z]{0,2}[ -]?(\d{3}([/-]\d{1,3})?[ -]?(T|J[MP])[A-Z -]*|\d\d ?[HC]C?)$/.test(code) ? "NEMA" : undefined;
}

function nemaShaft([, first = "", ending, suffix]: RegExpExecArray, name: string): Shaft {
  const sizes = ending ? [first, first.slice(0, -ending.length) + ending] : [first];
  const frames = sizes.map((size) => size + suffix);
  const [diameter = 0, other = diameter] = frames.map((frame) => {
    const row = nemaShafts.find(frame);
    if (row) return row.number("diameter");
    const listed = nemaShafts.rows.map(({ id }) => id);
    throw invalid(
      name,
      `: NEMA frame ${quote(frame)} is not listed, and its suffix matters.`,
      `Give the diameter, or use ${listChoices(nearest(frame, listed, 3))}.`,
    );
  });
  if (other !== diameter)
    throw invalid(name, `: NEMA ${frames.join(" and ")} have different shafts.`, "Give the one that applies.");
  return { diameter, system: "inch", note: `NEMA ${frames[0]} shaft, from ${nemaShafts.source}.` };
}

/** A last figure of 2 may be the core's length, as in 315L2, so the speed comes first unless "pole" follows it. */
function hasTwoPoles(figures: string, saysPoles: boolean, speed: number | undefined): boolean | undefined {
  const poles = figures.includes("/") ? 0 : Number(/\d+$/.exec(figures)?.[0] ?? 0);
  if (poles >= 4 || (saysPoles && poles > 0)) return poles === 2;
  if (speed !== undefined) return speed > FOUR_POLE_SPEED;
  return /-0?2$/.test(figures) || undefined;
}

function iecShaft([, , frame = "", , figures = "", poles]: RegExpExecArray, name: string, speed?: number): Shaft {
  const row = iecShafts.find(frame);
  if (!row) throw invalid(name, `: IEC frame ${frame} is not listed.`, "Give the shaft's diameter.");
  const [twoPole, fourPole] = [row.number("twoPole"), row.number("fourPole")];
  const isTwoPole = hasTwoPoles(figures, poles !== undefined, speed);
  if (twoPole !== fourPole && isTwoPole === undefined) {
    const [small, large] = [twoPole, fourPole].map((diameter) => Math.round(diameter / MILLIMETER));
    throw invalid(
      name,
      `: IEC ${frame} is ${small} mm with 2 poles and ${large} mm with more.`,
      `Write "IEC ${frame} 2-pole" or "4-pole".`,
    );
  }
  const motor = twoPole === fourPole ? "" : ` with ${isTwoPole ? "2" : "4 or more"} poles`;
  return {
    diameter: isTwoPole ? twoPole : fourPole,
    system: "metric",
    note: `IEC ${frame} shaft${motor}, from ${iecShafts.source}.`,
  };
}

/** The shaft of the motor frame that `text` names, if it names one. `speed` tells a 2-pole motor from a slower one. */
export function frameShaft(text: string, name: string, speed: number | undefined): Shaft | undefined {
  const { code, standard = evidentStandard(code) } = readNameplate(text);
  if (!standard) return undefined;
  const frame = (standard === "NEMA" ? NEMA_FRAME : IEC_FRAME).exec(code);
  if (!frame)
    throw invalid(
      name,
      `${quote(text)} is not a known frame.`,
      "Write it like NEMA 256T or IEC 160, or give the diameter.",
    );
  return standard === "NEMA" ? nemaShaft(frame, name) : iecShaft(frame, name, speed);
}
