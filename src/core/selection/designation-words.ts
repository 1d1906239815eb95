/** How purchase orders and stores write a designation. */
import type { Catalog } from "../model/catalog";
import type { Family } from "../model/family";
import { UPC_PREFIX } from "../model/part";

const OUR_MAKERS = "lovejoy|ldi|lo-?rez|sier-?bath|timken";
const FILLER = "couplings?|cplg|coupler|curved|jaw|gear|flexible|torsional|shaft|type|size|model|series|style";

/** They say nothing that the size does not. */
export const NOISE = new RegExp(`\\b(${OUR_MAKERS}|${FILLER})\\b\\.?|[®™]`, "gi");
/** They say that all of a coupling is meant. */
const WHOLE = /\b(complete|assembly|assy|set)\b\.?/gi;

/** Makers, and their lines, whose sizes look like ours. */
const OTHER_MAKERS = new RegExp(
  `\\b(${`ktr rotex bowex poly-?norm radex gearex revolex falk steelflex wrapflex lifelign rexnord omega viva thomas euroflex dodge
    raptor para-?flex d-?flex grid-?lign wood'?s sure-?flex dura-?flex flender siemens n?-?eupex rupex bipex arpex zapex elpex fenner
    fenaflex hrc centa(?:flex|max)? vulkan vulastik rato voith renold holset ringfeder tschan nor-?mex r\\+w mayr roba ruland magnaloy
    martin quadra-?flex kop-?flex browning crane metastream powerstream reich arcusaflex stromag periflex geislinger ameridrives
    amerigear bibby tsubaki miki zero-?max guardian skf sit trasco jaure samiflex rathi huco maurey optibelt`
    .split(/\s+/)
    .join("|")})(?![a-z])`,
  "i",
);

export const otherMakerIn = (text: string): string | undefined => OTHER_MAKERS.exec(text)?.[0];

/** L099/100 and L/AL090 are two sizes each, which share a spider. Empty for any other text. */
export function eachSize(text: string): string[] {
  const pair = /\b([a-z]{1,2})[ -]?(\d{3}) ?[/&-] ?(?:\1[ -]?)?(\d{3})\b/i.exec(text);
  if (pair) return [pair[2], pair[3]].map((size) => text.replace(pair[0], `${pair[1]}${size}`));
  const series = /\b([a-z]{1,2})\/([a-z]{1,2})(?=[ -]?\d)/i.exec(text);
  return series ? [series[1], series[2]].map((letters = "") => text.replace(series[0], letters)) : [];
}

/** What is left of "Lovejoy jaw coupling, size L190, complete with Hytrel spider", and the same with its first word last. */
export function bareDesignations(text: string): [string, string] {
  const words = text
    .replace(
      /\b(?:with|c\/w|w\/)\s*(?:(?:2|two) hubs,? (?:and|&) )?(.*?)\s*(?:\b(?:spider|insert|element)\b|$)/i,
      " $1",
    )
    .replace(NOISE, " ")
    .replace(WHOLE, " ")
    .split(/[\s;:()]+|,(?!\d)/)
    .filter((word) => /[\p{L}\p{N}]/u.test(word));
  return [words.join(" "), [...words.slice(1), words[0]].join(" ")];
}

/** The part with the item number in `text`, such as L190 NBR spider, from any table that lists items by size. */
export function findItem({ families }: Catalog, text: string): { family: Family; part: string } | undefined {
  const number = new RegExp(`^\\W*(?:(?:item|part|p/?n|upc|no)\\W*)*(?:${UPC_PREFIX}\\W?)?(\\d{5})\\W*$`, "i").exec(
    text.replace(NOISE, ""),
  )?.[1];
  for (const family of number ? families : []) {
    for (const table of Object.values(family.tables)) {
      const { item, size, part } = table.file.columns;
      const row = item && size && table.rows.find((each) => each.text("item") === number);
      if (row) return { family, part: `${row.text("size")} ${part ? row.text("part") : "hub"}` };
    }
  }
  return undefined;
}
