import { nameKey } from "../quantities/cells";
import { findUnit } from "../quantities/unit-names";
import type { Kind, Unit } from "../../base/units";

export interface ColumnRule {
  /** Other spellings of the column's name. */
  readonly also?: readonly string[];
  /** Vaguer spellings, the best first. They count only where no other heading names the column. */
  readonly fallbacks?: readonly string[];
  /** The vaguest of all: any heading that matches. */
  readonly pattern?: RegExp;
  /** What the column measures. Its heading may then carry a unit. */
  readonly kinds?: readonly Kind[];
  /** Words that name the column only before a unit: "Motor" for Motor HP, and "" for a bare kW. */
  readonly beforeUnit?: readonly string[];
  readonly isRequired?: boolean;
  /** Advice for a range that lacks this required column. */
  readonly ifMissing?: string;
  /** Whether several headings may name it, as kW and HP do. The caller then reconciles their cells. */
  readonly mayRepeat?: boolean;
}

/** Makers tabulate stiffness in units such as 10^6 in·lb/rad. */
export interface HeadingUnit extends Unit {
  readonly powerOfTen?: number;
}

export interface Heading<Name extends string> {
  readonly name: Name;
  /** 0 for a name or a spelling; from 1 up for the fallbacks. */
  readonly vagueness: number;
  readonly unit?: HeadingUnit | undefined;
  /** Text in brackets that stands where a unit should, but is none. */
  readonly unknownUnit?: string;
}

export const MAX_HEADING_LENGTH = 80;
const POWER_OF_TEN = /^[x×*]?\s*(?:10\s*\^\s*(\d)|10([³⁶])|1?e\+?0?(\d))\s*(\D.*)$/is;
const BRACKETS = /^(.*?)[([{](.*)[)\]}][\s:*]*$/s;
const UNIT_FIRST = /^(kW|hp|rpm)\W+(.+)$/is;
const WORD_START = /(?<=[\s_,:/-])(?=\S)|(?<=\p{Ll})(?=\p{Lu}|["°])/gu;

const headingKey = (text: string): string => nameKey(text.replace(/[øØ⌀∅]/g, "dia")).replace(/[.,:;*/'’?]/g, "");

/** The unit in "kW", "(kW)" or "in kW". */
export function unitOfHeading(text: string, kinds: readonly Kind[]): HeadingUnit | undefined {
  const bare = text.trim().replace(/^[([{]\s*|\s*[)\]}]$|[:*]$/g, "");
  const [, caret, raised, exponent, rest] = (kinds[0] === "stiffness" && POWER_OF_TEN.exec(bare)) || [];
  const scaled = rest && findUnit(rest, kinds);
  if (scaled) return { ...scaled, powerOfTen: Number(caret ?? exponent ?? raised?.normalize("NFKC")) };
  return findUnit(bare, kinds) ?? findUnit(bare.replace(/^in\s+/i, ""), kinds);
}

/** Tells which column a heading names, and in what unit. */
export class HeadingReader<Name extends string> {
  private readonly spellings = new Map<string, Heading<Name>>();
  private readonly unitPrefixes: (readonly [key: string, name: Name])[] = [];
  private readonly patterned: Name[] = [];

  constructor(private readonly rules: Readonly<Record<Name, ColumnRule>>) {
    for (const name of Object.keys(rules) as Name[]) {
      const { also = [], fallbacks = [], beforeUnit = [], pattern } = rules[name];
      if (pattern) this.patterned.push(name);
      for (const text of [name, ...also]) this.spellings.set(headingKey(text), { name, vagueness: 0 });
      fallbacks.forEach((text, index) => this.spellings.set(headingKey(text), { name, vagueness: index + 1 }));
      for (const text of beforeUnit) this.unitPrefixes.push([headingKey(text), name]);
    }
  }

  read(text: string): Heading<Name> | undefined {
    if (text.length > MAX_HEADING_LENGTH) return undefined;
    const [, label, inBrackets] = BRACKETS.exec(text) ?? [];
    if (label === undefined || inBrackets === undefined) return this.readPlain(text);
    const heading = this.withUnit(label, inBrackets) ?? this.spellings.get(headingKey(label + inBrackets));
    if (heading) return heading;
    const named = this.readPlain(label);
    const kinds = named && this.rules[named.name].kinds;
    return kinds && (!named.unit || unitOfHeading(inBrackets, kinds) !== named.unit)
      ? { ...named, unknownUnit: inBrackets }
      : named;
  }

  private readPlain(text: string): Heading<Name> | undefined {
    let heading = this.spellings.get(headingKey(text)) ?? this.withUnit("", text);
    for (const { index } of text.matchAll(WORD_START))
      heading ??= this.withUnit(text.slice(0, index), text.slice(index));
    const [, unit, label] = UNIT_FIRST.exec(text) ?? [];
    if (unit && label) heading ??= this.withUnit(label, unit);
    const name = this.patterned.find((name) => this.rules[name].pattern?.test(text));
    return heading ?? (name && { name, vagueness: Number.MAX_SAFE_INTEGER });
  }

  private withUnit(label: string, unitText: string): Heading<Name> | undefined {
    const key = headingKey(label);
    const prefixed = this.unitPrefixes.filter(([prefix]) => prefix === key).map(([, name]) => ({ name, vagueness: 0 }));
    for (const heading of [this.spellings.get(key), ...prefixed]) {
      const unit = heading && unitOfHeading(unitText, this.rules[heading.name].kinds ?? []);
      if (unit) return { ...heading, unit };
    }
    return undefined;
  }
}
