import { remember } from "../../base/remember";
import { nameKey } from "../quantities/cells";
import { unitsNamed } from "../quantities/unit-names";
import { BRACKETS, FOREIGN_UNIT, type MeasuredHeading, takePowerOfTen, takeUnit } from "./heading-units";
import { strangersIn, UNIT, wordSet, wordsOf } from "./heading-words";
import type { ColumnRule, Heading, LayoutSettings } from "./rules";

interface Match {
  readonly vagueness: number;
  readonly strangers: readonly string[];
  /** Of two rules that fit one heading equally well, the one that asks for more is meant. */
  readonly demands: number;
}

export const MAX_HEADING_LENGTH = 120;
const VAGUENESS_OF_STRANGER = 0.1;
const VAGUENESS_OF_PATTERN = 1000;
const WHOLE_HEADING = 100;
const FOOTNOTE = /[([]\s*((see\s+)?notes?\b[^)\]]*|\d|\*+|[-–])\s*[)\]]|\s\d\)$/gi;
/** The brackets, "at" or "n =" that stood around a variant. */
const LEFT_BY_VARIANT = /[([]\s*(at|@)?\s*[)\]]|\bat\b|@|\w+\s*=/gi;

/** Headings with the same key are rivals for one place. */
export const placeKey = ({ name, variant = "" }: Heading<string>): string => name + variant;

