import { remember } from "../../base/remember";
import type { Block, Row } from "../../reading/tables/headed-range";

const KINDS = /(?:\b|_)(pump|fan|blower|compressor|conveyor|agitator|mixer)s?(?:\b|_)/gi;
const NAMING = /type|kind|tag|name|service|description|\b(no|id)\b/i;
const KINDS_BY_TAG: readonly (readonly [RegExp, string])[] = [
  [/^[\d\W]*(P|PU|PP|PMP)[\s-]?\d/, "pump"],
  [/^[\d\W]*(FN|[ESR]F)[\s-]?\d/, "fan"],
];

/** The one kind of machine that a text names. */
function kindIn(text: string): string | undefined {
  const kinds = new Set([...text.matchAll(KINDS)].map(([, kind = ""]) => kind.toLowerCase()));
  return kinds.size === 1 ? [...kinds][0] : undefined;
}

/** Under Pump type, a Screw is a pump and no conveyor. */
export const kindOfTypes = remember((heading: string): string => (/type|kind/i.test(heading) && kindIn(heading)) || "");

/** The kind that a heading such as Pump no, or a title such as Fan schedule, gives to every row. */
export function subjectOf({ columns, passed }: Block<string>, titles: readonly Row[]): string | undefined {
  const headings = [...columns, ...passed].map(({ heading }) => heading).filter((heading) => NAMING.test(heading));
  const lines = titles.map(({ cells }) => cells.filter(Boolean).join(" "));
  const ofLists = lines.filter((line) => /(pump|fan|er|or)s?\W+(schedule|list|register)/i.test(line));
  return kindIn([...headings, ...ofLists].join(" "));
}

/** The kind for which a tag such as P-101 usually stands. */
export const kindOfTag = (tag: string): string | undefined => KINDS_BY_TAG.find(([pattern]) => pattern.test(tag))?.[1];
