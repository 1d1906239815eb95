import { iecShafts, nemaShafts } from "../catalog/tables/reference";
import { invalid } from "../base/errors";

const FRAME = /^(\d{2,3})\s*([a-z].*)?$/i;
/** Two frames with one shaft, as in 364/5T and 254/256T. */
const SECOND_FRAME = /(?<=^\d{3})\/\d{1,3}(?=\s*T)/i;
const MOUNTING = /[\s,/-]*\b(IM\s?)?[BV]\d{1,2}\b/gi;

/**
 * A Frame cell as a shaft argument. In that column a bare 160 is a frame, never a diameter. Only 56 is both a NEMA and
 * an IEC frame: the heading tells which, or else a rating in horsepower does.
 */
export function nameFrame(cell: string, heading: string, isHorsepower: boolean): string {
  const text = cell
    .replace(MOUNTING, "")
    .replace(SECOND_FRAME, "")
    .replace(/(?<=\d\s*[SM])\/[ML]\b/i, "");
  const [, size, suffix = ""] = FRAME.exec(text) ?? [];
  if (size === undefined) {
    if (/^([\d.,]+$|[a-z]{1,2}\d)/i.test(text))
      throw invalid(
        `Frame ${text.slice(0, 40)} is not a listed motor frame. Write it like 256T or 160M, or give Driver shaft.`,
      );
    return text;
  }
  if (/^(mm|in)\b/i.test(suffix)) return text;
  const stated = /nema|iec/i.exec(heading)?.[0];
  if (!iecShafts.find(size)) return `NEMA ${text}`;
  if (!nemaShafts.find(size) || /^[SML]/i.test(suffix)) return `IEC ${text}`;
  if (suffix === "" && stated) return `${stated} ${text}`;
  if (suffix !== "" || isHorsepower) return `NEMA ${text}`;
  throw invalid(`Frame ${size} could be NEMA ${size} or IEC ${size}, whose shafts differ. Write the one you mean.`);
}