export const headingKey = remember((text: string): string =>
  nameKey(text.replace(/[øØ⌀∅]/g, "dia")).replace(/[.,:;*/'’?()[\]{}]/g, ""),
);

const loosened = <Name extends string>(heading: Heading<Name>, by: number): Heading<Name> => ({
  ...heading,
  vagueness: heading.vagueness + by * VAGUENESS_OF_STRANGER,
  looseness: heading.looseness + by,
});

/** Whether a stacked heading reads better without its top row. */
function isClearer(lower: Heading<string>, whole: Heading<string> | undefined): boolean {
  if (lower.unknownUnit || !whole) return !lower.unknownUnit;
  if (whole.unknownUnit) return !whole.unit && lower.unit !== undefined;
  return lower.name !== whole.name && lower.looseness < whole.looseness;
}

/** Tells which column a heading names, and in what unit. */
export class HeadingReader<Name extends string> {
  readonly read = remember((text: string): Heading<Name> | undefined => this.judge(text));
  private readonly names: readonly Name[];
  private readonly vocabulary = new Set<string>();
  private readonly spellings = new Map<string, readonly [name: Name, vagueness: number]>();

  constructor(
    private readonly rules: Readonly<Record<Name, ColumnRule>>,
    private readonly fillers = "",
    readonly readWhole?: LayoutSettings<Name>["readWhole"],
    private readonly variants?: LayoutSettings<Name>["variants"],
  ) {
    this.names = Object.keys(rules) as Name[];
    for (const name of this.names) {
      const { also = [], fallbacks = [], words = [] } = rules[name];
      const lists = words.flatMap(({ all, may = "", never = "" }) => [...all, may, never]);
      for (const word of wordsOf([name, ...also, ...fallbacks, ...lists, fillers].join(" "))) this.vocabulary.add(word);
      for (const text of [name, ...also]) this.spellings.set(headingKey(text), [name, 0]);
      fallbacks.forEach((text, index) => this.spellings.set(headingKey(text), [name, index + 1]));
    }
  }

  /** A heading of several rows: all of it, or else what is left without its top rows, or without its bottom ones. */
  readStacked(parts: readonly string[]): Heading<Name> | undefined {
    if (this.readWhole) return this.readWhole(parts);
    // Over a heading, "in" is a unit and not a word.
    const whole = this.read(parts.map((part) => (/^(in|m|")$/i.test(part) ? `(${part})` : part)).join(" "));
    if (parts.length < 2 || (whole && !whole.unknownUnit && !whole.looseness)) return whole;
    const [top = "", bottom = ""] = [parts[0], parts.at(-1)];
    const lower = this.readStacked(parts.slice(1));
    // A unit in the row above also stands over the blanks to its right, where other things are measured.
    const isUnitOf = (name: Name): boolean => this.isUnitOf(top, name);
    if (lower && !isUnitOf(lower.name) && this.names.some(isUnitOf)) return lower;
    if (lower && isClearer(lower, whole) && this.mayDrop(top, lower)) return loosened(lower, 1);
    const upper = whole ? undefined : this.readStacked(parts.slice(0, -1));
    if (!upper || upper.variant) return whole;
    const { kinds } = this.rules[upper.name];
    if (kinds && (!upper.unit || takeUnit(bottom, kinds).unit)) return { ...loosened(upper, 1), unknownUnit: bottom };
    return this.mayDrop(bottom, upper) ? loosened(upper, 1) : undefined;
  }

  /** Whether each word outside brackets is a unit, or has a part in some column's heading. */
  knowsWords(text: string): boolean {
    const words = text.length > MAX_HEADING_LENGTH ? [] : wordsOf(text.replace(BRACKETS, " "));
    return words.length > 0 && words.every((word) => this.vocabulary.has(word) || unitsNamed(word).length > 0);
  }

  private isUnitOf(text: string, name: Name): boolean {
    const { label, unitText } = takeUnit(takePowerOfTen(text).rest, this.rules[name].kinds, this.rules[name].ownUnit);
    return unitText !== undefined && !/\p{L}/u.test(label);
  }

  /** Under Heater, kW is no motor's power; and a unit or a multiplier is never left out. */
  private mayDrop(part: string, { name }: Heading<Name>): boolean {
    const { words = [], kinds } = this.rules[name];
    if (kinds && (takeUnit(part, kinds).unit || takePowerOfTen(part).powerOfTen)) return false;
    return !wordsOf(part).some((word) => words.some(({ never = "" }) => wordSet(never).has(word)));
  }

  private judge(text: string): Heading<Name> | undefined {
    if (text === "" || text.length > MAX_HEADING_LENGTH) return undefined;
    const [mark, variant] = this.variants?.pattern.exec(text) ?? [];
    if (mark) {
      const rest = text.replace(mark, "").replace(LEFT_BY_VARIANT, "").trim();
      const heading = this.read(rest) ?? this.read(`${this.variants?.alone} ${rest}`);
      return heading && this.rules[heading.name].kinds ? { ...heading, variant } : heading;
    }
    const plain = text.replace(FOOTNOTE, "");
    const whole = this.bestReading(plain);
    if (whole) return whole;
    const remark = [...plain.matchAll(BRACKETS)].at(-1);
    const named = remark && this.read(plain.replace(remark[0], "").trim());
    if (remark && named) {
      const { kinds } = this.rules[named.name];
      const isUnit = kinds && (!named.unit || takeUnit(remark[0], kinds).unit);
      if (isUnit) return { ...named, unknownUnit: remark[1] };
      if (this.mayDrop(remark[0], named)) return loosened(named, 1);
    }
    const name = this.names.find((name) => this.rules[name].pattern?.test(text));
    if (!name) return undefined;
    const { kinds, ownUnit } = this.rules[name];
    const { rest, powerOfTen } = kinds ? takePowerOfTen(text) : { rest: text };
    const { unit, unitText } = takeUnit(rest, kinds, ownUnit);
    return { name, vagueness: VAGUENESS_OF_PATTERN, looseness: 1, unit, unitText, powerOfTen };
  }

  private bestReading(text: string): Heading<Name> | undefined {
    const spelled = this.spellings.get(headingKey(text));
    if (spelled && !this.rules[spelled[0]].kinds) return { name: spelled[0], vagueness: spelled[1], looseness: 0 };
    const scaled = takePowerOfTen(text);
    let best: (Match & { name: Name; measured: MeasuredHeading }) | undefined;
    for (const name of this.names) {
      const { kinds, ownUnit } = this.rules[name];
      const measured = (kinds ?? ownUnit) ? takeUnit(scaled.rest, kinds, ownUnit) : { label: text };
      const whole = spelled?.[0] === name ? { vagueness: spelled[1], strangers: [], demands: Infinity } : undefined;
      for (const match of whole ? [whole] : this.matches(name, measured, wordsOf(measured.label))) {
        const order = best ? match.strangers.length - best.strangers.length || best.demands - match.demands : -1;
        if (order < 0) best = { ...match, name, measured };
      }
    }
    if (!best) return undefined;
    const { name, vagueness, strangers, measured } = best;
    const { kinds, ownUnit } = this.rules[name];
    const heading = { name, vagueness, looseness: 0, unit: measured.unit, unitText: measured.unitText };
    if (!kinds && !ownUnit) return loosened(heading, strangers.length);
    const unknownUnit = strangers.length > 0 ? this.unknownUnitIn(measured, name, strangers) : undefined;
    return { ...loosened(heading, strangers.length), powerOfTen: scaled.powerOfTen, unknownUnit };
  }

  private *matches(name: Name, { label, unitText }: MeasuredHeading, words: readonly string[]): Generator<Match> {
    const spelled = this.spellings.get(headingKey(label.replace(/\sin\s*$/i, "")));
    if (spelled?.[0] === name) yield { vagueness: spelled[1], strangers: [], demands: WHOLE_HEADING };
    for (const wording of this.rules[name].words ?? []) {
      const strangers = strangersIn(unitText ? [...words, UNIT] : words, wording, this.fillers);
      // Among unknown words, a W is as likely a width.
      const restsOnLetter = strangers?.length && unitText?.length === 1 && !strangersIn(words, wording, this.fillers);
      if (strangers && !restsOnLetter)
        yield { vagueness: wording.vagueness ?? 0, strangers, demands: wording.all.length };
    }
  }

  private unknownUnitIn(
    { label, unit }: MeasuredHeading,
    name: Name,
    strangers: readonly string[],
  ): string | undefined {
    if (unit) {
      const second = takeUnit(label.trim(), this.rules[name].kinds);
      return second.unit && second.unit !== unit && second.unitText?.length !== 1 ? second.unitText : undefined;
    }
    const bracketed = [...label.matchAll(BRACKETS)].map(([, text = ""]) => text);
    return (
      FOREIGN_UNIT.exec(label)?.[1] ?? bracketed.find((text) => wordsOf(text).some((word) => strangers.includes(word)))
    );
  }
}
