import { remember } from "../../base/remember";
import type { Kind, Unit } from "../../base/units";
import { unitsNamed } from "../quantities/unit-names";
import { TOKEN } from "./heading-words";

/** A heading, parted into its unit and the rest. */
export interface MeasuredHeading {
  readonly label: string;
  readonly unit?: Unit | undefined;
  /** The unit as it is written. */
  readonly unitText?: string | undefined;
}

export const BRACKETS = /[([{]([^()[\]{}]*)[)\]}]/g;
const MOST_TOKENS_IN_UNIT = 7;
const POWER_OF_TEN =
  /(?:[x×*·]\s*|\b)(?:10\s*(?:\^|\*\*)\s*\(?([-+−]?\d\d?)\)?|10([⁻⁺]?[⁰¹²³⁴-⁹]+)|(?:1(?:\.0+)?)?e([-+]?\d\d?)\b)|[x×*]\s*1((?:[, ]?000)+)\b|\b(million|thousand)s?\b/i;

/** Units of things that no column here measures. */
export const FOREIGN_UNIT =
  /(?:^|[\s([{_,/])(k?va|mva|kvar|[km]wh|kv|vac|vdc|volts?|[av](?=[)\]])|amps?|%|m?bar[ag]?|psi[ag]|kpa[ag]?|[nsa]?m[³3](?:\s*\/\s*\w+)?|l\s*\/\s*\w+|lp[smh]|(?:us)?gp[mhd]|m[gl]d|[sai]?cf[mh]|cm[hs]|m?tp[hd]|(?:t|kg|lb)\s*\/\s*\w+|(?:m|ft)\s*\/\s*(?:s|sec|min)|fpm|db\(?a?|btu\S*|mbh|tons?|tr|mm\s?w[cg]|mwc|mlc)(?=$|[\s)\]}.:,*])/i;

const unitsIn = remember((text: string): readonly Unit[] => {
  const bare = text.trim().replace(/^[([{]\s*|\s*[)\]}]$|[:*]$/g, "");
  return [...unitsNamed(bare), ...unitsNamed(bare.replace(/^in\s+/i, ""))];
});

/** The unit in "kW", "(kW)" or "in kW". */
export function unitOfHeading(text: string, kinds: readonly Kind[]): Unit | undefined {
  return unitsIn(text).find(({ kind }) => kinds.includes(kind));
}

/** Takes a multiplier such as ×10⁶, E-3 or x 1000 out of a heading. */
export function takePowerOfTen(heading: string): { readonly rest: string; readonly powerOfTen?: number } {
  const match = POWER_OF_TEN.exec(heading);
  if (!match) return { rest: heading };
  const [whole, caret, raised, exponent, zeros, word] = match;
  const digits = (caret ?? raised ?? exponent)?.normalize("NFKC").replace("−", "-");
  const spelled = zeros?.replace(/\D/g, "").length ?? (word?.toLowerCase() === "million" ? 6 : 3);
  const rest = heading.replace(whole, " ").replace(/[([{]\s*[)\]}]/, "");
  return { rest: rest.trim(), powerOfTen: digits === undefined ? spelled : Number(digits) };
}

/** Where a unit may stand, the likeliest first: in brackets, at the end, and then anywhere. */
function* unitSpans(heading: string): Generator<readonly [start: number, end: number]> {
  for (const { index, 0: text } of [...heading.matchAll(BRACKETS)].reverse()) yield [index, index + text.length];
  const tokens = [...heading.matchAll(TOKEN)].map(({ index, 0: text }) => [index, index + text.length] as const);
  for (const [start] of tokens.slice(-MOST_TOKENS_IN_UNIT)) yield [start, heading.length];
  for (let count = MOST_TOKENS_IN_UNIT; count > 0; count--) {
    for (const [position, [start]] of tokens.entries()) {
      const end = tokens[position + count - 1]?.[1];
      // Among other words, a letter is a symbol, and "in" and "of" are words. Only "oF" is a temperature.
      if (end !== undefined && !/^(.|[iI][nN]|[oO]f|OF)$/.test(heading.slice(start, end))) yield [start, end];
    }
  }
}

/** Every part of a heading that is a unit of any kind, with what is left without it. */
const unitsAmong = remember((heading: string): readonly MeasuredHeading[] => {
  const text = heading.replace(/(\p{Ll})kW/u, "$1 kW");
  return [...unitSpans(text)].flatMap(([start, end]) => {
    const unitText = text.slice(start, end);
    return unitsIn(unitText).map((unit) => ({ label: `${text.slice(0, start)} ${text.slice(end)}`, unit, unitText }));
  });
});

export function takeUnit(heading: string, kinds: readonly Kind[] = [], ownUnit?: RegExp): MeasuredHeading {
  const own = ownUnit?.exec(heading)?.[0];
  if (own) return { label: heading.replace(own, " "), unitText: own };
  const among = (text: string): MeasuredHeading | undefined =>
    kinds.length > 0 ? unitsAmong(text).find(({ unit }) => unit && kinds.includes(unit.kind)) : undefined;
  const found = among(heading);
  if (!found) return { label: heading };
  // Motor kW may have (kW) under it.
  const again = among(found.label.trim());
  return again && again.unit === found.unit ? { ...found, label: again.label } : found;
}
