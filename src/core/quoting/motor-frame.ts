import { invalid, quote } from "../base/errors";
import { frameStandards } from "../model/shafts/motor-frames";

/** A Frame column may hold the shaft itself. */
const DIAMETER = /\d\s*(mm\b|in\b|["″])|^(\d[ -])?\d\d?\/\d\d?$|^sae/i;

/**
 * A Frame cell as a shaft argument. In that column a bare 160 is a frame, never a diameter. Only 56 is both a NEMA and
 * an IEC frame: the heading tells which, or else a rating in horsepower does.
 */
export function nameFrame(cell: string, heading: string, isHorsepower: boolean): string {
  if (DIAMETER.test(cell) || /nema|iec/i.test(cell)) return cell;
  const [standard, other] = frameStandards(cell);
  if (!standard)
    throw invalid(
      "Frame",
      `${quote(cell)} is not a listed motor frame.`,
      "Write it like 256T or 160M, or give Driver shaft.",
    );
  if (!other) return `${standard} ${cell}`;
  const stated = /nema|iec/i.exec(heading)?.[0] ?? (isHorsepower && "NEMA");
  if (stated) return `${stated} ${cell}`;
  throw invalid(
    "Frame",
    `${cell} could be NEMA ${cell} or IEC ${cell}, whose shafts differ.`,
    "Write the one you mean.",
  );
}
